package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"antwave/core/formats"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// opener reads the arguments NETWORK [MORE FILES].
type opener struct {
	cmd  *cobra.Command
	keys []string // of the choices that have a flag of the opener's own
}

// addOpenFlags gives a command a flag for each choice made in opening files, unless it already has one of that name.
func addOpenFlags(cmd *cobra.Command) *opener {
	o := &opener{cmd: cmd}
	cmd.Flags().SortFlags = false
	for _, choice := range formats.Choices() {
		if cmd.Flags().Lookup(choice.Key) != nil {
			continue
		}
		help := "in the files: " + strings.ToLower(choice.Label[:1]) + choice.Label[1:]
		if values := valuesOf(choice, ""); len(values) > 0 {
			help += " " + strings.Join(values, "|")
		}
		cmd.Flags().Var(&text{kind: "value"}, choice.Key, help)
		o.keys = append(o.keys, choice.Key)
	}
	return o
}

// open returns the network, and prints what was assumed on standard error.
func (o *opener) open(args []string) (*network.Network, error) {
	choices := map[string]string{}
	for _, key := range o.keys {
		if flag := o.cmd.Flags().Lookup(key); flag.Changed {
			choices[key] = flag.Value.String()
		}
	}
	if n, err := network.Builtin(args[0]); err == nil && len(args) == 1 && len(choices) == 0 {
		return n, nil
	}
	var files []formats.File
	for _, name := range args {
		data, err := o.read(name)
		if err != nil {
			return nil, err
		}
		if name == "-" {
			name = "standard input"
		}
		files = append(files, formats.File{Name: name, Data: data})
	}
	opened, err := formats.Open(files, formats.Options{Choices: choices})
	if question := (*formats.Question)(nil); errors.As(err, &question) {
		return nil, fmt.Errorf("%w (--%s %s)", err, question.Choice.Key, strings.Join(valuesOf(question.Choice, ""), "|"))
	}
	if err != nil {
		return nil, err
	}
	o.summarise(opened)
	return opened.Network, nil
}

// read returns a built-in network's file, standard input for "-", or a file's contents up to just past the limit.
func (o *opener) read(name string) ([]byte, error) {
	builtin, unknown := network.Builtin(name)
	if unknown == nil {
		return builtin.MarshalJSON()
	}
	if name == "-" {
		return io.ReadAll(io.LimitReader(o.cmd.InOrStdin(), limit.Bytes+1))
	}
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(name, `./\`) {
		return nil, fmt.Errorf("there is no such file, and %w", unknown)
	}
	var data []byte
	if err == nil {
		defer func() { _ = file.Close() }()
		data, err = io.ReadAll(io.LimitReader(file, limit.Bytes+1))
	}
	if failed := (*fs.PathError)(nil); errors.As(err, &failed) {
		return nil, fmt.Errorf("%s: %w", name, failed.Err)
	}
	return data, err
}

// summarise prints each choice with the flag that changes it, and then the notes.
func (o *opener) summarise(opened *formats.Opened) {
	if len(opened.Choices) == 0 && len(opened.Notes) == 0 {
		return
	}
	n, out := opened.Network, o.cmd.ErrOrStderr()
	fmt.Fprintf(out, "Opened %s, %s and %s. Assumed:\n",
		wording.Plural(len(n.Nodes), "node"), wording.Plural(len(n.Links), "link"), wording.Plural(n.Channels(), "channel"))
	for _, choice := range opened.Choices {
		if flag := o.cmd.Flags().Lookup(choice.Key); flag != nil && flag.Changed {
			choice.Value = flag.Value.String() // the command may apply this one itself
		}
		shown, others := choice.Value, "N"
		for _, alternative := range choice.Alternatives {
			if others = strings.Join(valuesOf(choice, choice.Value), "|"); alternative.Value == choice.Value {
				shown = alternative.Label
			}
		}
		fmt.Fprintln(out, printable(fmt.Sprintf("  %-44s --%s %s", choice.Label+": "+shown, choice.Key, others)))
	}
	note(o.cmd, opened.Notes...)
}

// valuesOf lists a choice's alternatives, but for one.
func valuesOf(choice formats.Choice, but string) (values []string) {
	for _, alternative := range choice.Alternatives {
		if alternative.Value != but {
			values = append(values, alternative.Value)
		}
	}
	return values
}
