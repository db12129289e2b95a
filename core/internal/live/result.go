package live

import (
	"fmt"

	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Result is the Problem's part of a result file. core/run documents each field.
type Result struct {
	Offered  int64      `json:"offered"`
	Blocked  int64      `json:"blocked"`
	Dropped  int64      `json:"dropped"`
	Blocking float64    `json:"blocking"`
	Interval [2]float64 `json:"interval"`
}

// Result gives the counts so far.
func (m *Model) Result(*network.Network) problem.Result {
	t := m.tally
	return Result{int64(t.offered), int64(t.blocked), int64(m.dropped), t.share(), t.interval(m.options.Load, m.options.Wavelengths)}
}

// Interval is the score's, in percent.
func (m *Model) Interval() [2]float64 {
	interval := m.tally.interval(m.options.Load, m.options.Wavelengths)
	return [2]float64{100 * interval[0], 100 * interval[1]}
}

// Verdict sets the share blocked beside its interval, and beside the calls that were dropped.
func (r Result) Verdict() string {
	percent := func(share float64) string { return wording.Significant(100*share, 3) + "%" }
	calls := wording.Plural(int(r.Offered), "call")
	verdict := fmt.Sprintf("%s blocked, %s of %s (95%% interval %s to %s)",
		percent(r.Blocking), wording.Thousands(int(r.Blocked)), calls, percent(r.Interval[0]), percent(r.Interval[1]))
	if r.Blocked == 0 {
		verdict = fmt.Sprintf("none of %s blocked (95%% upper limit %s)", calls, percent(r.Interval[1]))
	}
	if r.Dropped > 0 {
		verdict += "; " + caveatOf(int(r.Dropped)).Words
	}
	return verdict
}
