package bound

import (
	"cmp"
	"math"
	"slices"

	"antwave/core/internal/graph"
)

// nodeProof returns the proof from the node whose own links are the most crowded. It needs no shortest paths.
func nodeProof(g *graph.Graph, traffic *traffic) Proof {
	weights := make([]int64, g.Fibres)
	if len(traffic.pairs) == 0 {
		if g.Fibres > 0 {
			weights[g.Fibre(2*int32(max(0, slices.Index(g.Cut, false))))] = 1
		}
		return Proof{Weights: weights}
	}
	own := make([]int, g.Nodes)
	for _, p := range traffic.pairs {
		own[p.source] += int(p.channels)
		if !g.Paired() {
			own[p.target] += int(p.channels)
		}
	}
	centre := traffic.sources[0]
	for node := range int32(g.Nodes) {
		if own[node]*len(g.Out(centre)) > own[centre]*len(g.Out(node)) {
			centre = node
		}
	}
	for _, hop := range g.Out(centre) {
		weights[hop.Fibre] = 1
	}
	// Channels that cannot avoid the centre cross its links too.
	group, distance, passing := groups(g, weights), int64(own[centre]), int64(2)
	if g.Paired() {
		passing = 1
	}
	for _, p := range traffic.pairs {
		if p.source != centre && p.target != centre && group[p.source] != group[p.target] {
			distance += passing * int64(p.channels)
		}
	}
	return Proof{Value: roundUp(distance, int64(len(g.Out(centre)))), Weights: weights}
}

// cut is the fibres that lead out of the first few nodes in some order, or into them.
type cut struct {
	place    []int32 // of each node in the order
	inside   int32
	inward   bool
	channels int64
	fibres   int64
}

// beats prefers the cut that proves more, and then the one with fewer fibres.
func (c cut) beats(other cut) bool {
	return cmp.Or(
		cmp.Compare(roundUp(c.channels, c.fibres), roundUp(other.channels, other.fibres)),
		cmp.Compare(other.fibres, c.fibres)) > 0
}

// sweep returns the best cut among those that part nearer nodes from farther ones.
func sweep(g *graph.Graph, traffic *traffic, distance []float64) cut {
	order, place := make([]uint64, g.Nodes), make([]int32, g.Nodes)
	for node := range order {
		order[node] = math.Float64bits(distance[node])&^nodeBits | uint64(node)
	}
	slices.Sort(order)
	for i, key := range order {
		place[key&nodeBits] = int32(i)
	}
	// change[way][i] is how the channels that cross change as the node in place i comes inside.
	change := [2][]int64{make([]int64, g.Nodes), make([]int64, g.Nodes)}
	for _, p := range traffic.pairs {
		near, far, way := place[p.source], place[p.target], 0
		if near > far {
			if near, far = far, near; g.Paired() {
				way = 1
			}
		}
		change[way][near] += int64(p.channels)
		change[way][far] -= int64(p.channels)
	}
	var best cut
	var channels [2]int64
	var fibres, value int64
	for i, key := range order {
		node := int32(key & nodeBits)
		for _, hop := range g.Out(node) {
			fibres += int64(cmp.Compare(place[hop.To], place[node]))
		}
		for way := range channels {
			channels[way] += change[way][i]
			if channels[way] <= (value-1)*fibres {
				continue
			}
			if next := (cut{place, int32(i + 1), way == 1, channels[way], fibres}); next.beats(best) {
				best, value = next, int64(roundUp(next.channels, next.fibres))
			}
		}
	}
	return best
}

func (c cut) weights(g *graph.Graph) []int64 {
	weights := make([]int64, g.Fibres)
	for node := range int32(g.Nodes) {
		for _, hop := range g.Out(node) {
			from, to := c.place[node] < c.inside, c.place[hop.To] < c.inside
			if from != to && to == c.inward {
				weights[hop.Fibre] = 1
			}
		}
	}
	return weights
}
