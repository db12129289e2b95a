// Package run is the door to every solver: it turns a network and settings, or a link, into a result.
//
// A run depends on nothing but its network and settings, so it gives the same result on every machine.
package run

import (
	"context"
	"errors"
	"fmt"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/plan"
	"antwave/core/network"
)

// Settings holds values by link key, such as {"algo": "scout", "seed": "7"}. A missing key takes its default,
// and a missing rev the newest revision.
type Settings map[string]string

// Run is a run in progress, for a caller that wants to watch it cycle by cycle.
type Run struct{ engine *engine.Run }

// Start prepares a run. It does not change the network.
func Start(n *network.Network, settings Settings) (*Run, error) {
	s, err := complete(n, settings)
	if err != nil {
		return nil, err
	}
	return start(s, "")
}

// complete fills in what a copy of the network and the settings leave out.
func complete(n *network.Network, settings Settings) (*setting.Settings, error) {
	n = n.Clone()
	if err := n.Complete(); err != nil {
		return nil, err
	}
	s, _, err := setting.New(n, settings)
	return s, err
}

func start(s *setting.Settings, net string) (*Run, error) {
	if p := s.Problem(); p.Format != plan.Problem.Format {
		return nil, fmt.Errorf("problem is %s, whose result is not a plan", p.Key)
	}
	r, err := engine.Start(s, net)
	if err != nil {
		return nil, err
	}
	return &Run{r}, nil
}

// Step runs one cycle and returns true, or returns false if the run is over.
func (r *Run) Step() bool {
	if r.engine.Done() {
		return false
	}
	r.engine.Step(nil)
	return true
}

// Cycle is the number of cycles run.
func (r *Run) Cycle() int { return r.engine.Cycle() }

// Best is the NWR of the best plan so far. It is -1 before the first cycle, and just after a cut or repair.
func (r *Run) Best() int {
	if score, known := r.engine.Score(); known {
		return int(score)
	}
	return -1
}

// Solve runs to the end. If the context ends first, so does the run, at the next cycle boundary:
// the result then has the best plan so far, and a link that replays to that point.
func Solve(ctx context.Context, n *network.Network, settings Settings) (*Result, error) {
	r, err := Start(n, settings)
	if err != nil {
		return nil, err
	}
	for ctx.Err() == nil && !r.engine.Done() {
		r.Step()
	}
	return r.Result(), nil
}

// ErrDiffers is the error of a replay that does not end with its link's check.
var ErrDiffers = errors.New("the result differs from the link's check")

// Replay runs the link of a plan: a whole address, or just its fragment. With ErrDiffers it returns the result too.
func Replay(ctx context.Context, address string) (*Result, error) {
	l, err := link.Read(address)
	if err != nil {
		return nil, err
	}
	r, err := start(l.Settings, l.Net)
	if err != nil {
		return nil, err
	}
	for r.Step() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	result := r.Result()
	return result, compare(result.Digest, l.Check)
}

// compare takes a link's check, which may be empty.
func compare(digest, check string) error {
	if check != "" && check != digest {
		return fmt.Errorf("%w: its digest is %s, not %s", ErrDiffers, digest, check)
	}
	return nil
}
