package lesson_test

import (
	"regexp"
	"strings"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/live"
	"antwave/core/internal/problem/record"
)

func TestLiveChapter(t *testing.T) {
	c := chapter(t, "live")
	counts := func(scene int) live.Result { return c.run(scene).Result().Found.(live.Result) }
	ants, shortest, antsOverloaded, shortestOverloaded := counts(0), counts(1), counts(2), counts(3)
	c.says("the same %d calls they block %d, and the shortest routes block %d.", ants.Offered, ants.Blocked, shortest.Blocked)
	c.shows("[x] Ants", ants.Blocked < shortest.Blocked)
	c.shows("five times the load", c.start(c.scenes[2]).Settings().Number("load") == 5*c.start(c.scenes[0]).Settings().Number("load"))
	c.says("the ants block %d calls, and the shortest routes only %d.", antsOverloaded.Blocked, shortestOverloaded.Blocked)
	c.shows("A detour is not free", antsOverloaded.Blocked > shortestOverloaded.Blocked)
}

// detours is the percentage of the calls carried to a node, between two cycles, that take more hops than they need.
func detours(r run, target int32, from, to int) int {
	fewest, carried, longer := graph.New(r.Settings().Network).HopsTo(target), 0, 0
	for r.Cycle() < to {
		rec, hops := record.New(0, -1), map[int32]int16{}
		if r.Step(rec); r.Cycle() <= from {
			continue
		}
		for _, change := range rec.Calls.Switches {
			if change.On {
				hops[change.Ant]++
			}
		}
		for ant, call := range rec.Calls.All {
			if call.Target == target && !call.Blocked {
				if carried++; hops[int32(ant)] > fewest[call.Source] {
					longer++
				}
			}
		}
	}
	return (100*longer + carried/2) / carried
}

func TestRushChapter(t *testing.T) {
	const london, amsterdamToBerlin = 4, 0
	c := chapter(t, "rush")
	r, calm := c.start(c.scenes[0]), c.start(regexp.MustCompile(`&rush=[^&]+`).ReplaceAllString(c.scenes[0], ""))
	rush, cut := r.Settings().Events[0].Cycle, r.Settings().Events[1].Cycle
	c.shows("bound for London", r.Settings().Network.Nodes[london].ID == "London" && strings.Contains(c.scenes[0], "rush=4@"))
	c.says("At cycle %d the fibre", cut)
	rushed, usual := detours(r, london, rush, cut), detours(calm, london, rush, cut)
	c.says("%d%% of those that arrive have made a detour, against %d%% on a calm day", rushed, usual)
	c.shows("spill onto longer ways", rushed > usual)

	var trail []float32
	for r.Cycle() <= cut+50 {
		rec := record.New(0, -1)
		r.Step(rec)
		trail = append(trail, rec.Strands.Thread[record.Start][amsterdamToBerlin])
	}
	c.shows("grows from nothing", trail[0] < 0.05)
	c.says("to %.0f%% of full strength in %d cycles", 100*trail[len(trail)-1], len(trail)-1)
}
