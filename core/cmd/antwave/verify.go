package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"antwave/core/internal/wording"
	"antwave/core/run"
)

// largestResult is well above any result within the limits: a history of 2 million cycles is about 150 MB.
const largestResult = 1 << 30

func verifyCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "verify RESULT.json",
		Short: "Check a result's routes, wavelengths and lower bound",
		Long:  "Checks a result file without running any solver. With - it is read from standard input.",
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
			result, err := readResult(in)
			if err == nil {
				err = result.Verify()
			}
			if err != nil {
				return fmt.Errorf("%s: %w", args[0], err)
			}
			routes := ""
			if result.NWR > 0 && result.Run["algo"] != "forage" { // whose trips a file may list as lightpaths
				routes = wording.Plural(len(result.Lightpaths), "lightpath") + " on "
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Valid: %s%s.\n", routes, result.Verdict())
			return nil
		},
	}
}

func readResult(in io.Reader) (*run.Result, error) {
	// PowerShell's > writes UTF-16.
	decoder := json.NewDecoder(transform.NewReader(io.LimitReader(in, largestResult), unicode.BOMOverride(transform.Nop)))
	var result run.Result
	err := decoder.Decode(&result)
	syntax, kind := (*json.SyntaxError)(nil), (*json.UnmarshalTypeError)(nil)
	switch {
	case errors.Is(err, io.EOF):
		return nil, errors.New("the file is empty")
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errors.New("the JSON ends too soon; the file may be cut short")
	case errors.As(err, &syntax):
		return nil, fmt.Errorf("this is not valid JSON, at byte %d: %w", syntax.Offset, err)
	case errors.As(err, &kind) && kind.Field == "":
		return nil, errors.New("this is not an Antwave result, which is one JSON object")
	case errors.As(err, &kind):
		return nil, fmt.Errorf("%s cannot be a JSON %s", kind.Field, kind.Value)
	case err != nil:
		return nil, fmt.Errorf("reading its network: %w", err)
	}
	return &result, nil
}
