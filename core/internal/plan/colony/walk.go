package colony

import (
	"antwave/core/internal/plan"
	"antwave/core/internal/problem/record"
)

// visit is what an ant remembers of a node during one walk.
type visit uint8

const (
	open    visit = iota
	onRoute       // the tabu list
	// deadEnd bars every node that the ant has backed out of. The paper bars only the last one,
	// which lets an ant swing between two dead ends for ever.
	deadEnd
)

// scratch is memory that a cycle works in, kept so that cycles allocate nothing.
type scratch struct {
	memory  []visit // a row of nodes for each ant
	at      []int32 // by ant
	alive   []int32
	allowed []option
	fresh   float64
	meter   *plan.Meter
}

func newScratch(c *Colony) scratch {
	degree := 0
	for node := range int32(c.graph.Nodes) {
		degree = max(degree, len(c.graph.Out(node)))
	}
	return scratch{allowed: make([]option, degree), fresh: c.freshRepulsion(), meter: plan.NewMeter(c.graph, c.options.Conversion)}
}

// launch puts an ant on its source with an empty memory, and returns that memory.
func (c *Colony) launch(ant int, set routes) []visit {
	if c.memory == nil { // left until now, so that a clone kept as a checkpoint stays small
		c.memory, c.at = make([]visit, len(c.ants)*c.graph.Nodes), make([]int32, len(c.ants))
		c.alive = make([]int32, 0, len(c.ants))
	}
	memory := c.memoryOf(ant)
	clear(memory)
	c.at[ant], set[ant] = c.ants[ant].Source, set[ant][:0]
	memory[c.at[ant]] = onRoute
	return memory
}

func (c *Colony) memoryOf(ant int) []visit {
	return c.memory[ant*c.graph.Nodes : (ant+1)*c.graph.Nodes]
}

// walkAll finds the probabilistic routes. In each step every living ant crosses one link, in a fixed
// order, and smells what those before it have laid.
func (c *Colony) walkAll(rec *record.Cycle) {
	c.alive = c.alive[:0]
	for ant := range c.ants {
		if c.launch(ant, c.walked); !c.blocked[ant] {
			c.alive = append(c.alive, int32(ant))
		}
	}
	for step := int32(0); len(c.alive) > 0; step++ {
		survivors := c.alive[:0]
		for _, ant := range c.alive {
			if c.step(int(ant), step, rec); c.at[ant] != c.ants[ant].Target {
				survivors = append(survivors, ant)
			}
		}
		c.alive = survivors
	}
}

// step moves one ant over one link: a drawn one, or back the way it came.
func (c *Colony) step(ant int, step int32, rec *record.Cycle) {
	memory, node := c.memoryOf(ant), c.at[ant]
	allowed, sum := c.weigh(ant, node, memory)
	if len(allowed) == 0 {
		if rec != nil {
			c.recordStep(rec, ant, step, decision{arc: c.walked[ant][len(c.walked[ant])-1] ^ 1})
		}
		c.trails.crossings[c.graph.Fibre(c.retreat(ant, c.walked, memory))]--
		return
	}
	noise := c.options.Noise > 0 && c.random.Float() < c.options.Noise
	draw := c.random.Float()
	pick := int(draw * float64(len(allowed)))
	if !noise {
		pick = drawn(allowed, sum, draw)
	}
	chosen := &allowed[pick]
	if rec != nil {
		c.recordStep(rec, ant, step, decision{allowed, sum, draw, noise, chosen.Arc})
	}
	c.advance(ant, c.walked, memory, chosen)
	c.trails.crossings[chosen.Fibre]++
}

// walkLikeliest finds the deterministic routes: each ant takes the most probable link at every node,
// and lays nothing.
func (c *Colony) walkLikeliest() {
	for ant := range c.ants {
		memory := c.launch(ant, c.likeliest)
		for !c.blocked[ant] && c.at[ant] != c.ants[ant].Target {
			if allowed, _ := c.weigh(ant, c.at[ant], memory); len(allowed) > 0 {
				c.advance(ant, c.likeliest, memory, &allowed[heaviest(allowed)])
			} else {
				c.retreat(ant, c.likeliest, memory)
			}
		}
	}
}

func (c *Colony) advance(ant int, set routes, memory []visit, by *option) {
	set[ant] = append(set[ant], by.Arc)
	c.at[ant], memory[by.To] = by.To, onRoute
}

// retreat backs an ant out of a dead end (Figure 4), and returns the arc that it takes off its route.
func (c *Colony) retreat(ant int, set routes, memory []visit) int32 {
	last := len(set[ant]) - 1
	arc := set[ant][last]
	memory[c.at[ant]] = deadEnd
	c.at[ant], set[ant] = c.graph.Tail(arc), set[ant][:last]
	return arc
}
