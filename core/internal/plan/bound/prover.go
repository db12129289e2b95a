package bound

import (
	"cmp"
	"slices"

	"antwave/core/internal/graph"
)

const (
	maxRounds      = 2000       // after which the prices have nothing more to give
	maxStored      = 40_000_000 // fibres in the flow's shares, which bounds its memory
	simplifyWork   = 2_000_000  // spent on looking for a plainer proof, once the value is final
	simplifyRounds = 24
	balancings     = 4 // passes over the split pairs in each round
)

// Prover looks for the best proof, a little at a time. It depends only on its graph and the calls to Improve.
//
// Each round reroutes a fractional flow a source at a time, balances it, and then tries weights
// that its prices suggest: cuts, small whole numbers, and the prices themselves.
type Prover struct {
	graph   *graph.Graph
	traffic *traffic
	paths   *tree
	flow    *flow

	proof Proof
	isCut bool
	limit int // no proof can pass this

	round, step int
	best        cut     // of this round's sweeps
	trials      []trial // waiting
	overspent   int64   // work done beyond the last budget
	finalWork   int64   // work since the value became final
	finalRounds int     // rounds since then
}

// NewProver starts with the best proof that one node's links give.
func NewProver(g *graph.Graph) *Prover {
	traffic := newTraffic(g)
	p := &Prover{graph: g, traffic: traffic, paths: newTree(g), proof: nodeProof(g, traffic), isCut: true}
	for _, pair := range traffic.pairs {
		p.limit += int(pair.channels)
	}
	return p
}

// Proof returns the best proof so far. Of two with the same value it prefers the plainer.
func (p *Prover) Proof() Proof { return p.proof }

// Settled reports that more work would change nothing.
func (p *Prover) Settled() bool {
	return p.limit == 0 || p.final() && (p.finalWork >= simplifyWork || p.finalRounds >= simplifyRounds || p.isCut && p.round > 2)
}

func (p *Prover) final() bool { return p.proof.Value >= p.limit }

// Improve does about so much work, in units of roughly a nanosecond. The ceiling is the NWR of some
// plan, or 0. Once the value has reached it, at most 2 ms more go into making the proof plainer.
func (p *Prover) Improve(work int64, ceiling int) {
	if ceiling > 0 {
		p.limit = min(p.limit, ceiling)
	}
	for p.overspent -= work; p.overspent < 0 && !p.Settled(); {
		final := p.final()
		spent := p.advance()
		if p.overspent += spent; final {
			p.finalWork += spent
		}
	}
	if p.Settled() {
		p.flow, p.trials, p.overspent = nil, nil, 0
	}
}

// Rounds is how many times the flow has been rerouted. The value often stands still for a few.
func (p *Prover) Rounds() int { return p.round }

// Clone returns a copy that goes on exactly as the original would.
func (p *Prover) Clone() *Prover {
	c := *p
	c.paths, c.trials = newTree(p.graph), slices.Clone(p.trials)
	if p.flow != nil {
		c.flow = p.flow.clone()
	}
	return &c
}

// Size estimates the bytes that a Clone takes.
func (p *Prover) Size() int {
	size := 12*p.graph.Nodes + 8*p.graph.Fibres
	if p.flow != nil {
		size += 25*p.graph.Fibres + 72*len(p.traffic.pairs) + 4*p.flow.stored
	}
	return size
}

// advance takes the next small step, and returns its work.
func (p *Prover) advance() int64 {
	if len(p.trials) > 0 {
		return p.try()
	}
	if p.flow == nil {
		p.flow = newFlow(p.graph, p.traffic)
	}
	sources, step := p.traffic.sources, p.step
	p.step++
	switch {
	case p.flow.stored > maxStored:
		p.limit, p.finalWork = p.proof.Value, simplifyWork
		return 0
	case step < len(sources):
		work := p.flow.reroute(sources[step], p.paths)
		if (step+p.round)%max(1, len(sources)/8) == 0 {
			work += p.sweep()
		}
		return work
	case step < len(sources)*(1+balancings):
		split, part := p.flow.split, step%len(sources)
		work := int64(10)
		for _, pair := range split[part*len(split)/len(sources) : (part+1)*len(split)/len(sources)] {
			work += p.flow.balance(pair)
		}
		return work
	}
	return p.endRound()
}

