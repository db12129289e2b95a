package scout

import (
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/container"
)

// A key of the heap is a cost and then a node.
const (
	nodeBits    = 13
	nodeMask    = 1<<nodeBits - 1
	maxLinkCost = 1 << 36 // so that a whole route's cost fits a key
)

// search is the scratch space of one ant's look for a route.
type search struct {
	visits []visit // by node
	stamp  uint64
	heap   container.Heap
}

type visit struct {
	stamp  uint64 // the rest holds only if this is the search's
	cost   int64
	arc    int32
	done   bool
	behind bool // in a search from both ends of an arc: it was reached from the tail
}

func newSearch(g *graph.Graph) search { return search{visits: make([]visit, g.Nodes)} }

// linkCost is what an ant pays to cross a fibre: its price, and more for each channel too many with the ant on it.
func (c *Colony) linkCost(fibre int32, crowding int64) int64 {
	excess := int64(max(0, c.load[fibre]+1-c.budget))
	return min(int64(c.sight.price[fibre])+int64(c.repellent[fibre])*excess*crowding>>6, maxLinkCost)
}

// cheapest appends the route with the least cost, which it finds by A*.
func (c *Colony) cheapest(ant int32, route []int32) []int32 {
	source, target, s := c.ants[ant].Source, c.ants[ant].Target, &c.search
	c.renewSharedView(target)
	view, visits, crowding := c.view(target), s.visits, c.mood().crowding
	s.stamp++
	visits[source] = visit{stamp: s.stamp}
	heap, steps := s.heap[:0].Push(uint64(source)), 0
	for node := source; node != target; node = int32(heap[0] & nodeMask) {
		if heap = heap.Pop(); visits[node].done {
			continue
		}
		visits[node].done = true
		here, ways := visits[node].cost, c.graph.Out(node)
		for _, way := range ways {
			v := &visits[way.To]
			if cost := here + c.linkCost(way.Fibre, crowding); v.stamp != s.stamp || !v.done && cost < v.cost {
				*v = visit{stamp: s.stamp, cost: cost, arc: way.Arc}
				heap = heap.Push(uint64(cost+int64(view[way.To]))<<nodeBits | uint64(way.To))
			}
		}
		steps += len(ways)
	}
	s.heap = heap
	for node := target; node != source; node = c.graph.Tail(visits[node].arc) {
		route = append(route, visits[node].arc)
	}
	slices.Reverse(route)
	c.work += int64(120 + 18*steps)
	c.negotiation.sharedView.searchWork += int64(18 * steps)
	return route
}
