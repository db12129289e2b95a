package run

import (
	"encoding/json"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/plan"
	"antwave/core/network"
)

const resultFormat, resultVersion = "antwave-result", 1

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
	History    []Score     `json:"history"`
	Bound      *Bound      `json:"bound,omitempty"`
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
	e := r.engine()
	if !e.Done() {
		e.Stop()
	}
	n := e.Settings().NetworkAt(e.Cycle())
	result := &Result{
		Format: resultFormat, Version: resultVersion, Network: n, Run: typed(e.Settings()),
		Lightpaths: []Lightpath{}, Digest: e.Digest(),
	}
	result.Link = e.Link(result.Digest)
	for _, path := range e.Lightpaths(plan.Best) {
		result.Lightpaths = append(result.Lightpaths, Lightpath{
			n.Nodes[path.Source].ID, n.Nodes[path.Target].ID, convert[int](path.Links), convert[int](path.Wavelengths),
		})
		for _, wavelength := range path.Wavelengths {
			result.NWR = max(result.NWR, int(wavelength))
		}
	}
	for _, d := range e.Graph().Demands {
		for channel := int32(0); d.Blocked && channel < d.Channels; channel++ {
			result.Blocked = append(result.Blocked, Blocked{n.Nodes[d.Source].ID, n.Nodes[d.Target].ID})
		}
	}
	result.History = make([]Score, e.Cycle())
	for cycle, s := range e.History(0) {
		result.History[cycle] = Score{cycle, int(s.Probabilistic), int(s.Deterministic), int(s.Best)}
	}
	if proof, ok := e.Proof(); ok {
		result.Bound = &Bound{proof.Value, proof.Weights}
	}
	return result
}

// typed spells the settings for JSON, where a number is not in quotes.
func typed(s *setting.Settings) map[string]any {
	values := map[string]any{"rev": json.Number("1")}
	for key, text := range s.Spelt() {
		values[key] = text
		if p := setting.Find(key); p != nil && (p.Kind == setting.Whole || p.Kind == setting.Number) {
			values[key] = json.Number(text)
		}
	}
	return values
}

func convert[To, From int | int32](values []From) []To {
	converted := make([]To, len(values))
	for i, value := range values {
		converted[i] = To(value)
	}
	return converted
}
