// Package colony is the paper's ants: local update (LU), global update by distance (GU/D) and
// global update by occupancy (GU/O). Equation numbers are Navarro Varela and Sinclair's (1999).
//
// equations.go has a function for each equation, choice.go weighs an ant's links, and walk.go has the tabu list and backtracking.
package colony

import (
	"fmt"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/limit"
	"antwave/core/internal/plan"
	"antwave/core/internal/portable"
	"antwave/core/internal/problem"
	"antwave/core/internal/problem/record"
	"antwave/core/internal/wording"
)

// Variant is one of the paper's three algorithms.
type Variant int

// The variants.
const (
	LU  Variant = iota // §4.2
	GUD                // §4.3
	GUO                // §4.4
)

// Options are the paper's parameters, and the proposals of its §6.
type Options struct {
	Variant    Variant
	Seed       uint64
	Rho        float64 // the share of pheromone and occupancy that is kept at the end of a cycle
	Q          float64 // the pheromone laid
	Epsilon    float64 // the power of repulsion
	Initial    float64 // pheromone and occupancy at the start
	Noise      float64 // the chance that a choice ignores attraction and repulsion
	PerChannel bool    // an ant a channel, instead of an ant a node pair
	Conversion bool

	DepositByHops bool // a route's length in Eq. 9 is its hop count
	RepelByLoad   bool // earlier cycles' link loads repel, instead of pheromone or occupancy
	Sight         bool // links that lead towards the destination are favoured
}

// Colony is a run of one variant.
type Colony struct {
	options Options
	graph   *graph.Graph
	ants    []plan.Ant
	blocked []bool    // by ant
	hops    [][]int16 // by target, for sight and for the record
	random  portable.Random
	trails  trails

	walked, likeliest, best routes // probabilistic, deterministic, and the best of either so far
	bestNWR                 int    // -1 until there is a plan

	scratch
}

// routes holds a route for each ant. Its slices are used again from cycle to cycle.
type routes [][]int32

// newRoutes gives every route room for any walk on a small network. On a large one the few longer walks grow it.
func newRoutes(ants, nodes int) routes {
	room := min(nodes-1, 32)
	set, arcs := make(routes, ants), make([]int32, ants*room)
	for ant := range set {
		set[ant] = arcs[ant*room : ant*room : (ant+1)*room]
	}
	return set
}

func (r routes) copyFrom(other routes) routes {
	for ant, route := range other {
		r[ant] = append(r[ant][:0], route...)
	}
	return r
}

// New starts a colony, or refuses one that would keep too many pheromone levels.
func New(g *graph.Graph, options Options) (*Colony, error) {
	ants := plan.AntsByPair(g)
	if options.PerChannel {
		ants = plan.AntsByChannel(g)
	}
	if int64(len(ants))*int64(g.Fibres) > limit.Levels {
		return nil, problem.TooLarge{Instead: "scout", Cause: fmt.Sprintf("%s ants on %s fibres need more than the limit of 50 million pheromone levels",
			wording.Thousands(len(ants)), wording.Thousands(g.Fibres))}
	}
	c := &Colony{options: options, ants: ants, random: portable.NewRandom(options.Seed)}
	c.trails = newTrails(len(ants), g.Fibres, options.Initial)
	c.walked, c.likeliest, c.best = newRoutes(len(ants), g.Nodes), newRoutes(len(ants), g.Nodes), newRoutes(len(ants), g.Nodes)
	c.Rewire(g)
	return c, nil
}

// Rewire keeps the trails, so the colony heals from what it knows.
func (c *Colony) Rewire(g *graph.Graph) {
	c.graph, c.bestNWR = g, -1
	c.blocked = make([]bool, len(c.ants))
	demand := 0
	for i, ant := range c.ants {
		if ant.First >= g.Demands[demand].First+g.Demands[demand].Channels {
			demand++
		}
		c.blocked[i] = g.Demands[demand].Blocked
	}
	if c.hops = nil; c.options.Sight {
		c.hops = g.HopTable()
	}
	c.scratch = newScratch(c)
}

// Cycle sends every ant from its source to its destination, scores both sets of routes, and updates the trails.
func (c *Colony) Cycle(rec *record.Cycle) plan.Score {
	c.recordTrails(rec, record.Start)
	c.walkLikeliest()
	deterministic := c.score(c.likeliest)
	c.walkAll(rec)
	probabilistic := c.score(c.walked)
	if c.options.Variant == LU {
		c.depositLocal()
	}
	if c.options.RepelByLoad {
		c.trails.addOccupancy(c.meter.Loads) // the meter still holds the routes just walked
	} else {
		c.trails.addOccupancy(c.trails.crossings)
	}
	clear(c.trails.crossings)
	if c.options.Variant != LU {
		c.depositGlobal()
	}
	c.trails.evaporatePheromone(c.options.Rho)
	c.trails.evaporateOccupancy(c.options.Rho)
	if c.repelledByPheromone() {
		c.trails.sum()
	}
	c.recordTrails(rec, record.End)
	return plan.Score{Probabilistic: int32(probabilistic), Deterministic: int32(deterministic), Best: int32(c.bestNWR)}
}

// score allocates wavelengths to a set of routes, keeps the set if it is the best yet, and returns its NWR.
func (c *Colony) score(set routes) int {
	c.meter.Reset()
	for ant, route := range set {
		c.meter.Add(route, c.ants[ant].Channels)
	}
	nwr := c.meter.NWR()
	if c.bestNWR < 0 || nwr < c.bestNWR {
		c.bestNWR = nwr
		c.best.copyFrom(set)
	}
	return nwr
}

// Ants lists the ants in node-pair order.
func (c *Colony) Ants() []plan.Ant { return c.ants }

// Done is never true: the paper's ants run for as many cycles as they are given.
func (c *Colony) Done() bool { return false }

// Plan gives each channel its ant's route.
func (c *Colony) Plan(which plan.Routes) *plan.Plan {
	if c.bestNWR < 0 {
		return nil
	}
	set := [...]routes{plan.Best: c.best, plan.Probabilistic: c.walked, plan.Deterministic: c.likeliest}[which]
	byChannel := make([][]int32, c.graph.Channels)
	for i, ant := range c.ants {
		if c.blocked[i] {
			continue
		}
		route := slices.Clone(set[i])
		for channel := range ant.Channels {
			byChannel[ant.First+channel] = route
		}
	}
	return plan.New(c.graph, byChannel, c.options.Conversion)
}

// Clone copies the colony.
func (c *Colony) Clone() plan.Solver {
	clone := *c
	clone.trails = c.trails.clone()
	for _, set := range []*routes{&clone.walked, &clone.likeliest, &clone.best} {
		*set = newRoutes(len(c.ants), c.graph.Nodes).copyFrom(*set)
	}
	clone.scratch = newScratch(c)
	return &clone
}

// Size is mostly the pheromone.
func (c *Colony) Size() int {
	size := 8*len(c.trails.pheromone) + 40*c.graph.Fibres
	for _, route := range c.walked {
		size += 3 * (24 + 4*cap(route))
	}
	return size
}
