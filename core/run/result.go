package run

import (
	"antwave/core/internal/engine"
	"antwave/core/internal/lesson"
	"antwave/core/internal/plan"
	"antwave/core/network"
	"io"
)

// Result is the result file. encoding/json reads and writes it.
type Result struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	// Network is as it was solved in the last cycle: with the fibre model in force, and its cut links marked.
	Network *network.Network `json:"network"`
	// Run holds every setting, by link key.
	Run map[string]any `json:"run"`
	// NWR, the network wavelength requirement, is the highest wavelength used.
	NWR        int         `json:"nwr"`
	Lightpaths []Lightpath `json:"lightpaths"`
	Blocked    []Blocked   `json:"blocked,omitempty"`
	Bound      *Bound      `json:"bound,omitempty"`
	// The lesson's algorithms forage and tour find one of these, and no wavelengths.
	Forage *Forage `json:"forage,omitempty"`
	Tour   *Tour   `json:"tour,omitempty"`

	History []Score `json:"history"`
	// Digest is a hash of the lightpaths and the history.
	Digest string `json:"digest"`
	// Link is the fragment that replays the run.
	Link string `json:"link"`
}

// Lightpath is one channel's way through the network.
type Lightpath struct {
	Source      string `json:"source"`
	Target      string `json:"target"`
	Links       []int  `json:"links"`       // indexes into the network's links, in travel order
	Wavelengths []int  `json:"wavelengths"` // one a link, counted from 1
}

// Blocked is one channel that cuts have left with no route.
type Blocked struct {
	Source string `json:"source"`
	Target string `json:"target"`
}

// Score is the NWR of each set of routes in one cycle. Best starts afresh at a cut or repair.
type Score struct {
	Cycle         int `json:"cycle"`
	Probabilistic int `json:"probabilistic"`
	Deterministic int `json:"deterministic"`
	Best          int `json:"best"`
}

// Bound proves that no plan needs fewer than Value wavelengths. Weights has one a fibre, and Value is
// the sum of every channel's shortest weighted distance over the sum of the weights, rounded up.
type Bound struct {
	Value   int     `json:"value"`
	Weights []int64 `json:"weights"`
}

// Result ends the run, if it is not over, and returns the best plan that it found.
func (r *Run) Result() *Result {
	ended := r.engine.Result()
	result := &Result{
		Format: plan.Problem.Format, Version: engine.ResultVersion, Network: ended.Network, Run: r.engine.Settings().Typed(),
		Lightpaths: []Lightpath{}, History: make([]Score, r.Cycle()), Digest: ended.Digest, Link: ended.Link,
	}
	for cycle := range result.History {
		row := r.engine.Row(cycle)
		result.History[cycle] = Score{cycle, int(row[0]), int(row[1]), int(row[2])}
	}
	switch found := ended.Found.(type) {
	case plan.Result:
		result.NWR, result.Bound = found.NWR, (*Bound)(found.Bound)
		for _, path := range found.Lightpaths {
			result.Lightpaths = append(result.Lightpaths, Lightpath(path))
		}
		for _, channel := range found.Blocked {
			result.Blocked = append(result.Blocked, Blocked(channel))
		}
	case lesson.ForageResult:
		result.Forage = &Forage{MeanKm: found.Forage.MeanKm, MeanSteps: found.Forage.MeanSteps, Trips: []Trip{}}
		for _, trip := range found.Forage.Trips {
			result.Forage.Trips = append(result.Forage.Trips, Trip(trip))
		}
	case lesson.TourResult:
		result.Tour = new(Tour(found.Tour))
	}
	return result
}

// Verdict words the result in one line, such as "13 wavelengths, proven optimal". It counts any blocked channels.
func (r *Result) Verdict() string {
	if found := r.lessonResult(); found != nil {
		return found.Verdict()
	}
	return plan.Result{
		NWR: r.NWR, Bound: (*plan.Bound)(r.Bound),
		Lightpaths: make([]plan.Lightpath, len(r.Lightpaths)), Blocked: make([]plan.Ends, len(r.Blocked)),
	}.Verdict()
}

// Write writes the result file with one field, node, link, lightpath or cycle a line.
func (r *Result) Write(w io.Writer) error {
	if r.Forage == nil && r.Tour == nil {
		return engine.WriteObject(w, r)
	}
	return engine.WriteObject(w, struct {
		*Result
		NWR        *int `json:"nwr,omitempty"` // these hide the fields of a plan
		Lightpaths *int `json:"lightpaths,omitempty"`
	}{Result: r})
}
