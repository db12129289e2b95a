package live

import (
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
)

const (
	faintest   = 0.003 // no trail falls below this, so any way out may still be tried
	detourFade = 0.25  // a trail starts this many times as strong for each hop that its way adds
	unwalked   = 0.5   // the trail that a cut link starts with, for when it is mended
	// mostLevels bounds the trails' memory. On a larger network a target's trails may push out another's.
	mostLevels = 1 << 22
)

// trails holds the pheromone. Each target has its own, on each way out of each node.
type trails struct {
	graph *graph.Graph
	even  bool // every way starts alike
	slots []trail
}

type trail struct {
	target int32
	levels []float32 // by arc
}

func newTrails(g *graph.Graph, even bool) trails {
	return trails{g, even, make([]trail, min(g.Nodes, mostLevels/(2*g.Links)))}
}

func (t *trails) clone() trails {
	clone := trails{t.graph, t.even, slices.Clone(t.slots)}
	for i, slot := range t.slots {
		clone.slots[i].levels = slices.Clone(slot.levels)
	}
	return clone
}

func (t *trails) slot(target int32) *trail { return &t.slots[uint32(target)%uint32(len(t.slots))] }

// to returns a target's trails, by arc. hops is each node's fewest to that target.
func (t *trails) to(target int32, hops []float64) []float32 {
	slot := t.slot(target)
	if slot.levels == nil || slot.target != target {
		slot.target, slot.levels = target, slices.Grow(slot.levels[:0], 2*t.graph.Links)[:2*t.graph.Links]
		t.start(slot.levels, hops)
	}
	return slot.levels
}

// start shares one unit of pheromone among each node's ways out, with most on the shortest.
func (t *trails) start(levels []float32, hops []float64) {
	for arc := range levels {
		levels[arc] = unwalked
	}
	for node := range int32(t.graph.Nodes) {
		if t.even || hops[node] > float64(t.graph.Nodes) {
			continue
		}
		share := func(hop graph.Hop) float64 { return portable.PowInt(detourFade, int(1+hops[hop.To]-hops[node])) }
		all := 0.0
		for _, hop := range t.graph.Out(node) {
			all += share(hop)
		}
		for _, hop := range t.graph.Out(node) {
			levels[hop.Arc] = float32(faintest + share(hop)/all)
		}
	}
}

// reinforce lets the trails at each node of a route evaporate, and lays pheromone on the way that was taken:
// all that evaporated if the rest of the route was a shortest one, and less if it was longer.
func (t *trails) reinforce(levels []float32, route []int32, hops []float64, keep float64) {
	for i, taken := range route {
		node := t.graph.Tail(taken)
		directness := hops[node] / float64(len(route)-i)
		for _, hop := range t.graph.Out(node) {
			towards := faintest
			if hop.Arc == taken {
				towards += float64(directness * directness)
			}
			levels[hop.Arc] = float32(float64(keep*float64(levels[hop.Arc])) + float64((1-keep)*towards))
		}
	}
}
