package main

import (
	"fmt"
	"time"

	"antwave/core/internal/graph/generate"
	"antwave/core/network"
)

// largeMeshes runs scout for a minute on generated networks of 1,000 nodes and 100,000 channels.
func largeMeshes(full bool) error {
	const nearPercent = 2
	shapes := []generate.Options{
		{Shape: "mesh", Degree: 3.2, Fibre: network.Shared},
		{Shape: "mesh", Degree: 5, Fibre: network.Pair},
		{Shape: "grid", Fibre: network.Shared},
	}
	conversions := []string{"full", "none"}
	if !full {
		shapes, conversions = shapes[:1], conversions[:1]
	}
	header("Network", "Links", "Fibre", "Conversion", "NWR", "Bound", "Within 2% after", "Run", "Peak memory", "Target")
	for _, options := range shapes {
		options.Nodes, options.Channels, options.Traffic, options.Seed = 1000, 100_000, "random", 1
		n, err := generate.Network(options)
		if err != nil {
			return err
		}
		for _, conversion := range conversions {
			o, err := scoutJob(n, conversion, time.Minute).solve()
			if err != nil {
				return err
			}
			near, met := "never", false
			for _, g := range o.Gains {
				if 100*g.NWR <= (100+nearPercent)*o.Bound {
					near, met = seconds(g.Time), g.Time <= time.Minute && o.Megabytes <= 1024
					break
				}
			}
			row(options.Shape, len(n.Links), n.Fibre, conversion, o.NWR, o.Bound, near, seconds(o.Time),
				fmt.Sprintf("%d MB", o.Megabytes), verdict("60 s and 1 GB", met))
		}
	}
	return nil
}
