// Package live simulates calls that arrive and leave. Each gets a route and a wavelength at once, or is blocked.
// docs/live.md describes the model and its three routers.
package live

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
	"antwave/core/internal/problem"
	"antwave/core/internal/problem/record"
	"antwave/core/internal/wording"
)

// Problem is live traffic: block as few calls as possible.
var Problem = problem.Problem{
	Name: "live", Key: "live", LinkVersion: 2, Format: "antwave-simulation", AnyNetwork: true,
	Measure: problem.Measure{Key: "percent_blocked", Label: "calls blocked (%)", One: "% blocked", Many: "% blocked", Decimals: 2},
	Lines:   []problem.Line{{Key: "recent", Label: "Lately"}, {Key: "percent", Label: "Since the start"}},
	Length:  problem.Length{Key: "calls", Per: "percycle"},
	Views:   []string{"light", "trails", "load"},
	Beside:  "ksp", Watchable: map[string]string{"wavelengths": "8", "calls": "2000", "warmup": "0", "percycle": "10"},
	Curve: "load", Uncounted: "dropped",
}

// The keys of the events, apart from cuts and repairs.
const (
	NewLoad = "newload" // what is the load in Erlang
	Rush    = "rush"    // what is a node's number, or NoRush
	NoRush  = "none"
)

// recentCalls is about how many calls the line "recent" remembers.
const recentCalls = 300

// mostSentAgain is how many of the calls that a cut takes down are kept for the stage.
const mostSentAgain = 200

// Options describe a simulation.
type Options struct {
	Seed        uint64
	Wavelengths int
	Load        float64 // in Erlang
	Demands     bool    // pairs are in proportion to the demands, and not uniform
	Conversion  bool
	Warmup      int // calls that are not counted; they come at the start of cycle 0
	// FirstCycle and PerCycle are the calls that are counted in cycle 0, and in each later one.
	FirstCycle, PerCycle int
}

// Model is a simulation between two cycles.
type Model struct {
	options  Options
	traffic  traffic
	router   Router
	spectrum spectrum
	up       lightpaths
	tally    tally
	dropped  int
	recent   float64 // the share blocked lately
	routes   uint64  // a hash of every call's route and wavelength
	cycle    int
	again    []journey // of the calls that a cut has just sent out again
	trace    *Trace
	recorder *recorder // while a cycle is being recorded
}

// New starts a simulation on an empty network.
func New(g *graph.Graph, o Options, router Router) (*Model, error) {
	pairs, err := newPairs(g, o.Demands)
	if err != nil {
		return nil, err
	}
	router.wire(g, o.Wavelengths)
	_, firstFit := router.(*KSP)
	return &Model{
		options: o, router: router, spectrum: newSpectrum(g, o.Wavelengths, o.Conversion, !firstFit),
		up: lightpaths{ends: newCalendar(fewestDays), spare: none}, tally: newTally(),
		traffic: traffic{pairs: pairs, random: portable.NewRandom(o.Seed), load: o.Load, rush: none},
	}, nil
}

// Step offers one cycle's calls.
func (m *Model) Step(rec *record.Cycle, history []float64) []float64 {
	calls, before := m.options.PerCycle, m.tally.blocked
	if m.cycle == 0 {
		calls = m.options.FirstCycle
		for range m.options.Warmup {
			m.offer()
		}
	}
	var start Router
	if rec != nil {
		start = m.router.clone()
		m.startRecording(rec, calls)
	}
	for range calls {
		m.tally.count(!m.offer())
	}
	if m.cycle, m.again = m.cycle+1, nil; rec != nil {
		m.stopRecording(start)
	}
	weight := float64(calls) / float64(min(m.tally.offered, max(calls, recentCalls)))
	m.recent += float64(weight * (float64(m.tally.blocked-before)/float64(calls) - m.recent))
	return append(history, math.Round(m.recent*1e5)/1e3, 100*float64(m.tally.blocked)/float64(m.tally.offered))
}

// offer draws the next call, ends those whose time is up before it comes, and reports whether it was carried.
func (m *Model) offer() bool {
	c := m.traffic.next()
	var j *journey
	if m.recorder.wants() {
		j = &journey{source: c.source, target: c.target}
	}
	m.up.ends.expire(c.time, func(ended int32) {
		if j != nil {
			m.up.along(ended, m.recorder.ended)
		}
		m.up.darken(&m.spectrum, ended)
	})
	first := m.connect(c.source, c.target, c.time+c.hold, j)
	if j != nil {
		j.finish(m, first)
		m.recorder.add(j, c.time)
	}
	if m.trace != nil {
		m.trace.write(c, &m.up, first)
	}
	return first != none
}

