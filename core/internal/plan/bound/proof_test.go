package bound

import (
	"math"
	"strings"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/internal/portable"
	"antwave/core/network"
)

// byFloydWarshall works out what weights prove with none of the package's code.
func byFloydWarshall(g *graph.Graph, weights []int64) int {
	const far = math.MaxInt64 / 4
	distance := make([][]int64, g.Nodes)
	for from := range distance {
		for range g.Nodes {
			distance[from] = append(distance[from], far)
		}
		for _, hop := range g.Out(int32(from)) {
			distance[from][hop.To] = min(distance[from][hop.To], weights[hop.Fibre])
		}
	}
	for via := range distance {
		for from := range distance {
			for to := range distance {
				distance[from][to] = min(distance[from][to], distance[from][via]+distance[via][to])
			}
		}
	}
	var total, weight int64
	for _, d := range g.Demands {
		if distance[d.Source][d.Target] < far {
			total += int64(d.Channels) * distance[d.Source][d.Target]
		}
	}
	for _, w := range weights {
		weight += w
	}
	return int((total + weight - 1) / weight)
}

func TestCutOfASquare(t *testing.T) {
	// Five channels one way and two back cross the links 1–2 and 3–0.
	demands := [][3]int{{0, 2, 5}, {3, 1, 2}, {0, 1, 9}}
	for _, c := range []struct {
		fibre    string
		weights  []int64
		crossing int64
		value    int
	}{
		{network.Shared, []int64{0, 1, 0, 1}, 7, 4},
		{network.Pair, []int64{0, 0, 1, 0, 0, 0, 0, 1}, 5, 3},
	} {
		g := sample.Graph(c.fibre, 4, sample.Ring(4), demands)
		if distance, weight := Explain(g, Proof{Weights: c.weights}); distance != c.crossing || weight != 2 {
			t.Errorf("%s: %d channels on %d fibres, want %d on 2", c.fibre, distance, weight, c.crossing)
		}
		if value, err := Check(g, c.weights); value != c.value || err != nil {
			t.Errorf("%s: proves %d (%v), want %d", c.fibre, value, err, c.value)
		}
	}
}

func TestCheckAgreesWithFloydWarshall(t *testing.T) {
	for seed := range uint64(300) {
		g, random := sample.CutSome(sample.RandomGraph(seed, 12, 8, 30, 5000), seed), portable.NewRandom(seed)
		weights := make([]int64, g.Fibres)
		for fibre := range weights {
			weights[fibre] = []int64{0, 0, 1, 2, maxCheckedWeight - 1, maxCheckedWeight}[random.Below(3+int(seed%4))]
		}
		weights[0] = 1
		if got, err := Check(g, weights); err != nil || got != byFloydWarshall(g, weights) {
			t.Fatalf("seed %d: proves %d (%v), want %d", seed, got, err, byFloydWarshall(g, weights))
		}
	}
}

func TestCheckRefusesBadWeights(t *testing.T) {
	g := sample.Graph(network.Shared, 3, sample.Ring(3), [][3]int{{0, 1, 1}})
	for want, weights := range map[string][]int64{
		"has 2 weights":                {1, 1},
		"weight 2 of the bound is -1":  {1, -1, 1},
		"must be from 0 to 4,294,967,": {1, 1, math.MaxInt64},
		"all 0":                        {0, 0, 0},
	} {
		if _, err := Check(g, weights); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gives %v, want %q", weights, err, want)
		}
	}
}
