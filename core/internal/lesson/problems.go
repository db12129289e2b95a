package lesson

import (
	"fmt"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// The foragers' problem is to find a short way between a nest and food. Their first revision scores it in kilometres.
var (
	ForageProblem   = forageIn("step", "steps")
	ForageKmProblem = forageIn("km", "km")
)

func forageIn(one, many string) problem.Problem {
	return problem.Problem{
		Name: "forage in " + many, Key: "plan", LinkVersion: 1, Format: plan.Problem.Format, Afresh: true,
		Measure: problem.Measure{Key: "score", Label: "mean trip, " + many, One: one + ", mean trip", Many: many + ", mean trip"},
		Views:   []string{"trails"},
		Lines:   plan.Lines("This cycle", "", "Best"),
	}
}

// TourProblem is the travelling salesman's.
var TourProblem = problem.Problem{
	Name: "tour", Key: "plan", LinkVersion: 1, Format: plan.Problem.Format, Afresh: true,
	Measure: problem.Measure{Key: "score", Label: "best tour, km", One: "km, best tour", Many: "km, best tour"},
	Views:   []string{"trails"},
	Lines:   plan.Lines("Mean tour", "", "Best tour"),
}

// ForageModel runs foragers. Their digest treats each trip as a channel, which is why it builds on a plan.
type ForageModel struct{ plan.Model }

// Model wraps the colony for the engine.
func (f *Forage) Model() problem.Model { return &ForageModel{plan.Model{Graph: f.graph, Solver: f}} }

// Clone copies the model.
func (m *ForageModel) Clone() problem.Model { return &ForageModel{*m.Model.Clone().(*plan.Model)} }

// Lightpaths is empty, as foragers carry no light.
func (m *ForageModel) Lightpaths(string) []problem.Lightpath { return nil }

// Caveat tells of ants that cuts keep at home.
func (m *ForageModel) Caveat() problem.Caveat {
	if ants := m.Graph.Blocked(); ants > 0 {
		return problem.Caveat{Blocked: ants, Words: noWay}
	}
	return problem.Caveat{}
}

const noWay = "no way between nest and food"

// ForageResult is the foragers' part of a result file. core/run documents each field.
type ForageResult struct {
	Forage struct {
		MeanKm    int    `json:"meanKm"`
		MeanSteps int    `json:"meanSteps,omitempty"`
		Trips     []Trip `json:"trips"`
	} `json:"forage"`
}

// Trip is one forager's route.
type Trip struct {
	Source string `json:"source"`
	Target string `json:"target"`
	Links  []int  `json:"links"`
}

// Result lists the trips of the best cycle.
func (m *ForageModel) Result(n *network.Network) problem.Result {
	var result ForageResult
	f := m.Solver.(*Forage)
	if result.Forage.MeanKm, result.Forage.Trips = int(f.best.km), []Trip{}; f.options.InSteps {
		result.Forage.MeanSteps = int(f.best.steps)
	}
	for _, path := range m.Model.Lightpaths("") {
		result.Forage.Trips = append(result.Forage.Trips, Trip{n.Nodes[path.Source].ID, n.Nodes[path.Target].ID, plan.Convert[int](path.Links)})
	}
	return result
}

// Verdict gives the mean trip.
func (r ForageResult) Verdict() string {
	if len(r.Forage.Trips) == 0 {
		return noWay
	}
	if r.Forage.MeanSteps > 0 {
		return "a mean trip of " + wording.Plural(r.Forage.MeanSteps, "step")
	}
	return fmt.Sprintf("a mean trip of %s km", ForageProblem.Measure.Figure(float64(r.Forage.MeanKm)))
}

// TourModel runs the salesman's ants.
type TourModel struct{ plan.Model }

// Model wraps the colony for the engine.
func (t *Tour) Model() problem.Model { return &TourModel{plan.Model{Graph: t.graph, Solver: t}} }

// Clone copies the model.
func (m *TourModel) Clone() problem.Model { return &TourModel{*m.Model.Clone().(*plan.Model)} }

// Caveat tells of towns that cuts have put out of reach.
func (m *TourModel) Caveat() problem.Caveat {
	towns := make([]int, m.Graph.Nodes+1)
	for _, part := range m.Graph.Parts(func(graph.Hop) bool { return true }) {
		towns[part]++
	}
	return problem.Caveat{Words: reachWords(slices.Max(towns), m.Graph.Nodes)}
}

func reachWords(reached, towns int) string {
	if reached == towns {
		return ""
	}
	return fmt.Sprintf("only %d of %d towns can be reached", reached, towns)
}

// Status points out the best tour.
func (m *TourModel) Status(string) problem.Status {
	return problem.Status{Cut: m.Graph.Cut, Found: graph.LinksOf(m.Solver.(*Tour).best.route)}
}

// TourResult is the salesman's part of a result file. core/run documents each field.
type TourResult struct {
	Tour struct {
		Km    int      `json:"km"`
		Nodes []string `json:"nodes"`
		Links []int    `json:"links"`
	} `json:"tour"`
	Towns int `json:"-"` // on the map
}

// Result gives the best tour.
func (m *TourModel) Result(n *network.Network) problem.Result {
	best, result := m.Solver.(*Tour).best, TourResult{Towns: m.Graph.Nodes}
	result.Tour.Km, result.Tour.Links = int(wholeKm(best.km)), plan.Convert[int](graph.LinksOf(best.route))
	result.Tour.Nodes = []string{n.Nodes[best.home].ID}
	for _, arc := range best.route {
		result.Tour.Nodes = append(result.Tour.Nodes, n.Nodes[m.Graph.Head(arc)].ID)
	}
	return result
}

// Verdict gives the tour's length.
func (r TourResult) Verdict() string {
	verdict := fmt.Sprintf("a tour of %s km", TourProblem.Measure.Figure(float64(r.Tour.Km)))
	reached := len(slices.Compact(slices.Sorted(slices.Values(r.Tour.Nodes))))
	if reached > 0 && reached < r.Towns {
		verdict += "; " + reachWords(reached, r.Towns)
	}
	return verdict
}
