package bound

import (
	"cmp"
	"slices"

	"antwave/core/internal/graph"
)

// pair is the channels between two nodes.
type pair struct{ source, target, channels int32 }

// traffic is the demands that have a route, by source. It never changes.
type traffic struct {
	pairs   []pair
	first   []int32 // a node's pairs are pairs[first[node]:first[node+1]]
	sources []int32 // the nodes that have any
}

// newTraffic joins the two directions of a demand where fibres are shared, which halves the work.
func newTraffic(g *graph.Graph) *traffic {
	listed := make([]pair, 0, len(g.Demands))
	for _, d := range g.Demands {
		if d.Blocked {
			continue
		}
		if !g.Paired() && d.Source > d.Target {
			d.Source, d.Target = d.Target, d.Source
		}
		listed = append(listed, pair{d.Source, d.Target, d.Channels})
	}
	slices.SortFunc(listed, byEnds)
	t := &traffic{pairs: listed[:0], first: make([]int32, g.Nodes+1)}
	for _, p := range listed {
		if last := len(t.pairs) - 1; last >= 0 && byEnds(t.pairs[last], p) == 0 {
			t.pairs[last].channels += p.channels
			continue
		}
		t.pairs = append(t.pairs, p)
		t.first[p.source+1]++
	}
	for node := range int32(g.Nodes) {
		if t.first[node+1] > 0 {
			t.sources = append(t.sources, node)
		}
		t.first[node+1] += t.first[node]
	}
	return t
}

func byEnds(a, b pair) int {
	return cmp.Compare(int64(a.source)<<32|int64(a.target), int64(b.source)<<32|int64(b.target))
}

func (t *traffic) from(source int32) []pair { return t.pairs[t.first[source]:t.first[source+1]] }
