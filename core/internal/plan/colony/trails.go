package colony

import "slices"

// floor is the least that pheromone or occupancy can fall to. An unused level shrinks every cycle, and without a floor
// it would reach 0 and make Eq. 2 and 4 divide 0 by 0. It is far too faint to sway a choice.
const floor = 1e-150

// trails are the pheromone and occupancy on the fibres.
//
// While ants walk, the levels stand still and only crossings counts what they add (Eq. 7 and 10).
// An ant that backtracks takes 1 from a whole number, which restores the level to the last bit.
type trails struct {
	fibres    int
	pheromone []float64 // p, a row of fibres for each ant
	occupancy []float64 // u, by fibre
	coat      float64   // the share of the initial pheromone that is left
	crossings []int32   // ants whose routes cross the fibre so far in this cycle

	// Eq. 3 is total minus own, but that loses every digit for an ant that owns nearly all of a fibre.
	// So the largest holder's answer is summed apart.
	total, rest []float64
	holder      []int32
}

func newTrails(ants, fibres int, initial float64) trails {
	t := trails{
		fibres: fibres, coat: 1,
		pheromone: slices.Repeat([]float64{initial}, ants*fibres),
		occupancy: slices.Repeat([]float64{initial}, fibres),
		crossings: make([]int32, fibres),
		total:     make([]float64, fibres), rest: make([]float64, fibres), holder: make([]int32, fibres),
	}
	t.sum()
	return t
}

func (t *trails) clone() trails {
	return trails{
		t.fibres, slices.Clone(t.pheromone), slices.Clone(t.occupancy), t.coat, slices.Clone(t.crossings),
		slices.Clone(t.total), slices.Clone(t.rest), slices.Clone(t.holder),
	}
}

// own is an ant's pheromone on each fibre.
func (t *trails) own(ant int) []float64 { return t.pheromone[ant*t.fibres : (ant+1)*t.fibres] }

// sum prepares othersPheromone.
func (t *trails) sum() {
	largest := t.total
	clear(largest)
	clear(t.rest)
	for ant := 0; ant*t.fibres < len(t.pheromone); ant++ {
		for fibre, level := range t.own(ant) {
			if level > largest[fibre] {
				level, largest[fibre], t.holder[fibre] = largest[fibre], level, int32(ant)
			}
			t.rest[fibre] += level
		}
	}
	for fibre, rest := range t.rest {
		t.total[fibre] = largest[fibre] + rest
	}
}

func evaporate(levels []float64, rho float64) {
	for i, level := range levels {
		if level = float64(rho * level); level < floor {
			level = floor
		}
		levels[i] = level
	}
}

// length is a route's L in Eq. 9.
func (c *Colony) length(route []int32) (length float64) {
	if c.options.DepositByHops {
		return float64(len(route))
	}
	for _, arc := range route {
		length += c.graph.Km[arc/2]
	}
	return length
}

// deposit lays an ant's pheromone on the route that it has just walked.
func (c *Colony) deposit(ant int, amount float64) {
	own := c.trails.own(ant)
	for _, arc := range c.walked[ant] {
		own[c.graph.Fibre(arc)] += amount
	}
}
