package scene

import (
	"math"

	"antwave/wasm/stage/internal/glow"
	"antwave/wasm/stage/internal/playback"
	"antwave/wasm/stage/internal/track"
)

// FieldLook is all that the page decides about a field. Lengths are in the screen's pixels.
type FieldLook struct {
	Screen track.Vec // its size
	Origin track.Vec // of the field's top left corner
	Scale  float64   // of one cell
	Ant    float64   // an ant's length

	Shade                       float32 // the depth of a wall's shadow
	Dark                        bool    // scent is light, against which ants are silhouettes
	Soil, Wall, Ink, Food, Hole Colour
	Colonies                    []ColonyLook
	Paints                      []glow.Paint
}

// ColonyLook has the colours of a nest, and of its ants' abdomens.
type ColonyLook struct{ Nest, Ant Colour }

// Field is the picture of ants on open ground. Its zero value is an empty one.
type Field struct {
	Look FieldLook
	Glow glow.Glow
	// The meshes, from the bottom up. All but the first are for the sprite shader.
	Ground, Food, Walkers, Above Mesh
	sightings

	record  *playback.Field
	density glow.Density
}

// SetLook takes what web/src/field/look.ts packs.
func (f *Field) SetLook(data []byte) {
	n := numbers(data)
	f.Look = FieldLook{
		Screen: n.vec(), Origin: n.vec(), Scale: n.double(), Ant: n.double(), Shade: n.single(), Dark: n.single() > 0,
		Soil: n.colour(), Wall: n.colour(), Ink: n.colour(), Food: n.colour(), Hole: n.colour(), Colonies: f.Look.Colonies[:0], Paints: f.Look.Paints[:0],
	}
	for range n.whole() {
		f.Look.Colonies = append(f.Look.Colonies, ColonyLook{n.colour(), n.colour()})
	}
	for ; len(n) >= 4*256; n = n[4*256:] {
		var paint glow.Paint
		for level := range paint {
			paint[level] = [4]uint8(n[4*level:])
		}
		f.Look.Paints = append(f.Look.Paints, paint)
	}
}

// SetRecord takes the cycle to play. It keeps the data. With no bytes, or with an error, there is no field.
func (f *Field) SetRecord(data []byte) (err error) {
	if f.record = nil; len(data) > 0 {
		f.record, err = playback.ReadField(data)
	}
	return err
}

// Build fills the glow and the meshes for a time in the cycle, and reports whether there is a field to draw.
func (f *Field) Build(time float64) bool {
	f.seen = f.seen[:0]
	r, look := f.record, &f.Look
	if r == nil || len(look.Colonies) < len(r.Nests) {
		return false
	}
	time = max(0, min(time, float64(r.Steps())))
	f.Glow.Paint(r, time, [3]uint8{uint8(255 * look.Soil[0]), uint8(255 * look.Soil[1]), uint8(255 * look.Soil[2])}, look.Paints)
	f.Ground.reset()
	for i := range f.Ground.grow(4) {
		x, y := float32(int32(i%2)*r.Width), float32(int32(i/2)*r.Height)
		f.Ground.Vertices[i].set(f.place(x, y), x+glow.Margin, y+glow.Margin, &look.Soil, 1, x, y, float32(r.Width), float32(r.Height))
	}
	f.Food.reset()
	f.Walkers.reset()
	f.Above.reset()
	f.addFood(r.Plane(r.Latest(time), 0))
	f.addAnts(time)
	for colony, nest := range r.Nests {
		pose, radius := track.Pose{At: f.place(nest.X, nest.Y), Facing: headings[colony*70%256]}, float64(nest.Radius)*look.Scale
		f.Above.sprite(pose, 1.35*radius, nestCell, &look.Colonies[colony].Nest, 1, 0)
		f.Above.sprite(pose, 0.55*radius, nodeCell, &look.Hole, 1, 0)
	}
	return true
}

// headings are the directions of the 256ths of a turn.
var headings [256]track.Vec

func init() {
	for i := range headings {
		headings[i].Y, headings[i].X = math.Sincos(float64(i) * math.Pi / 128)
	}
}

