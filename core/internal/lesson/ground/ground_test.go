package ground

import (
	"math"
	"reflect"
	"strings"
	"testing"

	"antwave/core/internal/packing"
	"antwave/core/internal/problem"
)

func start(t *testing.T, scene string, strokes ...string) *Model {
	t.Helper()
	m, err := New(Options{Scene: scene, Seed: 1, Ants: 300, Explorers: 0.1, Rho: 0.7, Scent: true, Repulsion: true})
	if err != nil {
		t.Fatal(err)
	}
	apply(t, m, strokes...)
	return m
}

func apply(t *testing.T, m *Model, strokes ...string) {
	t.Helper()
	var events []problem.Event
	for _, text := range strokes {
		if _, sound := ReadStroke(text); !sound {
			t.Fatalf("%s is not a stroke", text)
		}
		events = append(events, problem.Event{Key: Draw, What: text})
	}
	m.Apply(events)
}

func run(m problem.Model, cycles int) Result {
	for range cycles {
		m.Step(nil, nil)
	}
	return m.Result(nil).(Result)
}

func TestHeadingsPointTheRightWay(t *testing.T) {
	for h, got := range strides {
		y, x := math.Sincos(float64(h) * math.Pi / 128)
		if math.Hypot(float64(got.x)-pace*x, float64(got.y)-pace*y) > 1 {
			t.Errorf("heading %d strides by %v", h, got)
		}
	}
}

func TestScentSpreadsEvenlyAndFades(t *testing.T) {
	var s scent
	field, centre := newTerrain(), at(50, 50)
	field[centre+1], s[centre] = Wall, 8000<<toNest|mostScent<<toFood
	s.spread(field, 3<<keepBits/4)
	for cell, want := range map[int]uint32{centre: 3000, centre - 1: 750, centre - stride: 750, centre + stride: 750, centre + 1: 0, centre - 2: 0} {
		if home, food := uint32(s[cell]), float64(s[cell]>>toFood); home != want || math.Abs(food-float64(want)*mostScent/8000) > 2 {
			t.Errorf("the cell %d from the centre has %d and %v, want %d of the first", cell-centre, home, food, want)
		}
	}
}

func TestAntTurnsTowardsTheStrongestFeeler(t *testing.T) {
	for _, c := range []struct {
		feeling
		want int8
	}{
		{feeling{pull: [3]uint32{5, 4, 1}}, -turn}, {feeling{pull: [3]uint32{0, 4, attractive}}, turn},
		{feeling{pull: [3]uint32{4, 4, 4}}, 0}, {feeling{pull: [3]uint32{9, 0, 0}, wall: true}, 0},
		{feeling{repelled: [3]bool{1: true}}, -128},
	} {
		if got := int8(c.steer(0)); got != c.want {
			t.Errorf("%+v turns by %d, want %d", c.feeling, got, c.want)
		}
	}
}

func TestEveryCrumbIsOnTheGroundOrCarriedOrHome(t *testing.T) {
	m := start(t, "piles")
	crumbs := func() int {
		count := m.carried.sum()
		for _, cell := range m.terrain {
			if cell.food() {
				count += int(cell)
			}
		}
		for _, a := range m.ants {
			if a.laden {
				count++
			}
		}
		return count
	}
	if before, home := crumbs(), run(m, 20).Food; crumbs() != before || home == 0 {
		t.Errorf("%d crumbs became %d, with %d at home", before, crumbs(), home)
	}
}

func TestNoAntCrossesAWallOrStaysUnderOne(t *testing.T) {
	m := start(t, "bridge", "wall-60-0-110-107")
	got := run(m, 10)
	apply(t, m, "wall.59-0-0-60-107")
	run(m, 1)
	for _, a := range m.ants {
		if x, y := int(a.x>>8), int(a.y>>8); m.terrain[a.cell()] == Wall || x > 60+y*50/107 {
			t.Fatalf("an ant is at %d, %d", x, y)
		}
	}
	if want := "0 crumbs carried home; walls shut the nest off from the food"; got.Verdict() != want {
		t.Errorf("got %q, want %q", got.Verdict(), want)
	}
}

