package scout

import (
	"math"
	"math/bits"
	"slices"
)

const (
	buckets     = 64      // of the queue, which spans the keys from 0 to the cutoff
	maxBranches = 1 << 15 // of one scan, after which the ant takes the best that it has seen
	maxCutoff   = 1 << 29
	quickSlack  = hopPrice * 11 / 5 // the longest detour of a quick scan
	deepOdds    = 32                // one scan in this many is deep
)

// branch is a partial route that some wavelengths of a band all follow, at the same estimated cost.
type branch struct {
	set    uint64
	node   int32
	arc    int32 // into node
	parent int32
	next   int32 // in its bucket
	clash  int32 // the last branch on this route at which it met another ant; 0 for none
	detour int32 // what the route costs beyond the cheapest in sight
	key    int32 // detour, and a guess at the hold of the ants met
	band   int32
}

// scanner is the scratch space of a displaced ant's look for a route and a wavelength.
type scanner struct {
	branches []branch // the first is not used
	reached  []uint64 // by node and band; all zero between scans
	place    []int32  // by node

	cutoff int32  // only cheaper candidates are of interest
	slack  int32  // the longest detour of interest
	guess  int32  // at the hold of an ant met
	noise  uint64 // breaks ties
	best   candidate
}

// candidate is the best route and wavelength that a scan has seen.
type candidate struct {
	cost               int64
	branch, wavelength int32
}

// choose appends the route that a displaced ant takes, and returns its wavelength.
//
// Most scans are quick: they expect to displace one ant much like this one, after a short detour at
// most. A few go deep, and so find the ways out of a trap: displacing several, or going a long way round.
func (c *Colony) choose(ant int32, route []int32) ([]int32, int32) {
	d, s := c.displacement, &c.scanner
	if size := c.graph.Nodes * d.spectrum.bands; len(s.reached) < size {
		s.reached, s.place = make([]uint64, size), make([]int32, c.graph.Nodes)
	}
	source, target, usual := c.ants[ant].Source, c.ants[ant].Target, d.usualHold>>fineBits
	unseen := c.sight.views[target][source] - c.view(target)[source] // 0 unless sight is switched off
	deep := c.random.Below(deepOdds) == 0
	// The guess is under half of a likely hold, or the scan would stop at the first ant that it could displace.
	if s.guess = (usual+3*d.hold[ant])*7/64 + 1; deep {
		s.guess = s.guess*3/8 + 1
	}
	for cutoff := max(hopPrice, usual*5/4); cutoff < maxCutoff; cutoff += cutoff / 2 {
		if s.cutoff, s.slack = cutoff, quickSlack+unseen; deep || cutoff > 4*usual {
			s.slack = cutoff
		}
		if c.scan(source, target); s.best.branch != 0 {
			return c.trace(s.best.branch, route), s.best.wavelength
		}
		if len(s.branches) >= maxBranches {
			break
		}
	}
	route = c.cheapest(ant, route)
	return route, c.leastHeld(route)
}

// scan looks for the route and wavelength that cost least: the detour, and the hold of every ant in
// the way. It is A* on 64 wavelengths at once. It is one function because calls are dear in WebAssembly.
//
// A branch does not know whom each wavelength meets, only how many, so it guesses their hold until
// it arrives. An ant met is counted once, however far the two then go together.
func (c *Colony) scan(source, target int32) {
	g, spectrum, s := c.graph, &c.displacement.spectrum, &c.scanner
	view, price, reached, bands := c.view(target), c.sight.price, s.reached, spectrum.bands
	cutoff, slack, guess := s.cutoff, s.slack, s.guess
	shift := max(0, bits.Len32(uint32(cutoff-1)/buckets)) & 31
	all := c.roots(source)
	heads := [buckets]int32{int32(len(all) - 1)}
	for bucket := 0; int32(bucket)<<shift < cutoff && len(all) < maxBranches; {
		at := heads[bucket]
		if at == 0 {
			bucket++
			continue
		}
		b := &all[at]
		if heads[bucket] = b.next; b.key >= cutoff {
			continue
		}
		if b.node == target {
			c.arrive(all, at)
			cutoff = int32(min(int64(cutoff), s.best.cost))
			continue
		}
		band := int(b.band)
		fresh := b.set &^ reached[int(b.node)*bands+band]
		reached[int(b.node)*bands+band] |= fresh
		onward := &noOnward
		if b.clash != 0 {
			onward = (*[ports]uint64)(spectrum.onward[(band*2*g.Links+int(b.arc))*ports:])
		} else if fresh == 0 {
			continue
		}
		free, here, room := spectrum.free[band*g.Fibres:], view[b.node], min(cutoff-1-b.key, slack-b.detour)
		for port, way := range g.Out(b.node) {
			extra := price[way.Fibre] + view[way.To] - here
			if extra > room || way.Arc == b.arc^1 {
				continue
			}
			key, vacant, together := b.key+extra, free[way.Fibre], b.set&onward[port&(ports-1)]
			if set := fresh&vacant&^reached[int(way.To)*bands+band] | together; set != 0 {
				head := &heads[key>>shift&(buckets-1)]
				all = append(all, branch{set, way.To, way.Arc, at, *head, b.clash, b.detour + extra, key, b.band})
				*head = int32(len(all) - 1)
			}
			if set := fresh &^ (vacant | together); key+guess < cutoff && set != 0 {
				head := &heads[(key+guess)>>shift&(buckets-1)]
				all = append(all, branch{set, way.To, way.Arc, at, *head, int32(len(all)), b.detour + extra, key + guess, b.band})
				*head = int32(len(all) - 1)
			}
		}
	}
	for i := range all {
		reached[int(all[i].node)*bands+int(all[i].band)] = 0
	}
	s.branches = all
	c.work += int64(200 + 30*len(all))
}

