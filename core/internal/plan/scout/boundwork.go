package scout

import (
	"math"

	"antwave/core/internal/plan/bound"
)

const (
	minBoundWork   = 100_000   // in a cycle
	boundStallWork = 2_000_000 // work for which the bound keeps its full share without rising
	minBoundRounds = 3         // and rounds, however long they take
)

// boundWork shares out work to the lower bound.
type boundWork struct {
	prover *bound.Prover
	spent  int64 // in all
	useful int64 // until the bound last rose
}

// advance gives the bound as much work as the ants have had, or a sixteenth of it once it seems to have stopped rising.
func (p *boundWork) advance(work int64, nwr int) {
	work, before := max(work, minBoundWork), p.prover.Proof().Value
	if p.spent > 2*p.useful+boundStallWork && p.prover.Rounds() >= minBoundRounds {
		work /= 16
	}
	p.prover.Improve(work, nwr)
	value := p.prover.Proof().Value
	if p.spent += work; value > before {
		p.useful = p.spent
	}
	if value >= nwr {
		p.prover.Improve(math.MaxInt32, nwr) // the run ends here, so this is the last chance of a plainer proof
	}
}
