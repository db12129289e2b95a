// Package sample makes small networks and graphs for tests, and finds the corpus of real ones.
package sample

import (
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"antwave/core/network"
)

// Sketch makes a network whose nodes are named by one character each, in order of first mention.
// A link is written "AB", or "AB:40" with its length. A demand is "AB", or "AB:3" with its channels.
func Sketch(links, demands string) *network.Network {
	n, named := &network.Network{}, ""
	for word := range strings.FieldsSeq(links) {
		n.Links = append(n.Links, network.Link{Source: word[:1], Target: word[1:2], Km: float64(amount(word))})
		for _, id := range []string{word[:1], word[1:2]} {
			if !strings.Contains(named, id) {
				n.Nodes, named = append(n.Nodes, network.Node{ID: id}), named+id
			}
		}
	}
	for word := range strings.FieldsSeq(demands) {
		n.Demands = append(n.Demands, network.Demand{Source: word[:1], Target: word[1:2], Channels: amount(word)})
	}
	return completed(n)
}

func amount(word string) int {
	_, digits, _ := strings.Cut(word, ":")
	value, _ := strconv.Atoi(digits)
	return max(1, value)
}

// Random draws a connected network of either fibre model, with parallel links and repeated demands among the rest.
func Random(t *rapid.T, mostNodes int) *network.Network {
	n := &network.Network{Fibre: rapid.SampledFrom([]string{network.Shared, network.Pair}).Draw(t, "fibre")}
	nodes := rapid.IntRange(2, mostNodes).Draw(t, "nodes")
	pair := func() (string, string) {
		source := rapid.IntRange(0, nodes-1).Draw(t, "source")
		return strconv.Itoa(source), strconv.Itoa((source + rapid.IntRange(1, nodes-1).Draw(t, "offset")) % nodes)
	}
	join := func(source, target string) {
		n.Links = append(n.Links, network.Link{Source: source, Target: target, Km: rapid.Float64Range(0.01, 5000).Draw(t, "km")})
	}
	for node := range nodes {
		n.Nodes = append(n.Nodes, network.Node{ID: strconv.Itoa(node)})
		if node > 0 {
			join(strconv.Itoa(node), strconv.Itoa(rapid.IntRange(0, node-1).Draw(t, "parent")))
		}
	}
	for range rapid.IntRange(0, 2*nodes).Draw(t, "more links") {
		join(pair())
	}
	for range rapid.IntRange(0, 3*nodes).Draw(t, "demands") {
		source, target := pair()
		n.Demands = append(n.Demands, network.Demand{Source: source, Target: target, Channels: rapid.IntRange(0, 40).Draw(t, "channels")})
	}
	return completed(n)
}

func completed(n *network.Network) *network.Network {
	if err := n.Complete(); err != nil {
		panic(err)
	}
	return n
}
