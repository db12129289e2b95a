package main

import (
	"context"
	"fmt"
	"os"
	"regexp"

	"antwave/core/run"
)

// records replays the links in docs/records.md.
func records(full bool) error {
	page, err := os.ReadFile("docs/records.md")
	if err != nil {
		return err
	}
	header("Record", "NWR", "Bound", "Replayed in")
	for i, match := range regexp.MustCompile(`(?s)### (.*?)\n.*?(#v=1\S+)`).FindAllSubmatch(page, -1) {
		if i > 0 && !full {
			break
		}
		start := processorTime()
		result, err := run.Replay(context.Background(), string(match[2]))
		if err == nil {
			err = result.Verify()
		}
		if err != nil {
			return fmt.Errorf("%s: %w", match[1], err)
		}
		row(string(match[1]), result.NWR, result.Bound.Value, seconds(processorTime()-start))
	}
	return nil
}
