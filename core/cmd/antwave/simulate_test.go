package main

import (
	"encoding/json"
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"antwave/core/run"
)

func TestSimulationVerifiesReplaysAndLeavesATrace(t *testing.T) {
	trace := filepath.Join(t.TempDir(), "calls.csv")
	o := call(t.Context(), "", "simulate", "paper-9", "--json", "--calls=2005", "--warmup=50", "--cut=3@20", "--rush=Paris@9", "--trace", trace)
	var result run.Simulation
	if err := json.Unmarshal([]byte(o.stdout), &result); err != nil || result.Offered != 2005 || !strings.HasPrefix(result.Link, "#v=2&") {
		t.Fatalf("%v: %+v", err, o)
	}
	if rows, _ := os.ReadFile(trace); strings.Count(string(rows), "\n") != 1+50+2005 {
		t.Errorf("the trace has %d lines", strings.Count(string(rows), "\n"))
	}
	if again := call(t.Context(), "", "replay", result.Link, "--json"); again.stdout != o.stdout {
		t.Errorf("the replay is another file: %s", again.stderr)
	}
	if checked := call(t.Context(), o.stdout, "verify", "-"); checked.status != 0 {
		t.Errorf("verify gave %+v", checked)
	}
	for was, forged := range map[string]string{`"blocked":`: `"blocked":1`, `"seed":1`: `"seed":2`, `"km":`: `"km":1`, `"recent":`: `"recent":1`} {
		if checked := call(t.Context(), strings.Replace(o.stdout, was, forged, 1), "verify", "-"); checked.status != 1 {
			t.Errorf("with %s, verify gave %+v", forged, checked)
		}
	}
	if kept := call(t.Context(), "", "simulate", trace, "--trace", trace); !strings.Contains(kept.stderr, "would replace") {
		t.Errorf("a trace over its own input gave %+v", kept)
	}
}

func TestTimedSimulationReplays(t *testing.T) {
	o := call(t.Context(), "", "simulate", "paper-4", "--time=20ms", "--json")
	if checked := call(t.Context(), o.stdout, "verify", "-"); checked.status != 0 {
		t.Errorf("verify gave %+v", checked)
	}
}

func TestSimulateNamesWhatIsOutOfRange(t *testing.T) {
	for _, flag := range []string{
		"load=0", "load=-3", "load=NaN", "load=1e99", "calls=0", "calls=1.5", "warmup=-1", "wavelengths=0", "wavelengths=1025",
		"paths=0", "newload=0@3", "rush=9@3", "rush=Atlantis@3", "algo=guo",
	} {
		key, _, _ := strings.Cut(flag, "=")
		if o := call(t.Context(), "", "simulate", "paper-9", "--"+flag); o.status != 1 || !strings.HasPrefix(o.stderr, "antwave: "+key) || strings.Count(o.stderr, "\n") != 1 {
			t.Errorf("%s gave %+v", flag, o)
		}
	}
}

func TestSweepDrawsBlockingAgainstLoad(t *testing.T) {
	const oneLink = `{"format": "antwave-network", "name": "<b>&", "nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": "A", "target": "B"}]}`
	sweep := func(format string) outcome {
		return call(t.Context(), oneLink, "sweep", "-", "--vary=load=0.01,4,8", "--vary=algo", "--wavelengths=4", "--calls=3000", "--seeds=2", format)
	}
	var figure struct {
		Curves []struct {
			Paths []struct {
				Title string `xml:"title"`
			} `xml:"path"`
		} `xml:"g"`
	}
	o := sweep("--svg")
	if err := xml.Unmarshal([]byte(o.stdout), &figure); err != nil || len(figure.Curves) != 1+3 || strings.Contains(o.stdout, "NaN") {
		t.Fatalf("%v: %+v", err, o)
	}
	// Erlang's formula gives 57.5% at 8 Erlang.
	if last := figure.Curves[3].Paths[4].Title; !strings.HasPrefix(last, "ksp at 8: 5") || !strings.Contains(o.stdout, "upper limit") {
		t.Errorf("the last point is %q", last)
	}
	if o = sweep("--points"); !strings.HasPrefix(o.stdout, "network,load,algo,runs,percent_blocked,low,high,settings\n<b>&,0.01,ants,2,0,0,0.") || strings.Count(o.stdout, "\n") != 10 {
		t.Errorf("the points are %+v", o)
	}
}
