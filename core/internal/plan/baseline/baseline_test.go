package baseline

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/internal/plan"
)

func finish(s plan.Solver) *plan.Plan {
	for !s.Done() {
		s.Cycle(nil)
	}
	return s.Plan(plan.Best)
}

func TestShortestGoesByKilometresNotHops(t *testing.T) {
	g := graph.New(sample.Sketch("AB:10 BC:10 AC:21", "AC:2 CA"))
	if p := finish(NewShortest(g, true)); !slices.Equal(p.Loads(g), []int32{3, 3, 0}) {
		t.Errorf("the loads are %v", p.Loads(g))
	}
}

func TestFirstStageRoutesTheGreatestProductFirst(t *testing.T) {
	// B to D has 2 hops and A to B has 1, so B to D goes first, by the first of two empty ways. A to B then
	// finds its own link loaded, and the way round no lighter. Had it gone first, B to D would have avoided it.
	g := graph.New(sample.Sketch("AB BC CD DA", "AB BD"))
	if p := finish(NewNagatsu(g, Options{SpareHops: 0})); !slices.Equal(p.Loads(g), []int32{2, 0, 0, 1}) {
		t.Errorf("the loads are %v", p.Loads(g))
	}
}

func TestHopLimitBarsLongDetours(t *testing.T) {
	g := graph.New(sample.Sketch("AB BC CD DE EA", "AB:10")) // the way round is 3 hops longer
	for spare, want := range map[int]int{2: 10, 3: 5} {
		if got := finish(NewNagatsu(g, Options{SpareHops: spare, Iterations: 50, Conversion: true})).NWR; got != want {
			t.Errorf("with %d spare hops the NWR is %d, want %d", spare, got, want)
		}
	}
}

func TestEachIterationLowersTheBusiestLinkByOne(t *testing.T) {
	// The first stage balances 8 channels on the direct link against 2 on the way round, of 4 links.
	g := graph.New(sample.Sketch("AB BC CD DE EA", "AB:10"))
	for iterations, want := range []int{8, 7, 6, 5, 5} {
		if got := finish(NewNagatsu(g, Options{SpareHops: 3, Iterations: iterations, Conversion: true})).NWR; got != want {
			t.Errorf("after %d iterations the NWR is %d, want %d", iterations, got, want)
		}
	}
}

func TestPolishRelievesSeveralFullLinks(t *testing.T) {
	g := graph.New(sample.Sketch("AB AB BC BC", "AB:2 BC:2"))
	crowded := finish(NewShortest(g, true))
	if polished := Polish(g, crowded, Options{SpareHops: 2, Iterations: 50, Conversion: true}); crowded.NWR != 2 || polished.NWR != 1 {
		t.Errorf("the polish went from %d to %d, want 2 to 1", crowded.NWR, polished.NWR)
	}
}

func TestCheapestRouteAgreesWithBruteForce(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		g := graph.New(sample.Random(t, 6))
		prices := rapid.SliceOfN(rapid.Int64Range(barred, 5), g.Fibres, g.Fibres).Draw(t, "prices")
		spare, f := rapid.IntRange(0, 3).Draw(t, "spare"), newFinder(g)
		for _, d := range g.Demands {
			most, got := int(f.hopsTo[d.Target][d.Source])+spare, int64(none)
			route := f.cheapest(d.Source, d.Target, spare, func(fibre int32) int64 { return prices[fibre] })
			if route != nil {
				got = 0
			}
			for _, arc := range route {
				got += prices[g.Fibre(arc)]
			}
			if want := cheapestWalk(g, prices, d.Source, d.Target, most); got != want || len(route) > most {
				t.Fatalf("route %v costs %d; the least within %d hops is %d", route, got, most, want)
			}
		}
	})
}

const none = 1000

func cheapestWalk(g *graph.Graph, prices []int64, from, to int32, hops int) int64 {
	if from == to {
		return 0
	}
	best := int64(none)
	for _, hop := range g.Out(from) {
		if hops > 0 && prices[hop.Fibre] != barred {
			best = min(best, prices[hop.Fibre]+cheapestWalk(g, prices, hop.To, to, hops-1))
		}
	}
	return best
}
