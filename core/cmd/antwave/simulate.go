package main

import (
	"errors"
	"fmt"
	"math"
	"os"

	"github.com/spf13/cobra"

	"antwave/core/internal/live"
)

func simulateCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "simulate NETWORK [MORE FILES]",
		Short: "Route calls as they come and go",
		Long: `Offers a network random calls, routes each as it arrives, and prints the share that is blocked.
NETWORK is a file, or one of paper-4, paper-9, paper-15, nsfnet-14 and europe-18.
Ctrl-C ends the run with the calls so far.`,
		Example: `  antwave simulate nsfnet-14 --algo scout --load 240
  antwave simulate links.csv --algo ksp --wavelengths 80 --trace calls.csv --json > result.json`,
		Args: needs("a network", 1, math.MaxInt),
	}
	flags := addRunFlags(cmd, live.Problem.Key, "stop after this long, such as 10s; lifts the default number of calls")
	path := cmd.Flags().String("trace", "", "write every call, with its route, to this CSV `file`")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if err := keepsInput(*path, args); err != nil {
			return err
		}
		r, err := flags.start(args)
		if err != nil {
			return err
		}
		if !cmd.Flags().Changed("trace") {
			return report(cmd, flags.finish(r), flags.asJSON)
		}
		file, err := os.Create(*path)
		if err != nil {
			return fmt.Errorf("the trace cannot be written: %w", err)
		}
		trace := r.Model().(*live.Model).Trace(file, r.Settings().Network)
		result := flags.finish(r)
		if err = errors.Join(trace.Flush(), file.Close()); err != nil {
			err = fmt.Errorf("the trace is not whole: %w", err)
		}
		return errors.Join(report(cmd, result, flags.asJSON), err)
	}
	return cmd
}

// keepsInput refuses a trace that would replace one of the network's files.
func keepsInput(trace string, inputs []string) error {
	written, absent := os.Stat(trace)
	for _, name := range inputs {
		if read, err := os.Stat(name); absent == nil && err == nil && os.SameFile(read, written) {
			return fmt.Errorf("the trace would replace %s, which is being read; give --trace another name", name)
		}
	}
	return nil
}
