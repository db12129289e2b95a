package scout

const (
	restLevel     = 1 << 10 // the level of repellent on a fibre that has never been crowded
	maxRepellent  = restLevel << 10
	levelPerPrice = 5                         // a fibre's price is its repellent divided by this
	hopPrice      = restLevel / levelPerPrice // the price of a fibre at rest
)

// mood is how hard a negotiating colony pushes.
type mood struct {
	rounds   int
	deposit  int32 // of repellent on each overfull fibre, each round
	crowding int64 // each channel too many costs this many 64ths of the repellent
}

// While it finds no better plan, a colony goes round these moods.
var moods = [...]mood{
	{8, 400, 16},  // eager
	{20, 120, 8},  // brisk
	{50, 100, 2},  // loose: ants leave wasteful routes even through full fibres
	{350, 60, 8},  // patient: suits networks with no room to spare
	{25, 120, 64}, // harsh: shakes small networks loose
}

func (c *Colony) mood() mood {
	if c.omit.moods {
		return moods[1]
	}
	return moods[c.negotiation.mood]
}

// firstMood is the mood after a better plan.
func (c *Colony) firstMood() int {
	if c.small() {
		return 1
	}
	return 0
}

// advanceMood counts a round without a better plan.
func (n *negotiation) advanceMood() {
	if n.moodRounds++; n.moodRounds >= moods[n.mood].rounds {
		n.mood, n.moodRounds = (n.mood+1)%len(moods), 0
	}
}

// markOverfull ends a round of negotiation. Repellent lingers on a full fibre, and fades fast from one with room.
func (c *Colony) markOverfull() {
	mood := c.mood()
	for fibre, load := range c.load {
		if load > c.budget {
			c.deposit(fibre, mood.deposit)
		}
	}
	c.multiplyRepellent()
	c.evaporate(1000, 50)
}

// markFull is for displacement, where no fibre is overfull for long. It marks those within 3.5% of the budget, the fuller the more.
func (c *Colony) markFull() {
	margin := 35*int64(c.budget) + 500 // in thousandths of a channel
	for fibre, load := range c.load {
		if fullness := margin - 1000*int64(max(-1, c.budget-load)); fullness > 0 {
			c.deposit(fibre, int32(c.turns.temper().deposit*fullness/margin))
		}
	}
	c.multiplyRepellent()
	c.evaporate(400, 400)
}

// multiplyRepellent multiplies the repellent on a fibre that stays overfull, by up to a sixteenth
// at a time, so that even a very long way round soon pays.
func (c *Colony) multiplyRepellent() {
	for fibre, load := range c.load {
		if load <= c.budget {
			c.streak[fibre] = 0
			continue
		}
		c.streak[fibre] = min(c.streak[fibre]+1, 64)
		c.deposit(fibre, c.repellent[fibre]*int32(c.streak[fibre]/4)>>8)
	}
}

// deposit adds repellent. At the ceiling all of it is halved, which keeps the differences between fibres.
func (c *Colony) deposit(fibre int, amount int32) {
	if c.omit.repellent {
		return
	}
	if c.repellent[fibre] += amount; c.repellent[fibre] > maxRepellent {
		c.divideRepellent(2)
	}
}

// evaporate takes one part in so many of the repellent above rest: from full fibres, and from those with room.
func (c *Colony) evaporate(full, roomy int32) {
	c.work += int64(5 * len(c.load))
	if c.omit.evaporation {
		return
	}
	for fibre, level := range c.repellent {
		if level == restLevel {
			continue
		}
		parts := full
		if c.load[fibre] < c.budget {
			parts = roomy
		}
		c.repellent[fibre] -= (level - restLevel + parts - 1) / parts
	}
}

// halveRepellent ends the warm-up. Displacement needs less of it, because taken slots steer the ants too.
func (c *Colony) halveRepellent() {
	c.divideRepellent(2)
}

func (c *Colony) divideRepellent(by int32) {
	for fibre, level := range c.repellent {
		c.repellent[fibre] = restLevel + (level-restLevel)/by
	}
}
