package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"github.com/tidwall/gjson"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"antwave/core/internal/live"
	"antwave/core/internal/wording"
	"antwave/core/run"
)

// largestResult is well above any result within the limits: a history of 2 million cycles is about 150 MB.
const largestResult = 1 << 30

func verifyCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "verify RESULT.json",
		Short: "Check a result's routes, wavelengths and lower bound",
		Long:  "Checks a result file without running any solver. A simulation holds no routes, so its link is run again.\nWith - it is read from standard input.",
		Args:  needs("one result file", 1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			in := cmd.InOrStdin()
			if args[0] != "-" {
				file, err := os.Open(args[0])
				if err != nil {
					return err
				}
				defer func() { _ = file.Close() }()
				in = file
			}
			verdict, err := verify(cmd.Context(), in)
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Valid: %s.\n", verdict)
			return nil
		},
	}
}

func verify(ctx context.Context, in io.Reader) (verdict string, err error) {
	// PowerShell's > writes UTF-16.
	file, err := io.ReadAll(transform.NewReader(io.LimitReader(in, largestResult), unicode.BOMOverride(transform.Nop)))
	if err != nil {
		return "", err
	}
	if gjson.GetBytes(file, "format").Str == live.Problem.Format {
		var simulation run.Simulation
		if err := decode(file, &simulation); err != nil {
			return "", err
		}
		return simulation.Verdict(), simulation.Verify(ctx)
	}
	var result run.Result
	if err := decode(file, &result); err != nil {
		return "", err
	}
	if err := result.Verify(); err != nil {
		return "", err
	}
	if result.NWR > 0 && result.Run["algo"] != "forage" { // whose trips a file may list as lightpaths
		verdict = wording.Plural(len(result.Lightpaths), "lightpath") + " on "
	}
	return verdict + result.Verdict(), nil
}

func decode(file []byte, result any) error {
	err := json.NewDecoder(bytes.NewReader(file)).Decode(result)
	syntax, kind := (*json.SyntaxError)(nil), (*json.UnmarshalTypeError)(nil)
	switch {
	case errors.Is(err, io.EOF):
		return errors.New("the file is empty")
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errors.New("the JSON ends too soon; the file may be cut short")
	case errors.As(err, &syntax):
		return fmt.Errorf("this is not valid JSON, at byte %d: %w", syntax.Offset, err)
	case errors.As(err, &kind) && kind.Field == "":
		return errors.New("this is not an Antwave result, which is one JSON object")
	case errors.As(err, &kind):
		return fmt.Errorf("%s cannot be a JSON %s", kind.Field, kind.Value)
	case err != nil:
		return fmt.Errorf("reading its network: %w", err)
	}
	return nil
}
