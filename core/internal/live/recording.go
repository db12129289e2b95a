package live

import (
	"fmt"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/problem/record"
	"antwave/core/internal/wording"
)

// spreadSteps is how many steps a cycle's ants take to set off, when they move in step.
const spreadSteps = 3

// journey is what a call's ant did, for the stage.
type journey struct {
	source, target int32
	moves          []int32 // arcs; one by which it backs out is stored as its complement
	choices        []record.Choice
	story          string
	lit            []litHop // none if it was blocked
}

// recorder writes a cycle's calls into its record.
type recorder struct {
	*record.Cycle
	began  float64
	times  []float64 // by ant
	delay  int32     // steps that later ants wait, while the followed one walks
	calls  int       // in the cycle
	target int32     // whose trails are shown: the followed ant's, or else that of a rush, or none for all
}

// startRecording notes the state at the start of a cycle. The calls that a cut has just sent out again go first.
func (m *Model) startRecording(rec *record.Cycle, calls int) {
	rec.Calls = &record.Calls{Cycle: m.cycle}
	m.recorder = &recorder{Cycle: rec, began: m.traffic.clock, calls: calls + len(m.again), target: m.traffic.rush}
	if m.cycle == 0 { // the warm-up has come since the light was last seen
		for first := range m.up.ends.all {
			m.up.along(first, func(hop litHop) { m.recorder.turn(none, hop, true) })
		}
	}
	for _, j := range m.again {
		j.story = "A cut took this call down, so it sets out again. " + j.story
		m.recorder.add(&j, m.traffic.clock)
	}
}

// wants reports whether there is room for another call.
func (r *recorder) wants() bool { return r != nil && len(r.times) < record.MostCalls }

func (r *recorder) turn(ant int, hop litHop, on bool) {
	r.Calls.Switches = append(r.Calls.Switches, record.Switch{Ant: int32(ant), Arc: hop.arc, Wavelength: hop.wavelength + 1, On: on})
}

// ended notes that a call goes out before the next one comes.
func (r *recorder) ended(hop litHop) { r.turn(len(r.times), hop, false) }

// add gives a followed ant the stage to itself, so that the light is as it saw it: earlier calls are up already,
// and later ones wait.
func (r *recorder) add(j *journey, time float64) {
	ant, moves := len(r.times), j.moves
	call := record.Call{Source: j.source, Target: j.target, Step: r.delay + int32(spreadSteps*ant/r.calls), Blocked: j.lit == nil}
	switch {
	case r.Follow >= r.calls:
	case ant < r.Follow:
		call.Step, moves = -1, nil
	case ant == r.Follow:
		call.Step, r.delay, r.target = 0, int32(len(moves))+1-call.Step, j.target
		r.Choices, r.Story = j.choices, j.story
	}
	r.AddCall(call, moves)
	for _, hop := range j.lit {
		r.turn(ant, hop, true)
	}
	r.times = append(r.times, time)
}

// stopRecording spreads the calls over the cycle, and notes what the router has learnt, now and as it was at the start.
func (m *Model) stopRecording(start Router) {
	r := m.recorder
	m.recorder, r.Calls.Holds = nil, m.traffic.clock-r.began
	for ant, time := range r.times {
		r.Calls.All[ant].Phase = (time - r.began) / max(r.Calls.Holds, 1e-300)
	}
	start.show(r.Cycle, record.Start, r.target)
	m.router.show(r.Cycle, record.End, r.target)
}

// finish notes how a journey ended. first is the first hop of its lightpath, or none.
func (j *journey) finish(m *Model, first int32) {
	if m.up.along(first, func(hop litHop) { j.lit = append(j.lit, hop) }); j.lit == nil {
		j.story += " The call is lost."
	} else if !m.options.Conversion {
		j.story += fmt.Sprintf(" The call gets wavelength %d.", j.lit[0].wavelength+1)
	}
}

// choose adds a choice among the links at a node. rate fills in the numbers of one that is not cut. arc is the move
// that follows, or none where the ant gives up.
func (j *journey) choose(s *spectrum, node, arc int32, rate func(o *record.Option, arc int32)) *record.Choice {
	g := s.graph
	choice := record.Choice{Step: int32(len(j.choices)), Node: node, Link: none, To: node}
	if arc != none {
		choice.Link, choice.To = arc/2, g.Head(arc)
	}
	for _, hop := range g.Out(node) {
		option := record.Option{Link: hop.Arc / 2, To: hop.To, Load: s.used[hop.Fibre]}
		rate(&option, hop.Arc)
		choice.Options = append(choice.Options, option)
	}
	j.choices = append(j.choices, choice)
	return &j.choices[len(j.choices)-1]
}

// follow walks a route that a router has picked as a whole, as far as some wavelength stays free.
func (j *journey) follow(s *spectrum, route []int32, rate func(o *record.Option, arc int32)) {
	for hops, arc := range route {
		open := s.freeAlong(route[:hops+1]) > 0
		next := arc
		if !open {
			next = none
		}
		j.choose(s, s.graph.Tail(arc), next, func(o *record.Option, arc int32) {
			rate(o, arc)
			if o.Free = int32(s.freeAlong(append(route[:hops:hops], arc))); o.Free == 0 {
				o.Barred = record.Full
			}
			if slices.ContainsFunc(route[:hops], func(arc int32) bool { return s.graph.Tail(arc) == o.To }) {
				o.Barred = record.OnRoute
			}
		})
		if !open {
			return
		}
		j.moves = append(j.moves, arc)
	}
}

const unreachable = "Cuts have left it no route at all."

