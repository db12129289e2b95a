package engine

import "antwave/core/internal/plan/bound"

// Work on the bound, in units of about a nanosecond. It is counted and never timed, so that a result
// depends on its link alone.
const (
	leastWork  = 25_000_000
	mostWork   = 3_000_000_000
	workPerAnt = 60 // a cycle: about a tenth of what the ant's own walk costs
)

// OwnProof returns the lower bound of a solver that works on one as it goes.
func (r *Run) OwnProof() (bound.Proof, bool) {
	if prover, ok := r.solver.(interface{ Proof() bound.Proof }); ok {
		return prover.Proof(), true
	}
	return bound.Proof{}, false
}

// Proof returns a lower bound on the NWR. Unless the solver has its own, it is found now, with work
// in proportion to the run's. A lesson's toy and a network with no links have none.
func (r *Run) Proof() (bound.Proof, bool) {
	if r.settings.Algorithm.Measure != "" || r.graph.Links == 0 {
		return bound.Proof{}, false
	}
	if proof, own := r.OwnProof(); own {
		return proof, true
	}
	prover := bound.NewProver(r.graph)
	prover.Improve(min(leastWork+workPerAnt*int64(r.Cycle())*int64(len(r.Ants())), mostWork), max(0, r.Best()))
	return prover.Proof(), true
}
