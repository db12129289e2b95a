package scout

import (
	"cmp"
	"slices"
)

const patiencePerAnt = 200 // walks, for each ant that a lower budget displaces

// narrow lowers the budget below the best plan, by taking away the least used wavelengths.
func (c *Colony) narrow() {
	use := make([]int, c.budget)
	for ant, wavelength := range c.jostle.wavelength {
		if wavelength != nobody {
			use[wavelength] += len(c.trails[ant])
		}
	}
	order := c.shuffledWavelengths()
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(use[b]-use[a], int(a-b)) })
	j := c.jostle
	j.step = min(max(1, (c.budget-int32(c.Proof().Value))/8), j.longestStep)
	c.budget -= j.step
	c.shuffle(order[:c.budget])
	c.renumber(order)
	c.work += int64(100 * len(order))
	j.patience = patiencePerAnt * len(j.displaced)
}

// relent gives back half of a step that has proved too long, and keeps later steps as short.
func (c *Colony) relent() {
	j, order := c.jostle, c.shuffledWavelengths()
	for range j.step / 2 {
		order = slices.Insert(order, 0, c.budget)
		c.budget++
		j.step--
	}
	c.renumber(order)
	j.longestStep, j.patience = j.step, patiencePerAnt*len(j.displaced)
}

// rotate gives other wavelengths their turn, when there are more than the spectrum covers.
func (c *Colony) rotate() {
	if c.budget > widest {
		c.renumber(c.shuffledWavelengths())
	}
}

func (c *Colony) shuffledWavelengths() []int32 {
	order := make([]int32, c.budget)
	for i := range order {
		order[i] = int32(i)
	}
	c.shuffle(order)
	return order
}

// renumber puts the wavelengths in a new order, and displaces the ants that are then beyond the budget.
func (c *Colony) renumber(order []int32) {
	j, number := c.jostle, make([]int32, len(order))
	for now, was := range order {
		number[was] = int32(now)
	}
	j.spectrum.reset(c.graph, min(c.budget, widest))
	for ant, was := range j.wavelength {
		if was == nobody {
			continue
		}
		if j.wavelength[ant] = number[was]; number[was] >= c.budget {
			j.wavelength[ant], j.displaced = nobody, append(j.displaced, int32(ant))
		} else if number[was] < j.spectrum.width {
			j.spectrum.hand(c.graph, c.trails[ant], number[was], int32(ant))
			c.work += int64(6 * len(c.trails[ant]))
		}
	}
	c.work += int64(5*len(c.ants) + 15*len(order) + len(j.spectrum.holder)/2)
}
