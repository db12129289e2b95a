// Package playback reads what the solver recorded, and says where each ant is and how strong each strand is at any time.
package playback

import (
	"errors"
	"unsafe"
)

// The moments of a cycle at which levels are known.
const (
	Start = iota
	End
)

// Kind says what one strand stands for.
type Kind int32

// The kinds, as the solver numbers them.
const (
	ByAnt Kind = iota
	ByColour
	Single
)

// Header is what holds for the whole cycle. core/internal/problem/record explains each field here and in Record.
type Header struct {
	Follow, Steps, LaidOnTheWay int32
	Kind                        Kind
	Kept, Coat, Ants, Hops      float32
}

// Walk is one ant's moves: Count arcs from First on, starting at a Step. Strand is -1 if it has none.
type Walk struct{ Ant, Colour, Strand, Step, Settled, First, Count int32 }

// Record is one cycle. An arc that is crossed backwards, out of a dead end, is stored as its complement.
type Record struct {
	Header
	Walks                 []Walk
	Arcs, Colours         []int32
	Thread, Fog, Crowding [2][]float32
	// Calls has one for each walk where each cycle has new ants, and is otherwise empty.
	Cycle    int32
	Calls    []Call
	Switches []Switch
}

var errDamaged = errors.New("the solver's record does not fit the network")

// reader uses numbers where they lie, since they can be megabytes and WebAssembly is little-endian, as they are.
type reader struct {
	data    []byte
	damaged bool
}

func take[T any](r *reader, count int) []T {
	size := int(unsafe.Sizeof(*new(T)))
	if count < 0 || count > len(r.data)/size {
		r.damaged = true
		return make([]T, 1)[:0]
	}
	items := unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(r.data))), count)
	r.data = r.data[count*size:]
	return items
}

func one[T any](r *reader) T { return take[T](r, 1)[:1][0] }

func list[T any](r *reader) []T { return take[T](r, int(one[int32](r))) }

// ReadRecord reads a cycle on a network of so many links. It keeps the data.
func ReadRecord(data []byte, links int) (*Record, error) {
	r := &reader{data: data}
	rec := &Record{Header: one[Header](r), Walks: list[Walk](r), Arcs: list[int32](r), Colours: list[int32](r)}
	for _, levels := range []*[2][]float32{&rec.Thread, &rec.Fog} {
		for at := range levels {
			levels[at] = list[float32](r)
			r.damaged = r.damaged || len(levels[at]) != links*len(rec.Colours)
		}
	}
	for at := range rec.Crowding {
		if rec.Crowding[at] = list[float32](r); len(rec.Crowding[at]) != links {
			rec.Crowding[at] = make([]float32, links)
		}
	}
	if len(r.data) > 0 {
		rec.readCalls(r, links)
	}
	for _, walk := range rec.Walks {
		r.damaged = r.damaged || walk.First < 0 || walk.Count < 0 || int(walk.First+walk.Count) > len(rec.Arcs) || int(walk.Strand) >= len(rec.Colours)
	}
	for _, arc := range rec.Arcs {
		r.damaged = r.damaged || int(Way(arc)) >= 2*links
	}
	if r.damaged || len(r.data) > 0 {
		return nil, errDamaged
	}
	return rec, nil
}

// Way returns the arc of a move, in the direction that the ant travels.
func Way(move int32) int32 { return move ^ move>>31 }

// Light is the wavelengths in use on each fibre, in rising order.
type Light struct {
	Paired  bool
	Highest int32
	Slots   int32 // on each fibre, or 0 if it has as many as are needed
	Fibres  [][]int32
}

// ReadLight reads the light on a network of so many links.
func ReadLight(data []byte, links int) (*Light, error) {
	r := &reader{data: data}
	light := &Light{Paired: one[int32](r) != 0, Highest: one[int32](r), Slots: one[int32](r)}
	if light.Paired {
		links *= 2
	}
	light.Fibres = make([][]int32, links)
	for fibre := range light.Fibres {
		for word, bits := range list[uint32](r) {
			for wavelength := int32(32*word + 1); bits != 0; bits, wavelength = bits>>1, wavelength+1 {
				if bits&1 != 0 {
					light.Fibres[fibre] = append(light.Fibres[fibre], wavelength)
				}
			}
		}
	}
	if r.damaged || len(r.data) > 0 {
		return nil, errDamaged
	}
	return light, nil
}
