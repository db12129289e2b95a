// Package playback turns the record of a cycle into where each ant is, and how strong each mark is, at any moment.
package playback

import (
	"encoding/binary"
	"errors"
	"math"
	"unsafe"
)

// Gait is the way an ant crosses a link.
type Gait int32

// The gaits, as the solver numbers them.
const (
	Forward Gait = iota
	Back
	Settled
)

// Move is one ant crossing one arc from time Step to Step+1, and the marks that it lays on the way.
// It is laid out as in the record.
type Move struct {
	Ant, Step, Arc int32
	Gait           Gait
	Attract, Repel float32
}

// The moments at which a layer's levels are known.
const (
	start = iota
	walked
	laid
	end
	moments
)

// layer is a level for every link at each moment. A moment that was not recorded is nil.
type layer [moments][]float32

func (l *layer) used() bool { return len(l[start])+len(l[walked])+len(l[laid])+len(l[end]) > 0 }

type record struct {
	follow, steps             int
	moves                     []Move
	walkers                   []Walker
	pheromone, repellent, own layer
}

const (
	word      = 4
	moveBytes = int(unsafe.Sizeof(Move{}))
	mostAnts  = 1 << 24
)

var errDamaged = errors.New("the record of this cycle does not fit the network")

func integer(data []byte, at int) int32 { return int32(binary.LittleEndian.Uint32(data[at*word:])) }
func float(data []byte, at int) float32 { return math.Float32frombits(uint32(integer(data, at))) }

// decode reads what core/internal/problem/record writes. The moves can be many megabytes, so they are used where they
// lie: WebAssembly is little-endian, as they are.
func decode(data []byte, links int) (*record, error) {
	if len(data) < 4*word {
		return nil, errDamaged
	}
	ants, moves := int(integer(data, 0)), int(integer(data, 3))
	r := &record{follow: int(integer(data, 1)), steps: int(integer(data, 2))}
	data = data[4*word:]
	if ants < 0 || ants > mostAnts || moves < 0 || moves > len(data)/moveBytes {
		return nil, errDamaged
	}
	r.moves = unsafe.Slice((*Move)(unsafe.Pointer(unsafe.SliceData(data))), moves)
	var err error
	if r.walkers, err = r.byAnt(ants, links); err != nil {
		return nil, err
	}
	data = data[moves*moveBytes:]
	for _, l := range []*layer{&r.pheromone, &r.repellent, &r.own} {
		for moment := range l {
			if l[moment], data, err = levels(data, links); err != nil {
				return nil, err
			}
		}
	}
	return r, nil
}

// byAnt gathers each ant's moves, which the record interleaves.
func (r *record) byAnt(ants, links int) ([]Walker, error) {
	next, order, walking := make([]int32, ants), make([]int32, len(r.moves)), 0
	for i := range r.moves {
		move := &r.moves[i]
		if uint(move.Ant) >= uint(ants) || uint(move.Arc) >= uint(2*links) {
			return nil, errDamaged
		}
		if next[move.Ant]++; next[move.Ant] == 1 {
			walking++
		}
	}
	walkers := make([]Walker, 0, walking)
	var first int32
	for ant, count := range next {
		if count > 0 {
			walkers = append(walkers, Walker{Ant: int32(ant), order: order[first : first+count]})
		}
		next[ant], first = first, first+count
	}
	for i := range r.moves {
		ant := r.moves[i].Ant
		order[next[ant]] = int32(i)
		next[ant]++
	}
	return walkers, nil
}

func levels(data []byte, links int) (values []float32, rest []byte, err error) {
	if len(data) >= word && integer(data, 0) == 0 {
		return nil, data[word:], nil
	}
	if len(data) < word*(1+links) || int(integer(data, 0)) != links {
		return nil, nil, errDamaged
	}
	values = make([]float32, links)
	for link := range values {
		values[link] = float(data, 1+link)
	}
	return values, data[word*(1+links):], nil
}

// focus rewrites the record as the followed ant senses it: only its own pheromone attracts, and the others'
// repels unless the colony has a repellent. Where no ant has pheromone of its own, all of it attracts.
func (r *record) focus() {
	if r.follow < 0 || !r.own.used() {
		return
	}
	othersRepel := !r.repellent.used()
	if othersRepel {
		r.repellent = r.pheromone
		for moment, own := range r.own {
			for link := range min(len(own), len(r.repellent[moment])) {
				r.repellent[moment][link] = max(0, r.repellent[moment][link]-own[link])
			}
		}
	}
	r.pheromone = r.own
	for i := range r.moves {
		if move := &r.moves[i]; int(move.Ant) != r.follow {
			if othersRepel {
				move.Repel = move.Attract
			}
			move.Attract = 0
		}
	}
}
