package scout

import (
	"slices"

	"antwave/core/internal/plan"
)

// An ant's hold is minHold + rankShare × its least price + its tenacity − detourShare × its detour.
const (
	minHold     = hopPrice / 6
	maxHold     = 1 << 20
	rankShare   = 96  // 256ths
	detourShare = 448 // 256ths

	fineBits = 8 // extra bits of precision, in numbers that change by small shares
)

const (
	walksPerMark  = 1000 // between markings of repellent; in a small colony, a tenth of the ants
	viewWorkRatio = 4    // the ants work this many times as long as taking the views does
)

// displacement is the search without conversion. No two ants ever hold one slot: an ant that takes a held
// slot displaces the holder, who walks in the next round. The plan is whole when nobody is displaced.
type displacement struct {
	spectrum   spectrum
	wavelength []int32 // by ant, from 0; nobody when it is displaced or blocked
	displaced  []int32 // the ants of the next round
	tenacity   []int32 // by ant, with fineBits: grows each time that it has to walk, and fades
	hold       []int32 // by ant: what it costs to displace
	usualHold  int32   // with fineBits: a running mean over the ants displaced

	step        int32 // by which the budget last fell
	longestStep int32
	walksLeft   int // walks until that step counts as too long

	unmarked int // walks since repellent was last laid
	unfaded  int // walks since tenacity last faded
}

func newDisplacement(ants int) *displacement {
	return &displacement{
		wavelength: filled(nil, ants, int32(nobody)), tenacity: make([]int32, ants), hold: make([]int32, ants),
		usualHold: 2 * hopPrice << fineBits,
	}
}

func (d *displacement) clone() *displacement {
	next := *d
	next.spectrum, next.wavelength, next.displaced = d.spectrum.clone(), slices.Clone(d.wavelength), slices.Clone(d.displaced)
	next.tenacity, next.hold = slices.Clone(d.tenacity), slices.Clone(d.hold)
	return &next
}

// startDisplacing gives a wavelength to every trail that has none.
func (c *Colony) startDisplacing() {
	if c.displacement == nil {
		c.displacement = newDisplacement(len(c.ants))
	}
	d := c.displacement
	start := plan.LongestFirst(c.graph, copyLists(c.trails), d.countedFromOne())
	for ant, wavelength := range start.Wavelength {
		d.wavelength[ant] = wavelength - 1
	}
	c.keepIfBest(start)
	d.longestStep = maxWidth / 16
	c.budget, c.negotiation, d.displaced = int32(start.NWR), negotiation{}, nil
	c.reprice()
}

func (d *displacement) countedFromOne() []int32 {
	wavelengths := make([]int32, len(d.wavelength))
	for ant, wavelength := range d.wavelength {
		wavelengths[ant] = wavelength + 1
	}
	return wavelengths
}

// displaceRound lets the displaced ants walk. If there are none, it first lowers the budget.
func (c *Colony) displaceRound() bool {
	d := c.displacement
	if !c.sight.current() {
		if !c.updateViews(maxWork) {
			return false
		}
		c.updateHolds()
	}
	if len(c.waiting) == 0 {
		if len(d.displaced) == 0 {
			c.lowerBudget()
		} else if d.step > 1 && d.walksLeft < 0 {
			c.halveStep()
		}
		c.waiting, d.displaced = d.displaced, c.waiting
	}
	before := c.work
	for len(c.waiting) > 0 && c.work < maxWork {
		c.displace(c.nextWaiting(false))
	}
	if c.sight.workLeft -= c.work - before; len(c.waiting) > 0 {
		return false
	}
	if len(d.displaced) == 0 {
		c.keepIfBest(c.heldPlan())
		c.work += int64(15*len(c.ants) + c.hops())
	}
	if d.unmarked >= min(len(c.ants)/10, walksPerMark) {
		d.unmarked = 0
		if c.markFull(); c.sight.workLeft <= 0 {
			c.reprice()
			c.rotate()
		}
	}
	return true
}

// displace walks a displaced ant, and displaces those in its way.
func (c *Colony) displace(ant int32) {
	g, d := c.graph, c.displacement
	c.lift(ant)
	trail, wavelength := c.choose(ant, c.trails[ant][:0])
	c.trails[ant], d.wavelength[ant] = trail, wavelength
	if c.recorder != nil {
		c.noteWalk(ant, displaced)
	}
	for _, arc := range trail {
		c.load[g.Fibre(arc)]++
		if holder := d.spectrum.at(g, g.Fibre(arc), wavelength); holder != nobody {
			d.spectrum.assign(g, c.trails[holder], wavelength, nobody)
			d.wavelength[holder], d.displaced = nobody, append(d.displaced, holder)
			d.usualHold += d.hold[holder] - d.usualHold>>fineBits
		}
	}
	d.spectrum.assign(g, trail, wavelength, ant)
	if !c.omit.tenacity {
		d.tenacity[ant] = min(d.tenacity[ant]+c.turns.temper().tenacity<<fineBits, maxHold<<fineBits)
	}
	c.updateHold(ant)
	d.unmarked++
	d.unfaded++
	d.walksLeft--
	c.work += int64(100 + 30*len(trail))
}

// updateHold sets an ant's hold. An ant with far to go is hard to place again, so it ranks high;
// one on a detour is wasting slots, so it gives way.
func (c *Colony) updateHold(ant int32) {
	least, detour := c.priceTrail(ant)
	if c.omit.rankShare {
		least = 4 * hopPrice
	}
	hold := minHold + int64(least)*rankShare>>8 + int64(c.displacement.tenacity[ant]>>fineBits) - int64(detour)*detourShare>>8
	c.displacement.hold[ant] = int32(min(max(1, hold), maxHold))
}

// updateHolds lets tenacity fade, and works out every ant's hold at the new prices.
func (c *Colony) updateHolds() {
	d, memory := c.displacement, max(1, c.turns.temper().memory*int64(len(c.ants))/10)
	kept := memory << 16 / (memory + int64(d.unfaded))
	for ant := range int32(len(c.ants)) {
		if len(c.trails[ant]) > 0 {
			d.tenacity[ant] = int32(int64(d.tenacity[ant]) * kept >> 16)
			c.updateHold(ant)
		}
	}
	cost := int64(15*len(c.ants) + c.hops())
	d.unfaded, c.work, c.sight.workLeft = 0, c.work+cost, viewWorkRatio*(c.sight.workLeft+cost)
}

// heldPlan returns the plan that the ants hold. Those that are displaced get wavelengths above the rest.
func (c *Colony) heldPlan() *plan.Plan {
	wavelengths := c.displacement.countedFromOne()
	return &plan.Plan{Routes: copyLists(c.trails), Wavelength: wavelengths, NWR: int(c.heldNWR(wavelengths))}
}

// heldNWR returns the NWR of heldPlan, and fills in the displaced ants' wavelengths if asked.
func (c *Colony) heldNWR(wavelengths []int32) int32 {
	meter, top := plan.NewMeter(c.graph, false), int32(0)
	for _, wavelength := range c.displacement.wavelength {
		top = max(top, wavelength+1)
	}
	for _, ant := range slices.Concat(c.waiting, c.displacement.displaced) {
		if wavelength := top + meter.Add(c.trails[ant], 1); wavelengths != nil {
			wavelengths[ant] = wavelength
		}
	}
	return top + int32(meter.NWR())
}
