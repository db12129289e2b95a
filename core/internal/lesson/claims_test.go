package lesson_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/problem/record"
)

// Links of double-bridge.
const longMouth, shortMouth = 0, 7

func TestWelcomeChapter(t *testing.T) {
	c := chapter(t, "welcome")
	r, shortest := c.run(0), c.finish("#v=1&algo=shortest").Best()
	c.shows("Nine cities", r.Graph().Nodes == 9)
	c.says("%d channels of traffic", r.Graph().Channels)
	c.says("Shortest paths take %d wavelengths", shortest)
	c.says("they need %d.", walked(r, 0))
	c.says("they finish with %d,", r.Best())
	c.says("half of what shortest paths need")
	c.shows("[x] Twice as well", 2*r.Best() == shortest)
	c.shows("By cycle 20", firstCycle(r, 0, below(21)) <= 20)
}

func below(nwr int32) func(plan.Score) bool {
	return func(s plan.Score) bool { return s.Best < nwr }
}

func TestRutsChapter(t *testing.T) {
	c := chapter(t, "ruts")
	blocked, opened := c.run(0), c.run(1)
	at := blocked.Settings().Events[0].Cycle
	c.says("two paths, of %d steps and %d.", walked(blocked, at-1), walked(blocked, blocked.Cycle()-1))
	c.shows("soon settle on the short path", walked(blocked, 0) > 3 && walked(blocked, at-1) == 3)
	c.says("At cycle %d we block", at)
	c.says("jumps to %d steps, though the long path is only %d.", walked(blocked, at), walked(blocked, blocked.Cycle()-1))
	c.says("It takes %d cycles", firstCycle(blocked, at, below(8))-at)
	c.says("[x] Walk up to the block")

	at = opened.Settings().Events[1].Cycle
	c.says("opens at cycle %d.", at)
	c.says("In %d more cycles", opened.Cycle()-at)
	c.shows("not one ant takes it", opened.Plan(plan.Best).Loads(opened.Graph())[shortMouth] == 0 && opened.Best() == 7)
	c.says("[x] Not at all")
}

// shortestTour is Held and Karp's exact method, for a map with a link between every two cities.
func shortestTour(g *graph.Graph) float64 {
	km := slices.Repeat([]float64{math.Inf(1)}, g.Nodes<<g.Nodes) // by the set visited, then the last city
	km[0] = 0
	for state, sofar := range km {
		for _, hop := range g.Out(int32(state % g.Nodes)) {
			if visited := state / g.Nodes; visited>>hop.To&1 == 0 {
				next := (visited|1<<hop.To)*g.Nodes + int(hop.To)
				km[next] = min(km[next], sofar+g.Km[hop.Arc/2])
			}
		}
	}
	return km[len(km)-g.Nodes]
}

func TestTourChapter(t *testing.T) {
	c := chapter(t, "tour")
	r := c.run(0)
	c.says("get %d cycles, so they try just %d tours", r.Cycle(), r.Cycle()*len(r.Ants()))
	c.shows("nearly 20 million", r.Graph().Nodes == 12) // 11!/2 = 19,958,400
	c.shows("the very shortest", float64(r.Best()) == shortestTour(r.Graph()))
	c.says("[x] They find it")
	c.says("shortest, %d km", r.Best())
	c.says("their best is %d km", c.run(1).Best())
}

func TestWavelengthsChapter(t *testing.T) {
	c := chapter(t, "wavelengths")
	r := c.run(0)
	var routes []any
	for _, route := range r.Plan(plan.Best).Routes {
		routes = append(routes, names(r, route, ""))
	}
	c.says("%s, %s, %s and %s.", routes...)
	c.says("%s and %s change colour. Just %d wavelengths", routes[1], routes[2], c.run(1).Best())
	c.shows("[x] Two", r.Best() == 2)
	c.shows("from B to F changes from 2 to 1 at C, and the one from D to B changes from 1 to 2 at A",
		fmt.Sprint(r.Plan(plan.Best).Wavelengths(r.Graph())) == "[[1 1] [2 1] [1 2] [1 1]]")
}

