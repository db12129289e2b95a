package layout

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"antwave/core/internal/graph/generate"
	"antwave/core/network"
)

func unplaced(t testing.TB, shape string, nodes int) *network.Network {
	n, err := generate.Network(generate.Options{Shape: shape, Nodes: nodes, Traffic: "none"})
	if err != nil {
		t.Fatal(err)
	}
	for i, node := range n.Nodes {
		n.Nodes[i] = network.Node{ID: node.ID}
	}
	return n
}

func apart(a, b point) float64 { return math.Hypot(a[0]-b[0], a[1]-b[1]) }

func nearest(points []point) float64 {
	least := math.Inf(1)
	for i, a := range points {
		for _, b := range points[:i] {
			least = min(least, apart(a, b))
		}
	}
	return least
}

func crossings(n *network.Network, points []point) (count int) {
	var lines [][2]point
	for a, around := range neighbours(n) {
		for _, b := range around {
			if a < b {
				lines = append(lines, [2]point{points[a], points[b]})
			}
		}
	}
	side := func(l [2]point, p point) float64 {
		return (l[1][0]-l[0][0])*(p[1]-l[0][1]) - (l[1][1]-l[0][1])*(p[0]-l[0][0])
	}
	for i, l := range lines {
		for _, m := range lines[:i] {
			if side(l, m[0])*side(l, m[1]) < -1e-6 && side(m, l[0])*side(m, l[1]) < -1e-6 {
				count++
			}
		}
	}
	return count
}

func TestRingsAndGridsComeOutFlatAndTheSameEachTime(t *testing.T) {
	for _, shape := range []string{"ring", "grid"} {
		for _, nodes := range []int{4, 12, 100, 900} {
			n := unplaced(t, shape, nodes)
			points, geographic := Places(n)
			again, _ := Places(n)
			if crossed := crossings(n, points); geographic || crossed > 0 || nearest(points) < 25 || !slices.Equal(points, again) {
				t.Errorf("a %s of %d has %d crossings, and nodes %v apart", shape, nodes, crossed, nearest(points))
			}
		}
	}
}

func TestLoosePartsDoNotOverlap(t *testing.T) {
	n := unplaced(t, "ring", 60)
	n.Links = slices.DeleteFunc(n.Links, func(l network.Link) bool { return l.Source[len(l.Source)-1] < '3' })
	if points, _ := Places(n); nearest(points) < 90 || crossings(n, points) > 0 {
		t.Errorf("two nodes are %v apart", nearest(points))
	}
}

func TestUnplacedNodesGoBesideTheirNeighboursAcrossThePacific(t *testing.T) {
	n := &network.Network{
		Nodes: []network.Node{{ID: "W", Lon: new(170.0), Lat: new(10.0)}, {ID: "E", Lon: new(-170.0), Lat: new(10.0)}, {ID: "M"}, {ID: "odd", X: new(900.0), Y: new(900.0)}},
		Links: []network.Link{{Source: "W", Target: "M"}, {Source: "M", Target: "E"}, {Source: "odd", Target: "E"}},
	}
	points, geographic := Places(n)
	if !geographic || points[0] != (point{170, 10}) || points[1] != (point{-170, 10}) || math.Abs(points[2][0]) < 173 || apart(points[3], points[1]) > 8 {
		t.Errorf("the places are %v", points)
	}
}

func TestTheLeavesOfAHubAreToldApart(t *testing.T) {
	n := &network.Network{Nodes: []network.Node{{ID: "hub", X: new(0.0), Y: new(0.0)}}}
	for i := range 40 {
		n.Nodes = append(n.Nodes, network.Node{ID: strconv.Itoa(i)})
		n.Links = append(n.Links, network.Link{Source: "hub", Target: strconv.Itoa(i)})
	}
	if points, _ := Places(n); points[0] != (point{}) || !(nearest(points) > 20) {
		t.Errorf("two nodes are %v apart", nearest(points))
	}
}

func TestLeavesStayByTheirOwnHub(t *testing.T) {
	n := &network.Network{
		Nodes: []network.Node{{ID: "0", X: new(0.0), Y: new(0.0)}, {ID: "1", X: new(1000.0), Y: new(0.0)}},
		Links: []network.Link{{Source: "0", Target: "1"}},
	}
	for i := 2; i < 50; i++ {
		n.Nodes = append(n.Nodes, network.Node{ID: strconv.Itoa(i)})
		n.Links = append(n.Links, network.Link{Source: strconv.Itoa(i % 2), Target: strconv.Itoa(i)})
	}
	points, _ := Places(n)
	for i, p := range points {
		if apart(p, points[i%2]) > 200 {
			t.Errorf("node %d is at %v", i, p)
		}
	}
}

func BenchmarkPlaces(b *testing.B) {
	n := unplaced(b, "mesh", 5000)
	for b.Loop() {
		Places(n)
	}
}
