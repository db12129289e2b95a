// Package problem is all that the engine, the lab and the page know of a thing to simulate:
// a Problem declares how it is scored and shown, and a Model runs it.
package problem

import (
	"cmp"
	"strconv"

	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Problem says what is simulated, how it is scored, and what its result holds.
type Problem struct {
	// Name is the same for algorithms whose scores can be compared.
	Name string `json:"name"`
	// Key is the value of problem in a link, and LinkVersion the least v of such a link.
	Key         string `json:"key"`
	LinkVersion int    `json:"linkVersion"`
	// AnyNetwork is false for a problem that needs a map of its own kind.
	AnyNetwork bool `json:"anyNetwork"`
	// NoNetwork is true for a problem that is not set on a network at all.
	NoNetwork bool `json:"noNetwork"`
	// Field is what such a problem is set on.
	Field   *Field  `json:"field,omitempty"`
	Measure Measure `json:"measure"`
	// Lines are the numbers that each cycle adds to the history. The last is the score.
	Lines []Line `json:"lines"`
	// Length names the settings that say how long a run is. Left empty, it is the setting cycles.
	Length Length `json:"length,omitzero"`
	// Views lists the ways to draw it: "trails", "light" or "load". A run shows the first, and EndView once it is over.
	Views   []string `json:"views" ts:"('trails' | 'light' | 'load')[]"`
	EndView string   `json:"endView,omitempty" ts:"'light'"`
	// Before names the algorithm whose light shows what a run has gained, if any does.
	Before string `json:"before,omitempty"`
	// Beside names the algorithm whose score, on the very same task, is charted beside a run's.
	Beside string `json:"beside,omitempty"`
	// Watchable holds the settings that make a new run in the page easy to follow.
	Watchable map[string]string `json:"watchable,omitempty"`
	// Curve, if it is not empty, is the setting against which the field plots the score, with its intervals.
	Curve string `json:"curve,omitempty"`
	// Uncounted names, in a table, what a Caveat counts. Left empty, it is "blocked".
	Uncounted string `json:"-"`
	// Afresh says that an event voids the score until the next cycle has run.
	Afresh bool `json:"-"`
	// Format names its result file.
	Format string `json:"-"`

	// Bound, if it is not nil, returns a score that no run on a network can beat. It spends about so many
	// nanoseconds of counted work, and less if it reaches best.
	Bound func(n *network.Network, best float64, work int64) *Proof `json:"-"`
	// Rival, if it is not nil, returns the score of the method that runs are measured against.
	Rival func(n *network.Network, values map[string]string) *Rival `json:"-"`
}

// UncountedKey is the column of what a Caveat counts.
func (p *Problem) UncountedKey() string { return cmp.Or(p.Uncounted, "blocked") }

// Length measures a run in things other than cycles, such as calls. If the cycles cannot all have
// equally many, the first has fewer, so that a longer run goes on from where a shorter one ends.
type Length struct {
	Key string `json:"key"` // how many things
	Per string `json:"per"` // how many of them make a cycle
}

// Measure says what a score means.
type Measure struct {
	Key      string `json:"key"`      // its column in a table: "nwr"
	Label    string `json:"label"`    // "wavelengths (NWR)"
	One      string `json:"one"`      // follows a score of 1: "wavelength"
	Many     string `json:"many"`     // follows any other: "wavelengths"
	Decimals int    `json:"decimals"` // that are worth showing
	Rising   bool   `json:"rising"`   // more is better
}

// Figure writes a score.
func (m Measure) Figure(score float64) string {
	if m.Decimals == 0 {
		return wording.Thousands(int(score))
	}
	return strconv.FormatFloat(score, 'f', m.Decimals, 64)
}

// Words writes a score with its unit: "13 wavelengths".
func (m Measure) Words(score float64) string {
	if score == 1 {
		return m.Figure(score) + " " + m.One
	}
	return m.Figure(score) + " " + m.Many
}

// Line is one column of the history, and one line of the chart.
type Line struct {
	Key   string `json:"key"`
	Label string `json:"label"` // empty for a line that would only repeat another
}

// Rival is a score to compare a run with.
type Rival struct {
	Algo  string  `json:"algo"`
	Label string  `json:"label"`
	Score float64 `json:"score"`
}

// Proof is a lower bound, with the sums behind it: Carried over Total, rounded up, is Value.
type Proof struct {
	Value   int     `json:"value"`
	Weights []int64 `json:"weights"` // by fibre
	Carried int64   `json:"carried"` // Σ channels × weighted distance
	Total   int64   `json:"total"`   // Σ weights
}

// TooLarge is the error of an algorithm that cannot take a network which another can.
type TooLarge struct{ Cause, Instead string }

func (e TooLarge) Error() string {
	return e.Cause + "; the " + e.Instead + " algorithm has no such limit"
}
