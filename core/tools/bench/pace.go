package main

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"time"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/lab"
)

// figure6 times the run that took 2 h 20 min in 1999, and counts what its cycles allocate.
func figure6(bool) error {
	study := studyOf("paper-15", 11, settings{"ants": "channel"})
	var times []time.Duration
	for number := range study.Runs() {
		began := processorTime()
		study.Do(context.Background(), number)
		times = append(times, processorTime()-began)
	}
	slices.Sort(times)
	middle := times[len(times)/2]

	r, err := engine.Start(study.Settings(0), "")
	if err != nil {
		return err
	}
	allocations := func(cycles int) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		for range cycles {
			r.Step(nil)
		}
		runtime.ReadMemStats(&after)
		return after.Mallocs - before.Mallocs
	}
	first, middling, last := allocations(1), allocations(149), allocations(100)

	header("GU/O, an ant a channel, 250 cycles on `paper-15`", "Measured", "Target")
	row("Processor time, median of 11 seeds", seconds(middle), verdict("under 0.1 s", middle < 100*time.Millisecond))
	row("Allocations in cycle 0", first, "")
	row("Allocations in cycles 1 to 149", middling, "")
	row("Allocations in cycles 150 to 249", last, verdict("none", last == 0))
	return nil
}

// cores times one study on one core and on two, in turns, and keeps the best time of each.
// It has to use the wall clock, so it needs a quiet machine.
func cores(full bool) error {
	if runtime.NumCPU() < 2 {
		fmt.Println("\nSkipped: this machine has one core.")
		return nil
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	seeds, turns := 40, 3
	if full {
		turns = 10
	}
	var wall, processor [2][]time.Duration
	for range turns {
		for i := range wall {
			runtime.GOMAXPROCS(i + 1)
			study, began, used := studyOf("paper-15", seeds, nil), time.Now(), processorTime()
			(&lab.Pool{Workers: i + 1, Bytes: 1 << 30}).Run(context.Background(), study)
			wall[i], processor[i] = append(wall[i], time.Since(began)), append(processor[i], processorTime()-used)
		}
	}
	one, two := slices.Min(wall[0]), slices.Min(wall[1])
	header(fmt.Sprintf("%d seeds of GU/O on `paper-15`, best of %d", seeds, turns), "One core", "Two cores", "Ratio", "Target")
	ratio := float64(one) / float64(two)
	row("Wall time", seconds(one), seconds(two), fmt.Sprintf("%.2f", ratio), verdict("1.8", ratio >= 1.8))
	row("Processor time", seconds(slices.Min(processor[0])), seconds(slices.Min(processor[1])), "", "")
	return nil
}
