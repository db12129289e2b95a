package ground

import "antwave/core/internal/problem"

// A scene is the field as a run begins.
type scene struct {
	terrain *terrain
	nests   []point
	ways    []way
}

// A way is a named stretch of the line down the middle of a built-in scene. Food that is carried over it is counted.
type way struct {
	name        string
	top, bottom int // its first and last rows
}

const (
	middle     = Width / 2
	mostWays   = 3
	nestRadius = 4
)

// Scenes names the built-in scenes. Links rely on them, so they never change.
var Scenes = []string{scenes[0].Name, scenes[1].Name, scenes[2].Name}

var scenes = []problem.FieldScene{
	{Name: "bridge", Title: "Two ways to the food"}, {Name: "piles", Title: "Three piles of food"}, {Name: "gaps", Title: "Three colonies, three gaps"},
}

// openScene takes a built-in scene's name, or a packed drawing.
func openScene(text string) (*scene, error) {
	t := newTerrain()
	switch text {
	case "bridge":
		t.paint(Wall, 4, point{middle, 24}, point{middle, 83})
		t.paint(Feeder, 5, point{136, 69})
		return newScene(t, []way{{"long way", 0, 19}, {"short way", 88, Height - 1}}, point{56, 69}), nil
	case "piles":
		t.paint(Pile, 7, point{138, 68})
		t.paint(Pile, 7, point{46, 84})
		t.paint(Pile, 7, point{26, 18})
		return newScene(t, nil, point{98, 52}), nil
	case "gaps":
		t.paint(Wall, 3, point{middle, 0}, point{middle, 11})
		t.paint(Wall, 3, point{middle, 29}, point{middle, 45})
		t.paint(Wall, 3, point{middle, 63}, point{middle, 79})
		t.paint(Wall, 3, point{middle, 97}, point{middle, Height - 1})
		t.paint(Feeder, 4, point{132, 42}, point{132, 66})
		ways := []way{{"top gap", 15, 25}, {"middle gap", 49, 59}, {"bottom gap", 83, 93}}
		return newScene(t, ways, point{60, 40}, point{60, 54}, point{60, 68}), nil
	}
	return unpack(text)
}

func newScene(t *terrain, ways []way, nests ...point) *scene {
	for colony, nest := range nests {
		t.paint(Nest+Cell(colony), nestRadius, nest)
	}
	return &scene{t, nests, ways}
}

// wayAt returns the number of the way that a row is in, counted from 1, or 0 if there is none.
func (s *scene) wayAt(y int) uint8 {
	for i, w := range s.ways {
		if y >= w.top && y <= w.bottom {
			return uint8(i + 1)
		}
	}
	return 0
}
