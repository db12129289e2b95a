// Package setting declares every algorithm and parameter once. Flags, link keys, the page's controls
// and docs/parameters.md all come from its two tables.
package setting

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/lesson/ground"
	"antwave/core/internal/limit"
	"antwave/core/internal/plan/scout"
	"antwave/core/internal/wording"
)

// MostCycles is the longest run. Its history still fits in a page's memory.
const MostCycles = 2_000_000

// Kind is the sort of value that a parameter takes.
type Kind string

// The kinds.
const (
	Choice Kind = "choice" // one of Choices
	Subset Kind = "subset" // some of Choices with commas between, or "none"
	Whole  Kind = "whole"
	Number Kind = "number"
)

// Parameter is one setting: a flag, a link key and a control.
type Parameter struct {
	Key     string   `json:"key"`
	Label   string   `json:"label"`
	Help    string   `json:"help"`
	Group   string   `json:"group"`
	Kind    Kind     `json:"kind" ts:"'choice' | 'subset' | 'whole' | 'number'"`
	Choices []string `json:"choices,omitempty"`
	Min     float64  `json:"min"`
	Max     float64  `json:"max"`
	// Slider is the useful part of the range, and a step.
	Slider [3]float64 `json:"slider,omitzero"`
	// Derived words a default that is worked out for each run.
	Derived string `json:"-"`
	// Packed, if it is not nil, checks a value of a Choice that starts with a digit: one that holds the thing itself, and not its name.
	Packed func(text string) error `json:"-"`
}

// The groups of controls in the page.
const (
	task      = "The problem"
	search    = "The search"
	counting  = "The calls"
	proposals = "The paper's proposals (§6)"
	limits    = "Nagatsu's limits"
)

var onOff = []string{"off", "on"}

