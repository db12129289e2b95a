// Package layout finds a place to draw every node. No result depends on it.
package layout

import (
	"math"
	"slices"

	"antwave/core/network"
)

type point = [2]float64

// Places returns a point for every node of a complete network: longitude and latitude when geographic,
// else x and y with y upwards. Given positions are kept, and the other nodes are placed the same way
// every time. Where a network mixes both kinds of position, the rarer kind is treated as missing.
func Places(n *network.Network) (points [][2]float64, geographic bool) {
	given, pinned, geographic := givenPlaces(n)
	if !slices.Contains(pinned, false) {
		return given, geographic
	}
	d := drawing{points: slices.Clone(given), pinned: pinned, neighbours: neighbours(n)}
	if geographic {
		d.unwrap()
	}
	unit := d.unit(geographic)
	for i, p := range d.points {
		d.points[i] = point{p[0] / unit, p[1] / unit}
	}
	d.place()
	for i, p := range d.points {
		if !pinned[i] {
			given[i] = point{p[0] * unit, p[1] * unit}
			if geographic {
				given[i] = point{math.Remainder(given[i][0], 360), max(-88, min(88, given[i][1]))}
			}
		}
	}
	return given, geographic
}

func givenPlaces(n *network.Network) (points []point, pinned []bool, geographic bool) {
	onEarth, onPlane := 0, 0
	for _, node := range n.Nodes {
		if node.Lon != nil {
			onEarth++
		} else if node.X != nil {
			onPlane++
		}
	}
	geographic = onEarth > 0 && onEarth >= onPlane
	points, pinned = make([]point, len(n.Nodes)), make([]bool, len(n.Nodes))
	for i, node := range n.Nodes {
		x, y := node.X, node.Y
		if geographic {
			x, y = node.Lon, node.Lat
		}
		if x != nil && y != nil {
			points[i], pinned[i] = point{*x, *y}, true
		}
	}
	return points, pinned, geographic
}

func neighbours(n *network.Network) [][]int {
	index := make(map[string]int, len(n.Nodes))
	for i, node := range n.Nodes {
		index[node.ID] = i
	}
	lists := make([][]int, len(n.Nodes))
	for _, link := range n.Links {
		a, b := index[link.Source], index[link.Target]
		lists[a], lists[b] = append(lists[a], b), append(lists[b], a)
	}
	return lists
}

// drawing is a layout in the making, scaled so that a link should be 1 long.
type drawing struct {
	points     []point
	pinned     []bool
	neighbours [][]int
	home       []int // the pinned node that is fewest hops away, or else the first of the part
}

func (d *drawing) pinnedNodes() (nodes []int) {
	for node, pinned := range d.pinned {
		if pinned {
			nodes = append(nodes, node)
		}
	}
	return nodes
}

// unwrap moves the seam of the map into the widest gap between nodes, so that neighbours are near.
func (d *drawing) unwrap() {
	var lons []float64
	for _, node := range d.pinnedNodes() {
		d.points[node][0] = math.Remainder(d.points[node][0], 360)
		lons = append(lons, d.points[node][0])
	}
	slices.Sort(lons)
	west, widest := lons[0], lons[0]+360-lons[len(lons)-1]
	for i := 1; i < len(lons); i++ {
		if gap := lons[i] - lons[i-1]; gap > widest {
			west, widest = lons[i], gap
		}
	}
	for node := range d.points {
		if d.points[node][0] < west {
			d.points[node][0] += 360
		}
	}
}

// unit is how long to draw a link to a node that has no position: in scale with the nodes that have one.
func (d *drawing) unit(geographic bool) float64 {
	low, high := d.bounds(d.pinnedNodes())
	span := max(high[0]-low[0], high[1]-low[1])
	switch {
	case span > 1e-9:
		return 0.7 * span / math.Sqrt(float64(len(d.points)))
	case geographic:
		return 0.5
	}
	return 100
}

func (d *drawing) bounds(nodes []int) (low, high point) {
	for i, node := range nodes {
		p := d.points[node]
		if i == 0 {
			low, high = p, p
		}
		low, high = point{min(low[0], p[0]), min(low[1], p[1])}, point{max(high[0], p[0]), max(high[1], p[1])}
	}
	return low, high
}

// place lays out each connected part, and packs those that no given position holds down.
func (d *drawing) place() {
	d.home = slices.Repeat([]int{-1}, len(d.points))
	var held []int
	var loose [][]int
	s, seen := newSearch(d.neighbours), make([]bool, len(d.points))
	for start := range d.points {
		if seen[start] {
			continue
		}
		part, pins := slices.Clone(s.from(start, len(d.points))), 0
		for _, node := range part {
			if seen[node] = true; d.pinned[node] {
				pins++
			}
		}
		if pins < len(part) {
			d.relax(part, s)
		}
		if pins > 0 {
			held = append(held, part...)
		} else {
			d.level(part)
			loose = append(loose, part)
		}
	}
	d.pack(loose, held)
	d.separate()
}
