package scout

import (
	"slices"

	"antwave/core/internal/plan"
)

const (
	// An ant wanders with the chance (its detour + wanderBase) / wanderScale, each time that the prices change.
	wanderBase  = hopPrice / 10
	wanderScale = 5 * hopPrice

	cheapViews  = 100_000 // work; views that cost less are taken afresh in every round
	roundAgeing = 500     // work, by fibre: how much a round ages the views, however few ants walk
)

// negotiation is the search with conversion. Trails may overfill a fibre; the ants on it then walk again.
type negotiation struct {
	antsOn     [][]int32 // by fibre: every ant that has been on it since the prices changed
	grouped    bool      // the waiting ants are in order of destination
	sharedView sharedView

	lowest     int32 // the lowest peak load so far
	stalled    int   // rounds since it fell
	mood       int   // its place in moods
	moodRounds int   // rounds in that mood

	fitted   *plan.Plan // without conversion: the trails of a recent round, with first-fit wavelengths
	sinceFit int64      // work since then
}

func (c *Colony) startNegotiating() {
	c.negotiation.lowest, c.negotiation.mood = c.peak(), c.firstMood()
	if c.conversion {
		c.keepIfBest(c.current())
	} else {
		c.refit(make([]int32, len(c.ants)))
	}
	c.indexTrails()
	c.setBudget()
}

// current is the plan that the trails make with conversion.
func (c *Colony) current() *plan.Plan {
	return &plan.Plan{Routes: copyLists(c.trails), NWR: int(c.peak())}
}

// dueToRefit reports that the ants have worked for long enough to make a first fit worth its cost.
func (c *Colony) dueToRefit() bool {
	return len(c.ants) <= watchedAnts || c.negotiation.sinceFit > int64(c.hops())*int64(40+c.negotiation.lowest/16)
}

// refit makes a plan of the trails. Those that have no wavelength, counted from 1, take the first that fits.
func (c *Colony) refit(wavelengths []int32) {
	c.negotiation.fitted, c.negotiation.sinceFit = plan.LongestFirst(c.graph, copyLists(c.trails), wavelengths), 0
	c.keepIfBest(c.negotiation.fitted)
}

// warmedUp reports that negotiation has spread the trails well enough for displacement to begin:
// the peak is next to the bound, or has stopped falling. Within 4% of the bound it gives up sooner.
func (c *Colony) warmedUp() bool {
	gap, stalled := int(c.negotiation.lowest)-c.Proof().Value, c.negotiation.stalled
	if 25*gap <= c.Proof().Value {
		return gap <= 4 || stalled > 20
	}
	return stalled > min(30*gap, 200)
}

// negotiateRound lets the ants on overfull fibres walk again, for as long as those stay overfull.
func (c *Colony) negotiateRound() bool {
	n, start := &c.negotiation, c.work
	ended := (len(c.waiting) > 0 || c.listWalkers()) && c.walkWaiting()
	if n.sinceFit += c.work - start; ended {
		c.endRound()
		c.setBudget()
	}
	return ended
}

func (c *Colony) walkWaiting() bool {
	start := c.work
	for len(c.waiting) > 0 && c.work < maxWork {
		if ant := c.nextWaiting(c.negotiation.grouped); ant < 0 {
			c.walk(^ant, wandering)
			c.indexTrail(^ant)
		} else if c.work += 20; c.crowded(ant) {
			c.walk(ant, crowded)
			c.indexTrail(ant)
		}
	}
	c.sight.workLeft -= c.work - start + roundAgeing*int64(len(c.load))
	return len(c.waiting) == 0
}

// setBudget sets the next round's budget, below the best so far, and marks the fibres that are over it.
func (c *Colony) setBudget() {
	n, floor := &c.negotiation, int32(c.Proof().Value)
	step := (n.lowest - floor) / 2
	if c.small() {
		step /= 6
	}
	c.budget = max(floor, n.lowest-max(1, step))
	c.markOverfull()
}

