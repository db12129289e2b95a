package live

import (
	"math"
	"slices"

	"antwave/core/internal/graph"
)

// The bounds on a routeTable's memory. Past them it forgets routes, and finds them again when they are wanted.
const (
	mostPairs = 1 << 18
	mostArcs  = 1 << 23
)

// routeTable keeps the shortest loopless routes between pairs of nodes, found when they are first asked for.
type routeTable struct {
	search *routeSearch
	lists  []routeList
	arcs   []int32 // the lists' routes, end to end
}

// routeList is the first routes of one pair, shortest first.
type routeList struct {
	pair  int
	asked int     // it has this many, or all that there are
	arcs  []int32 // each route's number of arcs, and then those
}

func newRouteTable(g *graph.Graph, cost []float64) *routeTable {
	return &routeTable{search: newRouteSearch(g, cost), lists: make([]routeList, min(g.Nodes*g.Nodes, mostPairs))}
}

// routes returns at least the first so many of a pair's routes, or all. They are good until the next call.
func (t *routeTable) routes(source, target int32, wanted int) *routeList {
	pair := int(source)*t.search.graph.Nodes + int(target)
	list := &t.lists[uint(pair)%mostPairs]
	if list.pair != pair || list.asked < wanted {
		if len(t.arcs) > mostArcs {
			clear(t.lists)
			t.arcs = t.arcs[:0]
		}
		start := len(t.arcs)
		t.arcs = t.search.shortest(t.arcs, source, target, wanted)
		*list = routeList{pair, wanted, t.arcs[start:]}
	}
	return list
}

// routeSearch is Yen's algorithm, in Lawler's form: each route that is found splits the routes that remain
// into classes by where they first leave it, so none is found twice.
type routeSearch struct {
	*distances
	classes []routeClass
	waiting queue   // classes, by the cost of their shortest route
	arcs    []int32 // the classes' routes, end to end

	// For the search of one class.
	frontier queue
	visits   []visit // by node
	searches int
}

// routeClass is the routes that share the first arcs of one, and then avoid some arcs.
type routeClass struct {
	start, end int // its shortest route, in arcs
	shared     int
	parent     int32 // the class whose route it leaves, or −1
}

type visit struct {
	search int // the rest is left over from an earlier search unless this is the present one
	cost   float64
	arc    int32
}

func newRouteSearch(g *graph.Graph, cost []float64) *routeSearch {
	return &routeSearch{distances: newDistances(g, cost), visits: make([]visit, g.Nodes)}
}

// shortest appends up to so many routes to a list, each after its number of arcs.
func (r *routeSearch) shortest(list []int32, source, target int32, count int) []int32 {
	r.classes, r.waiting, r.arcs = r.classes[:0], r.waiting[:0], r.arcs[:0]
	r.add(routeClass{parent: -1}, nil, source, target)
	for ; count > 0 && len(r.waiting) > 0; count-- {
		number := r.waiting.pop().item
		class := r.classes[number]
		route := r.arcs[class.start:class.end]
		list = append(append(list, int32(len(route))), route...)
		for shared := class.shared; shared < len(route) && count > 1; shared++ {
			r.add(routeClass{shared: shared, parent: number}, route[:shared], r.graph.Tail(route[shared]), target)
		}
	}
	return list
}

// add finds the shortest route of a class by A*, from the node at the end of its shared arcs.
func (r *routeSearch) add(class routeClass, shared []int32, fork, target int32) {
	r.searches++
	ahead, cost := r.to(target), 0.0
	for _, arc := range shared {
		r.visits[r.graph.Tail(arc)] = visit{search: r.searches} // at no cost, so no route comes back to it
		cost += r.cost[r.graph.Fibre(arc)]
	}
	r.visits[fork], r.frontier = visit{search: r.searches, cost: cost}, r.frontier[:0]
	for r.frontier.push(cost+ahead[fork], fork); len(r.frontier) > 0 && !math.IsInf(ahead[fork], 1); {
		at := r.frontier.pop()
		if at.item == target {
			r.keep(class, shared, fork, target)
			return
		}
		for _, hop := range r.graph.Out(at.item) {
			next, cost := &r.visits[hop.To], r.visits[at.item].cost+r.cost[hop.Fibre]
			if (next.search != r.searches || cost < next.cost) && (at.item != fork || !r.avoids(class, hop.Arc)) {
				*next = visit{r.searches, cost, hop.Arc}
				r.frontier.push(cost+ahead[hop.To], hop.To)
			}
		}
	}
}

// avoids reports whether an earlier route with the class's shared arcs goes on by this arc.
func (r *routeSearch) avoids(class routeClass, arc int32) bool {
	for fork := class.shared; class.shared == fork && class.parent >= 0; {
		if class = r.classes[class.parent]; r.arcs[class.start+fork] == arc {
			return true
		}
	}
	return false
}

func (r *routeSearch) keep(class routeClass, shared []int32, fork, target int32) {
	class.start, r.arcs = len(r.arcs), append(r.arcs, shared...)
	for node := target; node != fork; node = r.graph.Tail(r.visits[node].arc) {
		r.arcs = append(r.arcs, r.visits[node].arc)
	}
	slices.Reverse(r.arcs[class.start+len(shared):])
	class.end = len(r.arcs)
	r.waiting.push(r.visits[target].cost, int32(len(r.classes)))
	r.classes = append(r.classes, class)
}
