package live

import (
	"errors"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
)

// RushFactor is how many times as many calls go to a node during a rush there.
const RushFactor = 3

// call asks for one wavelength from a source to a target.
type call struct {
	time, hold     float64
	source, target int32
}

// traffic draws the calls. It sees neither the router nor the cuts, so every router meets the same ones.
type traffic struct {
	*pairs
	random portable.Random
	load   float64
	rush   int32 // a node, or none
	clock  float64
	// The processor overlaps draws that are made together. No event changes them.
	draws [32]draw
	drawn uint
}

// draw is the chance in one call.
type draw struct {
	gap, hold float64 // with a mean of 1
	pick      uint64  // below 2³²
}

func (t *traffic) next() call {
	place := t.drawn % uint(len(t.draws))
	for i := 0; place == 0 && i < len(t.draws); i++ {
		t.draws[i] = draw{gap: exponential(t.random.Uint64()), pick: t.random.Uint64() >> 32, hold: exponential(t.random.Uint64())}
	}
	d := &t.draws[place]
	t.drawn++
	all, rushed := t.first[len(t.first)-1], 0
	if t.rush != none {
		rushed = t.first[t.rush+1] - t.first[t.rush]
	}
	tickets := all + (RushFactor-1)*rushed
	t.clock += d.gap * float64(all) / float64(t.load*float64(tickets))
	ticket := int(d.pick * uint64(tickets) >> 32)
	if ticket >= all {
		ticket = t.first[t.rush] + (ticket-all)%rushed
	}
	source, target := t.pair(ticket)
	return call{t.clock, d.hold, source, target}
}

// pairs numbers the equally likely kinds of call, target by target.
type pairs struct {
	first   []int     // a target's are from first[target] up to first[target+1]
	sources [][]int32 // by target. Connected nodes share one list, in which a target's own place stands for the last
}

func newPairs(g *graph.Graph, demands bool) (*pairs, error) {
	switch {
	case !slices.Contains(g.Cut, false):
		return nil, errors.New("no two nodes of the network are connected, so there is no call to make")
	case !demands:
		return uniformPairs(g), nil
	case g.Channels == 0:
		return nil, errors.New("pairs is demands, but the network has none; use uniform")
	}
	return demandPairs(g), nil
}

// uniformPairs has each ordered pair of connected nodes once.
func uniformPairs(g *graph.Graph) *pairs {
	p, parts := &pairs{first: []int{0}}, g.Parts(func(graph.Hop) bool { return true })
	members := make([][]int32, g.Nodes+1)
	for node, part := range parts {
		members[part] = append(members[part], int32(node))
	}
	for target, part := range parts {
		p.first, p.sources = append(p.first, p.first[target]+len(members[part])-1), append(p.sources, members[part])
	}
	return p
}

// demandPairs has each pair once for every channel that it demands.
func demandPairs(g *graph.Graph) *pairs {
	p := &pairs{first: []int{0}, sources: make([][]int32, g.Nodes)}
	for _, d := range g.Demands {
		for range d.Channels {
			p.sources[d.Target] = append(p.sources[d.Target], d.Source)
		}
	}
	for target, sources := range p.sources {
		p.first = append(p.first, p.first[target]+len(sources))
	}
	return p
}

func (p *pairs) pair(number int) (source, target int32) {
	low := 0
	for span := len(p.sources); span > 1; span -= span / 2 {
		low += span / 2 &^ ((number - p.first[low+span/2]) >> 63) // a binary search with no branch
	}
	sources := p.sources[low]
	if source = sources[number-p.first[low]]; source == int32(low) {
		source = sources[len(sources)-1]
	}
	return source, int32(low)
}
