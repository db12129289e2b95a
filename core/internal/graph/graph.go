// Package graph turns a network into the numbered arrays that solvers walk.
//
// An arc is a link in one direction: 2×link from its source to its target, and 2×link+1 back.
// A route is its arcs in travel order. A fibre is what holds wavelengths: the link when fibres are
// shared, the arc when they are paired.
package graph

import (
	"cmp"
	"slices"

	"antwave/core/network"
)

// Hop is a way out of a node.
type Hop struct{ To, Arc, Fibre int32 }

// Demand is all the traffic from one node to another.
type Demand struct {
	Source, Target int32
	First          int32 // its channels are numbered from First
	Channels       int32
	Blocked        bool // cuts have left it no route
}

// Graph is a network at one moment. It never changes: a cut makes a new Graph, with the same numbering.
type Graph struct {
	Nodes, Links, Fibres int
	Channels             int       // in all demands, blocked or not
	Demands              []Demand  // in node-pair order; none is empty
	Km                   []float64 // by link
	Cut                  []bool    // by link

	tail  []int32 // by arc
	shift uint8   // from an arc to its fibre
	first []int32 // a node's hops are hops[first[node]:first[node+1]]
	hops  []Hop
}

// New numbers a complete network.
func New(n *network.Network) *Graph {
	g := &Graph{Nodes: len(n.Nodes), Links: len(n.Links), Fibres: len(n.Links), shift: 1}
	if n.Fibre == network.Pair {
		g.Fibres, g.shift = 2*len(n.Links), 0
	}
	index := make(map[string]int32, g.Nodes)
	for i, node := range n.Nodes {
		index[node.ID] = int32(i)
	}
	for _, link := range n.Links {
		g.tail = append(g.tail, index[link.Source], index[link.Target])
		g.Km, g.Cut = append(g.Km, link.Km), append(g.Cut, link.Cut)
	}
	var listed []Demand
	for _, d := range n.Demands {
		if d.Channels > 0 {
			listed = append(listed, Demand{Source: index[d.Source], Target: index[d.Target], Channels: int32(d.Channels)})
		}
	}
	slices.SortFunc(listed, byPair)
	for _, d := range listed {
		if last := len(g.Demands) - 1; last >= 0 && byPair(g.Demands[last], d) == 0 {
			g.Demands[last].Channels += d.Channels
		} else {
			d.First = int32(g.Channels)
			g.Demands = append(g.Demands, d)
		}
		g.Channels += int(d.Channels)
	}
	g.wire()
	return g
}

func byPair(a, b Demand) int {
	return cmp.Or(cmp.Compare(a.Source, b.Source), cmp.Compare(a.Target, b.Target))
}

// WithCuts returns the same graph with just these links cut.
func (g *Graph) WithCuts(cut []bool) *Graph {
	next := *g
	next.Cut, next.Demands = slices.Clone(cut), slices.Clone(g.Demands)
	next.wire()
	return &next
}

// wire lists each node's uncut hops in link order, and marks the demands that have no route.
func (g *Graph) wire() {
	g.first = make([]int32, g.Nodes+1)
	for arc, tail := range g.tail {
		if !g.Cut[arc/2] {
			g.first[tail+1]++
		}
	}
	for node := range g.Nodes {
		g.first[node+1] += g.first[node]
	}
	g.hops = make([]Hop, g.first[g.Nodes])
	next := slices.Clone(g.first)
	for arc := range int32(len(g.tail)) {
		if tail := g.tail[arc]; !g.Cut[arc/2] {
			g.hops[next[tail]] = Hop{To: g.Head(arc), Arc: arc, Fibre: g.Fibre(arc)}
			next[tail]++
		}
	}
	part := g.Parts(func(Hop) bool { return true })
	for i, d := range g.Demands {
		g.Demands[i].Blocked = part[d.Source] != part[d.Target]
	}
}

// Parts gives the same number, from 1, to nodes that can reach each other by hops that join.
// joins must say the same of a link's two directions.
func (g *Graph) Parts(joins func(Hop) bool) []int32 {
	part, stack := make([]int32, g.Nodes), []int32(nil)
	for start := range int32(g.Nodes) {
		if part[start] != 0 {
			continue
		}
		part[start], stack = start+1, append(stack, start)
		for len(stack) > 0 {
			node := stack[len(stack)-1]
			stack = stack[:len(stack)-1]
			for _, hop := range g.Out(node) {
				if part[hop.To] == 0 && joins(hop) {
					part[hop.To], stack = start+1, append(stack, hop.To)
				}
			}
		}
	}
	return part
}

// Out returns the uncut ways out of a node, in link order.
func (g *Graph) Out(node int32) []Hop { return g.hops[g.first[node]:g.first[node+1]] }

// Tail is the node that an arc leaves.
func (g *Graph) Tail(arc int32) int32 { return g.tail[arc] }

// Head is the node that an arc reaches.
func (g *Graph) Head(arc int32) int32 { return g.tail[arc^1] }

// Fibre is the fibre that an arc uses.
func (g *Graph) Fibre(arc int32) int32 { return arc >> (g.shift & 1) }

// Link is the link that holds a fibre.
func (g *Graph) Link(fibre int) int { return fibre >> (1 - g.shift&1) }

// Paired reports whether each direction of a link has its own fibre.
func (g *Graph) Paired() bool { return g.shift == 0 }

// Unreachable is the hop count of a node that has no route.
const Unreachable = 1<<15 - 1

// HopsTo returns each node's fewest hops to the target, or Unreachable.
func (g *Graph) HopsTo(target int32) []int16 {
	hops := make([]int16, g.Nodes)
	for i := range hops {
		hops[i] = Unreachable
	}
	hops[target] = 0
	queue := append(make([]int32, 0, g.Nodes), target)
	for i := 0; i < len(queue); i++ {
		for _, hop := range g.Out(queue[i]) {
			if hops[hop.To] == Unreachable {
				hops[hop.To] = hops[queue[i]] + 1
				queue = append(queue, hop.To)
			}
		}
	}
	return hops
}

// HopTable returns HopsTo for every node that is some demand's target, and nil for the rest.
func (g *Graph) HopTable() [][]int16 {
	table := make([][]int16, g.Nodes)
	for _, d := range g.Demands {
		if table[d.Target] == nil {
			table[d.Target] = g.HopsTo(d.Target)
		}
	}
	return table
}

// Blocked counts the channels that cuts have left with no route.
func (g *Graph) Blocked() (channels int) {
	for _, d := range g.Demands {
		if d.Blocked {
			channels += int(d.Channels)
		}
	}
	return channels
}

// LinksOf returns the links of a route.
func LinksOf(route []int32) []int32 {
	links := make([]int32, len(route))
	for i, arc := range route {
		links[i] = arc / 2
	}
	return links
}
