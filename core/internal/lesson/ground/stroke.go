package ground

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/problem"
)

// Tools is every brush.
var Tools = []problem.Tool{
	wall:  {Name: "wall", Radius: 2, Help: "Draw a wall"},
	erase: {Name: "erase", Radius: 4, Help: "Erase walls and food"},
	food:  {Name: "food", Radius: 4, Help: "Drop food"},
	wipe:  {Name: "wipe", Radius: 8, Help: "Wipe the scent away"},
}

const (
	wall = iota
	erase
	food
	wipe
)

// LongestStroke is in cells. With the limit on events, it bounds the work that a link can ask for.
const LongestStroke = 400

// A Stroke is a tool drawn through some points, just before one step of a cycle.
type Stroke struct {
	tool, step int
	points     []point
}

// StrokeForm tells what ReadStroke takes.
var StrokeForm = fmt.Sprintf("a tool (wall, erase, food or wipe), points with x up to %d and y up to %d, and a cycle, such as wall-96-80-96-107@20. "+
	"A stroke may be %d cells long", Width-1, Height-1, LongestStroke)

// ReadStroke reads TOOL-X-Y-X-Y… or TOOL.STEP-X-Y…, and reports whether it is sound.
func ReadStroke(text string) (s Stroke, sound bool) {
	words := strings.SplitN(text, "-", 2*LongestStroke+4)
	sound = len(words) > 1 && len(words)%2 == 1
	number := func(word string) int {
		value, err := strconv.ParseUint(word, 10, 8)
		sound = sound && err == nil
		return int(value)
	}
	name, step, timed := strings.Cut(words[0], ".")
	if s.tool = slices.IndexFunc(Tools, func(t problem.Tool) bool { return t.Name == name }); timed {
		s.step = number(step)
	}
	length := 0
	for i := 1; sound && i < len(words); i += 2 {
		p := point{number(words[i]), number(words[i+1])}
		if i > 1 {
			length += span(p, s.points[len(s.points)-1])
		}
		s.points, sound = append(s.points, p), sound && p.inField()
	}
	return s, sound && s.tool >= 0 && s.step < Steps && length <= LongestStroke
}

// String is the one spelling that links use.
func (s Stroke) String() string {
	text := []byte(Tools[s.tool].Name)
	if s.step > 0 {
		text = strconv.AppendInt(append(text, '.'), int64(s.step), 10)
	}
	for _, p := range s.points {
		text = strconv.AppendInt(append(text, '-'), int64(p.x), 10)
		text = strconv.AppendInt(append(text, '-'), int64(p.y), 10)
	}
	return string(text)
}

// draw makes a stroke on the terrain and in any scents. No tool changes a nest.
func (s Stroke) draw(t *terrain, scents []scent) {
	sweep(s.points, Tools[s.tool].Radius, func(cell int) {
		switch here := t[cell]; {
		case s.tool == wall && !here.nest():
			t[cell] = Wall
		case s.tool == erase && !here.nest():
			t[cell] = Open
		case s.tool == food && here < Pile:
			t[cell] = Pile
		}
		if s.tool == wall || s.tool == wipe {
			for colony := range scents {
				scents[colony][cell] = 0
			}
		}
	})
}
