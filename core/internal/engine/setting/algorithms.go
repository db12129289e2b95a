package setting

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/lesson"
	"antwave/core/internal/plan"
	"antwave/core/internal/plan/colony"
	"antwave/core/internal/plan/scout"
	"antwave/core/internal/problem"
)

// Algorithm is one value of algo, for one problem.
type Algorithm struct {
	Name    string          `json:"name"`
	Title   string          `json:"title"`
	Problem problem.Problem `json:"problem"`
	// Usual marks the default algorithm for its value of problem.
	Usual bool `json:"usual"`
	// Revision is the newest. Every one from 1 still runs.
	Revision int `json:"revision"`
	// FirstProblem, if it is not nil, takes the place of Problem in revision 1, which was scored in another way.
	FirstProblem *problem.Problem `json:"-"`
	// Doing is the sentence over the stage.
	Doing  string `json:"doing"`
	Legend Legend `json:"legend"`
	// Defaults lists the parameters that it reads, as key=value words. Links rely on them, so they never change.
	// An empty fibre stands for the network's own.
	Defaults string `json:"-"`
	// Events lists the keys of what can be done to it while it runs.
	Events []string `json:"events"`
	// Seedless says that it draws no random numbers, so that one run stands for every seed.
	Seedless bool `json:"seedless"`

	// Fill, if it is not nil, works out the defaults that Defaults leaves empty.
	Fill func(*Settings) error `json:"-"`
	// New starts a model, with the events of cycle 0 in place.
	New func(*Settings) (problem.Model, error) `json:"-"`
}

// Legend words what an algorithm leaves on the stage. What it does not leave is empty.
type Legend struct {
	Pheromone string `json:"pheromone"`
	Repellent string `json:"repellent"`
	Settled   bool   `json:"settled"` // some ants keep to their routes
}

// UsualProblem is the value of problem in a link that gives none.
const UsualProblem = "plan"

// Nagatsu's limits, as the paper gives them.
const spareHops, iterations = 2, 50

const (
	onNetwork = " seed=1 conversion=full fibre="
	routing   = "Each ant routes traffic between two places, drawn to its own trail and "
)

var (
	nagatsuDefaults = fmt.Sprintf(" hops=%d iterations=%d", spareHops, iterations)
	antDefaults     = " initial=10 noise=0 ants=pair repel=marks sight=off polish=off" + nagatsuDefaults + onNetwork
)

var (
	cuts    = []string{problem.Cut, problem.Mend}
	twoSets = withRival(plan.Problem, plan.Problem.Lines)
	oneSet  = withRival(plan.Problem, plan.Lines("This cycle", "", "Best plan"))
)

