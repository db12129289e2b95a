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
	price    []int32   // by fibre; never changed, only replaced
	views    [][]int32 // by destination, then node; likewise
	targets  []int32   // the destinations; never changed
	zeroView []int32   // a view of nothing; never changed
	taken    int       // how many of them have a view that agrees with price
	workLeft int64     // work that the ants should do before the views are worth taking again
}

func newSight(g *graph.Graph) sight {
	s := sight{views: make([][]int32, g.Nodes), zeroView: make([]int32, g.Nodes)}
	for _, d := range g.Demands {
		if !d.Blocked {
			s.targets = append(s.targets, d.Target)
		}
	}
	slices.Sort(s.targets)
	s.targets = slices.Clone(slices.Compact(s.targets))
	return s
}

func (s *sight) current() bool { return s.taken == len(s.targets) }

// reprice turns the repellent into prices. Nobody may walk until updateViews has finished.
func (c *Colony) reprice() {
	s := &c.sight
	s.price, s.taken, s.workLeft = make([]int32, c.graph.Fibres), 0, 0
	for fibre, level := range c.repellent {
		s.price[fibre] = level / levelPerPrice
	}
}

// updateViews takes the views that are out of date, and reports whether it finished within the work.
func (c *Colony) updateViews(work int64) bool {
	s := &c.sight
	for ; s.taken < len(s.targets) && c.work < work; s.taken++ {
		s.views[s.targets[s.taken]] = c.distancesTo(s.targets[s.taken], s.price)
		s.workLeft += c.viewWork()
	}
	return s.current()
}

func (c *Colony) viewWork() int64 { return int64(30*c.graph.Nodes + 14*c.graph.Links) }

// distancesTo runs Dijkstra's algorithm back from a destination.
func (c *Colony) distancesTo(target int32, price []int32) []int32 {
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
	c.work += c.viewWork()
	return view
}

// sharedView is a view that counts the crowding too. In a long round, where crowding outweighs the prices,
// ants that share a destination share one. It ages as they walk, so it is close rather than exact.
type sharedView struct {
	target     int32
	view       []int32 // nil until it is worth taking; never changed
	searchWork int64   // work of the searches that it could have saved
}

// renewSharedView takes a view once searching without a fresh one has cost about as much.
func (c *Colony) renewSharedView(target int32) {
	v := &c.negotiation.sharedView
	if v.target != target || !c.negotiation.grouped || c.omit.sight {
		*v = sharedView{target: target}
	}
	if v.searchWork > c.viewWork()/2 {
		costs, crowding := make([]int32, c.graph.Fibres), c.mood().crowding
		for fibre := range costs {
			costs[fibre] = int32(min(c.linkCost(int32(fibre), crowding), maxRepellent/levelPerPrice))
		}
		v.view, v.searchWork = c.distancesTo(target, costs), -c.viewWork()
	}
}

// view returns the cost that a searching ant expects from each node to its destination.
func (c *Colony) view(target int32) []int32 {
	if c.omit.sight {
		return c.sight.zeroView
	}
	if v := c.negotiation.sharedView; v.view != nil && v.target == target {
		return v.view
	}
	return c.sight.views[target]
}

// priceTrail returns the least price of an ant's journey, and how much more its trail costs.
func (c *Colony) priceTrail(ant int32) (least, detour int32) {
	least = c.sight.views[c.ants[ant].Target][c.ants[ant].Source]
	for _, arc := range c.trails[ant] {
		detour += c.sight.price[c.graph.Fibre(arc)]
	}
	return least, detour - least
}