// explain follows the route that was taken, which has that place in the list, or else the shortest.
func (k *KSP) explain(j *journey, s *spectrum, place int, route []int32) {
	list := k.table.routes(j.source, j.target, 1).arcs
	switch {
	case len(list) == 0:
		j.story = unreachable
		return
	case route == nil:
		j.story, route = fmt.Sprintf("It may try %s, and none has a wavelength free. This is the shortest.", wording.Plural(k.Paths, "route")), list[1:1+list[0]]
	case place == 0:
		j.story = "Its shortest route has a wavelength free."
	default:
		j.story = fmt.Sprintf("Route %d in its list is the first with a wavelength free.", place+1)
	}
	hops := s.graph.HopsTo(j.target)
	j.follow(s, route, func(o *record.Option, _ int32) { o.Cost, o.Sight = 1, float64(hops[o.To]) })
}

func (*KSP) show(*record.Cycle, record.Moment, int32) {}

// explain follows the route that was taken, or else the one that would be cheapest if every fibre had room.
func (sc *Scout) explain(j *journey, s *spectrum, route []int32) {
	g, ahead := sc.graph, sc.search.cheapest.to(j.target)
	switch {
	case route != nil:
		j.story = "This is the cheapest route that it found with a wavelength free."
	case ahead[j.source] > 2*float64(g.Nodes):
		j.story = unreachable
	default:
		j.story = "No route with a wavelength free is cheap enough. This one would be the cheapest."
		for at := j.source; at != j.target; at = g.Head(route[len(route)-1]) {
			best := slices.IndexFunc(g.Out(at), func(hop graph.Hop) bool { return sc.price[hop.Fibre]+ahead[hop.To] == ahead[at] })
			route = append(route, g.Out(at)[best].Arc)
		}
		if s.freeAlong(route) > 0 { // too crowded to be worth it
			route = nil
		}
	}
	j.follow(s, route, func(o *record.Option, arc int32) {
		fibre := g.Fibre(arc)
		o.Others, o.Cost, o.Sight = sc.repellent[fibre], sc.price[fibre]+sc.crowding[s.used[fibre]], ahead[o.To]
	})
}

func (sc *Scout) show(rec *record.Cycle, at record.Moment, _ int32) {
	prices := make([]float64, sc.graph.Links)
	for fibre, price := range sc.price {
		prices[sc.graph.Link(fibre)] = max(prices[sc.graph.Link(fibre)], price)
	}
	rec.Crowd(at, prices)
}

// note adds the choice that the walking ant has just weighed. arc is the link that it drew, or none if all are barred.
func (a *Ants) note(j *journey, s *spectrum, at, arc int32, levels []float32, hops []float64, draw float64) {
	w, way := a.walk, 0
	var alphas, betas, gammas float64
	back := arc == none && len(w.route) > 0
	if back {
		arc = w.route[len(w.route)-1] ^ 1
	}
	choice := j.choose(s, at, arc, func(o *record.Option, arc int32) {
		hop, free := a.graph.Out(at)[way], s.freeAlong(append(slices.Clip(w.route), arc))
		o.Own, o.Gamma, way = float64(levels[arc]), w.weights[way], way+1
		switch {
		case o.Gamma > 0:
			o.Free = int32(w.staysFree(s, hop))
			o.Alpha, o.Beta = attraction(levels[arc]), 1/float64(o.Free)
			alphas, betas, gammas = alphas+o.Alpha, betas+o.Beta, gammas+o.Gamma
		case slices.ContainsFunc(w.route, func(arc int32) bool { return a.graph.Tail(arc) == o.To }):
			o.Barred = record.OnRoute
		case free == 0:
			o.Barred = record.Full
		case !w.mayTake(s, hop, hops, int(hops[j.source])):
			o.Barred = record.Detour
		default:
			o.Barred = record.DeadEnd
		}
	})
	for i := range choice.Options {
		if o := &choice.Options[i]; o.Gamma > 0 {
			o.Alpha, o.Beta, o.Gamma = o.Alpha/alphas, o.Beta/betas, o.Gamma/gammas
		}
	}
	if choice.Draw, choice.Back = draw, back; back {
		j.moves = append(j.moves, ^arc)
	} else if arc != none {
		j.moves = append(j.moves, arc)
	}
}

// giveUp ends a blocked ant's walk at its last dead end. All that it did after that was to back out to its source.
func (j *journey) giveUp() {
	for len(j.moves) > 0 && j.moves[len(j.moves)-1] < 0 {
		j.moves = j.moves[:len(j.moves)-1]
	}
	j.choices = j.choices[:len(j.moves)+1]
	last := &j.choices[len(j.moves)]
	last.Link, last.To, last.Back = none, last.Node, false
	j.story = "It tries every way that is open to it, and each is a dead end."
}

// show records the trails to every goal, or to one. A link has the level of its stronger direction.
func (a *Ants) show(rec *record.Cycle, at record.Moment, only int32) {
	var goals []int32
	for goal := range int32(a.graph.Nodes) {
		if !a.NoPheromone && (only == none || goal == only) {
			goals = append(goals, goal)
		}
	}
	byLink := make([]float32, a.graph.Links)
	rec.GoalTrails(at, goals, a.graph.Links, func(goal int32) []float32 {
		slot := a.trails.slot(goal)
		if slot.levels == nil || slot.target != goal {
			return nil
		}
		clear(byLink)
		for arc, level := range slot.levels {
			if a.graph.Tail(int32(arc)) != goal { // no ant leaves its goal
				byLink[arc/2] = max(byLink[arc/2], level)
			}
		}
		return byLink
	})
}
