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
	"antwave/core/internal/plan"
	"antwave/core/internal/problem/record"
)

var sceneLink = regexp.MustCompile("#v=1&[^)`\\s]+")

// A text is a chapter or a page of the manual, with its scenes in order.
type text struct {
	*testing.T
	words  string
	scenes []string
}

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
func (t text) start(address string) *engine.Run {
	t.Helper()
	l, err := link.Read(address)
	if err != nil || len(l.Notes) > 0 {
		t.Fatalf("%s: %v %v", address, err, l)
	}
	r, err := engine.Start(l.Settings, l.Net)
	if err != nil {
		t.Fatal(err)
	}
	for at, _ := strconv.Atoi(l.View["at"]); r.Cycle() < at && !r.Done(); {
		r.Step(nil)
	}
	return r
}

func (t text) finish(address string) *engine.Run {
	t.Helper()
	r := t.start(address)
	for !r.Done() {
		r.Step(nil)
	}
	return r
}

// run plays one of the text's scenes to its end.
func (t text) run(scene int) *engine.Run { return t.finish(t.scenes[scene]) }

// follow records the first ant in the cycle at which a scene opens.
func (t text) follow(scene int) (*engine.Run, *record.Cycle) {
	r := t.start(t.scenes[scene])
	rec := record.New(len(r.Ants()), 0)
	r.Step(rec)
	return r, rec
}

// walked is the score of the routes walked in a cycle.
func walked(r *engine.Run, cycle int) int32 { return r.History(cycle)[0].Probabilistic }

func lastLoads(r *engine.Run) []int32 { return r.Plan(plan.Probabilistic).Loads(r.Graph()) }

// firstCycle finds the first cycle, from one on, whose score passes a test. It is -1 if none does.
func firstCycle(r *engine.Run, from int, passes func(plan.Score) bool) int {
	for i, score := range r.History(from) {
		if passes(score) {
			return from + i
		}
	}
	return -1
}

// names spells the nodes of a route.
func names(r *engine.Run, route []int32, between string) string {
	nodes := r.Settings().Network.Nodes
	spelt := nodes[r.Graph().Tail(route[0])].ID
	for _, arc := range route {
		spelt += between + nodes[r.Graph().Head(arc)].ID
	}
	return spelt
}

// around counts the channels that start or end at a node, and its uncut links.
func around(r *engine.Run, id string) (channels, links int) {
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

func bound(r *engine.Run) int {
	proof, _ := r.Proof()
	return proof.Value
}
