package ground

import (
	"cmp"
	"math"
	"slices"

	"antwave/core/internal/portable"
	"antwave/core/internal/problem"
	"antwave/core/internal/problem/record"
)

// Steps is the length of a cycle, which the page plays in a second.
const Steps = 60

// MostAnts is the largest population.
const MostAnts = 5000

// Draw is the key of the event that is a Stroke.
const Draw = "draw"

// Options are a run's settings.
type Options struct {
	Scene     string
	Seed      uint64
	Ants      int     // of all colonies together
	Explorers float64 // the share of them that ignore the scent of food
	Rho       float64 // the share of scent that survives a cycle
	Scent     bool
	Repulsion bool
}

// Model is the field and its ants, between two cycles.
type Model struct {
	scene            // its terrain is as the ants have left it
	drawing *terrain // as it would be if no ant had eaten, once the coming cycle's strokes are made. Clones share it
	scents  []scent  // by colony
	ants    []ant
	out     int      // ants that have left the nest
	strokes []Stroke // of the coming cycle, in order of step
	carried tally

	scented, repulsion bool
	keep               uint64
}

// New puts every ant in its nest.
func New(o Options) (*Model, error) {
	s, err := openScene(o.Scene)
	if err != nil {
		return nil, err
	}
	m := &Model{
		scene: *s, drawing: new(*s.terrain), scents: make([]scent, len(s.nests)), ants: make([]ant, o.Ants),
		scented: o.Scent, repulsion: o.Repulsion && len(s.nests) > 1,
		keep: uint64(math.Round(portable.Pow(o.Rho, 1.0/(Steps/spreadEvery)) * (1 << keepBits))),
	}
	random := portable.NewRandom(o.Seed)
	for i := range m.ants {
		m.ants[i] = ant{random: random.Uint64(), heading: uint8(random.Below(256)), colony: uint8(i % len(s.nests)), explorer: random.Float() < o.Explorers}
		m.sendHome(&m.ants[i])
	}
	return m, nil
}

// Step runs one cycle. The ants leave the nest over the course of the first.
func (m *Model) Step(rec *record.Cycle, history []float64) []float64 {
	before, first, recorder, follow := m.carried, m.out == 0, m.startRecord(rec), -1
	if rec != nil {
		follow = rec.Follow
	}
	var f feeling
	for step := range Steps {
		recorder.before(step, m.drawUpTo(step))
		m.out = max(m.out, (step+1)*len(m.ants)/Steps)
		if follow >= m.out {
			recorder.sense(follow)
		}
		for i := range m.ants[:m.out] {
			if i == follow {
				recorder.sense(i)
			}
			m.feel(&m.ants[i], &f)
			m.walk(&m.ants[i], &f)
		}
		if m.scented && (step+1)%spreadEvery == 0 {
			for colony := range m.scents {
				m.scents[colony].spread(m.terrain, m.keep)
			}
		}
	}
	if rec != nil {
		recorder.before(Steps, false)
		rec.Caption = m.caption(before, first)
	}
	if follow >= 0 {
		recorder.sense(follow)
	}
	return append(history, float64(m.carried.sum()-before.sum()), float64(m.carried.sum()))
}

// tally counts the crumbs that have reached each nest, by the way that they came.
type tally [MostColonies][1 + mostWays]int

func (t *tally) sum() (crumbs int) {
	for _, colony := range t {
		for _, count := range colony {
			crumbs += count
		}
	}
	return crumbs
}

// Apply takes the strokes of the coming cycle. Each is made when its step comes.
func (m *Model) Apply(events []problem.Event) {
	m.strokes, m.drawing = make([]Stroke, len(events)), new(*m.drawing)
	for i, event := range events {
		m.strokes[i], _ = ReadStroke(event.What) // the settings have checked it
	}
	slices.SortStableFunc(m.strokes, func(a, b Stroke) int { return cmp.Compare(a.step, b.step) })
	for _, stroke := range m.strokes {
		stroke.draw(m.drawing, nil)
	}
}

// drawUpTo makes the strokes that are due, and reports whether there were any.
// An ant that a wall has covered starts again from its nest.
func (m *Model) drawUpTo(step int) bool {
	if len(m.strokes) == 0 || m.strokes[0].step > step {
		return false
	}
	for ; len(m.strokes) > 0 && m.strokes[0].step <= step; m.strokes = m.strokes[1:] {
		m.strokes[0].draw(m.terrain, m.scents)
	}
	for i := range m.ants {
		if m.terrain[m.ants[i].cell()] == Wall {
			m.sendHome(&m.ants[i])
		}
	}
	return true
}

// Done is never true: ants go on searching when the food has gone.
func (m *Model) Done() bool { return false }

// Clone copies the model.
func (m *Model) Clone() problem.Model {
	clone := *m
	clone.terrain, clone.scents, clone.ants = new(*m.terrain), slices.Clone(m.scents), slices.Clone(m.ants)
	return &clone
}

// Size is two terrains, the scents and the ants.
func (m *Model) Size() int { return cells*(2+8*len(m.scents)) + 24*len(m.ants) }

// Ants gives each ant's colony as its source and its target.
func (m *Model) Ants() [][3]int32 {
	ants := make([][3]int32, len(m.ants))
	for i, a := range m.ants {
		ants[i] = [3]int32{int32(a.colony), int32(a.colony), 1}
	}
	return ants
}

// Hash adds the state of every ant, and the food that each colony has carried home.
func (m *Model) Hash(d *problem.Digest) {
	for _, a := range m.ants {
		d.Add(int32(a.x), int32(a.y), int32(a.heading), int32(a.strength))
	}
	for _, colony := range m.carried {
		for _, count := range colony {
			d.Add(int32(count))
		}
	}
}
