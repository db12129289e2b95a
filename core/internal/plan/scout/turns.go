package scout

// From revision 2, packing takes turns with displacement. Each packing works twice as long as the last, up to a limit.
// These are amounts of work.
const (
	firstTurnPerAnt   = 70_000      // before the first packing
	shortestTurn      = 200_000_000 // so that a small colony seldom needs to pack
	longestFirstTurn  = 800_000_000
	firstEffortPerAnt = 150_000
	mostFirstEffort   = 4_000_000_000 // a large colony gains most from finishing a packing at all
	mostEffortPerAnt  = 8 * firstEffortPerAnt
)

// The last wavelengths fall to displacement, so its turns last nearRatio times as long once the best plan is
// within nearGap wavelengths of the bound, or within one part in nearShare.
const nearRatio, nearGap, nearShare = 4, 2, 64

// temper is how a displacing colony behaves.
type temper struct {
	tenacity int32 // gained by a walk
	memory   int64 // tenacity fades over about this many tenths of a walk an ant, counting the whole colony's
	deposit  int64 // of repellent on a full fibre
}

// Until it has packed, a colony is steady. It spends the first half of each later turn lenient, and the rest stubborn.
var (
	steady   = temper{hopPrice / 10, 40, 18}
	lenient  = temper{hopPrice / 5, 4, 18}      // suits a network where many ants must each find a gap
	stubborn = temper{hopPrice * 6 / 10, 40, 4} // suits one where the last few go round in circles
)

// turns decides when the colony packs.
type turns struct {
	workLeft int64 // until the next packing
	length   int64 // of this turn; 0 before the first packing
	effort   int64 // the work of filling wavelengths in the next packing
}

func newTurns(ants int) turns {
	return turns{
		workLeft: min(max(shortestTurn, firstTurnPerAnt*int64(ants)), longestFirstTurn),
		effort:   min(firstEffortPerAnt*int64(ants), mostFirstEffort),
	}
}

// next starts the turn that follows a packing.
func (t *turns) next(ants int) {
	length := max(shortestTurn, t.effort)
	*t = turns{length, length, min(2*t.effort, mostEffortPerAnt*int64(ants))}
}

// spend counts a cycle's work against the turn.
func (t *turns) spend(work int64, best, bound int) {
	if best-bound <= max(nearGap, bound/nearShare) {
		work /= nearRatio
	}
	t.workLeft -= work
}

func (t *turns) temper() *temper {
	switch {
	case t.length == 0:
		return &steady
	case 2*t.workLeft > t.length:
		return &lenient
	}
	return &stubborn
}

// dueToPack reports that negotiation and displacement have had their turn.
func (c *Colony) dueToPack() bool {
	return c.revision >= 2 && !c.conversion && !c.omit.packing && c.turns.workLeft < 0
}
