package live_test

import (
	"bytes"
	"cmp"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"antwave/core/formats"
	"antwave/core/internal/graph/sample"
	"antwave/core/network"
	"antwave/core/run"
)

func published(t *testing.T, name string) *network.Network {
	t.Helper()
	data, err := os.ReadFile(sample.Corpus(t, "live/"+name+"_undirected.json"))
	if err != nil {
		t.Fatal(err)
	}
	opened, err := formats.Open([]formats.File{{Name: name + ".json", Data: data}}, formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return opened.Network
}

// The figures are from Doherty and others, arXiv:2502.12804.
func TestKSPAgreesWithThePublishedFigures(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name, settings  string
		percent, spread float64
	}{
		{"nsfnet_deeprmsa", "load=240 order=km", 3.81, 0.71},
		{"nsfnet_deeprmsa", "load=240 order=hops", 0.80, 0.32},
		{"usnet_ptrnet", "load=280 order=km", 5.40, 0.46},
	} {
		if got := simulate(t, published(t, c.name), "algo=ksp calls=1000000 %s", c.settings); math.Abs(100*got.Blocking-c.percent) > c.spread {
			t.Errorf("%+v: %s", c, got.Verdict())
		}
	}
}

func TestRoutersKeepTheirLeadOnThePublishedNetworks(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name        string
		load        int
		scoutAtMost float64 // percent, and below the best published
	}{{"nsfnet_deeprmsa", 240, 0.15}, {"cost239_ptrnet_real", 500, 0.45}, {"usnet_ptrnet", 280, 0.36}} {
		percent := func(algo string) float64 {
			return 100 * simulate(t, published(t, c.name), "calls=200000 load=%d algo=%s", c.load, algo).Blocking
		}
		if scout, ants, ksp := percent("scout"), percent("ants"), percent("ksp paths=50"); scout > c.scoutAtMost || ants >= ksp {
			t.Errorf("%+v: scout blocks %.2f%%, ants %.2f%% and ksp %.2f%%", c, scout, ants, ksp)
		}
	}
}

// check-trace lies beside the corpus, and shares no code with Antwave.
func TestIndependentCheckerAcceptsEveryTrace(t *testing.T) {
	t.Parallel()
	checker, folder := sample.Corpus(t, "../check-trace"), t.TempDir()
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip("check-trace needs python3")
	}
	resultPath, tracePath := filepath.Join(folder, "result.json"), filepath.Join(folder, "trace.csv")
	for _, algo := range routers {
		for _, more := range []string{"wavelengths=70", "wavelengths=8 conversion=full fibre=pair"} {
			var file, trace bytes.Buffer
			result, err := run.SimulateWithTrace(t.Context(), nsfnet(), settings("calls=4000 algo="+algo+" "+more), &trace)
			if err != nil {
				t.Fatal(err)
			}
			if err := cmp.Or(result.Write(&file), os.WriteFile(resultPath, file.Bytes(), 0o600), os.WriteFile(tracePath, trace.Bytes(), 0o600)); err != nil {
				t.Fatal(err)
			}
			if said, err := exec.CommandContext(t.Context(), "python3", checker, resultPath, tracePath).CombinedOutput(); err != nil || result.Blocked == 0 {
				t.Errorf("%s with %s, %s: %s", algo, more, result.Verdict(), said)
			}
		}
	}
}
