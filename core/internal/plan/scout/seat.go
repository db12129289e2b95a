package scout

import "slices"

// A seat is worth its ant's value, less thrift × the price of its route, less a fee that favours long journeys:
// short ones are best kept for the gaps in the last wavelengths.
const (
	usualThrift = 160 // 256ths
	lastThrift  = 32  // as the wavelength closes, when room that stays empty is lost anyway
	seatFee     = 50  // 256ths of the price of a hop, like the next two
	seatNoise   = 20  // the most that chance adds to a seat's worth, in choosing one
	mostLoss    = 50  // the most that a reseating may lose

	reviewPercent = 30   // of reseatings start from a poor seat, though there are holes
	reviewSample  = 4    // seats, of which the poorest is taken
	reseatTries   = 4    // at one fibre
	mostUnseated  = 3    // near the fibre
	mostFailures  = 3    // to fill the holes that they leave
	enoughOffers  = 2000 // to look at, for one hole

	ownTrailWork  = 30 // of seeing whether an ant's own trail is free
	ownTrailRatio = 5  // a wavelength's effort is at least this many times the work of that
)

// openWavelength is the wavelength being filled. A hole is a dear fibre that it leaves empty.
type openWavelength struct {
	seats []*seat // by fibre; nil where it is empty
	worth int64   // of them all
}

// seat is an ant's place on the open wavelength. It is never changed.
type seat struct {
	ant   int32
	worth int64
	route []int32
}

// seating is the scratch space of a reseating.
type seating struct {
	added, removed []*seat
	holes          []int32 // that the removed seats left
	starts         []int32 // the nodes from which a free route leads to the hole
}

func (c *Colony) seat(s *seat) {
	p := c.packing
	for _, arc := range s.route {
		p.open.seats[c.graph.Fibre(arc)] = s
	}
	p.wavelength[s.ant], p.open.worth = p.closed+1, p.open.worth+s.worth
	c.work += int64(10 + 2*len(s.route))
}

func (c *Colony) unseat(s *seat) {
	p := c.packing
	for _, arc := range s.route {
		p.open.seats[c.graph.Fibre(arc)] = nil
	}
	p.wavelength[s.ant], p.open.worth = 0, p.open.worth-s.worth
	c.work += int64(10 + 2*len(s.route))
}

// fillHoles seats an ant across each hole that it can, the dearest first.
func (c *Colony) fillHoles(thrift int64) {
	p := c.packing
	for _, fibre := range p.values.dear {
		if p.open.seats[fibre] == nil && p.pool.load[fibre] > 0 {
			if s := c.bestSeat(fibre, thrift); s != nil {
				c.seat(s)
			}
		}
	}
}

// seatOnOwnTrails seats the ants whose trails happen to be free, looking at one in so many.
func (c *Colony) seatOnOwnTrails(stride int) {
	p := c.packing
	taken := func(arc int32) bool { return p.open.seats[c.graph.Fibre(arc)] != nil }
	for i := c.random.Below(stride); i < len(p.values.ants); i += stride {
		if ant := p.values.ants[i]; p.wavelength[ant] == 0 && !slices.ContainsFunc(c.trails[ant], taken) {
			c.seat(&seat{ant: ant, route: c.trails[ant]})
		}
		c.work += ownTrailWork
	}
}

// reseat tries to improve the open wavelength around a hole or a poor seat. It reports whether there was either.
func (c *Colony) reseat() bool {
	p := c.packing
	if len(p.values.dear) == 0 {
		return false
	}
	fibre := int32(nobody)
	if c.random.Below(100) >= reviewPercent {
		fibre = c.pickHole()
	}
	if fibre == nobody {
		fibre = c.pickPoorSeat()
	}
	for try, was := 0, p.open.seats[fibre]; try < reseatTries && p.open.seats[fibre] == was; try++ {
		c.reseatAt(fibre)
	}
	return true
}

