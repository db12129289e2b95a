package lesson

import (
	"errors"
	"fmt"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/problem/record"
)

const (
	abreast      = 4 // ants that leave each end in one step
	mostForagers = 1000
	mostPaths    = 1000 // links
)

// Forage is ants that stream between a nest and food, from both ends, and mark each link as they cross it.
//
// No ant knows a length. Crossing any link takes one step, so ants on the branch with fewer links
// reach the far fork sooner, and the ants that choose there find their marks first.
type Forage struct {
	colony
	ants    []plan.Ant
	routes  [3][][]int32 // by plan.Routes, then by ant; replaced each cycle, never changed
	best    meanTrip
	started bool // there has been a cycle since the last Rewire
}

// meanTrip is how far an ant walked on average, in whole kilometres and in whole steps.
type meanTrip struct{ km, steps int32 }

func (f *Forage) mean(km float64, steps int) meanTrip {
	return meanTrip{wholeKm(km / float64(len(f.ants))), int32((steps + len(f.ants)/2) / len(f.ants))}
}

func (f *Forage) score(t meanTrip) int32 {
	if f.options.InSteps {
		return t.steps
	}
	return t.km
}

// NewForage starts a colony with one ant a channel. The traffic must run both ways between just two nodes.
func NewForage(g *graph.Graph, options Options) (*Forage, error) {
	if d := g.Demands; len(d) != 2 || d[0].Source != d[1].Target || d[0].Target != d[1].Source {
		return nil, errors.New("foraging ants need a network whose only traffic runs both ways between a nest and food, such as double-bridge")
	}
	if g.Channels > mostForagers || g.Links > mostPaths {
		return nil, fmt.Errorf("foraging is limited to %d ants, one a channel, and %d links", mostForagers, mostPaths)
	}
	return &Forage{colony: newColony(g, options, true), ants: plan.AntsByChannel(g)}, nil
}

// Cycle sends every ant across once. Its score is the mean distance walked, dead ends included.
func (f *Forage) Cycle(rec *record.Cycle) plan.Score {
	hops := min(int(f.graph.HopsTo(f.ants[0].Target)[f.ants[0].Source]), f.graph.Links)
	f.recordPheromone(rec, record.Start, hops, "")
	deterministic := f.walkLikeliest()
	probabilistic := f.stream(rec)
	f.evaporate()
	if !f.started || f.score(probabilistic) < f.score(f.best) {
		f.started, f.best, f.routes[plan.Best] = true, probabilistic, f.routes[plan.Probabilistic]
	}
	f.recordPheromone(rec, record.End, hops, "All ants share one pheromone, and nothing repels them. "+
		"A link's chance goes with the square of its pheromone: twice as much makes it four times as likely.")
	return plan.Score{Probabilistic: f.score(probabilistic), Deterministic: f.score(deterministic), Best: f.score(f.best)}
}

// stream walks all ants, and returns their mean trip. Marks made in one step are smelt from the next.
func (f *Forage) stream(rec *record.Cycle) meanTrip {
	walkers, routes := make([]walker, len(f.ants)), make([][]int32, len(f.ants))
	for i, ant := range f.ants {
		walkers[i] = f.launch(ant.Source)
	}
	km, steps, arrived := 0.0, 0, 0
	for step := int32(0); arrived < len(f.ants) && !f.cutOff(); step++ {
		var marked []int32
		for i, ant := range f.ants {
			w := &walkers[i]
			if step < f.departure(ant) || w.at == ant.Target {
				continue
			}
			choice, move := f.choose(w, f.draw), record.Move{Ant: int32(i), Step: step}
			if !choice.Back {
				marked = append(marked, choice.Link)
			}
			f.note(rec, w, move, choice)
			km, steps = km+f.graph.Km[choice.Link], steps+1
			if f.cross(w, choice); w.at == ant.Target {
				routes[i], arrived = w.route, arrived+1
			}
		}
		for _, link := range marked {
			f.pheromone[link] += f.options.Q
		}
	}
	f.routes[plan.Probabilistic] = routes
	return f.mean(km, steps)
}

// walkLikeliest sends each ant along the strongest trail, leaving no mark, and returns the mean route's length.
func (f *Forage) walkLikeliest() meanTrip {
	routes, km, steps := make([][]int32, len(f.ants)), 0.0, 0
	for i, ant := range f.ants {
		w := f.launch(ant.Source)
		for w.at != ant.Target && !f.cutOff() {
			f.cross(&w, f.choose(&w, likeliest))
		}
		routes[i], km, steps = w.route, km+f.km(w.route), steps+len(w.route)
	}
	f.routes[plan.Deterministic] = routes
	return f.mean(km, steps)
}

func (f *Forage) cutOff() bool { return f.graph.Demands[0].Blocked }

// departure is the step in which an ant sets out.
func (f *Forage) departure(ant plan.Ant) int32 {
	if second := f.graph.Demands[1].First; ant.First >= second {
		return (ant.First - second) / abreast
	}
	return ant.First / abreast
}

// choose weighs each link by the square of its pheromone. With nowhere to go, the ant turns back.
func (f *Forage) choose(w *walker, pick chooser) record.Choice {
	allowed := f.allowed(w)
	if len(allowed) == 0 {
		last := w.route[len(w.route)-1]
		return record.Choice{Link: last / 2, To: f.graph.Tail(last), Back: true}
	}
	for i, o := range allowed {
		allowed[i].Gamma = float64(o.Own * o.Own)
	}
	return pick(normalised(allowed))
}

// cross moves the ant. A real ant cannot take back its marks, so a dead end goes on luring others.
func (f *Forage) cross(w *walker, c record.Choice) {
	if !c.Back {
		f.advance(w, f.arc(c))
		return
	}
	w.barred[w.at] = record.DeadEnd
	w.at, w.route = c.To, w.route[:len(w.route)-1]
}

// Ants lists the ants, one a channel.
func (f *Forage) Ants() []plan.Ant { return f.ants }

// Done is never true: the food does not run out.
func (f *Forage) Done() bool { return false }

// Rewire blocks or opens links, and keeps the pheromone.
func (f *Forage) Rewire(g *graph.Graph) { f.graph, f.started = g, false }

// Plan treats each ant as a channel. The best is that of the cycle with the shortest mean trip.
func (f *Forage) Plan(which plan.Routes) *plan.Plan {
	if !f.started {
		return nil
	}
	return plan.New(f.graph, slices.Clone(f.routes[which]), f.options.Conversion)
}

// Clone copies the colony.
func (f *Forage) Clone() plan.Solver {
	clone := *f
	clone.colony = f.clone()
	return &clone
}

// Size is the pheromone and three routes an ant.
func (f *Forage) Size() int { return 8*f.graph.Links + 3*64*len(f.ants) }
