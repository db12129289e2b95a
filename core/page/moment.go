package page

import (
	"antwave/core/internal/engine"
	"antwave/core/internal/plan"
)

var routeSets = map[string]plan.Routes{"best": plan.Best, "probabilistic": plan.Probabilistic, "deterministic": plan.Deterministic}

// moment is the state of a run between two cycles.
type moment struct {
	Cycle   int        `json:"cycle"`
	Done    bool       `json:"done"`
	Best    int        `json:"best"`  // -1 while there is no plan
	Loads   []int32    `json:"loads"` // by link, of its busier fibre
	Cut     []bool     `json:"cut"`
	Blocked [][3]int32 `json:"blocked"` // source, target, channels
	History []int32    `json:"history"` // three numbers a cycle, from the first that the page lacks
	Tour    []int32    `json:"tour,omitempty"`
	Proof   *proof     `json:"proof,omitempty"`
	Digest  string     `json:"digest,omitempty"`
}

func newMoment(now *engine.Run, r *request) moment {
	g := now.Graph()
	m := moment{
		Cycle: now.Cycle(), Done: now.Done(), Best: now.Best(), Loads: make([]int32, g.Links),
		Cut: append([]bool{}, g.Cut...), Blocked: [][3]int32{}, History: []int32{},
	}
	if p := now.Plan(routeSets[r.Routes]); p != nil {
		for fibre, load := range p.Loads(g) {
			m.Loads[g.Link(fibre)] = max(m.Loads[g.Link(fibre)], load)
		}
	}
	for _, d := range g.Demands {
		if d.Blocked {
			m.Blocked = append(m.Blocked, [3]int32{d.Source, d.Target, d.Channels})
		}
	}
	for _, s := range now.History(min(max(0, r.History), now.Cycle())) {
		m.History = append(m.History, s.Probabilistic, s.Deterministic, s.Best)
	}
	for _, arc := range now.Tour() {
		m.Tour = append(m.Tour, arc/2)
	}
	if own, ok := now.OwnProof(); ok && g.Links > 0 {
		m.Proof = describe(g, own)
	}
	if m.Done {
		m.Digest = now.Digest()
	}
	return m
}
