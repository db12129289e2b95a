package scout

import "slices"

// values is what the pool's fibres and ants were worth at one moment. It is never changed, only replaced.
type values struct {
	price    []int32   // by fibre
	dear     []int32   // fibres, the dearest first
	ants     []int32   // the most valuable first, roughly
	from     [][]offer // by the node at which the ant's route may start
	hopPrice int64     // the mean over the pool's trails
}

// offer is an ant of the pool. Its value is the price of its trail, which is what the pool is spared if it leaves.
type offer struct{ ant, value, to int32 }

// valuePool prices the fibres by the pool's load, and the ants by their trails.
func (c *Colony) valuePool() values {
	g, p := c.graph, &c.packing.pool
	p.weigh()
	v, offers := values{price: p.prices()}, make([]offer, 0, p.ants)
	var total, hops int64
	for ant, trail := range c.trails {
		if c.packing.wavelength[ant] != 0 || len(trail) == 0 {
			continue
		}
		value := int32(0)
		for _, arc := range trail {
			value += v.price[g.Fibre(arc)]
		}
		total, hops = total+int64(value), hops+int64(len(trail))
		offers = append(offers, offer{int32(ant), value, c.ants[ant].Target})
	}
	v.hopPrice, v.ants, v.from = total/hops, byValue(offers), c.byStart(offers)
	for fibre, price := range v.price {
		if price >= dearPrice && !g.Cut[g.Link(fibre)] {
			v.dear = append(v.dear, int32(fibre))
		}
	}
	c.shuffle(v.dear)
	slices.SortStableFunc(v.dear, func(a, b int32) int { return int(v.price[b] - v.price[a]) })
	c.work += 2*hops + int64(len(c.ants)+30*p.ants+30*g.Fibres+100*len(v.dear))
	return v
}

// byValue lists the ants that are on offer, by a counting sort into a few hundred grades of value.
func byValue(offers []offer) []int32 {
	const grades = 512
	top := int32(0)
	for _, o := range offers {
		top = max(top, o.value)
	}
	width, ants := top/grades+1, make([]int32, len(offers))
	var next [grades + 1]int32
	for _, o := range offers {
		next[(top-o.value)/width+1]++
	}
	for grade := range grades {
		next[grade+1] += next[grade]
	}
	for _, o := range offers {
		grade := (top - o.value) / width
		ants[next[grade]] = o.ant
		next[grade]++
	}
	return ants
}

// byStart lists the offers at their sources. Where fibres are shared, a route may as well start at its target.
func (c *Colony) byStart(offers []offer) [][]offer {
	from := make([][]offer, c.graph.Nodes)
	for node, last := range c.packing.values.from {
		from[node] = make([]offer, 0, len(last))
	}
	for _, o := range offers {
		source := c.ants[o.ant].Source
		if from[source] = append(from[source], o); !c.graph.Paired() {
			from[o.to] = append(from[o.to], offer{o.ant, o.value, source})
		}
	}
	return from
}
