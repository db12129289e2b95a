package main

import (
	"fmt"
	"time"

	"antwave/core/internal/graph/generate"
	"antwave/core/internal/plan/scout"
)

// ablation switches off each of scout's parts in turn, on some real networks and some hard ones.
func ablation(full bool) error {
	names, limit := []string{"ATT", "Finland", "NSF.3", "Y.3.100.1", "Y.4.20.1", "Y.4.100.1", "Z.4x25.100", "Z.10x10.60"}, 6*time.Second
	if !full {
		names, limit = []string{"ATT", "Y.4.20.1"}, 300*time.Millisecond
	}
	set, err := instances(among(names...))
	if err != nil {
		return err
	}
	fmt.Printf("\n%v, at most %v each. Excess is the wavelengths above the bound, in all.\n", names, limit)
	parts := []string{"none"}
	for _, part := range scout.Parts {
		parts = append(parts, part.Name)
	}
	if err := ablate(parts, set, limit); err != nil || !full {
		return err
	}
	mesh, err := generate.Network(generate.Options{Nodes: 300, Degree: 4, Channels: 20_000, Traffic: "random", Seed: 1})
	if err != nil {
		return err
	}
	fmt.Println("\nA generated mesh of 300 nodes and 20,000 channels, for the parts that are meant for size.")
	return ablate([]string{"none", "sight", "warmup"}, []instance{{network: mesh}}, limit)
}

func ablate(parts []string, set []instance, limit time.Duration) error {
	header("Switched off", "With conversion: proven", "Excess", "Time", "Without: proven", "Excess", "Time")
	for _, part := range parts {
		cells := []any{part}
		for _, conversion := range []string{"full", "none"} {
			summary, err := solveWithout(part, set, conversion, limit)
			if err != nil {
				return err
			}
			cells = append(cells, summary...)
		}
		row(cells...)
	}
	return nil
}

func solveWithout(part string, set []instance, conversion string, limit time.Duration) ([]any, error) {
	var proven, excess int
	var total time.Duration
	for _, in := range set {
		j := scoutJob(in.network, conversion, limit)
		j.Settings["omit"] = part
		o, err := j.solve()
		if err != nil {
			return nil, err
		}
		if excess, total = excess+o.NWR-o.Bound, total+o.Time; o.proven() {
			proven++
		}
	}
	return []any{proven, excess, seconds(total)}, nil
}
