package plan

import (
	"antwave/core/internal/graph"
	"antwave/core/internal/problem/record"
)

// Score is one row of a run's history. Lower is better.
//
// An algorithm with one set of routes gives its score as both Probabilistic and Deterministic.
type Score struct {
	Probabilistic int32 // of the routes that the ants walked in this cycle
	Deterministic int32 // of the routes that they would most probably walk
	Best          int32 // of the best plan since the start, or since the last Rewire
}

// Routes picks one of a solver's sets of routes.
type Routes int

// The sets of routes.
const (
	Best Routes = iota
	Probabilistic
	Deterministic
)

// Ant is a walker, and the channels that take its route.
type Ant struct {
	Source, Target  int32
	First, Channels int32
}

// Solver is an algorithm part-way through a run. What it does depends only on its graph, its settings
// and the calls to Cycle and Rewire: never on the clock, on recording, or on how many cycles are to come.
type Solver interface {
	// Ants lists the walkers. The list is the same for the whole run.
	Ants() []Ant
	// Cycle runs one cycle, after which there is a valid best plan. It fills rec unless that is nil.
	// It may still be called once Done is true, and then changes nothing.
	Cycle(rec *record.Cycle) Score
	// Done reports that more cycles cannot improve the plan.
	Done() bool
	// Rewire moves to the same graph with other links cut. It keeps what was learnt, and forgets the best plan.
	Rewire(g *graph.Graph)
	// Plan returns a valid plan for a set of routes, or nil before the first Cycle since the start or a Rewire.
	Plan(which Routes) *Plan
	// Clone returns a copy that goes on exactly as the original would.
	Clone() Solver
	// Size estimates the bytes that a Clone takes.
	Size() int
}

// AntsByPair gives each demand one ant.
func AntsByPair(g *graph.Graph) []Ant {
	ants := make([]Ant, len(g.Demands))
	for i, d := range g.Demands {
		ants[i] = Ant{Source: d.Source, Target: d.Target, First: d.First, Channels: d.Channels}
	}
	return ants
}

// AntsByChannel gives each channel an ant, of the same number.
func AntsByChannel(g *graph.Graph) []Ant {
	ants := make([]Ant, 0, g.Channels)
	for _, d := range g.Demands {
		for channel := d.First; channel < d.First+d.Channels; channel++ {
			ants = append(ants, Ant{Source: d.Source, Target: d.Target, First: channel, Channels: 1})
		}
	}
	return ants
}
