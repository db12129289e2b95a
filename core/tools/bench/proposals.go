package main

import "antwave/core/internal/engine/lab"

// switches measures each proposal of the paper's §6, and noise, as a change in the mean NWR.
func switches(full bool) error {
	seeds := seedsFor(full)
	table := func(title string, trials ...string) {
		networkHeader(title, "Variant")
		for _, trial := range trials {
			for _, algo := range variants {
				if algo == "lu" && trial == "deposit=hops" {
					continue // LU lays the same on every link, whatever the route's length
				}
				byNetwork(func(net string) string {
					return change(spreadOf(net, algo, seeds, ""), spreadOf(net, algo, seeds, trial))
				}, "`"+trial+"`", variantTitles[algo])
			}
		}
	}
	table("Switch", "deposit=hops", "repel=load", "sight=on", "polish=on")
	table("Noise", "noise=0.01", "noise=0.1")

	networkHeader("Mean NWR of GU/O")
	together := ""
	for _, more := range []string{"deposit=hops repel=load sight=on", "ants=channel", "polish=on"} {
		title := "`" + more + "`"
		if together != "" {
			title = "and " + title
		}
		together += " " + more
		byNetwork(func(net string) string { return meanAndRange(spreadOf(net, "guo", seeds, together)) }, title)
	}
	return nil
}

// parameterStudy varies GU/O's parameters, one at a time, around the paper's values.
func parameterStudy(full bool) error {
	seeds := seedsFor(full)
	networkHeader("GU/O with")
	for _, axis := range []lab.Axis{
		{Key: "epsilon", Values: []string{"0", "1", "2", "3", "8"}},
		{Key: "rho", Values: []string{"0.7", "0.8", "0.95", "0.99"}},
		{Key: "q", Values: []string{"0.005", "50", "5000"}},
		{Key: "cycles", Values: []string{"100", "1000"}},
	} {
		for _, value := range axis.Values {
			byNetwork(func(net string) string {
				return change(spreadOf(net, "guo", seeds, ""), spreadOf(net, "guo", seeds, axis.Key+"="+value))
			}, "`"+axis.Key+"="+value+"`")
		}
	}
	return nil
}
