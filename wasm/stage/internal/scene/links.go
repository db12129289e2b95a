package scene

import (
	"antwave/wasm/stage/internal/bundle"
	"antwave/wasm/stage/internal/playback"
	"antwave/wasm/stage/internal/track"
)

// stroke is the way a line is drawn. The stroke shader and web/src/stage/picture.ts use the same numbers.
type stroke int

const (
	plain  stroke = iota
	broken        // dashed: a cut fibre
	railed        // edged with ink
	rimmed        // edged with paper, which parts it from what lies under it
	soft          // a glow, strongest along its middle
)

// pen is how to draw a stroke.
type pen struct {
	half    float64 // of its width
	colour  Colour
	opacity float32
	stroke  stroke
}

// addBundles stretches each link's row of texels along it.
func (s *Scene) addBundles() {
	texels := s.Bundles.Texels
	for link, reach := range s.Bundles.Reach {
		arc := &s.arcs[2*link]
		if s.cut[link] || !s.mayShow(arc) {
			continue
		}
		x, y := float32(link*texels%bundle.Width+texels/2), float32(link*texels/bundle.Width)+0.5
		corner := func(v []Vertex, at track.Section) {
			side := float64(reach)*at.Opening + 0.5
			for i, across := range [2]float64{side, -side} {
				v[i].set(at.Beside(across), x, y, &s.Style.Paper, s.Style.Presence, float32(across), float32(at.Opening), float32(texels)/(2*reach), float32(texels/2))
			}
		}
		for from, to := range arc.Pieces(0, 1) {
			v := s.Links.grow(4)
			corner(v, from)
			corner(v[2:], to)
		}
	}
}

// addStroke draws part of an arc, in a lane to its right. A stroke that narrows does so as a bundle does.
func (m *Mesh) addStroke(arc *track.Arc, start, end, lane float64, p *pen, narrows bool) {
	for from, to := range arc.Pieces(start, end) {
		v := m.grow(4)
		for i, at := range [2]track.Section{from, to} {
			half := p.half
			if narrows {
				half *= 0.4 + 0.6*at.Opening
			}
			m.cross(v[2*i:], at, lane*at.Opening, half, p)
			if p.stroke == soft { // a glow dies away at a node, where it is too wide to be hidden
				v[2*i].ColorA *= float32(at.Opening * at.Opening)
				v[2*i+1].ColorA = v[2*i].ColorA
			}
		}
	}
}

// cross sets the two corners at one end of a piece of a stroke.
func (*Mesh) cross(v []Vertex, at track.Section, lane, half float64, p *pen) {
	for i, across := range [2]float64{half + 1, -half - 1} {
		v[i].set(at.Beside(lane+across), float32(at.Along), float32(across), &p.colour, p.opacity, float32(half), float32(p.stroke), 0, 0)
	}
}

// addLines draws the page's own strokes: loads, cuts, and whatever is pointed out.
func (s *Scene) addLines() {
	for i := range s.lines {
		l, lane := &s.lines[i], 0.0
		if l.wavelength > 0 && s.Style.View == Light && s.light.Light != nil {
			lane = toTheRight(l.arc, s.light.Lane(l.arc, l.wavelength))
		}
		if arc := &s.arcs[l.arc]; s.mayShow(arc) {
			s.Over.addStroke(arc, 0, 1, lane, &l.pen, false)
		}
	}
}

// toTheRight turns a distance to the right of a link into one to the right of an arc.
func toTheRight(arc int32, lane float32) float64 { return float64(lane) * float64(1-2*(arc&1)) }

// addGlow puts a warm glow under the links that repel.
func (s *Scene) addGlow() {
	for link, level := range s.levels.Crowding {
		if arc := &s.arcs[2*link]; level > 0.05 && !s.cut[link] && s.mayShow(arc) {
			half := float64(s.Style.Breadth)*(0.35+0.85*float64(level)) + 2*float64(s.Style.Pixel)
			s.Under.addStroke(arc, 0, 1, 0, &pen{half, s.Style.Repel, s.Style.Presence * level * (2 - level), soft}, true)
		}
	}
}

// addArrows fans out the followed ant's choices. An arrow with no length is a bar across a link that it may not take.
func (s *Scene) addArrows() {
	for i := range s.arrows {
		a := &s.arrows[i]
		arc, pixel := &s.arcs[a.arc], float64(s.Style.Pixel)
		if a.from == a.to {
			s.Over.addStroke(arc, a.from, a.from+4*pixel/arc.Length, 0, &a.pen, false)
			continue
		}
		wing := 1.45*a.half + 4*pixel
		neck := max(a.from, a.to-1.7*wing/arc.Length)
		s.Over.addStroke(arc, a.from, neck+2*pixel/arc.Length, 0, &a.pen, false)
		v := s.Over.grow(4)
		s.Over.cross(v, arc.Section(neck), 0, wing, &a.pen)
		s.Over.cross(v[2:], arc.Section(a.to), 0, 0, &a.pen)
	}
}

// lifted is a whole thread that leaves a link in this cycle.
type lifted struct{ link, strand int32 }

// mostLifted keeps a large colony's changes from hiding its bundles.
const mostLifted = 150

func (s *Scene) findLifted() {
	s.lifted = s.lifted[:0]
	r := s.record
	for i, level := range r.Thread[playback.Start] {
		if level-r.Thread[playback.End][i] > 0.99 && len(s.lifted) <= mostLifted {
			s.lifted = append(s.lifted, lifted{int32(i / len(r.Colours)), int32(i % len(r.Colours))})
		}
	}
	if len(s.lifted) > mostLifted {
		s.lifted = s.lifted[:0]
	}
}

// addLifted floats the threads that leave a link away from it, as they fade.
func (s *Scene) addLifted() {
	rise := playback.Within(1.7 * s.record.Phase(s.last.Time))
	if rise == 0 || rise == 1 {
		return
	}
	for i, thread := range s.lifted {
		lane, away := float64(s.Bundles.Lane(thread.link, thread.strand)), float64(s.Style.Breadth)*(0.7+0.13*float64(i%5))
		if lane < 0 {
			away = -away
		}
		p := pen{s.threadHalf(), *s.goal(s.record.Colours[thread.strand]), s.Style.Presence * float32(1-rise*rise), plain}
		s.Over.addStroke(&s.arcs[2*thread.link], 0, 1, lane+away*rise*(2-rise), &p, true)
	}
}

func (s *Scene) threadHalf() float64 {
	return max(0.5*float64(s.Style.Pixel), 0.034*float64(s.Style.Breadth))
}
