// Package engine steps any solver through a run: its cycles, its cuts and repairs, and its history.
package engine

import (
	"slices"

	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/plan/baseline"
	"antwave/core/internal/problem/record"
)

// Run is a run between two cycles. The events of the coming cycle have already happened.
type Run struct {
	settings *setting.Settings
	net      string // as a link spells it; found when first needed
	cycles   int
	graph    *graph.Graph
	solver   plan.Solver
	// log holds the history, and may hold later cycles too: clones are the same run, so they share it.
	log      *[]plan.Score
	cycle    int
	events   int // that have happened
	idle     int // cycles since the solver had no more to do, spent waiting for an event
	polished *plan.Plan
}

// Start prepares a run. net is the network's name in a link, or empty if that is not known.
func Start(s *setting.Settings, net string) (*Run, error) {
	r := &Run{settings: s, net: net, cycles: s.Cycles(), log: new([]plan.Score), graph: graph.New(s.NetworkAt(0))}
	for r.events < len(s.Events) && s.Events[r.events].Cycle == 0 {
		r.events++
	}
	var err error
	r.solver, err = s.Algorithm.New(r.graph, s)
	return r, err
}

// Step runs the next cycle of a run that is not done, and fills rec unless it is nil.
func (r *Run) Step(rec *record.Cycle) {
	if r.solved() {
		r.idle++
	}
	if score := r.solver.Cycle(rec); r.cycle == len(*r.log) {
		*r.log = append(*r.log, score)
	}
	r.cycle++
	var cut []bool
	for events := r.settings.Events; r.events < len(events) && events[r.events].Cycle == r.Cycle(); r.events++ {
		if cut == nil {
			cut = slices.Clone(r.graph.Cut)
		}
		cut[events[r.events].Link] = events[r.events].Cut
	}
	if cut != nil {
		r.graph, r.idle = r.graph.WithCuts(cut), 0
		r.solver.Rewire(r.graph)
	}
}

// planned reports whether a cycle has run since the start or the last event.
func (r *Run) planned() bool {
	return r.Cycle() > 0 && (r.events == 0 || r.settings.Events[r.events-1].Cycle < r.Cycle())
}

func (r *Run) solved() bool { return r.planned() && r.solver.Done() }

// Done reports whether the run has used its cycles, or has nothing left to improve or wait for.
func (r *Run) Done() bool { return r.Cycle() >= r.cycles || !r.Pending() && r.solved() }

// Pending reports whether a cut or repair is still to come.
func (r *Run) Pending() bool { return r.events < len(r.settings.Events) }

// Stop ends the run here, as if it had been given just this many cycles. It first runs one more if it has no plan.
func (r *Run) Stop() {
	if !r.planned() {
		r.retarget(r.settings.WithCycles(r.cycle+1), r.forkLog())
		r.Step(nil)
	}
	// With no event left to wait for, a replay would not sit through the idle cycles.
	r.cycle, r.idle = r.cycle-r.idle, 0
	r.retarget(r.settings.WithCycles(r.cycle), r.log)
}

// retarget swaps in settings that differ only in what is still to come.
func (r *Run) retarget(s *setting.Settings, log *[]plan.Score) {
	r.settings, r.cycles, r.log, r.polished = s, s.Cycles(), log, nil
}

// forkLog returns a log of the history so far, for a run that is about to part from its clones.
func (r *Run) forkLog() *[]plan.Score { return new(slices.Clip((*r.log)[:r.cycle])) }

// Clone returns a run that goes on exactly as this one would.
func (r *Run) Clone() *Run {
	clone := *r
	clone.solver = r.solver.Clone()
	return &clone
}

// Cycle is the number of cycles run, and so the number of the coming one.
func (r *Run) Cycle() int { return r.cycle }

// Settings returns the run's settings, which Stop shortens.
func (r *Run) Settings() *setting.Settings { return r.settings }

// Graph returns the network with the cuts so far.
func (r *Run) Graph() *graph.Graph { return r.graph }

// Ants lists the walkers.
func (r *Run) Ants() []plan.Ant { return r.solver.Ants() }

// Best is the score of the best plan, or -1 while there is none.
func (r *Run) Best() int {
	if !r.planned() {
		return -1
	}
	return int(r.History(r.Cycle() - 1)[0].Best)
}

// History returns the scores from a cycle on. The last of a finished run includes the polish.
func (r *Run) History(from int) []plan.Score {
	history := (*r.log)[from:r.cycle]
	if r.polishes() && len(history) > 0 {
		history = slices.Clone(history)
		history[len(history)-1].Best = int32(r.Plan(plan.Best).NWR)
	}
	return history
}

func (r *Run) polishes() bool { return r.Done() && r.settings.Values["polish"] == "on" }

// Plan returns one of the sets of routes, or nil while there is no plan.
func (r *Run) Plan(which plan.Routes) *plan.Plan {
	if which != plan.Best || !r.polishes() {
		return r.solver.Plan(which)
	}
	if r.polished == nil {
		r.polished = baseline.Polish(r.graph, r.solver.Plan(which), r.settings.Nagatsu())
	}
	return r.polished
}

// Tour returns the arcs of the best tour, for the lesson's travelling salesman, or else nil.
func (r *Run) Tour() []int32 {
	if salesman, ok := r.solver.(interface{ Tour() []int32 }); ok {
		return salesman.Tour()
	}
	return nil
}

// Link returns the fragment that replays the run, with that check unless it is empty.
func (r *Run) Link(check string) string {
	if r.net == "" {
		r.net = link.Name(r.settings.Network)
	}
	return link.Write(r.net, r.settings, check)
}
