package live

import (
	"math"

	"antwave/core/internal/graph"
)

// mostDistances bounds the tables' memory. A network with more pairs of nodes finds some of them again.
const mostDistances = 1 << 21

// distances finds each node's least cost to a target, when it is first asked for.
type distances struct {
	graph  *graph.Graph
	cost   []float64 // by fibre, above 0
	tables []distanceTable
	queue  queue
}

type distanceTable struct {
	holds int32 // its target + 1, or 0
	from  []float64
}

func newDistances(g *graph.Graph, cost []float64) *distances {
	return &distances{graph: g, cost: cost, tables: make([]distanceTable, min(g.Nodes, mostDistances/g.Nodes))}
}

// forget must follow a change of the costs.
func (d *distances) forget() {
	for i := range d.tables {
		d.tables[i].holds = 0
	}
}

// to returns the costs by node, with infinity where there is no route. They are good until the next call.
func (d *distances) to(target int32) []float64 {
	table := &d.tables[uint32(target)%uint32(len(d.tables))]
	if table.holds != target+1 {
		d.fill(table, target)
	}
	return table.from
}

// fill is Dijkstra's search, backwards from the target.
func (d *distances) fill(table *distanceTable, target int32) {
	if table.holds = target + 1; table.from == nil {
		table.from = make([]float64, d.graph.Nodes)
	}
	from := table.from
	for node := range from {
		from[node] = math.Inf(1)
	}
	from[target] = 0
	for d.queue.push(0, target); len(d.queue) > 0; {
		at := d.queue.pop()
		if at.key > from[at.item] {
			continue
		}
		for _, hop := range d.graph.Out(at.item) {
			if cost := at.key + d.cost[d.graph.Fibre(hop.Arc^1)]; cost < from[hop.To] {
				from[hop.To] = cost
				d.queue.push(cost, hop.To)
			}
		}
	}
}
