// Package lesson has the two older colonies that the explainer starts from: real ants on a double
// bridge (§2.1 of the paper), and ant-cycle on a travelling-salesman map (§2.4). Both share one
// pheromone, and score in whole kilometres instead of wavelengths.
package lesson

import (
	"math"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
	"antwave/core/internal/problem/record"
)

// Options are the settings of either colony.
type Options struct {
	Seed       uint64
	Rho        float64 // the share of the pheromone that is kept at the end of a cycle
	Q          float64 // the pheromone laid
	Epsilon    float64 // the power of a link's length; only tours use it
	Initial    float64 // pheromone at the start
	Noise      float64 // the chance that a choice ignores the pheromone
	Conversion bool
}

// floor keeps an unused trail, and its square, from evaporating to 0, which would give 0/0.
const floor = 1e-100

// ground is the links and the one pheromone on them.
type ground struct {
	options   Options
	graph     *graph.Graph
	random    portable.Random
	pheromone []float64 // by link
}

func newGround(g *graph.Graph, options Options) ground {
	return ground{options, g, portable.NewRandom(options.Seed), slices.Repeat([]float64{max(options.Initial, floor)}, g.Links)}
}

func (g ground) clone() ground {
	g.pheromone = slices.Clone(g.pheromone)
	return g
}

func (g *ground) evaporate() {
	for link, level := range g.pheromone {
		g.pheromone[link] = max(float64(g.options.Rho*level), floor)
	}
}

func (g *ground) levels() []float32 {
	levels := make([]float32, len(g.pheromone))
	for link, level := range g.pheromone {
		levels[link] = float32(level)
	}
	return levels
}

func (g *ground) km(route []int32) (km float64) {
	for _, arc := range route {
		km += g.graph.Km[arc/2]
	}
	return km
}

func wholeKm(km float64) int32 { return int32(min(math.Round(km), math.MaxInt32)) }

// A walker is one ant on its way.
type walker struct {
	at     int32
	route  []int32
	barred []string // by node: why it may not go there, or ""
}

func (g *ground) launch(from int32) walker {
	w := walker{at: from, barred: make([]string, g.graph.Nodes)}
	w.barred[from] = record.OnRoute
	return w
}

func (g *ground) advance(w *walker, arc int32) {
	w.at, w.route = g.graph.Head(arc), append(w.route, arc)
	w.barred[w.at] = record.OnRoute
}

// allowed lists the links that the walker may take, each with its pheromone.
func (g *ground) allowed(w *walker) (options []record.Option) {
	for _, hop := range g.graph.Out(w.at) {
		if w.barred[hop.To] == "" {
			options = append(options, record.Option{Link: hop.Arc / 2, To: hop.To, Own: g.pheromone[hop.Arc/2], Sight: 1})
		}
	}
	return options
}

// normalised turns the weights in Gamma into probabilities, and gives each link its share of the pheromone.
func normalised(options []record.Option) []record.Option {
	var pheromone, weight float64
	for _, o := range options {
		pheromone, weight = pheromone+o.Own, weight+o.Gamma
	}
	for i, o := range options {
		options[i].Alpha, options[i].Gamma = o.Own/pheromone, o.Gamma/weight
	}
	return options
}

// A chooser picks one of the allowed links, of which there is at least one.
type chooser func(allowed []record.Option) record.Choice

// draw picks a link at random, by its γ.
func (g *ground) draw(allowed []record.Option) record.Choice {
	noise := g.options.Noise > 0 && g.random.Float() < g.options.Noise
	draw := g.random.Float()
	pick, reached := int(draw*float64(len(allowed))), 0.0
	for i := 0; !noise && i < len(allowed) && reached <= draw; i++ {
		if allowed[i].Gamma > 0 {
			pick, reached = i, reached+allowed[i].Gamma
		}
	}
	return record.Choice{Options: allowed, Draw: draw, Noise: noise, Link: allowed[pick].Link, To: allowed[pick].To}
}

// likeliest picks the most probable link, and the first of equals.
func likeliest(allowed []record.Option) record.Choice {
	best := allowed[0]
	for _, o := range allowed {
		if o.Gamma > best.Gamma {
			best = o
		}
	}
	return record.Choice{Options: allowed, Link: best.Link, To: best.To}
}

// arc is the chosen link in the direction of travel.
func (g *ground) arc(c record.Choice) int32 {
	if g.graph.Head(2*c.Link) == c.To {
		return 2 * c.Link
	}
	return 2*c.Link + 1
}

// note records a move that is about to be made and, for the followed ant, every link that it saw.
func (g *ground) note(rec *record.Cycle, w *walker, move record.Move, c record.Choice) {
	if rec == nil {
		return
	}
	move.Arc = g.arc(c)
	if c.Back {
		move.Gait = record.Back
	}
	if rec.Add(move); int(move.Ant) != rec.Follow {
		return
	}
	allowed := c.Options
	c.Step, c.Node, c.Options = move.Step, w.at, nil
	for arc := range int32(2 * g.graph.Links) {
		if g.graph.Tail(arc) != w.at {
			continue
		}
		link, to := arc/2, g.graph.Head(arc)
		option := record.Option{Link: link, To: to, Own: g.pheromone[link], Barred: w.barred[to]}
		switch {
		case len(allowed) > 0 && allowed[0].Link == link:
			option, allowed = allowed[0], allowed[1:]
		case g.graph.Cut[link]:
			option.Barred = record.Cut
		case option.Barred == "":
			option.Barred = record.OnRoute
		}
		c.Options = append(c.Options, option)
	}
	rec.Choices = append(rec.Choices, c)
}

// share records the one pheromone. No ant has any of its own.
func share(rec *record.Cycle, layer record.Layer, story string) {
	if rec == nil {
		return
	}
	if rec.Pheromone = layer; rec.Follow >= 0 {
		rec.Story = story
	}
}
