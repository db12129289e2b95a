package run

import (
	"errors"
	"fmt"
	"math"

	"antwave/core/internal/lesson"
	"antwave/core/internal/plan"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
)

// Forage is what the lesson's foragers found, in the cycle with the shortest mean trip.
type Forage struct {
	// MeanKm counts the dead ends that ants walked into, which their trips leave out.
	MeanKm int `json:"meanKm"`
	// MeanSteps is the same in links crossed. It is the score from revision 2, and 0 before.
	MeanSteps int    `json:"meanSteps,omitempty"`
	Trips     []Trip `json:"trips"`
}

// Trip is one forager's route.
type Trip struct {
	Source string `json:"source"`
	Target string `json:"target"`
	Links  []int  `json:"links"` // indexes into the network's links, in travel order
}

// Tour is the shortest tour that the lesson's salesmen found.
type Tour struct {
	Km    int      `json:"km"`
	Nodes []string `json:"nodes"` // in travel order, from home and back to it
	Links []int    `json:"links"` // one fewer than the nodes
}

// lessonResult returns what one of the lesson's models found, or nil for a plan.
// A file may hold no more of it than the history's last score.
func (r *Result) lessonResult() problem.Result {
	switch {
	case r.Forage != nil || r.Run["algo"] == "forage":
		var found lesson.ForageResult
		found.Forage.MeanKm, found.Forage.Trips = r.lastScore(), make([]lesson.Trip, len(r.trips()))
		if r.Forage != nil {
			found.Forage.MeanSteps = r.Forage.MeanSteps
		}
		return found
	case r.Tour != nil:
		return lesson.TourResult{Tour: *r.Tour, Towns: len(r.Network.Nodes)}
	case r.Run["algo"] == "tour":
		return lesson.TourResult{Tour: Tour{Km: r.lastScore()}}
	}
	return nil
}

func (r *Result) lastScore() int {
	if len(r.History) == 0 {
		return 0
	}
	return r.History[len(r.History)-1].Best
}

// trips returns the foragers' routes, which a file may list as lightpaths.
func (r *Result) trips() []Lightpath {
	if r.Forage == nil {
		return r.Lightpaths
	}
	paths := make([]Lightpath, len(r.Forage.Trips))
	for i, trip := range r.Forage.Trips {
		paths[i] = Lightpath{Source: trip.Source, Target: trip.Target, Links: trip.Links}
	}
	return paths
}

// forage checks the trips, and leaves them in v.paths with the wavelengths that their digest gives them.
func (v *verifier) forage() error {
	v.paths = v.trips()
	routes, km, steps := make([][]int32, len(v.paths)), 0.0, 0
	for i, trip := range v.paths {
		var err error
		if routes[i], err = v.follow(trip.Source, trip.Target, trip.Links); err != nil {
			return fmt.Errorf("trip %d, from %s to %s, %w", i, wording.Quote(trip.Source), wording.Quote(trip.Target), err)
		}
		km, steps = km+v.length(trip.Links), steps+len(trip.Links)
	}
	for i, wavelengths := range plan.New(v.graph, routes, v.Run["conversion"] != "none").Wavelengths(v.graph) {
		v.paths[i].Wavelengths = plan.Convert[int](wavelengths)
	}
	switch mean := math.Round(km / float64(max(1, len(routes)))); {
	case len(routes) != v.graph.Channels-v.graph.Blocked():
		return fmt.Errorf("%d ants have a way, and %d trips are listed", v.graph.Channels-v.graph.Blocked(), len(routes))
	case float64(v.Forage.MeanKm) < min(mean, math.MaxInt32)-1:
		return fmt.Errorf("meanKm is %d, but the trips alone average %v km", v.Forage.MeanKm, mean)
	case v.Forage.MeanSteps == 0:
		return v.endsWith("meanKm", v.Forage.MeanKm)
	case v.Forage.MeanSteps < steps/max(1, len(routes)):
		return fmt.Errorf("meanSteps is %d, but the trips alone average %d steps", v.Forage.MeanSteps, steps/max(1, len(routes)))
	}
	return v.endsWith("meanSteps", v.Forage.MeanSteps)
}

func (v *verifier) tour() error {
	nodes := v.Tour.Nodes
	if len(nodes) != len(v.Tour.Links)+1 || nodes[0] != nodes[len(nodes)-1] {
		return errors.New("the tour needs one node more than links, and must end where it starts")
	}
	for i := range v.Tour.Links {
		if _, err := v.follow(nodes[i], nodes[i+1], v.Tour.Links[i:i+1]); err != nil {
			return fmt.Errorf("the tour, from %s to %s, %w", wording.Quote(nodes[i]), wording.Quote(nodes[i+1]), err)
		}
	}
	if km := min(math.Round(v.length(v.Tour.Links)), math.MaxInt32); km != float64(v.Tour.Km) {
		return fmt.Errorf("km is %d, but the tour's links add up to %v", v.Tour.Km, km)
	}
	return v.endsWith("km", v.Tour.Km)
}

func (v *verifier) length(links []int) (km float64) {
	for _, link := range links {
		km += v.graph.Km[link]
	}
	return km
}
