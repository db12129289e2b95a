// Package lab plans many runs and sums them up, for the command line and the page alike.
//
// A Study is a grid of settings, each run with several seeds. Its runs are numbered and independent,
// so who does them, and in what order, changes nothing in what it reports.
package lab

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// MostRuns is the largest study.
const MostRuns = 100_000

// Design is what to study.
type Design struct {
	Network *network.Network
	Net     string            // the network's name in a link, or empty if that is not known
	Fixed   map[string]string // settings by link key; seed is the first of the seeds
	Axes    []Axis
	Seeds   int
}

// Study is a design laid out as runs, and the outcomes of those that are done.
type Study struct {
	Axes  []Axis
	Seeds int
	Notes []string

	cells    []cell // the last axis changes fastest
	runs     []run  // a seed at a time, so that a study cut short still covers the whole grid
	outcomes []*Outcome
}

// cell is one value of every axis.
type cell struct {
	values   []string
	settings *setting.Settings // with the first seed
	net      string
	bytes    int64 // that one run may need
	runs     []int
}

type run struct{ cell, seed int } // the seed counts from the first

// Plan checks a design and lays out its runs.
func Plan(d Design) (*Study, error) {
	if err := d.derive(); err != nil {
		return nil, err
	}
	grid, err := d.grid()
	if err != nil {
		return nil, err
	}
	s := &Study{Axes: d.Axes, Seeds: d.Seeds}
	net, channels := d.Net, 0
	if d.Network != nil {
		if channels = d.Network.Channels(); net == "" {
			net = link.Name(d.Network)
		}
	}
	for _, values := range grid {
		given := map[string]string{}
		maps.Copy(given, d.Fixed)
		for i, axis := range d.Axes {
			given[axis.Key] = values[i]
		}
		d.capRevision(given)
		settings, _, err := setting.New(d.Network, given)
		if err != nil {
			return nil, err
		}
		if settings.Network == nil {
			net = ""
		}
		s.cells = append(s.cells, cell{values: values, settings: settings, net: net, bytes: estimate(settings, channels)})
	}
	if err := s.check(); err != nil {
		return nil, err
	}
	s.noteIdle(d.Fixed)
	s.number()
	return s, nil
}

// derive works out the problem's Curve, such as a load, once for all cells, so that they differ only in their axes.
// If it is an axis with no values, it gets some round that one.
func (d *Design) derive() error {
	a, err := setting.Pick(d.Fixed)
	if err != nil || a.Problem.Curve == "" {
		return nil // the cells will say what is wrong
	}
	key := a.Problem.Curve
	s, _, err := setting.New(d.Network, d.Fixed)
	if err != nil {
		return err
	}
	d.Fixed, d.Axes = maps.Clone(d.Fixed), slices.Clone(d.Axes)
	d.Fixed[key] = s.Values[key]
	if at := slices.IndexFunc(d.Axes, func(axis Axis) bool { return axis.Key == key && axis.Values == nil }); at >= 0 {
		d.Axes[at], err = ParseAxis(a, key, CurveValues(s))
	}
	return err
}

// capRevision lets one rev serve a study of several algorithms: one that has fewer runs its newest.
func (d Design) capRevision(given map[string]string) {
	a, err := setting.Pick(given)
	if err != nil || !slices.ContainsFunc(d.Axes, func(axis Axis) bool { return axis.Key == "algo" }) {
		return
	}
	has := func(rival *setting.Algorithm, revision int) bool { return rival.Revision >= revision }
	revision, _ := strconv.Atoi(given["rev"])
	if !has(a, revision) && slices.ContainsFunc(a.Rivals(), func(rival *setting.Algorithm) bool { return has(rival, revision) }) {
		delete(given, "rev")
	}
}

