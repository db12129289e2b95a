package main

import (
	"context"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/lab"
	"antwave/core/network"
)

var (
	variants      = []string{"lu", "gud", "guo"}
	variantTitles = map[string]string{"lu": "LU", "gud": "GU/D", "guo": "GU/O", "nagatsu": "Nagatsu", "scout": "Scout", "shortest": "Shortest paths"}
)

// settings are values by link key.
type settings = map[string]string

// seedsFor is the number of seeds behind each of the paper's figures.
func seedsFor(full bool) int {
	if full {
		return 30
	}
	return 3
}

// studyOf lays out a study of a built-in network. Its settings are this program's own, so an error is a bug.
func studyOf(net string, seeds int, fixed settings) *lab.Study {
	n, err := network.Builtin(net)
	if err != nil {
		panic(err)
	}
	study, err := lab.Plan(lab.Design{Network: n, Net: net, Fixed: fixed, Seeds: seeds})
	if err != nil {
		panic(err)
	}
	return study
}

// conduct runs a study on all cores.
func conduct(study *lab.Study) []lab.Summary {
	(&lab.Pool{Workers: runtime.GOMAXPROCS(0), Bytes: 1 << 30}).Run(context.Background(), study)
	return study.Summaries()
}

var measured = map[string]*lab.Spread{}

// spreadOf runs an algorithm with many seeds, and with changes such as "rho=0.5 sight=on". It remembers the answer.
func spreadOf(net, algo string, seeds int, changes string) *lab.Spread {
	fixed := settings{"algo": algo}
	for word := range strings.FieldsSeq(changes) {
		key, value, _ := strings.Cut(word, "=")
		fixed[key] = value
	}
	key := fmt.Sprint(net, seeds, fixed)
	if measured[key] == nil {
		measured[key] = conduct(studyOf(net, seeds, fixed))[0].Spread
	}
	return measured[key]
}

// byNetwork prints a row with a cell for each built-in network.
func byNetwork(cell func(net string) string, labels ...any) {
	for _, net := range network.Builtins() {
		labels = append(labels, cell(net))
	}
	row(labels...)
}

func networkHeader(titles ...any) {
	for _, net := range network.Builtins() {
		titles = append(titles, "`"+net+"`")
	}
	header(titles...)
}

func meanAndRange(s *lab.Spread) string {
	if s.Best == s.Worst {
		return fmt.Sprint(s.Best)
	}
	return fmt.Sprintf("%.1f (%v–%v)", s.Mean, s.Best, s.Worst)
}

// change words a difference of means with its 95% interval, in bold where the interval leaves out 0.
// Twice the standard error is Student's interval for two samples of 30, and too narrow for a quick run's.
func change(before, after *lab.Spread) string {
	difference := after.Mean - before.Mean
	margin := 2 * math.Sqrt(before.Deviation*before.Deviation/float64(before.Runs)+after.Deviation*after.Deviation/float64(after.Runs))
	text := strings.NewReplacer("+0.0", "0.0", "-0.0", "0.0", "-", "−").Replace(fmt.Sprintf("%+.1f ± %.1f", difference, margin))
	if math.Abs(difference) > margin {
		return "**" + text + "**"
	}
	return text
}

// table1 sets our results beside the paper's, and gives the range of every algorithm.
func table1(full bool) error {
	study, err := lab.Table1()
	if err != nil {
		return err
	}
	nets := study.Axes[1].Values
	header("Best of five: here (paper)", "`"+nets[0]+"`", "`"+nets[1]+"`", "`"+nets[2]+"`")
	for cells := range slices.Chunk(conduct(study), len(nets)) {
		algo := cells[0].Values[0]
		line := []any{variantTitles[algo]}
		for i, cell := range cells {
			text := fmt.Sprint(cell.Spread.Best)
			if published, found := lab.Published[nets[i]][algo]; found {
				text += fmt.Sprintf(" (%d)", published)
			}
			line = append(line, text)
		}
		row(line...)
	}

	seeds := seedsFor(full)
	networkHeader(fmt.Sprintf("Mean (range) of %d seeds", seeds))
	ranges := func(title, algo, changes string) {
		byNetwork(func(net string) string { return meanAndRange(spreadOf(net, algo, seeds, changes)) }, title)
	}
	for _, algo := range slices.Concat([]string{"shortest"}, variants) {
		ranges(variantTitles[algo], algo, "")
	}
	ranges("GU/O, an ant a channel", "guo", "ants=channel")
	ranges("Nagatsu", "nagatsu", "")
	ranges("Scout", "scout", "")
	byNetwork(func(net string) string {
		study := studyOf(net, 1, settings{"algo": "scout"})
		conduct(study)
		return fmt.Sprint(study.Bound())
	}, "Lower bound")
	return nil
}

// remarks tests two things that the paper says in passing.
func remarks(full bool) error {
	seeds := seedsFor(full)
	networkHeader("An ant a channel, less an ant a pair")
	for _, algo := range variants {
		byNetwork(func(net string) string {
			return change(spreadOf(net, algo, seeds, ""), spreadOf(net, algo, seeds, "ants=channel"))
		}, variantTitles[algo])
	}

	means, heavier := map[string]history{}, map[string]history{}
	for _, net := range network.Builtins() {
		means[net] = meanHistory(studyOf(net, seeds, settings{"ants": "channel"}))
		heavier[net] = meanHistory(studyOf(net, seeds, settings{"ants": "channel", "q": "50000", "cycles": "50"}))
	}
	networkHeader("Deterministic / probabilistic")
	for _, cycle := range []int{0, 1, 50, 100, 150, 249} {
		byNetwork(func(net string) string {
			return fmt.Sprintf("%.1f / %.1f", means[net][cycle].deterministic, means[net][cycle].probabilistic)
		}, fmt.Sprint("Cycle ", cycle))
	}
	byNetwork(func(net string) string { return means[net].crossing() }, "Deterministic is first lower in")
	byNetwork(func(net string) string { return heavier[net].crossing() }, "The same with `q=50000`")
	return nil
}

// history is the mean NWR of each set of routes, by cycle.
type history []struct{ deterministic, probabilistic float64 }

func meanHistory(study *lab.Study) history {
	means := make(history, study.Settings(0).Cycles())
	for number := range study.Runs() {
		r, _ := engine.Start(study.Settings(number), "") // a built-in network is far below the limits
		for !r.Done() {
			r.Step(nil)
		}
		for cycle := range r.Cycle() {
			means[cycle].probabilistic += r.Row(cycle)[0] / float64(study.Runs())
			means[cycle].deterministic += r.Row(cycle)[1] / float64(study.Runs())
		}
	}
	return means
}

func (h history) crossing() string {
	for cycle, mean := range h {
		if mean.deterministic < mean.probabilistic {
			return fmt.Sprint("cycle ", cycle)
		}
	}
	return "no cycle"
}
