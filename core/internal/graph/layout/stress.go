package layout

import (
	"math"
	"slices"

	"antwave/core/internal/portable"
)

const (
	rounds    = 30
	mostTerms = 150_000 // between near nodes, in the whole network
	pivots    = 40      // that stand in for the far nodes of a large part
)

// term asks that node be drawn as far from other as they are hops apart. Only node moves.
type term struct {
	node, other  int32
	hops, weight float32
}

// relax lowers the stress of one connected part by stochastic gradient descent
// (Zheng, Pawar and Goodman, "Graph Drawing by Stochastic Gradient Descent", 2018).
func (d *drawing) relax(part []int, s *search) {
	random := portable.NewRandom(uint64(len(part)))
	d.scatter(part, &random)
	near := mostTerms / len(d.points)
	terms := d.nearTerms(part, s, near)
	if len(part) > near {
		terms = append(terms, d.pivotTerms(part, s)...)
	}
	// Real geography ignores hop counts, so only a link ties nodes that gather round different pins.
	terms = slices.DeleteFunc(terms, func(t term) bool { return t.hops > 1 && d.home[t.node] != d.home[t.other] })
	for i := range terms {
		j := random.Below(i + 1)
		terms[i], terms[j] = terms[j], terms[i]
	}
	if len(terms) == 0 {
		return
	}
	step := 1.0
	for _, t := range terms {
		step = max(step, 1/float64(t.weight))
	}
	cooling := portable.Exp(portable.Log(0.02/step) / (rounds - 1))
	for range rounds {
		from := random.Below(len(terms))
		d.descend(terms[from:], step)
		d.descend(terms[:from], step)
		step *= cooling
	}
}

// scatter gives each node its home, and starts the free ones at random around theirs.
func (d *drawing) scatter(part []int, random *portable.Random) {
	queue := slices.DeleteFunc(slices.Clone(part), func(node int) bool { return !d.pinned[node] })
	if len(queue) == 0 {
		queue = append(queue, part[0])
	}
	for _, node := range queue {
		d.home[node] = node
	}
	for i := 0; i < len(queue); i++ {
		for _, next := range d.neighbours[queue[i]] {
			if d.home[next] < 0 {
				centre := d.points[d.home[queue[i]]]
				d.points[next] = point{centre[0] + random.Float() - 0.5, centre[1] + random.Float() - 0.5}
				d.home[next], queue = d.home[queue[i]], append(queue, next)
			}
		}
	}
}

func (d *drawing) descend(terms []term, step float64) {
	for _, t := range terms {
		p, q := &d.points[t.node], d.points[t.other]
		dx, dy := p[0]-q[0], p[1]-q[1]
		if apart := math.Sqrt(dx*dx + dy*dy); apart > 0 {
			share := float64(t.weight) * step
			if share > 1 {
				share = 1
			}
			move := share * (float64(t.hops) - apart) / apart
			p[0], p[1] = p[0]+move*dx, p[1]+move*dy
		}
	}
}

// nearTerms ties each free node to its neighbours, and to its nearest nodes.
func (d *drawing) nearTerms(part []int, s *search, nearest int) (terms []term) {
	for _, node := range part {
		if d.pinned[node] {
			continue
		}
		for _, other := range s.from(node, nearest+len(d.neighbours[node]))[1:] {
			hops := float32(s.hops[other])
			terms = append(terms, term{int32(node), int32(other), hops, 1 / (hops * hops)})
		}
	}
	return terms
}

// pivotTerms ties each free node to a few well-spread nodes, each weighted for the region that it stands for.
func (d *drawing) pivotTerms(part []int, s *search) (terms []term) {
	toPivot := slices.Repeat([]int{len(part)}, len(part))
	region := max(1, float32(len(part))/pivots)
	for range min(pivots, len(part)) {
		pivot := part[slices.Index(toPivot, slices.Max(toPivot))]
		s.from(pivot, len(part))
		for i, node := range part {
			toPivot[i] = min(toPivot[i], s.hops[node])
			if hops := float32(s.hops[node]); hops > 1 && !d.pinned[node] {
				terms = append(terms, term{int32(node), int32(pivot), hops, min(region, hops) / (hops * hops)})
			}
		}
	}
	return terms
}

// search is a breadth-first search that keeps its memory between uses.
type search struct {
	neighbours [][]int
	hops       []int // -1 where the last search did not reach
	found      []int
}

func newSearch(neighbours [][]int) *search {
	return &search{neighbours: neighbours, hops: slices.Repeat([]int{-1}, len(neighbours))}
}

// from returns at most so many nodes, nearest first, starting with start itself.
func (s *search) from(start, most int) []int {
	for _, node := range s.found {
		s.hops[node] = -1
	}
	s.found, s.hops[start] = append(s.found[:0], start), 0
	for i := 0; i < len(s.found); i++ {
		around := s.neighbours[s.found[i]]
		for j := range around {
			if len(s.found) >= most {
				return s.found
			}
			// Each search enters a hub's list at its own place, so that they do not all find the same few nodes.
			if next := around[(j+start)%len(around)]; s.hops[next] < 0 {
				s.hops[next], s.found = s.hops[s.found[i]]+1, append(s.found, next)
			}
		}
	}
	return s.found
}
