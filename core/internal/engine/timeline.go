package engine

import (
	"maps"
	"slices"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/problem"
	"antwave/core/internal/problem/record"
)

const (
	checkpointBytes = 96 << 20
	mostCheckpoints = 128
)

// Timeline moves back and forth in a run. Going back is running again from the nearest checkpoint.
//
// When the checkpoints outgrow their memory every other one is dropped, so a longer run needs no more.
type Timeline struct {
	settings    *setting.Settings
	net         string
	now         *Run
	next        *Run   // now after one more cycle, if Record has run it
	ahead       *Run   // LookAhead's place
	checkpoints []*Run // in order; cycle 0 needs none
	spacing     int
}

// NewTimeline starts a run at cycle 0. It keeps what still holds of an earlier timeline, which may be nil:
// when only later events or the length differ, that is everything before the first difference.
func NewTimeline(s *setting.Settings, net string, earlier *Timeline) (*Timeline, error) {
	start, err := Start(s, net)
	if err != nil {
		return nil, err
	}
	t := &Timeline{settings: s, net: net, now: start, spacing: 8}
	if earlier == nil || earlier.net != net {
		return t, nil
	}
	parting := firstDifference(earlier.settings, s)
	for _, old := range earlier.checkpoints {
		// A run with no event to wait for would have ended before its idle cycles.
		if old.Cycle() < parting && old.idle == 0 {
			kept := *old
			kept.retarget(s, start.log)
			*start.log = *old.forkLog()
			t.checkpoints, t.spacing = append(t.checkpoints, &kept), earlier.spacing
		}
	}
	return t, nil
}

// firstDifference is the first cycle at which two runs on one network may be in different states.
func firstDifference(a, b *setting.Settings) int {
	if a.Algorithm != b.Algorithm || !maps.Equal(a.WithCycles(1).Values, b.WithCycles(1).Values) {
		return 0
	}
	same := 0
	for same < min(len(a.Events), len(b.Events)) && a.Events[same] == b.Events[same] {
		same++
	}
	cycle := b.Cycles()
	for _, events := range [][]problem.Event{a.Events, b.Events} {
		if same < len(events) {
			cycle = min(cycle, events[same].Cycle)
		}
	}
	return cycle
}

// Now returns the run at the present place. It is good until the next call that moves.
func (t *Timeline) Now() *Run { return t.now }

// Seek moves to a cycle, or to the end if that comes first. It stops short when more returns false,
// and a later call goes on from there.
func (t *Timeline) Seek(cycle int, more func() bool) {
	if t.next != nil && t.next.Cycle() <= cycle {
		t.now = t.next
		t.save(t.now)
	}
	if t.now.Cycle() != cycle || t.now == t.next {
		t.next = nil
	}
	after, _ := t.find(cycle + 1)
	switch {
	case after > 0 && (cycle < t.now.Cycle() || t.checkpoints[after-1].Cycle() > t.now.Cycle()):
		t.now = t.checkpoints[after-1].Clone()
	case cycle < t.now.Cycle():
		log := t.now.log
		t.now, _ = Start(t.settings, t.net) // it started before
		t.now.log = log
	}
	t.advance(t.now, cycle, more)
}

// LookAhead runs on past the present, leaving checkpoints so that a seek to any cycle is quick.
// It returns the finished run once it gets there, and nil until then.
func (t *Timeline) LookAhead(more func() bool) *Run {
	if t.ahead == nil || t.ahead.Cycle() < t.now.Cycle() {
		t.ahead = t.now.Clone()
	}
	if t.advance(t.ahead, setting.MostCycles, more); !t.ahead.Done() {
		return nil
	}
	return t.ahead
}

// Record runs the coming cycle on a copy, and returns what the ants did. At the end of the run nothing moves.
// An ant takes the colour of its goal, from a list by node.
func (t *Timeline) Record(follow int, colours []int32) *record.Cycle {
	ants := t.now.model.Ants()
	if follow >= len(ants) && len(ants) > 0 {
		follow = -1
	}
	rec := record.New(len(ants), follow)
	rec.Goals = colours
	for ant, journey := range ants {
		if int(journey[1]) < len(colours) {
			rec.Colours[ant] = colours[journey[1]]
		}
	}
	if t.now.Done() {
		t.now.model.Clone().Step(rec, nil)
		rec.Still()
		return rec
	}
	t.next = t.now.Clone()
	t.next.Step(rec)
	return rec
}

// RecordNext is Record for the cycle after the coming one, which must be one that is still to run.
func (t *Timeline) RecordNext(follow int, colours []int32) *record.Cycle {
	if t.next == nil {
		t.next = t.now.Clone()
		t.next.Step(nil)
	}
	return (&Timeline{now: t.next}).Record(follow, colours)
}

func (t *Timeline) advance(r *Run, cycle int, more func() bool) {
	for r.Cycle() < cycle && !r.Done() {
		r.Step(nil)
		if t.save(r); !more() {
			return
		}
	}
}

// find returns the index of the first checkpoint at or after a cycle.
func (t *Timeline) find(cycle int) (int, bool) {
	return slices.BinarySearchFunc(t.checkpoints, cycle, func(r *Run, cycle int) int { return r.Cycle() - cycle })
}

func (t *Timeline) save(r *Run) {
	if r.Cycle()%t.spacing != 0 {
		return
	}
	at, saved := t.find(r.Cycle())
	room := min(mostCheckpoints, checkpointBytes/max(1, r.model.Size()))
	if saved || room == 0 {
		return
	}
	t.checkpoints = slices.Insert(t.checkpoints, at, r.Clone())
	for len(t.checkpoints) > room {
		t.spacing *= 2
		t.checkpoints = slices.DeleteFunc(t.checkpoints, func(r *Run) bool { return r.Cycle()%t.spacing != 0 })
	}
}
