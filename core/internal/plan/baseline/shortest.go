package baseline

import (
	"container/heap"
	"math"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/problem/record"
)

// Shortest sends every channel along its shortest path in kilometres, whatever the load. It takes one cycle.
type Shortest struct {
	graph      *graph.Graph
	conversion bool
	plan       *plan.Plan
}

// NewShortest prepares shortest-path routing.
func NewShortest(g *graph.Graph, conversion bool) *Shortest {
	return &Shortest{graph: g, conversion: conversion}
}

// Cycle routes every demand, with one run of Dijkstra's algorithm a source.
func (s *Shortest) Cycle(rec *record.Cycle) plan.Score {
	g, gait := s.graph, record.Settled
	if s.plan == nil {
		routes, via := make([][]int32, g.Channels), []int32(nil)
		for i, d := range g.Demands {
			if i == 0 || d.Source != g.Demands[i-1].Source {
				via = shortestTree(g, d.Source)
			}
			var route []int32
			for node := d.Target; !d.Blocked && node != d.Source; node = g.Tail(via[node]) {
				route = append(route, via[node])
			}
			slices.Reverse(route)
			for channel := range d.Channels {
				routes[d.First+channel] = route
			}
		}
		s.plan, gait = plan.New(g, routes, s.conversion), record.Forward
	}
	if rec != nil {
		for ant, d := range g.Demands {
			rec.Walk(ant, s.plan.Routes[d.First], gait)
			if rec.Trail(record.End, ant, s.plan.Routes[d.First], g.Links); gait == record.Settled {
				rec.Trail(record.Start, ant, s.plan.Routes[d.First], g.Links)
			}
		}
		rec.LaidOnTheWay = true
		rec.Story = "It takes the shortest path in kilometres, however crowded that is."
	}
	nwr := int32(s.plan.NWR)
	return plan.Score{Probabilistic: nwr, Deterministic: nwr, Best: nwr}
}

// shortestTree returns the arc by which each node is reached from the source.
func shortestTree(g *graph.Graph, source int32) (via []int32) {
	via = make([]int32, g.Nodes)
	km := slices.Repeat([]float64{math.Inf(1)}, g.Nodes)
	km[source] = 0
	for q := (&queue{{item: source}}); q.Len() > 0; {
		next := heap.Pop(q).(entry)
		if next.key > km[next.item] {
			continue
		}
		for _, hop := range g.Out(next.item) {
			if reach := next.key + g.Km[hop.Arc/2]; reach < km[hop.To] {
				km[hop.To], via[hop.To] = reach, hop.Arc
				heap.Push(q, entry{reach, hop.To})
			}
		}
	}
	return via
}

// Ants lists one walker a node pair.
func (s *Shortest) Ants() []plan.Ant { return plan.AntsByPair(s.graph) }

// Done is true after the first cycle.
func (s *Shortest) Done() bool { return s.plan != nil }

// Rewire starts again.
func (s *Shortest) Rewire(g *graph.Graph) { s.graph, s.plan = g, nil }

// Plan returns the one plan that there is.
func (s *Shortest) Plan(plan.Routes) *plan.Plan { return s.plan }

// Clone shares the plan, which never changes.
func (s *Shortest) Clone() plan.Solver { clone := *s; return &clone }

// Size is next to nothing.
func (s *Shortest) Size() int { return 64 }
