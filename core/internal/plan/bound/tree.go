package bound

import (
	"math"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/container"
)

const nodeBits = 1<<16 - 1 // of a key

// tree is the shortest paths from one node, by Dijkstra's algorithm.
type tree struct {
	graph    *graph.Graph
	distance []float64 // by node; exact where the lengths are whole
	arrival  []int32   // the arc into each node
	heap     container.Heap
	cost     int64 // the work of one compute
}

func newTree(g *graph.Graph) *tree {
	return &tree{
		graph: g, distance: make([]float64, g.Nodes), arrival: make([]int32, g.Nodes),
		cost: int64(30*g.Nodes + 12*g.Links),
	}
}

// compute finds the shortest paths for a length on each fibre.
//
// A key is a distance's bits, with the node in place of the last few. A node that this takes out of
// order is simply reached again, so the result is exact.
func (t *tree) compute(source int32, length []float64) {
	distance := t.distance
	for node := range distance {
		distance[node] = math.MaxFloat64
	}
	distance[source] = 0
	heap := t.heap[:0].Push(uint64(source))
	for len(heap) > 0 {
		key := heap[0]
		heap = heap.Pop()
		node := int32(key & nodeBits)
		here := distance[node]
		if math.Float64bits(here)|nodeBits < key {
			continue
		}
		for _, hop := range t.graph.Out(node) {
			if there := here + length[hop.Fibre]; there < distance[hop.To] {
				distance[hop.To], t.arrival[hop.To] = there, hop.Arc
				heap = heap.Push(math.Float64bits(there)&^nodeBits | uint64(hop.To))
			}
		}
	}
	t.heap = heap
}

// groups gives the same number, from 1, to nodes that are joined by links that weigh nothing either way.
func groups(g *graph.Graph, weights []int64) []int32 {
	return g.Parts(func(hop graph.Hop) bool { return weights[hop.Fibre] == 0 && weights[g.Fibre(hop.Arc^1)] == 0 })
}
