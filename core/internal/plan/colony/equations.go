package colony

// The paper's equations, in its order. Eq. 6 only says that the probabilities of Eq. 5 add up to 1.

// attraction is α, a link's share of the ant's own pheromone on the allowed links (Eq. 2).
func attraction(link option, allowed []option) float64 {
	all := 0.0
	for _, o := range allowed {
		all += o.own
	}
	return link.own / all
}

// othersPheromone is P, the other ants' pheromone on a fibre when the cycle began (Eq. 3).
func (t *trails) othersPheromone(ant int, fibre int32, own float64) float64 {
	if t.holder[fibre] == int32(ant) {
		return t.rest[fibre]
	}
	return t.total[fibre] - own
}

// repulsion is β, a link's share of what repels on the allowed links: the others' pheromone (Eq. 4),
// or under GU/O the occupancy (Eq. 12).
func repulsion(link option, allowed []option) float64 {
	all := 0.0
	for _, o := range allowed {
		all += o.others
	}
	return link.others / all
}

// probability is γ, the chance that the ant takes a link (Eq. 5). weigh has found each link's α/β^ε, and their sum.
func probability(link option, sum float64) float64 { return link.weight / sum }

// depositLocal lays Q on each link that an ant has crossed (Eq. 7).
func (c *Colony) depositLocal() {
	for ant := range c.ants {
		c.deposit(ant, c.options.Q)
	}
}

// evaporatePheromone keeps the share ρ of all pheromone (Eq. 8).
func (t *trails) evaporatePheromone(rho float64) {
	evaporate(t.pheromone, rho)
	t.coat = max(t.coat*rho, floor)
}

// depositGlobal lays Q/L on each link of a route of length L (Eq. 9).
func (c *Colony) depositGlobal() {
	for ant, route := range c.walked {
		c.deposit(ant, c.options.Q/c.length(route))
	}
}

// addOccupancy adds 1 for each ant that has crossed a fibre (Eq. 10).
func (t *trails) addOccupancy(crossings []int32) {
	for fibre, ants := range crossings {
		t.occupancy[fibre] += float64(ants)
	}
}

// evaporateOccupancy keeps the share ρ of the occupancy (Eq. 11).
func (t *trails) evaporateOccupancy(rho float64) { evaporate(t.occupancy, rho) }