// grid lists every combination of the axes' values.
func (d Design) grid() ([][]string, error) {
	if d.Seeds < 1 || d.Seeds > MostRuns {
		return nil, fmt.Errorf("seeds is %d; it must be a whole number from 1 to %s", d.Seeds, wording.Thousands(MostRuns))
	}
	grid := [][]string{nil}
	for i, axis := range d.Axes {
		if slices.ContainsFunc(d.Axes[:i], func(earlier Axis) bool { return earlier.Key == axis.Key }) {
			return nil, fmt.Errorf("%s is varied twice; give all its values in one list", axis.Key)
		}
		var wider [][]string
		for _, values := range grid {
			for _, value := range axis.Values {
				wider = append(wider, append(slices.Clip(values), value))
			}
		}
		grid = wider
	}
	if runs := int64(len(grid)) * int64(d.Seeds); runs > MostRuns {
		return nil, fmt.Errorf("%s settings with %s seeds each are more than the limit of %s runs; use fewer values or fewer seeds",
			wording.Thousands(len(grid)), wording.Thousands(d.Seeds), wording.Thousands(MostRuns))
	}
	return grid, nil
}

// check refuses a study whose numbers would mislead.
func (s *Study) check() error {
	first := s.cells[0].settings
	if first.Seed() > math.MaxUint64-uint64(s.Seeds-1) {
		return errors.New("the seeds would run past 2⁶⁴ − 1; start from a lower seed")
	}
	for _, axis := range s.Axes {
		if !s.reads(axis.Key) {
			return fmt.Errorf("%s has no effect on %s, so there is nothing to vary", axis.Key, s.subject())
		}
	}
	for _, c := range s.cells {
		if a, b := first.Algorithm, c.settings.Algorithm; a.Problem.Name != b.Problem.Name {
			return fmt.Errorf("%s and %s solve different problems, so their scores cannot be compared", a.Name, b.Name)
		} else if first.Problem().Name != c.settings.Problem().Name {
			return fmt.Errorf("these revisions of %s are scored in different units, so they cannot be compared", a.Name)
		}
	}
	return nil
}

// noteIdle tells of settings that no run reads, and of events that come too late for some.
func (s *Study) noteIdle(fixed map[string]string) {
	for _, p := range setting.Parameters {
		if _, given := fixed[p.Key]; given && !s.reads(p.Key) {
			s.Notes = append(s.Notes, fmt.Sprintf("%s has no effect on %s.", p.Key, s.subject()))
		}
	}
	events := 0
	for _, key := range s.cells[0].settings.Algorithm.Events {
		events += strings.Count(fixed[key], "@")
	}
	if slices.ContainsFunc(s.cells, func(c cell) bool { return len(c.settings.Events) < events }) {
		s.Notes = append(s.Notes, "Some runs end before a cut, a repair or another event, and so never meet it. Give them more cycles to compare like with like.")
	}
}

func (s *Study) reads(key string) bool {
	return slices.ContainsFunc(s.cells, func(c cell) bool { return c.settings.Algorithm.Reads(key) })
}

func (s *Study) subject() string {
	first := s.cells[0].settings.Algorithm
	if slices.ContainsFunc(s.cells, func(c cell) bool { return c.settings.Algorithm != first }) {
		return "any of these algorithms"
	}
	return first.Name
}

func (s *Study) number() {
	for seed := range s.Seeds {
		for i := range s.cells {
			if c := &s.cells[i]; seed == 0 || !c.settings.Algorithm.Seedless {
				c.runs = append(c.runs, len(s.runs))
				s.runs = append(s.runs, run{i, seed})
			}
		}
	}
	s.outcomes = make([]*Outcome, len(s.runs))
}

// Problem says how the runs are scored.
func (s *Study) Problem() *problem.Problem { return s.cells[0].settings.Problem() }

// Runs is the number of runs, which are numbered from 0.
func (s *Study) Runs() int { return len(s.runs) }

// complete reports whether every run has finished.
func (s *Study) complete() bool { return !slices.Contains(s.outcomes, nil) }

// Settings returns the settings of a run.
func (s *Study) Settings(number int) *setting.Settings {
	r := s.runs[number]
	settings := *s.cells[r.cell].settings
	settings.Values = maps.Clone(settings.Values)
	settings.Values["seed"] = strconv.FormatUint(settings.Seed()+uint64(r.seed), 10)
	return &settings
}

// Link returns the fragment that replays a run. Once the run is done it holds the check.
func (s *Study) Link(number int) string {
	check := ""
	if o := s.outcomes[number]; o != nil {
		check = o.Digest
	}
	return link.Write(s.cells[s.runs[number].cell].net, s.Settings(number), check)
}
