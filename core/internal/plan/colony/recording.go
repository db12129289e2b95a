package colony

import "antwave/core/internal/problem/record"

// decision is how an ant came to cross an arc. With nothing allowed, it is backing out.
type decision struct {
	allowed   []option
	sum, draw float64
	noise     bool
	arc       int32
}

// recordStep notes a move that is about to be made.
func (c *Colony) recordStep(rec *record.Cycle, ant int, step int32, d decision) {
	move := record.Move{Ant: int32(ant), Step: step, Arc: d.arc}
	if len(d.allowed) == 0 {
		move.Gait = record.Back
	}
	rec.Add(move)
	if ant == rec.Follow {
		rec.Choices = append(rec.Choices, record.Choice{
			Step: step, Node: c.at[ant], Options: c.explain(ant, d), Draw: d.draw, Noise: d.noise,
			Link: d.arc / 2, To: c.graph.Head(d.arc), Back: len(d.allowed) == 0,
		})
	}
}

// explain lists every link at the ant's node, with the paper's α, β and γ for those allowed.
func (c *Colony) explain(ant int, d decision) (options []record.Option) {
	node, next := c.at[ant], 0
	for arc := range int32(2 * c.graph.Links) {
		if c.graph.Tail(arc) != node {
			continue
		}
		shown := record.Option{Link: arc / 2, To: c.graph.Head(arc), Own: c.trails.own(ant)[c.graph.Fibre(arc)]}
		switch visit := c.memoryOf(ant)[shown.To]; {
		case c.graph.Cut[arc/2]:
			shown.Barred = record.Cut
		case visit == onRoute:
			shown.Barred = record.OnRoute
		case visit == deadEnd:
			shown.Barred = record.DeadEnd
		default:
			o := d.allowed[next]
			next++
			shown.Others, shown.Sight = o.others, c.sight(ant, node, o.To)
			shown.Alpha, shown.Beta, shown.Gamma = attraction(o, d.allowed), repulsion(o, d.allowed), probability(o, d.sum)
		}
		options = append(options, shown)
	}
	return options
}

// recordTrails notes every ant's pheromone, and what repels: the followed ant, if there is one, or else any ant.
func (c *Colony) recordTrails(rec *record.Cycle, at record.Moment) {
	if rec == nil || c.graph.Links == 0 {
		return
	}
	if c.hops == nil {
		c.hops = c.graph.HopTable()
	}
	own, repels := make([]float64, c.graph.Links), make([]float64, c.graph.Links)
	for ant, journey := range c.ants {
		clear(own)
		c.addByLink(own, c.trails.own(ant))
		if !c.blocked[ant] {
			rec.Pheromone(at, ant, own, int(c.hops[journey.Target][journey.Source]))
		}
		if c.repelledByPheromone() && ant != rec.Follow {
			c.addByLink(repels, c.trails.own(ant))
		}
	}
	if !c.repelledByPheromone() {
		c.addByLink(repels, c.trails.occupancy)
	}
	if rec.Follow >= 0 && c.options.Epsilon > 0 {
		rec.Crowd(at, repels)
	}
	if at == record.Start {
		rec.Strands.Coat, rec.Kept, rec.LaidOnTheWay = c.trails.coat, c.options.Rho, c.options.Variant == LU
	} else {
		rec.Caption = c.caption(rec)
	}
}

func (c *Colony) addByLink(sums, byFibre []float64) {
	for fibre, level := range byFibre {
		sums[c.graph.Link(fibre)] += level
	}
}

// caption words how far the colony has come.
func (c *Colony) caption(rec *record.Cycle) string {
	switch firm := rec.Strands.Firmness / max(1, rec.Strands.Ants); {
	case rec.Follow >= 0:
		return ""
	case firm < 0.08:
		return "Each ant hunts blindly for a route. Its scent is still everywhere, like fog."
	case firm < 0.62:
		return "Trails are forming: old scent fades, and each ant follows what it laid itself."
	case c.options.Epsilon == 0:
		return "Each ant now keeps to its own thread, however crowded the link."
	}
	return "Each ant now has its own thread, and threads move off the crowded links."
}
