package scout

import (
	"slices"
	"testing"

	"antwave/core/internal/problem/record"
)

func TestRecordIsWhatTheAntsDid(t *testing.T) {
	g := builtin(t, "nsfnet-14")
	for _, conversion := range []bool{true, false} {
		c, walkers := New(g, Options{Seed: 2, Conversion: conversion}), 0
		for !c.Done() {
			before, rec := copyLists(c.trails), record.New(g.Channels, -1)
			c.Cycle(rec)
			walked := make([][]int32, g.Channels)
			for _, move := range rec.Moves {
				walked[move.Ant] = append(walked[move.Ant], move.Arc)
				if move.Gait == record.Settled && !slices.Equal(before[move.Ant], c.trails[move.Ant]) {
					t.Fatalf("ant %d changed its trail while settled", move.Ant)
				}
				if move.Gait == record.Forward && move.Step == 0 {
					walkers++
				}
			}
			if !slices.EqualFunc(walked, c.trails, slices.Equal) {
				t.Fatal("the moves are not the trails")
			}
			for link := range c.load {
				drawn := float32(0)
				for _, level := range rec.Strands.Thread[record.End][link*len(rec.Strands.Colours):][:len(rec.Strands.Colours)] {
					drawn += level
				}
				if drawn != float32(c.load[link]) {
					t.Fatalf("link %d has %d trails and %v threads", link, c.load[link], drawn)
				}
			}
		}
		if walkers <= g.Channels {
			t.Errorf("only %d walks by %d ants", walkers, g.Channels)
		}
	}
}

func TestJustTheOverfullLinksGlowBeforeTheirAntsWalk(t *testing.T) {
	c := solve(t, builtin(t, "europe-18"), Options{Conversion: true}, 1)
	for !c.Done() {
		load, budget, rec := slices.Clone(c.load), c.budget, record.New(len(c.ants), -1)
		c.Cycle(rec)
		for link := range load {
			if (load[link] > budget) != (rec.Crowding[record.Start][link] > 0) {
				t.Fatalf("link %d has %d of %d channels, and a glow of %v", link, load[link], budget, rec.Crowding[record.Start][link])
			}
		}
	}
}

// The cost in sight beyond a link is never more than the ant then paid.
func TestChoicesExplainTheRoute(t *testing.T) {
	g := builtin(t, "paper-15")
	c, explained := New(g, Options{Seed: 1, Conversion: true}), 0
	for !c.Done() {
		for ant := 0; ant < g.Channels; ant += 5 {
			twin, rec := c.Clone().(*Colony), record.New(g.Channels, ant)
			if twin.Cycle(rec); rec.Story == "" || len(rec.Choices) > 0 && len(rec.Choices) != len(twin.trails[ant]) {
				t.Fatalf("ant %d has %d choices for the trail %v, and the story %q", ant, len(rec.Choices), twin.trails[ant], rec.Story)
			}
			remaining := 0.0
			for _, choice := range slices.Backward(rec.Choices) {
				taken := choice.Options[slices.IndexFunc(choice.Options, func(o record.Option) bool { return o.Link == choice.Link })]
				if taken.Barred != "" || taken.Cost < 1 || taken.Sight > remaining+1e-9 && !twin.negotiation.grouped {
					t.Fatalf("ant %d took %+v with %v still to pay", ant, taken, remaining)
				}
				remaining += taken.Cost
				explained++
			}
		}
		c.Cycle(nil)
	}
	if explained == 0 {
		t.Error("no choice was recorded")
	}
}
