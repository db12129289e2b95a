package live

import (
	"cmp"
	"slices"
	"strconv"

	"antwave/core/internal/graph"
	"antwave/core/internal/wording"
)

// A link without a load relies on these, so they never change.
const (
	usualBlocking  = 0.12
	sampledTargets = 64
	sampledFibres  = 256
)

// UsualLoad returns a load, of two digits, at which a network is busy: by Erlang's formula on each fibre,
// routes of the fewest hops would block about one call in eight. A good router blocks a few in a hundred.
func UsualLoad(g *graph.Graph, wavelengths int, demands bool) (float64, error) {
	pairs, err := newPairs(g, demands)
	if err != nil {
		return 0, err
	}
	shares := fibreShares(g, pairs)
	slices.Sort(shares)
	stride := (len(shares) + sampledFibres - 1) / sampledFibres
	low, high := 0.0, float64(2*g.Fibres*wavelengths)
	for range 30 {
		load, blocked := (low+high)/2, 0.0
		for i := len(shares) - 1 - stride/2; i >= 0; i -= stride {
			blocked += float64(float64(stride) * shares[i] * erlangB(load*shares[i], wavelengths))
		}
		if blocked < usualBlocking {
			low = load
		} else {
			high = load
		}
	}
	return strconv.ParseFloat(wording.Significant(high, 2), 64)
}

// fibreShares returns the share of calls that would cross each fibre, if at every node they split evenly
// among the shortest ways. Of a large network it takes only some targets.
func fibreShares(g *graph.Graph, p *pairs) []float64 {
	var targets, nodes []int32
	for node := range int32(g.Nodes) {
		if nodes = append(nodes, node); p.first[node+1] > p.first[node] {
			targets = append(targets, node)
		}
	}
	shares, passing, calls := make([]float64, g.Fibres), make([]float64, g.Nodes), 0.0
	for i := 0; i < len(targets); i += (len(targets) + sampledTargets - 1) / sampledTargets {
		hops := g.HopsTo(targets[i])
		clear(passing)
		for number := p.first[targets[i]]; number < p.first[targets[i]+1]; number++ {
			source, _ := p.pair(number)
			passing[source]++
			calls++
		}
		slices.SortFunc(nodes, func(a, b int32) int { return cmp.Or(int(hops[b]-hops[a]), int(a-b)) })
		for _, node := range nodes {
			ways := slices.DeleteFunc(slices.Clone(g.Out(node)), func(hop graph.Hop) bool { return hops[hop.To] >= hops[node] })
			for _, hop := range ways {
				part := passing[node] / float64(len(ways))
				shares[hop.Fibre], passing[hop.To] = shares[hop.Fibre]+part, passing[hop.To]+part
			}
		}
	}
	for fibre := range shares {
		shares[fibre] /= calls
	}
	return shares
}

// erlangB is the share of calls that one fibre blocks.
func erlangB(load float64, wavelengths int) float64 {
	blocked := 1.0
	for n := 1; n <= wavelengths; n++ {
		lost := float64(load * blocked)
		blocked = lost / (float64(n) + lost)
	}
	return blocked
}
