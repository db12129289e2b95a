package colony

import (
	"math"
	"slices"
	"strings"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/internal/plan"
	"antwave/core/internal/problem/record"
	"antwave/core/network"
)

var published = map[Variant]Options{
	LU:  {Variant: LU, Rho: 0.5, Q: 1, Epsilon: 2, Initial: 10, Conversion: true},
	GUD: {Variant: GUD, Rho: 0.5, Q: 5, Epsilon: 5, Initial: 10, Conversion: true},
	GUO: {Variant: GUO, Rho: 0.9, Q: 0.5, Epsilon: 5, Initial: 10, Conversion: true},
}

func colonyOn(t *testing.T, n *network.Network, options Options) *Colony {
	t.Helper()
	c, err := New(graph.New(n), options)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func builtin(t *testing.T, name string) *network.Network {
	t.Helper()
	n, err := network.Builtin(name)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func follow(c *Colony, ant int) *record.Cycle {
	rec := record.New(len(c.ants), ant)
	c.Cycle(rec)
	return rec
}

func wantClose(t *testing.T, what string, got []float64, want ...float64) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= 1e-11*math.Abs(b) }) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func column(options []record.Option, value func(record.Option) float64) (values []float64) {
	for _, o := range options {
		if o.Barred == "" {
			values = append(values, value(o))
		}
	}
	return values
}

func gamma(o record.Option) float64 { return o.Gamma }

// figure5 has ant 0 before three links, with own pheromone 2, 3, 1 and the others' 4, 6, 8.
func figure5(t *testing.T, seed uint64) *Colony {
	t.Helper()
	c := colonyOn(t, sample.Sketch("AB AB AB", "AB:3"), Options{Variant: LU, Seed: seed, Epsilon: 1, Rho: 1, Initial: 1, PerChannel: true})
	copy(c.trails.pheromone, []float64{2, 3, 1, 1, 4, 5, 3, 2, 3})
	c.trails.sum()
	return c
}

func TestFigure5Probabilities(t *testing.T) {
	options := follow(figure5(t, 1), 0).Choices[0].Options
	wantClose(t, "α", column(options, func(o record.Option) float64 { return o.Alpha }), 2.0/6, 3.0/6, 1.0/6)
	wantClose(t, "β", column(options, func(o record.Option) float64 { return o.Beta }), 2.0/9, 3.0/9, 4.0/9)
	wantClose(t, "γ", column(options, gamma), 4.0/9, 4.0/9, 1.0/9)
}

func TestAntsChooseAsOftenAsGammaSays(t *testing.T) {
	for noise, want := range map[float64][3]float64{0: {4.0 / 9, 4.0 / 9, 1.0 / 9}, 0.5: {7.0 / 18, 7.0 / 18, 4.0 / 18}} {
		const cycles = 30_000
		c, taken := figure5(t, 1), [3]float64{} // Q is 0 and ρ is 1, so the levels stand still
		c.options.Noise = noise
		for range cycles {
			c.Cycle(nil)
			taken[c.walked[0][0]/2] += 1.0 / cycles
		}
		for link := range taken {
			if math.Abs(taken[link]-want[link]) > 0.01 {
				t.Errorf("with noise %v the links were taken %v of the time, want %v", noise, taken, want)
			}
		}
	}
}

// lure makes ant 0 all but certain to prefer these links, each to those after it.
func lure(c *Colony, links ...int) {
	for i, link := range links {
		c.trails.own(0)[link] = math.Pow(1e15, float64(len(links)-i))
	}
	c.trails.sum()
}

func itinerary(n *network.Network, rec *record.Cycle) (nodes string) {
	for _, choice := range rec.Choices {
		if choice.Back {
			nodes += "<"
		}
		nodes += n.Nodes[choice.To].ID
	}
	return nodes
}

func TestAntBacksOutOfDeadEnd(t *testing.T) {
	n := sample.Sketch("41 13 32 12 30", "40") // Figure 4
	for variant, options := range published {
		options.Rho, options.Epsilon = 1, 0
		c := colonyOn(t, n, options)
		lure(c, 1, 2)
		before := c.trails.own(0)[2]
		rec := follow(c, 0)
		if got := itinerary(n, rec); got != "132<30" {
			t.Fatalf("variant %d walked %s from 4", variant, got)
		}
		if route := c.Plan(plan.Probabilistic).Routes[0]; !slices.Equal(route, []int32{0, 2, 8}) {
			t.Errorf("its route is %v, want 4-1-3-0", route)
		}
		if c.trails.own(0)[2] != before || c.trails.occupancy[2] != 10 {
			t.Errorf("variant %d left a mark on the link to the dead end", variant)
		}
		barred := func(link int) string { return rec.Choices[4].Options[link].Barred }
		if barred(0) != record.OnRoute || barred(1) != record.DeadEnd || barred(2) != "" {
			t.Errorf("back at 3 it saw %+v", rec.Choices[4].Options)
		}
	}
}