// listWalkers lists the ants of a round, unless taking the views uses up the cycle.
// A settled ant that walks anyway is listed as its complement.
func (c *Colony) listWalkers() bool {
	n := &c.negotiation
	if c.sight.current() && c.sight.workLeft <= cheapViews {
		c.reprice()
	}
	if !c.sight.current() {
		if !c.updateViews(maxWork) {
			return false
		}
		c.indexTrails()
		c.listWanderers()
	}
	listed := make([]uint64, len(c.ants)/64+1)
	for fibre, load := range c.load {
		if load <= c.budget {
			continue
		}
		for _, ant := range n.antsOn[fibre] {
			if bit := uint64(1) << (ant & 63); listed[ant>>6]&bit == 0 {
				listed[ant>>6] |= bit
				c.waiting = append(c.waiting, ant)
			}
		}
		c.work += int64(2 * len(n.antsOn[fibre]))
	}
	n.grouped, n.sharedView = len(c.waiting) > 4*len(c.sight.targets) && c.peak() > c.budget+2, sharedView{}
	if n.grouped {
		c.groupByDestination()
	}
	return true
}

func (c *Colony) indexTrails() {
	n := &c.negotiation
	if len(n.antsOn) == 0 {
		n.antsOn = make([][]int32, len(c.load))
	}
	for fibre := range n.antsOn {
		n.antsOn[fibre] = n.antsOn[fibre][:0]
	}
	for ant := range int32(len(c.ants)) {
		c.indexTrail(ant)
	}
	cost := int64(15*len(c.ants) + 5*c.hops())
	c.work, c.sight.workLeft = c.work+cost, c.sight.workLeft+cost
}

func (c *Colony) indexTrail(ant int32) {
	for _, arc := range c.trails[ant] {
		antsOn := &c.negotiation.antsOn[c.graph.Fibre(arc)]
		*antsOn = append(*antsOn, ant)
	}
}

// listWanderers lists ants whose trails have become dear. They make room where it is needed most.
func (c *Colony) listWanderers() {
	if c.omit.wander {
		return
	}
	for ant := range int32(len(c.ants)) {
		if len(c.trails[ant]) == 0 {
			continue
		}
		if _, detour := c.priceTrail(ant); c.random.Below(wanderScale) < int(detour)+wanderBase {
			c.waiting = append(c.waiting, ^ant)
		}
	}
}

// groupByDestination orders a long round so that ants can share a view.
func (c *Colony) groupByDestination() {
	c.shuffle(c.waiting)
	groups := make([][]int32, c.graph.Nodes)
	for _, ant := range c.waiting {
		target := c.ants[max(ant, ^ant)].Target
		groups[target] = append(groups[target], ant)
	}
	order := slices.Clone(c.sight.targets)
	c.shuffle(order)
	c.waiting = c.waiting[:0]
	for _, target := range order {
		c.waiting = append(c.waiting, groups[target]...)
	}
	c.work += int64(20 * len(c.waiting))
}

// endRound keeps the trails if they are the best so far.
// With conversion any trails make a plan, whether or not they fit the budget.
func (c *Colony) endRound() {
	n := &c.negotiation
	n.stalled++
	n.advanceMood()
	if peak := c.peak(); peak < n.lowest {
		n.mood, n.moodRounds = c.firstMood(), 0
		if n.lowest, n.stalled = peak, 0; c.conversion {
			c.keepIfBest(c.current())
			c.work += int64(10*len(c.ants) + c.hops())
		}
	}
	if !c.conversion && c.dueToRefit() {
		c.refit(make([]int32, len(c.ants)))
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
func (c *Colony) walk(ant int32, why reason) {
	c.lift(ant)
	c.trails[ant] = c.cheapest(ant, c.trails[ant][:0])
	if c.recorder != nil {
		c.noteWalk(ant, why)
	}
	c.lay(ant)
}
