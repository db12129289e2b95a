package scout

import (
	"reflect"
	"slices"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/internal/plan"
	"antwave/core/internal/plan/bound"
	"antwave/core/internal/problem/record"
	"antwave/core/network"
)

func builtin(t *testing.T, name string) *graph.Graph {
	t.Helper()
	n, err := network.Builtin(name)
	if err != nil {
		t.Fatal(err)
	}
	return graph.New(n)
}

// solve runs a colony for at most so many cycles, and checks what it ends with.
func solve(t *testing.T, g *graph.Graph, options Options, cycles int) *Colony {
	t.Helper()
	c, score := New(g, options), plan.Score{}
	for ; cycles > 0 && !c.Done(); cycles-- {
		score = c.Cycle(nil)
	}
	checkColony(t, c, score)
	return c
}

func checkColony(t *testing.T, c *Colony, score plan.Score) {
	t.Helper()
	checkPlan(t, c, c.Plan(plan.Best), score.Best)
	checkPlan(t, c, c.Plan(plan.Probabilistic), score.Probabilistic)
	if value, err := bound.Check(c.graph, c.Proof().Weights); err != nil || value != c.Proof().Value || value > int(score.Best) {
		t.Fatalf("the bound claims %d and proves %d (%v), under a plan of %d", c.Proof().Value, value, err, score.Best)
	}
}

func checkPlan(t *testing.T, c *Colony, p *plan.Plan, nwr int32) {
	t.Helper()
	g, taken, highest := c.graph, map[[2]int32]bool{}, int32(0)
	if (p.Wavelength == nil) != c.conversion {
		t.Fatal("the plan is of the wrong kind")
	}
	wavelengths := p.Wavelengths(g)
	for _, d := range g.Demands {
		for channel := d.First; channel < d.First+d.Channels; channel++ {
			passed := []int32{d.Source}
			for i, arc := range p.Routes[channel] {
				slot := [2]int32{g.Fibre(arc), wavelengths[channel][i]}
				if g.Tail(arc) != passed[i] || g.Cut[arc/2] || slices.Contains(passed, g.Head(arc)) || taken[slot] || slot[1] < 1 {
					t.Fatalf("channel %d goes wrong at hop %d of %v", channel, i, p.Routes[channel])
				}
				passed, taken[slot], highest = append(passed, g.Head(arc)), true, max(highest, slot[1])
			}
			if d.Blocked != (p.Routes[channel] == nil) || !d.Blocked && passed[len(passed)-1] != d.Target {
				t.Fatalf("channel %d of %+v has the route %v", channel, d, p.Routes[channel])
			}
		}
	}
	if int32(p.NWR) != highest || nwr != highest {
		t.Fatalf("the plan says %d and the score %d, but the highest wavelength is %d", p.NWR, nwr, highest)
	}
}

// varied gives each seed a different kind of graph and colony.
func varied(seed uint64) (*graph.Graph, Options) {
	g := sample.RandomGraph(seed, 2+int(seed%23), int(seed%31), int(seed*7%90), 1+int(seed%5))
	options := Options{Revision: 1 + int(seed/3%2), Seed: seed, Conversion: seed%3 == 0}
	if part := int(seed % 13); part < len(Parts) {
		options.Omit = []string{Parts[part].Name}
	}
	return g, options
}

// hurry makes a colony that may pack do so at once, and without much effort.
func hurry(c *Colony) { c.turns = turns{workLeft: -1, effort: 5000 * int64(len(c.ants))} }

func start(g *graph.Graph, options Options) *Colony {
	c := New(g, options)
	hurry(c)
	return c
}

func TestPlansStayValidThroughCutsAndRepairs(t *testing.T) {
	for seed := range uint64(120) {
		g, options := varied(seed)
		c := start(g, options)
		for event := range uint64(4) {
			if c.Plan(plan.Best) != nil || c.Plan(plan.Deterministic) != nil || c.Done() {
				t.Fatalf("seed %d has a plan before its first cycle", seed)
			}
			for range 1 + (seed+event*7)%30 {
				checkColony(t, c, c.Cycle(nil))
			}
			c.Rewire(sample.CutSome(g, seed+event))
			hurry(c)
		}
	}
}

