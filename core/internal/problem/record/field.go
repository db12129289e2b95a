package record

// Field is the record of a cycle in which ants walk freely on a field of cells, and not along links.
type Field struct {
	Width, Height int
	Colonies      int
	Landmarks     []Landmark // the nests, by colony, and then some heaps of food
	Senses        []Sense    // the followed ant's, before each step and after the last

	poses, snapshots words
	marks            []int32 // for each snapshot, its step and whether it is sudden
}

// Landmark is a place that has a name. Like every place on a field, it is in cells from the top left corner.
type Landmark struct {
	Kind   string  `json:"kind" ts:"'nest' | 'food'"`
	X      float32 `json:"x"`
	Y      float32 `json:"y"`
	Radius float32 `json:"radius"`
}

// Sense is what an ant knows in one step, and what it makes of that.
type Sense struct {
	X       float32   `json:"x"`
	Y       float32   `json:"y"`
	Colony  int       `json:"colony"`
	Laden   bool      `json:"laden"`
	Feelers [3]Feeler `json:"feelers"` // left, middle and right
	Heeds   int       `json:"heeds"`   // the feeler that it steers by, or -1
	Words   string    `json:"words"`
}

// Feeler is one cell that an ant senses.
type Feeler struct {
	X     float32 `json:"x"`
	Y     float32 `json:"y"`
	Scent float32 `json:"scent"`           // that attracts it, where 100 is the most that one ant lays in a step
	Finds string  `json:"finds,omitempty"` // what counts for more than scent
}

// What an ant is doing.
const (
	Indoors = iota
	Searching
	Carrying
)

// What a snapshot has on a cell, besides 0 for nothing and the number of crumbs.
const (
	Plenty = 15 // food that never runs out
	Wall   = 16
)

// AddPose takes the ants in order, step after step. A place is in 256ths of a cell, and a heading in 256ths of a turn.
func (f *Field) AddPose(x, y uint16, heading, colony, doing uint8) {
	f.poses = append(f.poses, byte(x), byte(x>>8), byte(y), byte(y>>8), heading, colony<<2|doing)
}

// AddSnapshot returns planes to fill, each with a byte for every cell: what lies there, and then each colony's scent of
// home and scent of food, in sixteenths of a doubling. A sudden snapshot shows what a visitor has just done.
func (f *Field) AddSnapshot(step int, sudden bool) []byte {
	f.marks = append(f.marks, int32(step), flag(sudden))
	used := len(f.snapshots)
	f.snapshots = append(f.snapshots, make([]byte, f.Width*f.Height*(1+2*f.Colonies))...)
	return f.snapshots[used:]
}

// Reserve makes room for so many poses and snapshots.
func (f *Field) Reserve(poses, snapshots int) {
	f.poses, f.snapshots = make(words, 0, 6*poses), make(words, 0, snapshots*f.Width*f.Height*(1+2*f.Colonies))
}

// bytes encodes the record for wasm/stage/internal/playback.
func (f *Field) bytes(ants, follow int) []byte {
	w := make(words, 0, 1024+len(f.poses)+len(f.snapshots))
	w.whole(int32(f.Width), int32(f.Height), int32(ants), int32(follow))
	w.list(f.Colonies, func() {
		for _, nest := range f.Landmarks[:f.Colonies] {
			w.real(nest.X, nest.Y, nest.Radius)
		}
	})
	w.list(len(f.marks)/2, func() { w.whole(f.marks...) })
	w.list(len(f.poses)/6, func() { w = append(w, f.poses...) })
	return append(w, f.snapshots...)
}