// connect asks the router for a lightpath that lasts until a time, and returns its first hop or none.
func (m *Model) connect(source, target int32, end float64, j *journey) int32 {
	const prime = 1099511628211 // FNV's
	route, wavelength := m.router.route(&m.spectrum, source, target, m.traffic.clock, j)
	m.routes = (m.routes ^ uint64(source)<<32 ^ uint64(target)<<16 ^ uint64(wavelength+1)) * prime
	if route == nil {
		return none
	}
	for _, arc := range route {
		m.routes = (m.routes ^ uint64(arc)) * prime
	}
	m.routes ^= m.routes >> 32
	return m.up.light(&m.spectrum, route, wavelength, end)
}

// Apply changes the load, starts or ends a rush, and cuts and mends links.
func (m *Model) Apply(events []problem.Event) {
	for _, event := range events { // the settings have checked each
		switch {
		case event.Key == NewLoad:
			m.traffic.load, _ = strconv.ParseFloat(event.What, 64)
		case event.Key == Rush && event.What == NoRush:
			m.traffic.rush = none
		case event.Key == Rush:
			node, _ := strconv.ParseInt(event.What, 10, 32)
			m.traffic.rush = int32(node)
		}
	}
	if cut := problem.CutsAfter(m.spectrum.graph.Cut, events); !slices.Equal(cut, m.spectrum.graph.Cut) {
		m.rewire(m.spectrum.graph.WithCuts(cut))
	}
}

// rewire takes down the calls on links that are cut, and sends them out again in order of their pairs.
// Those that find no room are dropped.
func (m *Model) rewire(g *graph.Graph) {
	type broken struct {
		source, target int32
		end            float64
	}
	var again []broken
	calls := m.up.ends
	m.up.ends = newCalendar(len(calls.days))
	for first, end := range calls.all {
		if path := m.lightpath(first); slices.ContainsFunc(path.Links, func(link int32) bool { return g.Cut[link] }) {
			m.up.darken(&m.spectrum, first)
			again = append(again, broken{path.Source, path.Target, end})
		} else {
			m.up.ends.add(first, end)
		}
	}
	m.spectrum.graph = g
	m.router.wire(g, m.options.Wavelengths)
	slices.SortStableFunc(again, func(a, b broken) int { return int(cmp.Or(a.source-b.source, a.target-b.target)) })
	for _, c := range again {
		var j *journey
		if len(m.again) < mostSentAgain {
			j = &journey{source: c.source, target: c.target}
		}
		first := m.connect(c.source, c.target, c.end, j)
		if first == none {
			m.dropped++
		}
		if j != nil {
			j.finish(m, first)
			m.again = append(m.again, *j)
		}
	}
}

// Done is never true: calls keep coming.
func (m *Model) Done() bool { return false }

// Clone copies the model, which then writes no trace.
func (m *Model) Clone() problem.Model {
	clone := *m
	clone.router, clone.spectrum, clone.up, clone.trace = m.router.clone(), m.spectrum.clone(), m.up.clone(), nil
	return &clone
}

// Size estimates the bytes of a clone.
func (m *Model) Size() int {
	return m.router.size() + 8*len(m.spectrum.free) + 2*len(m.spectrum.lit) + 4*len(m.up.ends.days) + 28*len(m.up.hops)
}

// Ants lists none, because each call is an ant of its own.
func (m *Model) Ants() [][3]int32 { return nil }

// Caveat counts the calls that cuts have dropped.
func (m *Model) Caveat() problem.Caveat { return caveatOf(m.dropped) }

func caveatOf(dropped int) problem.Caveat {
	if dropped == 0 {
		return problem.Caveat{}
	}
	return problem.Caveat{Blocked: dropped, Words: wording.Plural(dropped, "call") + " dropped by cuts"}
}

// Status gives the wavelengths in use on each link.
func (m *Model) Status(string) problem.Status {
	g := m.spectrum.graph
	status := problem.Status{Loads: make([]int32, g.Links), Cut: g.Cut, Slots: int32(m.options.Wavelengths)}
	for fibre, used := range m.spectrum.used {
		status.Loads[g.Link(fibre)] = max(status.Loads[g.Link(fibre)], used)
	}
	return status
}

// Lightpaths lists the calls that are up.
func (m *Model) Lightpaths(string) []problem.Lightpath {
	paths := make([]problem.Lightpath, 0, m.up.ends.calls)
	for first := range m.up.ends.all {
		paths = append(paths, m.lightpath(first))
	}
	return paths
}

// lightpath describes the call with that first hop, whose number it has while it is up.
func (m *Model) lightpath(first int32) problem.Lightpath {
	g := m.spectrum.graph
	path := problem.Lightpath{Channel: first, Source: g.Tail(m.up.hops[first].arc)}
	m.up.along(first, func(hop litHop) {
		path.Target, path.Links, path.Wavelengths = g.Head(hop.arc), append(path.Links, hop.arc/2), append(path.Wavelengths, hop.wavelength+1)
	})
	return path
}

// Hash adds the counts, and the hash of every call.
func (m *Model) Hash(d *problem.Digest) {
	d.Row(float64(m.tally.offered), float64(m.tally.blocked), float64(m.dropped))
	d.Add(int32(m.routes), int32(m.routes>>32))
}
