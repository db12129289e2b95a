package scout

import (
	"math"
	"slices"

	"antwave/core/internal/portable"
)

// While the colony packs, a fibre's price is floorPrice plus its weight, and the largest weight is topPrice.
// A weight follows exp(memory + sharpness × the pool's load), as in the lower bound's flow.
const topPrice = 1 << 14

const (
	floorPrice = topPrice / 100
	dearPrice  = topPrice / 10 // a fibre that costs this much should not be left empty

	peakSharpness = 15   // in units of 1 / the peak load
	mostSharpness = 0.08 // for one channel, however low the peak
	gentlePasses  = 6    // over which the sharpness rises at first
	memoryGain    = 0.3  // the part of each pass's exponent that the memory keeps
	memoryKept    = 0.9  // each pass
	leastMemory   = -4.0
)

// pool is the ants that have no wavelength yet. Their trails are spread as if they had conversion,
// which shows on which fibres the rest of the plan will be short of room.
type pool struct {
	ants      int
	byTarget  [][]int32 // it may still list ants that have left; a list is never changed, only replaced
	load      []int32   // by fibre
	memory    []float64 // by fibre: how crowded it has been, as a logarithm
	weight    []float64 // by fibre
	sharpness float64

	passes   int     // begun so far
	targets  []int32 // still to do in this pass; never changed
	passWork int64   // of this pass, or the last
}

func (c *Colony) newPool() pool {
	g := c.graph
	p := pool{
		byTarget: make([][]int32, g.Nodes), load: slices.Clone(c.load),
		memory: make([]float64, g.Fibres), weight: make([]float64, g.Fibres),
	}
	for ant, trail := range c.trails {
		if target := c.ants[ant].Target; len(trail) > 0 {
			p.byTarget[target], p.ants = append(p.byTarget[target], int32(ant)), p.ants+1
		}
	}
	for _, ants := range p.byTarget {
		c.shuffle(ants)
	}
	return p
}

func (p pool) clone() pool {
	p.byTarget, p.load = slices.Clone(p.byTarget), slices.Clone(p.load)
	p.memory, p.weight = slices.Clone(p.memory), slices.Clone(p.weight)
	return p
}

// remember starts a pass: fibres that are crowded now stay dear for longer.
func (p *pool) remember() {
	peak, top := float64(slices.Max(p.load)), math.Inf(-1)
	p.passes, p.passWork = p.passes+1, 0
	p.sharpness = min(1, float64(p.passes)/gentlePasses) * min(mostSharpness, peakSharpness/peak)
	for fibre, load := range p.load {
		p.memory[fibre] = float64(p.memory[fibre]*memoryKept) + float64(memoryGain*p.sharpness*(float64(load)-peak))
		top = max(top, p.memory[fibre])
	}
	for fibre, memory := range p.memory {
		p.memory[fibre] = max(memory-top, leastMemory)
	}
}

// weigh works out the weights afresh.
func (p *pool) weigh() {
	top := math.Inf(-1)
	for fibre, load := range p.load {
		p.weight[fibre] = p.memory[fibre] + float64(p.sharpness*float64(load))
		top = max(top, p.weight[fibre])
	}
	for fibre, exponent := range p.weight {
		p.weight[fibre] = topPrice * portable.Exp(exponent-top)
	}
}

// prices rounds the weights. Within a pass one can rise above the top.
func (p *pool) prices() []int32 {
	prices := make([]int32, len(p.weight))
	for fibre, weight := range p.weight {
		prices[fibre] = floorPrice + int32(min(weight, 8*topPrice))
	}
	return prices
}

// spread goes on with a pass, in which every ant of the pool is offered a cheaper trail.
// It reports whether the pass ended within the cycle's work.
func (c *Colony) spread() bool {
	p, start := &c.packing.pool, c.work
	if len(p.targets) == 0 {
		p.remember()
		p.weigh()
		p.targets = slices.Clone(c.sight.targets)
		c.shuffle(p.targets)
		c.work += int64(30 * len(p.load))
	}
	for going := true; going; going = len(p.targets) > 0 && c.work < maxWork {
		c.spreadTo(p.targets[0])
		p.targets = p.targets[1:]
	}
	p.passWork += c.work - start
	return len(p.targets) == 0
}

// spreadTo offers the ants with one destination the routes that are cheapest as the first of them sets out.
func (c *Colony) spreadTo(target int32) {
	g, p := c.graph, &c.packing.pool
	p.byTarget[target] = slices.DeleteFunc(slices.Clone(p.byTarget[target]), func(ant int32) bool { return c.packing.wavelength[ant] != 0 })
	if len(p.byTarget[target]) == 0 {
		return
	}
	onward, rise := c.treeTo(target, p.prices()), portable.Exp(p.sharpness)
	var route []int32
	for _, ant := range p.byTarget[target] {
		route = route[:0]
		for node := c.ants[ant].Source; node != target; node = g.Head(onward[node]) {
			route = append(route, onward[node])
		}
		if c.work += int64(40 + 10*len(route)); slices.Equal(route, c.trails[ant]) {
			continue
		}
		c.addToPool(c.trails[ant], -1, 1/rise)
		if c.weighRoute(route) < c.weighRoute(c.trails[ant]) {
			c.moveTo(ant, route)
		}
		c.addToPool(c.trails[ant], 1, rise)
	}
}

// treeTo returns each node's first arc on a cheapest route to a destination.
func (c *Colony) treeTo(target int32, price []int32) []int32 {
	g, view := c.graph, c.distancesTo(target, price)
	onward := make([]int32, g.Nodes)
	for node := range int32(g.Nodes) {
		for _, way := range g.Out(node) {
			if view[node]-view[way.To] == price[way.Fibre] {
				onward[node] = way.Arc
			}
		}
	}
	c.work += int64(2*g.Fibres + 8*g.Nodes)
	return onward
}

// addToPool changes the pool's load along a trail, and multiplies the weights to match.
func (c *Colony) addToPool(trail []int32, channels int32, factor float64) {
	p := &c.packing.pool
	for _, arc := range trail {
		fibre := c.graph.Fibre(arc)
		p.load[fibre], p.weight[fibre] = p.load[fibre]+channels, float64(p.weight[fibre]*factor)
	}
}

func (c *Colony) weighRoute(route []int32) (sum float64) {
	for _, arc := range route {
		sum += floorPrice + c.packing.pool.weight[c.graph.Fibre(arc)]
	}
	return sum
}

// leavePool takes an ant out of the pool, on to the route that it has on its wavelength.
func (c *Colony) leavePool(ant int32, route []int32) {
	c.packing.pool.ants--
	c.addToPool(c.trails[ant], -1, 1)
	c.moveTo(ant, route)
}

// moveTo gives an ant a copy of a route as its trail.
func (c *Colony) moveTo(ant int32, route []int32) {
	c.lift(ant)
	c.trails[ant] = append(c.trails[ant][:0], route...)
	if c.recorder != nil {
		c.noteWalk(ant, packed)
	}
	c.lay(ant)
}
