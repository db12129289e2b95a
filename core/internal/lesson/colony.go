// Package lesson has the two older colonies that the explainer starts from: real ants on a double
// bridge (§2.1 of the paper), and ant-cycle on a travelling-salesman map (§2.4). Both share one
// pheromone, and score a length instead of wavelengths.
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
	InSteps    bool // foragers score the links that they cross, and not their length
}

// floor keeps an unused trail, and its square, from evaporating to 0, which would give 0/0.
const floor = 1e-100

// colony is the links and the one pheromone on them.
type colony struct {
	options      Options
	graph        *graph.Graph
	random       portable.Random
	pheromone    []float64 // by link
	laysOnTheWay bool
}

func newColony(g *graph.Graph, options Options, laysOnTheWay bool) colony {
	return colony{options, g, portable.NewRandom(options.Seed), slices.Repeat([]float64{max(options.Initial, floor)}, g.Links), laysOnTheWay}
}

func (c colony) clone() colony {
	c.pheromone = slices.Clone(c.pheromone)
	return c
}

func (c *colony) evaporate() {
	for link, level := range c.pheromone {
		c.pheromone[link] = max(float64(c.options.Rho*level), floor)
	}
}

func (c *colony) km(route []int32) (km float64) {
	for _, arc := range route {
		km += c.graph.Km[arc/2]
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

func (c *colony) launch(from int32) walker {
	w := walker{at: from, barred: make([]string, c.graph.Nodes)}
	w.barred[from] = record.OnRoute
	return w
}

func (c *colony) advance(w *walker, arc int32) {
	w.at, w.route = c.graph.Head(arc), append(w.route, arc)
	w.barred[w.at] = record.OnRoute
}

// allowed lists the links that the walker may take, each with its pheromone.
func (c *colony) allowed(w *walker) (options []record.Option) {
	for _, hop := range c.graph.Out(w.at) {
		if w.barred[hop.To] == "" {
			options = append(options, record.Option{Link: hop.Arc / 2, To: hop.To, Own: c.pheromone[hop.Arc/2], Sight: 1})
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
func (c *colony) draw(allowed []record.Option) record.Choice {
	noise := c.options.Noise > 0 && c.random.Float() < c.options.Noise
	draw := c.random.Float()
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
func (c *colony) arc(choice record.Choice) int32 {
	if c.graph.Head(2*choice.Link) == choice.To {
		return 2 * choice.Link
	}
	return 2*choice.Link + 1
}

// note records a move that is about to be made and, for the followed ant, every link that it saw.
func (c *colony) note(rec *record.Cycle, w *walker, move record.Move, choice record.Choice) {
	if rec == nil {
		return
	}
	move.Arc = c.arc(choice)
	if choice.Back {
		move.Gait = record.Back
	}
	if rec.Add(move); int(move.Ant) != rec.Follow {
		return
	}
	allowed := choice.Options
	choice.Step, choice.Node, choice.Options = move.Step, w.at, nil
	for arc := range int32(2 * c.graph.Links) {
		if c.graph.Tail(arc) != w.at {
			continue
		}
		link, to := arc/2, c.graph.Head(arc)
		option := record.Option{Link: link, To: to, Own: c.pheromone[link], Barred: w.barred[to]}
		switch {
		case len(allowed) > 0 && allowed[0].Link == link:
			option, allowed = allowed[0], allowed[1:]
		case c.graph.Cut[link]:
			option.Barred = record.Cut
		case option.Barred == "":
			option.Barred = record.OnRoute
		}
		choice.Options = append(choice.Options, option)
	}
	rec.Choices = append(rec.Choices, choice)
}

// recordPheromone notes the one pheromone, where a good route has so many hops. No ant has any of its own.
func (c *colony) recordPheromone(rec *record.Cycle, at record.Moment, hops int, story string) {
	if rec == nil || len(c.pheromone) == 0 {
		return
	}
	rec.SharedPheromone(at, c.pheromone, hops)
	if rec.Kept, rec.LaidOnTheWay = c.options.Rho, c.laysOnTheWay; rec.Follow >= 0 {
		rec.Story = story
	}
}
