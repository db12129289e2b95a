// Package glow paints a field's scent and walls, a pixel for each cell, and measures how thickly its ants stand.
package glow

import "antwave/wasm/stage/internal/playback"

// Margin is the pixels round the field, which let a shader smooth it right up to its edge.
const Margin = 3

// Paint is how one scent shows: for each of its levels, a colour and how much it hides of what is under it.
// Light hides nothing, and so adds up.
type Paint [256][4]uint8

// Glow is the picture. A pixel's colour is the ground's with its scents, and its alpha says how much wall is there.
type Glow struct {
	Width, Height int
	Pixels        []byte

	record   *playback.Field
	snapshot int
	// onset has, for each cell, the steps from the snapshot until an ant comes near it.
	onset []uint8
	// progress has, for each onset, how far a rising scent has got towards the next snapshot, in 256ths.
	progress [256]int32
	layers   []layer
}

type layer struct {
	from, to []byte
	paint    *Paint
}

// Paint shows the ground at a time, with a paint for each plane of scent. Between two snapshots a scent that falls
// does so evenly, and one that rises waits for the ant that lays it.
func (g *Glow) Paint(r *playback.Field, time float64, soil [3]uint8, paints []Paint) {
	from := r.Latest(time)
	if r != g.record || from != g.snapshot {
		g.record, g.snapshot = r, from
		g.paintWalls()
		g.findOnsets()
	}
	to, first := from+1, float64(r.Snapshots[from].Step)
	span, elapsed := float64(r.Snapshots[to].Step)-first, time-first
	if r.Snapshots[to].Sudden != 0 {
		to = from
	}
	for onset := range g.progress {
		begin := min(float64(onset), span-1)
		g.progress[onset] = int32(256 * max(0, min(1, (elapsed-begin)/(span-begin))))
	}
	// Every scent of home lies under every scent of food.
	g.layers = g.layers[:0]
	for scent := range 2 {
		for plane := scent; plane < min(len(paints), 2*len(r.Nests)); plane += 2 {
			g.layers = append(g.layers, layer{r.Plane(from, 1+plane), r.Plane(to, 1+plane), &paints[plane]})
		}
	}
	width, evenly := int(r.Width), g.progress[0]
	for y := range int(r.Height) {
		row := g.Pixels[4*((y+Margin)*g.Width+Margin):]
		for x := range width {
			cell := y*width + x
			red, green, blue := int32(soil[0]), int32(soil[1]), int32(soil[2])
			for i := range g.layers {
				l := &g.layers[i]
				level := int32(l.from[cell])
				if change := int32(l.to[cell]) - level; change > 0 {
					level += change * g.progress[g.onset[cell]] >> 8
				} else {
					level += change * evenly >> 8
				}
				if level > 0 {
					p := &l.paint[uint8(level)]
					shows := 256 - int32(p[3])
					red, green, blue = red*shows>>8+int32(p[0]), green*shows>>8+int32(p[1]), blue*shows>>8+int32(p[2])
				}
			}
			pixel := (*[3]byte)(row[4*x:])
			pixel[0], pixel[1], pixel[2] = byte(min(red, 255)), byte(min(green, 255)), byte(min(blue, 255))
		}
	}
}

// Brightness is that of the ground at a place, from 0 to 1.
func (g *Glow) Brightness(x, y float32) float32 {
	pixel := g.Pixels[4*((int(y)+Margin)*g.Width+int(x)+Margin):]
	return (0.3*float32(pixel[0]) + 0.6*float32(pixel[1]) + 0.1*float32(pixel[2])) / 255
}

// paintWalls blurs them a little, so that a slanting edge is drawn without steps.
func (g *Glow) paintWalls() {
	width, height := int(g.record.Width), int(g.record.Height)
	if g.Width, g.Height = width+2*Margin, height+2*Margin; len(g.Pixels) != 4*g.Width*g.Height {
		g.Pixels, g.onset = make([]byte, 4*g.Width*g.Height), make([]uint8, width*height)
	}
	for i := 3; i < len(g.Pixels); i += 4 {
		g.Pixels[i] = 0
	}
	for cell, kind := range g.record.Plane(g.snapshot, 0) {
		if kind != playback.Wall {
			continue
		}
		corner := (cell/width+Margin-1)*g.Width + cell%width + Margin - 1
		for i, weight := range [9]uint8{22, 32, 22, 32, 39, 32, 22, 32, 22} {
			g.Pixels[4*(corner+i/3*g.Width+i%3)+3] += weight
		}
	}
}

func (g *Glow) findOnsets() {
	r, width := g.record, int(g.record.Width)
	clear(g.onset)
	first := int(r.Snapshots[g.snapshot].Step)
	for step := int(r.Snapshots[g.snapshot+1].Step); step > first; step-- {
		for _, pose := range r.Poses(step) {
			for _, beside := range [...]int{0, -1, 1, -width, width} {
				if cell := pose.Cell(width) + beside; uint(cell) < uint(len(g.onset)) {
					g.onset[cell] = uint8(step - 1 - first)
				}
			}
		}
	}
}
