package sample

import (
	"strconv"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
	"antwave/core/network"
)

// Graph numbers nodes from 0. A link is its two ends; a demand is its source, target and channels.
func Graph(fibre string, nodes int, links [][2]int, demands [][3]int) *graph.Graph {
	n := &network.Network{Fibre: fibre}
	for node := range nodes {
		n.Nodes = append(n.Nodes, network.Node{ID: strconv.Itoa(node)})
	}
	for _, link := range links {
		n.Links = append(n.Links, network.Link{Source: n.Nodes[link[0]].ID, Target: n.Nodes[link[1]].ID, Km: 1})
	}
	for _, d := range demands {
		n.Demands = append(n.Demands, network.Demand{Source: n.Nodes[d[0]].ID, Target: n.Nodes[d[1]].ID, Channels: d[2]})
	}
	return graph.New(n)
}

// Ring lists the links of a ring.
func Ring(nodes int) [][2]int {
	links := make([][2]int, nodes)
	for node := range links {
		links[node] = [2]int{node, (node + 1) % nodes}
	}
	return links
}

// RandomGraph returns a random tree with extra links, which may be parallel, and demands of up to so many
// channels. Odd seeds have paired fibres.
func RandomGraph(seed uint64, nodes, extraLinks, demands, channels int) *graph.Graph {
	random := portable.NewRandom(seed)
	two := func() (int, int) {
		a := random.Below(nodes)
		return a, (a + 1 + random.Below(nodes-1)) % nodes
	}
	var links [][2]int
	for node := 1; node < nodes; node++ {
		links = append(links, [2]int{random.Below(node), node})
	}
	for range extraLinks {
		a, b := two()
		links = append(links, [2]int{a, b})
	}
	traffic := make([][3]int, demands)
	for i := range traffic {
		a, b := two()
		traffic[i] = [3]int{a, b, 1 + random.Below(channels)}
	}
	return Graph([]string{network.Shared, network.Pair}[seed%2], nodes, links, traffic)
}

// CutSome cuts about one link in five, and mends the rest.
func CutSome(g *graph.Graph, seed uint64) *graph.Graph {
	random, cut := portable.NewRandom(seed), make([]bool, g.Links)
	for link := range cut {
		cut[link] = random.Below(5) == 0
	}
	return g.WithCuts(cut)
}
