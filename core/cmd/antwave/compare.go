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
  antwave compare links.csv matrix.csv --algo guo,scout --conversion none --csv
  antwave compare nsfnet-14 --problem live --load 240`,
		Args: needs("a network", 1, math.MaxInt),
	}
	names := cmd.Flags().String("algo", "", "the `algorithms` to compare, with commas between (default all)")
	flags := addStudyFlags(cmd, 5, "algo")
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		usual, err := flags.usual(nil, strings.Split(*names, ","))
		if err != nil {
			return err
		}
		if !cmd.Flags().Changed("algo") {
			*names = lab.UsualValues(usual)["algo"]
		}
		algorithms, err := lab.ParseAxis(usual, "algo", *names)
		if err != nil {
			return err
		}
		return flags.conduct(args, usual, []lab.Axis{algorithms}, func(study *lab.Study) string {
			return spreadTable(study, func(name string) string {
				a, _ := setting.Pick(map[string]string{"problem": usual.Problem.Key, "algo": name}) // the axis has checked it
				return a.Title
			}) + bestRun(study)
		})
	}
	return cmd
}
