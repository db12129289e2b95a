package scout

import (
	"slices"

	"antwave/core/internal/plan"
)

// An ant's hold is leastHold + rank × its least price + its tenacity − waste × its detour.
const (
	leastHold = hop / 6
	mostHold  = 1 << 20
	rank      = 96  // 256ths
	waste     = 448 // 256ths

	tenacityStep   = hop / 10 // gained by a walk
	tenacityMemory = 4        // it fades over about this many walks an ant, counting the whole colony's

	fine = 8 // extra bits of precision, in numbers that change by small shares
)

const (
	walksPerMark = 1000 // between markings of repellent; in a small colony, a tenth of the ants
	viewLife     = 4    // the ants work this many times as long as taking the views does
)

// jostle is the search without conversion. No two ants ever hold one slot: an ant that takes a held
// slot displaces the holder, who walks in the next round. The plan is whole when nobody is displaced.
type jostle struct {
	spectrum   spectrum
	wavelength []int32 // by ant, from 0; nobody when it is displaced or blocked
	displaced  []int32 // the ants of the next round
	tenacity   []int32 // by ant, fine: grows each time that it has to walk, and fades
	hold       []int32 // by ant: what it costs to displace
	usualHold  int32   // fine: a running mean over the ants displaced

	step        int32 // by which the budget last fell
	longestStep int32
	patience    int // walks until that step counts as too long

	unmarked int // walks since repellent was last laid
	unfaded  int // walks since tenacity last faded
}

func (j *jostle) clone() *jostle {
	next := *j
	next.spectrum, next.wavelength, next.displaced = j.spectrum.clone(), slices.Clone(j.wavelength), slices.Clone(j.displaced)
	next.tenacity, next.hold = slices.Clone(j.tenacity), slices.Clone(j.hold)
	return &next
}

// startJostling gives a wavelength to every trail that has none.
func (c *Colony) startJostling() {
	if ants := len(c.ants); c.jostle == nil {
		c.jostle = &jostle{
			wavelength: filled(nil, ants, int32(nobody)), tenacity: make([]int32, ants), hold: make([]int32, ants), usualHold: 2 * hop << fine,
		}
	}
	j := c.jostle
	start := firstFit(c.graph, copyLists(c.trails), j.countedFromOne())
	for ant, wavelength := range start.Wavelength {
		j.wavelength[ant] = wavelength - 1
	}
	c.offer(start)
	j.longestStep = widest / 16
	c.budget, c.talks, j.displaced = int32(start.NWR), negotiation{}, nil
	c.reprice()
}

func (j *jostle) countedFromOne() []int32 {
	wavelengths := make([]int32, len(j.wavelength))
	for ant, wavelength := range j.wavelength {
		wavelengths[ant] = wavelength + 1
	}
	return wavelengths
}

// jostleRound lets the displaced ants walk. If there are none, it first lowers the budget.
func (c *Colony) jostleRound() bool {
	j := c.jostle
	if !c.sight.current() {
		if !c.lookAround(mostWork) {
			return false
		}
		c.reweigh()
	}
	if len(c.waiting) == 0 {
		if len(j.displaced) == 0 {
			c.narrow()
		} else if j.step > 1 && j.patience < 0 {
			c.relent()
		}
		c.waiting, j.displaced = j.displaced, c.waiting
	}
	before := c.work
	for len(c.waiting) > 0 && c.work < mostWork {
		c.barge(c.nextWaiting(false))
	}
	if c.sight.credit -= c.work - before; len(c.waiting) > 0 {
		return false
	}
	if len(j.displaced) == 0 {
		c.offer(c.held())
		c.work += int64(15*len(c.ants) + c.hops())
	}
	if j.unmarked >= min(len(c.ants)/10, walksPerMark) {
		j.unmarked = 0
		if c.markFull(); c.sight.credit <= 0 {
			c.reprice()
			c.rotate()
		}
	}
	return true
}

// barge walks a displaced ant, and displaces those in its way.
func (c *Colony) barge(ant int32) {
	g, j := c.graph, c.jostle
	c.lift(ant)
	trail, wavelength := c.choose(ant, c.trails[ant][:0])
	c.trails[ant], j.wavelength[ant] = trail, wavelength
	if c.diary != nil {
		c.noteWalk(ant, displaced)
	}
	for _, arc := range trail {
		c.load[g.Fibre(arc)]++
		if holder := j.spectrum.at(g, g.Fibre(arc), wavelength); holder != nobody {
			j.spectrum.hand(g, c.trails[holder], wavelength, nobody)
			j.wavelength[holder], j.displaced = nobody, append(j.displaced, holder)
			j.usualHold += j.hold[holder] - j.usualHold>>fine
		}
	}
	j.spectrum.hand(g, trail, wavelength, ant)
	if !c.omit.tenacity {
		j.tenacity[ant] = min(j.tenacity[ant]+tenacityStep<<fine, mostHold<<fine)
	}
	c.weigh(ant)
	j.unmarked++
	j.unfaded++
	j.patience--
	c.work += int64(100 + 30*len(trail))
}

// weigh sets an ant's hold. An ant with far to go is hard to place again, so it ranks high;
// one on a detour is wasting slots, so it gives way.
func (c *Colony) weigh(ant int32) {
	least, detour := c.reckon(ant)
	if c.omit.rank {
		least = 4 * hop
	}
	hold := leastHold + int64(least)*rank>>8 + int64(c.jostle.tenacity[ant]>>fine) - int64(detour)*waste>>8
	c.jostle.hold[ant] = int32(min(max(1, hold), mostHold))
}

// reweigh lets tenacity fade, and works out every ant's hold at the new prices.
func (c *Colony) reweigh() {
	j, memory := c.jostle, int64(tenacityMemory*len(c.ants))
	kept := memory << 16 / (memory + int64(j.unfaded))
	for ant := range int32(len(c.ants)) {
		if len(c.trails[ant]) > 0 {
			j.tenacity[ant] = int32(int64(j.tenacity[ant]) * kept >> 16)
			c.weigh(ant)
		}
	}
	cost := int64(15*len(c.ants) + c.hops())
	j.unfaded, c.work, c.sight.credit = 0, c.work+cost, viewLife*(c.sight.credit+cost)
}

// held returns the plan that the ants hold. Those that are displaced get wavelengths above the rest.
func (c *Colony) held() *plan.Plan {
	wavelengths := c.jostle.countedFromOne()
	return &plan.Plan{Routes: copyLists(c.trails), Wavelength: wavelengths, NWR: int(c.overflow(wavelengths))}
}

// overflow returns the NWR of held's plan, and fills in the displaced ants' wavelengths if asked.
func (c *Colony) overflow(wavelengths []int32) int32 {
	meter, top := plan.NewMeter(c.graph, false), int32(0)
	for _, wavelength := range c.jostle.wavelength {
		top = max(top, wavelength+1)
	}
	for _, ant := range slices.Concat(c.waiting, c.jostle.displaced) {
		if wavelength := top + meter.Add(c.trails[ant], 1); wavelengths != nil {
			wavelengths[ant] = wavelength
		}
	}
	return top + int32(meter.NWR())
}
