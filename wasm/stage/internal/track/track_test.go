package track

import (
	"math"
	"testing"
)

func arcs(from, to Vec) (*Arc, *Arc) {
	there, back := NewArcs(from, to, Vec{}, 0, 20, 40)
	return &there, &back
}

func apart(a, b Vec) float64 { return a.Sub(b).Length() }

func TestAntsKeepToTheRight(t *testing.T) {
	east, west := arcs(Vec{0, 0}, Vec{200, 0})
	if got, want := (Lane{east, 8}).Pose(0.5), (Pose{Vec{100, 8}, Vec{1, 0}}); got != want {
		t.Errorf("going east: %v, want %v", got, want)
	}
	if got, want := (Lane{west, 8}).Pose(0.5), (Pose{Vec{100, -8}, Vec{-1, 0}}); got != want {
		t.Errorf("going west: %v, want %v", got, want)
	}
}

// walk is where an ant is on two lanes, at a time from 0.5 to 1.5.
func walk(in, out Lane, time float64) Pose {
	switch {
	case time < 1 && in.Corner(time) > 0:
		return Turn(in, out, in.Corner(time)/2)
	case time < 1:
		return in.Pose(time)
	case out.Corner(time-1) < 0:
		return Turn(in, out, 1+out.Corner(time-1)/2)
	}
	return out.Pose(time - 1)
}

func TestTurnsHaveNoJumpAndAntsFaceTheirWay(t *testing.T) {
	in, back := arcs(Vec{-200, 0}, Vec{})
	ways := []*Arc{back}
	for degrees := -150.0; degrees <= 150; degrees += 30 {
		sin, cos := math.Sincos(degrees * math.Pi / 180)
		out, _ := arcs(Vec{}, Vec{cos, sin}.Times(120))
		ways = append(ways, out)
	}
	for _, out := range ways {
		last := walk(Lane{in, 8}, Lane{out, 8}, 0.5)
		for time := 0.5005; time < 1.5; time += 0.0005 {
			pose := walk(Lane{in, 8}, Lane{out, 8}, time)
			if apart(pose.At, last.At) > 0.3 || apart(pose.Facing, last.Facing) > 0.25 {
				t.Fatalf("towards %v at time %.4f the ant jumps from %v to %v", out.facing, time, last, pose)
			}
			if moved := pose.At.Sub(last.At).unit(); apart(moved, pose.Facing) > 0.35 {
				t.Fatalf("towards %v at time %.4f the ant faces %v and moves %v", out.facing, time, pose.Facing, moved)
			}
			last = pose
		}
	}
}

func TestPivotStandsOnTheNodeAndThenTurns(t *testing.T) {
	in, _ := arcs(Vec{-100, 0}, Vec{})
	out, _ := arcs(Vec{}, Vec{0, 100})
	if got, want := Pivot(in, out, 0), (Pose{Vec{}, Vec{1, 0}}); got != want {
		t.Errorf("on the node: %v, want %v", got, want)
	}
	if got := Pivot(in, out, 0.199); apart(got.Facing, Vec{0, 1}) > 0.01 {
		t.Errorf("at the end of its turn: %v", got)
	}
}

func TestBothDirectionsShareOneBend(t *testing.T) {
	there, back := NewArcs(Vec{}, Vec{100, 0}, Vec{0, 20}, 0, 10, 0)
	if got := there.Middle(0.5).At; got != (Vec{50, 20}) || apart(there.Middle(0.2).At, back.Middle(0.8).At) > 1e-9 {
		t.Errorf("the middle is %v; there %v, back %v", got, there.Middle(0.2), back.Middle(0.8))
	}
}

func TestArcLeavesOneEdgeAndEntersTheOther(t *testing.T) {
	there, back := NewArcs(Vec{900, 0}, Vec{100, 0}, Vec{}, 1000, 10, 0)
	for part, x := range map[float64]float64{0.25: 950, 0.75: 50, 1: 100} {
		if there.Middle(part).At.X != x || back.Middle(1-part).At.X != x {
			t.Errorf("at %v: there %v, back %v, want x = %v", part, there.Middle(part), back.Middle(1-part), x)
		}
	}
}

func TestLinkOfNoLengthGivesAPose(t *testing.T) {
	there, back := arcs(Vec{5, 5}, Vec{5, 5})
	for _, part := range []float64{0, 0.5, 0.9} {
		if pose := walk(Lane{there, 2}, Lane{back, 2}, 0.5+part); !(apart(pose.At, Vec{5, 5}) < 10) || math.Abs(pose.Facing.Length()-1) > 1e-9 {
			t.Errorf("at %v: %v", part, pose)
		}
	}
}

func TestPiecesCoverTheArcAndNarrowIntoItsNodes(t *testing.T) {
	there, _ := arcs(Vec{}, Vec{200, 0})
	along, widest := 0.0, 0.0
	for from, to := range there.Pieces(0, 1) {
		if from.Along != along || to.Along <= along {
			t.Fatalf("after %v comes a piece from %v to %v", along, from.Along, to.Along)
		}
		along, widest = to.Along, max(widest, to.Opening)
	}
	if along != 200 || widest != 1 || there.Opening(0) != closed || there.Opening(1) != closed {
		t.Errorf("the pieces reach %v and open to %v", along, widest)
	}
}

func TestLocateFindsAPointBesideTheArc(t *testing.T) {
	there, _ := arcs(Vec{10, 10}, Vec{130, 170})
	if part, across := there.Locate(there.Middle(0.7).Beside(-6)); math.Abs(part-0.7) > 1e-9 || math.Abs(across+6) > 1e-9 {
		t.Errorf("found at %v, %v to the right", part, across)
	}
}
