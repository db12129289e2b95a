// Package scene turns what the page sends, and a moment of a cycle, into triangles.
package scene

import (
	"antwave/wasm/stage/internal/bundle"
	"antwave/wasm/stage/internal/playback"
	"antwave/wasm/stage/internal/track"
)

// Frame is the moment to draw.
type Frame struct {
	Time float64 // in steps of the cycle
	// Lapse is the seconds that a time-lapse has run, or below 0 while ants move in step.
	Lapse float64
	// Fresh says that the run has not begun, so that a time-lapse starts with the ants at home.
	Fresh bool
	// Change runs from 0 to 1 while the bundles turn from those that were kept into the present ones.
	Change float64
}

// Scene is the picture. Its zero value is an empty one.
type Scene struct {
	picture
	// The meshes, from the bottom up. Under and Over are for the stroke shader.
	Under, Links, Over, Sprites Mesh
	Bundles                     bundle.Bundles
	// Repainted says that the last Build changed the bundles' rows.
	Repainted bool

	record  *playback.Record
	light   bundle.Light
	levels  playback.Levels
	walkers playback.Walkers
	traffic playback.Traffic
	spread  playback.Spread
	ground  playback.Ground
	crowd   crowd
	lifted  []lifted
	earlier bundle.Bundles
	last    Frame
	stale   bool // something has been sent since the last Build

	sightings
	route   []int32
	colours []Colour
}

// SetPicture takes the style, the nodes and the links.
func (s *Scene) SetPicture(data []byte) {
	links := len(s.cut)
	if s.read(data); links != len(s.cut) {
		s.record, s.light.Light, s.walkers, s.traffic = nil, nil, playback.Walkers{}, playback.Traffic{}
	}
	s.light.Pitch, s.light.Spectrum, s.stale = s.Style.Pitch, s.Style.Spectrum, true
	s.measureGround()
}

// SetRecord takes the cycle to play. It keeps the data. With no bytes, or with an error, there are no ants.
func (s *Scene) SetRecord(data []byte) (err error) {
	s.record, s.stale = nil, true
	if len(data) > 0 {
		s.record, err = playback.ReadRecord(data, len(s.cut))
	}
	if s.record == nil {
		s.walkers, s.traffic = playback.Walkers{}, playback.Traffic{}
		return err
	}
	if len(s.record.Calls) == 0 {
		s.traffic = playback.Traffic{} // live traffic's ants would otherwise stay on a plan of the same network
	}
	if s.walkers.Flowing(s.record) {
		s.walkers.Unsettle(s.record, s.ground)
	}
	s.findLifted()
	return nil
}

// SetLight takes the wavelengths in use. With no bytes, or with an error, there are none.
func (s *Scene) SetLight(data []byte) (err error) {
	s.light.Light, s.stale = nil, true
	if len(data) > 0 {
		s.light.Light, err = playback.ReadLight(data, len(s.cut))
	}
	return err
}

// Keep notes the bundles as they are, for Frame.Change to start from.
func (s *Scene) Keep() { s.earlier.Keep(&s.Bundles) }

// Build fills the meshes for a frame.
func (s *Scene) Build(frame Frame) {
	if s.stale {
		s.sampleCrowd()
	}
	moved := s.play(frame)
	relit := s.playLight(frame, moved)
	if s.Repainted = s.stale || relit || frame.Change != s.last.Change || moved && s.Style.View == Trails && s.paintsEveryFrame(); s.Repainted {
		s.paintBundles(frame.Change)
		s.Links.reset()
		s.addBundles()
	}
	s.last, s.stale, s.seen = frame, false, s.seen[:0]
	s.Under.reset()
	s.Over.reset()
	s.Sprites.reset()
	ants := s.record != nil && s.Style.View != Load
	if ants && s.Style.View == Trails {
		s.addGlow()
		s.addLaying()
	}
	s.addLines()
	if ants {
		s.addCallers()
		s.addCrowd()
	}
	s.addArrows()
	s.addNodes()
	if ants {
		s.addFollowed()
		s.addFailures()
	}
}

