package scout

import (
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/network"
)

// fullRing has a channel from every node to every other.
func fullRing(nodes int) *graph.Graph {
	var demands [][3]int
	for source := range nodes {
		for step := 1; step < nodes; step++ {
			demands = append(demands, [3]int{source, (source + step) % nodes, 1})
		}
	}
	return sample.Graph(network.Pair, nodes, sample.Ring(nodes), demands)
}

// An odd ring of n nodes needs (n² − 1) / 8 wavelengths, and then has no slot to spare.
func TestPackingAloneAlmostFillsARing(t *testing.T) {
	c := New(fullRing(21), Options{Revision: 2, Seed: 1})
	c.turns.workLeft = -1
	for c.displacement == nil && !c.Done() {
		checkColony(t, c, c.Cycle(nil))
	}
	if c.best.NWR > 56 {
		t.Errorf("packing needs %d wavelengths, where 55 are enough", c.best.NWR)
	}
}

func TestOnlyRevision2PacksAndOnlyWithoutConversion(t *testing.T) {
	for _, test := range []struct {
		options Options
		packs   bool
	}{
		{Options{Revision: 2}, true},
		{Options{Revision: 1}, false},
		{Options{Revision: 2, Conversion: true}, false},
		{Options{Revision: 2, Omit: []string{"packing"}}, false},
	} {
		c := start(builtin(t, "nsfnet-14"), test.options)
		c.Cycle(nil)
		if c.Cycle(nil); (c.packing != nil) != test.packs {
			t.Errorf("%+v: packing is %v", test.options, !test.packs)
		}
	}
}
