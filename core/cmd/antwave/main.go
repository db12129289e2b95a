// Antwave routes wavelength channels through an optical network with ant colonies.
// Run it with --help for its commands.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"unicode"

	"github.com/spf13/cobra"
)

func main() {
	// The first Ctrl-C asks for the best plan so far, and the second ends the program.
	ctx, restore := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, restore)
	os.Exit(execute(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// execute runs one command line and returns its exit status.
func execute(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := &cobra.Command{
		Use:   "antwave",
		Short: "Ant colonies route wavelength channels through an optical network",
		Example: `  antwave solve paper-9
  antwave solve links.csv matrix.csv --algo scout --conversion none --json > result.json
  antwave verify result.json`,
		Version:      version(),
		SilenceUsage: true, SilenceErrors: true,
		CompletionOptions: cobra.CompletionOptions{DisableDefaultCmd: true},
	}
	root.AddCommand(
		solveCommand(),
		simulateCommand(),
		replayCommand(),
		verifyCommand(),
		convertCommand(),
		generateCommand(),
		compareCommand(),
		sweepCommand(),
		serveCommand(),
	)
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	if err := root.ExecuteContext(ctx); err != nil {
		fmt.Fprintln(stderr, "antwave:", printable(strings.TrimSpace(err.Error())))
		return 1
	}
	return 0
}

// printable keeps a name from a file or a link from steering the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// needs refuses too few or too many arguments with the command's own usage line.
func needs(what string, least, most int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("%s needs %s: %s", cmd.Name(), what, cmd.UseLine())
		}
		return nil
	}
}

// note tells the user something on standard error.
func note(cmd *cobra.Command, notes ...string) {
	for _, text := range notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", printable(text))
	}
}
