package live

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/internal/portable"
	"antwave/core/network"
)

func TestExponentialIsMinusTheLogOfAnEvenDraw(t *testing.T) {
	ours, same := portable.NewRandom(1), portable.NewRandom(1)
	for range 100_000 {
		if got, want := exponential(ours.Uint64()), -math.Log(float64(same.Uint64()>>11|1)/(1<<53)); math.Abs(got-want) > 1e-12 {
			t.Fatalf("%v, not %v", got, want)
		}
	}
}

// everyRoute lists the costs of all loopless routes, by trying each.
func everyRoute(g *graph.Graph, cost []float64, visited []int32, target int32, sum float64) (sums []float64) {
	at := visited[len(visited)-1]
	if at == target {
		return []float64{sum}
	}
	for _, hop := range g.Out(at) {
		if !slices.Contains(visited, hop.To) {
			sums = append(sums, everyRoute(g, cost, append(visited, hop.To), target, sum+cost[hop.Fibre])...)
		}
	}
	return sums
}

func TestRouteTableHasTheShortestLooplessRoutesInOrder(t *testing.T) {
	for seed := range uint64(200) {
		g, random := sample.CutSome(sample.RandomGraph(seed, 7, 8, 0, 0), seed), portable.NewRandom(seed)
		cost := make([]float64, g.Fibres)
		for fibre := range cost {
			cost[fibre] = float64(1 + random.Below(4))
		}
		var got []float64
		for rest := newRouteTable(g, cost).routes(0, 6, 25).arcs; len(rest) > 0; rest = rest[1+rest[0]:] {
			got = append(got, 0)
			for _, arc := range rest[1 : 1+rest[0]] {
				got[len(got)-1] += cost[g.Fibre(arc)]
			}
		}
		if want := slices.Sorted(slices.Values(everyRoute(g, cost, []int32{0}, 6, 0))); !slices.Equal(got, want[:min(25, len(want))]) {
			t.Fatalf("seed %d: %v, not %v", seed, got, want)
		}
	}
}

func TestCalendarEndsJustTheCallsWhoseTimeIsUp(t *testing.T) {
	c, random, now := newCalendar(fewestDays), portable.NewRandom(1), 0.0
	up, most := map[int32]float64{}, 0
	for call := range int32(6000) {
		now += exponential(random.Uint64()) / []float64{5, 600, 0.1}[call/2000] // it grows, and then shrinks
		c.expire(now, func(call int32) {
			if end, known := up[call]; !known || end > now {
				t.Fatalf("call %d ended at %v, and not at %v", call, now, end)
			}
			delete(up, call)
		})
		for call, end := range up {
			if end <= now {
				t.Fatalf("call %d is still up at %v", call, now)
			}
		}
		up[call], most = now+exponential(random.Uint64()), max(most, len(c.days))
		c.add(call, up[call])
	}
	if most < 512 || len(c.days) != fewestDays {
		t.Errorf("it had at most %d days, and now has %d", most, len(c.days))
	}
}

func TestCallAllocatesNothingOnceTheNetworkIsWarm(t *testing.T) {
	n, _ := network.Builtin("nsfnet-14")
	for _, router := range []Router{&Ants{Keep: 0.98, Epsilon: 2}, &Scout{}, &KSP{Paths: 5}} {
		m, _ := New(graph.New(n), Options{Wavelengths: 40, Load: 280, Warmup: 50_000, FirstCycle: 1, PerCycle: 1000}, router)
		history := m.Step(nil, nil)
		size := m.Size()
		if count := testing.AllocsPerRun(50, func() { m.Step(nil, history[:0]) }); count > 0 || m.Size() > size*11/10 {
			t.Errorf("%T: %v allocations in 1,000 calls, and it grew from %d to %d bytes", router, count, size, m.Size())
		}
	}
}

func BenchmarkCall(b *testing.B) {
	n, _ := network.Builtin("nsfnet-14")
	for _, router := range []Router{&KSP{Paths: 5}, &Scout{}, &Ants{Keep: 0.98, Epsilon: 2}} {
		m, _ := New(graph.New(n), Options{Wavelengths: 40, Load: 240}, router)
		b.Run(fmt.Sprintf("%T", router), func(b *testing.B) {
			for b.Loop() {
				m.tally.count(!m.offer())
			}
		})
	}
}
