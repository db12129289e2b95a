package setting

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Settings is everything that decides a run. It never changes once made.
type Settings struct {
	// Network is complete, and has its own fibre model: Values has the one in force. It is nil if the problem has none.
	Network   *network.Network
	Algorithm *Algorithm
	Values    map[string]string // every parameter that the algorithm reads
	Events    []problem.Event   // in order of cycle
}

// Keys lists what New accepts, in the order of a link.
func Keys() []string {
	keys := []string{"problem", "algo"}
	for _, p := range Parameters {
		if p.Key != "rev" {
			keys = append(keys, p.Key)
		}
	}
	for _, kind := range EventKinds {
		keys = append(keys, kind.Key)
	}
	return append(keys, "rev")
}

// New checks the values given for a complete network, and fills in the rest with defaults and the newest revision.
// The notes tell of values that were sound but have no effect.
func New(n *network.Network, given map[string]string) (s *Settings, notes []string, err error) {
	for _, key := range slices.Sorted(maps.Keys(given)) {
		if !slices.Contains(Keys(), key) {
			return nil, nil, fmt.Errorf("no setting is called %s.%s", wording.Quote(key), wording.Suggest(key, Keys()))
		}
	}
	s = &Settings{Network: n}
	if s.Algorithm, err = Pick(given); err != nil {
		return nil, nil, err
	}
	if s.Problem().NoNetwork {
		s.Network = nil
	}
	if err := s.readValues(given); err != nil {
		return nil, nil, err
	}
	if fill := s.Algorithm.Fill; fill != nil {
		if err := fill(s); err != nil {
			return nil, nil, err
		}
	}
	if err := cmp.Or(s.checkLength(), s.readEvents(given)); err != nil {
		return nil, nil, err
	}
	for _, key := range Keys() {
		if given[key] != "" && !s.Algorithm.Reads(key) {
			notes = append(notes, fmt.Sprintf("%s has no effect on %s.", key, s.Algorithm.Name))
		}
	}
	all := len(s.Events)
	if s = s.WithCycles(s.Cycles()); len(s.Events) < all {
		notes = append(notes, fmt.Sprintf("The run's last cycle is %d, so later events do not happen.", s.Cycles()-1))
	}
	return s, notes, nil
}

// Reads reports whether a key has any effect on the algorithm.
func (a *Algorithm) Reads(key string) bool {
	_, read := a.Values()[key]
	return read || key == "problem" || key == "algo" || slices.Contains(a.Events, key)
}

func (s *Settings) readValues(given map[string]string) error {
	s.Values = s.Algorithm.Values()
	if _, read := s.Values["fibre"]; read {
		s.Values["fibre"] = cmp.Or(s.Network.Fibre, network.Shared)
	}
	for _, p := range Parameters {
		text, isGiven := given[p.Key]
		if !isGiven {
			continue
		}
		value, err := p.Read(text)
		if err != nil {
			return err
		}
		if _, read := s.Values[p.Key]; read {
			s.Values[p.Key] = value
		}
	}
	if s.Revision() > s.Algorithm.Revision {
		return fmt.Errorf("rev is %d, and this Antwave knows %s only up to revision %d. It may come from a newer version",
			s.Revision(), s.Algorithm.Name, s.Algorithm.Revision)
	}
	return nil
}

func (s *Settings) readEvents(given map[string]string) error {
	for _, kind := range EventKinds {
		if given[kind.Key] == "" || !s.Algorithm.Reads(kind.Key) {
			continue
		}
		events, err := kind.read(s, given[kind.Key])
		if err != nil {
			return err
		}
		s.Events = append(s.Events, events...)
	}
	sortEvents(s.Events)
	return s.checkCuts()
}

// Problem says how the run is scored.
func (s *Settings) Problem() *problem.Problem {
	if s.Algorithm.FirstProblem != nil && s.Values["rev"] == "1" {
		return s.Algorithm.FirstProblem
	}
	return &s.Algorithm.Problem
}

// Spelt returns every setting as text. New reads it back to the same settings.
func (s *Settings) Spelt() map[string]string {
	values := maps.Clone(s.Values)
	values["algo"] = s.Algorithm.Name
	if key := s.Problem().Key; key != UsualProblem {
		values["problem"] = key
	}
	writeEvents(s.Events, values)
	return values
}

// TaskKeys lists the settings that say what is to be solved, and not how.
func (s *Settings) TaskKeys() (keys []string) {
	for _, p := range Parameters {
		if _, read := s.Values[p.Key]; read && p.Group == task {
			keys = append(keys, p.Key)
		}
	}
	return keys
}

// WithAlgorithm gives the same task, seed, length and events to another algorithm, with its own defaults.
func (s *Settings) WithAlgorithm(name string) (*Settings, error) {
	given := s.Spelt()
	maps.DeleteFunc(given, func(key, _ string) bool {
		p := Find(key)
		return p != nil && p.Group != task && p.Group != counting && key != "seed"
	})
	given["algo"] = name
	other, _, err := New(s.Network, given)
	return other, err
}

// Task words those settings: "conversion full".
func (s *Settings) Task() (words []string) {
	for _, p := range Parameters {
		if value := s.Values[p.Key]; slices.Contains(s.TaskKeys(), p.Key) {
			if p.Packed != nil && !slices.Contains(p.Choices, value) {
				value = "packed in the link"
			}
			words = append(words, p.Key+" "+value)
		}
	}
	return words
}

// Typed spells the settings for JSON, where a number is not in quotes.
func (s *Settings) Typed() map[string]any {
	values := map[string]any{}
	for key, text := range s.Spelt() {
		values[key] = text
		if p := Find(key); p != nil && (p.Kind == Whole || p.Kind == Number) {
			values[key] = json.Number(text)
		}
	}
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

// Revision is the algorithm's revision that runs.
func (s *Settings) Revision() int { return int(s.Number("rev")) }

// NetworkAt returns the network as it is solved in a cycle: with the fibre model in force, and the cuts so far.
func (s *Settings) NetworkAt(cycle int) *network.Network {
	if s.Network == nil {
		return nil
	}
	n := *s.Network
	n.Fibre, n.Links = s.Values["fibre"], slices.Clone(n.Links)
	for _, event := range s.Events {
		if link, ok := event.Link(); ok && event.Cycle <= cycle {
			n.Links[link].Cut = event.Key == problem.Cut
		}
	}
	return &n
}
