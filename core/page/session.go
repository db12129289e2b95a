package page

import (
	"bytes"
	"errors"
	"slices"
	"time"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/graph"
	"antwave/core/internal/graph/layout"
	"antwave/core/internal/problem"
	"antwave/core/internal/problem/record"
	"antwave/core/network"
)

// session is the run that a worker holds.
type session struct {
	timeline *engine.Timeline
	beside   *engine.Timeline // nil unless the run is charted beside another
	net      string
	places   *places // of that network
}

func running[Request, Reply any](answer func(*worker, Request) (Reply, error)) func(*worker, Request) (Reply, error) {
	return func(w *worker, request Request) (reply Reply, err error) {
		if w.timeline == nil {
			return reply, errors.New("no run is open")
		}
		return answer(w, request)
	}
}

// timed returns a function that is true for so many milliseconds. The clock decides only how far
// one call gets, and never what a cycle does.
func timed(millis float64) func() bool {
	deadline := time.Now().Add(time.Duration(millis * float64(time.Millisecond)))
	return func() bool { return time.Now().Before(deadline) }
}

type openRequest struct {
	Link string `json:"link"`
	Net  string `json:"net,omitempty"` // the network that the page already has
}

type opened struct {
	Link      string            `json:"link"` // spells out every setting, with no check and no view key
	Net       string            `json:"net"`
	Algorithm algorithm         `json:"algorithm"`
	Values    map[string]string `json:"values"`
	Cycles    int               `json:"cycles"` // the most that it may take
	Events    []problem.Event   `json:"events"`
	Check     string            `json:"check"`
	View      map[string]string `json:"view"`
	Notes     []string          `json:"notes"`
	Ants      [][3]int32        `json:"ants"` // source, target, channels
	// The network and its places are left out when the page has them already.
	Network *network.Network `json:"network,omitempty"`
	Places  *places          `json:"places,omitempty"`
}

// places are longitude and latitude when geographic, else x and y with y upwards.
type places struct {
	Points     [][2]float64 `json:"points"`
	Geographic bool         `json:"geographic"`
	Colours    []int32      `json:"colours"` // by node
}

// open starts the run in a link, at cycle 0. A link that fails leaves the run that was open.
func (w *worker) open(r openRequest) (opened, error) {
	l, err := link.Read(r.Link)
	if err != nil {
		return opened{}, err
	}
	timeline, err := engine.NewTimeline(l.Settings, l.Net, w.timeline)
	if err != nil {
		return opened{}, err
	}
	if err := w.openBeside(l); err != nil {
		return opened{}, err
	}
	w.timeline = timeline
	s := l.Settings
	reply := opened{
		Link: timeline.Now().Link(""), Net: l.Net, Algorithm: withDefaults(s.Algorithm), Values: s.Spelt(), Cycles: s.Cycles(),
		Check: l.Check, View: l.View, Events: list(s.Events), Notes: list(l.Notes), Ants: list(timeline.Now().Model().Ants()),
	}
	reply.Algorithm.Problem = *s.Problem()
	if l.Net != w.net || w.places == nil {
		if w.net, w.places = l.Net, new(places); s.Network != nil {
			w.places.Points, w.places.Geographic = layout.Places(s.Network)
			w.places.Colours = layout.Colours(w.places.Points)
		}
	}
	if l.Net != r.Net && s.Network != nil {
		reply.Network, reply.Places = s.Network, w.places
	}
	return reply, nil
}

