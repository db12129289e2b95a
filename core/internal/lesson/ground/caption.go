package ground

import (
	"slices"

	"antwave/core/internal/wording"
)

// A trail is said to have formed when one ant in so many brings a crumb home in a cycle.
const busy = 25

// caption says what the colonies have done in a cycle, given what they had carried before it.
func (m *Model) caption(before tally, first bool) string {
	crumbs, laden := m.carried.sum()-before.sum(), slices.ContainsFunc(m.ants, func(a ant) bool { return a.laden })
	switch {
	case m.carried.sum() > 0 && !slices.ContainsFunc(m.terrain[:], Cell.food):
		return "The food has all gone. With no ant to renew it, the trail fades."
	case !m.scented:
		return "These ants lay no scent, so they find food, and their nest, only by chance."
	case first || crumbs == 0 && !laden:
		return "No ant has a map. They wander, and lay the scent of home as they go."
	case crumbs*busy < len(m.ants):
		return "An ant that finds food follows the scent of home, and lays the scent of food for others."
	}
	var used []string
	for colony := range m.nests {
		most, name := 0, ""
		for i, w := range m.ways {
			if food := m.carried[colony][i+1] - before[colony][i+1]; food > most {
				most, name = food, w.name
			}
		}
		if name != "" && !slices.Contains(used, name) {
			used = append(used, name)
		}
	}
	words := "Trails have formed, and bring " + wording.Plural(crumbs, "crumb") + " home in a cycle"
	switch {
	case len(used) == 0:
		return words + "."
	case len(m.nests) == 1:
		return "A trail has formed, and most of the food comes home by the " + used[0] + "."
	case len(used) == 1:
		return "The colonies crowd the " + used[0] + "."
	case len(used) == len(m.nests):
		return "Each colony has a gap of its own."
	}
	return "Two colonies share a gap."
}