// Parameters are in the order of a link. Their defaults are in Algorithms.
var Parameters = []Parameter{
	{Key: "seed", Label: "Seed", Group: search, Kind: Whole, Max: 1 << 64,
		Help: "Starts the random numbers. The same seed gives the same run."},
	{Key: "cycles", Label: "Cycles", Group: search, Kind: Whole, Min: 1, Max: MostCycles,
		Help: "The most cycles to run."},
	{Key: "calls", Label: "Calls", Group: counting, Kind: Whole, Min: 1, Max: 2e9,
		Help: "The calls that are counted."},
	{Key: "warmup", Label: "Warm-up calls", Group: counting, Kind: Whole, Max: 1e7,
		Help: "The calls before those, which fill the network and are not counted."},
	{Key: "percycle", Label: "Calls in a cycle", Group: counting, Kind: Whole, Min: 1, Max: 1e6, Derived: "a thousandth of the calls, from 10 to 10,000",
		Help: "Events and the history count in cycles of this many calls. It changes no call."},
	{Key: "rev", Label: "Revision", Group: search, Kind: Whole, Min: 1, Max: 1000,
		Help: "The algorithm's revision. Older ones keep running, so that old links replay."},
	{Key: "rho", Label: "Kept each cycle, ρ", Group: search, Kind: Number, Max: 1, Slider: [3]float64{0, 1, 0.01},
		Help: "The share of pheromone and occupancy that survives evaporation."},
	{Key: "q", Label: "Deposit, Q", Group: search, Kind: Number, Max: 1e9, Slider: [3]float64{0, 20, 0.1},
		Help: "Pheromone laid on each link: Q under local update, and Q over the route's length under global update."},
	{Key: "epsilon", Label: "Repulsion, ε", Group: search, Kind: Number, Max: 100, Slider: [3]float64{0, 12, 0.1},
		Help: "The power that repulsion is raised to. 0 switches it off."},
	{Key: "initial", Label: "Initial level", Group: search, Kind: Number, Min: 1e-9, Max: 1e9, Slider: [3]float64{0.1, 50, 0.1},
		Help: "Pheromone and occupancy on every link at the start."},
	{Key: "noise", Label: "Noise", Group: search, Kind: Number, Max: 1, Slider: [3]float64{0, 1, 0.01},
		Help: "The chance that an ant ignores what it smells and takes any allowed link."},
	{Key: "ants", Label: "One ant for each", Group: search, Kind: Choice, Choices: []string{"pair", "channel"},
		Help: "All of a node pair's channels follow one ant, or each channel has its own."},
	{Key: "population", Label: "Ants", Group: search, Kind: Whole, Min: 1, Max: ground.MostAnts, Slider: [3]float64{100, ground.MostAnts, 100},
		Help: "The number of ants on open ground, shared evenly between the nests."},
	{Key: "explorers", Label: "Explorers", Group: search, Kind: Number, Max: 1, Slider: [3]float64{0, 1, 0.01},
		Help: "The share of ants that ignore the scent of food, and so find new food and new ways."},
	{Key: "scent", Label: "Scent", Group: search, Kind: Choice, Choices: onOff,
		Help: "Whether the ants lay any. Without it they find food, and their nest, only by chance."},
	{Key: "repulsion", Label: "Repulsion", Group: search, Kind: Choice, Choices: onOff,
		Help: "Whether ants turn away from ground that smells more of other colonies than of their own."},
	{Key: "keep", Label: "Kept after each ant", Group: search, Kind: Number, Max: 1, Slider: [3]float64{0.8, 1, 0.005},
		Help: "The share of a node's trails that is left when a call's ant has passed. At 1 they never change."},
	{Key: "pheromone", Label: "Pheromone", Group: search, Kind: Choice, Choices: onOff,
		Help: "Whether a call's ant follows trails. Without them, every way that is not too long attracts it alike."},
	{Key: "repellent", Label: "Repellent", Group: search, Kind: Choice, Choices: onOff,
		Help: "Whether a fibre's price remembers how full it has been."},
	{Key: "paths", Label: "Routes, k", Group: search, Kind: Whole, Min: 1, Max: 1000, Slider: [3]float64{1, 50, 1},
		Help: "How many of its shortest routes a call may try. 1 is fixed routing."},
	{Key: "order", Label: "Shortest by", Group: search, Kind: Choice, Choices: []string{"hops", "km"},
		Help: "What makes a route short. The other breaks ties."},
	{Key: "deposit", Label: "Route length is", Group: proposals, Kind: Choice, Choices: []string{"distance", "hops"},
		Help: "What global update divides Q by."},
	{Key: "repel", Label: "Repelled by", Group: proposals, Kind: Choice, Choices: []string{"marks", "load"},
		Help: "Marks: the others' pheromone, or occupancy under GU/O. Load: the channels that each link carried in earlier cycles."},
	{Key: "sight", Label: "Sight", Group: proposals, Kind: Choice, Choices: onOff,
		Help: "A link is 8 times less likely for each hop that it adds to the way to the destination."},
	{Key: "polish", Label: "Final polish", Group: proposals, Kind: Choice, Choices: onOff,
		Help: "Nagatsu's second stage improves the best plan after the last cycle."},
	{Key: "hops", Label: "Spare hops", Group: limits, Kind: Whole, Max: limit.Nodes,
		Help: "How many hops longer than the shortest a route may be, in Nagatsu's heuristic and the polish."},
	{Key: "iterations", Label: "Iterations", Group: limits, Kind: Whole, Max: 100_000,
		Help: "The most iterations of Nagatsu's second stage, in the heuristic and the polish."},
	{Key: "omit", Label: "Parts switched off", Group: "Scout, taken apart", Kind: Subset, Choices: scoutParts(),
		Help: "Parts of scout to do without, to see what each is worth."},
	{Key: "scene", Label: "Scene", Group: task, Kind: Choice, Choices: ground.Scenes, Packed: ground.CheckDrawing,
		Help: "The nests, food and walls on open ground. A link may hold a packed drawing in place of a name."},
	{Key: "wavelengths", Label: "Wavelengths", Group: task, Kind: Whole, Min: 1, Max: 1024, Slider: [3]float64{1, 80, 1},
		Help: "The wavelengths on each fibre."},
	{Key: "load", Label: "Load, in Erlang", Group: task, Kind: Number, Min: 0.001, Max: 1e8, Derived: "one that keeps the network busy",
		Help: "The traffic offered to the whole network: the mean number of calls that would be up if none were blocked."},
	{Key: "pairs", Label: "Calls go between", Group: task, Kind: Choice, Choices: []string{"uniform", "demands"},
		Help: "Uniform: any two connected nodes alike. Demands: pairs in proportion to the network's channels."},
	{Key: "conversion", Label: "Wavelength conversion", Group: task, Kind: Choice, Choices: []string{"full", "none"},
		Help: "Full: a channel may change wavelength at any node. None: it keeps one from end to end."},
	{Key: "fibre", Label: "Fibres", Group: task, Kind: Choice, Choices: []string{"shared", "pair"}, Derived: "the network's own",
		Help: "Shared: a link's two directions draw on one set of wavelengths. Pair: each has its own."},
}

