package run_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/graph/sample"
	"antwave/core/network"
	"antwave/core/run"
)

var algorithms = []string{"lu", "gud", "guo", "scout", "nagatsu", "shortest"}

func solve(t rapid.TB, n *network.Network, settings run.Settings) *run.Result {
	t.Helper()
	result, err := run.Solve(context.Background(), n, settings)
	if err != nil {
		t.Fatal(err)
	}
	if err := result.Verify(); err != nil {
		t.Fatalf("%s: %v", result.Link, err)
	}
	return result
}

func builtin(name string) *network.Network {
	n, _ := network.Builtin(name)
	return n
}

func TestEveryPlanOnRandomNetworksIsValidAndReplays(t *testing.T) {
	for _, algo := range algorithms {
		sample.Check(t, func(t *rapid.T) {
			n, settings := sample.Random(t, 9), run.Settings{"algo": algo, "cycles": "8"}
			for _, choices := range []string{
				"conversion full none", "ants pair channel", "deposit distance hops", "repel marks load", "sight off on", "polish off on",
				"noise 0 0.3 1", "epsilon 0 2.5 100", "rho 0 0.5 1", "q 0 1 1e9", "hops 0 2 5000", "seed 0 7 18446744073709551615",
			} {
				words := strings.Fields(choices)
				settings[words[0]] = rapid.SampledFrom(words[1:]).Draw(t, words[0])
			}
			if link := rapid.IntRange(-2, len(n.Links)-1).Draw(t, "cut"); link >= 0 {
				settings["cut"] = fmt.Sprintf("%d@%d", link, rapid.IntRange(0, 5).Draw(t, "when"))
				settings["mend"] = fmt.Sprintf("%d@%d", link, rapid.IntRange(6, 12).Draw(t, "mend"))
			}
			result := solve(t, n, settings)
			if last := result.History[len(result.History)-1]; last.Best != result.NWR || result.Bound.Value > result.NWR {
				t.Fatalf("NWR %d, history %v, bound %d", result.NWR, last, result.Bound.Value)
			}
			if _, err := run.Replay(context.Background(), result.Link); err != nil {
				t.Fatal(err)
			}
		})
	}
}

// The optima are HiGHS's. The ranges are those of an independent implementation over ten seeds, widened by a tenth.
func TestBuiltinsLandWhereAnIndependentSolverDoes(t *testing.T) {
	for name, want := range map[string]struct {
		optimum, nagatsu int
		lu, gud, guo     [2]float64
	}{
		"paper-4":   {5, 5, [2]float64{8, 10}, [2]float64{6, 8}, [2]float64{5, 6}},
		"paper-9":   {10, 10, [2]float64{25, 29}, [2]float64{20, 23}, [2]float64{13, 14}},
		"paper-15":  {13, 14, [2]float64{56, 60}, [2]float64{33, 43}, [2]float64{19, 22}},
		"nsfnet-14": {63, 65, [2]float64{155, 181}, [2]float64{115, 129}, [2]float64{71, 79}},
		"europe-18": {32, 32, [2]float64{74, 85}, [2]float64{62, 69}, [2]float64{36, 39}},
	} {
		n := builtin(name)
		if r := solve(t, n, run.Settings{"algo": "nagatsu"}); r.NWR != want.nagatsu || r.Bound.Value != want.optimum {
			t.Errorf("%s: Nagatsu %d and bound %d, want %d and %d", name, r.NWR, r.Bound.Value, want.nagatsu, want.optimum)
		}
		if r := solve(t, n, run.Settings{"algo": "scout"}); r.NWR != want.optimum || r.Bound.Value != want.optimum {
			t.Errorf("%s: scout %d and bound %d, want %d", name, r.NWR, r.Bound.Value, want.optimum)
		}
		for algo, within := range map[string][2]float64{"lu": want.lu, "gud": want.gud, "guo": want.guo} {
			mean := 0.0
			for seed := range 5 {
				mean += float64(solve(t, n, run.Settings{"algo": algo, "seed": strconv.Itoa(seed + 1)}).NWR) / 5
			}
			if mean < 0.9*within[0] || mean > 1.1*within[1] {
				t.Errorf("%s: %s averages %.1f, want about %v", name, algo, mean, within)
			}
		}
	}
}

