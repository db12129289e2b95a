package scout

import (
	"slices"

	"antwave/core/internal/plan"
)

const (
	// An ant wanders with the chance (its detour + restlessness) / calm, each time that the prices change.
	restlessness = hop / 10
	calm         = 5 * hop

	cheapViews = 100_000 // work; views that cost less are taken afresh in every round
	roundWear  = 500     // work, by fibre: how much a round ages the views, however few ants walk
)

// negotiation is the search with conversion. Trails may overfill a fibre; the ants on it then walk again.
type negotiation struct {
	riders  [][]int32 // by fibre: every ant that has been on it since the prices changed
	grouped bool      // the waiting ants are in order of destination
	glance  glance

	lowest  int32 // the lowest peak load so far
	stalled int   // rounds since it fell
	mood    int   // its place in moods
	spell   int   // rounds in that mood

	fitted *plan.Plan // without conversion: the trails of a recent round, with first-fit wavelengths
	unfit  int64      // work since then
}

func (c *Colony) startNegotiating() {
	c.talks.lowest, c.talks.mood = c.peak(), c.firstMood()
	if c.conversion {
		c.offer(c.current())
	} else {
		c.refit()
	}
	c.enlistAll()
	c.press()
}

// current is the plan that the trails make with conversion.
func (c *Colony) current() *plan.Plan {
	return &plan.Plan{Routes: copyLists(c.trails), NWR: int(c.peak())}
}

func (c *Colony) refit() {
	c.talks.fitted, c.talks.unfit = firstFit(c.graph, copyLists(c.trails), make([]int32, len(c.ants))), 0
	c.offer(c.talks.fitted)
}

// warm reports that negotiation has spread the trails well enough for jostling to begin:
// the peak is next to the bound, or has stopped falling. Within 4% of the bound it gives up sooner.
func (c *Colony) warm() bool {
	gap, stalled := int(c.talks.lowest)-c.Proof().Value, c.talks.stalled
	if 25*gap <= c.Proof().Value {
		return gap <= 4 || stalled > 20
	}
	return stalled > min(30*gap, 200)
}

// negotiateRound lets the ants on overfull fibres walk again, for as long as those stay overfull.
func (c *Colony) negotiateRound() bool {
	t, start := &c.talks, c.work
	ended := (len(c.waiting) > 0 || c.muster()) && c.walkWaiting()
	if t.unfit += c.work - start; ended {
		c.takeStock()
		c.press()
	}
	return ended
}

func (c *Colony) walkWaiting() bool {
	start := c.work
	for len(c.waiting) > 0 && c.work < mostWork {
		if ant := c.nextWaiting(c.talks.grouped); ant < 0 {
			c.walk(^ant, restless)
			c.enlist(^ant)
		} else if c.work += 20; c.crowded(ant) {
			c.walk(ant, crowded)
			c.enlist(ant)
		}
	}
	c.sight.credit -= c.work - start + roundWear*int64(len(c.load))
	return len(c.waiting) == 0
}

// press sets the next round's budget, below the best so far, and marks the fibres that are over it.
func (c *Colony) press() {
	t, floor := &c.talks, int32(c.Proof().Value)
	step := (t.lowest - floor) / 2
	if c.leisurely() {
		step /= 6
	}
	c.budget = max(floor, t.lowest-max(1, step))
	c.markOverfull()
}

// muster lists the ants of a round, unless taking the views uses up the cycle.
// A settled ant that walks anyway is listed as its complement.
func (c *Colony) muster() bool {
	t := &c.talks
	if c.sight.current() && c.sight.credit <= cheapViews {
		c.reprice()
	}
	if !c.sight.current() {
		if !c.lookAround(mostWork) {
			return false
		}
		c.enlistAll()
		c.listRestless()
	}
	listed := make([]uint64, len(c.ants)/64+1)
	for fibre, load := range c.load {
		if load <= c.budget {
			continue
		}
		for _, ant := range t.riders[fibre] {
			if bit := uint64(1) << (ant & 63); listed[ant>>6]&bit == 0 {
				listed[ant>>6] |= bit
				c.waiting = append(c.waiting, ant)
			}
		}
		c.work += int64(2 * len(t.riders[fibre]))
	}
	t.grouped, t.glance = len(c.waiting) > 4*len(c.sight.wanted) && c.peak() > c.budget+2, glance{}
	if t.grouped {
		c.groupByDestination()
	}
	return true
}

func (c *Colony) enlistAll() {
	t := &c.talks
	if len(t.riders) == 0 {
		t.riders = make([][]int32, len(c.load))
	}
	for fibre := range t.riders {
		t.riders[fibre] = t.riders[fibre][:0]
	}
	for ant := range int32(len(c.ants)) {
		c.enlist(ant)
	}
	cost := int64(15*len(c.ants) + 5*c.hops())
	c.work, c.sight.credit = c.work+cost, c.sight.credit+cost
}

func (c *Colony) enlist(ant int32) {
	for _, arc := range c.trails[ant] {
		riders := &c.talks.riders[c.graph.Fibre(arc)]
		*riders = append(*riders, ant)
	}
}

// listRestless wakes ants whose trails have become dear. They make room where it is needed most.
func (c *Colony) listRestless() {
	if c.omit.wander {
		return
	}
	for ant := range int32(len(c.ants)) {
		if len(c.trails[ant]) == 0 {
			continue
		}
		if _, detour := c.reckon(ant); c.random.Below(calm) < int(detour)+restlessness {
			c.waiting = append(c.waiting, ^ant)
		}
	}
}

// groupByDestination orders a long round so that ants can share a glance.
func (c *Colony) groupByDestination() {
	c.shuffle(c.waiting)
	groups := make([][]int32, c.graph.Nodes)
	for _, ant := range c.waiting {
		target := c.ants[max(ant, ^ant)].Target
		groups[target] = append(groups[target], ant)
	}
	order := slices.Clone(c.sight.wanted)
	c.shuffle(order)
	c.waiting = c.waiting[:0]
	for _, target := range order {
		c.waiting = append(c.waiting, groups[target]...)
	}
	c.work += int64(20 * len(c.waiting))
}

// takeStock ends a round. With conversion any trails make a plan, whether or not they fit the budget.
func (c *Colony) takeStock() {
	t := &c.talks
	t.stalled++
	t.advanceMood()
	if peak := c.peak(); peak < t.lowest {
		t.mood, t.spell = c.firstMood(), 0
		if t.lowest, t.stalled = peak, 0; c.conversion {
			c.offer(c.current())
			c.work += int64(10*len(c.ants) + c.hops())
		}
	}
	if !c.conversion && (len(c.ants) <= watchedAnts || t.unfit > int64(c.hops())*int64(40+t.lowest/16)) {
		c.refit()
	}
}

func (c *Colony) crowded(ant int32) bool {
	for _, arc := range c.trails[ant] {
		if c.load[c.graph.Fibre(arc)] > c.budget {
			return true
		}
	}
	return false
}

// walk lifts an ant's trail, and lays the cheapest that it can see.
func (c *Colony) walk(ant int32, why motive) {
	c.lift(ant)
	c.trails[ant] = c.cheapest(ant, c.trails[ant][:0])
	if c.diary != nil {
		c.noteWalk(ant, why)
	}
	c.lay(ant)
}
