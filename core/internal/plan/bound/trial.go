package bound

import (
	"cmp"
	"slices"

	"antwave/core/internal/graph"
)

// trial works out what some weights prove, a step at a time. Copying the value copies the trial.
//
// All the nodes of a group are equally far from everywhere, so a cut takes only two steps.
type trial struct {
	weights  []int64
	length   []float64 // the weights again
	group    []int32
	sources  []int32 // still to do, a group at a time
	distance int64   // Σ channels × distance so far
	weight   int64   // Σ weights
}

func newTrial(g *graph.Graph, traffic *traffic, weights []int64) trial {
	t := trial{weights: weights, length: make([]float64, g.Fibres), group: groups(g, weights)}
	for fibre, weight := range weights {
		t.length[fibre] = float64(weight)
		t.weight += weight
	}
	t.sources = slices.Clone(traffic.sources)
	slices.SortStableFunc(t.sources, func(a, b int32) int { return cmp.Compare(t.group[a], t.group[b]) })
	return t
}

func (t *trial) finished() bool { return len(t.sources) == 0 }

// step adds the channels that start on one group, and returns its work.
func (t *trial) step(traffic *traffic, paths *tree) int64 {
	group, work := t.group[t.sources[0]], paths.cost
	paths.compute(t.sources[0], t.length)
	for ; len(t.sources) > 0 && t.group[t.sources[0]] == group; t.sources = t.sources[1:] {
		pairs := traffic.from(t.sources[0])
		for _, p := range pairs {
			t.distance += int64(p.channels) * int64(paths.distance[p.target])
		}
		work += int64(2 * len(pairs))
	}
	return work
}
