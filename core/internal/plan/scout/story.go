package scout

import (
	"fmt"
	"slices"

	"antwave/core/internal/problem/record"
	"antwave/core/internal/wording"
)

// reason is why an ant walks.
type reason int

const (
	noTrail reason = iota
	crowded
	wandering
	displaced
	packed
)

var reasons = [...]string{
	noTrail:   "This ant had no trail",
	crowded:   "A link on this ant's trail was over the budget",
	wandering: "This ant had room, but looked for a cheaper trail",
	displaced: "This ant had lost its wavelength",
	packed:    "The wavelengths were being filled afresh",
}

// story says what the followed ant did in this cycle.
func (c *Colony) story() string {
	r := c.recorder
	trail, story := c.trails[r.Follow], ""
	switch {
	case len(trail) == 0:
		return "Cuts have left this ant no route."
	case c.packing != nil && c.packing.wavelength[r.Follow] == 0:
		return "This ant is waiting for a wavelength, and keeps its trail off the crowded links meanwhile."
	case c.packing != nil:
		return fmt.Sprintf("This ant has a place on wavelength %d.", c.packing.wavelength[r.Follow])
	case !r.walked[r.Follow]:
		story = "This ant kept to its trail."
	case slices.Equal(trail, r.before):
		story = reasons[r.why] + ". It walked again, and its old route was still the cheapest."
	default:
		story = fmt.Sprintf("%s. It took the cheapest route in sight, of %s.", reasons[r.why], wording.Plural(len(trail), "link"))
	}
	if r.displaced > 0 {
		story += fmt.Sprintf(" It displaced %s.", wording.Plural(r.displaced, "other ant"))
	}
	switch {
	case c.displacement != nil && c.displacement.wavelength[r.Follow] == nobody:
		return story + " It has now been displaced, and must walk again."
	case c.displacement != nil:
		return story + fmt.Sprintf(" It holds wavelength %d.", c.displacement.wavelength[r.Follow]+1)
	case c.crowded(int32(r.Follow)):
		return story + fmt.Sprintf(" A link on it is now over the budget of %s.", wording.Plural(int(c.budget), "channel"))
	}
	return story
}

// noteChoices records what the followed ant saw at each node of its new trail, in hops at rest.
func (c *Colony) noteChoices(ant int32) {
	r, g, view := c.recorder, c.graph, c.view(c.ants[ant].Target)
	if r.Choices, r.displaced = nil, 0; r.why == packed {
		return // the wavelength chose the ant
	}
	passed, met := make([]bool, g.Nodes), []int32(nil)
	for step, arc := range c.trails[ant] {
		choice := record.Choice{Step: int32(step), Node: g.Tail(arc), Link: arc / 2, To: g.Head(arc)}
		passed[choice.Node] = true
		for _, way := range g.Out(choice.Node) {
			load, cost := c.crossing(ant, way.Fibre, met)
			option := record.Option{
				Link: way.Arc / 2, To: way.To, Load: load, Cost: float64(cost) / hopPrice,
				Others: float64(c.repellent[way.Fibre]-restLevel) / restLevel, Sight: float64(view[way.To]) / hopPrice,
			}
			if passed[way.To] {
				option.Barred = record.OnRoute
			}
			choice.Options = append(choice.Options, option)
		}
		if holder := c.holderBefore(ant, g.Fibre(arc)); holder != nobody && !slices.Contains(met, holder) {
			met = append(met, holder)
		}
		r.Choices, r.displaced = append(r.Choices, choice), len(met)
	}
}

// crossing returns the other channels on an ant's slot of a fibre, and what the ant pays there, given whom it has met.
func (c *Colony) crossing(ant, fibre int32, met []int32) (load int32, cost int64) {
	if c.recorder.why != displaced {
		return c.load[fibre], c.linkCost(fibre, c.mood().crowding)
	}
	cost = int64(c.sight.price[fibre])
	holder := c.holderBefore(ant, fibre)
	if holder == nobody {
		return 0, cost
	}
	if !slices.Contains(met, holder) {
		cost += int64(c.displacement.hold[holder])
	}
	return 1, cost
}

// holderBefore returns the ant that holds a fibre on the wavelength that a displaced ant has just chosen.
func (c *Colony) holderBefore(ant, fibre int32) int32 {
	if c.recorder.why != displaced {
		return nobody
	}
	return c.displacement.spectrum.at(c.graph, fibre, c.displacement.wavelength[ant])
}
