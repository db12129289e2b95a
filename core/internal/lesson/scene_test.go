package lesson_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/graph"
	"antwave/core/internal/lesson"
	"antwave/core/internal/plan"
	"antwave/core/internal/problem/record"
)

var sceneLink = regexp.MustCompile("#v=[12]&[^)`\\s]+")

// A text is a chapter or a page of the manual, with its scenes in order.
type text struct {
	*testing.T
	words  string
	scenes []string
}

// run is a run of any problem that builds on a plan.
type run struct{ *engine.Run }

func (r run) model() *plan.Model {
	switch model := r.Model().(type) {
	case *lesson.ForageModel:
		return &model.Model
	case *lesson.TourModel:
		return &model.Model
	}
	return r.Model().(*plan.Model)
}

func (r run) Graph() *graph.Graph               { return r.model().Graph }
func (r run) Plan(which plan.Routes) *plan.Plan { return r.model().Plan(which) }
func (r run) Ants() [][3]int32                  { return r.Model().Ants() }
func (r run) Best() int                         { return int(r.ScoreAt(r.Cycle() - 1)) }

func read(t *testing.T, pattern string) text {
	paths, _ := filepath.Glob("../../../docs/" + pattern + ".md")
	if len(paths) != 1 {
		t.Fatalf("%s matches %v", pattern, paths)
	}
	source, err := os.ReadFile(paths[0])
	if err != nil {
		t.Fatal(err)
	}
	words := strings.Join(strings.Fields(strings.ReplaceAll(string(source), "\n>", "\n")), " ")
	return text{t, words, sceneLink.FindAllString(words, -1)}
}

func chapter(t *testing.T, id string) text { return read(t, "explainer/*-"+id) }

// says checks that the text has a phrase, made from what a run really did.
func (t text) says(format string, values ...any) {
	t.Helper()
	if phrase := fmt.Sprintf(format, values...); !strings.Contains(t.words, phrase) {
		t.Errorf("the text should say %q", phrase)
	}
}

// shows checks a claim that the text makes without a figure.
func (t text) shows(claim string, holds bool) {
	t.Helper()
	if t.says("%s", claim); !holds {
		t.Errorf("the run does not show %q", claim)
	}
}

// start opens a link at the cycle that it names.
func (t text) start(address string) run {
	t.Helper()
	l, err := link.Read(address)
	if err != nil || len(l.Notes) > 0 {
		t.Fatalf("%s: %v %v", address, err, l)
	}
	started, err := engine.Start(l.Settings, l.Net)
	if err != nil {
		t.Fatal(err)
	}
	r := run{started}
	for at, _ := strconv.Atoi(l.View["at"]); r.Cycle() < at && !r.Done(); {
		r.Step(nil)
	}
	return r
}

func (t text) finish(address string) run {
	t.Helper()
	r := t.start(address)
	for !r.Done() {
		r.Step(nil)
	}
	return r
}

// run plays one of the text's scenes to its end.
func (t text) run(scene int) run { return t.finish(t.scenes[scene]) }

// follow records the first ant in the cycle at which a scene opens.
func (t text) follow(scene int) (run, *record.Cycle) {
	r := t.start(t.scenes[scene])
	rec := record.New(len(r.Ants()), 0)
	r.Step(rec)
	return r, rec
}

// walked is the score of the routes walked in a cycle.
func walked(r run, cycle int) int32 { return int32(r.Row(cycle)[0]) }

func lastLoads(r run) []int32 { return r.Plan(plan.Probabilistic).Loads(r.Graph()) }

// firstCycle finds the first cycle, from one on, whose score passes a test. It is -1 if none does.
func firstCycle(r run, from int, passes func(plan.Score) bool) int {
	for cycle := from; cycle < r.Cycle(); cycle++ {
		if row := r.Row(cycle); passes(plan.Score{Probabilistic: int32(row[0]), Deterministic: int32(row[1]), Best: int32(row[2])}) {
			return cycle
		}
	}
	return -1
}

// names spells the nodes of a route.
func names(r run, route []int32, between string) string {
	nodes := r.Settings().Network.Nodes
	spelt := nodes[r.Graph().Tail(route[0])].ID
	for _, arc := range route {
		spelt += between + nodes[r.Graph().Head(arc)].ID
	}
	return spelt
}

// around counts the channels that start or end at a node, and its uncut links.
func around(r run, id string) (channels, links int) {
	n := r.Settings().Network
	for _, d := range n.Demands {
		if d.Source == id || d.Target == id {
			channels += d.Channels
		}
	}
	for i, l := range n.Links {
		if (l.Source == id || l.Target == id) && !r.Graph().Cut[i] {
			links++
		}
	}
	return channels, links
}

func bound(r run) int { return r.model().Proof().Value }
