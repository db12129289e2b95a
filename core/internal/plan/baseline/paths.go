package baseline

import (
	"math"
	"slices"

	"antwave/core/internal/graph"
)

// finder searches for the cheapest route within a hop limit.
//
// It is Bellman and Ford's method, a layer for each hop. A node enters a layer only when that
// lowers its cost, so among equal costs the fewest hops win and no route has a loop.
type finder struct {
	graph  *graph.Graph
	hopsTo [][]int16
	cost   []int64 // the least so far, by node
	newest []int32 // by node, its last label
	labels []label
}

// label is a way to reach a node: an arc, after the way in another label.
type label struct {
	cost              int64
	node, arc, before int32
}

// barred is the price of a fibre that a route may not use.
const barred = -1

func newFinder(g *graph.Graph) *finder {
	return &finder{graph: g, hopsTo: g.HopTable()}
}

// fork returns a finder that shares only what never changes.
func (f *finder) fork() *finder { return &finder{graph: f.graph, hopsTo: f.hopsTo} }

// cheapest returns the route of least price that is at most spare hops longer than the shortest, or nil.
func (f *finder) cheapest(source, target int32, spare int, price func(fibre int32) int64) []int32 {
	if f.cost == nil {
		f.cost, f.newest = slices.Repeat([]int64{math.MaxInt64}, f.graph.Nodes), make([]int32, f.graph.Nodes)
	}
	hops := f.hopsTo[target]
	f.labels, f.cost[source] = append(f.labels[:0], label{node: source}), 0
	first := int32(0)
	for left := int(hops[source]) + spare - 1; left >= 0 && int(first) < len(f.labels); left-- {
		layer := int32(len(f.labels))
		for ; first < layer; first++ {
			from := f.labels[first]
			for _, hop := range f.graph.Out(from.node) {
				if int(hops[hop.To]) > left {
					continue
				}
				if p := price(hop.Fibre); p != barred && from.cost+p < min(f.cost[hop.To], f.cost[target]) {
					f.reach(label{from.cost + p, hop.To, hop.Arc, first}, layer)
				}
			}
		}
	}
	var route []int32
	if f.cost[target] != math.MaxInt64 {
		for at := f.newest[target]; at != 0; at = f.labels[at].before {
			route = append(route, f.labels[at].arc)
		}
		slices.Reverse(route)
	}
	for _, l := range f.labels {
		f.cost[l.node], f.newest[l.node] = math.MaxInt64, 0
	}
	return route
}

// reach adds a label to the layer that starts at that index, in place of any that its node has there.
func (f *finder) reach(l label, layer int32) {
	f.cost[l.node] = l.cost
	if at := f.newest[l.node]; at >= layer {
		f.labels[at] = l
		return
	}
	f.newest[l.node] = int32(len(f.labels))
	f.labels = append(f.labels, l)
}
