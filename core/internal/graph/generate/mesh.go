package generate

import (
	"cmp"
	"math"
	"slices"

	"antwave/core/internal/portable"
	"antwave/core/network"
)

// A mesh covers the United States from 118° W and 33° N. Places are whole thousandths of a degree of
// latitude, where a degree of longitude is three quarters as long.
const (
	west, south   = -118, 33
	width, height = 27_000, 14_000
)

type place struct{ x, y int64 }

func (p place) squareTo(q place) int64 { return (p.x-q.x)*(p.x-q.x) + (p.y-q.y)*(p.y-q.y) }

// span is a link that a mesh might have.
type span struct {
	a, b   int
	square int64
	clear  bool // no place lies in the circle across it, so it crosses no other clear span (Gabriel's rule)
}

// mesh joins random places by their shortest tree, then by short spans that give its links a way round,
// then by the shortest of the rest, until there are enough.
func mesh(n *network.Network, o Options) {
	places := scatter(o.Nodes, o.Seed)
	for i, p := range places {
		n.Nodes[i].Lon, n.Nodes[i].Lat = new(float64(west*1000+p.x*4/3)/1000), new(float64(south*1000+p.y)/1000)
	}
	t := shortestTree(places)
	for node, parent := range t.parent[1:] {
		join(n, parent, node+1, 0)
	}
	spans := slices.DeleteFunc(nearSpans(places), func(s span) bool { return t.parent[s.a] == s.b || t.parent[s.b] == s.a })
	wanted := int(math.Round(o.Degree * float64(o.Nodes) / 2))
	for _, bridges := range []int{6, 3, 1, 0} {
		spans = slices.DeleteFunc(spans, func(s span) bool {
			useful := len(n.Links) < wanted && (bridges == 0 || (s.clear || bridges == 1) && t.protect(s, bridges))
			if useful {
				join(n, s.a, s.b, 0)
			}
			return useful
		})
	}
}

// scatter puts each place in a cell of its own, so that none crowds another.
func scatter(count int, seed uint64) []place {
	random := portable.NewRandom(seed)
	rows := int(math.Ceil(math.Sqrt(float64(count) * 0.8)))
	columns := 2 * rows
	cellWidth, cellHeight := width/columns, height/rows
	var places []place
	for cell := range rows * columns {
		if random.Below(rows*columns-cell) < count-len(places) {
			x, y := cell/rows*cellWidth+random.Below(cellWidth*7/10), cell%rows*cellHeight+random.Below(cellHeight*7/10)
			places = append(places, place{int64(x), int64(y)})
		}
	}
	return places
}

// tree is a spanning tree rooted at node 0.
type tree struct {
	parent, depth []int
	protected     []bool // the link to the node's parent has a way round
}

// shortestTree is Prim's algorithm.
func shortestTree(places []place) tree {
	t := tree{make([]int, len(places)), make([]int, len(places)), make([]bool, len(places))}
	nearest := slices.Repeat([]int64{math.MaxInt64}, len(places)) // -1 once in the tree
	for last := 0; last >= 0; {
		nearest[last], t.depth[last] = -1, t.depth[t.parent[last]]+1
		next := -1
		for node, p := range places {
			if square := p.squareTo(places[last]); square < nearest[node] {
				nearest[node], t.parent[node] = square, last
			}
			if nearest[node] >= 0 && (next < 0 || nearest[node] < nearest[next]) {
				next = node
			}
		}
		last = next
	}
	return t
}

// protect reports whether a span gives a way round to so many links that had none, and if so marks them.
func (t tree) protect(s span, least int) bool {
	var bridges []int
	for a, b := s.a, s.b; a != b; a = t.parent[a] {
		if t.depth[a] < t.depth[b] {
			a, b = b, a
		}
		if !t.protected[a] {
			bridges = append(bridges, a)
		}
	}
	if len(bridges) < least {
		return false
	}
	for _, node := range bridges {
		t.protected[node] = true
	}
	return true
}

// nearSpans lists the spans from each place to its nearest few: the clear ones first, then by length.
func nearSpans(places []place) (spans []span) {
	const few = 10
	seen := map[[2]int]bool{}
	for a, p := range places {
		var near []span
		for b, q := range places {
			if square := p.squareTo(q); b != a && (len(near) < few || square < near[few-1].square) {
				at, _ := slices.BinarySearchFunc(near, square, func(s span, square int64) int { return cmp.Compare(s.square, square) })
				near = slices.Insert(near[:min(len(near), few-1)], at, span{a: a, b: b, square: square})
			}
		}
		for i, s := range near {
			s.clear = !slices.ContainsFunc(near[:i], func(c span) bool { return c.square+places[c.b].squareTo(places[s.b]) <= s.square })
			if ends := [2]int{min(a, s.b), max(a, s.b)}; !seen[ends] {
				seen[ends], spans = true, append(spans, s)
			}
		}
	}
	crossing := map[bool]int{false: 1}
	slices.SortStableFunc(spans, func(a, b span) int {
		return cmp.Or(crossing[a.clear]-crossing[b.clear], cmp.Compare(a.square, b.square))
	})
	return spans
}