// Algorithms is every algorithm.
var Algorithms = []Algorithm{
	{
		Name: "lu", Title: "LU: local update", Problem: twoSets, Revision: 1, Events: cuts, New: paper(colony.LU),
		Defaults: "cycles=30 rho=0.5 q=1 epsilon=2" + antDefaults,
		Doing:    routing + "repelled by the others'. It lays pheromone as it walks.",
		Legend:   Legend{Pheromone: "Pheromone"},
	},
	{
		Name: "gud", Title: "GU/D: global, by distance", Problem: twoSets, Revision: 1, Events: cuts, New: paper(colony.GUD),
		Defaults: "cycles=30 rho=0.5 q=5 epsilon=5 deposit=distance" + antDefaults,
		Doing:    routing + "repelled by the others'. Short routes get the most.",
		Legend:   Legend{Pheromone: "Pheromone"},
	},
	{
		Name: "guo", Title: "GU/O: global, by occupancy", Problem: twoSets, Revision: 1, Events: cuts, New: paper(colony.GUO),
		Usual:    true,
		Defaults: "cycles=250 rho=0.9 q=0.5 epsilon=5 deposit=distance" + antDefaults,
		Doing:    routing + "repelled by crowds. No one is in charge.",
		Legend:   Legend{Pheromone: "Pheromone", Repellent: "Crowding"},
	},
	{
		Name: "scout", Title: "Scout: Antwave's colony", Problem: oneSet, Revision: 2, Events: cuts, New: newScout,
		Defaults: "cycles=" + strconv.Itoa(scout.DefaultCycles) + " omit=none" + onNetwork,
		Doing:    "Settled ants keep to their trails. Crowded links fill with repellent, and the ants on them walk again.",
		Legend:   Legend{Repellent: "Repellent", Settled: true},
	},
	{
		Name: "nagatsu", Title: "Nagatsu's heuristic", Problem: oneSet, Revision: 1, Events: cuts, New: newNagatsu,
		Seedless: true,
		Defaults: "cycles=1000" + nagatsuDefaults + onNetwork,
		Doing:    "A central planner routes each channel over the least loaded links, then moves channels off the busiest ones.",
		Legend:   Legend{Settled: true},
	},
	{
		Name: "shortest", Title: "Shortest paths", Problem: oneSet, Revision: 1, Events: cuts, New: newShortest,
		Seedless: true,
		Defaults: "cycles=1000" + onNetwork,
		Doing:    "Every channel takes its shortest path, however crowded that is.",
	},
	{
		Name: "forage", Title: "Foraging ants", Problem: lesson.ForageProblem, Revision: 2, Events: cuts, New: newForage,
		FirstProblem: &lesson.ForageKmProblem,
		Defaults:     "cycles=15 rho=0.7 q=1 initial=20 noise=0" + onNetwork,
		Doing:        "Ants stream between nest and food, lay pheromone as they go, and favour the stronger smell.",
		Legend:       Legend{Pheromone: "Pheromone"},
	},
	{
		Name: "tour", Title: "Ant-cycle: the salesman's tour", Problem: lesson.TourProblem, Revision: 1, Events: cuts, New: newTour,
		Defaults: "cycles=40 rho=0.5 q=100 epsilon=2 initial=1 noise=0" + onNetwork,
		Doing:    "One ant from each town visits all the others. The shorter its tour, the more pheromone it lays.",
		Legend:   Legend{Pheromone: "Pheromone"},
	},
	liveAnts, liveScout, liveKSP,
	wander,
}

// Values returns the default of every parameter that the algorithm reads, with its newest revision.
func (a *Algorithm) Values() map[string]string {
	values := map[string]string{"rev": strconv.Itoa(a.Revision)}
	for word := range strings.FieldsSeq(a.Defaults) {
		key, value, _ := strings.Cut(word, "=")
		values[key] = value
	}
	return values
}

// Of lists the algorithms for a value of problem.
func Of(problemKey string) (algorithms []*Algorithm) {
	for i := range Algorithms {
		if Algorithms[i].Problem.Key == problemKey {
			algorithms = append(algorithms, &Algorithms[i])
		}
	}
	return algorithms
}

// Usual returns the algorithm that a value of problem has by default.
func Usual(problemKey string) *Algorithm {
	algorithms := Of(problemKey)
	return algorithms[slices.IndexFunc(algorithms, func(a *Algorithm) bool { return a.Usual })]
}

// Rivals lists the algorithms whose scores can be compared with this one's, itself among them.
func (a *Algorithm) Rivals() []*Algorithm {
	return slices.DeleteFunc(Of(a.Problem.Key), func(other *Algorithm) bool { return other.Problem.Name != a.Problem.Name })
}

// Algo describes the key that picks one of some algorithms.
func Algo(algorithms []*Algorithm) *Parameter {
	p := &Parameter{Key: "algo", Label: "Algorithm", Kind: Choice, Help: "The algorithm."}
	for _, a := range algorithms {
		p.Choices = append(p.Choices, a.Name)
	}
	return p
}

// Pick returns the algorithm that the keys problem and algo name. Either may be missing.
func Pick(given map[string]string) (*Algorithm, error) {
	problems := &Parameter{Key: "problem", Kind: Choice}
	for _, a := range Algorithms {
		if a.Usual {
			problems.Choices = append(problems.Choices, a.Problem.Key)
		}
	}
	key, err := problems.Read(cmp.Or(given["problem"], UsualProblem))
	if err != nil {
		return nil, err
	}
	name, named := given["algo"]
	if !named {
		return Usual(key), nil
	}
	algo := Algo(Of(key))
	if _, err := algo.Read(name); err != nil {
		return nil, err
	}
	return Of(key)[slices.Index(algo.Choices, name)], nil
}
