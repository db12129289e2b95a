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
	move, sign := record.Move{Ant: int32(ant), Step: step, Arc: d.arc}, float32(1)
	if len(d.allowed) == 0 {
		move.Gait, sign = record.Back, -1
	}
	if c.options.Variant == LU {
		move.Pheromone = sign * float32(c.options.Q)
	}
	if !c.repelledByPheromone() {
		move.Repellent = sign * float32(c.fresh)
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

// A moment picks one of the four sets of levels in a layer.
type moment func(*record.Layer) *[]float32

func start(l *record.Layer) *[]float32  { return &l.Start }
func walked(l *record.Layer) *[]float32 { return &l.Walked }
func laid(l *record.Layer) *[]float32   { return &l.Laid }
func end(l *record.Layer) *[]float32    { return &l.End }

func (c *Colony) recordLevels(rec *record.Cycle, at moment) {
	if rec == nil {
		return
	}
	byLink := func(levels []float64) []float32 {
		return record.ByLink(c.graph, func(fibre int) float64 { return levels[fibre] })
	}
	total := make([]float64, c.graph.Fibres)
	for ant := range c.ants {
		for fibre, level := range c.trails.own(ant) {
			total[fibre] += level
		}
	}
	*at(&rec.Pheromone) = byLink(total)
	if !c.repelledByPheromone() {
		*at(&rec.Repellent) = byLink(c.trails.occupancy)
	}
	if rec.Follow >= 0 {
		*at(&rec.Own) = byLink(c.trails.own(rec.Follow))
	}
}
