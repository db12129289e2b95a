package record

import (
	"encoding/binary"
	"math"
)

// Bytes encodes the record for the stage, as little-endian words of 32 bits:
//
//	ants, followed ant (or -1), steps, number of moves
//	for each move: ant, step, arc, gait, pheromone (float), repellent (float)
//	for each layer (pheromone, repellent, own), for each moment (start, walked, laid, end):
//	    a count, which is 0 or the number of links, and that many floats
func (c *Cycle) Bytes() []byte {
	out := make([]byte, 0, 16+24*len(c.Moves))
	words := func(values ...int32) {
		for _, value := range values {
			out = binary.LittleEndian.AppendUint32(out, uint32(value))
		}
	}
	floats := func(values ...float32) {
		for _, value := range values {
			out = binary.LittleEndian.AppendUint32(out, math.Float32bits(value))
		}
	}
	words(int32(c.ants), int32(c.Follow), int32(c.Steps), int32(len(c.Moves)))
	for _, move := range c.Moves {
		words(move.Ant, move.Step, move.Arc, int32(move.Gait))
		floats(move.Pheromone, move.Repellent)
	}
	for _, layer := range []Layer{c.Pheromone, c.Repellent, c.Own} {
		for _, levels := range [][]float32{layer.Start, layer.Walked, layer.Laid, layer.End} {
			words(int32(len(levels)))
			floats(levels...)
		}
	}
	return out
}
