package main

import (
	"context"
	"errors"
	"math"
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
	given := addSettingFlags(cmd, setting.Of(setting.UsualProblem), "problem")
	allowed := cmd.Flags().Duration("time", 0, "stop after this long, such as 10s, or at a proven optimum; lifts the default number of cycles")
	asJSON := cmd.Flags().Bool("json", false, "print the result file")
	files := addOpenFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		values := given()
		if cmd.Flags().Changed("time") && *allowed <= 0 {
			return errors.New("time must be above 0, such as 10s")
		}
		if *allowed > 0 {
			setting.Lengthen(values)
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
		return report(cmd, r.Result(), *asJSON)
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
	optimum := math.NaN()
	for !r.Done() && ctx.Err() == nil {
		r.Step(nil)
		bar.update()
		if score, known := r.Score(); allowed > 0 && !r.Pending() && known {
			if math.IsNaN(optimum) {
				optimum = bound(r, score)
			}
			if score <= optimum {
				return
			}
		}
	}
}

// quickBound is the work on a bound that lets a run with a time end early, in units of about a nanosecond.
const quickBound = 25_000_000

// bound is a score that the run cannot beat. A solver with a proof of its own ends by itself.
func bound(r *engine.Run, best float64) float64 {
	if find := r.Settings().Problem().Bound; find != nil && r.Model().Status("").Proof == nil {
		if proof := find(r.Settings().NetworkAt(r.Cycle()), best, quickBound); proof != nil {
			return float64(proof.Value)
		}
	}
	return math.Inf(-1)
}
