package main

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/limit"
	"antwave/core/run"
)

func replayCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "replay LINK",
		Short: "Run a link again, and check that it comes out the same",
		Long: `Runs a link again, and exits with 1 if the result differs from the link's check.
LINK is a whole address or just its #fragment, in quotes. With - it is read from standard input.`,
		Args: needs("one link, in quotes", 1, 1),
	}
	asJSON := cmd.Flags().Bool("json", false, "print the result file")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		l, err := readLink(args[0], cmd.InOrStdin())
		if err != nil {
			return err
		}
		note(cmd, l.Notes...)
		r, err := engine.Start(l.Settings, l.Net)
		if err != nil {
			return err
		}
		drive(cmd, r, 0)
		whole, result := r.Done(), r.Result()
		if err := report(cmd, result, *asJSON); err != nil || l.Check == "" {
			return err
		}
		if !whole {
			return errors.New("the replay was stopped before its end, so its check was not compared")
		}
		if result.Digest != l.Check {
			return fmt.Errorf("%w: its digest is %s, not %s", run.ErrDiffers, result.Digest, l.Check)
		}
		out := cmd.OutOrStdout()
		if *asJSON {
			out = cmd.ErrOrStderr()
		}
		fmt.Fprintln(out, "Reproduced exactly.")
		return nil
	}
	return cmd
}

func readLink(address string, stdin io.Reader) (*link.Link, error) {
	if address == "-" {
		text, err := io.ReadAll(io.LimitReader(stdin, 2*limit.Bytes+1))
		if err != nil {
			return nil, err
		}
		address = string(text)
	}
	if strings.Trim(address, "# \r\n") == "" {
		return nil, errors.New("the link is empty")
	}
	return link.Read(address)
}
