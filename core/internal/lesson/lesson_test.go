package lesson

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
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

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func without(g *graph.Graph, links ...int) *graph.Graph {
	cut := make([]bool, g.Links)
	for _, link := range links {
		cut[link] = true
	}
	return g.WithCuts(cut)
}

// checkRoute checks that arcs lead from one node to another over uncut links, and counts the nodes reached.
func checkRoute(t *testing.T, g *graph.Graph, route []int32, from, to int32) int {
	t.Helper()
	reached := map[int32]bool{from: true}
	for _, arc := range route {
		if g.Tail(arc) != from || g.Cut[arc/2] {
			t.Fatalf("route %v breaks at arc %d", route, arc)
		}
		from = g.Head(arc)
		reached[from] = true
	}
	if from != to {
		t.Fatalf("route %v ends at %d, not %d", route, from, to)
	}
	return len(reached)
}

func colonies(t *testing.T, options Options) map[string]plan.Solver {
	return map[string]plan.Solver{
		"forage": must(NewForage(builtin(t, "double-bridge"), options)),
		"tour":   must(NewTour(builtin(t, "twelve-towns"), options)),
	}
}

// With lengths swapped, the branch of three links is the longer in kilometres, and the ants walk just the same.
func TestForagersKnowNoLengths(t *testing.T) {
	options := Options{Seed: 1, Rho: 0.7, Q: 1, Initial: 20}
	stretched := builtin(t, "double-bridge")
	stretched.Km[8] = 1000
	a, b := must(NewForage(builtin(t, "double-bridge"), options)), must(NewForage(stretched, options))
	for range 5 {
		a.Cycle(nil)
		b.Cycle(nil)
	}
	if !slices.Equal(a.pheromone, b.pheromone) {
		t.Errorf("pheromone %v became %v", a.pheromone, b.pheromone)
	}
}

func TestForagersMarkEachLinkTheyCross(t *testing.T) {
	g := builtin(t, "double-bridge")
	f := must(NewForage(g, Options{Seed: 3, Rho: 0.5, Q: 2, Initial: 20}))
	score := f.Cycle(nil)
	loads := f.Plan(plan.Probabilistic).Loads(g)
	for link, ants := range loads {
		if want := 0.5 * (20 + 2*float64(ants)); f.pheromone[link] != want {
			t.Errorf("link %d has %v, want %v", link, f.pheromone[link], want)
		}
	}
	if want := math.Round(float64(70*loads[0]+30*loads[7]) / 80); float64(score.Probabilistic) != want {
		t.Errorf("mean trip %d, want %v", score.Probabilistic, want)
	}
}

func TestForagersPlanRoundCuts(t *testing.T) {
	whole := builtin(t, "double-bridge")
	f := must(NewForage(whole, Options{Seed: 1, Rho: 0.7, Q: 1, Initial: 20}))
	for _, g := range []*graph.Graph{whole, without(whole, 8), without(whole, 3, 8), whole} {
		if f.Rewire(g); f.Plan(plan.Best) != nil {
			t.Error("a plan outlived a rewiring")
		}
		f.Cycle(nil)
		for which := range plan.Deterministic + 1 {
			for i, route := range f.Plan(which).Routes {
				if !g.Demands[0].Blocked {
					checkRoute(t, g, route, f.ants[i].Source, f.ants[i].Target)
				} else if route != nil {
					t.Errorf("ant %d has a route across two cuts", i)
				}
			}
		}
	}
}

// On a 3-4-5 triangle every tour is 12 long, so each of three ants lays 24/12 on every link.
func TestTourLaysQOverLength(t *testing.T) {
	n := must(network.Parse([]byte(`{"nodes": [{"id": "A", "x": 0, "y": 0}, {"id": "B", "x": 3, "y": 0}, {"id": "C", "x": 0, "y": 4}],
		"links": [{"source": "A", "target": "B"}, {"source": "A", "target": "C"}, {"source": "B", "target": "C"}]}`)))
	tour, rec := must(NewTour(graph.New(n), Options{Rho: 0.5, Q: 24, Epsilon: 2, Initial: 1})), record.New(3, 0)
	if score := tour.Cycle(rec); score != (plan.Score{Probabilistic: 12, Deterministic: 12, Best: 12}) {
		t.Errorf("score %v", score)
	}
	if !slices.Equal(tour.pheromone, []float64{3.5, 3.5, 3.5}) {
		t.Errorf("pheromone %v", tour.pheromone)
	}
	if got := rec.Choices[0].Options[0].Gamma; math.Abs(got-16.0/25) > 1e-12 { // 1/9 against 1/16
		t.Errorf("the link of length 3 has probability %v, want 16/25", got)
	}
}

func TestTourVisitsEveryCityInReach(t *testing.T) {
	whole := builtin(t, "twelve-towns")
	var spokes, rim []int // the first town's links, and all others
	for link := range whole.Links {
		if whole.Tail(int32(2*link)) == 0 {
			spokes = append(spokes, link)
		} else {
			rim = append(rim, link)
		}
	}
	tour := must(NewTour(whole, Options{Seed: 1, Rho: 0.5, Q: 100, Epsilon: 2, Initial: 1}))
	for _, c := range []struct {
		g             *graph.Graph
		cities, links int
	}{{whole, 12, 12}, {without(whole, rim...), 12, 22}, {without(whole, spokes...), 11, 11}} {
		tour.Rewire(c.g)
		tour.Cycle(record.New(12, 0))
		route := tour.Tour()
		home := c.g.Tail(route[0])
		if cities := checkRoute(t, c.g, route, home, home); cities != c.cities || len(route) != c.links {
			t.Errorf("%d cities by %d links, want %d by %d", cities, len(route), c.cities, c.links)
		}
	}
}

func TestRecordingAndCloningChangeNothing(t *testing.T) {
	for name, colony := range colonies(t, Options{Seed: 5, Rho: 0.6, Q: 3, Epsilon: 1.5, Initial: 2, Noise: 0.1}) {
		colony.Cycle(nil)
		clone := colony.Clone()
		for range 5 {
			rec := record.New(len(colony.Ants()), 7)
			if colony.Cycle(rec) != clone.Cycle(nil) || !reflect.DeepEqual(colony.Plan(plan.Best), clone.Plan(plan.Best)) {
				t.Fatalf("%s: the recorded run and its clone differ", name)
			}
			moves := slices.DeleteFunc(rec.Moves, func(m record.Move) bool { return m.Ant != 7 })
			if !slices.EqualFunc(moves, rec.Choices, func(m record.Move, c record.Choice) bool { return m.Step == c.Step && m.Arc/2 == c.Link }) {
				t.Errorf("%s: moves %v are not choices %v", name, moves, rec.Choices)
			}
		}
	}
}

func TestProbabilitiesSurviveTotalEvaporation(t *testing.T) {
	for name, colony := range colonies(t, Options{Rho: 0, Q: 0, Epsilon: 50, Initial: 1}) {
		colony.Cycle(nil)
		rec := record.New(len(colony.Ants()), 0)
		colony.Cycle(rec)
		sum := 0.0
		for _, o := range rec.Choices[0].Options {
			sum += o.Gamma
		}
		if !(math.Abs(sum-1) < 1e-12) {
			t.Errorf("%s: probabilities sum to %v", name, sum)
		}
	}
}

func TestWrongNetworkIsRefused(t *testing.T) {
	_, forage := NewForage(builtin(t, "paper-9"), Options{})
	_, tour := NewTour(builtin(t, "paper-9"), Options{})
	if forage == nil || tour == nil {
		t.Errorf("paper-9 gave %v and %v", forage, tour)
	}
}
