package ground

import (
	"math"

	"antwave/core/internal/problem/record"
)

// recorder fills the record of a cycle. A nil one records nothing.
type recorder struct {
	*record.Field
	model *Model
}

func (m *Model) startRecord(rec *record.Cycle) *recorder {
	if rec == nil {
		return nil
	}
	// The last step is the one in which, as in every record, the trails are updated.
	rec.Steps, rec.Field = Steps-1, &record.Field{Width: Width, Height: Height, Colonies: len(m.nests)}
	rec.Field.Reserve((Steps+1)*len(m.ants), 1+Steps/spreadEvery)
	return &recorder{rec.Field, m}
}

// before notes how things stand before a step. The ground is noted whenever scent has spread or a stroke is made.
func (r *recorder) before(step int, stroked bool) {
	if r == nil {
		return
	}
	m := r.model
	if step == 0 {
		r.Landmarks = m.landmarks()
	}
	for i := range m.ants {
		a, doing := &m.ants[i], uint8(record.Searching)
		if i >= m.out {
			doing = record.Indoors
		} else if a.laden {
			doing = record.Carrying
		}
		r.AddPose(a.x, a.y, a.heading, a.colony, doing)
	}
	if stroked || step%spreadEvery == 0 {
		m.photograph(r.AddSnapshot(step, stroked))
	}
}

func (m *Model) photograph(planes []byte) {
	const plane = Width * Height
	for y := range Height {
		for x, cell := range m.terrain[at(0, y):at(Width, y)] {
			switch {
			case cell == Wall:
				planes[y*Width+x] = record.Wall
			case cell.food():
				planes[y*Width+x] = byte(min(cell, record.Plenty))
			}
		}
		for colony := range m.scents {
			home, food := (*[Width]byte)(planes[(1+2*colony)*plane+y*Width:]), (*[Width]byte)(planes[(2+2*colony)*plane+y*Width:])
			for x, word := range (*[Width]uint64)(m.scents[colony][at(0, y):]) {
				home[x], food[x] = level(uint32(word>>toNest)), level(uint32(word>>toFood))
			}
		}
	}
}

// level is a scent in sixteenths of a doubling, with 255 for the most that a cell holds. A float's bits are nearly its logarithm.
func level(scent uint32) byte {
	const faintest = (127 + 6) << 4
	return byte(max(faintest, math.Float32bits(float32(scent))>>19) - faintest)
}

// sense notes what the followed ant feels, and what it is about to do.
func (r *recorder) sense(ant int) {
	m := r.model
	a := m.ants[ant] // a copy, whose luck can be read without using it up
	var f feeling
	m.feel(&a, &f)
	s := record.Sense{X: float32(a.x) / 256, Y: float32(a.y) / 256, Colony: int(a.colony), Laden: a.laden, Heeds: -1}
	wanted, goal := "the scent of food", "food"
	if a.laden {
		wanted, goal = "the scent of home", "its nest"
	}
	for i := range s.Feelers {
		cell, feeler := a.cell()+feelers[a.heading+uint8(i-1)*feelerAngle], &s.Feelers[i]
		corner := cell - a.cell() + feelerReach*(stride+1) // from the corner of the square that feelers can reach
		feeler.X, feeler.Y = float32(int(a.x>>8)+corner%stride-feelerReach)+0.5, float32(int(a.y>>8)+corner/stride-feelerReach)+0.5
		switch {
		case m.terrain[cell] == Wall:
			feeler.Finds = "wall"
		case f.pull[i] == attractive:
			feeler.Finds = goal
		case f.repelled[i]:
			feeler.Finds = "others"
		default:
			feeler.Scent = 100 * float32(f.pull[i]) / fullStrength
		}
	}
	switch turning := int8(f.steer(a.roll())); {
	case ant >= m.out:
		s.Words = "It is still in the nest."
	case turning == -128:
		s.Words = "Another colony's scent is ahead, so it turns about."
	case f.wall:
		s.Words = "It feels a wall, and follows no scent until it is clear."
	case f.pull == [3]uint32{} && a.explorer && !a.laden:
		s.Words = "It is an explorer, which ignores the scent of food and wanders."
	case f.pull == [3]uint32{}:
		s.Words = "It cannot sense " + wanted + ", so it wanders."
	default:
		s.Heeds = 1 + int(turning)/turn
		if s.Words = "It senses " + wanted + " most"; f.pull[s.Heeds] == attractive {
			s.Words = "It feels " + goal
		}
		s.Words += [...]string{" on its left, so it turns left.", " ahead, so it goes straight on.", " on its right, so it turns right."}[s.Heeds]
	}
	r.Senses = append(r.Senses, s)
}

// mostHeaps is the number of heaps of food that are named.
const mostHeaps = 6

// landmarks lists the nests, and the first heaps of food that are more than scraps.
func (m *Model) landmarks() (marks []record.Landmark) {
	for _, nest := range m.nests {
		marks = append(marks, record.Landmark{Kind: "nest", X: float32(nest.x) + 0.5, Y: float32(nest.y) + 0.5, Radius: nestRadius + 0.5})
	}
	var seen [cells]bool
	for first, cell := range m.terrain {
		if !cell.food() || seen[first] || len(marks) == len(m.nests)+mostHeaps {
			continue
		}
		low, high, size := point{Width, Height}, point{}, 0
		m.terrain.flood(first, &seen, Cell.food, func(cell int) {
			x, y := cell%stride, cell/stride-margin
			low, high, size = point{min(low.x, x), min(low.y, y)}, point{max(high.x, x), max(high.y, y)}, size+1
		})
		if size >= 12 {
			marks = append(marks, record.Landmark{Kind: "food", X: float32(low.x+high.x+1) / 2, Y: float32(low.y+high.y+1) / 2, Radius: float32(high.y-low.y+1) / 2})
		}
	}
	return marks
}
