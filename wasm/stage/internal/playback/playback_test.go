package playback

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"testing"

	"antwave/core/page"
)

// solver is the page's real worker, so these tests also fail if it and the stage disagree on a record's layout.
type solver struct {
	*testing.T
	handle  func(method string, request, payload []byte) (any, []byte, error)
	Ants    [][3]int32
	Places  struct{ Colours []int32 }
	Network struct{ Links []struct{} }
}

func (s *solver) call(into any, method, request string, values ...any) []byte {
	s.Helper()
	reply, data, err := s.handle(method, fmt.Appendf(nil, request, values...), nil)
	if err != nil {
		s.Fatal(err)
	}
	if text, _ := json.Marshal(reply); into != nil && json.Unmarshal(text, into) != nil {
		s.Fatalf("%s replied %s", method, text)
	}
	return data
}

func open(t *testing.T, keys string, cycle int) *solver {
	s := &solver{T: t, handle: page.NewHandler()}
	s.call(s, "open", `{"link":"#v=1&%s"}`, keys)
	s.call(nil, "seek", `{"cycle":%d,"millis":1e6}`, cycle)
	return s
}

type choice struct {
	Link    int32
	Options []struct {
		Link int
		Own  float64
	}
}

func (s *solver) record(follow int) (*Record, []choice) {
	var reply struct{ Choices []choice }
	r, err := ReadRecord(s.call(&reply, "record", `{"follow":%d}`, follow), len(s.Network.Links))
	if err != nil {
		s.Fatal(err)
	}
	return r, reply.Choices
}

func (s *solver) ground() Ground {
	return Ground{Seconds: slices.Repeat([]float64{1}, len(s.Network.Links)), Cut: make([]bool, len(s.Network.Links))}
}

func TestEachAntHasItsOwnWalkAndItsOwnPheromone(t *testing.T) {
	s := open(t, "q=2000", 40)
	all, _ := s.record(-1)
	if all.Kind != ByAnt || len(all.Walks) != len(s.Ants) || all.Kept != 0.9 {
		t.Fatalf("%+v, with %d walks", all.Header, len(all.Walks))
	}
	for ant, walk := range all.Walks {
		_, choices := s.record(ant)
		if goal := s.Places.Colours[s.Ants[ant][1]]; walk.Colour != goal || all.Colours[walk.Strand] != goal {
			t.Errorf("ant %d is bound for colour %d: %+v", ant, goal, walk)
		}
		walked := func(arc int32, c choice) bool { return Way(arc)>>1 == c.Link }
		if !slices.EqualFunc(all.Arcs[walk.First:][:walk.Count], choices, walked) {
			t.Errorf("ant %d walks %v, and chose %v", ant, all.Arcs[walk.First:][:walk.Count], choices)
		}
		drawn := func(link int) float64 {
			at := link*len(all.Colours) + int(walk.Strand)
			return float64(all.Thread[Start][at] + all.Fog[Start][at])
		}
		// The links that are drawn give the ant's strongest level, and each must give the same.
		var strongest []float64
		for _, option := range choices[0].Options {
			if drawn(option.Link) > 0 {
				strongest = append(strongest, option.Own/(0.15+0.85*drawn(option.Link)))
			}
		}
		if len(strongest) == 0 || slices.Max(strongest) > 1.001*slices.Min(strongest) {
			t.Errorf("ant %d smells %v, which is drawn as shares of %v", ant, choices[0].Options, strongest)
		}
	}
}

func total(levels []float32) (sum float64) {
	for _, level := range levels {
		sum += float64(level)
	}
	return sum
}

func TestFogCondensesIntoThreads(t *testing.T) {
	first, _ := open(t, "q=2000", 0).record(-1)
	last, _ := open(t, "q=2000", 120).record(-1)
	if threads := total(first.Thread[Start]); threads > 0.01 {
		t.Errorf("a run starts with %v of thread", threads)
	}
	if threads, fog := total(last.Thread[Start]), total(last.Fog[Start]); threads < 4*fog || fog > total(first.Fog[Start])/20 {
		t.Errorf("a run ends with %v of thread and %v of fog", threads, fog)
	}
}

