package bound

import (
	"math"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/portable"
)

// A price answers to load as exp(sharpness × load). Sharpness is given here in units of 1 / the peak load.
const (
	firstSharpness   = 3
	lastSharpness    = 30
	sharpening       = 1.3 // each round
	multiplierStep   = 0.3 // the part of each round's exponent that a multiplier keeps
	minLogMultiplier = -16 // the least logarithm of a multiplier, so that a fibre can always become dear again
)

// share is the part of a pair's traffic that takes one route.
type share struct {
	fibres []int32 // from the target back; never changed
	amount float64
}

// flow spreads the traffic in fractions of a channel against a price on each fibre, to solve the
// linear programme by the exponential method of multipliers. The prices tend to the best weights.
type flow struct {
	graph   *graph.Graph
	traffic *traffic

	shares        [][]share // by pair
	split         []int32   // the pairs that have more than one, among the sources done in this round
	stored        int       // fibres in all shares
	load          []float64
	logMultiplier []float64 // the logarithm of each fibre's multiplier
	price         []float64 // exp(logMultiplier + sharpness × load), scaled
	sharpness     float64

	marked []bool  // scratch, by fibre
	route  []int32 // scratch
}

func newFlow(g *graph.Graph, traffic *traffic) *flow {
	f := &flow{
		graph: g, traffic: traffic, shares: make([][]share, len(traffic.pairs)), marked: make([]bool, g.Fibres),
		load: make([]float64, g.Fibres), logMultiplier: make([]float64, g.Fibres), price: make([]float64, g.Fibres),
	}
	for fibre := range f.price {
		f.price[fibre] = 1
	}
	return f
}

func (f *flow) clone() *flow {
	c := *f
	c.shares = make([][]share, len(f.shares))
	for i, shares := range f.shares {
		c.shares[i] = slices.Clone(shares)
	}
	c.load, c.logMultiplier, c.price = slices.Clone(f.load), slices.Clone(f.logMultiplier), slices.Clone(f.price)
	c.split, c.marked, c.route = slices.Clone(f.split), make([]bool, len(f.marked)), nil
	return &c
}

// reroute offers each of a source's pairs its cheapest route, and returns the work.
func (f *flow) reroute(source int32, paths *tree) int64 {
	paths.compute(source, f.price)
	work := paths.cost
	for i := f.traffic.first[source]; i < f.traffic.first[source+1]; i++ {
		route := f.route[:0]
		for node := f.traffic.pairs[i].target; node != source; node = f.graph.Tail(paths.arrival[node]) {
			route = append(route, f.graph.Fibre(paths.arrival[node]))
		}
		f.route = route
		work += int64(20+6*len(route)) + f.addRoute(i, route)
		if len(f.shares[i]) > 1 {
			f.split = append(f.split, i)
		}
	}
	return work
}

func (f *flow) addRoute(pair int32, route []int32) (work int64) {
	shares := f.shares[pair]
	for _, s := range shares {
		if slices.Equal(s.fibres, route) {
			return f.balance(pair)
		}
	}
	fresh := share{fibres: slices.Clone(route)}
	if len(shares) == 0 {
		fresh.amount = float64(f.traffic.pairs[pair].channels)
		for _, fibre := range route {
			f.load[fibre] += fresh.amount
		}
	}
	f.shares[pair] = append(shares, fresh)
	f.stored += len(route)
	return 60 + f.balance(pair)
}

// balance moves a pair's traffic from its dearer shares to its cheapest, and returns the work.
func (f *flow) balance(pair int32) (work int64) {
	shares, price := f.shares[pair], f.price
	if len(shares) < 2 {
		return 2
	}
	cheapest, least := 0, 0.0
	for i, s := range shares {
		cost := 0.0
		for _, fibre := range s.fibres {
			cost += price[fibre]
		}
		if i == 0 || cost < least {
			cheapest, least = i, cost
		}
		work += int64(30 + 8*len(s.fibres))
	}
	shares[0], shares[cheapest] = shares[cheapest], shares[0]
	for i := len(shares) - 1; i > 0; i-- {
		if f.shift(&shares[i], &shares[0]); shares[i].amount == 0 {
			f.stored -= len(shares[i].fibres)
			shares[i] = shares[len(shares)-1]
			shares = shares[:len(shares)-1]
		}
	}
	f.shares[pair] = shares
	return work
}

// shift moves traffic between two shares, by one Newton step towards equal prices.
func (f *flow) shift(from, to *share) {
	price, load, only := f.price, f.load, f.marked
	var dear, cheap float64
	for _, fibre := range to.fibres {
		only[fibre] = true
	}
	for _, fibre := range from.fibres {
		if only[fibre] = !only[fibre]; only[fibre] {
			dear += price[fibre]
		}
	}
	for _, fibre := range to.fibres {
		if only[fibre] {
			cheap += price[fibre]
		}
	}
	amount := 0.0
	if dear > cheap {
		amount = min(from.amount, (dear-cheap)/float64((dear+cheap)*f.sharpness))
	}
	from.amount -= amount
	to.amount += amount
	exponent := float64(amount * f.sharpness)
	rise, fall := (2+exponent)/(2-exponent), (2-exponent)/(2+exponent) // close to exp(±exponent)
	for _, fibre := range from.fibres {
		if only[fibre] {
			price[fibre], load[fibre], only[fibre] = price[fibre]*fall, load[fibre]-amount, false
		}
	}
	for _, fibre := range to.fibres {
		if only[fibre] {
			price[fibre], load[fibre], only[fibre] = price[fibre]*rise, load[fibre]+amount, false
		}
	}
}

// reprice ends a round: crowded fibres stay dear for longer, and prices answer more sharply to load.
func (f *flow) reprice() {
	peak := slices.Max(f.load)
	f.sharpness = min(max(f.sharpness*sharpening, firstSharpness/peak), lastSharpness/peak)
	top := math.Inf(-1)
	for fibre, load := range f.load {
		f.logMultiplier[fibre] += float64(multiplierStep * f.sharpness * (load - peak))
		top = max(top, f.logMultiplier[fibre])
	}
	for fibre, load := range f.load {
		f.logMultiplier[fibre] = max(f.logMultiplier[fibre]-top, minLogMultiplier)
		f.price[fibre] = portable.Exp(f.logMultiplier[fibre] + float64(f.sharpness*(load-peak)))
	}
}

// meanLoad is the mean load, weighted by price. The prices cannot prove more than this.
func (f *flow) meanLoad() float64 {
	var paid, total float64
	for fibre, price := range f.price {
		paid += float64(price * f.load[fibre])
		total += price
	}
	return paid / total
}

// weights rounds the prices to whole numbers, of which the largest is top.
func (f *flow) weights(top int) []int64 {
	weights, dearest := make([]int64, len(f.price)), 0.0
	for fibre, price := range f.price {
		if !f.graph.Cut[f.graph.Link(fibre)] {
			dearest = max(dearest, price)
		}
	}
	for fibre, price := range f.price {
		if !f.graph.Cut[f.graph.Link(fibre)] {
			weights[fibre] = int64(float64(price/dearest*float64(top)) + 0.5)
		}
	}
	return weights
}
