package main

import (
	"fmt"
	"time"

	"antwave/core/internal/graph/generate"
	"antwave/core/network"
)

// largeMeshes runs scout with conversion on generated networks of 1,000 nodes and 100,000 channels.
func largeMeshes(full bool) error {
	shapes := []generate.Options{
		{Shape: "mesh", Degree: 3.2, Fibre: network.Shared},
		{Shape: "mesh", Degree: 5, Fibre: network.Pair},
		{Shape: "grid", Fibre: network.Shared},
	}
	if !full {
		shapes = shapes[:1]
	}
	header("Network", "Links", "Fibre", "NWR", "Bound", "Within 5% after", "Run", "Peak memory", "Target")
	for _, options := range shapes {
		options.Nodes, options.Channels, options.Traffic, options.Seed = 1000, 100_000, "random", 1
		n, err := generate.Network(options)
		if err != nil {
			return err
		}
		o, err := scoutJob(n, "full", time.Minute).solve()
		if err != nil {
			return err
		}
		near, met := "never", false
		for _, g := range o.Gains {
			if 100*g.NWR <= 105*o.Bound {
				near, met = seconds(g.Time), g.Time <= time.Minute && o.Megabytes <= 1024
				break
			}
		}
		row(options.Shape, len(n.Links), n.Fibre, o.NWR, o.Bound, near, seconds(o.Time),
			fmt.Sprintf("%d MB", o.Megabytes), verdict("60 s and 1 GB", met))
	}
	return nil
}