func TestCutBlocksChannelsAndRestartsBestAndBound(t *testing.T) {
	n := sample.Sketch("AB AB BC", "AB:6 BC:2")
	for _, algo := range []string{"scout", "nagatsu"} {
		r := solve(t, n, run.Settings{"algo": algo, "cut": "0@40,2@40"})
		if r.History[39].Best != 3 || r.NWR != 6 || r.Bound.Value != 6 || len(r.Blocked) != 2 || !r.Network.Links[2].Cut {
			t.Errorf("%s: best before the cut %d, after %d, bound %d, blocked %v", algo, r.History[39].Best, r.NWR, r.Bound.Value, r.Blocked)
		}
		if r = solve(t, n, run.Settings{"algo": algo, "cut": "0@40,2@40", "mend": "0@50,2@60"}); r.NWR != 3 || len(r.Blocked) != 0 {
			t.Errorf("%s after mending: NWR %d, blocked %v", algo, r.NWR, r.Blocked)
		}
	}
	if n.Links[0].Cut {
		t.Error("the caller's network was changed")
	}
}

func TestNetworksWithNothingToRoute(t *testing.T) {
	for _, algo := range algorithms {
		lonely := &network.Network{Nodes: []network.Node{{ID: "A"}}}
		if solve(t, lonely, run.Settings{"algo": algo}).NWR+solve(t, sample.Sketch("AB", "AB"), run.Settings{"algo": algo, "cut": "0@0"}).NWR != 0 {
			t.Errorf("%s needs wavelengths for nothing", algo)
		}
	}
}

func TestCancelledRunKeepsAPlanThatReplays(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	result, err := run.Solve(ctx, builtin("paper-9"), nil)
	if err != nil || result.Verify() != nil || len(result.History) != 1 {
		t.Fatal(err, result)
	}
	if _, err := run.Replay(t.Context(), result.Link); err != nil {
		t.Error(err)
	}
	if _, err := run.Replay(t.Context(), strings.Replace(result.Link, "seed=1", "seed=2", 1)); !errors.Is(err, run.ErrDiffers) {
		t.Errorf("another seed gave %v", err)
	}
}

func TestBadSettingsNameTheKeyAndTheCause(t *testing.T) {
	for given, want := range map[string]string{
		"rho=NaN": "rho is \"NaN\"; it must be a number from 0 to 1", "rho=1.5": "from 0 to 1", "epsilon=Inf": "epsilon is", "initial=0": "initial is",
		"cycles=0": "whole number from 1 to 2,000,000", "seed=-1": "seed is", "seed=1.5": "whole number", "algo=scuot": `Did you mean "scout"?`,
		"ants=bees": "pair or channel", "epsilom=1": `Did you mean "epsilon"?`, "cut=5@1": "has 5 links", "cut=3": "such as 3@20",
		"mend=1@4": "it is not cut", "cut=1@4,1@9": "cut already", "omit=legs": "omit is",
	} {
		key, value, _ := strings.Cut(given, "=")
		if _, err := run.Start(builtin("paper-4"), run.Settings{key: value}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %q", given, err, want)
		}
	}
	n := builtin("paper-4")
	n.Links[0].Km = math.NaN()
	if _, err := run.Start(n, nil); err == nil {
		t.Error("a length of NaN was accepted")
	}
}

