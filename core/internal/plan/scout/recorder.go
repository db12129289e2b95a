package scout

import (
	"slices"

	"antwave/core/internal/problem/record"
)

// recorder gathers the record of one cycle. Where a cycle has many rounds, it keeps each ant's last walk.
type recorder struct {
	*record.Cycle
	walked    []bool  // by ant
	before    []int32 // the followed ant's trail as the cycle began
	why       reason  // it last walked
	displaced int     // ants that it then displaced
}

func (c *Colony) startRecord(rec *record.Cycle) {
	if rec == nil {
		return
	}
	c.recorder = &recorder{Cycle: rec, walked: make([]bool, len(c.ants))}
	rec.Repellent.Start = c.repellentByLink()
	if c.followed() {
		c.recorder.before, rec.Own.Start = slices.Clone(c.trails[rec.Follow]), c.ownByLink()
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

// noteLaid is called between laying repellent and its evaporation.
func (c *Colony) noteLaid() {
	if c.recorder != nil {
		c.recorder.Repellent.Laid = c.repellentByLink()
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
	r.Repellent.Walked, r.Repellent.End = r.Repellent.Start, c.repellentByLink()
	if r.Repellent.Laid == nil {
		r.Repellent.Laid = r.Repellent.End
	}
	if c.followed() {
		own := c.ownByLink() // a trail does not evaporate
		r.Own.Walked, r.Own.Laid, r.Own.End = own, own, own
		r.Story = c.story()
	}
	c.recorder = nil
}

func (c *Colony) repellentByLink() []float32 {
	return record.ByLink(c.graph, func(fibre int) float64 { return float64(c.repellent[fibre]-restLevel) / restLevel })
}

func (c *Colony) ownByLink() []float32 {
	levels := make([]float32, c.graph.Links)
	for _, arc := range c.trails[c.recorder.Follow] {
		levels[arc/2] = 1
	}
	return levels
}
