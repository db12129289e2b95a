package scout

import (
	"slices"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/internal/plan"
	"antwave/core/network"
)

// routesBetween lists the fibres of every route without a loop.
func routesBetween(g *graph.Graph, node, target int32, passed []int32) (routes [][]int32) {
	if node == target {
		return [][]int32{nil}
	}
	for _, way := range g.Out(node) {
		if !slices.Contains(passed, way.To) {
			for _, onward := range routesBetween(g, way.To, target, append(passed, node)) {
				routes = append(routes, append(onward, way.Fibre))
			}
		}
	}
	return routes
}

// bruteForce tries every route, and every wavelength, for every channel.
func bruteForce(g *graph.Graph, conversion bool) int {
	var choices [][][]int32
	for _, ant := range plan.AntsByChannel(g) {
		choices = append(choices, routesBetween(g, ant.Source, ant.Target, nil))
	}
	for nwr := 1; ; nwr++ {
		layers, room := nwr, 1
		if conversion {
			layers, room = 1, nwr
		}
		if fits(choices, make([]int, layers*g.Fibres), g.Fibres, room, 0) {
			return nwr
		}
	}
}

// fits places the channels in layers of fibres. Unused layers are all alike, so it tries only one of them.
func fits(choices [][][]int32, load []int, fibres, room, used int) bool {
	if len(choices) == 0 {
		return true
	}
	for layer := range min(used+1, len(load)/fibres) {
		for _, route := range choices[0] {
			fullest := 0
			for _, fibre := range route {
				load[layer*fibres+int(fibre)]++
				fullest = max(fullest, load[layer*fibres+int(fibre)])
			}
			if fullest <= room && fits(choices[1:], load, fibres, room, max(used, layer+1)) {
				return true
			}
			for _, fibre := range route {
				load[layer*fibres+int(fibre)]--
			}
		}
	}
	return false
}

func TestTinyNetworksReachTheOptimum(t *testing.T) {
	unproven := 0
	for seed := range uint64(400) {
		g := sample.RandomGraph(seed, 4+int(seed%4), int(seed%5), 5+int(seed%4), 1)
		for _, conversion := range []bool{true, false} {
			c, optimum := solve(t, g, Options{Seed: seed, Conversion: conversion}, 400), bruteForce(g, conversion)
			if c.best.NWR != optimum || c.Proof().Value > optimum || c.Done() != (c.Proof().Value == optimum) {
				t.Errorf("seed %d, conversion %v: plan %d, bound %d, optimum %d", seed, conversion, c.best.NWR, c.Proof().Value, optimum)
			}
			if !c.Done() {
				unproven++
			}
		}
	}
	if unproven == 0 || unproven > 40 {
		t.Errorf("%d of 800 are unproven; the bound should be tight on most but not all", unproven)
	}
}

func TestNoConversionCostsAWavelength(t *testing.T) {
	// Each arm of the star carries two of the three channels, but every two channels share an arm.
	g := sample.Graph(network.Shared, 4, [][2]int{{0, 1}, {0, 2}, {0, 3}}, [][3]int{{1, 2, 1}, {2, 3, 1}, {3, 1, 1}})
	if c := solve(t, g, Options{Conversion: true}, 50); c.best.NWR != 2 || !c.Done() {
		t.Errorf("with conversion: %d, proven %v; want 2, proven", c.best.NWR, c.Done())
	}
	if c := solve(t, g, Options{}, 500); c.best.NWR != 3 || c.Proof().Value != 2 || c.Done() {
		t.Errorf("without: %d, bound %d, proven %v; want 3, bound 2, unproven", c.best.NWR, c.Proof().Value, c.Done())
	}
}

func TestReachesAnOptimumFarAboveTheBound(t *testing.T) {
	// Each channel crosses two of a star's five arms, so a wavelength carries at most two of the 1,000 channels.
	var links [][2]int
	var demands [][3]int
	for arm := range 5 {
		links, demands = append(links, [2]int{5, arm}), append(demands, [3]int{arm, (arm + 1) % 5, 200})
	}
	c := solve(t, sample.Graph(network.Shared, 6, links, demands), Options{}, 400)
	if c.best.NWR != 500 || c.Proof().Value != 400 {
		t.Errorf("%d with bound %d, want 500 with bound 400", c.best.NWR, c.Proof().Value)
	}
}

func TestBuiltinsFallToAProvenOptimum(t *testing.T) {
	// The optima with conversion are HiGHS's.
	for name, optimum := range map[string]int{"paper-4": 5, "paper-9": 10, "paper-15": 13, "nsfnet-14": 63, "europe-18": 32} {
		for seed := range uint64(10) {
			options := Options{Seed: seed, Conversion: seed%2 == 0}
			if first := solve(t, builtin(t, name), options, 1); first.best.NWR <= optimum {
				t.Errorf("%s, %+v: the first plan leaves nothing to watch", name, options)
			}
			if c := solve(t, builtin(t, name), options, DefaultCycles); c.best.NWR != optimum || !c.Done() {
				t.Errorf("%s, %+v: %d with bound %d, want %d", name, options, c.best.NWR, c.Proof().Value, optimum)
			}
		}
	}
}

func TestTakesALongWayRound(t *testing.T) {
	g := sample.Graph(network.Shared, 300, sample.Ring(300), [][3]int{{0, 1, 10}})
	for _, conversion := range []bool{true, false} {
		if c := solve(t, g, Options{Conversion: conversion}, DefaultCycles); c.best.NWR != 5 {
			t.Errorf("conversion %v: %d, want 5 each way round", conversion, c.best.NWR)
		}
	}
}

func TestThousandsOfWavelengthsInBoundedMemory(t *testing.T) {
	g := sample.Graph(network.Shared, 4, sample.Ring(4), [][3]int{{0, 2, 12_000}, {0, 1, 4000}, {2, 3, 4000}})
	c := solve(t, g, Options{}, DefaultCycles)
	if c.best.NWR != 10_000 || !c.Done() {
		t.Errorf("%d with bound %d, want 10000", c.best.NWR, c.Proof().Value)
	}
	if c.displacement != nil && len(c.displacement.spectrum.holder) > maxWidth*g.Fibres {
		t.Errorf("the spectrum has %d slots", len(c.displacement.spectrum.holder))
	}
}