// play moves the ants and the levels to a frame, and reports whether that is another one than the last.
func (s *Scene) play(frame Frame) bool {
	if s.record == nil || !s.stale && frame.Time == s.last.Time && frame.Lapse == s.last.Lapse {
		return false
	}
	switch seconds := frame.Lapse - s.last.Lapse; {
	case len(s.record.Calls) > 0:
		s.playCalls(frame, seconds)
	case frame.Lapse < 0:
		s.walkers.Seek(s.record, frame.Time)
		s.levels.Seek(s.record, frame.Time)
	case frame.Lapse == 0 || seconds < 0 || !s.walkers.Flowing(s.record):
		s.walkers.Scatter(s.record, s.ground, frame.Fresh)
		s.levels.Ease(s.record, frame.Time, 0)
	default:
		s.walkers.Flow(s.record, s.ground, min(seconds, 0.5), s.crowd.share, s.crowd.seekers)
		if s.paintsEveryFrame() {
			s.levels.Ease(s.record, frame.Time, max(seconds, 1e-9))
		} else if s.stale {
			s.levels.Ease(s.record, float64(s.record.Steps+1), 0)
		}
	}
	return true
}

// mostSmoothLinks is the size of network above which the bundles change once a cycle, to keep a frame short.
const mostSmoothLinks = 700

func (s *Scene) paintsEveryFrame() bool { return len(s.cut) <= mostSmoothLinks }

func (s *Scene) paintBundles(change float64) {
	links, r := len(s.cut), s.record
	switch {
	case s.Style.View == Load:
		s.Bundles.Reach = s.Bundles.Reach[:0]
	case s.Style.View == Light && s.light.Light != nil:
		s.Bundles.PaintLight(&s.light, links, &s.Style.Look)
	case s.Style.View == Trails && r != nil:
		s.colours = s.colours[:0]
		for _, colour := range r.Colours {
			s.colours = append(s.colours, *s.goal(colour))
		}
		s.Bundles.PaintTrails(&bundle.Trails{
			Links: links, Thread: s.levels.Thread, Fog: s.levels.Fog, Colours: s.colours, Ants: r.Ants, Hops: r.Hops, Coat: r.Coat,
		}, &s.Style.Look)
	default:
		s.Bundles.PaintTrails(&bundle.Trails{Links: links}, &s.Style.Look)
	}
	if change < 1 {
		s.Bundles.Fade(&s.earlier, float32(1-change*change*(3-2*change)))
	}
}

// goal returns one of the goals' colours. What has no goal has the colour of attraction.
func (s *Scene) goal(colour int32) *Colour {
	if uint(colour) < uint(len(s.Style.Goals)) {
		return &s.Style.Goals[colour]
	}
	return &s.Style.Attract
}

func (s *Scene) addNodes() {
	for i := range s.nodes {
		if n := &s.nodes[i]; s.shows(n.at, n.radius) {
			pose := track.Pose{At: n.at, Facing: track.Vec{X: 1}}
			s.Sprites.sprite(pose, n.radius/nodeShare, nodeCell, &n.colour, 1, 1-n.opacity)
		}
	}
}

// StrandAt returns the arc and the wavelength of the topmost strand of light near a point, or a wavelength of 0.
func (s *Scene) StrandAt(at track.Vec, slack float64) (arc, wavelength int32) {
	for _, within := range []float64{0, slack} {
		for link := int32(len(s.cut)) - 1; link >= 0 && s.light.Light != nil; link-- {
			on := &s.arcs[2*link]
			if part, across := on.Locate(at); part > 0 && part < 1 {
				if arc, wavelength = s.light.At(link, float32(across/on.Opening(part)), float32(within)); wavelength > 0 {
					return arc, wavelength
				}
			}
		}
	}
	return 0, 0
}
