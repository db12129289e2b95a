package generate

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"testing"

	"antwave/core/network"
)

func generated(t *testing.T, o Options) *network.Network {
	t.Helper()
	n, err := Network(o)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func TestShapesAreConnectedAndHaveTheirLinks(t *testing.T) {
	for _, c := range []struct {
		options Options
		links   int
	}{
		{Options{Shape: "ring", Nodes: 3}, 3},
		{Options{Shape: "grid", Nodes: 12}, 3*3 + 2*4},
		{Options{Shape: "grid", Nodes: 7}, 4 + 4}, // rows of 3, 3 and 1
		{Options{Nodes: 3, Degree: 8}, 3},
		{Options{Nodes: 50}, 80},
		{Options{Nodes: 400, Degree: 8, Seed: 9}, 1600},
	} {
		n := generated(t, c.options)
		pairs := map[[2]string]bool{}
		for _, link := range n.Links {
			pairs[[2]string{min(link.Source, link.Target), max(link.Source, link.Target)}] = true
		}
		if len(n.Nodes) != c.options.Nodes || len(n.Links) != c.links || len(pairs) != c.links || len(slices.Compact(Parts(n))) != 1 {
			t.Errorf("%+v has %d nodes and %d links", c.options, len(n.Nodes), len(n.Links))
		}
	}
}

func TestMeshSurvivesAnyOneCut(t *testing.T) {
	for seed := range uint64(20) {
		n := generated(t, Options{Nodes: 30, Seed: seed, Traffic: "none"})
		for i := range n.Links {
			cut := n.Clone()
			if cut.Links = slices.Delete(cut.Links, i, i+1); len(slices.Compact(Parts(cut))) != 1 {
				t.Errorf("with seed %d, link %d has no way round", seed, i)
			}
		}
	}
}

// The digest guards only sameness, between processors and between releases.
func TestSeedDecidesTheNetwork(t *testing.T) {
	digest := func(seed uint64) string {
		hash := sha256.New()
		for _, shape := range []string{"mesh", "ring", "grid"} {
			file, _ := generated(t, Options{Shape: shape, Nodes: 60, Traffic: "gravity", Seed: seed}).MarshalJSON()
			hash.Write(file)
		}
		return fmt.Sprintf("%.6x", hash.Sum(nil))
	}
	if first := digest(1); first != "7a0970843db0" || first == digest(2) {
		t.Errorf("the digest is %s", first)
	}
}

// islands has a star of three links, a single link, and a node by itself: 4×3 + 2 ordered pairs.
func islands() *network.Network {
	n := &network.Network{}
	for _, id := range strings.Split("a x hub alone b y c", " ") {
		n.Nodes = append(n.Nodes, network.Node{ID: id})
	}
	n.Links = []network.Link{{Source: "hub", Target: "a"}, {Source: "b", Target: "hub"}, {Source: "hub", Target: "c"}, {Source: "x", Target: "y"}}
	return n
}

func TestUniformTrafficIsEvenOverConnectedPairs(t *testing.T) {
	if usual := UsualChannels(islands()); usual != 14 {
		t.Errorf("the usual number of channels is %d", usual)
	}
	for channels := 1; channels <= 45; channels++ {
		n := islands()
		n.Demands, _ = Traffic(n, TrafficOptions{Model: "uniform", Channels: channels, Seed: uint64(channels)})
		uneven := slices.ContainsFunc(n.Demands, func(d network.Demand) bool { return d.Channels < channels/14 || d.Channels > channels/14+1 })
		if err := n.Complete(); err != nil || n.Channels() != channels || len(n.Demands) != min(channels, 14) || uneven {
			t.Errorf("%d channels gave %v, %v", channels, n.Demands, err)
		}
	}
}

// The hub has 3 links and the rest 1, so its 6 pairs weigh 3 each and the other 8 weigh 1: 26 in all.
func TestGravityFollowsTheProductOfSizes(t *testing.T) {
	demands, _ := Traffic(islands(), TrafficOptions{Model: "gravity", Channels: 26_000, Seed: 1})
	for _, d := range demands {
		want := 1000
		if d.Source == "hub" || d.Target == "hub" {
			want = 3000
		}
		if len(demands) != 14 || d.Channels < want*9/10 || d.Channels > want*11/10 {
			t.Errorf("%+v should have about %d channels", d, want)
		}
	}
}

func TestBadOptionsAreRefused(t *testing.T) {
	for want, o := range map[string]Options{
		"ring, grid or mesh": {Shape: "star"}, "limit of 5,000": {Nodes: 5001}, "from 2 to 8": {Degree: 1},
		"limit of 200,000": {Channels: 200_001}, "uniform, gravity or random": {Traffic: "heavy"},
	} {
		if _, err := Network(o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gave %v", o, err)
		}
	}
}
