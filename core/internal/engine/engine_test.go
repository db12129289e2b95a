package engine

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"antwave/core/internal/engine/link"
	"antwave/core/internal/graph/sample"
)

func always() bool { return true }

func timeline(t rapid.TB, address string, earlier *Timeline) *Timeline {
	l, err := link.Read(address)
	if err != nil {
		t.Fatal(err)
	}
	timeline, err := NewTimeline(l.Settings, l.Net, earlier)
	if err != nil {
		t.Fatal(err)
	}
	return timeline
}

// straight runs a link to a cycle with no detours.
func straight(t rapid.TB, address string, cycle int) *Run {
	r := timeline(t, address, nil).Now()
	for r.Cycle() < cycle && !r.Done() {
		r.Step(nil)
	}
	return r
}

func drawLink(t *rapid.T, base string) string {
	cut := rapid.IntRange(0, 40).Draw(t, "cut")
	events := []string{"", fmt.Sprintf("&cut=3@%d", cut), fmt.Sprintf("&cut=3@%d,4@%d&mend=3@%d", cut, cut+2, cut+9)}
	if strings.Contains(base, "problem=ground") {
		events = []string{"", fmt.Sprintf("&draw=wall.9-60-0-60-99@%d", cut), fmt.Sprintf("&draw=food-90-50@%d,wipe.30-99-50@%[1]d,erase-90-50@%d", cut, cut+9)}
	}
	if strings.Contains(base, "problem=live") {
		events = append(events, fmt.Sprintf("&rush=1@%d,none@%d&newload=30@%[1]d", cut, cut+9))
		return fmt.Sprintf("%s&calls=%d%s", base, rapid.IntRange(1, 180).Draw(t, "calls"), rapid.SampledFrom(events).Draw(t, "events"))
	}
	return fmt.Sprintf("%s&cycles=%d%s", base, rapid.IntRange(1, 60).Draw(t, "cycles"), rapid.SampledFrom(events).Draw(t, "events"))
}

func drawBase(t *rapid.T) string {
	if rapid.IntRange(0, 6).Draw(t, "problem") == 6 {
		return "#v=2&problem=ground&scene=piles&population=10&scent=off"
	}
	if rapid.IntRange(0, 3).Draw(t, "live") == 3 {
		return "#v=2&problem=live&net=paper-4&wavelengths=3&warmup=5&percycle=3&algo=" + rapid.SampledFrom([]string{"ants", "scout", "ksp"}).Draw(t, "algo")
	}
	algorithms := []string{"lu", "gud", "guo&polish=on", "scout", "nagatsu", "shortest"}
	return "#net=paper-4&algo=" + rapid.SampledFrom(algorithms).Draw(t, "algo") + "&conversion=" + rapid.SampledFrom([]string{"full", "none"}).Draw(t, "conversion")
}

func TestSeekingRecordingAndEditingChangeNothing(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		base := drawBase(t)
		address := drawLink(t, base)
		line := timeline(t, address, nil)
		t.Repeat(map[string]func(*rapid.T){
			"seek":       func(t *rapid.T) { line.Seek(rapid.IntRange(0, 70).Draw(t, "to"), always) },
			"next":       func(*rapid.T) { line.Seek(line.Now().Cycle()+1, always) },
			"seek a bit": func(t *rapid.T) { line.Seek(rapid.IntRange(0, 70).Draw(t, "to"), func() bool { return false }) },
			"record":     func(t *rapid.T) { line.Record(rapid.IntRange(-1, 30).Draw(t, "ant"), nil) },
			"look ahead": func(*rapid.T) { line.LookAhead(always) },
			"edit": func(t *rapid.T) {
				address = drawLink(t, base)
				line = timeline(t, address, line)
			},
			"": func(t *rapid.T) {
				now := line.Now()
				if want := straight(t, address, now.Cycle()); now.Digest() != want.Digest() || now.Done() != want.Done() {
					t.Fatalf("%s differs at cycle %d", address, now.Cycle())
				}
			},
		})
	})
}

func TestStoppedRunReplaysFromItsLink(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		r := straight(t, drawLink(t, drawBase(t)), rapid.IntRange(0, 60).Draw(t, "stop"))
		r.Stop()
		if again := straight(t, r.Link(""), 1000); !r.Done() || !r.stepped() || again.Digest() != r.Digest() {
			t.Fatalf("stopped after %d cycles, and %s replays %d", r.Cycle(), r.Link(""), again.Cycle())
		}
	})
}

func TestLongRunKeepsFewCheckpoints(t *testing.T) {
	line := timeline(t, "#net=paper-4&cycles=100000", nil)
	line.Seek(100_000, always)
	if kept := len(line.checkpoints); kept > mostCheckpoints || kept < mostCheckpoints/2 {
		t.Errorf("it keeps %d checkpoints", kept)
	}
	cycles := 0
	line.Seek(54_321, func() bool { cycles++; return true })
	if line.Now().Cycle() != 54_321 || cycles > 100_000/(mostCheckpoints/2) {
		t.Errorf("going back ran %d cycles, to cycle %d", cycles, line.Now().Cycle())
	}
}
