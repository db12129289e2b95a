package scout

import "slices"

// lift takes an ant's trail off the loads.
func (c *Colony) lift(ant int32) {
	for _, arc := range c.trails[ant] {
		c.load[c.graph.Fibre(arc)]--
	}
}

// lay adds an ant's trail to the loads.
func (c *Colony) lay(ant int32) {
	for _, arc := range c.trails[ant] {
		c.load[c.graph.Fibre(arc)]++
	}
}

// peak is the load on the busiest fibre.
func (c *Colony) peak() int32 {
	if len(c.load) == 0 {
		return 0
	}
	return slices.Max(c.load)
}

// hops is the length of all the trails together.
func (c *Colony) hops() int {
	total := 0
	for _, load := range c.load {
		total += int(load)
	}
	return total
}

// shuffle puts a list in random order.
func (c *Colony) shuffle(list []int32) {
	for i := range list {
		other := c.random.Below(i + 1)
		list[i], list[other] = list[other], list[i]
	}
}

// nextWaiting takes an ant off the waiting list: the last, or one at random.
func (c *Colony) nextWaiting(inOrder bool) int32 {
	last := len(c.waiting) - 1
	pick := last
	if !inOrder {
		pick = c.random.Below(last + 1)
	}
	ant := c.waiting[pick]
	c.waiting[pick], c.waiting = c.waiting[last], c.waiting[:last]
	return ant
}

// copyLists copies into one block. An empty list becomes nil.
func copyLists(lists [][]int32) [][]int32 {
	total := 0
	for _, list := range lists {
		total += len(list)
	}
	copies, block := make([][]int32, len(lists)), make([]int32, total)
	for i, list := range lists {
		if n := copy(block, list); n > 0 {
			copies[i], block = block[:n:n], block[n:]
		}
	}
	return copies
}

// filled returns so many copies of a value, in the old slice if that is large enough.
func filled[T any](old []T, count int, value T) []T {
	all := slices.Grow(old[:0], count)[:count]
	for i := range all {
		all[i] = value
	}
	return all
}
