package plan

import (
	"math/bits"

	"antwave/core/internal/graph"
)

// Meter finds the NWR of a set of routes. It can be reset and used again without allocating.
type Meter struct {
	Loads []int32 // channels so far, by fibre

	graph   *graph.Graph
	taken   [][]uint64 // by fibre, a bit a wavelength; nil with conversion
	highest int32
}

// NewMeter returns an empty meter.
func NewMeter(g *graph.Graph, conversion bool) *Meter {
	m := &Meter{graph: g, Loads: make([]int32, g.Fibres)}
	if !conversion {
		m.taken = make([][]uint64, g.Fibres)
	}
	return m
}

// Reset empties the meter.
func (m *Meter) Reset() {
	clear(m.Loads)
	for _, words := range m.taken {
		clear(words)
	}
	m.highest = 0
}

// Add lays channels along a route. Without conversion each takes the lowest wavelength that is free
// all the way, which is called first fit, and Add returns the last one's.
func (m *Meter) Add(route []int32, channels int32) (wavelength int32) {
	for _, arc := range route {
		fibre := m.graph.Fibre(arc)
		m.Loads[fibre] += channels
		m.highest = max(m.highest, m.Loads[fibre])
	}
	if m.taken == nil || len(route) == 0 {
		return 0
	}
	return m.firstFit(route, channels, 0)
}

// firstFit takes so many of the lowest free wavelengths, and returns the last. It looks no lower than the given word.
func (m *Meter) firstFit(route []int32, channels int32, word int) (wavelength int32) {
	for ; channels > 0; word++ {
		free, chosen := ^uint64(0), uint64(0)
		for i := 0; i < len(route) && free != 0; i++ {
			if words := m.taken[m.graph.Fibre(route[i])]; word < len(words) {
				free &^= words[word]
			}
		}
		for ; free != 0 && channels > 0; channels-- {
			chosen |= free & -free
			free &= free - 1
		}
		if chosen != 0 {
			wavelength = m.take(route, word, chosen)
		}
	}
	return wavelength
}

// take marks some of one word's wavelengths along a route, and returns the highest.
func (m *Meter) take(route []int32, word int, set uint64) (wavelength int32) {
	for _, arc := range route {
		words := &m.taken[m.graph.Fibre(arc)]
		for len(*words) <= word {
			*words = append(*words, 0)
		}
		(*words)[word] |= set
	}
	wavelength = int32(64*word + bits.Len64(set))
	m.highest = max(m.highest, wavelength)
	return wavelength
}

// NWR is the highest wavelength in use.
func (m *Meter) NWR() int { return int(m.highest) }
