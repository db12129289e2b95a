package ground

// An ant's place is in 256ths of a cell, and its heading in 256ths of a turn, clockwise from east.
type ant struct {
	random   uint64 // its own stream, so that what happens to one ant changes no other's luck
	strength uint32 // the scent that it lays in a step
	x, y     uint16
	heading  uint8
	colony   uint8
	way      uint8 // that it last carried food through, as wayAt counts them
	laden    bool
	explorer bool // it ignores the scent of food
}

const (
	pace         = 192 // 256ths of a cell in a step
	feelerReach  = 5   // cells
	feelerAngle  = 36  // between the middle feeler and each of the others
	turn         = 9   // towards a side feeler
	wobble       = 7   // the most that it turns by chance in a step
	sniffReach   = 7   // cells, when it turns on the spot
	fullStrength = 1 << 18
	tiring       = 18      // 1024ths of its strength that a step uses up
	tolerated    = 1 << 16 // others' scent that repels no ant, beyond as much as its own colony has there
	attractive   = mostScent + 1
)

// What each heading adds to a place in a step, and to a cell's index at the two reaches.
var (
	strides         [256]struct{ x, y int }
	feelers, sniffs [256]int
)

func init() {
	// sine is Bhaskara's approximation, to a whole number at that radius.
	sine := func(heading, radius int) int {
		arch := heading % 128 * (128 - heading%128)
		over := 5*128*128 - 4*arch
		return (16*arch*radius + over/2) / over * (1 - heading/128%2*2)
	}
	for h := range 256 {
		strides[h].x, strides[h].y = sine(h+64, pace), sine(h, pace)
		feelers[h] = sine(h+64, feelerReach) + stride*sine(h, feelerReach)
		sniffs[h] = sine(h+64, sniffReach) + stride*sine(h, sniffReach)
	}
}

func (a *ant) cell() int { return at(int(a.x>>8), int(a.y>>8)) }

// roll draws 32 bits from Knuth's linear congruential generator.
func (a *ant) roll() uint32 {
	a.random = a.random*6364136223846793005 + 1442695040888963407
	return uint32(a.random >> 32)
}

// wanted is the scent that the ant follows. It lays the other.
func (a *ant) wanted() uint {
	if a.laden {
		return toNest
	}
	return toFood
}

// feeling is what an ant's left, middle and right feelers tell it.
type feeling struct {
	pull     [3]uint32
	repelled [3]bool
	wall     bool
}

// feel senses the three cells ahead of an ant. They are all that it knows of the field.
func (m *Model) feel(a *ant, f *feeling) {
	own, here, wanted := &m.scents[a.colony], a.cell(), a.wanted()
	*f = feeling{}
	for i := range 3 {
		cell := here + feelers[a.heading+uint8(i-1)*feelerAngle]
		if a.laden || !a.explorer {
			f.pull[i] = uint32(own[cell] >> (wanted & 63))
		}
		if m.repulsion {
			var all uint64
			for colony := range m.scents {
				all += m.scents[colony][cell]
			}
			if total(all) > 2*total(own[cell])+tolerated {
				f.pull[i], f.repelled[i] = 0, true
			}
		}
		switch kind := m.terrain[cell]; {
		case kind == Open:
		case kind == Wall:
			f.wall = true
		case a.laden && kind == Nest+Cell(a.colony), !a.laden && kind.food():
			f.pull[i] = attractive
		}
	}
}

// steer returns how far an ant turns for what it feels. Near a wall it follows no scent, or trails would cling to walls.
func (f *feeling) steer(luck uint32) uint8 {
	if f.repelled[1] && luck>>8&3 == 0 {
		return 128
	}
	if f.wall {
		return 0
	}
	// The lowest bits break ties: for straight on, and then by chance.
	left, ahead, right := int32(f.pull[0]<<2|luck>>10&1), int32(f.pull[1]<<2|2), int32(f.pull[2]<<2|^luck>>10&1)
	// A shifted difference is −1 or 0. It does the work of a branch, which no processor could predict.
	toLeft, toRight := (max(ahead, right)-left)>>31, (max(ahead, left)-right)>>31
	return uint8((toLeft - toRight) * turn)
}

// walk turns an ant and moves it one step. It lays scent where it arrives.
func (m *Model) walk(a *ant, f *feeling) {
	luck := a.roll()
	a.heading += f.steer(luck) + uint8(luck>>16*(2*wobble+1)>>16) - wobble
	x, y := int(a.x)+strides[a.heading].x, int(a.y)+strides[a.heading].y
	kind := m.terrain[at(x>>8, y>>8)]
	if kind == Wall {
		if a.heading = -a.heading + uint8(luck&31) - 16; m.terrain[at(x>>8, int(a.y>>8))] == Wall {
			a.heading += 128
		}
		return
	}
	if a.x, a.y = uint16(x), uint16(y); x>>8 == middle && a.laden {
		a.way = m.wayAt(y >> 8)
	}
	if kind != Open {
		m.arrive(a, kind, uint8(luck))
	}
	a.strength -= (a.strength*tiring + 1023) >> 10
	if m.scented {
		word, laid := &m.scents[a.colony][a.cell()], (a.wanted()^32)&63
		*word += uint64(min(a.strength, mostScent-uint32(*word>>laid))) << laid
	}
}

// arrive is what an ant does on food or in a nest.
func (m *Model) arrive(a *ant, kind Cell, luck uint8) {
	switch {
	case kind.food():
		if a.strength = fullStrength; !a.laden {
			if a.laden = true; kind != Feeder {
				m.terrain[a.cell()]--
			}
			m.sniff(a, luck)
		}
	case kind == Nest+Cell(a.colony):
		if a.strength = fullStrength; a.laden {
			m.carried[a.colony][a.way]++
			m.sendHome(a)
			m.sniff(a, luck)
		}
	}
}

// sendHome puts an ant at the mouth of its nest, with nothing to carry.
func (m *Model) sendHome(a *ant) {
	nest := m.nests[a.colony]
	a.x, a.y, a.laden, a.way, a.strength = uint16(nest.x<<8+128), uint16(nest.y<<8+128), false, 0, fullStrength
}

// sniff turns an ant on the spot to face the strongest of the scent that it now wants. With none, it turns about.
func (m *Model) sniff(a *ant, from uint8) {
	a.heading += 128
	strongest := uint32(0)
	for i := range uint8(16) {
		heading := from + 16*i
		if level := uint32(m.scents[a.colony][a.cell()+sniffs[heading]] >> a.wanted()); level > strongest {
			strongest, a.heading = level, heading
		}
	}
}
