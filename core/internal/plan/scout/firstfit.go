package scout

import (
	"cmp"
	"math/bits"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
)

// firstFit makes a plan without conversion. Routes that have a wavelength, from 1, keep it.
// The rest take the lowest that is free all the way, longest route first.
func firstFit(g *graph.Graph, routes [][]int32, wavelength []int32) *plan.Plan {
	p := &plan.Plan{Routes: routes, Wavelength: wavelength}
	taken := make([][]uint64, g.Fibres) // a bit a wavelength
	take := func(ant int32) {
		word, bit := int(wavelength[ant]-1)/64, (wavelength[ant]-1)%64
		for _, arc := range routes[ant] {
			words := &taken[g.Fibre(arc)]
			*words = append(*words, make([]uint64, max(0, word+1-len(*words)))...)
			(*words)[word] |= 1 << bit
		}
		p.NWR = max(p.NWR, int(wavelength[ant]))
	}
	var order []int32
	for ant := range int32(len(routes)) {
		if wavelength[ant] > 0 {
			take(ant)
		} else if len(routes[ant]) > 0 {
			order = append(order, ant)
		}
	}
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(len(routes[b])-len(routes[a]), int(a-b)) })
	word := 0
	for i, ant := range order {
		if i > 0 && !slices.Equal(routes[ant], routes[order[i-1]]) {
			word = 0 // the same route again need not look lower
		}
		for freeAlong(g, taken, routes[ant], word) == 0 {
			word++
		}
		wavelength[ant] = int32(64*word + bits.TrailingZeros64(freeAlong(g, taken, routes[ant], word)) + 1)
		take(ant)
	}
	return p
}

// freeAlong returns those of one word's wavelengths that are free on a whole route.
func freeAlong(g *graph.Graph, taken [][]uint64, route []int32, word int) uint64 {
	free := ^uint64(0)
	for i := 0; i < len(route) && free != 0; i++ {
		if words := taken[g.Fibre(route[i])]; word < len(words) {
			free &^= words[word]
		}
	}
	return free
}
