package setting

import (
	"strconv"
	"strings"

	"antwave/core/internal/graph"
	"antwave/core/internal/lesson"
	"antwave/core/internal/plan"
	"antwave/core/internal/plan/baseline"
	"antwave/core/internal/plan/colony"
	"antwave/core/internal/plan/scout"
)

// Algorithm is one value of algo.
type Algorithm struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	// Doing is the sentence over the stage.
	Doing string `json:"doing"`
	// Defaults lists the parameters that it reads besides seed, conversion and fibre, as key=value words.
	// Links rely on them, so they never change.
	Defaults string `json:"-"`
	Legend   Legend `json:"legend"`
	// Measure names the score of a lesson's toy, such as "best tour, km". It is empty when the score is the NWR.
	Measure string `json:"measure,omitempty"`

	New func(*graph.Graph, *Settings) (plan.Solver, error) `json:"-"`
}

// Legend words what an algorithm leaves on the stage. What it does not leave is empty.
type Legend struct {
	Pheromone string `json:"pheromone"`
	Repellent string `json:"repellent"`
	Settled   bool   `json:"settled"` // some ants keep to their routes
}

const (
	nagatsuDefaults = " hops=2 iterations=50"
	antDefaults     = " initial=10 noise=0 ants=pair repel=marks sight=off polish=off" + nagatsuDefaults
	routing         = "Each ant routes traffic between two places, drawn to its own trail and "
)

// Algorithms is every algorithm. A new one is a file that implements plan.Solver, and an entry here.
var Algorithms = []Algorithm{
	{
		Name: "lu", Title: "LU: local update", New: paper(colony.LU),
		Defaults: "cycles=30 rho=0.5 q=1 epsilon=2" + antDefaults,
		Doing:    routing + "repelled by the others'. It marks links as it walks.",
		Legend:   Legend{Pheromone: "Pheromone"},
	},
	{
		Name: "gud", Title: "GU/D: global, by distance", New: paper(colony.GUD),
		Defaults: "cycles=30 rho=0.5 q=5 epsilon=5 deposit=distance" + antDefaults,
		Doing:    routing + "repelled by the others'. Short routes get the most.",
		Legend:   Legend{Pheromone: "Pheromone"},
	},
	{
		Name: "guo", Title: "GU/O: global, by occupancy", New: paper(colony.GUO),
		Defaults: "cycles=250 rho=0.9 q=0.5 epsilon=5 deposit=distance" + antDefaults,
		Doing:    routing + "repelled by crowds. No one is in charge.",
		Legend:   Legend{Pheromone: "Pheromone", Repellent: "Crowding"},
	},
	{
		Name: "scout", Title: "Scout: Antwave's colony", New: newScout,
		Defaults: "cycles=" + strconv.Itoa(scout.DefaultCycles) + " omit=none",
		Doing:    "Settled ants keep to their trails. Crowded links fill with repellent, and the ants on them walk again.",
		Legend:   Legend{Repellent: "Repellent", Settled: true},
	},
	{
		Name: "nagatsu", Title: "Nagatsu's heuristic", New: newNagatsu,
		Defaults: "cycles=1000" + nagatsuDefaults,
		Doing:    "A central planner routes each channel over the least loaded links, then moves channels off the busiest ones.",
		Legend:   Legend{Settled: true},
	},
	{
		Name: "shortest", Title: "Shortest paths", New: newShortest,
		Defaults: "cycles=1000",
		Doing:    "Every channel takes its shortest path, however crowded that is.",
	},
	{
		Name: "forage", Title: "Foraging ants", New: newForage, Measure: "mean trip, km",
		Defaults: "cycles=15 rho=0.7 q=1 initial=20 noise=0",
		Doing:    "Ants stream between nest and food, mark the way as they go, and favour the stronger smell.",
		Legend:   Legend{Pheromone: "Pheromone"},
	},
	{
		Name: "tour", Title: "Ant-cycle: the salesman's tour", New: newTour, Measure: "best tour, km",
		Defaults: "cycles=40 rho=0.5 q=100 epsilon=2 initial=1 noise=0",
		Doing:    "One ant from each town visits all the others. The shorter its tour, the more pheromone it lays.",
		Legend:   Legend{Pheromone: "Pheromone"},
	},
}

func paper(variant colony.Variant) func(*graph.Graph, *Settings) (plan.Solver, error) {
	return func(g *graph.Graph, s *Settings) (plan.Solver, error) {
		return colony.New(g, colony.Options{
			Variant: variant, Seed: s.Seed(), Conversion: s.Conversion(),
			Rho: s.Number("rho"), Q: s.Number("q"), Epsilon: s.Number("epsilon"),
			Initial: s.Number("initial"), Noise: s.Number("noise"), PerChannel: s.Values["ants"] == "channel",
			DepositByHops: s.Values["deposit"] == "hops", RepelByLoad: s.Values["repel"] == "load", Sight: s.Values["sight"] == "on",
		})
	}
}

func newScout(g *graph.Graph, s *Settings) (plan.Solver, error) {
	options := scout.Options{Seed: s.Seed(), Conversion: s.Conversion()}
	if omit := s.Values["omit"]; omit != "none" {
		options.Omit = strings.Split(omit, ",")
	}
	return scout.New(g, options), nil
}

func newNagatsu(g *graph.Graph, s *Settings) (plan.Solver, error) {
	return baseline.NewNagatsu(g, s.Nagatsu()), nil
}

func newShortest(g *graph.Graph, s *Settings) (plan.Solver, error) {
	return baseline.NewShortest(g, s.Conversion()), nil
}

func newForage(g *graph.Graph, s *Settings) (plan.Solver, error) {
	return lesson.NewForage(g, lessonOptions(s))
}

func newTour(g *graph.Graph, s *Settings) (plan.Solver, error) {
	options := lessonOptions(s)
	options.Epsilon = s.Number("epsilon")
	return lesson.NewTour(g, options)
}

func lessonOptions(s *Settings) lesson.Options {
	return lesson.Options{
		Seed: s.Seed(), Conversion: s.Conversion(),
		Rho: s.Number("rho"), Q: s.Number("q"), Initial: s.Number("initial"), Noise: s.Number("noise"),
	}
}

// Values returns the default of every parameter that the algorithm reads, apart from fibre, which is the network's.
func (a *Algorithm) Values() map[string]string {
	values := map[string]string{"seed": "1", "conversion": "full"}
	for word := range strings.FieldsSeq(a.Defaults) {
		key, value, _ := strings.Cut(word, "=")
		values[key] = value
	}
	return values
}

// Algo describes the key that picks an algorithm.
func Algo() *Parameter {
	p := &Parameter{Key: "algo", Label: "Algorithm", Kind: Choice, Help: "The algorithm."}
	for _, a := range Algorithms {
		p.Choices = append(p.Choices, a.Name)
	}
	return p
}
