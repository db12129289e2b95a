package page

import (
	"bytes"
	"errors"
	"slices"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/graph/layout"
	"antwave/core/internal/problem/record"
	"antwave/core/network"
	"antwave/core/run"
)

// session is the run that a worker holds.
type session struct{ timeline *engine.Timeline }

func (s *session) running(answer method) method {
	return func(r *request) (any, error) {
		if s.timeline == nil {
			return nil, errors.New("no run is open")
		}
		return answer(r)
	}
}

type opened struct {
	Link   string            `json:"link"`
	Net    string            `json:"net"`
	Values map[string]string `json:"values"`
	Events []setting.Event   `json:"events"`
	Check  string            `json:"check"`
	View   map[string]string `json:"view"`
	Notes  []string          `json:"notes"`
	Ants   [][3]int32        `json:"ants"` // source, target, channels
	// The network and its places are left out when the page has them already.
	Network *network.Network `json:"network,omitempty"`
	Places  *places          `json:"places,omitempty"`
}

type places struct {
	Points     [][2]float64 `json:"points"`
	Geographic bool         `json:"geographic"`
}

// open starts the run in a link, at cycle 0. A link that fails leaves the run that was open.
func (s *session) open(r *request) (any, error) {
	l, err := link.Read(r.Link)
	if err != nil {
		return nil, err
	}
	timeline, err := engine.NewTimeline(l.Settings, l.Net, s.timeline)
	if err != nil {
		return nil, err
	}
	s.timeline = timeline
	reply := opened{
		Link: timeline.Now().Link(""), Net: l.Net, Values: l.Settings.Spelt(), Check: l.Check, View: l.View,
		Events: append([]setting.Event{}, l.Settings.Events...), Notes: append([]string{}, l.Notes...), Ants: [][3]int32{},
	}
	for _, ant := range timeline.Now().Ants() {
		reply.Ants = append(reply.Ants, [3]int32{ant.Source, ant.Target, ant.Channels})
	}
	if l.Net != r.Net {
		reply.Network, reply.Places = l.Settings.Network, &places{}
		reply.Places.Points, reply.Places.Geographic = layout.Places(l.Settings.Network)
	}
	return reply, nil
}

// seek moves towards a cycle for as long as the request allows, and says where it got to.
func (s *session) seek(r *request) (any, error) {
	s.timeline.Seek(max(0, r.Cycle), r.more())
	return newMoment(s.timeline.Now(), r), nil
}

// record returns what the ants do in the coming cycle: bytes for the stage, and words for the inspector.
func (s *session) record(r *request) (any, error) {
	rec := s.timeline.Record(r.Follow)
	if rec == nil {
		return nil, nil
	}
	r.bytes = rec.Bytes()
	return struct {
		Steps   int             `json:"steps"`
		Sampled bool            `json:"sampled"`
		Choices []record.Choice `json:"choices"`
		Story   string          `json:"story"`
	}{rec.Steps, rec.Sampled(), append([]record.Choice{}, rec.Choices...), rec.Story}, nil
}

// lookAhead works towards the end of the run without moving the present, and describes the end once it is there.
func (s *session) lookAhead(r *request) (any, error) {
	end := s.timeline.LookAhead(r.more())
	if end == nil {
		return nil, nil
	}
	return map[string]any{"cycle": end.Cycle(), "digest": end.Digest()}, nil
}

// plan lists the lightpaths, of one set of routes, that cross any of a range of links.
func (s *session) plan(r *request) (any, error) {
	inRange := func(link int32) bool { return link >= r.Links[0] && link < r.Links[1] }
	return slices.DeleteFunc(s.timeline.Now().Lightpaths(routeSets[r.Routes]), func(path engine.Lightpath) bool {
		return !slices.ContainsFunc(path.Links, inRange)
	}), nil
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
func (s *session) stop(*request) (any, error) { return s.stopped().Link(""), nil }

// result returns, as bytes, the result file of a run that ends here.
func (s *session) result(r *request) (any, error) {
	var file bytes.Buffer
	err := (*run.Run)(s.stopped()).Result().Write(&file)
	r.bytes = file.Bytes()
	return nil, err
}