func TestCaveatSaysWhyNothingComesHome(t *testing.T) {
	for want, m := range map[string]*Model{
		"":                               start(t, "bridge", "wall-96-86-96-107"),
		"there is no food on the ground": start(t, "bridge", "erase.30-130-66-142-66-142-72-130-72"),
		"walls shut 1 of the 3 nests off from the food": start(t, "gaps", "wall-53-33-67-33-67-47-53-47-53-33"),
	} {
		if got := m.Caveat().Words; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestStrokeWaitsForItsStep(t *testing.T) {
	m := start(t, "piles")
	run(m, 3)
	early, late := m.Clone().(*Model), m.Clone().(*Model)
	apply(t, early, "wipe-98-52")
	apply(t, late, "wipe.59-98-52")
	run(early, 1)
	run(late, 1)
	if a, b := total(early.scents[0][at(98, 58)]), total(late.scents[0][at(98, 58)]); a < 5*b || a == 0 {
		t.Errorf("the scent is %d a cycle after a wipe, and %d a step after one", a, b)
	}
}

func TestCloneSharesNothingThatChanges(t *testing.T) {
	m, twin := start(t, "gaps", "food.7-80-20"), start(t, "gaps", "food.7-80-20")
	clone := m.Clone().(*Model)
	run(clone, 3)
	apply(t, clone, "wall-0-0-100-100")
	run(clone, 1)
	if !reflect.DeepEqual(m, twin) {
		t.Error("running a clone changed the original")
	}
}

func TestStrokesHaveOneSpelling(t *testing.T) {
	for text, want := range map[string]string{
		"wall.0-007-1": "wall-7-1", "wipe.59-191-107-0-0": "wipe.59-191-107-0-0",
		"wall": "", "wall-1": "", "wall-192-0": "", "wall-0-108": "", "wall.60-1-1": "", "wall.-1-1": "", "wall-1--1-1": "", "moat-1-1": "",
		"food-0-0-191-0-0-0-19-0": "", "food" + strings.Repeat("-1", 2000): "",
	} {
		if s, sound := ReadStroke(text); sound != (want != "") || sound && s.String() != want {
			t.Errorf("%.30s reads as %v, %v; want %q", text, s, sound, want)
		}
	}
}

func TestPackedDrawingStartsTheSameRun(t *testing.T) {
	for _, name := range Scenes {
		m := start(t, name, "wall-10-10-70-60", "food-150-20-170-30", "erase-96-60")
		want := run(m, 12)
		if got := run(start(t, want.Drawing), 12); got.Food != want.Food || got.Drawing != want.Drawing || len(want.Drawing) > 600 {
			t.Errorf("%s gathers %d, and its drawing of %d characters %d", name, want.Food, len(want.Drawing), got.Food)
		}
	}
}

func TestDamagedDrawingIsRefused(t *testing.T) {
	sound, field := run(start(t, "gaps"), 0).Drawing, strings.Repeat("\x00", Width*Height)
	texts := []string{"1", "2" + sound[1:], sound[:len(sound)-11]}
	for _, body := range []string{"", "\x00" + field, "\x01\xc0\x00" + field, "\x04" + field[:8] + field, "\x01\x00\x00\x04" + field[1:], "\x01" + field} {
		texts = append(texts, packing.Pack([]byte(body), nil))
	}
	for i, text := range texts {
		if CheckDrawing(text) == nil {
			t.Errorf("drawing %d was accepted", i)
		}
	}
	run(start(t, packing.Pack([]byte("\x02\x00\x00\xbf\x6b"+field), nil), "food-0-3", "food-191-100"), 3) // nests in the corners
}
