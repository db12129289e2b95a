package scene

import (
	"encoding/binary"
	"math"
	"slices"

	"antwave/wasm/stage/internal/bundle"
	"antwave/wasm/stage/internal/track"
)

// Colour is red, green and blue, from 0 to 1.
type Colour = bundle.Colour

// View is a way to draw the network. web/src/stage/wire.ts has the same numbers.
type View int

// The views.
const (
	Trails View = iota
	Light
	Load
)

// Style is what holds for the whole picture. Lengths are in the screen's pixels.
type Style struct {
	Width, Height float64
	Ant           float64 // an ant's length
	Followed      float64 // the followed ant's
	Pitch         float32 // from one strand of light to the next
	View          View
	Presence      float32 // of ants and bundles: less than 1 while something else is pointed out
	bundle.Look
	Ink, Attract, Repel, Danger Colour
	Goals, Spectrum             []Colour
}

type node struct {
	at      track.Vec
	radius  float64
	colour  Colour
	opacity float32
}

// line is a link that is drawn as a plain stroke, or one lit strand of it.
type line struct {
	arc, wavelength int32 // which is 0 for the whole link
	pen
}

// arrow is one of the followed ant's choices: from and to are parts of the way along an arc.
type arrow struct {
	arc      int32
	from, to float64
	pen
}

// picture is all that the page decides.
type picture struct {
	Style  Style
	nodes  []node
	arcs   []track.Arc
	cut    []bool
	lines  []line
	arrows []arrow
}

// numbers reads little-endian floats of 32 bits, and zeros once they run out.
type numbers []byte

func (n *numbers) single() float32 {
	if len(*n) < 4 {
		return 0
	}
	value := math.Float32frombits(binary.LittleEndian.Uint32(*n))
	*n = (*n)[4:]
	return value
}

func (n *numbers) double() float64 { return float64(n.single()) }
func (n *numbers) whole() int32    { return int32(n.single()) }
func (n *numbers) vec() track.Vec  { return track.Vec{X: n.double(), Y: n.double()} }
func (n *numbers) colour() Colour  { return Colour{n.single(), n.single(), n.single()} }
func (n *numbers) pen() pen        { return pen{n.double() / 2, n.colour(), n.single(), stroke(n.single())} }

// each reads a count, and then that many items into an old list's memory.
func each[T any](n *numbers, old []T, read func() T) []T {
	count := int(n.whole())
	old = slices.Grow(old[:0], count)
	for range count {
		old = append(old, read())
	}
	return old
}

// read takes what web/src/stage/wire.ts packs.
func (p *picture) read(n numbers) {
	p.Style = Style{
		Width: n.double(), Height: n.double(), Ant: n.double(), Followed: n.double(), Pitch: n.single(),
		View: View(n.single()), Presence: n.single(),
		Look: bundle.Look{Breadth: n.single(), Pixel: n.single(), Dark: n.single() > 0, Paper: n.colour(), Road: n.colour(), Haze: n.colour()},
		Ink:  n.colour(), Attract: n.colour(), Repel: n.colour(), Danger: n.colour(),
		Goals: each(&n, p.Style.Goals, n.colour), Spectrum: each(&n, p.Style.Spectrum, n.colour),
	}
	p.nodes = each(&n, p.nodes, func() node { return node{n.vec(), n.double(), n.colour(), n.single()} })
	ahead := n // a copy, from which to peek at the number of links
	p.arcs = slices.Grow(p.arcs[:0], 2*int(ahead.whole()))
	p.cut = each(&n, p.cut, func() bool {
		there, back := track.NewArcs(n.vec(), n.vec(), n.vec(), n.double(), 0.9*p.Style.Ant, 2.6*float64(p.Style.Breadth))
		p.arcs = append(p.arcs, there, back)
		return n.single() > 0
	})
	p.lines = each(&n, p.lines, func() line { return line{n.whole(), n.whole(), n.pen()} })
	p.arrows = each(&n, p.arrows, func() arrow { return arrow{n.whole(), n.double(), n.double(), n.pen()} })
}

// shows reports whether anything within a distance of a point is on the screen.
func (p *picture) shows(at track.Vec, within float64) bool {
	return at.X > -within && at.Y > -within && at.X < p.Style.Width+within && at.Y < p.Style.Height+within
}

func (p *picture) mayShow(arc *track.Arc) bool {
	return arc.Wrap != 0 || p.shows(arc.Middle(0.5).At, 0.7*arc.Length+2*float64(p.Style.Breadth))
}
