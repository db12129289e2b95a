package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"antwave/core/internal/engine/lab"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/wording"
)

func sweepCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "sweep NETWORK [MORE FILES] --vary KEY=VALUES",
		Short: "Vary one or two settings over many seeds",
		Long: `Runs every value of one setting, or every pair of values of two, with several seeds, on all cores.
KEY is algo or one of the settings below. VALUES is a list such as 0.5,0.9, or a range FROM:TO:STEP.
A KEY alone takes all its choices, or some usual numbers. Ctrl-C prints the runs that have finished.`,
		Example: `  antwave sweep paper-9 --vary epsilon=0:8:1
  antwave sweep paper-15 --vary rho=0.5,0.7,0.9 --vary ants --seeds 30 --csv
  antwave sweep nsfnet-14 --vary load=200:280:20 --vary algo --svg > blocking.svg`,
		Args: needs("a network", 1, math.MaxInt),
	}
	varied := cmd.Flags().StringArray("vary", nil, "a setting to vary, as `KEY=VALUES`; give it once or twice")
	flags := addStudyFlags(cmd, 10)
	cmd.Flags().BoolVar(&flags.asSVG, "svg", false, "for live traffic: print the figure of blocking on a log scale")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		usual, err := flags.usual(named(*varied))
		if err != nil {
			return err
		}
		axes, err := readAxes(usual, *varied)
		if err != nil {
			return err
		}
		return flags.conduct(args, usual, axes, func(study *lab.Study) string {
			if len(axes) == 1 {
				return spreadTable(study, func(value string) string { return value }) + bestRun(study)
			}
			return meanGrid(study) + bestRun(study)
		})
	}
	return cmd
}

// named lists the keys that are varied, and the algorithms among their values.
func named(varied []string) (keys, algorithms []string) {
	for _, text := range varied {
		key, values, _ := strings.Cut(text, "=")
		if keys = append(keys, key); key == "algo" {
			algorithms = strings.Split(values, ",")
		}
	}
	return keys, algorithms
}

func readAxes(usual *setting.Algorithm, varied []string) (axes []lab.Axis, err error) {
	if len(varied) < 1 || len(varied) > 2 {
		return nil, errors.New("sweep needs one or two settings to vary, such as --vary rho=0.5,0.7,0.9 --vary epsilon=0:8:2")
	}
	for _, text := range varied {
		key, values, listed := strings.Cut(text, "=")
		if !listed && key != usual.Problem.Curve { // whose values the lab finds from the network
			values = lab.UsualValues(usual)[key]
		}
		axis, err := lab.ParseAxis(usual, key, values)
		if err != nil {
			return nil, err
		}
		axes = append(axes, axis)
	}
	return axes, nil
}

// meanGrid has a row for each value of the first axis, and a column for each of the second.
func meanGrid(study *lab.Study) string {
	down, across := study.Axes[0], study.Axes[1]
	rows := [][]string{append([]string{down.Key + ` \ ` + across.Key}, across.Values...)}
	var refusals []string
	for cells := range slices.Chunk(study.Summaries(), len(across.Values)) {
		row := []string{cells[0].Values[0]}
		for _, cell := range cells {
			switch reason := "Refused: " + cell.Refusal + "\n"; {
			case cell.Spread != nil && study.Estimates():
				row = append(row, fmt.Sprintf("%s (%s)", wording.Significant(cell.Spread.Mean, 3), intervalOf(cell.Spread)))
			case cell.Spread != nil:
				row = append(row, fmt.Sprintf("%.1f ± %.1f%s", cell.Spread.Mean, cell.Spread.Deviation, blockedNote(cell.Spread)))
			case cell.Refusal == "":
				row = append(row, "not run")
			default:
				if row = append(row, "refused"); !slices.Contains(refusals, reason) {
					refusals = append(refusals, reason)
				}
			}
		}
		rows = append(rows, row)
	}
	key := "Each is the mean ± the standard deviation over the seeds."
	if study.Estimates() {
		key = "Each is the mean over the seeds, with its 95% interval."
	}
	return align(rows) + "\n" + key + "\n" + strings.Join(refusals, "")
}
