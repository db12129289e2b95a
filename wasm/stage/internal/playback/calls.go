package playback

import (
	"math"
	"slices"
)

const (
	// CallsApart is added to an ant's number for each cycle that has begun since its own.
	CallsApart = 4096
	// A blocked ant stays where it gave up for so many seconds, or steps.
	failSeconds, failSteps = 1.6, 1.5
	// callHurry gets a call's ant to its goal well before the call ends.
	callHurry   = 1.7
	mostWalking = 800
)

// Call is the errand of the walk with the same index. core/internal/problem/record explains it and Switch.
type Call struct {
	Source, Step, Blocked int32
	Phase                 float32
}

// Switch turns a wavelength on or off as an ant sets off.
type Switch struct{ Ant, Arc, Wavelength, On int32 }

func (r *Record) readCalls(from *reader, links int) {
	r.Cycle, r.Calls, r.Switches = one[int32](from), list[Call](from), list[Switch](from)
	astray := func(s Switch) bool { return uint(s.Arc) >= uint(2*links) || s.Wavelength < 1 }
	from.damaged = from.damaged || len(r.Calls) != len(r.Walks) || slices.ContainsFunc(r.Switches, astray)
}

// Caller is a call's ant.
type Caller struct {
	Walker
	Call
	Failed float64 // from 0 to 1, while a blocked ant shows where it gave up
	cycle  int32
}

// Traffic is the ants that are on their way. In a time-lapse they walk on after their cycle has ended.
type Traffic struct {
	Callers []Caller
	Begun   int // ants of the present cycle that have set off
	cycle   int32
	flowing bool
}

// Seek puts the ants where they are at a time in a cycle that is shown step by step.
func (t *Traffic) Seek(r *Record, time float64) {
	t.Callers, t.Begun, t.flowing = t.Callers[:0], 0, false
	for ; t.Begun < len(r.Calls) && float64(r.Calls[t.Begun].Step) <= time; t.Begun++ {
		if call := r.Calls[t.Begun]; call.Step >= 0 {
			c := newCaller(r, t.Begun)
			c.At = time - float64(call.Step)
			if c.Failed = Within((c.At - float64(c.Count)) / failSteps); c.Ant == r.Follow {
				c.Failed = min(c.Failed, 0.5)
			}
			t.Callers = append(t.Callers, c)
		}
	}
}

// Flow walks the ants for some seconds, and sets off those whose time has come. After a jump, no ant is on its way.
func (t *Traffic) Flow(r *Record, ground Ground, time, seconds float64, jump bool) {
	if jump = jump || !t.flowing; jump {
		t.Callers = t.Callers[:0]
	}
	if jump || r.Cycle != t.cycle {
		t.Begun, t.cycle, t.flowing = 0, r.Cycle, true
	}
	// The page moves to the next cycle without showing the very end of this one.
	for phase := 1.04 * r.Phase(time); t.Begun < len(r.Calls) && float64(r.Calls[t.Begun].Phase) < phase; t.Begun++ {
		if !jump && len(t.Callers) < mostWalking {
			c := newCaller(r, t.Begun)
			c.setOff(r, t.Begun, ground)
			c.hurry *= callHurry
			t.Callers = append(t.Callers, c)
		}
	}
	kept := t.Callers[:0]
	for _, c := range t.Callers {
		c.Ant = c.Ant%CallsApart + (r.Cycle-c.cycle)*CallsApart
		if !c.advance(ground, seconds) {
			if c.Failed += seconds / failSeconds; c.Blocked == 0 || c.At < float64(c.Count) || c.Failed >= 1 {
				continue
			}
		}
		kept = append(kept, c)
	}
	t.Callers = kept
}

// newCaller gives a wavelength to each move that the ant does not later back out of.
func newCaller(r *Record, index int) Caller {
	walk := r.Walks[index]
	c := Caller{Walker: Walker{Walk: walk, Lit: make([]int32, walk.Count)}, Call: r.Calls[index], cycle: r.Cycle}
	c.Arcs = slices.Clone(r.Arcs[walk.First:][:walk.Count])
	c.Late = fraction(float64(index+7*int(r.Cycle)) * math.Phi)
	c.Rank = c.Late
	first, _ := slices.BinarySearchFunc(r.Switches, int32(index), func(s Switch, ant int32) int { return int(s.Ant - ant) })
	for _, s := range r.Switches[first:] {
		if s.Ant != int32(index) {
			break
		}
		for move := len(c.Arcs) - 1; move >= 0 && s.On != 0; move-- {
			if c.Arcs[move] == s.Arc {
				c.Lit[move] = s.Wavelength
				break
			}
		}
	}
	return c
}

// mostLanes is the most wavelengths, over all fibres, that get a lane each.
const mostLanes = 60_000

// fadeSeconds is how long a strand takes to go out.
const fadeSeconds = 0.5

// Spread is the light of fibres that have a fixed number of wavelengths.
type Spread struct {
	All    []int32 // the wavelengths, from 1
	shift  int32   // from an arc to its fibre
	on     []bool
	levels []float32
}

// Level is how brightly a wavelength shines on an arc, from 0 to 1.
func (s *Spread) Level(arc, wavelength int32) float32 { return s.levels[s.lane(arc, wavelength)] }

func (s *Spread) lane(arc, wavelength int32) int {
	return int(arc>>s.shift)*len(s.All) + min(int(wavelength), len(s.All)) - 1
}

// Set lights what is on at the start of a cycle, with the switches of the ants that have set off, apart from the links
// that those have still to cross. What has gone out fades for some seconds. It returns false if the light is of another kind.
func (s *Spread) Set(light *Light, switches []Switch, t *Traffic, seconds float64) bool {
	lanes := len(light.Fibres) * int(light.Slots)
	if lanes == 0 || lanes > mostLanes {
		return false
	}
	if len(s.All) != int(light.Slots) || len(s.on) != lanes {
		*s = Spread{on: make([]bool, lanes), levels: make([]float32, lanes)}
		for wavelength := range light.Slots {
			s.All = append(s.All, wavelength+1)
		}
	}
	if s.shift = 1; light.Paired {
		s.shift = 0
	}
	clear(s.on)
	for fibre, wavelengths := range light.Fibres {
		for _, wavelength := range wavelengths {
			s.on[s.lane(int32(fibre)<<s.shift, wavelength)] = true
		}
	}
	for _, change := range switches {
		if int(change.Ant) < t.Begun {
			s.on[s.lane(change.Arc, change.Wavelength)] = change.On != 0
		}
	}
	for i := range t.Callers {
		c := &t.Callers[i]
		for move := int(c.At); move < len(c.Lit); move++ {
			if c.Lit[move] > 0 {
				s.on[s.lane(c.Arcs[move], c.Lit[move])] = false
			}
		}
	}
	for lane, on := range s.on {
		if s.levels[lane] = max(0, s.levels[lane]-float32(seconds/fadeSeconds)); on {
			s.levels[lane] = 1
		}
	}
	return true
}
