package live_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"antwave/core/internal/graph/generate"
	"antwave/core/internal/graph/sample"
	"antwave/core/network"
	"antwave/core/run"
)

var routers = []string{"ants", "scout", "ksp"}

// settings reads key=value words.
func settings(words string) run.Settings {
	given := run.Settings{}
	for word := range strings.FieldsSeq(words) {
		key, value, _ := strings.Cut(word, "=")
		given[key] = value
	}
	return given
}

func simulate(t *testing.T, n *network.Network, format string, args ...any) *run.Simulation {
	t.Helper()
	result, err := run.Simulate(t.Context(), n, settings(fmt.Sprintf(format, args...)))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// traced returns the trace's rows too, less its heading.
func traced(t rapid.TB, n *network.Network, format string, args ...any) (*run.Simulation, [][]string) {
	var trace bytes.Buffer
	result, err := run.SimulateWithTrace(context.Background(), n, settings(fmt.Sprintf(format, args...)), &trace)
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(&trace).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return result, rows[1:]
}

func nsfnet() *network.Network {
	n, _ := network.Builtin("nsfnet-14")
	return n
}

// erlang is Erlang's B formula, as the ratio of its sums.
func erlang(load float64, servers int) float64 {
	term, sum := 1.0, 1.0
	for k := 1; k <= servers; k++ {
		term *= load / float64(k)
		sum += term
	}
	return term / sum
}

func TestOneLinkGivesErlangB(t *testing.T) {
	t.Parallel()
	for _, algo := range routers {
		for more, want := range map[string]float64{
			"wavelengths=1 load=1":                    0.5,
			"wavelengths=8 load=6 conversion=full":    erlang(6, 8),
			"wavelengths=8 load=12 fibre=pair":        erlang(6, 8), // half goes each way
			"wavelengths=100 load=110 warmup=1000":    erlang(110, 100),
			"wavelengths=8 load=1 newload=6@0 seed=2": erlang(6, 8),
		} {
			if got := simulate(t, sample.Sketch("AB", ""), "algo=%s calls=150000 %s", algo, more); math.Abs(got.Blocking-want) > 0.05*want {
				t.Errorf("%s with %s: %s, and the formula gives %.4f", algo, more, got.Verdict(), want)
			}
		}
	}
}

func TestIntervalCoversTheTruthForAbout95SeedsOf100(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ load, wavelengths int }{{6, 8}, {30, 40}} {
		covered, truth := 0, erlang(float64(c.load), c.wavelengths)
		for seed := range 200 {
			got := simulate(t, sample.Sketch("AB", ""), "algo=ksp calls=15000 warmup=300 percycle=5000 load=%d wavelengths=%d seed=%d", c.load, c.wavelengths, seed)
			if got.Interval[0] <= truth && truth <= got.Interval[1] {
				covered++
			}
		}
		if covered < 182 || covered > 198 {
			t.Errorf("%+v: covered for %d seeds of 200", c, covered)
		}
	}
}

func TestNoBlockedCallGivesAnUpperLimit(t *testing.T) {
	got := simulate(t, nsfnet(), "load=5 calls=10000")
	// Independent calls would give 3 in 10,000. Bursts make it more.
	if got.Blocked != 0 || got.Interval[0] != 0 || got.Interval[1] < 3e-4 || got.Interval[1] > 5e-3 || !strings.Contains(got.Verdict(), "upper limit") {
		t.Errorf("%s, %v", got.Verdict(), got.Interval)
	}
}

// checkTrace follows each call's links, and holds its wavelengths until it ends. It returns the calls that were blocked.
func checkTrace(t rapid.TB, result *run.Simulation, rows [][]string) (blocked int64) {
	type slot struct {
		link, wavelength int
		forward          bool
	}
	busy := map[slot]float64{}
	for number, row := range rows {
		time, _ := strconv.ParseFloat(row[0], 64)
		hold, _ := strconv.ParseFloat(row[1], 64)
		visited, links, wavelengths := []string{row[2]}, strings.Fields(row[4]), strings.Fields(row[5])
		for i := range links {
			var s slot
			s.link, _ = strconv.Atoi(links[i])
			s.wavelength, _ = strconv.Atoi(wavelengths[i])
			link, at := result.Network.Links[s.link], visited[i]
			next := map[string]string{link.Source: link.Target, link.Target: link.Source}[at]
			s.forward = at == link.Source || result.Network.Fibre == network.Shared
			changes := result.Run["conversion"] == "none" && wavelengths[i] != wavelengths[0]
			most, _ := strconv.Atoi(fmt.Sprint(result.Run["wavelengths"]))
			if next == "" || slices.Contains(visited, next) || link.Cut || busy[s] > time || changes || s.wavelength < 1 || s.wavelength > most {
				t.Fatalf("call %d, %v, is wrong at hop %d of %s", number, row, i, result.Link)
			}
			visited, busy[s] = append(visited, next), time+hold
		}
		if len(links) == 0 {
			blocked++
		} else if visited[len(links)] != row[3] {
			t.Fatalf("call %d, %v, ends at %s", number, row, visited[len(links)])
		}
	}
	return blocked
}

