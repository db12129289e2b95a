package scout

import (
	"slices"

	"antwave/core/internal/plan"
)

const (
	firstPasses  = 20  // of spreading, before the first wavelength
	mostPasses   = 2   // between two wavelengths
	spreadRatio  = 4   // filling works at least this many times as long as spreading
	refitRatio   = 4   // a packing colony makes a plan this many times less often than a negotiating one
	valuingShare = 200 // the pool is valued again once it has shrunk by one part in so many
)

// packing builds a plan without conversion one wavelength at a time. Every ant starts in the pool.
// Each wavelength takes the ants that relieve the pool's crowded fibres most, and is then closed for good.
type packing struct {
	wavelength []int32 // by ant, from 1; 0 in the pool
	closed     int32   // wavelengths
	pool       pool
	values     values
	open       openWavelength

	effort   int64 // work for each wavelength
	workLeft int64 // for the open one; 0 when none is open
	passes   int   // of spreading, still to do before the next one opens
	earned   int64 // work of filling, towards more passes
	valued   int32 // wavelengths that were closed when the pool was last valued; nobody if it has been spread since
}

func (p *packing) clone() *packing {
	next := *p
	next.wavelength, next.pool, next.open.seats = slices.Clone(p.wavelength), p.pool.clone(), slices.Clone(p.open.seats)
	return &next
}

// startPacking takes every wavelength away. The trails stay, as the pool's.
func (c *Colony) startPacking() {
	c.packing = &packing{
		wavelength: make([]int32, len(c.ants)), pool: c.newPool(), passes: firstPasses,
		open: openWavelength{seats: make([]*seat, c.graph.Fibres)},
	}
	c.displacement, c.waiting, c.negotiation = nil, nil, negotiation{lowest: c.peak(), fitted: c.best}
}

// packRound spreads the pool and fills one wavelength, and reports whether it did so within the cycle's work.
func (c *Colony) packRound() bool {
	p, start := c.packing, c.work
	defer func() { c.negotiation.sinceFit += (c.work - start) / refitRatio }()
	for ; p.passes > 0; p.passes-- {
		if p.valued = nobody; !c.spread() {
			return false
		}
	}
	if p.workLeft == 0 {
		c.openWavelength()
	}
	before := c.work
	for c.work-before < p.workLeft && c.reseat() {
		if c.work >= maxWork && c.work-before < p.workLeft {
			p.workLeft -= c.work - before
			return false
		}
	}
	c.closeWavelength()
	if p.closed == 1 || p.pool.ants == 0 || c.dueToRefit() {
		c.refit(slices.Clone(p.wavelength))
	}
	if p.pool.ants == 0 {
		c.endPacking(c.negotiation.fitted)
		c.startDisplacing()
	}
	return true
}

// openWavelength values the pool if it has changed much, and gives the next wavelength its first ants.
func (c *Colony) openWavelength() {
	p := c.packing
	peak := slices.Max(p.pool.load)
	if p.valued == nobody || p.closed-p.valued > peak/valuingShare {
		p.values, p.valued = c.valuePool(), p.closed
	}
	if p.closed == 0 {
		p.effort = c.turns.effort / int64(peak)
		// Displacement will go on from these prices, which are the whole traffic's.
		for fibre, price := range p.values.price {
			c.repellent[fibre] = restLevel + 10*restLevel*(price-floorPrice)/topPrice
		}
	}
	p.workLeft = p.effort
	c.fillHoles(usualThrift)
}

// closeWavelength fills what gaps it can, and takes the wavelength's ants out of the pool.
func (c *Colony) closeWavelength() {
	p := c.packing
	c.fillHoles(lastThrift)
	c.seatOnOwnTrails(1 + int(ownTrailWork*int64(len(p.values.ants))*ownTrailRatio/p.effort))
	if !slices.ContainsFunc(p.open.seats, func(s *seat) bool { return s != nil }) {
		c.seatOnOwnTrails(1) // which is sure to seat one
	}
	for _, s := range p.open.seats {
		if s == nil {
			continue
		}
		c.unseat(s)
		p.wavelength[s.ant] = p.closed + 1
		c.leavePool(s.ant, s.route)
	}
	p.closed, p.workLeft, p.earned = p.closed+1, 0, p.earned+p.effort
	p.passes = int(min(mostPasses, p.earned/(spreadRatio*p.pool.passWork)))
	p.earned -= int64(p.passes) * spreadRatio * p.pool.passWork
	c.work += int64(3 * len(p.open.seats))
}

// endPacking gives the ants a plan's trails and wavelengths, from which displacement can start.
func (c *Colony) endPacking(from *plan.Plan) {
	c.packing, c.displacement = nil, newDisplacement(len(c.ants))
	c.trails, c.load = copyLists(from.Routes), from.Loads(c.graph)
	for ant, wavelength := range from.Wavelength {
		c.displacement.wavelength[ant] = wavelength - 1
	}
	c.turns.next(len(c.ants))
}