// list makes an empty list [] in JSON, and not null.
func list[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

type seekRequest struct {
	Cycle  int     `json:"cycle"`
	Millis float64 `json:"millis"`          // how long the call may work
	Rows   int     `json:"rows"`            // of the history, that the page already has
	Line   string  `json:"line,omitempty"`  // whose state to describe
	Light  bool    `json:"light,omitempty"` // its wavelengths are wanted too, as bytes for the stage
}

// moment is the state of a run between two cycles.
type moment struct {
	Cycle   int            `json:"cycle"` // the number of cycles run, and so the number of the coming one
	Done    bool           `json:"done"`
	Score   *float64       `json:"score"` // null while there is none
	Caveat  problem.Caveat `json:"caveat"`
	History []float64      `json:"history"`          // the rows that the page lacks, end to end
	Beside  []float64      `json:"beside,omitempty"` // for each of those, the score of the run beside
	Digest  string         `json:"digest,omitempty"`
	Highest int            `json:"highest,omitempty"` // wavelength in the light that was asked for
	problem.Status
}

// seek moves towards a cycle for as long as the request allows, and says where it got to.
func (w *worker) seek(r seekRequest) (moment, error) {
	w.timeline.Seek(w.lead(max(0, r.Cycle), timed(r.Millis)), timed(r.Millis))
	now := w.timeline.Now()
	m := moment{Cycle: now.Cycle(), Done: now.Done(), Caveat: now.Caveat(), History: []float64{}, Status: now.Model().Status(r.Line)}
	if score, known := now.Score(); known {
		m.Score = &score
	}
	for cycle := max(0, r.Rows); cycle < now.Cycle(); cycle++ {
		m.History = append(m.History, now.Row(cycle)...)
		if w.beside != nil {
			m.Beside = append(m.Beside, w.beside.Now().ScoreAt(cycle))
		}
	}
	if m.Done {
		m.Digest = now.Digest()
	}
	if r.Light && (m.Done || m.Cycle == r.Cycle) {
		light := lightOf(now, r.Line)
		light.Slots = m.Slots
		w.bytes, m.Highest = light.Bytes(), light.Highest()
	}
	return m, nil
}

// lightOf finds the wavelengths in use behind one of a run's lines.
func lightOf(run *engine.Run, line string) *record.Light {
	n := run.Settings().NetworkAt(run.Cycle())
	g := graph.New(n)
	light := record.NewLight(g.Links, g.Paired())
	for _, path := range run.Model().Lightpaths(line) {
		at := path.Source
		for hop, link := range path.Links {
			arc := 2 * link
			if g.Tail(arc) != at {
				arc++
			}
			light.Add(arc, path.Wavelengths[hop])
			at = g.Head(arc)
		}
	}
	return light
}

type recordRequest struct {
	Follow int  `json:"follow"`         // an ant, or -1
	Next   bool `json:"next,omitempty"` // the cycle after the coming one is wanted, so that play need not wait for it
}

// recorded is the part of a cycle's record that the page reads. The rest comes as bytes, for the stage.
type recorded struct {
	Steps    int             `json:"steps"`
	Caption  string          `json:"caption"`
	Strands  string          `json:"strands" ts:"'ant' | 'colour' | 'single'"` // what one stands for
	Crowding bool            `json:"crowding"`                                 // some link repels
	Choices  []record.Choice `json:"choices"`
	Story    string          `json:"story"`
	Calls    *calls          `json:"calls,omitempty"` // where each cycle has new ants
	// Only a field has these.
	Landmarks []record.Landmark `json:"landmarks,omitempty"`
	Senses    []record.Sense    `json:"senses,omitempty"`
}

// record returns what the ants do in the coming cycle.
func (w *worker) record(r recordRequest) (recorded, error) {
	take := w.timeline.Record
	if r.Next && !w.timeline.Now().Done() {
		take = w.timeline.RecordNext
	}
	rec := take(r.Follow, w.places.Colours)
	w.bytes = rec.Bytes()
	kind := [...]string{record.ByAnt: "ant", record.ByColour: "colour", record.Single: "single"}[rec.Strands.Kind]
	reply := recorded{rec.Steps, rec.Caption, kind, len(rec.Crowding[record.Start]) > 0, list(rec.Choices), rec.Story, callsOf(rec), nil, nil}
	if rec.Field != nil {
		reply.Landmarks, reply.Senses = rec.Field.Landmarks, rec.Field.Senses
	}
	return reply, nil
}

// calls is a cycle's own ants.
type calls struct {
	Ants  [][3]int32 `json:"ants"`  // source, target, and 1 if it gets its channel or else 0
	Holds float64    `json:"holds"` // how long the cycle lasts, in mean holding times
}

func callsOf(rec *record.Cycle) *calls {
	if rec.Calls == nil {
		return nil
	}
	reply := &calls{make([][3]int32, len(rec.Calls.All)), rec.Calls.Holds}
	for ant, call := range rec.Calls.All {
		if reply.Ants[ant] = [3]int32{call.Source, call.Target, 1}; call.Blocked {
			reply.Ants[ant][2] = 0
		}
	}
	return reply
}

type lookAheadRequest struct {
	Millis float64 `json:"millis"`
}

// ending is how the run will end.
type ending struct {
	Cycle  int    `json:"cycle"`
	Digest string `json:"digest"`
}

// lookAhead works towards the end of the run without moving the present, and describes the end once it is there.
func (w *worker) lookAhead(r lookAheadRequest) (*ending, error) {
	end := w.timeline.LookAhead(timed(r.Millis))
	if end == nil {
		return nil, nil
	}
	return &ending{end.Cycle(), end.Digest()}, nil
}

type lightpathsRequest struct {
	Line  string   `json:"line"`
	Links [2]int32 `json:"links"` // from the first, up to the second
}

// lightpaths lists those of one line's state that cross any of a range of links.
func (w *worker) lightpaths(r lightpathsRequest) ([]problem.Lightpath, error) {
	inRange := func(link int32) bool { return link >= r.Links[0] && link < r.Links[1] }
	return list(slices.DeleteFunc(w.timeline.Now().Model().Lightpaths(r.Line), func(path problem.Lightpath) bool {
		return !slices.ContainsFunc(path.Links, inRange)
	})), nil
}

// stopped returns the run as it would be if it ended here.
func (s *session) stopped() *engine.Run {
	now := s.timeline.Now()
	if !now.Done() {
		now = now.Clone()
		now.Stop()
	}
	return now
}

// stop returns the link of a run that ends here.
func (w *worker) stop(nothing) (string, error) { return w.stopped().Link(""), nil }

type fileRequest struct {
	Kind string `json:"kind" ts:"'result' | 'plan' | 'history'"`
}

// file returns, as bytes, one of the files of a run that ends here.
func (w *worker) file(r fileRequest) (reply nothing, err error) {
	var file bytes.Buffer
	switch run := w.stopped(); r.Kind {
	case "plan":
		err = run.WriteLightpaths(&file)
	case "history":
		err = run.WriteHistory(&file)
	default:
		err = run.Result().Write(&file)
	}
	w.bytes = file.Bytes()
	return reply, err
}
