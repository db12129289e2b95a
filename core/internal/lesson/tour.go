package lesson

import (
	"fmt"
	"math"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/portable"
	"antwave/core/internal/problem/record"
)

const (
	fewestCities, mostCities = 3, 50
	mostRoads                = mostCities * (mostCities - 1) / 2
)

// Tour is ant-cycle for the travelling salesman: one ant from each city visits all the others and goes home.
//
// Where a link is missing or cut, an ant with no new city in reach passes through old ones, so a tour
// exists on any map.
type Tour struct {
	colony
	ants []plan.Ant
	best trip
}

// A trip is one closed walk. Cuts may keep it from some cities.
type trip struct {
	home   int32
	route  []int32
	cities int
	km     float64
}

func (t trip) beats(other trip) bool {
	return t.cities > other.cities || t.cities == other.cities && t.km < other.km
}

// NewTour starts a colony on a map with no traffic.
func NewTour(g *graph.Graph, options Options) (*Tour, error) {
	if g.Channels > 0 || g.Nodes < fewestCities || g.Nodes > mostCities || g.Links > mostRoads {
		return nil, fmt.Errorf("a tour needs a map with no traffic, %d to %d nodes and at most %d links, such as twelve-towns",
			fewestCities, mostCities, mostRoads)
	}
	t := &Tour{colony: newColony(g, options, false)}
	for city := range int32(g.Nodes) {
		t.ants = append(t.ants, plan.Ant{Source: city, Target: city})
	}
	return t, nil
}

// Cycle sends every ant round, and then has each lay Q/L on its tour of length L. The probabilistic
// score is the mean tour, and the deterministic one the most probable tour from the first city.
func (t *Tour) Cycle(rec *record.Cycle) plan.Score {
	t.recordPheromone(rec, record.Start, len(t.ants), "")
	trips, km := make([]trip, len(t.ants)), 0.0
	for ant := range trips {
		trips[ant] = t.walk(int32(ant), t.draw, rec)
		km += trips[ant].km
	}
	deterministic := t.walk(0, likeliest, nil)
	for _, walked := range trips {
		for _, arc := range walked.route {
			t.pheromone[arc/2] += t.options.Q / walked.km
		}
		if walked.beats(t.best) {
			t.best = walked
		}
	}
	t.evaporate()
	t.recordPheromone(rec, record.End, len(t.ants), "All ants share one pheromone. Sight favours the nearest towns.")
	return plan.Score{
		Probabilistic: wholeKm(km / float64(len(trips))), Deterministic: wholeKm(deterministic.km), Best: wholeKm(t.best.km),
	}
}

// walk makes the tour of the ant whose home is the city of its own number.
func (t *Tour) walk(home int32, pick chooser, rec *record.Cycle) trip {
	w, cities := t.launch(home), 1
	for {
		allowed := t.allowed(&w)
		if len(allowed) == 0 {
			allowed = t.wayOn(&w, home)
		}
		if len(allowed) == 0 {
			return trip{home, w.route, cities, t.km(w.route)}
		}
		choice := pick(t.weigh(allowed))
		if w.barred[choice.To] == "" {
			cities++
		}
		t.note(rec, &w, record.Move{Ant: home, Step: int32(len(w.route))}, choice)
		t.advance(&w, t.arc(choice))
	}
}

// weigh makes γ proportional to pheromone over length to the power ε.
func (t *Tour) weigh(allowed []record.Option) []record.Option {
	shortest := math.Inf(1)
	for _, o := range allowed {
		shortest = min(shortest, t.graph.Km[o.Link])
	}
	for i := range allowed {
		o := &allowed[i]
		o.Sight = portable.Pow(shortest/t.graph.Km[o.Link], t.options.Epsilon)
		o.Gamma = float64(o.Own * o.Sight)
	}
	return normalised(allowed)
}

// wayOn lists the links that lead towards the first unvisited city in reach, or else towards home.
// There are none once the tour is over.
func (t *Tour) wayOn(w *walker, home int32) (options []record.Option) {
	goal, away := home, t.graph.HopsTo(w.at)
	for city, barred := range w.barred {
		if barred == "" && away[city] != graph.Unreachable {
			goal = int32(city)
			break
		}
	}
	hops := t.graph.HopsTo(goal)
	for _, hop := range t.graph.Out(w.at) {
		if hops[hop.To] < hops[w.at] {
			options = append(options, record.Option{Link: hop.Arc / 2, To: hop.To, Own: t.pheromone[hop.Arc/2], Sight: 1})
		}
	}
	return options
}

// Tour returns the arcs of the best tour, in travel order.
func (t *Tour) Tour() []int32 { return slices.Clone(t.best.route) }

// Ants lists one ant a city.
func (t *Tour) Ants() []plan.Ant { return t.ants }

// Done is never true: the ants cannot know that a tour is the shortest.
func (t *Tour) Done() bool { return false }

// Rewire keeps the pheromone and forgets the best tour.
func (t *Tour) Rewire(g *graph.Graph) { t.graph, t.best = g, trip{} }

// Plan is empty, as a map has no channels.
func (t *Tour) Plan(plan.Routes) *plan.Plan {
	if t.best.cities == 0 {
		return nil
	}
	return plan.New(t.graph, [][]int32{}, t.options.Conversion)
}

// Clone copies the colony.
func (t *Tour) Clone() plan.Solver {
	clone := *t
	clone.colony = t.clone()
	return &clone
}

// Size is the pheromone and the best tour.
func (t *Tour) Size() int { return 8*t.graph.Links + 4*len(t.best.route) }
