// Package assume keeps track of what was assumed while opening files, and of what the user chose instead.
package assume

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// Choice is an assumption that can be changed. Without alternatives, its value is a number.
type Choice struct {
	Key          string        `json:"key"`
	Label        string        `json:"label"`
	Value        string        `json:"value"`
	Alternatives []Alternative `json:"alternatives,omitempty"` // including Value
}

// Alternative is a value that a choice can take.
type Alternative struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// Question is the error for files that can be read in more than one way. Making the choice answers it.
type Question struct {
	Cause  error
	Choice Choice
}

func (q *Question) Error() string { return q.Cause.Error() }

// Ask returns a Question about the choice of that key. If values are given, only those are on offer.
func Ask(key string, cause error, values ...string) error {
	return &Question{cause, offer(key, values)}
}

// offer returns a choice with just these values, or with all that it declares if there are none.
func offer(key string, values []string) Choice {
	choice := declared(key)
	if len(values) == 0 {
		return choice
	}
	known := choice.Alternatives
	choice.Alternatives = nil
	for _, value := range values {
		alternative := Alternative{value, value}
		if i := slices.IndexFunc(known, func(a Alternative) bool { return a.Value == value }); i >= 0 {
			alternative = known[i]
		} else if (key == Column || key == LengthColumn) && strings.Trim(value, "0123456789") == "" {
			alternative.Label = "column " + value
		}
		choice.Alternatives = append(choice.Alternatives, alternative)
	}
	return choice
}

// Log holds the user's choices, and collects the notes and choices of one opening.
type Log struct {
	Notes []string

	given map[string]string
	made  map[string]Choice
}

// NewLog checks the user's choices.
func NewLog(given map[string]string) (*Log, error) {
	for _, key := range slices.Sorted(maps.Keys(given)) {
		choice := declared(key)
		if choice.Key == "" {
			return nil, fmt.Errorf("there is no choice called %s", wording.Quote(key))
		}
		if err := cmp.Or(choice.check(given[key]), checkNumber(key, given[key])); err != nil {
			return nil, err
		}
	}
	return &Log{given: given, made: map[string]Choice{}}, nil
}

func declared(key string) Choice {
	for _, choice := range All() {
		if choice.Key == key {
			return choice
		}
	}
	return Choice{}
}

func (c Choice) check(value string) error {
	var values []string
	for _, alternative := range c.Alternatives {
		values = append(values, alternative.Value)
	}
	if len(values) == 0 || slices.Contains(values, value) {
		return nil
	}
	return fmt.Errorf("%s is %s; it must be one of %s", c.Key, wording.Quote(value), strings.Join(values, ", "))
}

func checkNumber(key, value string) error {
	number, err := strconv.ParseFloat(value, 64)
	whole := err == nil && number == math.Floor(number)
	var wanted string
	switch {
	case key == ChannelGbps && (err != nil || !(number > 0 && number <= math.MaxFloat64)):
		wanted = "a number above 0"
	case key == TrafficSeed && !(whole && number >= 0 && number < 1<<53):
		wanted = "a whole number, 0 or more"
	case key == TrafficChannels && !(whole && number >= 1 && number <= limit.Channels):
		wanted = "a whole number from 1 to the limit of " + wording.Thousands(limit.Channels)
	default:
		return nil
	}
	return fmt.Errorf("%s is %s; it must be %s", key, wording.Quote(value), wanted)
}

// Given returns what the user chose for a key, or "".
func (l *Log) Given(key string) string { return l.given[key] }

// Choose returns the user's value for a key, or else the assumed one, and records it.
// The alternatives named in without are not on offer.
func (l *Log) Choose(key, assumed string, without ...string) string {
	choice := declared(key)
	choice.Value = cmp.Or(l.given[key], assumed)
	choice.Alternatives = slices.DeleteFunc(choice.Alternatives, func(a Alternative) bool {
		return a.Value != choice.Value && slices.Contains(without, a.Value)
	})
	l.made[key] = choice
	return choice.Value
}

// Number is Choose for a choice that takes a number.
func (l *Log) Number(key string, assumed float64) float64 {
	number, _ := strconv.ParseFloat(l.Choose(key, strconv.FormatFloat(assumed, 'f', -1, 64)), 64)
	return number
}

// Among chooses one of several things that the files name, and returns its index.
func (l *Log) Among(key string, names []string, assumed int) (int, error) {
	choice := offer(key, names)
	choice.Value = cmp.Or(l.given[key], names[assumed])
	l.made[key] = choice
	return slices.Index(names, choice.Value), choice.check(choice.Value)
}

// Note adds a sentence to the summary.
func (l *Log) Note(format string, values ...any) {
	const most = 40
	if note := fmt.Sprintf(format, values...); len(l.Notes) < most && !slices.Contains(l.Notes, note) {
		l.Notes = append(l.Notes, note)
	}
}

// Choices returns the choices that were made.
func (l *Log) Choices() []Choice {
	choices := []Choice{}
	for _, declared := range All() {
		if choice, made := l.made[declared.Key]; made {
			choices = append(choices, choice)
		}
	}
	return choices
}

// Some quotes the first few of a list of names.
func Some(names []string) string {
	const most = 3
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, wording.Quote(name))
	}
	if len(names) > most {
		return strings.Join(quoted, ", ") + " and " + wording.Thousands(len(names)-most) + " more"
	}
	return strings.Join(quoted, ", ")
}
