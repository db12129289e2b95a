package scout

import (
	"fmt"
	"slices"

	"antwave/core/internal/problem/record"
	"antwave/core/internal/wording"
)

// recorder gathers the record of one cycle. Where a cycle has many rounds, it keeps each ant's last walk.
type recorder struct {
	*record.Cycle
	walked    []bool  // by ant
	before    []int32 // the followed ant's trail as the cycle began
	why       reason  // it last walked
	displaced int     // ants that it then displaced

	// As the cycle began:
	over      int // fibres that were over the budget
	budget    int32
	exploring bool
}

func (c *Colony) startRecord(rec *record.Cycle) {
	if rec == nil {
		return
	}
	c.recorder = &recorder{Cycle: rec, walked: make([]bool, len(c.ants))}
	c.recordTrails(record.Start)
	if c.followed() {
		c.recorder.before = slices.Clone(c.trails[rec.Follow])
	}
}

func (c *Colony) followed() bool { return c.recorder.Follow >= 0 && c.recorder.Follow < len(c.ants) }

// noteWalk is called once an ant has chosen its trail, and before it has laid it.
func (c *Colony) noteWalk(ant int32, why reason) {
	if c.recorder.walked[ant] = true; int(ant) == c.recorder.Follow {
		c.recorder.why = why
		c.noteChoices(ant)
	}
}

func (c *Colony) finishRecord() {
	r := c.recorder
	if r == nil {
		return
	}
	for ant, trail := range c.trails {
		gait := record.Settled
		if r.walked[ant] {
			gait = record.Forward
		}
		if r.Wants(ant) {
			r.Walk(ant, trail, gait)
		}
	}
	c.recordTrails(record.End)
	if r.LaidOnTheWay = true; c.followed() {
		r.Story = c.story()
	} else {
		r.Caption = c.caption()
	}
	c.recorder = nil
}

// recordTrails notes every trail, and the repellent of the links that have no room to spare.
// The followed ant senses that of the other links too.
func (c *Colony) recordTrails(at record.Moment) {
	r := c.recorder
	for ant, trail := range c.trails {
		r.Trail(at, ant, trail, c.graph.Links)
	}
	r.Crowding[at] = make([]float32, c.graph.Links)
	strongest, peak, over := int32(restLevel+1), c.peak(), 0
	for _, level := range c.repellent {
		strongest = max(strongest, level)
	}
	for fibre, load := range c.load {
		share := float32(c.repellent[fibre]-restLevel) / float32(strongest-restLevel)
		if load > c.budget || c.displacement != nil && load == peak {
			share, over = (1+share)/2, over+1
		} else if !c.followed() {
			continue
		}
		link := c.graph.Link(fibre)
		r.Crowding[at][link] = max(r.Crowding[at][link], share)
	}
	if at == record.Start {
		r.over, r.budget, r.exploring = over, c.budget, c.best == nil
	}
}

// caption says why ants walked in this cycle.
func (c *Colony) caption() string {
	switch r := c.recorder; {
	case r.exploring:
		return "Each ant with no trail sets out, by the cheapest route that it can see."
	case c.packing != nil:
		return "The ants start again, and fill one colour at a time as tightly as they can."
	case c.displacement != nil:
		return "Each ant needs one colour all the way. Those with none push others out, who look again."
	case r.over > 0:
		return fmt.Sprintf("A link glows while it carries more than %s. Its threads lift off and settle elsewhere.", wording.Thousands(int(r.budget)))
	}
	return "The ants try to fit into fewer wavelengths."
}