// chances spells a choice's probabilities as fractions.
func chances(t text, choice record.Choice, denominator float64) string {
	var fractions []any
	for _, o := range choice.Options {
		if parts := o.Gamma * denominator; math.Abs(parts-math.Round(parts)) > 1e-9 {
			t.Errorf("%v is not a number of %vths", o.Gamma, denominator)
		}
		fractions = append(fractions, fmt.Sprintf("%.0f/%.0f", o.Gamma*denominator, denominator))
	}
	return fmt.Sprintf("chances are %s, %s and %s.", fractions...)
}

func TestChoiceChapterIsFigure5(t *testing.T) {
	c := chapter(t, "choice")
	r, rec := c.follow(1)
	c.shows("has made three trips", r.Cycle() == 4 && c.run(0).Digest() == c.run(1).Digest())
	for _, o := range rec.Choices[0].Options {
		c.says("| %s | %v | %v |", r.Settings().Network.Nodes[o.To].ID, o.Own, o.Others)
	}
	c.says("%s", chances(c, rec.Choices[0], 9))
	c.says("[x] A tie")
	c.says("Here it is %s.", r.Settings().Values["epsilon"])
}

func TestDeadEndChapterIsFigure4(t *testing.T) {
	c := chapter(t, "dead-end")
	r, rec := c.follow(0)
	var arcs []int32
	for _, move := range rec.Moves {
		arcs = append(arcs, move.Arc)
	}
	c.says("about to walk %s.", names(r, arcs[:3], ", "))
	c.shows("It **backtracks** to 3", names(r, arcs[3:], " ") == "2 3 0" && rec.Choices[3].Back)
	c.says("Its route is %s,", names(r, r.Plan(plan.Probabilistic).Routes[0], ", "))
	c.says("[x] Nothing")
	drawn := func(link int32) float32 {
		return rec.Strands.Thread[record.End][link] + rec.Strands.Fog[record.End][link]
	}
	untrodden := int32(slices.IndexFunc([]int32{0, 1, 2, 3, 4}, func(link int32) bool {
		return !slices.Contains(graph.LinksOf(arcs), link)
	}))
	c.shows("no sign of the detour", drawn(arcs[2]/2) == drawn(untrodden) && drawn(untrodden) < drawn(arcs[0]/2))
}

func TestRepulsionChapter(t *testing.T) {
	c := chapter(t, "repulsion")
	off, on := c.run(0), lastLoads(c.run(1))
	c.says("all %d end on the short road, which then needs %d wavelengths", lastLoads(off)[3], walked(off, off.Cycle()-1))
	c.shows("a lucky early one", firstCycle(off, 0, below(int32(off.Best())+1)) < 20 && off.Best() < 12)
	c.says("and end at %d, %d and %d.", on[0], on[3], on[5])
	c.shows("[x] A third", on[3] == 12/3)
	km := off.Graph().Km
	roads := [...]float64{km[0] + km[1] + km[2], km[3] + km[4], km[5] + km[6] + km[7]}
	c.shows("half as long", roads == [...]float64{400, 200, 400})
}

func TestVariantsChapter(t *testing.T) {
	c := chapter(t, "variants")
	c.says("LU needs %d wavelengths, GU/D %d and GU/O %d.", c.run(0).Best(), c.run(1).Best(), c.run(2).Best())
	c.shows("[x] GU/O", c.run(2).Best() < min(c.run(0).Best(), c.run(1).Best()))
}

func TestEvaporationChapter(t *testing.T) {
	c := chapter(t, "evaporation")
	all, most, half := c.run(0), c.run(1), c.run(2)
	c.says("A tenth, with %d wavelengths", most.Best())
	c.shows("[x] A tenth", most.Best() < min(all.Best(), half.Best()))
	c.says("reach only %d.", all.Best())
	c.shows("some 90 cycles", math.Abs(float64(firstCycle(most, 0, below(25))-90)) <= 5)
	c.says("stop at %d.", half.Best())
	flat := walked(half, 50)
	moves := func(s plan.Score) bool { return s.Probabilistic != flat || s.Deterministic != flat }
	c.shows("By cycle 50 the two lines have met and gone flat", firstCycle(half, 50, moves) < 0)
}