// pickHole draws a hole with a chance that follows the square of its price, or returns nobody.
func (c *Colony) pickHole() int32 {
	p, total := c.packing, 0
	chance := func(fibre int32) int {
		if price := int(p.values.price[fibre]); p.open.seats[fibre] == nil {
			return price * price / topPrice
		}
		return 0
	}
	for _, fibre := range p.values.dear {
		total += chance(fibre)
	}
	if c.work += int64(len(p.values.dear)); total == 0 {
		return nobody
	}
	at := 0
	for pick := c.random.Below(total); pick >= chance(p.values.dear[at]); at++ {
		pick -= chance(p.values.dear[at])
	}
	return p.values.dear[at]
}

// pickPoorSeat returns the one of a few dear fibres whose seat is worth least.
func (c *Colony) pickPoorSeat() int32 {
	seats, dear := c.packing.open.seats, c.packing.values.dear
	poorest := dear[c.random.Below(len(dear))]
	for range reviewSample - 1 {
		if other := dear[c.random.Below(len(dear))]; seats[poorest] == nil || seats[other] != nil && seats[other].worth < seats[poorest].worth {
			poorest = other
		}
	}
	return poorest
}

// reseatAt unseats the ants on and near a fibre, and fills the holes from the pool. It undoes that if too much is lost.
func (c *Colony) reseatAt(fibre int32) {
	p, s := c.packing, &c.seating
	least := p.open.worth - int64(c.random.Below(int(p.values.hopPrice*mostLoss>>8)+1))
	s.added, s.removed, s.holes = s.added[:0], s.removed[:0], s.holes[:0]
	c.remove(p.open.seats[fibre])
	for range 1 + c.random.Below(mostUnseated) {
		c.remove(c.seatNear(fibre))
	}
	if c.work += 100; c.add(fibre) {
		for failures := 0; failures < mostFailures; {
			hole := c.nextHole()
			if hole == nobody {
				break
			}
			if !c.add(hole) {
				failures++
			}
		}
		if p.open.worth >= least {
			return
		}
	}
	for _, added := range s.added {
		c.unseat(added)
	}
	for _, removed := range s.removed {
		c.seat(removed)
	}
}

// seatNear returns the first seat that a random walk from one end of a fibre meets, or nil.
func (c *Colony) seatNear(fibre int32) *seat {
	const longestWalk = 30
	g, backwards := c.graph, int32(c.random.Below(2))
	arc := c.arcOf(fibre) ^ backwards
	for range longestWalk {
		ways := g.Out(g.Head(arc))
		if next := ways[c.random.Below(len(ways))].Arc; next != arc^1 || len(ways) == 1 {
			arc, c.work = next, c.work+10
			if s := c.packing.open.seats[g.Fibre(arc^backwards)]; s != nil {
				return s
			}
		}
	}
	return nil
}

// arcOf returns an arc that uses a fibre.
func (c *Colony) arcOf(fibre int32) int32 {
	if c.graph.Paired() {
		return fibre
	}
	return 2 * fibre
}

// remove unseats an ant, if there is one, as part of a reseating.
func (c *Colony) remove(old *seat) {
	if old == nil {
		return
	}
	c.unseat(old)
	c.seating.removed = append(c.seating.removed, old)
	for _, arc := range old.route {
		if fibre := c.graph.Fibre(arc); c.packing.values.price[fibre] >= dearPrice {
			c.seating.holes = append(c.seating.holes, fibre)
		}
	}
}

// add seats an ant across a hole as part of a reseating, and reports whether any would fit.
func (c *Colony) add(hole int32) bool {
	s := c.bestSeat(hole, usualThrift)
	if s != nil {
		c.seat(s)
		c.seating.added = append(c.seating.added, s)
	}
	return s != nil
}

// nextHole takes one of the dearest holes that the reseating has left, or returns nobody.
func (c *Colony) nextHole() int32 {
	p, s := c.packing, &c.seating
	c.work += int64(5 * len(s.holes))
	best, top, left := 0, 0, s.holes[:0]
	for _, hole := range s.holes {
		if price := int(p.values.price[hole]); p.open.seats[hole] == nil {
			if key := price + c.random.Below(price/2); key > top {
				best, top = len(left), key
			}
			left = append(left, hole)
		}
	}
	if s.holes = left; len(left) == 0 {
		return nobody
	}
	hole := left[best]
	left[best], s.holes = left[len(left)-1], left[:len(left)-1]
	return hole
}
