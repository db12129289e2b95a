package main

import (
	"context"
	"errors"
	"math"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/setting"
)

func solveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve NETWORK [MORE FILES]",
		Short: "Route a network's traffic",
		Long: `Routes a network's traffic and prints the wavelengths that it needs.
NETWORK is a file, or one of paper-4, paper-9, paper-15, nsfnet-14 and europe-18.
Ctrl-C ends the run with the best plan so far.`,
		Args: needs("a network", 1, math.MaxInt),
	}
	given := addSettingFlags(cmd)
	allowed := cmd.Flags().Duration("time", 0, "stop after this long, such as 10s, or at a proven optimum; lifts the default number of cycles")
	asJSON := cmd.Flags().Bool("json", false, "print the result file")
	files := addOpenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		values := given()
		if cmd.Flags().Changed("time") && *allowed <= 0 {
			return errors.New("time must be above 0, such as 10s")
		}
		if _, limited := values["cycles"]; *allowed > 0 && !limited {
			values["cycles"] = strconv.Itoa(setting.MostCycles)
		}
		n, err := files.open(args)
		if err != nil {
			return err
		}
		settings, notes, err := setting.New(n, values)
		if err != nil {
			return err
		}
		note(cmd, notes...)
		r, err := engine.Start(settings, "")
		if err != nil {
			return err
		}
		if drive(cmd, r, *allowed); *allowed > 0 {
			r.Stop()
		}
		return report(cmd, finish(r), *asJSON)
	}
	return cmd
}

// drive steps a run until it is done or interrupted. Given a time, it also stops after that time,
// or at a proven optimum.
func drive(cmd *cobra.Command, r *engine.Run, allowed time.Duration) {
	ctx := cmd.Context()
	if allowed > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, allowed)
		defer cancel()
	}
	bar := newRunProgress(cmd.ErrOrStderr(), r, allowed)
	defer bar.close()
	optimum := -1
	for !r.Done() && ctx.Err() == nil {
		r.Step(nil)
		bar.update()
		if allowed > 0 && !r.Pending() && r.Best() >= 0 {
			if optimum < 0 {
				proof, _ := r.Proof()
				optimum = proof.Value
			}
			if r.Best() <= optimum {
				return
			}
		}
	}
}
