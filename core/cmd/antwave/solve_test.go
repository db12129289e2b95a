package main

import (
	"bytes"
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"antwave/core/run"
)

type outcome struct {
	status         int
	stdout, stderr string
}

func call(ctx context.Context, stdin string, args ...string) outcome {
	var stdout, stderr bytes.Buffer
	status := execute(ctx, args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func resultOf(t *testing.T, o outcome) (result run.Result) {
	t.Helper()
	if err := json.Unmarshal([]byte(o.stdout), &result); o.status != 0 || err != nil {
		t.Fatalf("status %d, %v: %s", o.status, err, o.stderr)
	}
	return result
}

func TestSummarySaysOptimalOnlyWithTheProof(t *testing.T) {
	for algo, want := range map[string]string{"scout": "13 wavelengths, proven optimal", "nagatsu": "14 wavelengths; at least 13 are needed"} {
		if o := call(t.Context(), "", "solve", "--algo", algo, "paper-15"); o.status != 0 || !strings.Contains(o.stdout, want) {
			t.Errorf("%s printed %+v", algo, o)
		}
	}
}

func TestResultVerifiesAndItsLinkReplays(t *testing.T) {
	solved := call(t.Context(), "", "solve", "paper-9", "--json", "--seed=7", "--rho", "0.85", "--cut", "3@20", "--cut", "5@30", "--mend", "3@40")
	result := resultOf(t, solved)
	if result.Run["seed"] != 7.0 || result.Run["cut"] != "3@20,5@30" || len(result.History) != 250 {
		t.Errorf("the run is %v", result.Run)
	}
	if o := call(t.Context(), solved.stdout, "verify", "-"); o.status != 0 || !strings.Contains(o.stdout, "Valid: 98 lightpaths") {
		t.Errorf("verify gave %+v", o)
	}
	if o := call(t.Context(), "", "replay", "https://example.org/ants/"+result.Link, "--json"); o.stdout != solved.stdout || o.status != 0 {
		t.Errorf("the replay is another file: %s", o.stderr)
	}
	if o := call(t.Context(), strings.Replace(result.Link, "seed=7", "seed=8", 1), "replay", "-"); o.status != 1 || !strings.Contains(o.stderr, "differs") {
		t.Errorf("another seed gave %+v", o)
	}
}

func TestTimeAndInterruptEndWithALinkThatReplays(t *testing.T) {
	interrupted, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	for _, o := range []outcome{
		call(interrupted, "", "solve", "paper-15", "--json", "--cycles", "2000000", "--polish", "on"),
		call(t.Context(), "", "solve", "paper-15", "--json", "--algo", "lu", "--time", "50ms"),
		call(t.Context(), "", "solve", "paper-4", "--json", "--time", "1h"), // ends at the proven optimum
	} {
		result := resultOf(t, o)
		if result.Run["cycles"] != float64(len(result.History)) || call(t.Context(), "", "replay", result.Link).status != 0 {
			t.Errorf("%s does not replay its %d cycles", result.Link, len(result.History))
		}
	}
}

func TestBadInputGetsOneMessage(t *testing.T) {
	broken := filepath.Join(t.TempDir(), "broken.json")
	if err := os.WriteFile(broken, []byte(`{"format": "antwave-network", "nodes": [{"id": "A"}],`+"\n"+`"links": [{"source": "A", "target": "B"}]}`), 0o600); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]string{
		"solve":                     "solve needs a network",
		"solve " + broken:           `broken.json.* line 2: link 1: no node is called "B"`,
		"solve paper-9 --rho NaN":   `rho is "NaN"`,
		"solve paper-9 --time soon": `"soon"`,
		"solve paper-9 --time -1s":  "above 0",
		"solve paper-9 --rhoo 1":    "unknown flag",
		"replay #v=3":               "newer version",
		"replay #v=1&algo=bees":     `algo is "bees"`,
		"replay #":                  "link is empty",
		"verify -":                  "empty",
		"verify " + broken:          "not an Antwave result",
	} {
		o := call(t.Context(), "", strings.Fields(line)...)
		if o.status != 1 || o.stdout != "" || strings.Count(o.stderr, "\n") != 1 || !regexp.MustCompile(want).MatchString(o.stderr) {
			t.Errorf("%s gave %+v, want %s", line, o, want)
		}
	}
}

func TestNamesCannotSteerTheTerminal(t *testing.T) {
	file := filepath.Join(t.TempDir(), "n.json")
	if err := os.WriteFile(file, []byte(`{"format": "antwave-network", "name": "a\u001b[2Jb", "nodes": [{"id": "A"}, {"id": "B"}],
		"links": [{"source": "A", "target": "B"}], "demands": [{"source": "A", "target": "B", "channels": 1}]}`), 0o600); err != nil {
		t.Fatal(err)
	}
	if o := call(t.Context(), "", "solve", file); o.status != 0 || strings.Contains(o.stdout+o.stderr, "\x1b") {
		t.Errorf("got %+v", o)
	}
}
