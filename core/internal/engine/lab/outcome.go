package lab

import (
	"context"
	"fmt"

	"antwave/core/internal/engine"
	"antwave/core/internal/problem"
)

// Outcome is what a study keeps of a run.
type Outcome struct {
	Run      int            `json:"run"`
	Score    float64        `json:"score"`
	Caveat   problem.Caveat `json:"caveat"`
	Found    int            `json:"found"`              // the cycle in which that score was first reached
	Cycles   int            `json:"cycles"`             // that were run
	Bound    float64        `json:"bound,omitempty"`    // of a solver that proves its own
	Interval *[2]float64    `json:"interval,omitempty"` // of a score that is an estimate
	Digest   string         `json:"digest"`
	Refusal  string         `json:"refusal,omitempty"` // why the algorithm would not start; all else is then empty
}

// Do performs one run, and is safe to call from many goroutines. It returns nil if the context ends first.
func (s *Study) Do(ctx context.Context, number int) *Outcome {
	r, err := engine.Start(s.Settings(number), "")
	if err != nil {
		return &Outcome{Run: number, Refusal: err.Error()}
	}
	for stopped := ctx.Done(); !r.Done(); r.Step(nil) {
		select {
		case <-stopped:
			return nil
		default:
		}
	}
	o := &Outcome{Run: number, Caveat: r.Caveat(), Found: found(r), Cycles: r.Cycle(), Digest: r.Digest()}
	o.Score, _ = r.Score()
	if estimator, ok := r.Model().(problem.Estimator); ok {
		o.Interval = new(estimator.Interval())
	}
	if proof := r.Model().Status("").Proof; proof != nil {
		o.Bound = float64(proof.Value)
	}
	return o
}

// found is the first cycle since the last event whose score is the final one.
func found(r *engine.Run) int {
	since := 0
	if events := r.Settings().Events; len(events) > 0 {
		since = events[len(events)-1].Cycle
	}
	cycle := r.Cycle() - 1
	for cycle > since && r.ScoreAt(cycle-1) == r.ScoreAt(cycle) {
		cycle--
	}
	return cycle
}

// Keep adds an outcome to the study.
func (s *Study) Keep(o *Outcome) error {
	if err := s.Has(o.Run); err != nil {
		return err
	}
	s.outcomes[o.Run] = o
	return nil
}

// Has refuses a number that is not one of the study's runs.
func (s *Study) Has(number int) error {
	if number < 0 || number >= len(s.runs) {
		return fmt.Errorf("the study has no run %d", number)
	}
	return nil
}

// finished returns the outcomes of a cell's runs that have a score, in order of seed.
func (s *Study) finished(c cell) (outcomes []*Outcome, refusal string) {
	for _, number := range c.runs {
		switch o := s.outcomes[number]; {
		case o == nil:
		case o.Refusal != "":
			refusal = o.Refusal
		default:
			outcomes = append(outcomes, o)
		}
	}
	return outcomes, refusal
}
