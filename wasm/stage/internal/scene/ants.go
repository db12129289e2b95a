package scene

import (
	"antwave/wasm/stage/internal/playback"
	"antwave/wasm/stage/internal/track"
)

const (
	antRadius  = 0.66 // of its sprite, in body lengths: legs and antennae reach beyond the body
	strideSpan = 1.1  // body lengths walked while the legs go through all their steps
	pace       = 6.5  // body lengths a second, in a time-lapse
	fewestAnts = 40   // that are drawn, however little room they have
)

// crowd says which ants are drawn.
type crowd struct {
	room    float64 // for so many
	share   float64 // of them all
	seekers bool    // and every one that is not settled, since those are few
}

// headway is the length of link for each ant that is drawn, so that ants do not hide their strands. Tiny ants are
// only specks, and get no closer than larger ones.
func (s *Scene) headway() float64 { return max(2.4*s.Style.Ant, 44*float64(s.Style.Pixel)) }

func (s *Scene) measureGround() {
	s.ground.Seconds, s.ground.Cut, s.crowd.room = s.ground.Seconds[:0], s.cut, 0
	for link := range s.cut {
		length := s.arcs[2*link].Length
		s.ground.Seconds = append(s.ground.Seconds, max(0.12, min(3, length/s.Style.Ant/pace)))
		s.crowd.room += length / s.headway()
	}
}

// mostDrawn keeps a frame short. Zoomed in, more are played, as most are off the screen.
const mostDrawn = 3000

func (s *Scene) sampleCrowd() {
	if s.record == nil {
		return
	}
	visible := 1.0
	for link := range s.cut {
		if arc := &s.arcs[2*link]; s.mayShow(arc) {
			visible += arc.Length / s.headway()
		}
	}
	room, seekers, settled := max(fewestAnts, s.crowd.room*min(1, mostDrawn/visible)), 0.0, 0.0
	for _, walk := range s.record.Walks {
		if walk.Settled == 0 {
			seekers++
		} else {
			settled++
		}
	}
	if s.crowd.seekers = settled > 0 && seekers < room; s.crowd.seekers {
		room /= 2
	}
	s.crowd.share = room / (seekers + settled)
}

// sighting is where an ant was last drawn.
type sighting struct {
	ant int32
	at  track.Vec
}

// sightings are the ants that were last drawn.
type sightings struct{ seen []sighting }

// Ants counts them.
func (s *sightings) Ants() int { return len(s.seen) }

// AntNear returns the nearest ant within a distance of a point, or -1.
func (s *sightings) AntNear(at track.Vec, within float64) int {
	ant := -1
	for _, seen := range s.seen {
		if distance := seen.at.Sub(at).Length(); distance <= within {
			ant, within = int(seen.ant), distance
		}
	}
	return ant
}

// addCrowd draws all but the followed ant, those that are looking for a way on top of those that have one.
func (s *Scene) addCrowd() {
	size, opacity := s.Style.Ant, s.Style.Presence
	if s.record.Follow >= 0 {
		size, opacity = 0.7*size, 0.22*opacity
	}
	for _, settled := range [2]int32{1, 0} {
		for i := range s.walkers.All {
			w := &s.walkers.All[i]
			if w.Settled == settled && w.At > -1 && w.At < float64(w.Count) && w.Count > 0 && w.Ant != s.record.Follow && w.Sampled(s.crowd.share, s.crowd.seekers) {
				s.addAnt(w, size*(1-0.15*float64(settled)), opacity)
			}
		}
	}
}

// partOf is how far along its link an ant is. Moving in step, ants queue outside their node, where it does not hide them.
func (s *Scene) partOf(w *playback.Walker) float64 {
	at := max(0, w.At)
	part := at - float64(int(at))
	if at < 1 && s.last.Lapse < 0 {
		queue := s.Style.Ant * (2.4 - 1.7*w.Late)
		part += (1 - part) * queue / (s.arcs[playback.Way(w.Arcs[0])].Length + 1.5*queue)
	}
	return part
}

func (s *Scene) addAnt(w *playback.Walker, size float64, opacity float32) {
	if w.At < 0 && s.last.Lapse >= 0 {
		return
	}
	move, part := max(0, int(w.At)), s.partOf(w)
	on := s.laneOf(w, move)
	// An ant comes up out of its source, and goes down into its destination.
	if walked := part * on.Length; move == 0 && walked < size {
		size = 0.4*size + 0.6*walked
	}
	if left := (1 - part) * on.Length; move+1 == int(w.Count) && left < size {
		size = 0.4*size + 0.6*left
	}
	var pose track.Pose
	switch corner := on.Corner(part); {
	case corner < 0 && move > 0:
		pose = track.Turn(s.laneOf(w, move-1), on, 0.5+0.5*(1+corner))
	case corner > 0 && move+1 < int(w.Count):
		pose = track.Turn(on, s.laneOf(w, move+1), 0.5*corner)
	default:
		pose = on.Pose(part)
	}
	if s.shows(pose.At, size) {
		s.Sprites.sprite(pose, antRadius*size, strideCell(part*on.Length/s.Style.Ant+9*w.Late), s.antColour(w), opacity, 0)
		s.seen = append(s.seen, sighting{w.Ant, pose.At})
	}
}

func strideCell(bodyLengths float64) int { return int(bodyLengths/strideSpan*strides) % strides }

// antColour is its goal's where colour means the goal, and otherwise none.
func (s *Scene) antColour(w *playback.Walker) *Colour {
	if s.Style.View != Trails || s.record.Kind == playback.Single {
		return &s.Style.Ink
	}
	return s.goal(w.Colour)
}

func (s *Scene) laneOf(w *playback.Walker, move int) track.Lane {
	arc := playback.Way(w.Arcs[move])
	if move < len(w.Lit) && w.Lit[move] > 0 && s.Style.View == Light && s.light.Spread != nil {
		return track.Lane{Arc: &s.arcs[arc], Offset: toTheRight(arc, s.light.Lane(arc, w.Lit[move]))}
	}
	return track.Lane{Arc: &s.arcs[arc], Offset: s.lane(w, arc)}
}

// lane is how far to the right of an arc an ant walks: on its own strand, or among those that share one.
func (s *Scene) lane(w *playback.Walker, arc int32) float64 {
	lane := toTheRight(arc, s.Bundles.Lane(arc>>1, w.Strand))
	if s.record.Kind == playback.Single || s.Style.View != Trails {
		lane += float64(s.Style.Breadth) * (0.42*w.Rank - 0.1)
	}
	return lane
}

// addFollowed draws the followed ant in a ring. It stays on its destination once it has arrived.
func (s *Scene) addFollowed() {
	for i := 0; i < len(s.walkers.All) && s.record.Follow >= 0; i++ {
		w := &s.walkers.All[i]
		if w.Ant != s.record.Follow || w.Count == 0 {
			continue
		}
		move := max(0, min(int(w.At), int(w.Count)-1))
		on, part, size := &s.arcs[playback.Way(w.Arcs[move])], playback.Within(w.At-float64(move)), s.Style.Followed
		var before *track.Arc
		if move > 0 {
			before = &s.arcs[playback.Way(w.Arcs[move-1])]
		}
		pose := track.Pivot(before, on, part)
		s.Sprites.sprite(pose, 1.15*antRadius*size, ringCell, &s.Style.Attract, s.Style.Presence, 0)
		s.Sprites.sprite(pose, antRadius*size, strideCell(part*on.Length/size), &s.Style.Attract, s.Style.Presence, 0)
		s.seen = append(s.seen, sighting{w.Ant, pose.At})
	}
}
