package playback

// What an ant on a field is doing, and what lies on a cell. core/internal/problem/record has the same numbers.
const (
	Indoors  = 0
	Carrying = 2
	Plenty   = 15
	Wall     = 16
)

// FieldHeader is what holds for a whole cycle on a field.
type FieldHeader struct{ Width, Height, Ants, Follow int32 }

// Nest is a colony's home, in cells.
type Nest struct{ X, Y, Radius float32 }

// Snapshot is the time of one picture of the ground. A sudden one does not grow out of the one before.
type Snapshot struct{ Step, Sudden int32 }

// Pose is an ant before one step. Its place is in 256ths of a cell, and its heading in 256ths of a turn.
type Pose struct {
	X, Y           uint16
	Heading, state uint8
}

// Colony is the number of the ant's nest.
func (p Pose) Colony() int { return int(p.state >> 2) }

// Doing is Indoors, Carrying or neither.
func (p Pose) Doing() uint8 { return p.state & 3 }

// Cell is the index of the cell that the ant is on, in a field of some width.
func (p Pose) Cell(width int) int { return int(p.Y>>8)*width + int(p.X>>8) }

// Field is one cycle on a field.
type Field struct {
	FieldHeader
	Nests     []Nest
	Snapshots []Snapshot
	poses     []Pose
	planes    []byte
}

// ReadField keeps the data.
func ReadField(data []byte) (*Field, error) {
	r := &reader{data: data}
	f := &Field{FieldHeader: one[FieldHeader](r), Nests: list[Nest](r), Snapshots: list[Snapshot](r), poses: list[Pose](r)}
	f.planes = take[byte](r, len(f.Snapshots)*(1+2*len(f.Nests))*int(f.Width*f.Height))
	if r.damaged || len(r.data) > 0 || f.Ants < 1 || len(f.Snapshots) < 2 || len(f.poses) != (f.Steps()+1)*int(f.Ants) {
		return nil, errDamaged
	}
	return f, nil
}

// Steps is the length of the cycle.
func (f *Field) Steps() int { return int(f.Snapshots[len(f.Snapshots)-1].Step) }

// Poses has every ant before a step.
func (f *Field) Poses(step int) []Pose { return f.poses[step*int(f.Ants):][:f.Ants] }

// Plane has a byte for each cell of a snapshot. Plane 0 is what lies there. Each colony's two scents follow, that of home first.
func (f *Field) Plane(snapshot, plane int) []byte {
	size := int(f.Width * f.Height)
	return f.planes[(snapshot*(1+2*len(f.Nests))+plane)*size:][:size]
}

// Latest returns the last snapshot that was taken by a time. It is never the one that ends the cycle.
func (f *Field) Latest(time float64) int {
	latest := 0
	for latest+2 < len(f.Snapshots) && float64(f.Snapshots[latest+1].Step) <= time {
		latest++
	}
	return latest
}
