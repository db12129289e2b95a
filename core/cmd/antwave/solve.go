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
	flags := addRunFlags(cmd, setting.UsualProblem, "stop after this long, such as 10s, or at a proven optimum; lifts the default number of cycles")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		r, err := flags.start(args)
		if err != nil {
			return err
		}
		return report(cmd, flags.finish(r), flags.asJSON)
	}
	return cmd
}

// runFlags are what solve and simulate have in common.
type runFlags struct {
	cmd     *cobra.Command
	problem string
	given   func() map[string]string
	allowed time.Duration
	asJSON  bool
	files   *opener
}

func addRunFlags(cmd *cobra.Command, problem, timeHelp string) *runFlags {
	f := &runFlags{cmd: cmd, problem: problem, given: addSettingFlags(cmd, setting.Of(problem), "problem")}
	cmd.Flags().DurationVar(&f.allowed, "time", 0, timeHelp)
	cmd.Flags().BoolVar(&f.asJSON, "json", false, "print the result file")
	f.files = addOpenFlags(cmd)
	return f
}

// start opens the network, and prepares the run.
func (f *runFlags) start(args []string) (*engine.Run, error) {
	values := f.given()
	values["problem"] = f.problem
	if f.cmd.Flags().Changed("time") && f.allowed <= 0 {
		return nil, errors.New("time must be above 0, such as 10s")
	}
	if f.allowed > 0 {
		setting.Lengthen(values)
	}
	n, err := f.files.open(args)
	if err != nil {
		return nil, err
	}
	settings, notes, err := setting.New(n, values)
	if err != nil {
		return nil, err
	}
	note(f.cmd, notes...)
	return engine.Start(settings, "")
}

// finish runs until the end, the time allowed or Ctrl-C.
func (f *runFlags) finish(r *engine.Run) engine.Result {
	if drive(f.cmd, r, f.allowed); f.allowed > 0 {
		r.Stop()
	}
	return r.Result()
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
