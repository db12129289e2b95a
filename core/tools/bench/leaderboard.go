package main

import (
	"fmt"
	"time"
)

// leaderboard runs sets Y and Z without conversion. One run gives the figures at half time and at full time.
func leaderboard(full bool) error {
	wanted, limit := large, 60*time.Second
	if !full {
		wanted, limit = among("Y.3.100.1", "Y.4.60.1", "Z.10x10.60"), 4*time.Second
	}
	set, err := instances(wanted)
	if err != nil {
		return err
	}
	header("Instance", "Bound", "Published", "Leaderboard", fmt.Sprintf("Scout, %.0f s", limit.Seconds()/2),
		fmt.Sprintf("Scout, %.0f s", limit.Seconds()), "Found after", "Cycles")
	var bound, published, leader, half, whole, megabytes int
	for _, in := range set {
		o, err := scoutJob(in.network, "none", limit).solve()
		if err != nil {
			return err
		}
		last := o.Gains[len(o.Gains)-1]
		row(in.name, o.Bound, in.published, in.leaderboard, o.after(limit/2), o.after(limit), seconds(last.Time), last.Cycles)
		bound, published, leader = bound+o.Bound, published+in.published, leader+in.leaderboard
		half, whole, megabytes = half+o.after(limit/2), whole+o.after(limit), max(megabytes, o.Megabytes)
	}
	row("Total", bound, published, leader, half, whole, "", "")
	fmt.Printf("\n%s. %s.\n", verdict("No more than the leaderboard", whole <= leader),
		verdict(fmt.Sprintf("Peak memory %d MB, under 200 MB", megabytes), megabytes < 200))
	return nil
}
