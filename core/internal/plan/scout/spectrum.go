package scout

import (
	"slices"

	"antwave/core/internal/graph"
)

const (
	nobody   = -1
	maxWidth = 512 // wavelengths in a spectrum
	ports    = 8   // ways out of a node that are told apart; the rest share their sets, which only costs time
)

// spectrum says which ant holds each slot: one wavelength on one fibre. It covers only the lowest
// few hundred wavelengths, which bounds its memory. A band is 64 of them, with a bit each in a set.
type spectrum struct {
	width  int32    // wavelengths covered
	bands  int      // enough for them
	holder []int32  // by band, fibre and wavelength
	free   []uint64 // by band and fibre
	onward []uint64 // by band, arc and port: where the holder goes on from the arc by that port
	port   []uint8  // by arc: its place among the ways out of its tail; never changed
}

// reset empties the spectrum, and sizes it for a graph.
func (s *spectrum) reset(g *graph.Graph, width int32) {
	s.width, s.bands = width, int(width+63)/64
	s.holder = filled(s.holder, s.bands*g.Fibres*64, nobody)
	s.free = filled(s.free, s.bands*g.Fibres, ^uint64(0))
	s.onward = filled(s.onward, s.bands*2*g.Links*ports, 0)
	s.port = make([]uint8, 2*g.Links)
	for node := range int32(g.Nodes) {
		for i, way := range g.Out(node) {
			s.port[way.Arc] = uint8(i % ports)
		}
	}
}

func (s *spectrum) clone() spectrum {
	return spectrum{s.width, s.bands, slices.Clone(s.holder), slices.Clone(s.free), slices.Clone(s.onward), s.port}
}

func (s *spectrum) size() int { return 4*len(s.holder) + 8*len(s.free) + 8*len(s.onward) }

// at returns the ant on a slot, or nobody.
func (s *spectrum) at(g *graph.Graph, fibre, wavelength int32) int32 {
	return s.holder[(int(wavelength>>6)*g.Fibres+int(fibre))<<6|int(wavelength&63)]
}

// assign gives a trail's slots, which are free, to an ant; or gives that ant's slots to nobody.
func (s *spectrum) assign(g *graph.Graph, trail []int32, wavelength, to int32) {
	band, bit := int(wavelength>>6), uint64(1)<<(wavelength&63)
	onward := s.onward[band*2*g.Links*ports:]
	for i, arc := range trail {
		at := band*g.Fibres + int(g.Fibre(arc))
		s.holder[at<<6|int(wavelength&63)] = to
		s.free[at] ^= bit
		if i == 0 {
			continue
		}
		onward[int(trail[i-1])*ports+int(s.port[arc])] ^= bit
		if !g.Paired() {
			onward[int(arc^1)*ports+int(s.port[trail[i-1]^1])] ^= bit
		}
	}
}

// band returns the set of a band's wavelengths that are covered.
func (s *spectrum) band(band int) uint64 { return ^uint64(0) >> max(0, 64*(band+1)-int(s.width)) }
