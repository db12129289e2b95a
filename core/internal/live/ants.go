package live

import (
	"math/bits"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
)

// An ant that is more than a hop off the shortest way leaves a fibre's last twelfth to others.
// Without this, in an overload, long routes take the room of several short ones.
const reservedShare = 12

// A route may have spareHops more than 1.5 times the fewest.
const spareHops = 2

// Ants makes each call an ant. It walks link by link with the set of wavelengths that are still free behind it,
// draws its way by the paper's Eq. 5, and backs out of dead ends.
type Ants struct {
	Seed        uint64
	Keep        float64 // the share of a node's trails that is left after an ant has passed; at 1 they never change
	Epsilon     float64 // the power of repulsion
	NoPheromone bool    // every way attracts alike

	graph  *graph.Graph
	random portable.Random
	trails trails
	room   []float64 // 1/β^ε, by the wavelengths that would stay free
	walk   *walk     // changes no answer, so clones share it
}

// walk is the ant that is on its way.
type walk struct {
	fewest  *distances // in hops
	route   []int32
	carried []uint64 // a set of wavelengths for each node of the route
	tried   []uint64 // by node, the wavelengths that the ant has had there
	weights []float64
}

func (a *Ants) wire(g *graph.Graph, wavelengths int) {
	if a.graph == nil {
		a.random, a.trails = portable.NewRandom(^a.Seed), newTrails(g, a.NoPheromone) // the calls have the seed's own stream
		for free := range wavelengths + 1 {
			a.room = append(a.room, portable.Pow(float64(free), a.Epsilon))
		}
	}
	a.graph, a.trails.graph = g, g
	a.walk = &walk{fewest: newDistances(g, slices.Repeat([]float64{1}, g.Fibres)), tried: make([]uint64, g.Nodes*wordsFor(wavelengths))}
}

func (a *Ants) clone() Router {
	clone := *a
	clone.trails = a.trails.clone()
	return &clone
}

func (a *Ants) size() int { return 8 * a.graph.Links * len(a.trails.slots) }

func (a *Ants) route(s *spectrum, source, target int32, _ float64, j *journey) ([]int32, int) {
	w, span := a.walk, s.span()
	hops := w.fewest.to(target)
	if hops[source] > float64(a.graph.Nodes) {
		if j != nil {
			j.story = unreachable
		}
		return nil, none
	}
	levels := a.trails.to(target, hops)
	clear(w.tried)
	w.route, w.carried = w.route[:0], w.carried[:0]
	for range span {
		w.carried = append(w.carried, ^uint64(0))
	}
	for at := source; at != target; {
		carried := w.carried[len(w.carried)-span:]
		for word, set := range carried {
			w.tried[int(at)*span+word] |= set
		}
		hop, draw := graph.Hop{Arc: none}, 0.0
		if sum := a.weigh(s, at, levels, hops, int(hops[source])); sum > 0 {
			draw = a.random.Float()
			hop = a.graph.Out(at)[choose(w.weights, float64(draw*sum))]
		}
		if j != nil {
			a.note(j, s, at, hop.Arc, levels, hops, draw)
		}
		switch {
		case hop.Arc != none:
			for word, set := range carried {
				w.carried = append(w.carried, set&s.open(hop.Fibre, word)&^w.tried[int(hop.To)*span+word])
			}
			at, w.route = hop.To, append(w.route, hop.Arc)
		case len(w.route) == 0:
			if j != nil {
				j.giveUp()
			}
			return nil, none
		default:
			last := len(w.route) - 1
			at, w.route, w.carried = a.graph.Tail(w.route[last]), w.route[:last], w.carried[:len(w.carried)-span]
		}
	}
	if !a.NoPheromone {
		a.trails.reinforce(levels, w.route, hops, a.Keep)
	}
	carried := w.carried[len(w.carried)-span:]
	word := slices.IndexFunc(carried, func(set uint64) bool { return set != 0 })
	wavelength, _ := s.bestFit(w.route, word, carried[word])
	return w.route, wavelength
}

// weigh finds α/β^ε of Eq. 5 for each way out of a node, and returns their sum. Attraction α is the square of the
// trail, and repulsion β is 1 over the wavelengths that would stay free. A way that is barred weighs 0.
func (a *Ants) weigh(s *spectrum, at int32, levels []float32, hops []float64, fewest int) (sum float64) {
	w := a.walk
	w.weights = w.weights[:0]
	for _, hop := range a.graph.Out(at) {
		weight := 0.0
		if w.mayTake(s, hop, hops, fewest) {
			if free := w.staysFree(s, hop); free > 0 {
				weight = float64(attraction(levels[hop.Arc]) * a.room[free])
			}
		}
		w.weights, sum = append(w.weights, weight), sum+weight
	}
	return sum
}

// mayTake reports whether a hop is near enough to the shortest way.
func (w *walk) mayTake(s *spectrum, hop graph.Hop, hops []float64, fewest int) bool {
	extra := len(w.route) + 1 + int(hops[hop.To]) - fewest
	return extra <= spareHops+fewest/2 && (extra <= 1 || s.spare(hop.Fibre) > s.wavelengths/reservedShare)
}

func attraction(trail float32) float64 { return float64(float64(trail) * float64(trail)) }

// staysFree counts the wavelengths that the ant could still use beyond a hop, and has not had there before.
func (w *walk) staysFree(s *spectrum, hop graph.Hop) (free int) {
	span := s.span()
	for word, set := range w.carried[len(w.carried)-span:] {
		free += bits.OnesCount64(set & s.open(hop.Fibre, word) &^ w.tried[int(hop.To)*span+word])
	}
	if s.conversion {
		return free * s.spare(hop.Fibre)
	}
	return free
}

// choose lays a number from 0 to the weights' sum against them in order.
func choose(weights []float64, drawn float64) (chosen int) {
	for i, weight := range weights {
		if weight > 0 {
			if chosen, drawn = i, drawn-weight; drawn < 0 {
				break
			}
		}
	}
	return chosen
}
