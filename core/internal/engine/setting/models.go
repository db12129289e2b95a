package setting

import (
	"strings"

	"antwave/core/internal/graph"
	"antwave/core/internal/lesson"
	"antwave/core/internal/plan"
	"antwave/core/internal/plan/baseline"
	"antwave/core/internal/plan/colony"
	"antwave/core/internal/plan/scout"
	"antwave/core/internal/problem"
	"antwave/core/network"
)

// The functions here turn settings into each algorithm's own options.

func (s *Settings) graph() *graph.Graph { return graph.New(s.NetworkAt(0)) }

func (s *Settings) conversion() bool { return s.Values["conversion"] == "full" }

func (s *Settings) nagatsu() baseline.Options {
	return baseline.Options{SpareHops: int(s.Number("hops")), Iterations: int(s.Number("iterations")), Conversion: s.conversion()}
}

func paper(variant colony.Variant) func(*Settings) (problem.Model, error) {
	return func(s *Settings) (problem.Model, error) {
		model := &plan.Model{Graph: s.graph()}
		if s.Values["polish"] == "on" {
			model.Polish = func(g *graph.Graph, p *plan.Plan) *plan.Plan { return baseline.Polish(g, p, s.nagatsu()) }
		}
		var err error
		model.Solver, err = colony.New(model.Graph, colony.Options{
			Variant: variant, Seed: s.Seed(), Conversion: s.conversion(),
			Rho: s.Number("rho"), Q: s.Number("q"), Epsilon: s.Number("epsilon"),
			Initial: s.Number("initial"), Noise: s.Number("noise"), PerChannel: s.Values["ants"] == "channel",
			DepositByHops: s.Values["deposit"] == "hops", RepelByLoad: s.Values["repel"] == "load", Sight: s.Values["sight"] == "on",
		})
		return model, err
	}
}

func newScout(s *Settings) (problem.Model, error) {
	g, options := s.graph(), scout.Options{Revision: s.Revision(), Seed: s.Seed(), Conversion: s.conversion()}
	if omit := s.Values["omit"]; omit != "none" {
		options.Omit = strings.Split(omit, ",")
	}
	return &plan.Model{Graph: g, Solver: scout.New(g, options)}, nil
}

func newNagatsu(s *Settings) (problem.Model, error) {
	g := s.graph()
	return &plan.Model{Graph: g, Solver: baseline.NewNagatsu(g, s.nagatsu())}, nil
}

func newShortest(s *Settings) (problem.Model, error) {
	g := s.graph()
	return &plan.Model{Graph: g, Solver: baseline.NewShortest(g, s.conversion())}, nil
}

// withRival gives the paper's problem its lines, and Nagatsu's heuristic to be measured against.
func withRival(p problem.Problem, lines []problem.Line) problem.Problem {
	p.Lines = lines
	p.Rival = func(n *network.Network, values map[string]string) *problem.Rival {
		rival := &problem.Rival{Algo: "nagatsu", Label: "Nagatsu's heuristic"}
		options := baseline.Options{SpareHops: spareHops, Iterations: iterations, Conversion: values["conversion"] == "full"}
		for nagatsu := baseline.NewNagatsu(graph.New(n), options); !nagatsu.Done(); {
			rival.Score = float64(nagatsu.Cycle(nil).Best)
		}
		return rival
	}
	return p
}

func newForage(s *Settings) (problem.Model, error) {
	foragers, err := lesson.NewForage(s.graph(), lessonOptions(s))
	if err != nil {
		return nil, err
	}
	return foragers.Model(), nil
}

func newTour(s *Settings) (problem.Model, error) {
	salesmen, err := lesson.NewTour(s.graph(), lessonOptions(s))
	if err != nil {
		return nil, err
	}
	return salesmen.Model(), nil
}

func lessonOptions(s *Settings) lesson.Options {
	return lesson.Options{
		Seed: s.Seed(), Conversion: s.conversion(), InSteps: s.Revision() > 1,
		Rho: s.Number("rho"), Q: s.Number("q"), Epsilon: s.Number("epsilon"), Initial: s.Number("initial"), Noise: s.Number("noise"),
	}
}
