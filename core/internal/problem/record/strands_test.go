package record

import (
	"math"
	"slices"
	"testing"
)

func TestEvenPheromoneIsFogAndOneRouteIsThread(t *testing.T) {
	c := New(1, -1)
	c.Pheromone(Start, 0, slices.Repeat([]float64{7}, 10), 2)
	c.Pheromone(End, 0, []float64{1e-300, 1e-300, 1e-303, 0, 0, 0, 0, 0, 0, 0}, 2)
	route := []float32{1, 1, 0, 0, 0, 0, 0, 0, 0, 0}
	s := c.Strands
	if slices.Max(s.Thread[Start]) > 1e-6 || slices.Min(s.Fog[Start]) < 0.999 {
		t.Errorf("even pheromone is thread %v and fog %v", s.Thread[Start], s.Fog[Start])
	}
	if !slices.Equal(s.Thread[End], route) || slices.Max(s.Fog[End]) != 0 {
		t.Errorf("one faint route is thread %v and fog %v", s.Thread[End], s.Fog[End])
	}
}

func TestAnAntWithNoPheromoneDrawsNothing(t *testing.T) {
	c := New(1, -1)
	c.Pheromone(Start, 0, []float64{0, 0, 0}, 1)
	if s := c.Strands; slices.Max(s.Thread[Start]) != 0 || slices.Max(s.Fog[Start]) != 0 || s.Firmness != 0 {
		t.Errorf("thread %v, fog %v, firmness %v", s.Thread[Start], s.Fog[Start], s.Firmness)
	}
}

func TestTheOnlyLinkIsAThread(t *testing.T) {
	c := New(1, -1)
	c.Pheromone(Start, 0, []float64{3}, 1)
	if s := c.Strands; s.Thread[Start][0] != 1 || s.Fog[Start][0] != 0 {
		t.Errorf("thread %v, fog %v", s.Thread[Start], s.Fog[Start])
	}
}

func TestStrandsMergeAsTheColonyGrows(t *testing.T) {
	for _, test := range []struct {
		ants, links, strands int
		kind                 Kind
	}{{72, 19, 72, ByAnt}, {2000, 88, 24, ByColour}, {2000, 5000, 1, Single}} {
		c := New(test.ants, -1)
		for ant := range c.Colours {
			c.Colours[ant] = int32(ant % 24)
		}
		for ant := range test.ants {
			c.Trail(End, ant, []int32{2, 5}, test.links)
		}
		s, laid := c.Strands, float32(0)
		for _, level := range s.Thread[End] {
			laid += level
		}
		if s.Kind != test.kind || len(s.Colours) != test.strands || !slices.IsSorted(s.Colours) || laid != float32(2*test.ants) {
			t.Errorf("%+v: kind %d, %d strands, %v laid", test, s.Kind, len(s.Colours), laid)
		}
	}
}

func TestOnlyLinksAboveTheMeanGlow(t *testing.T) {
	c := New(1, -1)
	c.Crowd(Start, []float64{5, 5, 5, 5})
	c.Crowd(End, []float64{0, 2, 6, 12})
	if slices.Max(c.Crowding[Start]) != 0 {
		t.Errorf("an even crowd glows: %v", c.Crowding[Start])
	}
	if got := c.Crowding[End]; got[0] != 0 || got[1] != 0 || math.Abs(float64(got[2])-1.0/7) > 1e-6 || got[3] != 1 {
		t.Errorf("an uneven crowd glows as %v", got)
	}
}
