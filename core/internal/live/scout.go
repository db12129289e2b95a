package live

import (
	"math"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
)

// Scout's constants. They are the same for every network, and a released link depends on them.
const (
	roundTime   = 0.5  // between two layings of repellent, in mean holding times
	evaporation = 0.03 // the share of the repellent that each round replaces
	leastPrice  = 0.05 // of a fibre that has always been empty
	steepness   = 6    // of the price against the repellent
	// A fibre that is nearly full at this moment costs a little more, whatever its past.
	crowdingPrice, crowdingSteepness = 0.1, 20
	// A route may cost this much more than the cheapest would. A dearer one would block more calls than it saves.
	dearestDetour = 0.75
	// A wavelength makes its route dearer by these shares: for each free fibre beside it, and for being the highest.
	darkWeight, heightWeight = 0.3, 0.05
	// The search ends once the routes that are left would cost more than the best, were they this much dearer.
	likelyMarkUp = 1.3
)

// Scout searches for the cheapest route that has a free wavelength. A fibre's price comes from its repellent,
// which is an evaporating memory of how full it has been.
type Scout struct {
	NoRepellent bool

	graph     *graph.Graph
	repellent []float64 // by fibre, from 0 to 1
	price     []float64 // by fibre
	crowding  []float64 // the extra price, by wavelengths in use
	rounds    int
	due       float64 // the time of the next round
	search    *scoutSearch
}

// scoutSearch is room to work in.
type scoutSearch struct {
	cheapest *distances // at the round's prices, were every fibre open
	labels   []label
	frontier queue
	reached  []uint64 // by node, the wavelengths on which its cheapest route is known
	route    []int32
	best     []int32
}

// label is a route from the source, and the wavelengths that are open along it.
type label struct {
	cost              float64
	open              uint64
	node, arc, before int32
}

func (sc *Scout) wire(g *graph.Graph, wavelengths int) {
	if sc.graph == nil {
		sc.repellent, sc.price = make([]float64, g.Fibres), make([]float64, g.Fibres)
		sc.crowding = make([]float64, wavelengths+1)
		for used := 1; used < wavelengths; used++ { // an empty fibre is never crowded, and a full one is barred
			share := float64(used+1) / float64(wavelengths)
			sc.crowding[used] = crowdingPrice * portable.Exp(float64(crowdingSteepness*(share-1)))
		}
	}
	sc.graph, sc.search = g, nil
}

func (sc *Scout) clone() Router {
	clone := *sc
	clone.repellent, clone.price, clone.search = slices.Clone(sc.repellent), slices.Clone(sc.price), nil
	return &clone
}

func (sc *Scout) size() int { return 16 * len(sc.price) }

// layRepellent moves each fibre's repellent towards the share of it that is in use, and sets its price.
// The first rounds take a plain mean, so that the empty network of the start is soon forgotten.
func (sc *Scout) layRepellent(s *spectrum) {
	sc.rounds++
	replaced := max(evaporation, 1/float64(sc.rounds))
	for fibre, used := range s.used {
		if !sc.NoRepellent {
			sc.repellent[fibre] += float64(replaced * (float64(used)/float64(s.wavelengths) - sc.repellent[fibre]))
		}
		sc.price[fibre] = leastPrice + portable.Exp(float64(steepness*(sc.repellent[fibre]-1)))
	}
	sc.search.cheapest.forget()
}

func (sc *Scout) route(s *spectrum, source, target int32, now float64, j *journey) ([]int32, int) {
	if sc.search == nil {
		sc.search = &scoutSearch{cheapest: newDistances(sc.graph, sc.price), reached: make([]uint64, sc.graph.Nodes)}
	}
	if now >= sc.due {
		sc.due = now + roundTime
		sc.layRepellent(s)
	}
	best := offer{math.Inf(1), none}
	for word := range s.span() {
		best = sc.searchWord(s, source, target, word, best)
	}
	route := sc.search.best
	if best.wavelength == none {
		route = nil
	}
	if j != nil {
		sc.explain(j, s, route)
	}
	return route, best.wavelength
}

// offer is the cost of the best route so far, with its wavelength.
type offer struct {
	cost       float64
	wavelength int
}

// searchWord is A* on 64 wavelengths at once. A route goes on only with those on which it is the first to reach a node.
func (sc *Scout) searchWord(s *spectrum, source, target int32, word int, best offer) offer {
	q := sc.search
	ahead := q.cheapest.to(target)
	limit := min(ahead[source]+dearestDetour, best.cost/likelyMarkUp)
	clear(q.reached)
	q.labels, q.frontier = append(q.labels[:0], label{0, ^uint64(0), source, none, none}), q.frontier[:0]
	for q.frontier.push(ahead[source], 0); len(q.frontier) > 0 && q.frontier[0].key < limit; {
		number := q.frontier.pop().item
		at := q.labels[number]
		open := at.open &^ (q.reached[at.node] | q.reached[target])
		if q.reached[at.node] |= open; open == 0 {
			continue
		}
		if at.node == target {
			if found := q.appraise(s, number, word, open); found.cost < best.cost {
				best, limit, q.best, q.route = found, min(limit, found.cost/likelyMarkUp), q.route, q.best
			}
			continue
		}
		for _, hop := range sc.graph.Out(at.node) {
			onward := open & s.open(hop.Fibre, word) &^ q.reached[hop.To]
			if cost := at.cost + sc.price[hop.Fibre] + sc.crowding[s.used[hop.Fibre]]; onward != 0 && cost+ahead[hop.To] < limit {
				q.frontier.push(cost+ahead[hop.To], int32(len(q.labels)))
				q.labels = append(q.labels, label{cost, onward, hop.To, hop.Arc, number})
			}
		}
	}
	return best
}

// appraise leaves a label's route in q.route, and prices it with its best wavelength.
func (q *scoutSearch) appraise(s *spectrum, number int32, word int, open uint64) offer {
	q.route = q.route[:0]
	for at := q.labels[number]; at.before != none; at = q.labels[at.before] {
		q.route = append(q.route, at.arc)
	}
	slices.Reverse(q.route)
	wavelength, dark := s.bestFit(q.route, word, open)
	markUp := float64(darkWeight*dark) + float64(heightWeight*float64(wavelength))/float64(s.wavelengths)
	return offer{q.labels[number].cost * (1 + markUp), wavelength}
}
