package main

import (
	"fmt"
	"strings"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/lesson/ground"
	"antwave/core/internal/limit"
)

// openGround times a minute of each scene, and the most strokes that a link may hold.
// The figures over 100 seeds come from core/internal/lesson/ground_test.go.
func openGround(bool) error {
	strokes := make([]string, limit.Links)
	for i := range strokes {
		strokes[i] = fmt.Sprintf("%s-0-%d-191-54-0-54@%d", ground.Tools[i%len(ground.Tools)].Name, i%ground.Height, i%60)
	}
	header("2,000 ants, 60 cycles of 60 steps", "Processor time")
	for _, c := range [][2]string{
		{"`bridge`", "scene=bridge"}, {"`piles`", "scene=piles"}, {"`gaps`", "scene=gaps"},
		{"`gaps`, with 20,000 strokes across the field and back", "scene=gaps&draw=" + strings.Join(strokes, ",")},
	} {
		began := processorTime()
		l, err := link.Read("#v=2&problem=ground&population=2000&cycles=60&" + c[1])
		if err != nil {
			return err
		}
		r, err := engine.Start(l.Settings, l.Net)
		if err != nil {
			return err
		}
		r.Finish()
		row(c[0], seconds(processorTime()-began))
	}
	return nil
}
