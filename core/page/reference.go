package page

import (
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/graph"
	"antwave/core/internal/plan/baseline"
	"antwave/core/internal/plan/bound"
)

// referenceWork is what the bound may cost here, about a second natively. No run waits for it.
const referenceWork = 1_000_000_000

// reference returns what the run in a link is measured against at a cycle: Nagatsu's NWR, and the lower bound.
func reference(r *request) (any, error) {
	l, err := link.Read(r.Link)
	if err != nil {
		return nil, err
	}
	g := graph.New(l.Settings.NetworkAt(r.Cycle))
	s, _, err := setting.New(l.Settings.Network, map[string]string{"algo": "nagatsu", "conversion": l.Settings.Values["conversion"]})
	if err != nil {
		return nil, err
	}
	var reply struct {
		Nagatsu int    `json:"nagatsu"`
		Proof   *proof `json:"proof,omitempty"`
	}
	for nagatsu := baseline.NewNagatsu(g, s.Nagatsu()); !nagatsu.Done(); {
		reply.Nagatsu = int(nagatsu.Cycle(nil).Best)
	}
	if g.Links > 0 {
		prover := bound.NewProver(g)
		prover.Improve(referenceWork, reply.Nagatsu)
		reply.Proof = describe(g, prover.Proof())
	}
	return reply, nil
}

// proof is a lower bound, with the sums behind it for "Why?".
type proof struct {
	Value   int     `json:"value"`
	Weights []int64 `json:"weights"` // by fibre
	Carried int64   `json:"carried"` // Σ channels × weighted distance
	Total   int64   `json:"total"`   // Σ weights
}

func describe(g *graph.Graph, p bound.Proof) *proof {
	carried, total := bound.Explain(g, p)
	return &proof{p.Value, p.Weights, carried, total}
}
