package playback

import "math"

const (
	// mostLag is how many steps late an ant may set off. Ants that share a link would otherwise walk in one heap.
	mostLag = 0.9
	// In a time-lapse, an ant whose walk would take longer than so many seconds hurries, but only so much.
	longWalk, mostHurry = 4.5, 2.6
	// FlashSeconds is how long a deposit shows.
	FlashSeconds = 0.6
)

// Walker is one ant on one walk.
type Walker struct {
	Walk
	Arcs []int32
	At   float64 // the moves that it has made, with a part of the next; below 0 while it waits to set off
	Late float64 // its place in the queue to set off, from 0 to 1
	// Rank orders the ants for a sample, from 0 to 1. Those below any share are spread evenly over the colony.
	Rank float64
	// Lit has, for each move of a call's ant, the wavelength that it lights, or 0.
	Lit   []int32
	hurry float64
}

// Deposit is a route that an ant has just laid its pheromone on.
type Deposit struct {
	Walker
	Age float64 // in seconds
}

// Walkers is where all the recorded ants are.
type Walkers struct {
	All      []Walker
	Deposits []Deposit
	flowing  bool
}

// Ground is what a time-lapse needs to know of the links, by number.
type Ground struct {
	Seconds []float64 // that an ant takes to cross each
	Cut     []bool
}

func fraction(value float64) float64 { return value - math.Floor(value) }

func (w *Walkers) size(count int) {
	if len(w.All) == count {
		return
	}
	w.All = make([]Walker, count)
	for i := range w.All {
		// Multiples of the golden ratio and of the plastic number spread any run of ants evenly, and unlike each other.
		w.All[i].Late, w.All[i].Rank = fraction(float64(i)*math.Phi), fraction(float64(i)*1.324717957)
	}
}

// Seek puts every ant where it is at a time in a cycle that is shown step by step.
func (w *Walkers) Seek(r *Record, time float64) {
	w.size(len(r.Walks))
	w.flowing, w.Deposits = false, w.Deposits[:0]
	steps := float64(r.Steps)
	lag := min(mostLag, 0.3*steps, float64(len(w.All)-1)/10) * Within(1-time/max(1, steps)) // all have caught up by the last step
	for i, walk := range r.Walks {
		ant := &w.All[i]
		ant.Walk, ant.Arcs, ant.At = walk, r.Arcs[walk.First:][:walk.Count:walk.Count], time-float64(walk.Step)
		if walk.Ant != r.Follow {
			ant.At -= lag * ant.Late
		}
	}
}

// Scatter starts a time-lapse. Each ant is part of the way along its walk, or if atHome just setting off.
func (w *Walkers) Scatter(r *Record, ground Ground, atHome bool) {
	w.All, w.Deposits, w.flowing = nil, w.Deposits[:0], true
	w.size(len(r.Walks))
	for i := range w.All {
		ant := &w.All[i]
		if ant.setOff(r, i, ground); atHome {
			ant.At = 0.08 + 0.3*ant.Late - float64(ant.Step)
		} else {
			ant.At = ant.Late * float64(ant.Count)
		}
	}
}

// Flowing reports whether a time-lapse of this record's colony is under way.
func (w *Walkers) Flowing(r *Record) bool { return w.flowing && len(w.All) == len(r.Walks) }

// Unsettle sends off at once the settled ants that walk again in a new cycle, since their old trails are gone.
func (w *Walkers) Unsettle(r *Record, ground Ground) {
	for i := range w.All {
		if ant := &w.All[i]; ant.Settled != 0 && r.Walks[i].Settled == 0 {
			ant.setOff(r, i, ground)
		}
	}
}

// Flow walks the ants that rank below a share for some seconds, and all that are not settled if seekers is set.
// One that arrives sets off on its walk of the cycle that is now on show.
func (w *Walkers) Flow(r *Record, ground Ground, seconds, share float64, seekers bool) {
	kept := w.Deposits[:0]
	for _, deposit := range w.Deposits {
		if deposit.Age += seconds; deposit.Age < FlashSeconds {
			kept = append(kept, deposit)
		}
	}
	w.Deposits = kept
	for i := range w.All {
		ant := &w.All[i]
		if !ant.Sampled(share, seekers) || ant.advance(ground, seconds) {
			continue
		}
		if r.LaidOnTheWay == 0 && ant.Count > 0 && ant.At >= float64(ant.Count) {
			w.Deposits, ant.Arcs = append(w.Deposits, Deposit{Walker: *ant}), nil
		}
		ant.setOff(r, i, ground)
	}
}

// Sampled reports whether the ant is among those that are drawn.
func (w *Walker) Sampled(share float64, seekers bool) bool {
	return w.Rank < share || seekers && w.Settled == 0
}

// setOff copies the walk, because the ant may still be on it when the record has gone.
func (w *Walker) setOff(r *Record, index int, ground Ground) {
	w.Walk = r.Walks[index]
	w.Arcs, w.At = append(w.Arcs[:0], r.Arcs[w.First:][:w.Count]...), 0
	seconds := 0.0
	for _, arc := range w.Arcs {
		seconds += ground.Seconds[Way(arc)>>1]
	}
	w.hurry = min(mostHurry, max(1, seconds/longWalk)) * (0.88 + 0.24*w.Late) // ants on one route drift apart
}

// advance returns false once the ant has arrived, or has met a link that was cut after it set off.
func (w *Walker) advance(ground Ground, seconds float64) bool {
	for seconds *= w.hurry; w.At < float64(w.Count); {
		link := Way(w.Arcs[max(0, int(w.At))]) >> 1
		if ground.Cut[link] {
			return false
		}
		next := math.Floor(w.At) + 1
		needed := (next - w.At) * ground.Seconds[link]
		if seconds < needed {
			w.At += seconds / ground.Seconds[link]
			return true
		}
		w.At, seconds = next, seconds-needed
	}
	return false
}

// Route appends the arcs of the moves before one that the ant has not backed out of.
func (w *Walker) Route(moves int, route []int32) []int32 {
	for _, arc := range w.Arcs[:moves] {
		if arc >= 0 {
			route = append(route, arc)
		} else if len(route) > 0 {
			route = route[:len(route)-1]
		}
	}
	return route
}
