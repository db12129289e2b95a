package colony

import (
	"math"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
)

// option is a link that an ant may take: a member of the paper's set A.
type option struct {
	graph.Hop
	own, others float64
	weight      float64 // in proportion to γ
}

// repelledByPheromone tells Eq. 4 from Eq. 12.
func (c *Colony) repelledByPheromone() bool {
	return c.options.Variant != GUO && !c.options.RepelByLoad
}

// weigh lists the links that an ant may take from a node, and sums their weights.
//
// Eq. 5 makes γ proportional to α/β^ε. The sums that turn own into α (Eq. 2) and others into β
// (Eq. 4, 12) are the same for every link, so they cancel, and any common scale will do. Scaling by
// the faintest repulsion keeps every power at or below 1, so nothing overflows.
//
// This is where a run spends its time. The usual loops call nothing, because calls are dear in WebAssembly.
func (c *Colony) weigh(ant int, node int32, memory []visit) (allowed []option, sum float64) {
	t, own := &c.trails, c.trails.own(ant)
	byPheromone, faintest, count := c.repelledByPheromone(), math.MaxFloat64, 0
	allowed = c.allowed
	for _, hop := range c.graph.Out(node) {
		if memory[hop.To] != open {
			continue
		}
		others := t.occupancy[hop.Fibre]
		if byPheromone {
			others = t.othersPheromone(ant, hop.Fibre, own[hop.Fibre])
		}
		// The ant's own fresh pheromone is not among this: it lies on its route, which is barred.
		if others += float64(c.fresh * float64(t.crossings[hop.Fibre])); others < floor {
			others = floor
		}
		if others < faintest {
			faintest = others
		}
		o := &allowed[count]
		o.Hop, o.own, o.others = hop, own[hop.Fibre], others
		count++
	}
	allowed = allowed[:count]
	if power := int(c.options.Epsilon); float64(power) == c.options.Epsilon && !c.options.Sight {
		for i := range allowed {
			o := &allowed[i]
			o.weight = float64(o.own * portable.PowInt(faintest/o.others, power))
			sum += o.weight
		}
		return allowed, sum
	}
	for i := range allowed {
		o := &allowed[i]
		o.weight = float64(o.own * portable.Pow(faintest/o.others, c.options.Epsilon) * c.sight(ant, node, o.To))
		sum += o.weight
	}
	return allowed, sum
}

// freshRepulsion is what each ant that has crossed a fibre in this cycle adds to its repulsion.
func (c *Colony) freshRepulsion() float64 {
	switch {
	case c.options.RepelByLoad:
		return 0
	case c.options.Variant == LU:
		return c.options.Q // Eq. 7
	case c.options.Variant == GUO:
		return 1 // Eq. 10
	}
	return 0
}

// sight is a factor of 1/8 for each hop that a link adds to the ant's shortest remaining way.
func (c *Colony) sight(ant int, from, to int32) float64 {
	if !c.options.Sight {
		return 1
	}
	hops := c.hops[c.ants[ant].Target]
	return [...]float64{1, 1.0 / 8, 1.0 / 64}[1+hops[to]-hops[from]]
}

// drawn lays the weights end to end, and picks the option that the draw falls on.
func drawn(allowed []option, sum, draw float64) int {
	point, reached, last := float64(draw*sum), 0.0, 0
	for i := range allowed {
		if allowed[i].weight > 0 {
			if reached, last = reached+allowed[i].weight, i; point < reached {
				break
			}
		}
	}
	return last
}

// heaviest picks the most probable option, and the first of equals.
func heaviest(allowed []option) int {
	best := 0
	for i := range allowed {
		if allowed[i].weight > allowed[best].weight {
			best = i
		}
	}
	return best
}