func TestVerifyFindsEachKindOfFault(t *testing.T) {
	var file bytes.Buffer
	// Lightpaths 0 and 1 are A-B-C, on wavelengths 1 and 2. Lightpath 2 is B-C, on wavelength 3.
	if err := solve(t, sample.Sketch("AB BC AC:9", "AC:2 BC"), run.Settings{"algo": "shortest", "conversion": "none"}).Write(&file); err != nil {
		t.Fatal(err)
	}
	for want, spoil := range map[string]func(*run.Result){
		"":                         func(*run.Result) {},
		"and so does lightpath 0":  func(r *run.Result) { r.Lightpaths[1].Wavelengths = []int{1, 1} },
		"changes wavelength":       func(r *run.Result) { r.Lightpaths[1].Wavelengths[0] = 3 },
		"wavelength below 1":       func(r *run.Result) { r.Lightpaths[2].Wavelengths[0] = 0 },
		"one wavelength for each":  func(r *run.Result) { r.Lightpaths[0].Wavelengths = nil },
		"is broken":                func(r *run.Result) { r.Lightpaths[0].Links = []int{1, 0} },
		"has a loop":               func(r *run.Result) { r.Lightpaths[0].Links = []int{0, 0} },
		`ends at "A"`:              func(r *run.Result) { r.Lightpaths[2].Links[0] = 0 },
		"uses link 9":              func(r *run.Result) { r.Lightpaths[2].Links[0] = 9 },
		"which is cut":             func(r *run.Result) { r.Network.Links[0].Cut = true },
		"names a node":             func(r *run.Result) { r.Lightpaths[0].Source = "Z" },
		"needs 2 channels, and 1":  func(r *run.Result) { r.Lightpaths = r.Lightpaths[1:] },
		"routed or blocked":        func(r *run.Result) { r.Blocked = []run.Blocked{{Source: "A", Target: "B"}} },
		"highest wavelength is 3":  func(r *run.Result) { r.NWR = 2 },
		"weights prove 2, not 3":   func(r *run.Result) { r.Bound.Value = 3 },
		"the file has been change": func(r *run.Result) { r.History[0].Best++ },
		`run.fibre is "pair"`:      func(r *run.Result) { r.Run["fibre"] = "pair" },
		`run.conversion is "full"`: func(r *run.Result) { r.Run["conversion"] = "full" },
		`run.seed is "2"`:          func(r *run.Result) { r.Run["seed"] = 2 },
		"run.cut names link 2":     func(r *run.Result) { r.Run["cut"], r.Link = "2@0", "" },
		"run.cycles is 0":          func(r *run.Result) { r.Run["cycles"], r.Link = 0, "" },
		"must be full or none":     func(r *run.Result) { r.Run["conversion"], r.Link = "some", "" },
		"only version 1":           func(r *run.Result) { r.Version = 2 },
	} {
		var result run.Result
		if err := json.Unmarshal(file.Bytes(), &result); err != nil {
			t.Fatal(err)
		}
		spoil(&result)
		if err := result.Verify(); (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestVerifyFindsFaultsInATourAndInTrips(t *testing.T) {
	for want, spoil := range map[string]func(tour, forage *run.Result){
		"links add up to":       func(tour, _ *run.Result) { tour.Tour.Km-- },
		"end where it starts":   func(tour, _ *run.Result) { tour.Tour.Nodes[0] = tour.Tour.Nodes[1] },
		"the tour, from":        func(tour, _ *run.Result) { tour.Tour.Links[1] = tour.Tour.Links[5] },
		"79 trips are listed":   func(_, forage *run.Result) { forage.Forage.Trips = forage.Forage.Trips[1:] },
		"trips alone average":   func(_, forage *run.Result) { forage.Forage.MeanKm = 1 },
		"the history ends with": func(_, forage *run.Result) { forage.Forage.MeanKm++ },
	} {
		tour := solve(t, builtin("twelve-towns"), run.Settings{"algo": "tour", "cycles": "2"})
		forage := solve(t, builtin("double-bridge"), run.Settings{"algo": "forage", "cycles": "2", "rev": "1"})
		spoil(tour, forage)
		if err := errors.Join(tour.Verify(), forage.Verify()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestLibraryWritesTheFileThatTheEngineDoes(t *testing.T) {
	for _, address := range []string{"#net=paper-4&cut=0@2,1@2", "#net=twelve-towns&algo=tour&cycles=2", "#net=double-bridge&algo=forage&cycles=2"} {
		l, _ := link.Read(address)
		r, _ := engine.Start(l.Settings, l.Net)
		for !r.Done() {
			r.Step(nil)
		}
		result, err := run.Replay(t.Context(), address)
		var ours, engines bytes.Buffer
		if err := errors.Join(err, result.Write(&ours), r.Result().Write(&engines)); err != nil || ours.String() != engines.String() {
			t.Errorf("%s: %v\n%s\n%s", address, err, &ours, &engines)
		}
	}
}

func TestNewRunsTakeTheNewestRevisionAndLinksTheFirst(t *testing.T) {
	for _, a := range setting.Usual(setting.UsualProblem).Rivals() {
		fresh := solve(t, builtin("paper-4"), run.Settings{"algo": a.Name, "cycles": "1"})
		typed, err := run.Replay(t.Context(), "#v=1&net=paper-4&cycles=1&algo="+a.Name)
		if err != nil || !strings.Contains(fresh.Link, fmt.Sprintf("&rev=%d&", a.Revision)) || !strings.Contains(typed.Link, "&rev=1&") {
			t.Errorf("%s: %v, %s, %s", a.Name, err, fresh.Link, typed.Link)
		}
		if _, err := run.Start(builtin("paper-4"), run.Settings{"algo": a.Name, "rev": strconv.Itoa(a.Revision + 1)}); err == nil {
			t.Errorf("%s ran a revision that it does not have", a.Name)
		}
	}
}
