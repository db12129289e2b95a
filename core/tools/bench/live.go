package main

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"time"

	"antwave/core/formats"
	"antwave/core/internal/graph/generate"
	"antwave/core/internal/wording"
	"antwave/core/network"
	"antwave/core/run"
)

// offered is a network with its load.
type offered struct {
	name, load string
	network    *network.Network
}

// simulate takes more settings as key=value words. It also returns the processor time.
func (o offered) simulate(words string) (*run.Simulation, time.Duration, error) {
	settings := run.Settings{"load": o.load}
	for word := range strings.FieldsSeq(words) {
		key, value, _ := strings.Cut(word, "=")
		settings[key] = value
	}
	began := processorTime()
	result, err := run.Simulate(context.Background(), o.network, settings)
	return result, processorTime() - began, err
}

// liveTraffic measures the tables of docs/live.md. Unless full is set, its runs are a tenth as long.
func liveTraffic(full bool) error {
	var cases []offered
	for _, c := range [][3]string{{"NSFNET", "240", "nsfnet_deeprmsa"}, {"COST239", "500", "cost239_ptrnet_real"}, {"USNET", "280", "usnet_ptrnet"}} {
		file, err := corpusFile("live/" + c[2] + "_undirected.json")
		if err != nil {
			return err
		}
		opened, err := formats.Open([]formats.File{file}, formats.Options{})
		if err != nil {
			return err
		}
		cases = append(cases, offered{c[0], c[1], opened.Network})
	}
	mesh, err := generate.Network(generate.Options{Nodes: 100, Seed: 1})
	if err != nil {
		return err
	}
	calls := 200_000
	if full {
		calls *= 10
	}
	if err := blockingTable(append(cases, offered{"Mesh of 100 nodes", "200", mesh}), calls); err != nil {
		return err
	}
	if err := coverageTable(cases[0], calls/5000); err != nil {
		return err
	}
	return speedTable(cases[0], calls)
}

func blockingTable(cases []offered, calls int) error {
	titles := []any{"Percent blocked of " + wording.Plural(calls, "call")}
	for _, c := range cases {
		titles = append(titles, c.name+", "+c.load+" Erlang")
	}
	header(titles...)
	for _, router := range []string{
		"ksp paths=1 order=km", "ksp order=km", "ksp", "ksp paths=50",
		"ants", "ants pheromone=off", "ants keep=1", "ants epsilon=0", "scout", "scout repellent=off",
	} {
		cells := []any{"`" + router + "`"}
		for _, c := range cases {
			result, _, err := c.simulate(fmt.Sprintf("calls=%d algo=%s", calls, router))
			if err != nil {
				return err
			}
			reach := (result.Interval[1] - result.Interval[0]) / 2
			cells = append(cells, fmt.Sprintf("%.2f ± %.2f", 100*result.Blocking, 100*reach))
		}
		row(cells...)
	}
	return nil
}

// coverageTable takes the mean of all the seeds as the long-run value.
func coverageTable(c offered, seeds int) error {
	header(fmt.Sprintf("Share of %d seeds whose interval covers the long-run value, on %s", seeds, c.name), "10,000 calls", "100,000 calls")
	for _, router := range []string{"ksp", "ants", "scout"} {
		cells := []any{"`" + router + "`"}
		for _, calls := range []int{10_000, 100_000} {
			intervals, mean, covered := make([][2]float64, seeds), 0.0, 0
			for seed := range intervals {
				result, _, err := c.simulate(fmt.Sprintf("calls=%d algo=%s seed=%d", calls, router, seed+1))
				if err != nil {
					return err
				}
				intervals[seed], mean = result.Interval, mean+result.Blocking/float64(seeds)
			}
			for _, interval := range intervals {
				if interval[0] <= mean && mean <= interval[1] {
					covered++
				}
			}
			cells = append(cells, fmt.Sprintf("%.0f%%", 100*float64(covered)/float64(seeds)))
		}
		row(cells...)
	}
	return nil
}

// speedTable takes the best of ten runs, since other work on the machine only ever slows one down.
func speedTable(c offered, calls int) error {
	mesh, err := generate.Network(generate.Options{Nodes: 500, Seed: 1})
	if err != nil {
		return err
	}
	header("Router", "Million calls a second, on "+c.name, "Allocated for "+wording.Plural(calls/10, "call"),
		"For "+wording.Thousands(calls), "Until the first call is routed, on 500 nodes")
	for _, router := range []string{"ksp", "ants", "scout"} {
		best, allocated, err := c.cost(router, calls, 10)
		if err != nil {
			return err
		}
		_, allocatedForTenth, err := c.cost(router, calls/10, 1)
		if err != nil {
			return err
		}
		_, first, err := offered{load: "200", network: mesh}.simulate("warmup=0 calls=1 algo=" + router)
		if err != nil {
			return err
		}
		row("`"+router+"`", fmt.Sprintf("%.1f", float64(calls)/best.Seconds()/1e6), allocatedForTenth, allocated, seconds(first))
	}
	return nil
}

// cost returns the least time that one of so many runs takes, and what the last one allocates.
func (o offered) cost(router string, calls, runs int) (time.Duration, string, error) {
	best := time.Hour
	var before, after runtime.MemStats
	for range runs {
		runtime.ReadMemStats(&before)
		_, took, err := o.simulate(fmt.Sprintf("algo=%s calls=%d", router, calls))
		if err != nil {
			return 0, "", err
		}
		runtime.ReadMemStats(&after)
		best = min(best, took)
	}
	return best, fmt.Sprintf("%d kB", (after.TotalAlloc-before.TotalAlloc)/1000), nil
}
