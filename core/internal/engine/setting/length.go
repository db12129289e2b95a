package setting

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
)

// timedCycle is how many things make a cycle of a run that is given a time: few enough for it to stop soon after.
const timedCycle = "1000"

// length returns the key that holds the run's length, its value, and how much of that makes a cycle.
func (s *Settings) length() (key string, all, per int) {
	length := s.Problem().Length
	key = cmp.Or(length.Key, "cycles")
	return key, int(s.Number(key)), max(1, int(s.Number(length.Per)))
}

// Cycles is the most cycles to run.
func (s *Settings) Cycles() int {
	_, all, per := s.length()
	return (all + per - 1) / per
}

func (s *Settings) checkLength() error {
	if key, all, _ := s.length(); s.Cycles() > MostCycles {
		return fmt.Errorf("%s %s make more than the limit of %s cycles; %s must be at least %s", wording.Thousands(all), key,
			wording.Thousands(MostCycles), s.Problem().Length.Per, wording.Thousands((all+MostCycles-1)/MostCycles))
	}
	return nil
}

// WithCycles returns the same settings with another length, less the events that no longer fit.
func (s *Settings) WithCycles(cycles int) *Settings {
	key, all, per := s.length()
	next := *s
	next.Values = maps.Clone(s.Values)
	next.Values[key] = strconv.Itoa(all + (cycles-s.Cycles())*per)
	next.Events = slices.DeleteFunc(slices.Clone(s.Events), func(e problem.Event) bool { return e.Cycle >= cycles })
	return &next
}

// Lengthen gives a run the greatest length that it may have, unless it has been given one.
// Values that are not sound are left for New to refuse.
func Lengthen(given map[string]string) {
	a, err := Pick(given)
	if err != nil {
		return
	}
	key, per := cmp.Or(a.Problem.Length.Key, "cycles"), 1
	if _, limited := given[key]; limited {
		return
	}
	if perKey := a.Problem.Length.Per; perKey != "" {
		given[perKey] = cmp.Or(given[perKey], timedCycle)
		per, _ = strconv.Atoi(given[perKey])
	}
	given[key] = number(min(Find(key).Max, float64(max(1, per))*MostCycles))
}
