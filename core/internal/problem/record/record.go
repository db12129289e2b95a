// Package record holds what the ants really did in one cycle, for the stage and the inspector to play back.
package record

import "antwave/core/internal/graph"

const (
	mostAnts  = 10_000  // of a larger colony only an even sample is recorded
	mostMoves = 600_000 // after which only the followed ant is
)

// Gait is the way an ant crosses a link.
type Gait int32

// The gaits.
const (
	Forward Gait = iota // towards its destination, as far as it knows
	Back                // out of a dead end; the arc is the way it now travels
	Settled             // along the trail that it already has
)

// Move is one ant crossing one link, from time Step to Step+1. An ant's moves are added in order.
type Move struct {
	Ant, Step, Arc int32
	Gait           Gait
	Pheromone      float32 // laid on the link as it goes; negative when it is taken back
	Repellent      float32 // likewise
}

// Layer is the level of one kind of mark on every link, at four moments. An unused layer is empty.
type Layer struct {
	Start  []float32 // as the cycle begins
	Walked []float32 // when the last ant has arrived
	Laid   []float32 // after the deposit at the end of the cycle
	End    []float32 // after evaporation
}

// Cycle is the record of one cycle.
type Cycle struct {
	Follow int // the ant whose choices are wanted, or -1
	Steps  int // until the last ant arrived
	Moves  []Move

	Pheromone Layer // of all ants together
	Repellent Layer // where that is not simply the others' pheromone
	Own       Layer // the followed ant's pheromone, or its trail

	Choices []Choice // the followed ant's, one a move
	Story   string   // a sentence on what the followed ant did and why, where its choices do not tell

	ants, stride int
}

// New starts the record of a colony of so many ants.
func New(ants, follow int) *Cycle {
	return &Cycle{Follow: follow, ants: ants, stride: max(1, (ants+mostAnts-1)/mostAnts)}
}

// Wants reports whether an ant's moves are being recorded.
func (c *Cycle) Wants(ant int) bool {
	return ant == c.Follow || ant%c.stride == 0 && len(c.Moves) < mostMoves
}

// Sampled reports whether some moves were left out.
func (c *Cycle) Sampled() bool { return c.stride > 1 || len(c.Moves) >= mostMoves }

// Add records a move, if it is wanted.
func (c *Cycle) Add(move Move) {
	if c.Wants(int(move.Ant)) {
		c.Moves = append(c.Moves, move)
		c.Steps = max(c.Steps, int(move.Step)+1)
	}
}

// Walk records a whole route, from step 0.
func (c *Cycle) Walk(ant int, route []int32, gait Gait) {
	for step, arc := range route {
		c.Add(Move{Ant: int32(ant), Step: int32(step), Arc: arc, Gait: gait})
	}
}

// ByLink adds up a level that is kept by fibre.
func ByLink(g *graph.Graph, level func(fibre int) float64) []float32 {
	levels := make([]float32, g.Links)
	for fibre := range g.Fibres {
		levels[g.Link(fibre)] += float32(level(fibre))
	}
	return levels
}

// Why a link is barred to an ant.
const (
	OnRoute = "on-route" // it leads to a node that is already on the ant's route
	DeadEnd = "dead-end" // it leads to a node that the ant has backed out of
	Cut     = "cut"
)

// Choice is what the followed ant saw at a node, and what it did.
type Choice struct {
	Step    int32    `json:"step"`
	Node    int32    `json:"node"`
	Options []Option `json:"options"`
	Draw    float64  `json:"draw"`  // the number in [0, 1) that chose, laid against the gammas in order
	Noise   bool     `json:"noise"` // it ignored the marks, and drew evenly among the allowed links
	Link    int32    `json:"link"`  // the link it then crossed
	To      int32    `json:"to"`
	Back    bool     `json:"back"` // no link was allowed, so it retreated
}

// Option is one link out of a node. Colonies that draw fill in Own to Gamma; those that search, Others to Cost.
type Option struct {
	Link   int32  `json:"link"`
	To     int32  `json:"to"`
	Barred string `json:"barred,omitempty" ts:"'on-route' | 'dead-end' | 'cut'"`

	Own   float64 `json:"own"`   // the ant's own pheromone
	Alpha float64 `json:"alpha"` // Eq. 2
	Beta  float64 `json:"beta"`  // Eq. 4 or 12
	Gamma float64 `json:"gamma"` // Eq. 5

	Others float64 `json:"others"` // what repels it: Eq. 3, occupancy, load or repellent
	Sight  float64 `json:"sight"`  // drawing: a factor on the link's weight; searching: the cost in view beyond it
	Load   int32   `json:"load"`   // other channels on the slot
	Cost   float64 `json:"cost"`   // of crossing the link
}
