package scout

import "slices"

// bestSeat returns the most valuable seat that crosses a hole and otherwise uses only empty fibres, or nil.
func (c *Colony) bestSeat(hole int32, thrift int64) *seat {
	p, arc := c.packing, c.arcOf(hole)
	starts := c.reach(arc)
	visits, stamp := c.search.visits, c.search.stamp
	fee, loudness, noise := p.values.hopPrice*seatFee>>8, p.values.hopPrice*seatNoise>>8, c.random.Uint64()
	var best offer
	var bestStart int32
	var bestWorth, bestKey int64
	looked := 0
	for i := 0; i < len(starts) && (looked < enoughOffers || bestKey == 0); i++ {
		other := i + c.random.Below(len(starts)-i)
		start := starts[other]
		starts[other] = starts[i]
		before := visits[start].cost + int64(p.values.price[hole])
		for _, o := range p.values.from[start] {
			end := &visits[o.to]
			if end.stamp != stamp || end.behind {
				continue
			}
			worth := int64(o.value) - thrift*(before+end.cost)>>8
			if worth <= 0 {
				continue
			}
			worth, noise = max(worth-fee, worth>>3), nextNoise(noise)
			if key := worth + int64(noise>>56)*loudness>>8; key > bestKey && p.wavelength[o.ant] == 0 {
				best, bestStart, bestWorth, bestKey = o, start, worth, key
			}
		}
		looked += len(p.values.from[start]) + 4
	}
	if c.work += int64(2 * looked); bestKey == 0 {
		return nil
	}
	route := c.routeAcross(arc, bestStart, best.to)
	if bestStart != c.ants[best.ant].Source {
		turnRound(route)
	}
	return &seat{best.ant, bestWorth, route}
}

// reach runs Dijkstra's algorithm over the empty fibres from both ends of an arc at once: back from its tail,
// and on from its head. A node falls to the nearer end, so no route across the arc has a loop.
// It returns the nodes that are behind the arc.
func (c *Colony) reach(arc int32) []int32 {
	g, s, seats, price := c.graph, &c.search, c.packing.open.seats, c.packing.values.price
	s.stamp++
	visits, stamp, tail, head := s.visits, s.stamp, g.Tail(arc), g.Head(arc)
	visits[tail], visits[head] = visit{stamp: stamp, behind: true}, visit{stamp: stamp}
	heap, starts, steps := s.heap[:0].Push(uint64(tail)).Push(uint64(head)), c.seating.starts[:0], 0
	for len(heap) > 0 {
		node, here := int32(heap[0]&nodeMask), int64(heap[0]>>nodeBits)
		if heap = heap.Pop(); here > visits[node].cost {
			continue
		}
		behind, turn := visits[node].behind, int32(0)
		if steps++; behind {
			starts, turn = append(starts, node), 1
		}
		for _, way := range g.Out(node) {
			fibre := g.Fibre(way.Arc ^ turn)
			if seats[fibre] != nil {
				continue
			}
			if there, v := here+int64(price[fibre]), &visits[way.To]; v.stamp != stamp || there < v.cost {
				*v = visit{stamp: stamp, cost: there, arc: way.Arc, behind: behind}
				heap = heap.Push(uint64(there)<<nodeBits | uint64(way.To))
			}
		}
	}
	s.heap, c.seating.starts = heap, starts
	c.work += int64(60 + 45*steps)
	return starts
}

// routeAcross returns the route that reach found from a node behind an arc to one ahead of it.
func (c *Colony) routeAcross(arc, start, end int32) []int32 {
	g, visits, route := c.graph, c.search.visits, make([]int32, 0, 8)
	for node := start; node != g.Tail(arc); node = g.Tail(visits[node].arc) {
		route = append(route, visits[node].arc^1)
	}
	route = append(route, arc)
	ahead := len(route)
	for node := end; node != g.Head(arc); node = g.Tail(visits[node].arc) {
		route = append(route, visits[node].arc)
	}
	slices.Reverse(route[ahead:])
	c.work += int64(60 + 5*len(route))
	return route
}

// turnRound makes a route run the other way.
func turnRound(route []int32) {
	slices.Reverse(route)
	for i := range route {
		route[i] ^= 1
	}
}
