package record

import (
	"encoding/binary"
	"math"
)

// words is little-endian numbers of 32 bits. wasm/stage/internal/playback reads them, and tests that it agrees.
type words []byte

func (w *words) whole(values ...int32) {
	for _, value := range values {
		*w = binary.LittleEndian.AppendUint32(*w, uint32(value))
	}
}

func (w *words) real(values ...float32) {
	for _, value := range values {
		*w = binary.LittleEndian.AppendUint32(*w, math.Float32bits(value))
	}
}

// list writes a count, and then what fill writes.
func (w *words) list(count int, fill func()) {
	w.whole(int32(count))
	fill()
}

// walk is one ant's moves, which are arcs[first:first+count].
type walk struct {
	ant, step, first, count int32
	settled                 bool
}

// walks gathers each sampled ant's moves. An arc that is crossed backwards is stored as its complement.
func (c *Cycle) walks() (walks []walk, arcs []int32) {
	index := make([]int32, len(c.Colours))
	for ant := range index {
		if index[ant] = int32(len(walks)); ant%c.stride == 0 || ant == c.Follow {
			walks = append(walks, walk{ant: int32(ant)})
		}
	}
	for _, move := range c.Moves {
		w := &walks[index[move.Ant]]
		if w.count++; w.count == 1 {
			w.step, w.settled = move.Step, move.Gait == Settled
		}
	}
	first := int32(0)
	for i := range walks {
		walks[i].first, first = first, first+walks[i].count
	}
	arcs = make([]int32, len(c.Moves))
	for _, move := range c.Moves {
		w := &walks[index[move.Ant]]
		if move.Gait == Back {
			move.Arc = ^move.Arc
		}
		arcs[w.first+move.Step-w.step] = move.Arc
	}
	return walks, arcs
}

func flag(on bool) int32 {
	if on {
		return 1
	}
	return 0
}

// Bytes encodes the record for the stage.
func (c *Cycle) Bytes() []byte {
	if c.Field != nil {
		return c.Field.bytes(len(c.Colours), c.Follow)
	}
	s := &c.Strands
	walks, arcs := c.walks()
	w := make(words, 0, 4*(32+7*len(walks)+len(arcs)+5*len(s.Thread[Start])))
	w.whole(int32(c.Follow), int32(c.Steps), flag(c.LaidOnTheWay), int32(s.Kind))
	w.real(float32(c.Kept), float32(s.Coat), float32(s.Ants), float32(s.Hops))
	w.list(len(walks), func() {
		for _, walk := range walks {
			strand := int32(-1)
			if s.of != nil {
				strand = s.of[walk.ant]
			}
			w.whole(walk.ant, c.Colours[walk.ant], strand, walk.step, flag(walk.settled), walk.first, walk.count)
		}
	})
	for _, values := range [][]int32{arcs, s.Colours} {
		w.list(len(values), func() { w.whole(values...) })
	}
	for _, levels := range [][2][]float32{s.Thread, s.Fog, c.Crowding} {
		for _, values := range levels {
			w.list(len(values), func() { w.real(values...) })
		}
	}
	if c.Calls != nil {
		c.Calls.encode(&w)
	}
	return w
}
