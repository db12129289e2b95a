package plan

import (
	"reflect"
	"slices"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/network"
)

// Three routes of two links each around a triangle: every two of them share a link.
var triangle, around = sample.Sketch("AB BC CA", "AC BA CB"), [][]int32{{0, 2}, {2, 4}, {4, 0}}

func TestConversionTakesTheLowestFreeWavelengthOnEachLink(t *testing.T) {
	g := graph.New(triangle)
	p := New(g, around, true)
	if want := [][]int32{{1, 1}, {2, 1}, {2, 2}}; p.NWR != 2 || !reflect.DeepEqual(p.Wavelengths(g), want) {
		t.Errorf("NWR %d with %v, want 2 with %v", p.NWR, p.Wavelengths(g), want)
	}
}

func TestNoConversionTakesTheLowestFreeOnTheWholeRoute(t *testing.T) {
	if p := New(graph.New(triangle), around, false); p.NWR != 3 || !slices.Equal(p.Wavelength, []int32{1, 2, 3}) {
		t.Errorf("NWR %d with %v, want a wavelength each", p.NWR, p.Wavelength)
	}
}

func TestDirectionsShareAFibreOrHaveOneEach(t *testing.T) {
	for fibre, want := range map[string]int{network.Shared: 2, network.Pair: 1} {
		n := sample.Sketch("AB", "AB BA")
		n.Fibre = fibre
		if got := New(graph.New(n), [][]int32{{0}, {1}}, true).NWR; got != want {
			t.Errorf("%s fibre needs %d wavelengths, want %d", fibre, got, want)
		}
	}
}

func TestMeterAddsManyChannelsAsItWouldOneByOne(t *testing.T) {
	g := graph.New(triangle)
	together, singly := NewMeter(g, false), NewMeter(g, false)
	for i, channels := range []int32{70, 3, 130, 64, 1, 200} {
		route, last := around[i%3][:1+i%2], int32(0)
		for range channels {
			last = singly.Add(route, 1)
		}
		if got := together.Add(route, channels); got != last || together.NWR() != singly.NWR() {
			t.Fatalf("batch %d ends at wavelength %d, want %d", i, got, last)
		}
	}
}

func TestLongestFirstKeepsHeldWavelengthsAndFitsTheRestAroundThem(t *testing.T) {
	routes := [][]int32{{0}, {0, 2}, {2}, nil, {0, 2}, {4}}
	p := LongestFirst(graph.New(triangle), routes, []int32{0, 0, 1, 0, 0, 130})
	if want := []int32{1, 2, 1, 0, 3, 130}; p.NWR != 130 || !slices.Equal(p.Wavelength, want) {
		t.Errorf("NWR %d with %v, want 130 with %v", p.NWR, p.Wavelength, want)
	}
}
