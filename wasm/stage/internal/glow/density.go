package glow

import "antwave/wasm/stage/internal/playback"

// patch is the side of the squares in which ants are counted, in cells.
const patch = 4

// Density is how thickly ants stand at each place. It changes smoothly as they walk.
type Density struct {
	columns int
	counts  [2][]float32 // at the snapshots on either side, on the corners of the patches
	part    float32      // of the way between those

	record   *playback.Field
	snapshot int
}

// Seek moves to a time in a record.
func (d *Density) Seek(r *playback.Field, time float64) {
	from := r.Latest(time)
	first, last := r.Snapshots[from].Step, r.Snapshots[from+1].Step
	if d.part = (float32(time) - float32(first)) / float32(last-first); r == d.record && from == d.snapshot {
		return
	}
	d.record, d.snapshot, d.columns = r, from, int(r.Width)/patch+2
	for i, step := range [2]int32{first, last} {
		d.counts[i] = append(d.counts[i][:0], make([]float32, d.columns*(int(r.Height)/patch+2))...)
		counts := d.counts[i]
		for _, pose := range r.Poses(int(step)) {
			if corner, x, y := d.locate(float32(pose.X)/256, float32(pose.Y)/256); pose.Doing() != playback.Indoors {
				counts[corner] += (1 - x) * (1 - y)
				counts[corner+1] += x * (1 - y)
				counts[corner+d.columns] += (1 - x) * y
				counts[corner+d.columns+1] += x * y
			}
		}
	}
}

// locate returns the top left corner of a place's patch, and how far across and down that patch the place is.
func (d *Density) locate(x, y float32) (corner int, across, down float32) {
	column, row := int(x/patch), int(y/patch)
	return row*d.columns + column, x/patch - float32(column), y/patch - float32(row)
}

// At returns the ants on each cell near a place.
func (d *Density) At(x, y float32) float32 {
	corner, x, y := d.locate(x, y)
	var sum float32
	for i, weight := range [2]float32{1 - d.part, d.part} {
		c := d.counts[i][corner:]
		sum += weight * ((c[0]+(c[1]-c[0])*x)*(1-y) + (c[d.columns]+(c[d.columns+1]-c[d.columns])*x)*y)
	}
	return sum / (patch * patch)
}