func TestAntDoesNotSwingBetweenTwoDeadEnds(t *testing.T) {
	n := sample.Sketch("SX SY ST", "ST")
	c := colonyOn(t, n, published[GUO])
	lure(c, 0, 1)
	if got := itinerary(n, follow(c, 0)); got != "X<SY<ST" {
		t.Errorf("it walked %s", got)
	}
}

// On a line A–B–C, of 10 and 30 km, routes are forced. Ant 0 walks A to C for 3 channels, and ant 1 walks C to B.
func TestOneCycleOfEachRuleByArithmetic(t *testing.T) {
	byHops, byLoad := published[GUD], published[GUO]
	byHops.DepositByHops, byLoad.RepelByLoad = true, true
	for name, test := range map[string]struct {
		options              Options
		pheromone, occupancy []float64
	}{
		"LU":   {published[LU], []float64{(10 + 1) * 0.5, (10 + 1) * 0.5, 10 * 0.5, (10 + 1) * 0.5}, nil},
		"GU/D": {published[GUD], []float64{(10 + 5.0/40) * 0.5, (10 + 5.0/40) * 0.5, 5, (10 + 5.0/30) * 0.5}, nil},
		"GU/O": {published[GUO], []float64{(10 + 0.5/40) * 0.9, (10 + 0.5/40) * 0.9, 9, (10 + 0.5/30) * 0.9}, []float64{11 * 0.9, 12 * 0.9}},
		"hops": {byHops, []float64{(10 + 5.0/2) * 0.5, (10 + 5.0/2) * 0.5, 5, (10 + 5) * 0.5}, nil},
		"load": {byLoad, nil, []float64{(10 + 3) * 0.9, (10 + 4) * 0.9}},
	} {
		c := colonyOn(t, sample.Sketch("AB:10 BC:30", "AC:3 CB"), test.options)
		if score := c.Cycle(nil); score != (plan.Score{Probabilistic: 4, Deterministic: 4, Best: 4}) {
			t.Errorf("%s scored %v: a pair's ant counts once a channel in the NWR", name, score)
		}
		if test.pheromone != nil {
			wantClose(t, name+" pheromone", c.trails.pheromone, test.pheromone...)
		}
		if test.occupancy != nil {
			wantClose(t, name+" occupancy", c.trails.occupancy, test.occupancy...)
		}
	}
}

func TestAntSeesMarksLaidEarlierInItsStep(t *testing.T) {
	// Under LU and GU/O the first ant has raised one of two links from 10 to 11. Under GU/D it has laid nothing yet.
	for variant, ratio := range map[Variant]float64{LU: 1.1 * 1.1, GUD: 1, GUO: math.Pow(1.1, 5)} {
		options := published[variant]
		options.PerChannel = true
		c := colonyOn(t, sample.Sketch("AB AB", "AB:2"), options)
		seen := column(follow(c, 1).Choices[0].Options, gamma)
		first := c.walked[0][0] / 2
		wantClose(t, "γ", []float64{seen[first], seen[1-first]}, 1/(1+ratio), ratio/(1+ratio))
	}
}

// TestRecordedChoicesFollowTheEquations works Eq. 2 to 5 and 12 out again as the paper writes them,
// from a plain copy of the levels that it updates move by move.
func TestRecordedChoicesFollowTheEquations(t *testing.T) {
	for variant, options := range published {
		options.Epsilon += 0.37
		c := colonyOn(t, builtin(t, "paper-9"), options)
		for cycle := range 20 {
			p, u, followed := c.trails.clone(), slices.Clone(c.trails.occupancy), 3*cycle
			rec := follow(c, followed)
			choices := rec.Choices
			for _, move := range rec.Moves {
				if int(move.Ant) == followed {
					checkChoice(t, choices[0], options.Epsilon, p.own(followed), func(link int32) (others float64) {
						for ant := range c.ants {
							if ant != followed {
								others += p.own(ant)[link]
							}
						}
						return map[bool]float64{true: u[link], false: others}[variant == GUO]
					})
					choices = choices[1:]
				}
				sign := map[bool]float64{true: -1, false: 1}[move.Gait == record.Back]
				if u[move.Arc/2] += sign; variant == LU {
					p.own(int(move.Ant))[move.Arc/2] += sign * options.Q
				}
			}
		}
	}
}

