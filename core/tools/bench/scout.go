package main

import (
	"fmt"
	"time"

	"antwave/core/network"
	"antwave/core/run"
)

// scoutJob runs scout with its defaults until it proves its plan optimal, or the time is up.
func scoutJob(n *network.Network, conversion string, limit time.Duration) job {
	return job{n, run.Settings{"algo": "scout", "conversion": conversion, "cycles": "2000000"}, limit}
}

// proofTarget asks that a set of instances be proven optimal, each within a time.
type proofTarget struct {
	title      string
	set        func() ([]instance, error)
	conversion string
	limit      time.Duration
	spared     int // instances that may stay unproven
}

func scoutTargets(full bool) error {
	setW := func() ([]instance, error) { return instances(inSetW) }
	setsYZ := func() ([]instance, error) { return instances(large) }
	spared := 2
	if !full {
		setsYZ = func() ([]instance, error) { return instances(among("Y.3.100.1", "Y.4.20.1", "Y.5.60.1", "Z.4x25.60")) }
		spared = 0
	}
	header("Instances", "Conversion", "Proven", "Slowest", "In all", "Peak memory", "Target")
	for _, target := range []proofTarget{
		{"Built-in", builtins, "full", 50 * time.Millisecond, 0},
		{"Set W", setW, "full", 200 * time.Millisecond, 0},
		{"Sets Y and Z", setsYZ, "full", 5 * time.Second, spared},
		{"Set W", setW, "none", time.Second, 0},
	} {
		if err := target.measure(); err != nil {
			return err
		}
	}
	return nil
}

func (t proofTarget) measure() error {
	set, err := t.set()
	if err != nil {
		return err
	}
	var proven, megabytes int
	var slowest, total time.Duration
	for _, in := range set {
		o, err := scoutJob(in.network, t.conversion, t.limit).solve()
		if err != nil {
			return err
		}
		if o.proven() && o.Time <= t.limit {
			proven, slowest = proven+1, max(slowest, o.Time)
		}
		total, megabytes = total+o.Time, max(megabytes, o.Megabytes)
	}
	needed := len(set) - t.spared
	row(t.title, t.conversion, fmt.Sprintf("%d of %d", proven, len(set)), seconds(slowest), seconds(total),
		fmt.Sprintf("%d MB", megabytes), verdict(fmt.Sprintf("%d, in %v each", needed, t.limit), proven >= needed))
	return nil
}

func builtins() ([]instance, error) {
	var all []instance
	for _, name := range network.Builtins() {
		n, err := network.Builtin(name)
		if err != nil {
			return nil, err
		}
		all = append(all, instance{name: name, network: n})
	}
	return all, nil
}
