package scene

import "antwave/wasm/stage/internal/playback"

// mostLaying is how many links may show fresh pheromone in one frame.
const mostLaying = 260

// addLaying shows pheromone being laid: behind an ant as it walks, or along its whole route once it has arrived.
func (s *Scene) addLaying() {
	r, room := s.record, mostLaying
	s.addLifted()
	for i := range s.walkers.Deposits {
		d := &s.walkers.Deposits[i]
		room -= s.addRoute(&d.Walker, room, flash(d.Age/playback.FlashSeconds))
	}
	after := s.last.Time - float64(r.Steps)
	for i := range s.walkers.All {
		w := &s.walkers.All[i]
		switch {
		case w.Ant == r.Follow:
			s.addFollowedRoute(w)
		case r.Follow >= 0 || w.Settled != 0 || !w.Sampled(s.crowd.share, s.crowd.seekers):
		case r.LaidOnTheWay != 0 && w.At < float64(w.Count):
			room -= s.addTail(w, room)
		case r.LaidOnTheWay == 0 && s.last.Lapse < 0 && after > 0:
			room -= s.addRoute(w, room, flash(playback.Within(after/0.7)))
		}
	}
}

// flash rises quickly and falls slowly, as its age goes from 0 to 1.
func flash(age float64) float32 { return float32(min(6*age, 1.2*(1-age))) }

// freshPen draws an ant's newest pheromone, brighter than its strand.
func (s *Scene) freshPen(w *playback.Walker, opacity float32) pen {
	colour := *s.goal(w.Colour)
	if s.record.Kind == playback.Single {
		colour = s.Style.Attract
	}
	if s.Style.Dark {
		colour = colour.Mix(s.Style.Ink, 0.35)
	}
	return pen{s.threadHalf(), colour, opacity * s.Style.Presence, plain}
}

// addRoute draws an ant's finished route if it has room for that many links, and returns how many it drew.
func (s *Scene) addRoute(w *playback.Walker, room int, opacity float32) int {
	if int(w.Count) > room || opacity <= 0 {
		return 0
	}
	p := s.freshPen(w, 0.85*opacity)
	s.route = w.Route(int(w.Count), s.route[:0])
	for _, arc := range s.route {
		s.Over.addStroke(&s.arcs[arc], 0, 1, s.lane(w, arc), &p, true)
	}
	return len(s.route)
}

// addTail draws what an ant has laid on its present link, and fading on the one before. Backing out, it takes it up again.
func (s *Scene) addTail(w *playback.Walker, room int) int {
	if w.At <= 0 || room < 2 {
		return 0
	}
	move, p := int(w.At), s.freshPen(w, 0.9)
	arc, part := w.Arcs[move], s.partOf(w)
	if arc < 0 {
		s.Over.addStroke(&s.arcs[^arc], part, 1, s.lane(w, ^arc), &p, true)
		return 1
	}
	s.Over.addStroke(&s.arcs[arc], 0, part, s.lane(w, arc), &p, true)
	if move > 0 && w.Arcs[move-1] >= 0 {
		p.opacity *= float32(1 - part)
		s.Over.addStroke(&s.arcs[w.Arcs[move-1]], 0, 1, s.lane(w, w.Arcs[move-1]), &p, true)
	}
	return 2
}

// addFollowedRoute draws the followed ant's route so far, which shortens as it backs out of a dead end.
func (s *Scene) addFollowedRoute(w *playback.Walker) {
	if w.At <= 0 {
		return
	}
	p := pen{0.035*s.Style.Followed + 0.3*float64(s.Style.Pixel), s.Style.Ink, s.Style.Presence, broken}
	move := min(int(w.At), int(w.Count))
	s.route = w.Route(move, s.route[:0])
	whole, part := s.route, w.At-float64(move)
	switch {
	case move == int(w.Count):
	case w.Arcs[move] >= 0:
		s.Over.addStroke(&s.arcs[w.Arcs[move]], 0, part, 0, &p, false)
	case len(whole) > 0:
		s.Over.addStroke(&s.arcs[whole[len(whole)-1]], 0, 1-part, 0, &p, false)
		whole = whole[:len(whole)-1]
	}
	for _, arc := range whole {
		s.Over.addStroke(&s.arcs[arc], 0, 1, 0, &p, false)
	}
}