func checkChoice(t *testing.T, choice record.Choice, epsilon float64, own []float64, others func(link int32) float64) {
	t.Helper()
	var allOwn, allOthers, all, reached float64
	allowed := slices.DeleteFunc(slices.Clone(choice.Options), func(o record.Option) bool { return o.Barred != "" })
	for _, o := range allowed {
		allOwn, allOthers = allOwn+own[o.Link], allOthers+others(o.Link)
	}
	for _, o := range allowed {
		all += own[o.Link] / allOwn / math.Pow(others(o.Link)/allOthers, epsilon)
	}
	for _, o := range allowed {
		alpha, beta := own[o.Link]/allOwn, others(o.Link)/allOthers
		for _, pair := range [][2]float64{{o.Alpha, alpha}, {o.Beta, beta}, {o.Gamma, alpha / math.Pow(beta, epsilon) / all}} {
			if math.Abs(pair[0]-pair[1]) > 1e-8 {
				t.Fatalf("recorded %+v; the equations give %v for one of them", o, pair[1])
			}
		}
		if falls := choice.Draw >= reached && choice.Draw < reached+o.Gamma; falls != (o.Link == choice.Link) {
			t.Fatalf("the draw does not fall on the link taken: %+v", choice)
		}
		reached += o.Gamma
	}
}

func TestOthersKeepsItsDigitsWhenOneAntOwnsALink(t *testing.T) {
	trails := newTrails(3, 1, 1e-30)
	trails.own(1)[0] = 1
	trails.sum()
	wantClose(t, "Eq. 3", []float64{trails.othersPheromone(1, 0, 1), trails.othersPheromone(0, 0, 1e-30)}, 2e-30, 1)
}

func TestTiesInTheDeterministicRouteTakeTheFirstLink(t *testing.T) {
	c := colonyOn(t, sample.Sketch("AB BC AC", "AC"), published[GUO])
	c.Cycle(nil)
	if route := c.Plan(plan.Deterministic).Routes[0]; !slices.Equal(route, []int32{0, 2}) {
		t.Errorf("the route is %v, want A-B-C", route)
	}
}

func TestSightFavoursLinksTowardsTheDestination(t *testing.T) {
	options := published[GUO]
	options.Sight = true
	c := colonyOn(t, sample.Sketch("AT AB BT AC", "AT"), options)
	wantClose(t, "γ", column(follow(c, 0).Choices[0].Options, gamma), 64.0/73, 8.0/73, 1.0/73)
}

func TestLongRunsStayFinite(t *testing.T) {
	extreme := Options{Variant: LU, Rho: 0, Q: 1e9, Epsilon: 99.5, Initial: 1e-9}
	for _, options := range []Options{published[LU], published[GUD], published[GUO], extreme} {
		c := colonyOn(t, builtin(t, "paper-4"), options)
		for range 100_000 {
			c.Cycle(nil)
		}
		for ant := range c.ants {
			sum := 0.0
			for _, value := range column(follow(c, ant).Choices[0].Options, gamma) {
				sum += value
			}
			wantClose(t, "Σγ after 100,000 cycles (Eq. 6)", []float64{sum}, 1)
		}
	}
}

func TestCyclesAllocateNothing(t *testing.T) {
	for variant, options := range published {
		options.PerChannel = true
		c := colonyOn(t, builtin(t, "paper-15"), options)
		if allocations := testing.AllocsPerRun(20, func() { c.Cycle(nil) }); allocations > 0 {
			t.Errorf("variant %d allocates %v times a cycle", variant, allocations)
		}
	}
}

func TestCutKeepsThePheromone(t *testing.T) {
	c := colonyOn(t, sample.Sketch("AB BC AC CD", "AC AD"), published[GUO])
	c.Cycle(nil)
	before := slices.Clone(c.trails.pheromone)
	c.Rewire(c.graph.WithCuts([]bool{false, false, true, true}))
	if !slices.Equal(c.trails.pheromone, before) || c.Plan(plan.Best) != nil {
		t.Error("a cut must keep the pheromone and forget the plan")
	}
	c.Cycle(nil)
	if routes := c.Plan(plan.Best).Routes; !slices.Equal(routes[0], []int32{0, 2}) || routes[1] != nil {
		t.Errorf("the routes are %v, want A-B-C and none", routes)
	}
}

func TestTooManyLevelsPointsToScout(t *testing.T) {
	options := published[GUO]
	options.PerChannel = true
	_, err := New(graph.New(sample.Sketch(strings.Repeat("AB ", 251), "AB:200000")), options)
	if err == nil || !strings.Contains(err.Error(), "50 million") || !strings.Contains(err.Error(), "scout") {
		t.Errorf("got %v", err)
	}
}
