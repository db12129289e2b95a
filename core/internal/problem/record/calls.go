package record

import "slices"

// MostCalls is how many of a cycle's calls are recorded. An ant's number is below it.
const MostCalls = 4096

// Calls is a cycle whose ants are new: one for each call, which lights its own strand as it walks.
type Calls struct {
	Cycle int
	Holds float64 // how long the cycle lasts, in mean holding times
	All   []Call  // by ant, in order of time
	// Switches change the light that the cycle starts with, in order.
	Switches []Switch
}

// Call is one ant's errand.
type Call struct {
	Source, Target int32
	Phase          float64 // how far through the cycle it sets off, from 0 to 1
	Step           int32   // at which it sets off, when ants move in step
	Blocked        bool    // it gives up where its moves end
}

// Switch turns a wavelength, counted from 1, on or off on an arc as an ant sets off. Ant is -1 before the first.
type Switch struct {
	Ant, Arc, Wavelength int32
	On                   bool
}

// AddCall adds an ant with its moves, in which an arc that it backs out by is stored as its complement.
func (c *Cycle) AddCall(call Call, moves []int32) {
	ant := int32(len(c.Calls.All))
	c.Calls.All, c.Colours = append(c.Calls.All, call), append(c.Colours, c.goal(call.Target))
	for i, arc := range moves {
		move := Move{Ant: ant, Step: call.Step + int32(i), Arc: arc}
		if arc < 0 {
			move.Arc, move.Gait = ^arc, Back
		}
		c.Add(move)
	}
	c.Steps = max(c.Steps, int(call.Step)+1)
}

func (c *Cycle) goal(node int32) int32 {
	if int(node) < len(c.Goals) {
		return c.Goals[node]
	}
	return 0
}

// GoalTrails records pheromone that belongs to goals, and not to ants. levels returns a goal's, from 0 to 1 by link,
// or nil if it has none. With one goal there is a single strand.
func (c *Cycle) GoalTrails(at Moment, goals []int32, links int, levels func(goal int32) []float32) {
	s := &c.Strands
	if s.Kind, s.Colours = Single, []int32{-1}; len(goals) > 1 {
		s.Kind, s.Colours = ByColour, slices.Compact(slices.Sorted(slices.Values(c.Goals)))
	}
	if len(s.Colours)*links > mostLevels {
		s.Colours = nil
	}
	s.Thread[at], s.Fog[at] = make([]float32, links*len(s.Colours)), make([]float32, links*len(s.Colours))
	s.Ants, s.Hops = float64(len(goals)), 0
	for _, goal := range goals[:min(len(goals), len(s.Thread[at]))] {
		strand, _ := slices.BinarySearch(s.Colours, c.goal(goal))
		for link, level := range levels(goal) {
			share := max(0, (level-faintest)/(1-faintest))
			s.Thread[at][link*len(s.Colours)+min(strand, len(s.Colours)-1)] += share
			s.Hops += float64(share)
		}
	}
}

// encode follows the rest of the record.
func (c *Calls) encode(w *words) {
	w.whole(int32(c.Cycle))
	w.list(len(c.All), func() {
		for _, call := range c.All {
			w.whole(call.Source, call.Step, flag(call.Blocked))
			w.real(float32(call.Phase))
		}
	})
	w.list(len(c.Switches), func() {
		for _, s := range c.Switches {
			w.whole(s.Ant, s.Arc, s.Wavelength, flag(s.On))
		}
	})
}
