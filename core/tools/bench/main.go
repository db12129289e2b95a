// Command bench measures the figures in the docs, and prints them as Markdown tables.
//
//	go run ./core/tools/bench [-full] [section …]
//
// To add a section, write a file with its function and add a line to the table below.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
)

// section is one group of figures. Unless full is set, it measures a subset that takes some seconds.
type section struct {
	name, title string
	measure     func(full bool) error
}

var sections = []section{
	{"scout", "Scout's time to a proven optimum", scoutTargets},
	{"leaderboard", "Scout without conversion, against the best known plans", leaderboard},
	{"records", "The records, replayed from their links", records},
	{"ablation", "What each of scout's parts is worth", ablation},
	{"mesh", "Scout on 1,000 nodes and 100,000 channels", largeMeshes},
	{"table1", "The paper's variants beside its Table 1", table1},
	{"remarks", "Two of the paper's remarks", remarks},
	{"switches", "The paper's proposals, and noise", switches},
	{"parameters", "GU/O's parameters, one at a time", parameterStudy},
	{"figure6", "The paper's longest run", figure6},
	{"cores", "Many seeds on two cores", cores},
	{"live", "Live traffic", liveTraffic},
	{"ground", "Open ground", openGround},
	{"reading", "Opening files", reading},
}

func main() {
	full := flag.Bool("full", false, "measure every instance, for its whole time")
	job := flag.Bool("job", false, "run one job from standard input (bench starts itself this way)")
	flag.Parse()
	var err error
	if *job {
		err = serveJob(os.Stdin, os.Stdout)
	} else {
		err = measure(flag.Args(), *full)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

// measure runs the named sections, or all of them.
func measure(names []string, full bool) error {
	var known []string
	for _, s := range sections {
		known = append(known, s.name)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return fmt.Errorf("no section is called %q. There are %s", name, strings.Join(known, ", "))
		}
	}
	for _, s := range sections {
		if len(names) > 0 && !slices.Contains(names, s.name) {
			continue
		}
		fmt.Printf("\n## %s: %s\n", s.name, s.title)
		if err := s.measure(full); errors.Is(err, errNoCorpus) {
			fmt.Printf("\nSkipped: %v\n", err)
		} else if err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	return nil
}
