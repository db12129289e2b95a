package baseline

import "slices"

// improve is one iteration of the second stage. A fibre is full when its load is the highest.
//
// With several full fibres no single move can lower the NWR, so a move counts as an improvement when it
// leaves fewer full fibres and no fuller one. The iteration ends when none is left full.
func (n *Nagatsu) improve() (improved bool) {
	if len(n.loads) == 0 {
		return false
	}
	full, most := slices.Max(n.loads), 0
	for _, route := range n.routes {
		most = max(most, n.crossings(route, full))
	}
	// First attempt: the channels that cross the most full fibres try the path of least total load.
	if most > 0 && n.rerouteAll(full, most, n.load) {
		return true
	}
	// Second attempt: every channel on a full fibre tries a path that avoids them, and that would
	// fill as few others as it can.
	const filling = 1 << 40
	return n.rerouteAll(full, 1, func(fibre int32) int64 {
		switch n.loads[fibre] {
		case full:
			return barred
		case full - 1:
			return filling + n.load(fibre)
		}
		return n.load(fibre)
	})
}

// rerouteAll offers a new route to each channel that crosses at least so many full fibres.
func (n *Nagatsu) rerouteAll(full int32, atLeast int, price func(fibre int32) int64) (improved bool) {
	for channel, old := range n.routes {
		was := n.crossings(old, full)
		if was < atLeast {
			continue
		}
		n.put(channel, nil)
		route := n.finder.cheapest(n.ants[channel].Source, n.ants[channel].Target, n.options.SpareHops, price)
		if route != nil && n.crossings(route, full) == 0 && n.crossings(route, full-1) < was {
			improved = true
		} else {
			route = old
		}
		n.put(channel, route)
	}
	return improved
}

// crossings counts the fibres of a route that carry just that load.
func (n *Nagatsu) crossings(route []int32, load int32) (count int) {
	for _, arc := range route {
		if n.loads[n.graph.Fibre(arc)] == load {
			count++
		}
	}
	return count
}
