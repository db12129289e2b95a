package scout

import (
	"math"
	"slices"

	"antwave/core/internal/graph"
)

// sight is what the ants see of the way ahead. Now and then the repellent is turned into a price on
// each fibre, and a view is taken from each destination: the least price of getting there from every node.
// In between the prices stand still, so the views are exact.
type sight struct {
	price  []int32   // by fibre; never changed, only replaced
	views  [][]int32 // by destination, then node; likewise
	wanted []int32   // the destinations; never changed
	blind  []int32   // a view of nothing; never changed
	taken  int       // how many of them have a view that agrees with price
	credit int64     // work that the ants should do before the views are worth taking again
}

func newSight(g *graph.Graph) sight {
	s := sight{views: make([][]int32, g.Nodes), blind: make([]int32, g.Nodes)}
	for _, d := range g.Demands {
		if !d.Blocked {
			s.wanted = append(s.wanted, d.Target)
		}
	}
	slices.Sort(s.wanted)
	s.wanted = slices.Clone(slices.Compact(s.wanted))
	return s
}

func (s *sight) current() bool { return s.taken == len(s.wanted) }

// reprice turns the repellent into prices. Nobody may walk until lookAround has finished.
func (c *Colony) reprice() {
	s := &c.sight
	s.price, s.taken, s.credit = make([]int32, c.graph.Fibres), 0, 0
	for fibre, level := range c.repellent {
		s.price[fibre] = level / hopShare
	}
}

// lookAround takes the views that are out of date, and reports whether it finished within the work.
func (c *Colony) lookAround(work int64) bool {
	s := &c.sight
	for ; s.taken < len(s.wanted) && c.work < work; s.taken++ {
		s.views[s.wanted[s.taken]] = c.survey(s.wanted[s.taken], s.price)
		s.credit += c.surveyWork()
	}
	return s.current()
}

func (c *Colony) surveyWork() int64 { return int64(30*c.graph.Nodes + 14*c.graph.Links) }

// survey runs Dijkstra's algorithm back from a destination.
func (c *Colony) survey(target int32, price []int32) []int32 {
	g, view := c.graph, filled(nil, c.graph.Nodes, int32(math.MaxInt32))
	view[target] = 0
	heap := c.search.heap[:0].Push(uint64(target))
	for len(heap) > 0 {
		node, here := int32(heap[0]&nodeMask), int32(heap[0]>>nodeBits)
		if heap = heap.Pop(); here > view[node] {
			continue
		}
		for _, way := range g.Out(node) {
			if there := here + price[g.Fibre(way.Arc^1)]; there < view[way.To] {
				view[way.To] = there
				heap = heap.Push(uint64(there)<<nodeBits | uint64(way.To))
			}
		}
	}
	c.search.heap = heap
	c.work += c.surveyWork()
	return view
}

// glance is a view that counts the crowding too. In a long round, where crowding outweighs the prices,
// ants that share a destination share one. It ages as they walk, so it is close rather than exact.
type glance struct {
	target int32
	view   []int32 // nil until it is worth taking; never changed
	strain int64   // work of the searches that it could have saved
}

// renewGlance takes a glance once searching without a fresh one has cost about as much.
func (c *Colony) renewGlance(target int32) {
	g := &c.talks.glance
	if g.target != target || !c.talks.grouped || c.omit.sight {
		*g = glance{target: target}
	}
	if g.strain > c.surveyWork()/2 {
		tolls, crush := make([]int32, c.graph.Fibres), c.mood().crush
		for fibre := range tolls {
			tolls[fibre] = int32(min(c.toll(int32(fibre), crush), mostRepellent/hopShare))
		}
		g.view, g.strain = c.survey(target, tolls), -c.surveyWork()
	}
}

// view returns the cost that a searching ant expects from each node to its destination.
func (c *Colony) view(target int32) []int32 {
	if c.omit.sight {
		return c.sight.blind
	}
	if g := c.talks.glance; g.view != nil && g.target == target {
		return g.view
	}
	return c.sight.views[target]
}

// reckon returns the least price of an ant's journey, and how much more its trail costs.
func (c *Colony) reckon(ant int32) (least, detour int32) {
	least = c.sight.views[c.ants[ant].Target][c.ants[ant].Source]
	for _, arc := range c.trails[ant] {
		detour += c.sight.price[c.graph.Fibre(arc)]
	}
	return least, detour - least
}