func TestRivalsChapter(t *testing.T) {
	c := chapter(t, "rivals")
	c.says("GU/O needs %d wavelengths and the planner %d.", c.run(2).Best(), c.run(1).Best())
	c.says("Yes: scout needs %d.", c.run(0).Best())
	c.shows("[x] Yes", c.run(0).Best() < c.run(1).Best())
}

func TestProofChapter(t *testing.T) {
	c := chapter(t, "proof")
	r := c.run(0)
	channels, links := around(r, "Paris")
	c.says("down to %d wavelengths", r.Best())
	c.shows("and then stops", r.Cycle() < r.Settings().Cycles() && bound(r) == r.Best())
	c.says("sends and receives %d channels, and has %d links", channels, links)
	c.says("one of them must carry %d,", (channels+links-1)/links)
	c.shows("[x] No, never", bound(r) > 9)
}

func TestNoConvertersChapter(t *testing.T) {
	c := chapter(t, "no-converters")
	with, without := c.run(0), c.run(1)
	c.shows("Every link carries two", slices.Equal(lastLoads(with), []int32{2, 2, 2}))
	c.says("%d are enough. Without, it takes %d:", with.Best(), without.Best())
	c.shows("[x] Three", without.Best() == 3)
	c.says(`"at least %d"`, bound(without))
}

func TestYourTurnChapter(t *testing.T) {
	c := chapter(t, "your-turn")
	r := c.run(0)
	cut := r.Settings().Events[0]
	link, _ := cut.Link()
	c.says("At cycle %d a digger cuts the fibre from %s.", cut.Cycle, names(r, []int32{int32(2 * link)}, " to "))
	c.says("needs %d wavelengths, where a new colony began with %d, and they get down to %d.", walked(r, cut.Cycle), walked(r, 0), r.Best())
	c.shows("[x] No, it adapts", walked(r, cut.Cycle) < walked(r, 0))
}

func TestExercises(t *testing.T) {
	c := read(t, "teaching")
	unlucky, wins := c.run(0), 0
	c.says("the mean trip ends at %d steps", walked(unlucky, unlucky.Cycle()-1))
	c.says("The score stays at %d,", unlucky.Best())
	first, _ := c.follow(0)
	c.shows("the first ants happen to favour the long path", lastLoads(first)[longMouth] > lastLoads(first)[shortMouth])
	bridge, _, _ := strings.Cut(c.scenes[0], "seed=")
	for seed := 1; seed <= 100; seed++ {
		if loads := lastLoads(c.finish(fmt.Sprint(bridge, "seed=", seed))); loads[shortMouth] > loads[longMouth] {
			wins++
		}
	}
	c.says("for %d of the seeds from 1 to 100", wins)

	_, rec := c.follow(1)
	o := rec.Choices[0].Options
	c.says("smells %v, %v and %v of its own pheromone, and %v, %v and %v of", o[0].Own, o[1].Own, o[2].Own, o[0].Others, o[1].Others, o[2].Others)
	c.says("%s", chances(c, rec.Choices[0], 43))

	c.says("is %d without repulsion and %d with it", c.run(2).Best(), c.run(3).Best())

	usual := c.run(4)
	c.says("below 25 from cycle %d instead of cycle %d.", firstCycle(c.run(5), 0, below(25)), firstCycle(usual, 0, below(25)))
	c.says("falls from %d to %d.", usual.Best(), c.run(6).Best())

	cut := c.run(7)
	channels, links := around(cut, "Paris")
	c.says("At least %d / %d = %d. Scout needs %d,", channels, links, (channels+links-1)/links, cut.Best())
	c.shows("proves that no plan does better", bound(cut) == cut.Best())
}
