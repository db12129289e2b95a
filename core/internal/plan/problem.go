package plan

import (
	"antwave/core/internal/graph"
	"antwave/core/internal/plan/bound"
	"antwave/core/internal/problem"
	"antwave/core/internal/problem/record"
	"antwave/core/network"
)

// Problem is the paper's: carry fixed traffic on the fewest wavelengths.
var Problem = problem.Problem{
	Name: "plan", Key: "plan", LinkVersion: 1, Format: "antwave-result", AnyNetwork: true, Afresh: true,
	Measure: problem.Measure{Key: "nwr", Label: "wavelengths (NWR)", One: "wavelength", Many: "wavelengths"},
	Lines:   Lines("Routes walked", "Likeliest routes", "Best plan"),
	Views:   []string{"trails", "light", "load"}, EndView: "light", Before: "shortest",
	Bound: func(n *network.Network, best float64, work int64) *problem.Proof {
		return prove(graph.New(n), int(best), work)
	},
}

// Lines labels the three numbers of a Score.
func Lines(probabilistic, deterministic, best string) []problem.Line {
	return []problem.Line{{Key: "probabilistic", Label: probabilistic}, {Key: "deterministic", Label: deterministic}, {Key: "best", Label: best}}
}

// RoutesOf returns the set of routes that a line scores.
func RoutesOf(line string) Routes {
	return map[string]Routes{"probabilistic": Probabilistic, "deterministic": Deterministic}[line]
}

// Append adds the score to a history, in the order of Lines.
func (s Score) Append(history []float64) []float64 {
	return append(history, float64(s.Probabilistic), float64(s.Deterministic), float64(s.Best))
}

// Model runs any Solver as the Problem.
type Model struct {
	Graph  *graph.Graph
	Solver Solver
	// Polish, if it is not nil, improves the best plan when the run ends.
	Polish func(*graph.Graph, *Plan) *Plan

	cycles   int
	polished *Plan
}

// Step runs one cycle.
func (m *Model) Step(rec *record.Cycle, history []float64) []float64 {
	m.cycles++
	return m.Solver.Cycle(rec).Append(history)
}

// Apply cuts and mends links.
func (m *Model) Apply(events []problem.Event) {
	m.Graph = m.Graph.WithCuts(problem.CutsAfter(m.Graph.Cut, events))
	m.Solver.Rewire(m.Graph)
}

// Done reports that the plan cannot be improved.
func (m *Model) Done() bool { return m.Solver.Done() }

// Clone copies the model.
func (m *Model) Clone() problem.Model {
	clone := *m
	clone.Solver = m.Solver.Clone()
	return &clone
}

// Size is the solver's.
func (m *Model) Size() int { return m.Solver.Size() }

// Finish polishes the best plan. The last cycle's best score is then the polished plan's.
func (m *Model) Finish(last []float64) problem.Model {
	if m.Polish == nil {
		return nil
	}
	finished := *m
	finished.polished = m.Polish(m.Graph, m.Solver.Plan(Best))
	last[len(last)-1] = float64(finished.polished.NWR)
	return &finished
}

// Plan returns one of the sets of routes, or nil while there is no plan.
func (m *Model) Plan(which Routes) *Plan {
	if which == Best && m.polished != nil {
		return m.polished
	}
	return m.Solver.Plan(which)
}

// Ants lists the solver's walkers.
func (m *Model) Ants() [][3]int32 { return Journeys(m.Solver.Ants()) }

// Journeys gives each ant's source, target and channels.
func Journeys(ants []Ant) [][3]int32 {
	journeys := make([][3]int32, len(ants))
	for i, ant := range ants {
		journeys[i] = [3]int32{ant.Source, ant.Target, ant.Channels}
	}
	return journeys
}

// Caveat counts the channels that cuts have left with no route.
func (m *Model) Caveat() problem.Caveat { return CaveatOf(m.Graph.Blocked(), m.Graph.Channels) }

// Status gives the loads of a set of routes.
func (m *Model) Status(line string) problem.Status {
	status := m.Plan(RoutesOf(line)).Status(m.Graph)
	status.Proof = m.ownProof()
	return status
}

// Lightpaths lists a set of routes.
func (m *Model) Lightpaths(line string) []problem.Lightpath {
	return m.Plan(RoutesOf(line)).Lightpaths(m.Graph)
}

// Hash adds the best plan.
func (m *Model) Hash(d *problem.Digest) { m.Plan(Best).Hash(m.Graph, d) }

// Work on the bound, in units of about a nanosecond. It is counted and never timed, so that a result
// depends on its link alone.
const (
	leastWork  = 25_000_000
	mostWork   = 3_000_000_000
	workPerAnt = 60 // a cycle: about a tenth of what the ant's own walk costs
)

// Proof returns a lower bound on the NWR. Unless the solver has its own, it is found now, with work
// in proportion to the run's. A network with no links has none.
func (m *Model) Proof() *problem.Proof {
	if own := m.ownProof(); own != nil {
		return own
	}
	best := 0
	if p := m.Plan(Best); p != nil {
		best = p.NWR
	}
	return prove(m.Graph, best, min(leastWork+workPerAnt*int64(m.cycles)*int64(len(m.Solver.Ants())), mostWork))
}

func (m *Model) ownProof() *problem.Proof {
	if prover, ok := m.Solver.(interface{ Proof() bound.Proof }); ok && m.Graph.Links > 0 {
		return explain(m.Graph, prover.Proof())
	}
	return nil
}

func prove(g *graph.Graph, best int, work int64) *problem.Proof {
	if g.Links == 0 {
		return nil
	}
	prover := bound.NewProver(g)
	prover.Improve(work, best)
	return explain(g, prover.Proof())
}

func explain(g *graph.Graph, p bound.Proof) *problem.Proof {
	carried, total := bound.Explain(g, p)
	return &problem.Proof{Value: p.Value, Weights: p.Weights, Carried: carried, Total: total}
}
