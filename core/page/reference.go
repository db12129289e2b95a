package page

import (
	"math"

	"antwave/core/internal/engine/link"
	"antwave/core/internal/problem"
)

// referenceWork is what the bound may cost here, about a second natively. No run waits for it.
const referenceWork = 1_000_000_000

type referenceRequest struct {
	Link  string `json:"link"`
	Cycle int    `json:"cycle"`
}

// reference is what a run is measured against, where its problem has anything.
type reference struct {
	Rival *problem.Rival `json:"rival,omitempty"`
	Proof *problem.Proof `json:"proof,omitempty"`
}

// reference measures the network of the run in a link, as it stands at a cycle.
func (*worker) reference(r referenceRequest) (reply reference, err error) {
	l, err := link.Read(r.Link)
	if err != nil {
		return reply, err
	}
	p, n, best := l.Settings.Problem(), l.Settings.NetworkAt(r.Cycle), float64(math.MaxInt32)
	if p.Rival != nil {
		reply.Rival = p.Rival(n, l.Settings.Values)
		best = reply.Rival.Score
	}
	if p.Bound != nil {
		reply.Proof = p.Bound(n, best, referenceWork)
	}
	return reply, nil
}
