// Package bound proves that a network needs at least so many wavelengths.
//
// Give each fibre a weight. Every channel crosses at least its shortest weighted distance, so the
// busiest fibre carries at least Σ channels × distance / Σ weights, with or without conversion.
package bound

import (
	"errors"
	"fmt"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/wording"
)

const (
	maxCheckedWeight = 1 << 32 // the largest weight that Check takes: within the limits, no sum then passes 2⁶³
	maxWeight        = 1 << 20 // the largest weight that a Prover gives: no sum then passes 2⁵³, so JSON readers hold it
)

// Proof is a lower bound on the NWR, and the weights that prove it. It never changes once it has been handed over.
type Proof struct {
	Value   int
	Weights []int64 // by fibre
}

// Check returns the bound that the weights prove. Blocked demands do not count.
func Check(g *graph.Graph, weights []int64) (int, error) {
	if len(weights) != g.Fibres {
		return 0, fmt.Errorf("the bound has %d weights, but needs one for each of the %d fibres", len(weights), g.Fibres)
	}
	if g.Fibres == 0 {
		return 0, nil
	}
	for fibre, weight := range weights {
		if weight < 0 || weight > maxCheckedWeight {
			return 0, fmt.Errorf("weight %d of the bound is %d, but must be from 0 to %s",
				fibre+1, weight, wording.Thousands(maxCheckedWeight))
		}
	}
	if slices.Max(weights) == 0 {
		return 0, errors.New("the bound's weights are all 0, which proves nothing")
	}
	return roundUp(Explain(g, Proof{Weights: weights})), nil
}

// Explain returns the two sums of a valid proof, whose quotient rounds up to its value:
// Σ channels × weighted distance, and Σ weights. For a cut they are the channels that cross it, and its fibres.
func Explain(g *graph.Graph, proof Proof) (distance, weight int64) {
	traffic, paths := newTraffic(g), newTree(g)
	t := newTrial(g, traffic, proof.Weights)
	for !t.finished() {
		t.step(traffic, paths)
	}
	return t.distance, t.weight
}

func roundUp(distance, weight int64) int {
	if weight == 0 {
		return 0
	}
	return int((distance + weight - 1) / weight)
}
