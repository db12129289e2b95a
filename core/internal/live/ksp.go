package live

import (
	"math"

	"antwave/core/internal/graph"
)

// KSP is the field's baseline: of the k shortest routes, the first with a free wavelength, and the lowest such.
type KSP struct {
	Paths int
	ByKm  bool // shortest by km, ties by hops; otherwise the other way round

	table *routeTable // changes no answer, so clones share it
}

func (k *KSP) wire(g *graph.Graph, _ int) {
	// Lengths are whole metres, so that routes of equal length tie exactly.
	cost, all := make([]float64, g.Fibres), 0.0
	for fibre := range cost {
		cost[fibre] = max(1, math.Round(g.Km[g.Link(fibre)]*1000))
		all += cost[fibre]
	}
	for fibre, metres := range cost {
		if cost[fibre] = all + metres; k.ByKm {
			cost[fibre] = float64(metres*float64(g.Nodes)) + 1
		}
	}
	k.table = newRouteTable(g, cost)
}

func (k *KSP) clone() Router { return new(*k) }

func (k *KSP) size() int { return 0 }

// route asks the table for more routes only when those that it has are full, since most calls take the first.
func (k *KSP) route(s *spectrum, source, target int32, _ float64, j *journey) ([]int32, int) {
	for wanted := 1; ; {
		list := k.table.routes(source, target, wanted)
		for place, rest := 0, list.arcs; len(rest) > 0; place, rest = place+1, rest[1+rest[0]:] {
			route := rest[1 : 1+rest[0]]
			if wavelength := s.firstFit(route); wavelength != none {
				if j != nil {
					k.explain(j, s, place, route)
				}
				return route, wavelength
			}
		}
		if list.asked == k.Paths {
			if j != nil {
				k.explain(j, s, none, nil)
			}
			return nil, none
		}
		wanted = min(3*list.asked, k.Paths)
	}
}
