package assemble

import (
	"math"
	"slices"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
)

var amplifierTypes = []string{"ila", "fused", "amplifier", "amp", "edfa", "splice"}

// joinSpans makes one link of the two that meet at an amplifier or a splice, where light cannot be switched.
// A site with more or fewer links stays a node, and so does one that has traffic.
func (w *assembly) joinSpans(traffic []*draft.Draft) {
	meeting, busy := make([][]int, len(w.nodes)), map[string]bool{}
	isSite := func(node draft.Node) bool { return slices.Contains(amplifierTypes, strings.ToLower(node.Type)) }
	if !slices.ContainsFunc(w.nodes, isSite) || w.log.Choose(assume.Amplifiers, "links") == "nodes" {
		return
	}
	for i, l := range w.links {
		meeting[l.from], meeting[l.to] = append(meeting[l.from], i), append(meeting[l.to], i)
	}
	for _, d := range traffic {
		for _, demand := range d.Demands {
			busy[demand.Source], busy[demand.Target] = true, true
		}
	}
	var kept []draft.Node
	var sites []string
	places := make([]int, len(w.nodes)) // in kept, or -1
	for site, node := range w.nodes {
		if both := meeting[site]; isSite(node) && len(both) == 2 && !busy[node.Key] && !busy[node.Label] && w.join(site, both[0], both[1], meeting) {
			places[site], sites = -1, append(sites, node.Label)
		} else {
			places[site], kept = len(kept), append(kept, node)
		}
	}
	w.nodes, w.links = kept, slices.DeleteFunc(w.links, func(l link) bool { return l.from < 0 })
	for i, l := range w.links {
		w.links[i].from, w.links[i].to = places[l.from], places[l.to]
	}
	for i, node := range w.unsure {
		w.unsure[i] = places[node]
	}
	if w.unsure = slices.DeleteFunc(w.unsure, func(node int) bool { return node < 0 }); len(sites) > 0 {
		w.log.Note("Amplifier and splice sites are not nodes, so the links through them were joined: %s.", assume.Some(sites))
	}
}

// join stretches the first link over the second, which it marks as gone, unless that would make a loop.
func (w *assembly) join(site, first, second int, meeting [][]int) bool {
	a, b := &w.links[first], &w.links[second]
	far := b.from + b.to - site
	if a.from+a.to-site == far {
		return false
	}
	if a.from == site {
		a.from = far
	} else {
		a.to = far
	}
	if a.Length == 0 || b.Length == 0 {
		a.Length, b.Length = 0, 0
	}
	a.Length, b.from = math.Round((a.Length+b.Length)*1e6)/1e6, -1
	meeting[far][slices.Index(meeting[far], second)] = first
	return true
}
