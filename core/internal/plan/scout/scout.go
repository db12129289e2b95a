// Package scout is Antwave's own colony: the paper's repulsion crossed with negotiated congestion
// (McMurchie and Ebeling, 1995), with and without wavelength conversion.
//
// There is an ant a channel, and a budget of wavelengths. An ant keeps to its trail until it is
// crowded out; crowded fibres gather repellent, which steers the ants that walk again. Whenever all
// fit, the plan is kept and the budget falls, until it meets the lower bound.
//
// With conversion, ants may overfill a fibre for a while: see negotiate.go. Without it they start the
// same way, and then displace each other from single wavelengths: see displace.go. From revision 2,
// a colony that is slow to meet the bound also starts again and fills one wavelength at a time: see pack.go.
//
// Costs are whole numbers, and work is counted rather than timed, so a run is the same everywhere.
package scout

import (
	"math"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/plan/bound"
	"antwave/core/internal/portable"
	"antwave/core/internal/problem/record"
)

// DefaultCycles is the length of a run that has no time limit and finds no proof.
const DefaultCycles = 3000

// Work is counted in units of roughly a nanosecond.
const (
	maxWork    = 10_000_000 // of the ants in one cycle
	workPerAnt = 4000       // likewise, in a smaller colony

	// A small colony's first cycles are one round each, so that they can be watched.
	watchedAnts   = 1000
	watchedNodes  = 30
	watchedCycles = 200
)

// Colony is scout part-way through a run.
type Colony struct {
	graph      *graph.Graph
	revision   int
	conversion bool
	omit       omitted
	ants       []plan.Ant
	random     portable.Random

	trails       [][]int32 // arcs, by ant; empty when it is blocked
	load         []int32   // trails, by fibre
	repellent    []int32   // by fibre, from restLevel upwards
	streak       []uint8   // by fibre: how many times running it has been found overfull
	budget       int32     // the wavelengths into which the ants are trying to fit
	waiting      []int32   // the ants that have yet to walk in this round
	sight        sight
	negotiation  negotiation
	displacement *displacement // nil until the ants hold wavelengths
	packing      *packing      // nil unless they are being packed
	turns        turns

	best  *plan.Plan
	bound boundWork
	age   int   // cycles since the start or the last Rewire
	work  int64 // in this cycle

	search   search
	scanner  scanner
	seating  seating
	recorder *recorder // nil unless this cycle is being recorded
}

// New returns a colony whose ants have not yet walked.
func New(g *graph.Graph, options Options) *Colony {
	c := &Colony{
		revision: options.Revision, conversion: options.Conversion, omit: newOmitted(options.Omit), ants: plan.AntsByChannel(g),
		random: portable.NewRandom(options.Seed), budget: int32(g.Channels), search: newSearch(g), streak: make([]uint8, g.Fibres),
		trails: make([][]int32, g.Channels), load: make([]int32, g.Fibres), repellent: filled(nil, g.Fibres, int32(restLevel)),
	}
	c.Rewire(g)
	return c
}

// Ants lists the walkers: one a channel.
func (c *Colony) Ants() []plan.Ant { return c.ants }

// Proof returns the best lower bound so far.
func (c *Colony) Proof() bound.Proof { return c.bound.prover.Proof() }

// Done reports that the best plan meets the bound.
func (c *Colony) Done() bool { return c.best != nil && c.best.NWR <= c.Proof().Value }

// Rewire keeps the repellent, and the trail and wavelength of every ant whose trail is still whole.
func (c *Colony) Rewire(g *graph.Graph) {
	if c.packing != nil {
		c.endPacking(c.best)
	}
	c.graph, c.bound, c.sight, c.negotiation = g, boundWork{prover: bound.NewProver(g)}, newSight(g), negotiation{}
	c.best, c.age, c.waiting, c.turns = nil, 0, nil, newTurns(len(c.ants))
	for ant, trail := range c.trails {
		if slices.ContainsFunc(trail, func(arc int32) bool { return g.Cut[arc/2] }) {
			c.lift(int32(ant))
			if c.trails[ant] = nil; c.displacement != nil {
				c.displacement.wavelength[ant] = nobody
			}
		}
	}
}

