package setting

import (
	"fmt"
	"slices"
	"strconv"

	"antwave/core/internal/graph"
	"antwave/core/internal/live"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Unless percycle is given, a run has about usualCycles, each of these many calls. Links rely on them.
const usualCycles, fewestPerCycle, mostPerCycle = 1000, 10, 10_000

const liveDefaults = " wavelengths=40 load= calls=100000 warmup=3000 percycle= pairs=uniform seed=1 conversion=none fibre="

var liveEvents = []string{problem.Cut, problem.Mend, live.NewLoad, live.Rush}

var (
	liveAnts = Algorithm{
		Name: "ants", Title: "Ants: each call walks", Problem: live.Problem, Revision: 1, Events: liveEvents, Fill: fillLive,
		Usual:    true,
		Defaults: "keep=0.98 epsilon=2 pheromone=on" + liveDefaults,
		Doing:    "Each call is an ant. The light behind it stays on until the call ends.",
		Legend:   Legend{Pheromone: "Pheromone"},
		New: simulate(func(s *Settings) live.Router {
			return &live.Ants{Seed: s.Seed(), Keep: s.Number("keep"), Epsilon: s.Number("epsilon"), NoPheromone: s.Values["pheromone"] == "off"}
		}),
	}
	liveScout = Algorithm{
		Name: "scout", Title: "Scout: each call searches", Problem: live.Problem, Revision: 1, Events: liveEvents, Fill: fillLive,
		Defaults: "repellent=on" + liveDefaults,
		Doing:    "Busy fibres gather repellent. Each call seeks the free route with least.",
		Legend:   Legend{Repellent: "Repellent"},
		New:      simulate(func(s *Settings) live.Router { return &live.Scout{NoRepellent: s.Values["repellent"] == "off"} }),
	}
	liveKSP = Algorithm{
		Name: "ksp", Title: "KSP: k shortest paths", Problem: trailless(live.Problem), Revision: 1, Events: liveEvents, Fill: fillLive,
		Defaults: "paths=5 order=hops" + liveDefaults,
		Doing:    "Each call tries its shortest routes in order, and takes the first that is free.",
		New: simulate(func(s *Settings) live.Router {
			return &live.KSP{Paths: int(s.Number("paths")), ByKm: s.Values["order"] == "km"}
		}),
	}
)

func trailless(p problem.Problem) problem.Problem {
	p.Views = slices.DeleteFunc(slices.Clone(p.Views), func(view string) bool { return view == "trails" })
	return p
}

var loadEvent = EventKind{
	Key: live.NewLoad, Help: "change the load just before a cycle: `ERLANG@CYCLE`",
	Form: "a load in Erlang and a cycle, such as 300@20",
	Read: func(_ *Settings, what string) (string, error) {
		load := *Find("load")
		load.Key = live.NewLoad
		return load.Read(what)
	},
}

var rushEvent = EventKind{
	Key:  live.Rush,
	Help: fmt.Sprintf("send %d times as many calls to one node, from just before a cycle: `NODE@CYCLE`, counted from 0; none ends it", live.RushFactor),
	Form: "a node's number or none, and a cycle, such as 3@20",
	Read: func(s *Settings, what string) (string, error) {
		nodes := s.Network.Nodes
		switch node, err := strconv.ParseUint(what, 10, 31); {
		case what == live.NoRush:
			return what, nil
		case err == nil && int(node) < len(nodes):
			return strconv.Itoa(int(node)), nil
		case err == nil:
			return "", fmt.Errorf("rush names node %d, but the network has %s, numbered from 0", node, wording.Plural(len(nodes), "node"))
		}
		if node := slices.IndexFunc(nodes, func(n network.Node) bool { return n.ID == what }); node >= 0 {
			return strconv.Itoa(node), nil
		}
		return "", nil
	},
}

// fillLive works out the calls in a cycle and the load, where they are not given.
func fillLive(s *Settings) error {
	if s.Values["percycle"] == "" {
		s.Values["percycle"] = strconv.Itoa(min(max(fewestPerCycle, (int(s.Number("calls"))-1)/usualCycles+1), mostPerCycle))
	}
	if s.Values["load"] == "" {
		load, err := live.UsualLoad(s.graph(), int(s.Number("wavelengths")), s.Values["pairs"] == "demands")
		s.Values["load"] = number(load)
		return err
	}
	return nil
}

// simulate starts from the network as it was before any event, so that no cut changes which calls are made.
func simulate(router func(*Settings) live.Router) func(*Settings) (problem.Model, error) {
	return func(s *Settings) (problem.Model, error) {
		_, calls, perCycle := s.length()
		model, err := live.New(graph.New(s.NetworkAt(-1)), live.Options{
			Seed: s.Seed(), Wavelengths: int(s.Number("wavelengths")), Load: s.Number("load"),
			Demands: s.Values["pairs"] == "demands", Conversion: s.conversion(),
			Warmup: int(s.Number("warmup")), FirstCycle: calls - (s.Cycles()-1)*perCycle, PerCycle: perCycle,
		}, router(s))
		if err != nil {
			return nil, err
		}
		model.Apply(s.EventsAt(0))
		return model, nil
	}
}
