package main

import (
	"math"

	"github.com/spf13/cobra"

	"antwave/core/formats"
	"antwave/core/network"
)

func convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert FILE [MORE FILES]",
		Short: "Print the network file for files in any format",
		Long: `Reads one network from files, such as links and traffic, and prints it.
It reads lists and matrices as text or .xlsx, SNDlib, GML, GraphML, GEXF, DOT, Pajek, GeoJSON, Net2Plan, GNPy,
min-RWA, and any JSON or XML that lists links under the usual words.
A FILE may also be a built-in network's name, or - for standard input.
What was assumed goes to standard error, with the flags that change it.`,
		Example: `  antwave convert links.csv matrix.csv > network.json
  antwave convert Abilene.gml --traffic gravity --to csv > abilene.csv`,
		Args: needs("a file", 1, math.MaxInt),
	}
	save := addSaveFlag(cmd)
	files := addOpenFlags(cmd)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		n, err := files.open(args)
		if err != nil {
			return err
		}
		return save(n)
	}
	return cmd
}

// addSaveFlag adds --to, and returns the function that prints a network in that format.
func addSaveFlag(cmd *cobra.Command) func(*network.Network) error {
	format := cmd.Flags().String("to", "json", "the `format` to print: json, csv or graphml")
	return func(n *network.Network) error {
		data, err := formats.Save(n, *format)
		if err == nil {
			_, err = cmd.OutOrStdout().Write(data)
		}
		return err
	}
}
