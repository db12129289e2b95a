package ground

import (
	"fmt"
	"slices"
	"strings"

	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Problem is to carry as much food home as possible.
var Problem = problem.Problem{
	Name: "ground", Key: "ground", LinkVersion: 2, Format: "antwave-ground", NoNetwork: true,
	Measure: problem.Measure{Key: "food", Label: "crumbs carried home", One: "crumb carried home", Many: "crumbs carried home", Rising: true},
	Lines:   []problem.Line{{Key: "carried", Label: "In each cycle"}, {Key: "food", Label: "In all"}},
	Views:   []string{"trails"},
	Field:   &problem.Field{Width: Width, Height: Height, Scenes: scenes, Event: Draw, LongestStroke: LongestStroke, Tools: Tools},
}

// Caveat tells of a field that is drawn so that a colony can gather nothing.
func (m *Model) Caveat() problem.Caveat {
	closed := 0
	for _, nest := range m.nests {
		if !m.drawing.leadsToFood(at(nest.x, nest.y)) {
			closed++
		}
	}
	switch {
	case closed == 0:
		return problem.Caveat{}
	case !slices.ContainsFunc(m.drawing[:], Cell.food):
		return problem.Caveat{Words: "there is no food on the ground"}
	case len(m.nests) == 1:
		return problem.Caveat{Words: "walls shut the nest off from the food"}
	}
	return problem.Caveat{Words: fmt.Sprintf("walls shut %d of the %d nests off from the food", closed, len(m.nests))}
}

// Status is empty, as the field has no links.
func (m *Model) Status(string) problem.Status { return problem.Status{} }

// Lightpaths is empty too.
func (m *Model) Lightpaths(string) []problem.Lightpath { return nil }

// Result is the ground's part of a result file. docs/ground.md describes each field.
type Result struct {
	Food     int      `json:"food"`
	Caveat   string   `json:"caveat,omitempty"`
	Colonies []Colony `json:"colonies"`
	Drawing  string   `json:"drawing"`
}

// Colony is the food that has reached one nest.
type Colony struct {
	Food int   `json:"food"`
	Ways []Way `json:"ways,omitempty"`
}

// Way is the part of that food that came through a named place.
type Way struct {
	Name string `json:"name"`
	Food int    `json:"food"`
}

// Result counts the food so far.
func (m *Model) Result(*network.Network) problem.Result {
	result := Result{Food: m.carried.sum(), Caveat: m.Caveat().Words, Drawing: (&scene{terrain: m.drawing, nests: m.nests}).pack()}
	for _, carried := range m.carried[:len(m.nests)] {
		colony := Colony{Food: carried[0]}
		for i, w := range m.ways {
			colony.Food, colony.Ways = colony.Food+carried[i+1], append(colony.Ways, Way{w.name, carried[i+1]})
		}
		result.Colonies = append(result.Colonies, colony)
	}
	return result
}

// Verdict gives the food, and the way that each colony has used most.
func (r Result) Verdict() string {
	parts := []string{Problem.Measure.Words(float64(r.Food))}
	for i, colony := range r.Colonies {
		if len(colony.Ways) == 0 {
			continue
		}
		most := slices.MaxFunc(colony.Ways, func(a, b Way) int { return a.Food - b.Food })
		if words := wording.Thousands(most.Food) + " by the " + most.Name; most.Food > 0 && len(r.Colonies) > 1 {
			parts = append(parts, fmt.Sprintf("%s to nest %c", words, 'A'+i))
		} else if most.Food > 0 {
			parts = append(parts, words)
		}
	}
	if r.Caveat != "" {
		parts = append(parts, r.Caveat)
	}
	return strings.Join(parts, "; ")
}