// noOnward is the onward sets of a branch that has met nobody.
var noOnward [ports]uint64

// roots starts a scan with a branch for each band, chained in a random rotation.
func (c *Colony) roots(source int32) []branch {
	spectrum, s := &c.displacement.spectrum, &c.scanner
	s.best, s.noise = candidate{cost: math.MaxInt64}, c.random.Uint64()
	all := filled(s.branches, 1, branch{})
	for i := range spectrum.bands {
		band := (int(s.noise&0xffff) + i) % spectrum.bands
		all = append(all, branch{set: spectrum.band(band), node: source, arc: -1, next: int32(i), band: int32(band)})
	}
	return all
}

// arrive works out the true cost of each wavelength on a branch that has reached the destination.
func (c *Colony) arrive(all []branch, at int32) {
	g, s, b, hold := c.graph, &c.scanner, &all[at], c.displacement.hold
	holder, noise, set := c.displacement.spectrum.holder[int(b.band)*g.Fibres<<6:], s.noise, b.set
	if b.clash == 0 {
		set &= -set // they are all as good
	}
	c.work += int64(6 * bits.OnesCount64(set))
	for ; set != 0; set &= set - 1 {
		bit := bits.TrailingZeros64(set)
		noise = nextNoise(noise)
		cost := int64(b.detour) + int64(noise>>61)
		for k := b.clash; k != 0; k = all[all[k].parent].clash {
			cost += int64(hold[holder[int(g.Fibre(all[k].arc))<<6|bit]])
		}
		if cost < s.best.cost {
			s.best = candidate{cost, at, b.band<<6 | int32(bit)}
		}
	}
	s.noise = noise
}

// nextNoise is Knuth's congruential generator. It is quick, and its top bits are good enough to break ties.
func nextNoise(noise uint64) uint64 { return noise*6364136223846793005 + 1442695040888963407 }

// trace appends the route to a branch, less any loop that going along with another ant has made.
func (c *Colony) trace(at int32, route []int32) []int32 {
	all, earliest := c.scanner.branches, c.scanner.place
	for k := at; k != 0; k = all[k].parent {
		earliest[all[k].node] = k
	}
	for k := earliest[all[at].node]; all[k].arc >= 0; k = earliest[all[all[k].parent].node] {
		route = append(route, all[k].arc)
	}
	slices.Reverse(route)
	return route
}

// leastHeld returns the wavelength on which a route would displace the least hold.
func (c *Colony) leastHeld(route []int32) int32 {
	d, least, best := c.displacement, int64(math.MaxInt64), int32(0)
	for wavelength := range d.spectrum.width {
		cost, last := int64(0), int32(nobody)
		for _, arc := range route {
			if holder := d.spectrum.at(c.graph, c.graph.Fibre(arc), wavelength); holder != nobody && holder != last {
				cost, last = cost+int64(d.hold[holder]), holder
			}
		}
		if cost < least {
			least, best = cost, wavelength
		}
	}
	c.work += 3 * int64(d.spectrum.width) * int64(len(route))
	return best
}
