// Package baseline has the methods that the ants are measured against: the two-stage heuristic of
// Nagatsu, Hamazumi and Sato (1995), as §3.2 of the paper describes it, and plain shortest paths.
package baseline

import (
	"container/heap"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/problem/record"
)

// Options are the heuristic's two limits, and whether wavelengths can be converted.
type Options struct {
	SpareHops  int // how much longer than the fewest hops a route may be
	Iterations int // of the second stage
	Conversion bool
}

// Nagatsu is a run of the heuristic. Its first cycle is the first stage, and each later one is an
// iteration of the second.
type Nagatsu struct {
	options    Options
	graph      *graph.Graph
	finder     *finder
	ants       []plan.Ant
	loads      []int32
	routes     [][]int32
	iterations int // left
	now, best  *plan.Plan
}

// NewNagatsu prepares the heuristic.
func NewNagatsu(g *graph.Graph, options Options) *Nagatsu {
	n := &Nagatsu{options: options, ants: plan.AntsByChannel(g)}
	n.Rewire(g)
	return n
}

// Polish runs the second stage on a plan, and returns the best plan that it meets.
func Polish(g *graph.Graph, start *plan.Plan, options Options) *plan.Plan {
	n := NewNagatsu(g, options)
	n.routes, n.loads, n.now, n.best = slices.Clone(start.Routes), start.Loads(g), start, start
	for !n.Done() {
		n.Cycle(nil)
	}
	return n.best
}

// Cycle runs the first stage, or one iteration of the second.
func (n *Nagatsu) Cycle(rec *record.Cycle) plan.Score {
	before := n.now
	switch {
	case n.best == nil:
		n.routeAll()
		n.keep()
	case n.Done():
	case n.improve():
		n.iterations--
		n.keep()
	default:
		n.iterations = 0
	}
	if rec != nil {
		n.record(rec, before)
	}
	return plan.Score{Probabilistic: int32(n.now.NWR), Deterministic: int32(n.now.NWR), Best: int32(n.best.NWR)}
}

// keep allocates wavelengths. Without conversion, evener loads can still need more of them.
func (n *Nagatsu) keep() {
	n.now = plan.New(n.graph, slices.Clone(n.routes), n.options.Conversion)
	if n.best == nil || n.now.NWR <= n.best.NWR {
		n.best = n.now
	}
}

// routeAll is the first stage. It routes one channel at a time, always for the pair with the greatest
// product of fewest hops and channels left, along the path whose links carry the least in total.
func (n *Nagatsu) routeAll() {
	demands := n.graph.Demands
	priority := func(d graph.Demand, left int32) float64 {
		return -float64(int(n.finder.hopsTo[d.Target][d.Source]) * int(left))
	}
	routed, waiting := make([]int32, len(demands)), &queue{}
	for i, d := range demands {
		if !d.Blocked {
			heap.Push(waiting, entry{priority(d, d.Channels), int32(i)})
		}
	}
	for waiting.Len() > 0 {
		i := heap.Pop(waiting).(entry).item
		d := demands[i]
		n.put(int(d.First+routed[i]), n.finder.cheapest(d.Source, d.Target, n.options.SpareHops, n.load))
		if routed[i]++; routed[i] < d.Channels {
			heap.Push(waiting, entry{priority(d, d.Channels-routed[i]), i})
		}
	}
}

func (n *Nagatsu) load(fibre int32) int64 { return int64(n.loads[fibre]) }

// put lays a channel along a route, after lifting it from any that it had.
func (n *Nagatsu) put(channel int, route []int32) {
	for _, arc := range n.routes[channel] {
		n.loads[n.graph.Fibre(arc)]--
	}
	for _, arc := range route {
		n.loads[n.graph.Fibre(arc)]++
	}
	n.routes[channel] = route
}

func (n *Nagatsu) record(rec *record.Cycle, before *plan.Plan) {
	rec.LaidOnTheWay = true
	for channel, route := range n.routes {
		gait, story := record.Forward, "It was on one of the busiest links, and has moved to a route that relieves it."
		if before == nil {
			story = "When its turn came, it took the route whose links carried the fewest channels in total."
		} else if slices.Equal(route, before.Routes[channel]) {
			gait, story = record.Settled, "It keeps its route."
		}
		if rec.Trail(record.End, channel, route, n.graph.Links); before != nil {
			rec.Trail(record.Start, channel, before.Routes[channel], n.graph.Links)
		}
		if rec.Walk(channel, route, gait); channel == rec.Follow {
			rec.Story = story
		}
	}
}

// Ants lists one walker a channel.
func (n *Nagatsu) Ants() []plan.Ant { return n.ants }

// Done is true once an iteration has found nothing, or the last one allowed has run.
func (n *Nagatsu) Done() bool { return n.best != nil && n.iterations == 0 }

// Rewire starts again from the first stage.
func (n *Nagatsu) Rewire(g *graph.Graph) {
	n.graph, n.finder, n.iterations, n.now, n.best = g, newFinder(g), n.options.Iterations, nil, nil
	n.loads, n.routes = make([]int32, g.Fibres), make([][]int32, g.Channels)
}

// Plan returns the best plan, or else the current one.
func (n *Nagatsu) Plan(which plan.Routes) *plan.Plan {
	if which == plan.Best {
		return n.best
	}
	return n.now
}

// Clone copies the run. Routes are shared, because one is replaced and never edited.
func (n *Nagatsu) Clone() plan.Solver {
	clone := *n
	clone.finder, clone.loads, clone.routes = n.finder.fork(), slices.Clone(n.loads), slices.Clone(n.routes)
	return &clone
}

// Size counts the lists of routes that a clone keeps alive.
func (n *Nagatsu) Size() int { return 3*24*len(n.routes) + 4*len(n.loads) }