func TestEveryRouterMeetsTheSameCallsAndKeepsTheRules(t *testing.T) {
	t.Parallel()
	sample.Check(t, func(t *rapid.T) {
		n, wavelengths := sample.Random(t, 9), rapid.SampledFrom([]int{1, 3, 64, 70}).Draw(t, "wavelengths")
		more := rapid.SampledFrom([]string{"", "conversion=full", "cut=0@0", "rush=1@5 newload=900@20"}).Draw(t, "more")
		var first [][]string
		for _, algo := range routers {
			result, rows := traced(t, n, "algo=%s wavelengths=%d calls=400 warmup=0 %s", algo, wavelengths, more)
			if blocked := checkTrace(t, result, rows); blocked != result.Blocked || len(rows) != 400 {
				t.Fatalf("the trace blocks %d of %d calls: %s", blocked, len(rows), result.Verdict())
			}
			if first == nil {
				first = rows
			}
			if !slices.EqualFunc(rows, first, func(a, b []string) bool { return slices.Equal(a[:4], b[:4]) }) {
				t.Fatalf("%s met other calls", algo)
			}
		}
	})
}

func TestEmptyNetworkCarriesEveryCall(t *testing.T) {
	ring, _ := generate.Network(generate.Options{Shape: "ring", Nodes: 60})
	for _, algo := range routers {
		result, rows := traced(t, ring, "algo=%s wavelengths=1 load=0.001 calls=200 warmup=0", algo)
		if result.Blocked != 0 {
			t.Errorf("%s: %s, of which the first is %v", algo, result.Verdict(), rows[0])
		}
	}
}

func TestScoutBeatsAntsWhichBeatFiftyShortestRoutes(t *testing.T) {
	t.Parallel()
	mesh, _ := generate.Network(generate.Options{Nodes: 40, Seed: 3})
	for _, n := range []*network.Network{nsfnet(), mesh} {
		var blocked []int64
		for _, algo := range []string{"scout", "ants", "ksp paths=50", "ants pheromone=off"} {
			blocked = append(blocked, simulate(t, n, "algo=%s calls=60000", algo).Blocked)
		}
		if !slices.IsSorted(blocked) {
			t.Errorf("on %s they block %v", n.Name, blocked)
		}
	}
}

func TestCutReroutesCallsOrDropsThem(t *testing.T) {
	for _, algo := range routers {
		const busy = "algo=%s load=20 wavelengths=100 calls=2000 percycle=100 cut=0@10 %s"
		if ring := simulate(t, sample.Sketch("AB BC CA", ""), busy, algo, ""); ring.Dropped+ring.Blocked != 0 {
			t.Errorf("%s on a ring: %s", algo, ring.Verdict())
		}
		// About 20 calls are up at the cut, and the 500 calls until the repair have no route.
		if one := simulate(t, sample.Sketch("AB", ""), busy, algo, "mend=0@15"); one.Dropped < 8 || one.Dropped > 35 || one.Blocked != 500 {
			t.Errorf("%s on one link: %s", algo, one.Verdict())
		}
	}
}

func TestPairsFollowConnectionsDemandsAndARush(t *testing.T) {
	n := sample.Sketch("AB BC DE", "AB:3 CA:1")
	for more, want := range map[string]map[string]float64{
		"":              {"AB": 1, "BA": 1, "AC": 1, "CA": 1, "BC": 1, "CB": 1, "DE": 1, "ED": 1},
		"rush=B@0":      {"AB": 3, "BA": 1, "AC": 1, "CA": 1, "BC": 1, "CB": 3, "DE": 1, "ED": 1},
		"pairs=demands": {"AB": 6, "CA": 2},
	} {
		_, rows := traced(t, n, "algo=ksp load=8 calls=30000 warmup=0 %s", more)
		end, _ := strconv.ParseFloat(rows[len(rows)-1][0], 64)
		erlangs := map[string]float64{}
		for _, row := range rows {
			erlangs[row[2]+row[3]] += 1 / end
		}
		if !maps.EqualFunc(erlangs, want, func(a, b float64) bool { return math.Abs(a-b) < 0.07*b }) {
			t.Errorf("with %q the loads are %v", more, erlangs)
		}
	}
}

func TestSizeOfACycleChangesNoCall(t *testing.T) {
	for _, algo := range routers {
		if a, b := simulate(t, nsfnet(), "algo=%s calls=5000 percycle=7", algo), simulate(t, nsfnet(), "algo=%s calls=5000 percycle=9000", algo); a.Verdict() != b.Verdict() {
			t.Errorf("%s: %s, or %s", algo, a.Verdict(), b.Verdict())
		}
	}
}