func (f *Field) place(x, y float32) track.Vec {
	return f.Look.Origin.Add(track.Vec{X: float64(x), Y: float64(y)}.Times(f.Look.Scale))
}

func (f *Field) shows(at track.Vec, within float64) bool {
	return at.X > -within && at.Y > -within && at.X < f.Look.Screen.X+within && at.Y < f.Look.Screen.Y+within
}

// addFood draws a crumb on each cell that has food, larger the more there is.
func (f *Field) addFood(cells []byte) {
	width := int(f.record.Width)
	for cell, crumbs := range cells {
		if crumbs == 0 || crumbs > playback.Plenty {
			continue
		}
		// A hash of the cell sets each crumb a little askew, so that a heap does not look like a grid.
		hash := uint32(cell) * 2654435761
		hash = (hash ^ hash>>15) * 2246822519
		chance := func(shift int) float32 { return float32(hash>>shift&63) / 63 }
		at := f.place(float32(cell%width)+0.1+0.8*chance(26), float32(cell/width)+0.1+0.8*chance(20))
		if radius := f.Look.Scale * float64(0.45+0.04*float32(min(crumbs, 12))+0.3*chance(14)); f.shows(at, radius) {
			f.Food.sprite(track.Pose{At: at, Facing: headings[uint8(hash>>6)]}, radius, crumbCell, &f.Look.Food, 1, 0.3*chance(8))
		}
	}
}

func (f *Field) addAnts(time float64) {
	f.density.Seek(f.record, time)
	opacity := float32(1)
	if f.record.Follow >= 0 {
		opacity = 0.3
	}
	for ant := range int(f.record.Ants) {
		if ant != int(f.record.Follow) {
			f.addAnt(ant, time, f.Look.Ant, opacity)
		}
	}
	if f.record.Follow >= 0 {
		f.addAnt(int(f.record.Follow), time, 1.7*f.Look.Ant, 1)
	}
}

// elbowRoom is the ants that are drawn in a square of one ant's length. More would hide each other, and their trail.
const elbowRoom = 1

// standingOut is from 0 to 1: in a crowd, the same few ants are drawn for as long as it lasts.
func (f *Field) standingOut(ant int, x, y float32) float32 {
	length, rank := float32(f.Look.Ant/f.Look.Scale), float32(uint16(ant*40503))/(1<<16)
	return max(0, min(1, 3-2*rank*f.density.At(x, y)*length*length/elbowRoom))
}

// addAnt draws an ant part of the way through a step, with any crumb in its jaws.
func (f *Field) addAnt(ant int, time, size float64, opacity float32) {
	step := min(int(time), f.record.Steps()-1)
	from, to, part := f.record.Poses(step)[ant], f.record.Poses(step + 1)[ant], float32(time)-float32(step)
	dx, dy := float32(to.X)-float32(from.X), float32(to.Y)-float32(from.Y)
	if dx*dx+dy*dy > 256*256 { // it has been put in its nest
		to, dx, dy = from, 0, 0
	}
	x, y := (float32(from.X)+part*dx)/256, (float32(from.Y)+part*dy)/256
	at, silhouette := f.place(x, y), float32(0)
	if ant != int(f.record.Follow) {
		opacity *= f.standingOut(ant, x, y)
	}
	if f.Look.Dark {
		silhouette = max(0, min(1, (f.Glow.Brightness(x, y)-0.36)/0.12))
	}
	if opacity == 0 || from.Doing() == playback.Indoors || from.Colony() >= len(f.record.Nests) || !f.shows(at, size) {
		return
	}
	pose := track.Pose{At: at, Facing: headings[from.Heading+uint8(int8(part*float32(int8(to.Heading-from.Heading))))]}
	// The legs go through their steps a whole number of times in a cycle, so that the next one takes up where this leaves off.
	f.Walkers.sprite(pose, antRadius*size, (int(time*strides/5)+ant)%strides, &f.Look.Colonies[from.Colony()].Ant, opacity, silhouette)
	if from.Doing() == playback.Carrying {
		pose.At = at.Add(pose.Facing.Times(0.56 * size))
		f.Above.sprite(pose, 0.27*size, crumbCell, &f.Look.Food, opacity, 0)
	}
	f.seen = append(f.seen, sighting{int32(ant), at})
}