func scoutParts() (names []string) {
	for _, part := range scout.Parts {
		names = append(names, part.Name)
	}
	return names
}

// Find returns the parameter with that key, or nil.
func Find(key string) *Parameter {
	for i := range Parameters {
		if Parameters[i].Key == key {
			return &Parameters[i]
		}
	}
	return nil
}

// Read checks a value, and returns it in the one spelling that links use.
func (p *Parameter) Read(text string) (string, error) {
	hint := ""
	switch p.Kind {
	case Choice:
		if slices.Contains(p.Choices, text) {
			return text, nil
		}
		if p.Packed != nil && text != "" && text[0] >= '0' && text[0] <= '9' {
			return text, p.Packed(text)
		}
		hint = wording.Suggest(text, p.Choices)
	case Subset:
		items := strings.Split(text, ",")
		slices.Sort(items)
		if text == "none" || !slices.ContainsFunc(items, func(item string) bool { return !slices.Contains(p.Choices, item) }) {
			return strings.Join(slices.Compact(items), ","), nil
		}
	case Whole:
		if value, err := strconv.ParseUint(text, 10, 64); err == nil && float64(value) >= p.Min && float64(value) <= p.Max {
			return strconv.FormatUint(value, 10), nil
		}
	case Number:
		if value, err := strconv.ParseFloat(text, 64); err == nil && value >= p.Min && value <= p.Max {
			return number(max(value, 0)), nil // max turns −0 into 0
		}
	}
	return "", fmt.Errorf("%s is %s; it must be %s.%s", p.Key, wording.Quote(text), p.Range(), hint)
}

// Range words the values that the parameter takes.
func (p *Parameter) Range() string {
	switch {
	case p.Kind == Choice && len(p.Choices) == 1:
		return p.Choices[0]
	case p.Kind == Choice:
		return strings.Join(p.Choices[:len(p.Choices)-1], ", ") + " or " + p.Choices[len(p.Choices)-1]
	case p.Kind == Subset:
		return "none, or a list of some of " + strings.Join(p.Choices, ", ")
	case p.Kind == Whole && p.Max == 1<<64:
		return "a whole number from 0 to 2⁶⁴ − 1"
	case p.Kind == Whole:
		return fmt.Sprintf("a whole number from %v to %s", p.Min, wording.Thousands(int(p.Max)))
	}
	return fmt.Sprintf("a number from %s to %s", number(p.Min), number(p.Max))
}

// Defaults words the parameter's default among some algorithms, for each where they differ.
func (p *Parameter) Defaults(algorithms []*Algorithm) string {
	var values []string
	readers := map[string][]string{}
	for _, a := range algorithms {
		if value, read := a.Values()[p.Key]; read {
			if readers[value] == nil {
				values = append(values, value)
			}
			readers[value] = append(readers[value], a.Name)
		}
	}
	switch {
	case p.Key == "rev":
		return "the newest"
	case len(values) == 1:
		return cmp.Or(values[0], p.Derived)
	}
	for i, value := range values {
		values[i] += " for " + strings.Join(readers[value], " and ")
	}
	return strings.Join(values, ", ")
}

// number never writes a plus sign, which some programs turn into a space in a link.
func number(value float64) string {
	if value >= 1 {
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
	return strconv.FormatFloat(value, 'g', -1, 64)
}
