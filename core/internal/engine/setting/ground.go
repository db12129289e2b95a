package setting

import (
	"antwave/core/internal/lesson/ground"
	"antwave/core/internal/problem"
)

var wander = Algorithm{
	Name: "wander", Title: "Real ants", Problem: ground.Problem, Revision: 1, Events: []string{ground.Draw}, New: newGround,
	Usual:    true,
	Defaults: "cycles=120 rho=0.7 population=1000 explorers=0.08 scent=on repulsion=on scene=bridge seed=1",
	Doing:    "No ant has a map. Each lays scent as it walks, and turns towards the scent just ahead of it.",
}

var strokeEvent = EventKind{
	Key: ground.Draw, Form: ground.StrokeForm,
	Read: func(_ *Settings, what string) (string, error) {
		if stroke, sound := ground.ReadStroke(what); sound {
			return stroke.String(), nil
		}
		return "", nil
	},
}

func newGround(s *Settings) (problem.Model, error) {
	model, err := ground.New(ground.Options{
		Scene: s.Values["scene"], Seed: s.Seed(), Ants: int(s.Number("population")), Explorers: s.Number("explorers"),
		Rho: s.Number("rho"), Scent: s.Values["scent"] == "on", Repulsion: s.Values["repulsion"] == "on",
	})
	if err != nil {
		return nil, err
	}
	model.Apply(s.EventsAt(0))
	return model, nil
}
