package lab

import (
	"math"
	"slices"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan/bound"
)

// Summary sums up the finished runs of one cell.
type Summary struct {
	Values  []string `json:"values"` // one for each axis
	Refusal string   `json:"refusal,omitempty"`
	Spread  *Spread  `json:"spread,omitempty"` // nil while no run has a score
}

// Spread describes the scores of one or more runs.
type Spread struct {
	Runs      int     `json:"runs"`
	Best      int     `json:"best"`
	Median    float64 `json:"median"`
	Mean      float64 `json:"mean"`
	Worst     int     `json:"worst"`
	Deviation float64 `json:"deviation"` // the sample's standard deviation, or 0 of one run
	Found     float64 `json:"found"`     // the median cycle in which a run first reached its score

	// Tallies go from the best score to the worst.
	Tallies []Tally `json:"-"`
}

// Tally counts the runs with one score.
type Tally struct {
	Score int `json:"score"`
	Runs  int `json:"runs"`
	First int `json:"first"` // the number of the one with the lowest seed
}

// Summaries sums up every cell. The last axis changes fastest.
func (s *Study) Summaries() []Summary {
	summaries := make([]Summary, len(s.cells))
	for i, c := range s.cells {
		outcomes, refusal := s.finished(c)
		summaries[i] = Summary{c.values, refusal, spread(outcomes)}
	}
	return summaries
}

func spread(outcomes []*Outcome) *Spread {
	if len(outcomes) == 0 {
		return nil
	}
	outcomes = slices.SortedStableFunc(slices.Values(outcomes), func(a, b *Outcome) int { return a.Score - b.Score })
	s := &Spread{Runs: len(outcomes), Best: outcomes[0].Score, Worst: outcomes[len(outcomes)-1].Score}
	var scores, found []int
	for _, o := range outcomes {
		if len(scores) == 0 || o.Score != scores[len(scores)-1] {
			s.Tallies = append(s.Tallies, Tally{Score: o.Score, First: o.Run})
		}
		s.Tallies[len(s.Tallies)-1].Runs++
		scores, found = append(scores, o.Score), append(found, o.Found)
		s.Mean += float64(o.Score)
	}
	s.Mean /= float64(s.Runs)
	squares := 0.0
	for _, score := range scores {
		gap := float64(score) - s.Mean
		squares += float64(gap * gap)
	}
	s.Median, s.Found, s.Deviation = median(scores), median(found), math.Sqrt(squares/float64(max(1, s.Runs-1)))
	return s
}

func median(values []int) float64 {
	slices.Sort(values)
	return float64(values[(len(values)-1)/2]+values[len(values)/2]) / 2
}

// boundWork is what Bound may spend, about a fifth of a second. It is counted and never timed.
const boundWork = 200_000_000

// Bound returns a number of wavelengths that no run can get below. It is 0 where the runs do not all
// solve one problem, or none has finished.
func (s *Study) Bound() int {
	first := s.cells[0].settings
	proven, best := 0, math.MaxInt
	for _, c := range s.cells {
		if c.net != s.cells[0].net || c.settings.Values["fibre"] != first.Values["fibre"] || len(c.settings.Events) != len(first.Events) {
			return 0
		}
		outcomes, _ := s.finished(c)
		for _, o := range outcomes {
			proven, best = max(proven, o.Bound), min(best, o.Score)
		}
	}
	if best == math.MaxInt || first.Algorithm.Measure != "" {
		return 0
	}
	if proven < best {
		prover := bound.NewProver(graph.New(first.NetworkAt(first.Cycles())))
		prover.Improve(boundWork, best)
		proven = max(proven, prover.Proof().Value)
	}
	return proven
}
