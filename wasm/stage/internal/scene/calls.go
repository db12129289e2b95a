package scene

import (
	"math"

	"antwave/wasm/stage/internal/playback"
	"antwave/wasm/stage/internal/track"
)

// playCalls moves a cycle whose ants are new ones. They join the walkers, to be drawn as any others are.
func (s *Scene) playCalls(frame Frame, seconds float64) {
	if frame.Lapse < 0 {
		s.traffic.Seek(s.record, frame.Time)
	} else {
		s.traffic.Flow(s.record, s.ground, frame.Time, min(max(0, seconds), 0.5), frame.Lapse == 0 || seconds < 0)
	}
	s.levels.Ease(s.record, frame.Time, 0)
	s.walkers, s.crowd.share = playback.Walkers{All: s.walkers.All[:0]}, 1
	for i := range s.traffic.Callers {
		s.walkers.All = append(s.walkers.All, s.traffic.Callers[i].Walker)
	}
}

// playLight switches the wavelengths that calls take and leave, and reports whether the bundles must be painted again.
func (s *Scene) playLight(frame Frame, moved bool) bool {
	if !moved && !s.stale {
		return false
	}
	var switches []playback.Switch
	seconds := math.Inf(1)
	if s.record != nil {
		switches = s.record.Switches
	}
	if s.last.Lapse > 0 && frame.Lapse >= s.last.Lapse && len(switches) > 0 {
		seconds = frame.Lapse - s.last.Lapse
	}
	if s.light.Spread = nil; s.Style.View == Light && s.light.Light != nil && s.spread.Set(s.light.Light, switches, &s.traffic, seconds) {
		s.light.Spread = &s.spread
	}
	return s.light.Spread != nil && s.paintsEveryFrame()
}

// addCallers draws the light behind each ant, on the link that it is crossing.
func (s *Scene) addCallers() {
	for i := 0; i < len(s.traffic.Callers) && s.light.Spread != nil; i++ {
		w := &s.traffic.Callers[i].Walker
		if move := int(w.At); move < len(w.Lit) && w.Lit[move] > 0 {
			on, part := s.laneOf(w, move), s.partOf(w)
			if w.Ant == s.record.Follow {
				part = w.At - float64(move)
			}
			s.Over.addStroke(on.Arc, 0, part, on.Offset, &pen{0.42 * float64(s.light.Pitch), s.light.Colour(w.Lit[move]), s.Style.Presence, plain}, true)
		}
	}
}

// addFailures marks each node where an ant has just given up, with a cross in a ring that spreads. The ant recoils
// along the link by which it came.
func (s *Scene) addFailures() {
	for i := range s.traffic.Callers {
		c := &s.traffic.Callers[i]
		if c.Blocked == 0 || c.At < float64(c.Count) || c.Failed >= 1 || int(c.Source) >= len(s.nodes) {
			continue
		}
		mark := track.Pose{At: s.nodes[c.Source].at, Facing: track.Vec{Y: -1}}
		ant := track.Pose{At: mark.At, Facing: track.Vec{X: 0.8, Y: -0.6}}
		if c.Count > 0 {
			ant = s.arcs[playback.Way(c.Arcs[c.Count-1])].Middle(1)
			mark.At = ant.At
		}
		size, opacity := max(0.95*s.Style.Ant, 11*float64(s.Style.Pixel)), s.Style.Presence*float32(min(1, 3*(1-c.Failed)))
		ant.At = ant.At.Sub(ant.Facing.Times(1.7 * size * math.Sqrt(min(1, 5*c.Failed))))
		s.Sprites.sprite(mark, size*(0.7+1.3*math.Sqrt(c.Failed)), ringCell, &s.Style.Danger, opacity*float32(1-c.Failed), 0)
		if c.Ant != s.record.Follow {
			s.Sprites.sprite(ant, antRadius*s.Style.Ant, strideCell(0), &s.Style.Danger, opacity, 0)
		}
		s.Sprites.sprite(mark, 0.8*size/nodeShare, nodeCell, &s.Style.Paper, opacity, 0) // the cross is cut out of its disc
		s.Sprites.sprite(mark, size, crossCell, &s.Style.Danger, opacity, 0)
		s.seen = append(s.seen, sighting{c.Ant, mark.At})
	}
}
