package scene

import (
	"slices"

	"antwave/wasm/stage/internal/track"
)

// Vertex has the fields of Ebitengine's, which cannot be imported outside a browser without a C compiler.
type Vertex struct {
	DstX, DstY, SrcX, SrcY             float32
	ColorR, ColorG, ColorB, ColorA     float32
	Custom0, Custom1, Custom2, Custom3 float32
}

// Mesh is a list of shapes that all have the same number of corners.
type Mesh struct{ Vertices []Vertex }

func (m *Mesh) reset() { m.Vertices = m.Vertices[:0] }

func (m *Mesh) grow(corners int) []Vertex {
	used := len(m.Vertices)
	if used+corners > cap(m.Vertices) {
		m.Vertices = slices.Grow(m.Vertices, max(corners, used))
	}
	m.Vertices = m.Vertices[:used+corners]
	return m.Vertices[used:]
}

// The sprite sheet, as web/src/stage/sprites.ts draws it: a row of square cells, then the same at half the size,
// and so on.
const (
	SheetWidth  = cells * largestCell
	SheetHeight = 2*largestCell - smallestCell

	largestCell, smallestCell = 128, 16

	strides   = 12 // the first cells are an ant's steps
	nodeCell  = strides
	ringCell  = strides + 1
	nestCell  = strides + 2
	crumbCell = strides + 3
	crossCell = strides + 4
	cells     = strides + 5

	nodeShare = 0.8 // of its cell that a node fills
)

// sprite adds the circle inside a cell as one triangle, which costs Ebitengine less than a square's two.
// Pale fades it towards the paper, where opacity would let what is under it through.
func (m *Mesh) sprite(pose track.Pose, radius float64, cell int, colour *Colour, opacity, pale float32) {
	size, top := largestCell, 0
	for size > smallestCell && float64(size) >= 4.8*radius {
		size, top = size/2, top+size
	}
	const root3 = 1.7320508
	ahead := pose.Facing.Times(radius)
	back, side := pose.At.Sub(ahead), ahead.Right().Times(root3)
	half := float32(size / 2)
	x, y := float32(cell*size)+half, float32(top)+half
	v := (*[3]Vertex)(m.grow(3))
	v[0].set(pose.At.Add(ahead.Times(2)), x, y, colour, opacity, 2, 0, half, pale)
	v[1].set(back.Add(side), x, y, colour, opacity, -1, root3, half, pale)
	v[2].set(back.Sub(side), x, y, colour, opacity, -1, -root3, half, pale)
}

func (v *Vertex) set(at track.Vec, x, y float32, colour *Colour, opacity, a, b, c, d float32) {
	v.DstX, v.DstY, v.SrcX, v.SrcY = float32(at.X), float32(at.Y), x, y
	v.ColorR, v.ColorG, v.ColorB, v.ColorA = colour[0], colour[1], colour[2], opacity
	v.Custom0, v.Custom1, v.Custom2, v.Custom3 = a, b, c, d
}
