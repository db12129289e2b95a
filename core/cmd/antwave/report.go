package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"antwave/core/internal/engine"
	"antwave/core/internal/wording"
)

// longestLink is the most that a summary prints.
const longestLink = 4000

// summary is a few lines, each with a label.
type summary struct{ strings.Builder }

func (s *summary) row(label, value string) {
	if value != "" {
		fmt.Fprintf(s, "%-10s %s\n", label, value)
	}
}

// report prints the result file, or a summary of it.
func report(cmd *cobra.Command, r engine.Result, asJSON bool) error {
	if asJSON {
		return r.Write(cmd.OutOrStdout())
	}
	var text summary
	s := r.Run.Settings()
	if r.Network != nil {
		text.row("Network", networkLine(r.Network))
	}
	text.row("Problem", strings.Join(s.Task(), ", "))
	text.row("Algorithm", fmt.Sprintf("%s; seed %d, %s", s.Algorithm.Title, s.Seed(), wording.Plural(r.Run.Cycle(), "cycle")))
	text.row("Result", r.Found.Verdict())
	text.row("Digest", r.Digest)
	if len(r.Link) <= longestLink || cmd.Context().Err() != nil || cmd.Flags().Changed("time") {
		text.row("Link", r.Link) // a run that was cut short cannot be had again without it
	} else {
		text.row("Link", wording.Plural(len(r.Link), "character")+" long; --json prints it")
	}
	_, err := fmt.Fprint(cmd.OutOrStdout(), printable(text.String()))
	return err
}
