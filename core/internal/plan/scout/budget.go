package scout

import (
	"cmp"
	"slices"
)

const stepWalksPerAnt = 200 // walks, for each ant that a lower budget displaces

// lowerBudget lowers the budget below the best plan, by taking away the least used wavelengths.
func (c *Colony) lowerBudget() {
	use := make([]int, c.budget)
	for ant, wavelength := range c.displacement.wavelength {
		if wavelength != nobody {
			use[wavelength] += len(c.trails[ant])
		}
	}
	order := c.shuffledWavelengths()
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(use[b]-use[a], int(a-b)) })
	d := c.displacement
	d.step = min(max(1, (c.budget-int32(c.Proof().Value))/8), d.longestStep)
	c.budget -= d.step
	c.shuffle(order[:c.budget])
	c.renumber(order)
	c.work += int64(100 * len(order))
	d.walksLeft = stepWalksPerAnt * len(d.displaced)
}

// halveStep gives back half of a step that has proved too long, and keeps later steps as short.
func (c *Colony) halveStep() {
	d, order := c.displacement, c.shuffledWavelengths()
	for range d.step / 2 {
		order = slices.Insert(order, 0, c.budget)
		c.budget++
		d.step--
	}
	c.renumber(order)
	d.longestStep, d.walksLeft = d.step, stepWalksPerAnt*len(d.displaced)
}

// rotate gives other wavelengths their turn, when there are more than the spectrum covers.
func (c *Colony) rotate() {
	if c.budget > maxWidth {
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
	d, number := c.displacement, make([]int32, len(order))
	for now, was := range order {
		number[was] = int32(now)
	}
	d.spectrum.reset(c.graph, min(c.budget, maxWidth))
	for ant, was := range d.wavelength {
		if was == nobody {
			continue
		}
		if d.wavelength[ant] = number[was]; number[was] >= c.budget {
			d.wavelength[ant], d.displaced = nobody, append(d.displaced, int32(ant))
		} else if number[was] < d.spectrum.width {
			d.spectrum.assign(c.graph, c.trails[ant], number[was], int32(ant))
			c.work += int64(6 * len(c.trails[ant]))
		}
	}
	c.work += int64(5*len(c.ants) + 15*len(order) + len(d.spectrum.holder)/2)
}
