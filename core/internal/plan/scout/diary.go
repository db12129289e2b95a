package scout

import (
	"slices"

	"antwave/core/internal/problem/record"
)

// diary gathers the record of one cycle. Where a cycle has many rounds, it keeps each ant's last walk.
type diary struct {
	*record.Cycle
	walked []bool  // by ant
	before []int32 // the followed ant's trail as the cycle began
	why    motive  // it last walked
	pushed int     // ants that it then displaced
}

func (c *Colony) openDiary(rec *record.Cycle) {
	if rec == nil {
		return
	}
	c.diary = &diary{Cycle: rec, walked: make([]bool, len(c.ants))}
	rec.Repellent.Start = c.repellentByLink()
	if c.followed() {
		c.diary.before, rec.Own.Start = slices.Clone(c.trails[rec.Follow]), c.ownByLink()
	}
}

func (c *Colony) followed() bool { return c.diary.Follow >= 0 && c.diary.Follow < len(c.ants) }

// noteWalk is called once an ant has chosen its trail, and before it has laid it.
func (c *Colony) noteWalk(ant int32, why motive) {
	if c.diary.walked[ant] = true; int(ant) == c.diary.Follow {
		c.diary.why = why
		c.noteChoices(ant)
	}
}

// noteLaid is called between laying repellent and its evaporation.
func (c *Colony) noteLaid() {
	if c.diary != nil {
		c.diary.Repellent.Laid = c.repellentByLink()
	}
}

func (c *Colony) closeDiary() {
	d := c.diary
	if d == nil {
		return
	}
	for ant, trail := range c.trails {
		gait := record.Settled
		if d.walked[ant] {
			gait = record.Forward
		}
		if d.Wants(ant) {
			d.Walk(ant, trail, gait)
		}
	}
	d.Repellent.Walked, d.Repellent.End = d.Repellent.Start, c.repellentByLink()
	if d.Repellent.Laid == nil {
		d.Repellent.Laid = d.Repellent.End
	}
	if c.followed() {
		own := c.ownByLink() // a trail does not evaporate
		d.Own.Walked, d.Own.Laid, d.Own.End = own, own, own
		d.Story = c.story()
	}
	c.diary = nil
}

func (c *Colony) repellentByLink() []float32 {
	return record.ByLink(c.graph, func(fibre int) float64 { return float64(c.repellent[fibre]-rest) / rest })
}

func (c *Colony) ownByLink() []float32 {
	levels := make([]float32, c.graph.Links)
	for _, arc := range c.trails[c.diary.Follow] {
		levels[arc/2] = 1
	}
	return levels
}
