package main

import (
	"math"
	"strings"

	"github.com/spf13/cobra"

	"antwave/core/internal/engine/lab"
	"antwave/core/internal/engine/setting"
)

func compareCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "compare NETWORK [MORE FILES]",
		Short: "Run every algorithm on one network, side by side",
		Long: `Runs every algorithm on one network with several seeds, on all cores.
Each keeps its own defaults, and a setting given here goes to those that read it.
Ctrl-C prints the runs that have finished.`,
		Example: `  antwave compare paper-15 --seeds 30
  antwave compare links.csv matrix.csv --algo guo,scout --conversion none --csv`,
		Args: needs("a network", 1, math.MaxInt),
	}
	usual := setting.Usual(setting.UsualProblem)
	names := cmd.Flags().String("algo", strings.Join(setting.Algo(usual.Rivals()).Choices, ","), "the `algorithms` to compare")
	flags := addStudyFlags(cmd, 5, "algo")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		algorithms, err := lab.ParseAxis(usual, "algo", *names)
		if err != nil {
			return err
		}
		return flags.conduct(args, []lab.Axis{algorithms}, func(study *lab.Study) string {
			return spreadTable(study, title) + bestRun(study)
		})
	}
	return cmd
}

func title(algo string) string {
	a, _ := setting.Pick(map[string]string{"algo": algo}) // the axis has checked it
	return a.Title
}