// sweep looks for a cut among the distances that the last reroute left.
func (p *Prover) sweep() int64 {
	if found := sweep(p.graph, p.traffic, p.paths.distance); found.beats(p.best) {
		if p.best = found; roundUp(found.channels, found.fibres) > p.proof.Value {
			p.queue(found.weights(p.graph))
		}
	}
	return 2*p.paths.cost + int64(3*len(p.traffic.pairs))
}

func (p *Prover) endRound() int64 {
	g, f := p.graph, p.flow
	if roundUp(p.best.channels, p.best.fibres) >= p.proof.Value {
		p.queue(p.best.weights(g))
	}
	if meanLoad := f.meanLoad(); meanLoad > float64(p.proof.Value) && !p.final() {
		p.queue(f.weights(maxWeight))
	}
	if !p.isCut || p.round%4 == 0 {
		p.queue(f.weights(1))
	}
	if slices.Max(p.proof.Weights) > 1 && p.final() {
		p.queue(f.weights(2 << (p.finalRounds % 6)))
	}
	// The flow is a fractional plan, so no proof can pass its peak, give or take rounding.
	p.limit = min(p.limit, int(slices.Max(f.load)+0.9999))
	if p.round++; p.round >= maxRounds {
		p.limit = p.proof.Value
	}
	if p.final() {
		p.finalRounds++
	}
	f.reprice()
	p.step, p.best, f.split = 0, cut{}, f.split[:0]
	return int64(60*g.Fibres) + int64(len(p.trials))*p.paths.cost
}

func (p *Prover) queue(weights []int64) {
	if !slices.Equal(weights, p.proof.Weights) {
		p.trials = append(p.trials, newTrial(p.graph, p.traffic, weights))
	}
}

// try advances the first trial, and keeps its proof if that is better.
func (p *Prover) try() int64 {
	t := &p.trials[0]
	work := t.step(p.traffic, p.paths)
	if !t.finished() {
		return work
	}
	proof, isCut := Proof{roundUp(t.distance, t.weight), t.weights}, isCut(p.graph, t.weights, t.group)
	if cmp.Or(cmp.Compare(proof.Value, p.proof.Value), cmp.Compare(complexity(p.proof, p.isCut), complexity(proof, isCut))) > 0 {
		p.proof, p.isCut = proof, isCut
	}
	p.trials = p.trials[1:]
	return work + int64(4*p.graph.Fibres)
}

// complexity ranks proofs by how hard they are to see on a map: cuts first, then light weights on few fibres.
func complexity(proof Proof, isCut bool) int64 {
	var sum int64
	for _, weight := range proof.Weights {
		sum += weight
	}
	if isCut {
		return sum
	}
	return slices.Max(proof.Weights)<<36 + sum
}

// isCut reports whether the weights are 1 on fibres between one group and the rest, and 0 elsewhere.
func isCut(g *graph.Graph, weights []int64, group []int32) bool {
	var sides [2]int32 // the groups that might be the one
	first := true
	for arc := range int32(2 * g.Links) {
		weight, ends := weights[g.Fibre(arc)], [2]int32{group[g.Tail(arc)], group[g.Head(arc)]}
		if weight == 0 {
			continue
		}
		if weight > 1 || ends[0] == ends[1] {
			return false
		}
		if first {
			sides, first = ends, false
		}
		for i, side := range sides {
			if side != ends[i] && (g.Paired() || side != ends[1-i]) {
				sides[i] = 0
			}
		}
	}
	return sides != [2]int32{}
}
