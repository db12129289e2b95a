// Package record holds what the ants really did in one cycle, for the stage and the inspector to play back.
package record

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

// Move is one ant crossing one link, from time Step to Step+1. An ant's moves are added in order, with no pause.
type Move struct {
	Ant, Step, Arc int32
	Gait           Gait
}

// Moment is one end of the cycle.
type Moment int

// The moments.
const (
	Start Moment = iota
	End          // after deposit and evaporation
)

// Cycle is the record of one cycle.
type Cycle struct {
	Follow int // the ant whose choices are wanted, or -1
	Steps  int // until the last ant arrived
	Moves  []Move
	// Colours has a colour's number for each ant, that of its goal. It is set before the solver records.
	Colours []int32
	// Goals has a colour's number for each node. Calls is nil unless each cycle has new ants.
	Goals []int32
	Calls *Calls

	Strands Strands
	// Crowding is how strongly each link repels at each moment, from 0 to 1. It may be empty.
	Crowding [2][]float32
	// LaidOnTheWay says that ants lay pheromone as they walk, and not when they arrive.
	LaidOnTheWay bool
	// Kept is the share of the pheromone that survives the cycle's evaporation.
	Kept float64

	Caption string   // a sentence on what the colony is doing
	Choices []Choice // the followed ant's, one a move
	Story   string   // a sentence on what the followed ant did and why, where its choices do not tell

	// Field, if it is not nil, takes the place of the moves, strands and choices.
	Field *Field

	stride int
}

// New starts the record of a colony of so many ants.
func New(ants, follow int) *Cycle {
	return &Cycle{Follow: follow, Colours: make([]int32, ants), Kept: 1, stride: max(1, (ants+mostAnts-1)/mostAnts)}
}

// Wants reports whether an ant's moves are being recorded.
func (c *Cycle) Wants(ant int) bool {
	return ant == c.Follow || ant%c.stride == 0 && len(c.Moves) < mostMoves
}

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

// Still leaves only how things stood at the start, for a cycle that is never run.
func (c *Cycle) Still() {
	c.Steps, c.Moves, c.Choices, c.Story, c.Kept, c.Crowding = 0, nil, nil, "", 1, [2][]float32{}
	c.Calls = nil
	c.Strands.Thread[End], c.Strands.Fog[End] = c.Strands.Thread[Start], c.Strands.Fog[Start]
}

// Crowd records what repels on each link. Only what stands out from the mean counts, since the rest steers no ant.
func (c *Cycle) Crowd(at Moment, levels []float64) {
	mean, most := 0.0, 0.0
	for _, level := range levels {
		mean, most = mean+level/float64(len(levels)), max(most, level)
	}
	c.Crowding[at] = make([]float32, len(levels))
	for link, level := range levels {
		if level > mean {
			c.Crowding[at][link] = float32((level - mean) / max(most-mean, mean/2))
		}
	}
}
