package bound

import (
	"reflect"
	"slices"
	"testing"

	"antwave/core/internal/graph"
	"antwave/core/internal/graph/sample"
	"antwave/core/network"
)

const plenty = 1 << 40

func TestBuiltinsReachTheirOptimumInLittleWork(t *testing.T) {
	// The optima are HiGHS's.
	for name, optimum := range map[string]int{"paper-4": 5, "paper-9": 10, "paper-15": 13, "nsfnet-14": 63, "europe-18": 32} {
		n, err := network.Builtin(name)
		if err != nil {
			t.Fatal(err)
		}
		p := NewProver(graph.New(n))
		p.Improve(10_000_000, 0)
		if proof := p.Proof(); proof.Value != optimum || slices.Max(proof.Weights) != 1 {
			t.Errorf("%s: %v, want %d with weights of 0 and 1", name, proof, optimum)
		}
	}
}

func TestProofIsValidAtEveryMoment(t *testing.T) {
	for seed := range uint64(200) {
		g := sample.CutSome(sample.RandomGraph(seed, 2+int(seed%15), int(seed%11), int(seed%37), 4), seed)
		p, last := NewProver(g), 0
		for range 20 {
			proof := p.Proof()
			if want := byFloydWarshall(g, proof.Weights); proof.Value != want || want < last {
				t.Fatalf("seed %d: claims %d after %d, but proves %d", seed, proof.Value, last, want)
			}
			for fibre, weight := range proof.Weights {
				if weight > maxWeight || weight > 0 && g.Cut[g.Link(fibre)] && slices.Contains(g.Cut, false) {
					t.Fatalf("seed %d: fibre %d weighs %d", seed, fibre, weight)
				}
			}
			last = proof.Value
			p.Improve(20_000, 0)
		}
		if p.Improve(plenty, 0); !p.Settled() {
			t.Fatalf("seed %d never settles", seed)
		}
	}
}

func TestBeatsEveryCut(t *testing.T) {
	// Okamura and Seymour's K₂,₃: no cut has more than 30 channels a link, but 240 hops share 6 links.
	links := [][2]int{{0, 2}, {0, 3}, {0, 4}, {1, 2}, {1, 3}, {1, 4}}
	p := NewProver(sample.Graph(network.Shared, 5, links, [][3]int{{0, 1, 30}, {2, 3, 30}, {3, 4, 30}, {4, 2, 30}}))
	p.Improve(plenty, 0)
	if want := (Proof{40, []int64{1, 1, 1, 1, 1, 1}}); !reflect.DeepEqual(p.Proof(), want) {
		t.Errorf("got %v, want %v", p.Proof(), want)
	}
}

func TestPrefersACut(t *testing.T) {
	// Two triangles, joined by links 6 and 7.
	links := [][2]int{{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}}
	p := NewProver(sample.Graph(network.Shared, 6, links, [][3]int{{0, 5, 3}, {1, 3, 3}, {2, 4, 3}}))
	p.Improve(plenty, 5)
	if want := (Proof{5, []int64{0, 0, 0, 0, 0, 0, 1, 1}}); !reflect.DeepEqual(p.Proof(), want) {
		t.Errorf("got %v, want %v", p.Proof(), want)
	}
}

func TestSlicesOfWorkAndClonesGiveTheSameProof(t *testing.T) {
	g := sample.RandomGraph(3, 40, 50, 600, 3)
	whole, sliced := NewProver(g), NewProver(g)
	whole.Improve(6_000_000, 0)
	for range 60 {
		original := sliced
		sliced = original.Clone()
		original.Improve(300_000, 0)
		sliced.Improve(100_000, 0)
	}
	if !reflect.DeepEqual(whole.Proof(), sliced.Proof()) || whole.round != sliced.round || whole.step != sliced.step {
		t.Errorf("%d in round %d, but %d in round %d by slices", whole.Proof().Value, whole.round, sliced.Proof().Value, sliced.round)
	}
}

func TestSmallBudgetIsKeptOnALargeNetwork(t *testing.T) {
	p := NewProver(sample.RandomGraph(2, 5000, 5000, 20_000, 1))
	if p.Improve(1_000_000, 0); p.round != 0 || p.step > 10 {
		t.Errorf("a millisecond of work went to step %d of round %d", p.step, p.round)
	}
}

func TestNoLinks(t *testing.T) {
	p := NewProver(sample.Graph(network.Shared, 2, nil, nil))
	if p.Improve(plenty, 0); !p.Settled() || p.Proof().Value != 0 {
		t.Errorf("got %v", p.Proof())
	}
}
