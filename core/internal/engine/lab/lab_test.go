package lab

import (
	"bytes"
	"context"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/setting"
	"antwave/core/network"
	solve "antwave/core/run"
)

var (
	usualAlgorithm = setting.Usual(setting.UsualProblem)
	everyAlgorithm = Axis{"algo", setting.Algo(usualAlgorithm.Rivals()).Choices}
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func design(net string, seeds int, fixed map[string]string, axes ...Axis) Design {
	return Design{Network: must(network.Builtin(net)), Fixed: fixed, Axes: axes, Seeds: seeds}
}

func conduct(d Design, workers int) *Study {
	s := must(Plan(d))
	(&Pool{Workers: workers, Bytes: 1 << 30}).Run(context.Background(), s)
	return s
}

func table(t *testing.T, s *Study) []map[string]string {
	t.Helper()
	var file bytes.Buffer
	if err := s.WriteCSV(&file, true); err != nil {
		t.Fatal(err)
	}
	records := must(csv.NewReader(&file).ReadAll())
	var rows []map[string]string
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, name := range records[0] {
			row[name] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func TestAxisValues(t *testing.T) {
	for given, want := range map[string]string{
		"rho=0.1:0.7:0.1":                "0.1 0.2 0.3 0.4 0.5 0.6 0.7",
		"rho=0:1:0.3":                    "0 0.3 0.6 0.9",
		"rho=.5, 0.50;0.9 0.2":           "0.5 0.9 0.2",
		"epsilon=0,1:3:1,8":              "0 1 2 3 8",
		"cycles=1000000:2000000:1000000": "1000000 2000000",
		"q=2:2:1":                        "2",
		"ants=channel,pair":              "channel pair",
		"algo=lu scout":                  "lu scout",
	} {
		key, text, _ := strings.Cut(given, "=")
		if axis, err := ParseAxis(usualAlgorithm, key, text); err != nil || strings.Join(axis.Values, " ") != want {
			t.Errorf("%s gives %v, %v; want %s", given, axis.Values, err, want)
		}
	}
	parts := must(ParseAxis(usualAlgorithm, "omit", UsualValues(usualAlgorithm)["omit"])).Values[1:3]
	slices.Sort(parts)
	if got := must(ParseAxis(usualAlgorithm, "omit", parts[1]+"+"+parts[0])).Values; !slices.Equal(got, []string{strings.Join(parts, ",")}) {
		t.Errorf("two parts joined by + give %q", got)
	}
}

func TestEverySettingHasUsualValues(t *testing.T) {
	for _, p := range setting.Parameters {
		if axis, err := ParseAxis(usualAlgorithm, p.Key, UsualValues(usualAlgorithm)[p.Key]); p.Key != "seed" && p.Key != "rev" && (err != nil || len(axis.Values) < 2) {
			t.Errorf("%s: %v, %v", p.Key, axis.Values, err)
		}
	}
}

func TestBadAxesAreRefused(t *testing.T) {
	for given, want := range map[string]string{
		"rho=0:1:1e-300":      "limit of 200 values",
		"q=0:150:1,200:300:1": "limit of 200 values",
		"rho=0:1:0":           "FROM:TO:STEP",
		"rho=0:1:NaN":         "FROM:TO:STEP",
		"rho=0:1:Inf":         "FROM:TO:STEP",
		"rho=1:0:0.1":         "FROM:TO:STEP",
		"rho=0:1":             "FROM:TO:STEP",
		"rho=0:2:1":           "from 0 to 1",
		"rho=NaN":             "from 0 to 1",
		"rho=, ,":             "no values",
		"cycles=1:3:0.5":      "whole number",
		"ants=pairs":          `Did you mean "pair"`,
		"epsilom=1":           `Did you mean "epsilon"`,
		"seed=1,2":            "many seeds already",
		"cut=1@2":             "cannot be varied",
	} {
		key, text, _ := strings.Cut(given, "=")
		if _, err := ParseAxis(usualAlgorithm, key, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v; want %q", given, err, want)
		}
	}
}

func TestBadDesignsAreRefused(t *testing.T) {
	rho, q := must(ParseAxis(usualAlgorithm, "rho", "0:1:0.01")), must(ParseAxis(usualAlgorithm, "q", "1:100:1"))
	for want, d := range map[string]Design{
		"seeds is 0":                 design("paper-4", 0, nil, rho),
		"limit of 100,000 runs":      design("paper-4", 10, nil, rho, q),
		"varied twice":               design("paper-4", 1, nil, rho, rho),
		"rho has no effect on scout": design("paper-4", 1, map[string]string{"algo": "scout"}, rho),
		"different problems":         design("paper-4", 1, nil, Axis{"algo", []string{"guo", "tour"}}),
		"lower seed":                 design("paper-4", 2, map[string]string{"seed": "18446744073709551615"}, rho),
	} {
		if _, err := Plan(d); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v; want %q", err, want)
		}
	}
}

func TestNotesTellOfWhatHasNoEffect(t *testing.T) {
	s := must(Plan(design("paper-9", 1, map[string]string{"rho": "0.5", "omit": "none", "cut": "3@100"}, Axis{"algo", []string{"lu", "guo", "nagatsu"}})))
	if len(s.Notes) != 2 || !strings.HasPrefix(s.Notes[0], "omit has no effect") || !strings.Contains(s.Notes[1], "before a cut") {
		t.Errorf("notes are %q", s.Notes)
	}
}

func TestSpreadByArithmetic(t *testing.T) {
	var outcomes []*Outcome
	for number, score := range []float64{9, 4, 5, 4, 2, 7, 5, 4} {
		outcomes = append(outcomes, &Outcome{Run: number, Score: score, Found: 10 * number})
	}
	// The mean is 40/8, and the squared gaps are 16+1+0+1+9+4+0+1.
	want := &Spread{8, 2, 4.5, 5, 9, math.Sqrt(32.0 / 7), 35, nil, 0, []Tally{{2, 1, 4}, {4, 3, 1}, {5, 2, 2}, {7, 1, 5}, {9, 1, 0}}}
	if got := must(Plan(design("paper-4", 1, nil))).spread(outcomes); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEveryRowReplaysFromItsLink(t *testing.T) {
	d := design("paper-9", 2, map[string]string{"seed": "7", "cycles": "20", "cut": "2@5", "polish": "on"}, everyAlgorithm)
	d.Network.Name = "Not built in"
	rows := table(t, conduct(d, 2))
	if len(rows) != 4*2+2 {
		t.Fatalf("%d rows; want two for each colony and one for each baseline", len(rows))
	}
	for _, row := range rows {
		result := must(solve.Replay(context.Background(), row["link"]))
		found := slices.IndexFunc(result.History, func(s solve.Score) bool { return s.Cycle >= 5 && s.Best == result.NWR })
		got := fmt.Sprint(row["nwr"], row["seed"], row["found_in_cycle"], row["cycles_run"], row["link"])
		want := fmt.Sprint(strconv.Itoa(result.NWR), fmt.Sprint(result.Run["seed"]), strconv.Itoa(found), strconv.Itoa(len(result.History)), result.Link)
		if got != want {
			t.Errorf("the row says %s, and its replay %s", got, want)
		}
	}
	if rows[0]["seed"] != "7" || rows[1]["seed"] != "8" {
		t.Errorf("the seeds are %s and %s", rows[0]["seed"], rows[1]["seed"])
	}
}

func TestOneRunStandsForASeedlessAlgorithm(t *testing.T) {
	for _, a := range setting.Algorithms {
		algo := a.Name
		if !a.Seedless {
			continue
		}
		var digests []string
		for _, seed := range []string{"1", "2", "99"} {
			result := must(solve.Solve(context.Background(), must(network.Builtin("paper-15")), solve.Settings{"algo": algo, "seed": seed}))
			digests = append(digests, result.Digest)
		}
		if len(slices.Compact(digests)) != 1 {
			t.Errorf("%s depends on its seed", algo)
		}
	}
}

func TestWorkersAndMemoryChangeNothing(t *testing.T) {
	d := design("paper-9", 4, map[string]string{"cycles": "15"}, Axis{"rho", []string{"0.3", "0.9"}}, Axis{"ants", []string{"pair", "channel"}})
	var files []string
	for _, pool := range []*Pool{{Workers: 1, Bytes: 1 << 30}, {Workers: 7, Bytes: 1 << 30}, {Workers: 7, Bytes: 1}} {
		s := must(Plan(d))
		pool.Run(context.Background(), s)
		var file bytes.Buffer
		if err := s.WriteJSON(&file); err != nil || !json.Valid(file.Bytes()) || pool.Done() != 16 {
			t.Fatalf("%d runs, %v:\n%s", pool.Done(), err, &file)
		}
		files = append(files, file.String())
	}
	if len(slices.Compact(files)) != 1 {
		t.Error("the pools differ")
	}
}

// crowded is a ring whose ants, at one a channel, need 60 million pheromone levels.
func crowded() *network.Network {
	n := &network.Network{Demands: []network.Demand{{Source: "0", Target: "1", Channels: 60_000}}}
	for i := range 1000 {
		n.Nodes = append(n.Nodes, network.Node{ID: strconv.Itoa(i)})
		n.Links = append(n.Links, network.Link{Source: strconv.Itoa(i), Target: strconv.Itoa((i + 1) % 1000)})
	}
	return must(n, n.Complete())
}

func TestARefusalStaysInItsRow(t *testing.T) {
	s := conduct(Design{Network: crowded(), Fixed: map[string]string{"ants": "channel"}, Axes: []Axis{{"algo", []string{"guo", "shortest"}}}, Seeds: 2}, 2)
	cells := s.Summaries()
	if !strings.Contains(cells[0].Refusal, "50 million") || cells[0].Spread != nil || cells[1].Spread.Best != 60_000 {
		t.Errorf("got %+v", cells)
	}
	if rows := table(t, s); rows[0]["nwr"] != "" || rows[0]["refusal"] == "" || rows[2]["nwr"] != "60000" {
		t.Errorf("got %v", rows)
	}
}

func TestTheEstimateCoversTheSolver(t *testing.T) {
	s := must(Plan(design("nsfnet-14", 1, map[string]string{"ants": "channel", "fibre": "pair", "cycles": "3"}, everyAlgorithm)))
	for number, c := range s.cells {
		var before, after runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&before)
		r := must(engine.Start(s.Settings(number), ""))
		for !r.Done() {
			r.Step(nil)
		}
		runtime.GC()
		runtime.ReadMemStats(&after)
		if held := int64(after.HeapAlloc) - int64(before.HeapAlloc); held > c.bytes || r.ScoreAt(r.Cycle()-1) < 0 {
			t.Errorf("%s holds %d bytes, above the estimate of %d", c.values, held, c.bytes)
		}
	}
}

func TestAnEndedContextStopsALongRun(t *testing.T) {
	s := must(Plan(design("paper-15", 50, map[string]string{"cycles": "2000000"}, Axis{"rho", []string{"0.9"}})))
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Millisecond)
	defer cancel()
	pool := Pool{Workers: 2, Bytes: 1 << 30}
	if pool.Run(ctx, s); pool.Done() != 0 || s.Summaries()[0].Spread != nil || s.Bound() != 0 {
		t.Error("a run that was cut short was counted")
	}
}

func TestAFigureSaysWhenRunsAreMissing(t *testing.T) {
	s := must(Plan(design("paper-4", 2, map[string]string{"problem": "live", "calls": "500"}, Axis{"load", []string{"50", "90"}})))
	for run := range s.Runs() {
		if err := s.Keep(s.Do(context.Background(), run)); err != nil {
			t.Fatal(err)
		}
		var figure strings.Builder
		if err := s.WriteFigure(&figure, 640); err != nil || strings.Contains(figure.String(), "not finished") != (run < s.Runs()-1) {
			t.Errorf("after %d of %d runs: %v\n%s", run+1, s.Runs(), err, &figure)
		}
	}
}

func TestBoundHoldsOnlyForOneProblem(t *testing.T) {
	short := map[string]string{"cycles": "2"}
	// An exact solver puts the optimum of paper-9 at 10.
	if got := conduct(design("paper-9", 1, short, Axis{"rho", []string{"0.5"}}), 1).Bound(); got != 10 {
		t.Errorf("the bound is %v", got)
	}
	if got := conduct(design("paper-9", 1, short, Axis{"fibre", []string{"shared", "pair"}}), 1).Bound(); got != 0 {
		t.Errorf("two fibre models share the bound %v", got)
	}
}

func TestANameStaysTextInASpreadsheet(t *testing.T) {
	for name, want := range map[string]string{"=1+1": "'=1+1", "+x": "'+x", "-x": "'-x", "@x": "'@x", "\n =x": "'\n =x", `a,"b"`: `a,"b"`} {
		d := design("paper-4", 1, nil, Axis{"algo", []string{"shortest"}})
		d.Network.Name = name
		if got := table(t, conduct(d, 1))[0]["network"]; got != want {
			t.Errorf("%q is written as %q", name, got)
		}
	}
}

func TestTable1CoversThePapersTable(t *testing.T) {
	s := must(Table1())
	published := 0
	for _, c := range s.cells {
		if Published[c.net][c.settings.Algorithm.Name] > 0 {
			published++
		}
	}
	if published != 12 || s.Runs() != 3*(1+4*5) {
		t.Errorf("%d of the paper's cells, in %d runs", published, s.Runs())
	}
}