func TestScoutsThreadsLeaveTheLinkThatGlows(t *testing.T) {
	r, _ := open(t, "algo=scout&rev=1", 1).record(-1)
	hottest := slices.Index(r.Crowding[Start], slices.Max(r.Crowding[Start]))
	on := func(at int) float64 { return total(r.Thread[at][hottest*len(r.Colours):][:len(r.Colours)]) }
	if r.Crowding[Start][hottest] == 0 || on(End) >= on(Start) {
		t.Errorf("link %d glows by %v, and goes from %v threads to %v", hottest, r.Crowding[Start][hottest], on(Start), on(End))
	}
}

func TestStrandsSwellWithTheDepositAndThenEvaporate(t *testing.T) {
	r, _ := open(t, "q=2000&rho=0.8", 20).record(-1)
	at := func(time float64) float64 {
		var levels Levels
		levels.Seek(r, time)
		return total(levels.Thread) + total(levels.Fog)
	}
	steps, end := float64(r.Steps), total(r.Thread[End])+total(r.Fog[End])
	if at(0) != at(steps) || math.Abs(at(steps+0.5)/end-1.25) > 0.01 || math.Abs(at(steps+1)/end-1) > 0.01 {
		t.Errorf("start %v, arrived %v, laid %v, evaporated %v; want it to end at %v", at(0), at(steps), at(steps+0.5), at(steps+1), end)
	}
}

func TestInATimeLapseAnAntThatArrivesSetsOffOnItsWalkOfTheCycleOnShow(t *testing.T) {
	s := open(t, "seed=3", 0)
	early, _ := s.record(-1)
	s.call(nil, "seek", `{"cycle":9,"millis":1e6}`)
	late, _ := s.record(-1)
	var w Walkers
	w.Scatter(early, s.ground(), true)
	for range 600 {
		w.Flow(late, s.ground(), 0.05, 1, false)
		if slices.ContainsFunc(w.All, func(ant Walker) bool { return ant.At < 0 || ant.At >= float64(ant.Count) }) {
			t.Fatal("an ant is not on its way")
		}
	}
	for i, ant := range w.All {
		if walk := late.Walks[i]; !slices.Equal(ant.Arcs, late.Arcs[walk.First:][:walk.Count]) {
			t.Errorf("ant %d walks %v", i, ant.Arcs)
		}
	}
}

func TestLightIsThePlansWavelengths(t *testing.T) {
	s := open(t, "net=europe-18&algo=shortest&conversion=none", 1)
	links := len(s.Network.Links)
	light, err := ReadLight(s.call(nil, "seek", `{"cycle":1,"millis":1e6,"light":true}`), links)
	if err != nil {
		t.Fatal(err)
	}
	var paths []struct{ Links, Wavelengths []int32 }
	s.call(&paths, "lightpaths", `{"line":"best","links":[0,%d]}`, links)
	want, highest := make([][]int32, links), int32(0)
	for _, path := range paths {
		for hop, link := range path.Links {
			want[link], highest = append(want[link], path.Wavelengths[hop]), max(highest, path.Wavelengths[hop])
			slices.Sort(want[link])
		}
	}
	if highest < 64 || light.Highest != highest || !slices.EqualFunc(light.Fibres, want, slices.Equal) {
		t.Errorf("lit up to %d: %v\nwant up to %d: %v", light.Highest, light.Fibres, highest, want)
	}
}

func TestARecordThatDoesNotFitIsRefused(t *testing.T) {
	s := open(t, "net=paper-4", 0)
	data, links := s.call(nil, "record", `{"follow":-1}`), len(s.Network.Links)
	if _, err := ReadRecord(data, links+1); err == nil {
		t.Error("it was read for another network")
	}
	for size := range len(data) {
		if _, err := ReadRecord(data[:size], links); err == nil {
			t.Fatalf("its first %d bytes were read", size)
		}
	}
}
