// Package generate makes networks and traffic from a seed, the same on every processor.
package generate

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"antwave/core/internal/graph/container"
	"antwave/core/internal/limit"
	"antwave/core/internal/portable"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// TrafficOptions describe traffic to generate.
type TrafficOptions struct {
	Model       string // uniform, gravity or random
	Channels    int    // in all
	Seed        uint64
	Populations []float64 // by node, for gravity; unless most nodes have one, their links count instead
}

// Traffic returns demands between connected nodes. Uniform traffic is as even over the ordered pairs as
// whole channels allow. Random traffic draws each channel's pair evenly, and gravity traffic in proportion
// to the product of the two nodes' sizes.
func Traffic(n *network.Network, options TrafficOptions) ([]network.Demand, error) {
	if options.Channels < 0 || options.Channels > limit.Channels {
		return nil, fmt.Errorf("channels is %d; it must be from 1 to the limit of %s", options.Channels, wording.Thousands(limit.Channels))
	}
	if !slices.Contains([]string{"uniform", "gravity", "random"}, options.Model) {
		return nil, fmt.Errorf("traffic is %s; it must be uniform, gravity or random", wording.Quote(options.Model))
	}
	sizes := slices.Repeat([]int64{1}, len(n.Nodes))
	if options.Model == "gravity" {
		sizes = masses(n, options.Populations)
	}
	pairs, random := newPairs(Parts(n), sizes), portable.NewRandom(options.Seed)
	draw := func(below int64) int64 { return int64(random.Uint64() % uint64(below)) }
	channels := map[[2]int]int{}
	switch total, wanted := pairs.total(), int64(options.Channels); {
	case total == 0:
	case options.Model == "uniform":
		for ticket := int64(0); ticket < total && wanted >= total; ticket++ {
			channels[pairs.at(ticket)] = int(wanted / total)
		}
		// Floyd's way of drawing the remaining pairs, none twice.
		for last := total - wanted%total; last < total; last++ {
			pair := pairs.at(draw(last + 1))
			if channels[pair] > int(wanted/total) {
				pair = pairs.at(last)
			}
			channels[pair]++
		}
	default:
		for range wanted {
			channels[pairs.at(draw(total))]++
		}
	}
	var demands []network.Demand
	for _, pair := range slices.SortedFunc(maps.Keys(channels), func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) }) {
		demands = append(demands, network.Demand{Source: n.Nodes[pair[0]].ID, Target: n.Nodes[pair[1]].ID, Channels: channels[pair]})
	}
	return demands, nil
}

// UsualChannels is one channel for each ordered pair of connected nodes, or on a larger network as many
// as the paper's ants, who keep a level on every fibre, can still route briskly.
func UsualChannels(n *network.Network) int {
	pairs := newPairs(Parts(n), slices.Repeat([]int64{1}, len(n.Nodes))).total()
	return int(min(pairs, int64(max(100, min(1000, 400_000/max(1, len(n.Links))/100*100)))))
}

// Parts gives nodes that links connect the same number.
func Parts(n *network.Network) []int {
	index, parts := make(map[string]int, len(n.Nodes)), container.NewUnionFind(len(n.Nodes))
	for i, node := range n.Nodes {
		index[node.ID] = i
	}
	for _, link := range n.Links {
		parts.Join(index[link.Source], index[link.Target])
	}
	for node := range parts {
		parts[node] = parts.Part(node)
	}
	return parts
}

// masses sizes each node as a whole number, from 1 to 1,000.
func masses(n *network.Network, populations []float64) []int64 {
	known := slices.DeleteFunc(slices.Clone(populations), func(population float64) bool { return population <= 0 })
	links := map[string]int64{}
	for _, link := range n.Links {
		links[link.Source]++
		links[link.Target]++
	}
	sizes := make([]int64, len(n.Nodes))
	for i, node := range n.Nodes {
		sizes[i] = max(1, min(1000, links[node.ID]))
	}
	if 2*len(known) > len(n.Nodes) {
		largest := slices.Max(known)
		for i, population := range populations {
			sizes[i] = int64(max(1, population/largest*1000))
		}
	}
	return sizes
}

// pairs deals out tickets to the ordered pairs of connected nodes, as many to each as the product of their sizes.
type pairs struct {
	nodes   []int   // part by part
	before  []int64 // the sizes of the nodes before each
	tickets []int64 // those of the sources before each
	start   []int64 // the sizes before each node's part
}

func newPairs(parts []int, sizes []int64) pairs {
	p := pairs{before: []int64{0}, tickets: []int64{0}}
	partSize := make([]int64, len(parts))
	for node, part := range parts {
		p.nodes, partSize[part] = append(p.nodes, node), partSize[part]+sizes[node]
	}
	slices.SortStableFunc(p.nodes, func(a, b int) int { return parts[a] - parts[b] })
	for i, node := range p.nodes {
		if i > 0 && parts[p.nodes[i-1]] == parts[node] {
			p.start = append(p.start, p.start[i-1])
		} else {
			p.start = append(p.start, p.before[i])
		}
		p.before = append(p.before, p.before[i]+sizes[node])
		p.tickets = append(p.tickets, p.tickets[i]+sizes[node]*(partSize[parts[node]]-sizes[node]))
	}
	return p
}

func (p pairs) total() int64 { return p.tickets[len(p.nodes)] }

// at returns the source and target that hold a ticket.
func (p pairs) at(ticket int64) [2]int {
	holder := func(sums []int64, point int64) int {
		after, _ := slices.BinarySearch(sums, point+1)
		return after - 1
	}
	source := holder(p.tickets, ticket)
	size := p.before[source+1] - p.before[source]
	point := p.start[source] + (ticket-p.tickets[source])/size
	if point >= p.before[source] {
		point += size
	}
	return [2]int{p.nodes[source], p.nodes[holder(p.before, point)]}
}
