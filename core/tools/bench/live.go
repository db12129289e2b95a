package main

import (
	"context"
	"fmt"
	"strconv"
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
	if err := coverageTable(cases[0], calls); err != nil {
		return err
	}
	return firstCall()
}

func blockingTable(cases []offered, calls int) error {
	titles := []any{"Percent blocked of " + wording.Plural(calls, "call")}
	for _, c := range cases {
		titles = append(titles, c.name+", "+c.load+" Erlang")
	}
	header(append(titles, "Million calls a second, on "+cases[0].name)...)
	for _, router := range []string{
		"ksp paths=1 order=km", "ksp order=km", "ksp", "ksp paths=50",
		"ants", "ants pheromone=off", "ants keep=1", "ants epsilon=0", "scout", "scout repellent=off",
	} {
		cells, speed := []any{"`" + router + "`"}, 0.0
		for i, c := range cases {
			result, took, err := c.simulate(fmt.Sprintf("calls=%d algo=%s", calls, router))
			if err != nil {
				return err
			}
			reach := (result.Interval[1] - result.Interval[0]) / 2
			if cells = append(cells, fmt.Sprintf("%.2f ± %.2f", 100*result.Blocking, 100*reach)); i == 0 {
				speed = float64(calls) / took.Seconds() / 1e6
			}
		}
		row(append(cells, fmt.Sprintf("%.1f", speed))...)
	}
	return nil
}

// coverageTable takes the mean of all the seeds as the long-run value.
func coverageTable(c offered, calls int) error {
	header("Seeds of 100 whose interval covers the long-run value, on "+c.name, wording.Plural(calls/200, "call"), wording.Plural(calls/20, "call"))
	for _, router := range []string{"ksp", "ants", "scout"} {
		cells := []any{"`" + router + "`"}
		for _, length := range []int{calls / 200, calls / 20} {
			var intervals [100][2]float64
			mean, covered := 0.0, 0
			for seed := range intervals {
				result, _, err := c.simulate(fmt.Sprintf("calls=%d algo=%s seed=%d", length, router, seed+1))
				if err != nil {
					return err
				}
				intervals[seed], mean = result.Interval, mean+result.Blocking/float64(len(intervals))
			}
			for _, interval := range intervals {
				if interval[0] <= mean && mean <= interval[1] {
					covered++
				}
			}
			cells = append(cells, strconv.Itoa(covered))
		}
		row(cells...)
	}
	return nil
}

func firstCall() error {
	mesh, err := generate.Network(generate.Options{Nodes: 500, Seed: 1})
	if err != nil {
		return err
	}
	header("On a mesh of 500 nodes", "Until the first call is routed", "10,000 calls")
	for _, router := range []string{"ksp", "ants", "scout"} {
		cells := []any{"`" + router + "`"}
		for _, calls := range []string{"1", "10000"} {
			_, took, err := offered{load: "200", network: mesh}.simulate("warmup=0 algo=" + router + " calls=" + calls)
			if err != nil {
				return err
			}
			cells = append(cells, seconds(took))
		}
		row(cells...)
	}
	return nil
}
