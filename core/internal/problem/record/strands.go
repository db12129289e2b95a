package record

import (
	"slices"

	"antwave/core/internal/portable"
)

const (
	mostApart  = 400    // ants that get a strand each
	mostLevels = 32_000 // strands × links
	// faintest is the share of an ant's strongest level below which its pheromone is not drawn.
	faintest = 0.15
)

// Kind says what one strand stands for.
type Kind int32

// The kinds.
const (
	ByAnt    Kind = iota // one ant's pheromone
	ByColour             // that of all the ants with one colour
	Single               // all of it, or all of the followed ant's
)

// Strands is the pheromone as the stage draws it. An ant adds at most 1 to a link, where its pheromone is strongest.
// That counts as thread where the ant keeps to one route, and as fog where it might go anywhere.
type Strands struct {
	Kind    Kind
	Colours []int32 // by strand, in rising order; -1 for no goal
	// Thread and Fog hold, at each moment, a row of strands for each link.
	Thread, Fog [2][]float32
	// Ants and Hops add up the ants in the strands, and the links of their shortest routes.
	Ants, Hops float64
	// Firmness adds up how far each ant keeps to one route as the cycle starts, from 0 to 1.
	Firmness float64
	// Coat is the share of the initial pheromone that is left as the cycle starts.
	Coat float64

	of []int32 // by ant: its strand, or -1
}

// strands decides which ants share a strand, the first time that it is asked.
func (c *Cycle) strands(links int, shared bool) *Strands {
	s, ants := &c.Strands, len(c.Colours)
	if s.of != nil {
		return s
	}
	s.of, s.Kind, s.Colours = make([]int32, ants), Single, []int32{-1}
	colours := slices.Compact(slices.Sorted(slices.Values(c.Colours)))
	switch {
	case shared:
	case c.Follow >= 0:
		s.of = slices.Repeat([]int32{-1}, ants)
		s.of[c.Follow] = 0
	case ants <= mostApart && ants*links <= mostLevels:
		order := make([]int32, ants)
		for ant := range order {
			order[ant] = int32(ant)
		}
		slices.SortStableFunc(order, func(a, b int32) int { return int(c.Colours[a] - c.Colours[b]) })
		s.Kind, s.Colours = ByAnt, make([]int32, ants)
		for strand, ant := range order {
			s.of[ant], s.Colours[strand] = int32(strand), c.Colours[ant]
		}
	case len(colours)*links <= mostLevels:
		s.Kind, s.Colours = ByColour, colours
		for ant, colour := range c.Colours {
			strand, _ := slices.BinarySearch(colours, colour)
			s.of[ant] = int32(strand)
		}
	}
	for at := range s.Thread {
		s.Thread[at], s.Fog[at] = make([]float32, links*len(s.Colours)), make([]float32, links*len(s.Colours))
	}
	return s
}

// Pheromone records one ant's own levels, by link. Its shortest route has so many hops.
func (c *Cycle) Pheromone(at Moment, ant int, levels []float64, hops int) {
	if s := c.strands(len(levels), false); s.of[ant] >= 0 {
		s.add(at, int(s.of[ant]), levels, hops)
	}
}

// SharedPheromone records levels that all ants share. A good route has so many hops.
func (c *Cycle) SharedPheromone(at Moment, levels []float64, hops int) {
	c.strands(len(levels), true).add(at, 0, levels, hops)
}

// Trail records the one route that an ant keeps to, among so many links.
func (c *Cycle) Trail(at Moment, ant int, route []int32, links int) {
	s := c.strands(links, false)
	if strand := int(s.of[ant]); strand >= 0 {
		for _, arc := range route {
			s.Thread[at][int(arc/2)*len(s.Colours)+strand]++
		}
		s.count(at, len(route), 1)
	}
}

func (s *Strands) add(at Moment, strand int, levels []float64, hops int) {
	strongest := slices.Max(levels)
	if !(strongest > 0) {
		s.count(at, hops, 0)
		return
	}
	firm := firmness(levels, hops)
	for link, level := range levels {
		if share := (level/strongest - faintest) / (1 - faintest); share > 0 {
			thread := float64(share * firm * min(1, 2*share))
			s.Thread[at][link*len(s.Colours)+strand] += float32(thread)
			s.Fog[at][link*len(s.Colours)+strand] += float32(share - thread)
		}
	}
	s.count(at, hops, firm)
}

func (s *Strands) count(at Moment, hops int, firm float64) {
	if at == End {
		s.Ants, s.Hops = s.Ants+1, s.Hops+float64(hops)
	} else {
		s.Firmness += firm
	}
}

// firmness is 0 for levels that are the same on every link, and 1 for those that lie on about one route.
// One over the sum of squared shares is the number of links that they are in effect spread over.
func firmness(levels []float64, hops int) float64 {
	if len(levels) == 1 {
		return 1
	}
	strongest, sum, squares := slices.Max(levels), 0.0, 0.0
	for _, level := range levels {
		level /= strongest // so that faint levels do not vanish when squared
		sum, squares = sum+level, squares+float64(level*level)
	}
	links := float64(len(levels))
	route := min(float64(1.25*float64(hops))+0.5, links/1.5)
	return max(0, min(1, portable.Log(links*squares/(sum*sum))/portable.Log(links/route)))
}
