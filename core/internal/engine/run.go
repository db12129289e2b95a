// Package engine steps any problem through a run: its cycles, its events, its history and its digest.
package engine

import (
	"cmp"
	"slices"

	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/problem"
	"antwave/core/internal/problem/record"
)

// Run is a run between two cycles. The events of the coming cycle have already happened.
type Run struct {
	settings *setting.Settings
	net      string // as a link spells it; found when first needed
	cycles   int
	model    problem.Model
	// log holds the history, and may hold later cycles too: clones are the same run, so they share it.
	log     *[]float64
	lines   int // numbers in a row of the log
	cycle   int
	events  int // that have happened
	idle    int // cycles since the model had no more to do, spent waiting for an event
	caveats []caveatFrom
	ending  *ending // found when first needed
}

// caveatFrom is the model's caveat from a cycle on. Only an event changes it.
type caveatFrom struct {
	cycle int
	problem.Caveat
}

// ending is a finished run's model and last row, after any last piece of work.
type ending struct {
	model problem.Model
	last  []float64
}

// usualCycles is how much history a run has room for at first.
const usualCycles = 1000

// Start prepares a run. net is the network's name in a link, or empty if that is not known.
func Start(s *setting.Settings, net string) (*Run, error) {
	model, err := s.Algorithm.New(s)
	if err != nil {
		return nil, err
	}
	r := &Run{settings: s, net: net, cycles: s.Cycles(), model: model, lines: len(s.Problem().Lines)}
	r.log = new(make([]float64, 0, min(r.cycles, usualCycles)*r.lines))
	r.events, r.caveats = len(s.EventsAt(0)), []caveatFrom{{0, model.Caveat()}}
	return r, nil
}

// Step runs the next cycle of a run that is not done, and fills rec unless it is nil.
func (r *Run) Step(rec *record.Cycle) {
	if r.solved() {
		r.idle++
	}
	// A cycle that a clone has run before writes the same row over itself.
	if log := r.model.Step(rec, (*r.log)[:r.cycle*r.lines]); len(log) > len(*r.log) {
		*r.log = log
	}
	r.cycle++
	if r.Pending() && r.settings.Events[r.events].Cycle == r.cycle {
		events := r.settings.EventsAt(r.cycle)
		r.model.Apply(events)
		r.events, r.idle = r.events+len(events), 0
		if caveat := r.model.Caveat(); caveat != r.Caveat() {
			r.caveats = append(slices.Clip(r.caveats), caveatFrom{r.cycle, caveat})
		}
	}
}

// stepped reports whether a cycle has run since the start or the last event.
func (r *Run) stepped() bool {
	return r.cycle > 0 && (r.events == 0 || r.settings.Events[r.events-1].Cycle < r.cycle)
}

func (r *Run) solved() bool { return r.stepped() && r.model.Done() }

// Done reports whether the run has used its cycles, or has nothing left to improve or wait for.
func (r *Run) Done() bool { return r.cycle >= r.cycles || !r.Pending() && r.solved() }

// Pending reports whether an event is still to come.
func (r *Run) Pending() bool { return r.events < len(r.settings.Events) }

// Stop ends the run here, as if it had been given just this many cycles. After an event it first runs one more.
func (r *Run) Stop() {
	if !r.stepped() {
		r.retarget(r.settings.WithCycles(r.cycle+1), r.forkLog())
		r.Step(nil)
	}
	// With no event left to wait for, a replay would not sit through the idle cycles.
	r.cycle, r.idle = r.cycle-r.idle, 0
	r.retarget(r.settings.WithCycles(r.cycle), r.log)
}

// retarget swaps in settings that differ only in what is still to come.
func (r *Run) retarget(s *setting.Settings, log *[]float64) {
	r.settings, r.cycles, r.log, r.ending = s, s.Cycles(), log, nil
}

// forkLog returns a log of the history so far, for a run that is about to part from its clones.
func (r *Run) forkLog() *[]float64 { return new(slices.Clip((*r.log)[:r.cycle*r.lines])) }

// Clone returns a run that goes on exactly as this one would.
func (r *Run) Clone() *Run {
	clone := *r
	clone.model, clone.ending = r.model.Clone(), nil
	return &clone
}

// Cycle is the number of cycles run, and so the number of the coming one.
func (r *Run) Cycle() int { return r.cycle }

// Settings returns the run's settings, which Stop shortens.
func (r *Run) Settings() *setting.Settings { return r.settings }

// Model returns what is being simulated, to be read and not changed.
func (r *Run) Model() problem.Model {
	if r.Done() {
		return r.end().model
	}
	return r.model
}

func (r *Run) end() *ending {
	if r.ending == nil {
		r.ending = &ending{r.model, slices.Clone((*r.log)[(r.cycle-1)*r.lines:][:r.lines])}
		if finisher, ok := r.model.(problem.Finisher); ok {
			r.ending.model = cmp.Or(finisher.Finish(r.ending.last), r.model)
		}
	}
	return r.ending
}

// Row returns a number for each of the problem's lines, in a cycle that has run.
func (r *Run) Row(cycle int) []float64 {
	if cycle == r.cycle-1 && r.Done() {
		return r.end().last
	}
	return (*r.log)[cycle*r.lines:][:r.lines]
}

// ScoreAt returns the score at the end of a cycle that has run.
func (r *Run) ScoreAt(cycle int) float64 { return r.Row(cycle)[r.lines-1] }

// Score returns the present score, or false while there is none.
func (r *Run) Score() (float64, bool) {
	if r.cycle == 0 || r.settings.Problem().Afresh && !r.stepped() {
		return 0, false
	}
	return r.ScoreAt(r.cycle - 1), true
}

// Caveat says what the present score leaves out.
func (r *Run) Caveat() problem.Caveat { return r.CaveatAt(r.cycle) }

// CaveatAt says what a cycle's score left out.
func (r *Run) CaveatAt(cycle int) problem.Caveat {
	after, _ := slices.BinarySearchFunc(r.caveats, cycle+1, func(c caveatFrom, cycle int) int { return c.cycle - cycle })
	return r.caveats[after-1].Caveat
}

// Digest hashes what has been found, and the history so far.
func (r *Run) Digest() string {
	digest := problem.NewDigest()
	r.Model().Hash(digest)
	for cycle := range r.cycle {
		digest.Row(r.Row(cycle)...)
	}
	return digest.String()
}

// Link returns the fragment that replays the run, with that check unless it is empty.
func (r *Run) Link(check string) string {
	if r.net == "" && r.settings.Network != nil {
		r.net = link.Name(r.settings.Network)
	}
	return link.Write(r.net, r.settings, check)
}
