// Command replayer replays links, and prints what must be the same on every processor and in every browser.
// The replay guard runs it: core/run/replay_test.go for arm64, and web/tests/replay.spec.ts for the browsers.
package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"strings"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/plan"
	"antwave/core/internal/portable"
)

// An outcome is one line of the output.
type outcome struct {
	Link   string      `json:"link"`
	Digest string      `json:"digest"`
	Bound  *plan.Bound `json:"bound,omitempty"`
}

func main() {
	file := flag.String("links", "", "a file in which each line that starts with #v= is a link")
	count := flag.Int("random", 0, "the number of random links to replay after those")
	seed := flag.Uint64("seed", 1, "the seed of the random links")
	flag.Parse()
	if err := replayAll(*file, *count, *seed); err != nil {
		fmt.Fprintln(os.Stderr, "replayer:", err)
		os.Exit(1)
	}
}

func replayAll(file string, count int, seed uint64) error {
	links, err := readLinks(file)
	if err != nil {
		return err
	}
	random := dice{portable.NewRandom(seed)}
	for range count {
		address, err := random.link()
		if err != nil {
			return err
		}
		links = append(links, address)
	}
	out := json.NewEncoder(os.Stdout)
	out.SetEscapeHTML(false)
	for _, address := range links {
		// Whether a check still holds is another test's question.
		result, err := replay(address)
		if err != nil {
			return fmt.Errorf("%s: %w", address, err)
		}
		if err := out.Encode(result); err != nil {
			return err
		}
	}
	return nil
}

func replay(address string) (outcome, error) {
	l, err := link.Read(address)
	if err != nil {
		return outcome{}, err
	}
	r, err := engine.Start(l.Settings, l.Net)
	if err != nil {
		return outcome{}, err
	}
	result := r.Finish()
	found, _ := result.Found.(plan.Result)
	return outcome{result.Link, result.Digest, found.Bound}, nil
}

func readLinks(file string) (links []string, err error) {
	if file == "" {
		return nil, nil
	}
	text, err := os.ReadFile(file)
	for line := range strings.Lines(string(text)) {
		if strings.HasPrefix(line, "#v=") {
			links = append(links, strings.TrimSpace(line))
		}
	}
	return links, err
}
