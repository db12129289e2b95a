// Package plan gives routes their wavelengths.
package plan

import (
	"cmp"
	"slices"

	"antwave/core/internal/graph"
)

// Plan is a route for every channel. It never changes once it has been handed over.
type Plan struct {
	// Routes holds each channel's arcs, or nil for a blocked channel. Channels may share one slice.
	Routes [][]int32
	// Wavelength holds each channel's one wavelength, from 1, when there is no conversion.
	// With conversion it is nil, and Wavelengths allocates them link by link.
	Wavelength []int32
	NWR        int
}

// New allocates wavelengths greedily, channel by channel: with conversion the lowest that is free
// on each link (§3.1), and without it the lowest that is free on the whole route.
func New(g *graph.Graph, routes [][]int32, conversion bool) *Plan {
	p := &Plan{Routes: routes}
	if !conversion {
		p.Wavelength = make([]int32, len(routes))
	}
	meter := NewMeter(g, conversion)
	for channel, route := range routes {
		if wavelength := meter.Add(route, 1); !conversion {
			p.Wavelength[channel] = wavelength
		}
	}
	p.NWR = meter.NWR()
	return p
}

// LongestFirst makes a plan without conversion, and fills in wavelength. Routes that have a wavelength,
// from 1, keep it. The rest take the lowest that is free all the way, longest route first.
func LongestFirst(g *graph.Graph, routes [][]int32, wavelength []int32) *Plan {
	meter := NewMeter(g, false)
	var order []int32
	for channel, route := range routes {
		if held := wavelength[channel] - 1; held >= 0 {
			meter.take(route, int(held/64), 1<<(held%64))
		} else if len(route) > 0 {
			order = append(order, int32(channel))
		}
	}
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(len(routes[b])-len(routes[a]), int(a-b)) })
	for i, channel := range order {
		word := 0
		if i > 0 && slices.Equal(routes[channel], routes[order[i-1]]) {
			word = int(wavelength[order[i-1]] / 64) // the same route again need not look lower
		}
		wavelength[channel] = meter.firstFit(routes[channel], 1, word)
	}
	return &Plan{Routes: routes, Wavelength: wavelength, NWR: meter.NWR()}
}

// Loads counts the channels on each fibre.
func (p *Plan) Loads(g *graph.Graph) []int32 {
	loads := make([]int32, g.Fibres)
	for _, route := range p.Routes {
		for _, arc := range route {
			loads[g.Fibre(arc)]++
		}
	}
	return loads
}

// Wavelengths returns each channel's wavelength on each link of its route.
func (p *Plan) Wavelengths(g *graph.Graph) [][]int32 {
	all, used := make([][]int32, len(p.Routes)), make([]int32, g.Fibres)
	for channel, route := range p.Routes {
		all[channel] = make([]int32, len(route))
		for i, arc := range route {
			if p.Wavelength != nil {
				all[channel][i] = p.Wavelength[channel]
			} else {
				used[g.Fibre(arc)]++
				all[channel][i] = used[g.Fibre(arc)]
			}
		}
	}
	return all
}
