package main

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"antwave/core/internal/engine/lab"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// heading says what all the runs have in common.
func heading(study *lab.Study) string {
	first := study.Settings(0)
	var text summary
	text.row("Network", networkLine(first.Network))
	text.row("Settings", strings.Join(study.Shared(), " "))
	if study.Seeds == 1 {
		text.row("Seed", fmt.Sprint(first.Seed()))
	} else {
		text.row("Seeds", fmt.Sprintf("%d to %d", first.Seed(), first.Seed()+uint64(study.Seeds-1)))
	}
	score := study.Problem().Measure.Label
	if bound := study.Bound(); bound > 0 {
		score += "; no plan can need fewer than " + study.Problem().Measure.Figure(bound)
	}
	text.row("Score", score)
	text.row("Caution", strings.Join(study.Caveats(), "; in other runs, "))
	return text.String() + "\n"
}

func networkLine(n *network.Network) string {
	if n == nil {
		return ""
	}
	sizes := fmt.Sprintf("%s, %s, %s", wording.Plural(len(n.Nodes), "node"), wording.Plural(len(n.Links), "link"), wording.Plural(n.Channels(), "channel"))
	if n.Name == "" {
		return sizes
	}
	return n.Name + ": " + sizes
}

// spreadTable has a row for each value of a study's one axis.
func spreadTable(study *lab.Study, name func(value string) string) string {
	rows := [][]string{{study.Axes[0].Key, "runs", "best", "median", "mean", "worst", "s.d.", "found in cycle"}}
	if study.Estimates() {
		rows[0] = append(rows[0][:2], "mean", "95% interval")
	}
	cells := study.Summaries()
	blocked := slices.ContainsFunc(cells, func(cell lab.Summary) bool { return cell.Spread != nil && cell.Spread.Blocked > 0 })
	if blocked {
		rows[0] = append(rows[0], study.Problem().UncountedKey())
	}
	for _, cell := range cells {
		row := []string{name(cell.Values[0])}
		switch s := cell.Spread; {
		case s != nil:
			if row = append(row, figuresOf(s)...); blocked {
				row = append(row, strconv.Itoa(s.Blocked))
			}
		case cell.Refusal != "":
			row = append(row, "refused: "+cell.Refusal)
		default:
			row = append(row, "not run")
		}
		rows = append(rows, row)
	}
	return align(rows)
}

func figuresOf(s *lab.Spread) []string {
	if s.Interval != nil {
		return []string{strconv.Itoa(s.Runs), wording.Significant(s.Mean, 3), intervalOf(s)}
	}
	return strings.Fields(fmt.Sprintf("%d %.10g %.10g %.1f %.10g %.1f %.10g", s.Runs, s.Best, s.Median, s.Mean, s.Worst, s.Deviation, s.Found))
}

func intervalOf(s *lab.Spread) string {
	return wording.Significant(s.Interval[0], 3) + " to " + wording.Significant(s.Interval[1], 3)
}

// align sets the first column flush left and the others flush right. A short row's last cell may overhang.
func align(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			if i == 0 || len(row) == len(widths) {
				widths[i] = max(widths[i], utf8.RuneCountInString(cell))
			}
		}
	}
	var text strings.Builder
	for _, row := range rows {
		fmt.Fprintf(&text, "%-*s", widths[0], row[0])
		for i, cell := range row[1:] {
			fmt.Fprintf(&text, "  %*s", widths[i+1], cell)
		}
		text.WriteString("\n")
	}
	return text.String()
}

// bestRun names the run with the best score among those that block fewest, and gives its link. Of equals it takes the best mean.
func bestRun(study *lab.Study) string {
	cells := slices.DeleteFunc(study.Summaries(), func(cell lab.Summary) bool { return cell.Spread == nil })
	if len(cells) == 0 || study.Estimates() { // the best of some estimates is only the luckiest
		return ""
	}
	best := slices.MinFunc(cells, func(a, b lab.Summary) int {
		return cmp.Or(a.Spread.Blocked-b.Spread.Blocked, study.Compare(a.Spread.Best, b.Spread.Best), study.Compare(a.Spread.Mean, b.Spread.Mean))
	})
	run, where := best.Spread.Tallies[0].First, ""
	for i, axis := range study.Axes {
		where += axis.Key + "=" + best.Values[i] + " "
	}
	link := study.Link(run)
	if len(link) > longestLink {
		link = wording.Plural(len(link), "character") + " long"
	}
	return fmt.Sprintf("\nBest run   %s%s, with %sseed=%d\nLink       %s\n\n--csv and --json list every run with its link.\n",
		study.Problem().Measure.Figure(best.Spread.Best), blockedNote(best.Spread), where, study.Settings(run).Seed(), link)
}

func blockedNote(s *lab.Spread) string {
	if s.Blocked == 0 {
		return ""
	}
	return fmt.Sprintf(" (%s blocked)", wording.Thousands(s.Blocked))
}
