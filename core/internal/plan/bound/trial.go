package bound

import (
	"cmp"
	"slices"

	"antwave/core/internal/graph"
)

// trial works out what some weights prove, a step at a time. Copying the value copies the trial.
//
// All the nodes of an island are equally far from everywhere, so a cut takes only two steps.
type trial struct {
	weights  []int64
	length   []float64 // the weights again
	island   []int32
	sources  []int32 // still to do, an island at a time
	distance int64   // Σ channels × distance so far
	weight   int64   // Σ weights
}

func newTrial(g *graph.Graph, traffic *traffic, weights []int64) trial {
	t := trial{weights: weights, length: make([]float64, g.Fibres), island: islands(g, weights)}
	for fibre, weight := range weights {
		t.length[fibre] = float64(weight)
		t.weight += weight
	}
	t.sources = slices.Clone(traffic.sources)
	slices.SortStableFunc(t.sources, func(a, b int32) int { return cmp.Compare(t.island[a], t.island[b]) })
	return t
}

func (t *trial) finished() bool { return len(t.sources) == 0 }

// step adds the channels that start on one island, and returns its work.
func (t *trial) step(traffic *traffic, paths *tree) int64 {
	island, work := t.island[t.sources[0]], paths.cost
	paths.grow(t.sources[0], t.length)
	for ; len(t.sources) > 0 && t.island[t.sources[0]] == island; t.sources = t.sources[1:] {
		pairs := traffic.from(t.sources[0])
		for _, p := range pairs {
			t.distance += int64(p.channels) * int64(paths.distance[p.target])
		}
		work += int64(2 * len(pairs))
	}
	return work
}
