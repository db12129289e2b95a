package lab

import (
	"cmp"
	"math"
	"slices"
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
	Best      float64 `json:"best"`
	Median    float64 `json:"median"`
	Mean      float64 `json:"mean"`
	Worst     float64 `json:"worst"`
	Deviation float64 `json:"deviation"` // the sample's standard deviation, or 0 of one run
	Found     float64 `json:"found"`     // the median cycle in which a run first reached its score
	// Interval is the mean's, at 95%, where the scores are estimates.
	Interval *[2]float64 `json:"interval,omitempty"`
	// Blocked is the most channels that any run left with no route.
	Blocked int `json:"blocked"`

	// Tallies go from the best score to the worst.
	Tallies []Tally `json:"-"`
}

// Tally counts the runs with one score.
type Tally struct {
	Score float64 `json:"score"`
	Runs  int     `json:"runs"`
	First int     `json:"first"` // the number of the one with the lowest seed
}

// Summaries sums up every cell. The last axis changes fastest.
func (s *Study) Summaries() []Summary {
	summaries := make([]Summary, len(s.cells))
	for i, c := range s.cells {
		outcomes, refusal := s.finished(c)
		summaries[i] = Summary{c.values, refusal, s.spread(outcomes)}
	}
	return summaries
}

// Compare is negative if a is the better score.
func (s *Study) Compare(a, b float64) int {
	if s.Problem().Measure.Rising {
		a, b = b, a
	}
	return cmp.Compare(a, b)
}

func (s *Study) spread(outcomes []*Outcome) *Spread {
	if len(outcomes) == 0 {
		return nil
	}
	outcomes = slices.SortedStableFunc(slices.Values(outcomes), func(a, b *Outcome) int { return s.Compare(a.Score, b.Score) })
	return spreadOf(outcomes)
}

// spreadOf takes outcomes from the best to the worst.
func spreadOf(outcomes []*Outcome) *Spread {
	s := &Spread{Runs: len(outcomes), Best: outcomes[0].Score, Worst: outcomes[len(outcomes)-1].Score}
	var scores, found []float64
	for _, o := range outcomes {
		if len(scores) == 0 || o.Score != scores[len(scores)-1] {
			s.Tallies = append(s.Tallies, Tally{Score: o.Score, First: o.Run})
		}
		s.Tallies[len(s.Tallies)-1].Runs++
		scores, found = append(scores, o.Score), append(found, float64(o.Found))
		s.Mean, s.Blocked = s.Mean+o.Score, max(s.Blocked, o.Caveat.Blocked)
	}
	s.Mean /= float64(s.Runs)
	squares := 0.0
	for _, score := range scores {
		gap := score - s.Mean
		squares += float64(gap * gap)
	}
	s.Median, s.Found, s.Deviation = median(scores), median(found), math.Sqrt(squares/float64(max(1, s.Runs-1)))
	s.Interval = pooled(outcomes, s.Mean)
	return s
}

func median(values []float64) float64 {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// boundWork is what Bound may spend, about a fifth of a second. It is counted and never timed.
const boundWork = 200_000_000

// Bound returns a score that no run can get below. It is 0 where the problem has none, where the runs do not
// all solve one instance of it, or where none has finished.
func (s *Study) Bound() float64 {
	first := s.cells[0].settings
	proven, best := 0.0, math.Inf(1)
	for _, c := range s.cells {
		if c.net != s.cells[0].net || c.settings.Values["fibre"] != first.Values["fibre"] || len(c.settings.Events) != len(first.Events) {
			return 0
		}
		outcomes, _ := s.finished(c)
		for _, o := range outcomes {
			proven, best = max(proven, o.Bound), min(best, o.Score)
		}
	}
	if bound := s.Problem().Bound; bound != nil && proven < best && !math.IsInf(best, 1) {
		if proof := bound(first.NetworkAt(first.Cycles()), best, boundWork); proof != nil {
			proven = max(proven, float64(proof.Value))
		}
	}
	return proven
}

// Caveats lists what the finished runs' scores leave out, each thing once.
func (s *Study) Caveats() []string {
	caveats := []string{}
	for _, o := range s.outcomes {
		if o != nil && o.Caveat.Words != "" && !slices.Contains(caveats, o.Caveat.Words) {
			caveats = append(caveats, o.Caveat.Words)
		}
	}
	return caveats
}
