package page

import (
	"math"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/problem"
	"antwave/core/network"
)

// referenceWork is what the bound may cost here, about a second natively. No run waits for it.
const referenceWork = 1_000_000_000

type referenceRequest struct {
	Link  string `json:"link"`
	Cycle int    `json:"cycle"`
}

// reference is what a run is measured against, where its problem has anything.
type reference struct {
	Rival  *problem.Rival `json:"rival,omitempty"`
	Proof  *problem.Proof `json:"proof,omitempty"`
	Before *before        `json:"before,omitempty"`
}

// before is a run of the plain algorithm that the problem names, on the same network.
type before struct {
	problem.Rival
	Link string `json:"link"`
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
	if p.Before != "" {
		reply.Before, err = runBefore(l.Settings, n)
	}
	return reply, err
}

func runBefore(s *setting.Settings, n *network.Network) (*before, error) {
	given := map[string]string{"algo": s.Problem().Before}
	for _, key := range s.TaskKeys() {
		given[key] = s.Values[key]
	}
	plain, _, err := setting.New(n, given)
	if err != nil {
		return nil, err
	}
	run, err := engine.Start(plain, "")
	if err != nil {
		return nil, err
	}
	for !run.Done() {
		run.Step(nil)
	}
	score, _ := run.Score()
	return &before{problem.Rival{Algo: plain.Algorithm.Name, Label: plain.Algorithm.Title, Score: score}, run.Link("")}, nil
}
