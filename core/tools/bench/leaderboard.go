package main

import (
	"fmt"
	"time"
)

// leaderboard runs sets Y and Z without conversion.
func leaderboard(full bool) error {
	wanted, limit := large, 60*time.Second
	if !full {
		wanted, limit = among("Y.3.100.1", "Y.4.60.1", "Z.10x10.60"), 4*time.Second
	}
	set, err := instances(wanted)
	if err != nil {
		return err
	}
	header("Instance", "Bound", "Published", "Leaderboard", fmt.Sprintf("Scout, %v", limit), "Found after", "Cycles")
	var bound, published, leader, scout, behind, megabytes int
	for _, in := range set {
		o, err := scoutJob(in.network, "none", limit).solve()
		if err != nil {
			return err
		}
		last, nwr := o.Gains[len(o.Gains)-1], o.after(limit)
		row(in.name, o.Bound, in.published, in.leaderboard, nwr, seconds(last.Time), last.Cycles)
		bound, published, leader = bound+o.Bound, published+in.published, leader+in.leaderboard
		scout, behind, megabytes = scout+nwr, behind+max(0, nwr-in.leaderboard), max(megabytes, o.Megabytes)
	}
	row("Total", bound, published, leader, scout, "", "")
	fmt.Printf("\n%s. %s. %s.\n", verdict("At most 2 above the bounds", scout <= bound+2), verdict("Never behind the leaderboard", behind == 0),
		verdict(fmt.Sprintf("Peak memory %d MB, under 200 MB", megabytes), megabytes < 200))
	return nil
}
