package problem

import (
	"antwave/core/internal/problem/record"
	"antwave/core/network"
)

// Model is a problem part-way through a run. What it does depends only on its settings and on the calls to
// Step and Apply: never on the clock, on recording, or on how many cycles are to come.
type Model interface {
	// Step runs one cycle, and appends a number for each of the problem's lines. It fills rec unless that is nil.
	Step(rec *record.Cycle, history []float64) []float64
	// Apply makes the events of one cycle happen.
	Apply(events []Event)
	// Done reports that more cycles can change nothing until an event.
	Done() bool
	// Clone returns a copy that goes on exactly as the original would.
	Clone() Model
	// Size estimates the bytes that a Clone takes.
	Size() int

	// Ants lists each walker's source, target and channels. The list is the same for the whole run.
	// It is empty if each cycle has new ants, which its record then lists.
	Ants() [][3]int32
	// Caveat says what the score leaves out.
	Caveat() Caveat
	// Status describes the state behind one of the lines, given by its key.
	Status(line string) Status
	// Lightpaths lists the channels that are lit in that state.
	Lightpaths(line string) []Lightpath

	// Hash adds what has been found to a digest.
	Hash(d *Digest)
	// Result returns what has been found. n is the network as it now stands, if the problem has one.
	Result(n *network.Network) Result
}

// Finisher is a Model that has a last piece of work to do when its run ends.
type Finisher interface {
	// Finish returns the model after that work, or nil if there is none. It may amend the last row of the history.
	Finish(last []float64) Model
}

// Estimator is a Model whose score estimates a value that only an endless run would reach.
type Estimator interface {
	// Interval covers that value in 95 runs of 100.
	Interval() [2]float64
}

// Result is a struct whose JSON fields are the problem's own part of its result file.
type Result interface {
	// Verdict words it in one line: "13 wavelengths, proven optimal".
	Verdict() string
}

// Event is something done to a run just before a cycle. A link spells it key=what@cycle.
type Event struct {
	Cycle int    `json:"cycle"`
	Key   string `json:"key"`
	What  string `json:"what"`
}

// Caveat goes wherever the score goes, because the score would mislead without it.
type Caveat struct {
	Blocked int    `json:"blocked"` // channels that have no route, and so cost nothing
	Words   string `json:"words"`   // empty if the score tells the whole story
}

// Status is what the page shows of a model between two cycles. Each fills in what it has.
type Status struct {
	Loads   []int32    `json:"loads,omitempty"`   // by link, of its busier fibre
	Cut     []bool     `json:"cut,omitempty"`     // by link
	Blocked [][3]int32 `json:"blocked,omitempty"` // source, target, channels
	Found   []int32    `json:"found,omitempty"`   // the links of an answer that is one route
	Slots   int32      `json:"slots,omitempty"`   // wavelengths on each fibre, where that is fixed
	Proof   *Proof     `json:"proof,omitempty"`   // of a solver that works on one as it goes
}

// Lightpath is a routed channel, by its nodes' and links' numbers.
type Lightpath struct {
	Channel     int32   `json:"channel"`
	Source      int32   `json:"source"`
	Target      int32   `json:"target"`
	Links       []int32 `json:"links"`
	Wavelengths []int32 `json:"wavelengths"`
}
