package live

import (
	"math/bits"
	"slices"

	"antwave/core/internal/graph"
)

// spectrum is which wavelengths are free on each fibre: all that a router sees of the present.
// A set of wavelengths is a row of 64-bit words, with wavelength 0 in the lowest bit.
type spectrum struct {
	graph       *graph.Graph
	wavelengths int
	conversion  bool
	words       int      // in a set
	free        []uint64 // a set for each fibre
	used        []int32  // by fibre
	// lit counts, for each node and wavelength, the node's fibres on which the wavelength is in use.
	// Only bestFit reads it, and it is nil where that is not wanted.
	lit []uint16
}

func newSpectrum(g *graph.Graph, wavelengths int, conversion, bestFit bool) spectrum {
	s := spectrum{graph: g, wavelengths: wavelengths, conversion: conversion, words: wordsFor(wavelengths), used: make([]int32, g.Fibres)}
	s.free = make([]uint64, g.Fibres*s.words)
	for i := range s.free {
		s.free[i] = ^uint64(0) >> max(0, 64*(i%s.words+1)-wavelengths)
	}
	if bestFit && !conversion {
		s.lit = make([]uint16, g.Nodes*wavelengths)
	}
	return s
}

func wordsFor(wavelengths int) int { return (wavelengths + 63) / 64 }

func (s *spectrum) clone() spectrum {
	clone := *s
	clone.free, clone.used, clone.lit = slices.Clone(s.free), slices.Clone(s.used), slices.Clone(s.lit)
	return clone
}

// span is the number of words that a router must look at.
func (s *spectrum) span() int {
	if s.conversion {
		return 1
	}
	return s.words
}

// spare counts a fibre's free wavelengths.
func (s *spectrum) spare(fibre int32) int { return s.wavelengths - int(s.used[fibre]) }

// open is one word of the wavelengths on which a call can cross a fibre.
// With conversion any free one will do, and wavelength 0 stands for them all.
func (s *spectrum) open(fibre int32, word int) uint64 {
	switch {
	case !s.conversion:
		return s.free[int(fibre)*s.words+word]
	case s.spare(fibre) > 0:
		return 1
	}
	return 0
}

// firstFit returns the lowest wavelength that is open along a route, or none.
func (s *spectrum) firstFit(route []int32) int {
	for word := range s.span() {
		open := ^uint64(0)
		for _, arc := range route {
			open &= s.open(s.graph.Fibre(arc), word)
		}
		if open != 0 {
			return 64*word + bits.TrailingZeros64(open)
		}
	}
	return none
}

// freeAlong counts the wavelengths that are free all along a route. With conversion it counts those of its fullest fibre.
func (s *spectrum) freeAlong(route []int32) (free int) {
	fewest := s.wavelengths
	for word := range s.span() {
		open := ^uint64(0)
		for _, arc := range route {
			open, fewest = open&s.open(s.graph.Fibre(arc), word), min(fewest, s.spare(s.graph.Fibre(arc)))
		}
		free += bits.OnesCount64(open)
	}
	if s.conversion {
		return fewest
	}
	return free
}

// mostFits is how many of a route's lowest wavelengths bestFit compares.
const mostFits = 16

// bestFit picks, from one word of a route's open wavelengths, the one that is in use on most of the fibres
// that meet the route. Other calls could make least use of it there. dark is the number of those on which
// it is free, for each node of the route.
func (s *spectrum) bestFit(route []int32, word int, open uint64) (wavelength int, dark float64) {
	if s.conversion {
		return 0, 0
	}
	var candidates [mostFits]int
	var lit [mostFits]int32
	count := 0
	for ; open != 0 && count < mostFits; open &= open - 1 {
		candidates[count], count = 64*word+bits.TrailingZeros64(open), count+1
	}
	beside := -2 * len(route)
	for i := range len(route) + 1 {
		node := s.graph.Tail(route[0])
		if i > 0 {
			node = s.graph.Head(route[i-1])
		}
		beside += len(s.graph.Out(node))
		at := s.lit[int(node)*s.wavelengths:]
		for j, candidate := range candidates[:count] {
			lit[j] += int32(at[candidate])
		}
	}
	most := slices.Max(lit[:count])
	dark = float64(beside) - float64(most)/float64(s.graph.Fibres/s.graph.Links)
	return candidates[slices.Index(lit[:], most)], max(0, dark) / float64(len(route)+1)
}

// lowest returns the lowest free wavelength of a fibre that has one.
func (s *spectrum) lowest(fibre int32) int {
	set := s.free[int(fibre)*s.words:]
	word := slices.IndexFunc(set, func(free uint64) bool { return free != 0 })
	return 64*word + bits.TrailingZeros64(set[word])
}

// flip takes a wavelength on a fibre with a change of 1, and frees it with −1.
func (s *spectrum) flip(fibre int32, wavelength int, change int32) {
	s.free[int(fibre)*s.words+wavelength>>6] ^= 1 << (wavelength & 63)
	s.used[fibre] += change
}

// countLit keeps lit in step with flip. They are apart so that the compiler inlines both.
func (s *spectrum) countLit(arc int32, wavelength int, change int32) {
	if s.lit != nil {
		s.lit[int(s.graph.Tail(arc))*s.wavelengths+wavelength] += uint16(change)
		s.lit[int(s.graph.Head(arc))*s.wavelengths+wavelength] += uint16(change)
	}
}