func TestRewireKeepsWholeTrailsAndHeals(t *testing.T) {
	g := builtin(t, "europe-18")
	for _, conversion := range []bool{true, false} {
		c := solve(t, g, Options{Seed: 1, Conversion: conversion}, DefaultCycles)
		before, cut := c.best, make([]bool, g.Links)
		link := slices.Index(c.Proof().Weights, 1)
		cut[link] = true
		c.Rewire(g.WithCuts(cut))
		c.Cycle(nil)
		for ant, route := range before.Routes {
			broken := slices.ContainsFunc(route, func(arc int32) bool { return cut[arc/2] })
			if broken == slices.Equal(route, c.best.Routes[ant]) || !broken && !conversion && before.Wavelength[ant] != c.best.Wavelength[ant] {
				t.Fatalf("ant %d went from %v to %v when link %d was cut", ant, route, c.best.Routes[ant], link)
			}
		}
		// The proof was two links with 64 channels across them.
		for _, next := range []struct {
			graph   *graph.Graph
			optimum int
		}{{g.WithCuts(cut), 64}, {g, 32}} {
			c.Rewire(next.graph)
			for cycle := 0; cycle < DefaultCycles && !c.Done(); cycle++ {
				c.Cycle(nil)
			}
			if c.best.NWR != next.optimum || !c.Done() {
				t.Errorf("conversion %v: %d with bound %d, want %d", conversion, c.best.NWR, c.Proof().Value, next.optimum)
			}
		}
	}
}

// sameRun runs one colony plainly, and another through a clone and a record in every cycle.
func sameRun(t *testing.T, g *graph.Graph, options Options, cycles int) {
	t.Helper()
	plain, watched := plan.Solver(start(g, options)), plan.Solver(start(g, options))
	for cycle := range cycles {
		if cycle == cycles*2/3 {
			plain.Rewire(sample.CutSome(g, 1))
			watched.Rewire(sample.CutSome(g, 1))
		}
		original := watched
		watched = original.Clone()
		original.Cycle(nil)
		want, got := plain.Cycle(nil), watched.Cycle(record.New(g.Channels, cycle%max(1, g.Channels)))
		if got != want || !reflect.DeepEqual(plain.Plan(plan.Probabilistic), watched.Plan(plan.Probabilistic)) {
			t.Fatalf("%+v parts in cycle %d: %v, want %v", options, cycle, got, want)
		}
	}
}

func TestCloningAndRecordingChangeNothing(t *testing.T) {
	for seed := range uint64(40) {
		g, options := varied(seed)
		sameRun(t, g, options, 45)
	}
	// These rounds outlast a cycle, and the second has more wavelengths than the spectrum covers.
	sameRun(t, sample.RandomGraph(1, 200, 200, 9000, 3), Options{Conversion: true}, 6)
	sameRun(t, sample.RandomGraph(2, 12, 14, 60, 400), Options{}, 15)
	sameRun(t, sample.RandomGraph(3, 200, 200, 3000, 3), Options{Revision: 2}, 30)
}

func TestCycleChangesNothingOnceDone(t *testing.T) {
	c := solve(t, builtin(t, "paper-9"), Options{Conversion: true}, DefaultCycles)
	best, trails, proof := c.best, copyLists(c.trails), c.Proof()
	c.Cycle(nil)
	if c.best != best || !reflect.DeepEqual(trails, copyLists(c.trails)) || !reflect.DeepEqual(proof, c.Proof()) {
		t.Error("a cycle changed a finished colony")
	}
}

func TestNothingToRoute(t *testing.T) {
	blocked := sample.Graph(network.Pair, 2, [][2]int{{0, 1}}, [][3]int{{0, 1, 3}}).WithCuts([]bool{true})
	for _, g := range []*graph.Graph{sample.Graph(network.Shared, 1, nil, nil), sample.RandomGraph(0, 5, 2, 0, 1), blocked} {
		for _, options := range []Options{{Conversion: true}, {}, {Omit: []string{"warmup"}}} {
			if c := solve(t, g, options, 1); !c.Done() || c.best.NWR != 0 {
				t.Errorf("%+v: %d, proven %v", options, c.best.NWR, c.Done())
			}
		}
	}
}

func TestEveryPartCanBeSwitchedOff(t *testing.T) {
	seen := map[omitted]bool{{}: true}
	for _, part := range Parts {
		if off := newOmitted([]string{part.Name}); seen[off] {
			t.Errorf("omitting %s switches nothing new off", part.Name)
		} else {
			seen[off] = true
		}
	}
}
