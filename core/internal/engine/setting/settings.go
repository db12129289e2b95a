package setting

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"antwave/core/internal/plan/baseline"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Settings is everything that decides a run. It never changes once made.
type Settings struct {
	Network   *network.Network // complete, and with its own fibre model: Values has the one in force
	Algorithm *Algorithm
	Values    map[string]string // every parameter that the algorithm reads
	Events    []Event           // in order of cycle
}

// Keys lists what New accepts, in the order of a link.
func Keys() []string {
	keys := []string{"algo"}
	for _, p := range Parameters {
		keys = append(keys, p.Key)
	}
	return append(keys, "cut", "mend")
}

// New checks the values given for a complete network, and fills in the rest with defaults.
// The notes tell of values that were sound but have no effect.
func New(n *network.Network, given map[string]string) (s *Settings, notes []string, err error) {
	for _, key := range slices.Sorted(maps.Keys(given)) {
		if !slices.Contains(Keys(), key) {
			return nil, nil, fmt.Errorf("no setting is called %s.%s", wording.Quote(key), wording.Suggest(key, Keys()))
		}
	}
	name, named := given["algo"]
	if !named {
		name = "guo"
	}
	if _, err := Algo().Read(name); err != nil {
		return nil, nil, err
	}
	s = &Settings{Network: n, Algorithm: &Algorithms[slices.Index(Algo().Choices, name)]}
	s.Values = s.Algorithm.Values()
	s.Values["fibre"] = cmp.Or(n.Fibre, network.Shared)
	for _, p := range Parameters {
		text, isGiven := given[p.Key]
		if !isGiven {
			continue
		}
		value, err := p.Read(text)
		if err != nil {
			return nil, nil, err
		}
		if _, read := s.Values[p.Key]; read {
			s.Values[p.Key] = value
		} else {
			notes = append(notes, fmt.Sprintf("%s has no effect on %s.", p.Key, name))
		}
	}
	if s.Events, err = readEvents(n, given); err != nil {
		return nil, nil, err
	}
	all := len(s.Events)
	if s = s.WithCycles(s.Cycles()); len(s.Events) < all {
		notes = append(notes, fmt.Sprintf("The run's last cycle is %d, so later cuts and repairs do not happen.", s.Cycles()-1))
	}
	return s, notes, nil
}

// WithCycles returns the same settings with another length, less the events that no longer fit.
func (s *Settings) WithCycles(cycles int) *Settings {
	next := *s
	next.Values = maps.Clone(s.Values)
	next.Values["cycles"] = strconv.Itoa(cycles)
	next.Events = slices.DeleteFunc(slices.Clone(s.Events), func(e Event) bool { return e.Cycle >= cycles })
	return &next
}

// Spelt returns every setting as text. New reads it back to the same settings.
func (s *Settings) Spelt() map[string]string {
	values := maps.Clone(s.Values)
	values["algo"] = s.Algorithm.Name
	writeEvents(s.Events, values)
	return values
}

// Number returns a numeric parameter.
func (s *Settings) Number(key string) float64 {
	value, _ := strconv.ParseFloat(s.Values[key], 64) // New has checked it
	return value
}

// Seed returns the seed, which may have more digits than Number holds.
func (s *Settings) Seed() uint64 {
	seed, _ := strconv.ParseUint(s.Values["seed"], 10, 64)
	return seed
}

// Cycles is the most cycles to run.
func (s *Settings) Cycles() int { return int(s.Number("cycles")) }

// Conversion reports whether a channel may change wavelength at a node.
func (s *Settings) Conversion() bool { return s.Values["conversion"] == "full" }

// Nagatsu returns the options of the heuristic, which the polish shares.
func (s *Settings) Nagatsu() baseline.Options {
	return baseline.Options{SpareHops: int(s.Number("hops")), Iterations: int(s.Number("iterations")), Conversion: s.Conversion()}
}

// NetworkAt returns the network as it is solved in a cycle: with the fibre model in force, and the cuts so far.
func (s *Settings) NetworkAt(cycle int) *network.Network {
	n := *s.Network
	n.Fibre, n.Links = s.Values["fibre"], slices.Clone(n.Links)
	for _, event := range s.Events {
		if event.Cycle <= cycle {
			n.Links[event.Link].Cut = event.Cut
		}
	}
	return &n
}
