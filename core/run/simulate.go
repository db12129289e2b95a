package run

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/live"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Simulation is the result file of live traffic. encoding/json reads and writes it.
type Simulation struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	// Network is as it stood in the last cycle: with the fibre model in force, and its cut links marked.
	Network *network.Network `json:"network"`
	// Run holds every setting, by link key.
	Run map[string]any `json:"run"`
	// Offered counts the calls after the warm-up, and Blocked those of them that found no room.
	Offered int64 `json:"offered"`
	Blocked int64 `json:"blocked"`
	// Dropped counts the calls that a cut took down, and that found no other route.
	Dropped int64 `json:"dropped"`
	// Blocking is Blocked over Offered. Interval covers its long-run value in 95 runs of 100.
	Blocking float64    `json:"blocking"`
	Interval [2]float64 `json:"interval"`

	History []Blocking `json:"history"`
	// Digest is a hash of every call's route and wavelength, and of the history.
	Digest string `json:"digest"`
	// Link is the fragment that replays the run.
	Link string `json:"link"`
}

// Blocking is the percentage of calls blocked at the end of one cycle: lately, and since the start.
type Blocking struct {
	Cycle   int     `json:"cycle"`
	Recent  float64 `json:"recent"`
	Percent float64 `json:"percent"`
}

// Simulate offers a network random calls, and routes each as it arrives. It does not change the network.
// If the context ends first, so does the run, at the next cycle boundary.
func Simulate(ctx context.Context, n *network.Network, settings Settings) (*Simulation, error) {
	return SimulateWithTrace(ctx, n, settings, nil)
}

// SimulateWithTrace is Simulate, and also writes a CSV table with a row for each call, unless trace is nil.
func SimulateWithTrace(ctx context.Context, n *network.Network, settings Settings, trace io.Writer) (*Simulation, error) {
	given := Settings{"problem": live.Problem.Key}
	maps.Copy(given, settings)
	s, err := complete(n, given)
	if err != nil {
		return nil, err
	}
	return simulate(ctx, s, "", trace)
}

// ReplaySimulation runs a link of live traffic. With ErrDiffers it returns the result too.
func ReplaySimulation(ctx context.Context, address string) (*Simulation, error) {
	l, err := link.Read(address)
	if err != nil {
		return nil, err
	}
	result, err := simulate(ctx, l.Settings, l.Net, nil)
	if err = errors.Join(err, ctx.Err()); err != nil {
		return nil, err
	}
	return result, compare(result.Digest, l.Check)
}

func simulate(ctx context.Context, s *setting.Settings, net string, trace io.Writer) (*Simulation, error) {
	if key := s.Problem().Key; key != live.Problem.Key {
		return nil, fmt.Errorf("problem is %s, which is not live traffic", key)
	}
	r, err := engine.Start(s, net)
	if err != nil {
		return nil, err
	}
	flush := func() error { return nil }
	if trace != nil {
		flush = r.Model().(*live.Model).Trace(trace, s.Network).Flush
	}
	for ctx.Err() == nil && !r.Done() {
		r.Step(nil)
	}
	ended := r.Result()
	if err := flush(); err != nil {
		return nil, fmt.Errorf("writing the trace: %w", err)
	}
	found := ended.Found.(live.Result)
	result := &Simulation{
		Format: live.Problem.Format, Version: engine.ResultVersion, Network: ended.Network, Run: r.Settings().Typed(),
		Offered: found.Offered, Blocked: found.Blocked, Dropped: found.Dropped, Blocking: found.Blocking, Interval: found.Interval,
		History: make([]Blocking, r.Cycle()), Digest: ended.Digest, Link: ended.Link,
	}
	for cycle := range result.History {
		result.History[cycle] = Blocking{cycle, r.Row(cycle)[0], r.Row(cycle)[1]}
	}
	return result, nil
}

// Verdict words the result in one line, with its interval.
func (s *Simulation) Verdict() string { return s.counts().Verdict() }

func (s *Simulation) counts() live.Result {
	return live.Result{Offered: s.Offered, Blocked: s.Blocked, Dropped: s.Dropped, Blocking: s.Blocking, Interval: s.Interval}
}

// Write writes the result file with one field, node, link or cycle a line.
func (s *Simulation) Write(w io.Writer) error { return engine.WriteObject(w, s) }

// Verify runs the file's link again, since the file holds no routes to check, and returns the first thing that differs.
func (s *Simulation) Verify(ctx context.Context) error {
	switch {
	case s.Format != live.Problem.Format:
		return fmt.Errorf("this is not a simulation: its format is %s", wording.Quote(s.Format))
	case s.Version != engine.ResultVersion:
		return fmt.Errorf("the result is of version %d, and this Antwave knows only version %d", s.Version, engine.ResultVersion)
	case s.Network == nil || s.Link == "":
		return errors.New("a simulation needs its network and its link")
	}
	again, err := ReplaySimulation(ctx, s.Link)
	if err != nil {
		return fmt.Errorf("its link: %w", err)
	}
	for _, key := range setting.Keys() {
		if value, present := s.Run[key]; present && spell(key, value) != spell(key, again.Run[key]) {
			return fmt.Errorf("run.%s is %q, which is not what the link has", key, spell(key, value))
		}
	}
	switch n := s.Network.Clone(); {
	case n.Complete() != nil || link.Name(n) != link.Name(again.Network):
		return errors.New("the network is not the one in the link")
	case s.counts() != again.counts():
		return fmt.Errorf("its counts are not those of its link, which gives %s", again.Verdict())
	case !slices.Equal(s.History, again.History):
		return errors.New("its history is not that of its link")
	case s.Digest != again.Digest:
		return fmt.Errorf("the digest is %s, but its link gives %s", wording.Quote(s.Digest), again.Digest)
	}
	return nil
}