// Cycle runs one round, or as many as fit in a few milliseconds of work, and then works on the bound.
func (c *Colony) Cycle(rec *record.Cycle) plan.Score {
	c.startRecord(rec)
	c.work = 0
	switch {
	case c.best == nil:
		c.makeFirstPlan()
	case !c.Done():
		quota := min(maxWork, workPerAnt*int64(len(c.ants)))
		if c.age++; c.age <= watchedCycles && len(c.ants) <= watchedAnts {
			quota = 0
		}
		c.runRounds(quota)
		c.turns.spend(c.work, c.best.NWR, c.Proof().Value)
	}
	c.finishRecord()
	now := c.currentNWR()
	return plan.Score{Probabilistic: now, Deterministic: now, Best: int32(c.best.NWR)}
}

// small reports that the colony is small enough to take small steps, which are easier to follow, at next to no cost.
func (c *Colony) small() bool { return len(c.ants) <= watchedAnts && c.graph.Nodes <= watchedNodes }

// runRounds runs at least one round, or as much of one as fits in a cycle. The bound gets its turn
// every half a millisecond, because the ants aim better once they know it.
func (c *Colony) runRounds(quota int64) {
	for going, proved := true, int64(0); going; {
		going = c.round() && c.work < quota && !c.Done()
		if !going || c.work-proved > maxWork/20 {
			c.bound.advance(c.work-proved, c.best.NWR)
			going, proved = going && !c.Done(), c.work
		}
	}
}

// makeFirstPlan sends out every ant that has no trail, and keeps the first plan.
func (c *Colony) makeFirstPlan() {
	c.reprice()
	c.updateViews(math.MaxInt64)
	for _, d := range c.graph.Demands {
		for ant := d.First; ant < d.First+d.Channels && !d.Blocked; ant++ {
			if len(c.trails[ant]) == 0 {
				c.walk(ant, noTrail)
			}
		}
	}
	if c.displacement != nil || !c.conversion && c.omit.warmup {
		c.startDisplacing()
	} else {
		c.startNegotiating()
	}
}

// round goes on with a round, and reports whether it ended within the cycle's work.
func (c *Colony) round() bool {
	switch {
	case c.packing != nil:
		return c.packRound()
	case c.dueToPack():
		c.startPacking()
		return true
	case c.displacement != nil:
		return c.displaceRound()
	case !c.conversion && len(c.waiting) == 0 && c.warmedUp():
		c.halveRepellent()
		c.startDisplacing()
		return true
	}
	return c.negotiateRound()
}

// keepIfBest keeps a plan if it is the best.
func (c *Colony) keepIfBest(p *plan.Plan) {
	if c.best == nil || p.NWR < c.best.NWR {
		c.best = p
	}
}

// currentNWR is the NWR of the trails as they are.
func (c *Colony) currentNWR() int32 {
	switch {
	case c.conversion:
		return c.peak()
	case c.displacement != nil:
		return c.heldNWR(nil)
	}
	return int32(c.negotiation.fitted.NWR)
}

// Plan returns the best plan, or the one that the trails make now.
func (c *Colony) Plan(which plan.Routes) *plan.Plan {
	switch {
	case which == plan.Best || c.best == nil:
		return c.best
	case c.conversion:
		return c.current()
	case c.displacement != nil:
		return c.heldPlan()
	}
	return c.negotiation.fitted
}

// Clone returns a copy that goes on exactly as the original would.
func (c *Colony) Clone() plan.Solver {
	next := *c
	next.trails, next.load, next.repellent = copyLists(c.trails), slices.Clone(c.load), slices.Clone(c.repellent)
	next.waiting, next.sight.views = slices.Clone(c.waiting), slices.Clone(c.sight.views)
	next.negotiation.antsOn, next.bound.prover = copyLists(c.negotiation.antsOn), c.bound.prover.Clone()
	next.streak, next.search, next.scanner, next.seating = slices.Clone(c.streak), newSearch(c.graph), scanner{}, seating{}
	if c.displacement != nil {
		next.displacement = c.displacement.clone()
	}
	if c.packing != nil {
		next.packing = c.packing.clone()
	}
	return &next
}

// Size estimates the bytes that a Clone takes, with the views and plans that it keeps alive.
func (c *Colony) Size() int {
	size := c.bound.prover.Size() + 12*c.hops() + 60*len(c.ants) + 36*c.graph.Fibres + (48+4*len(c.sight.targets))*c.graph.Nodes
	if c.displacement != nil {
		size += 12*len(c.ants) + c.displacement.spectrum.size()
	}
	if c.packing != nil {
		size += 60*len(c.ants) + 40*c.graph.Fibres + 48*c.graph.Nodes
	}
	return size
}
