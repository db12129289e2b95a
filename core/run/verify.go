package run

import (
	"errors"
	"fmt"
	"slices"

	"antwave/core/internal/engine"
	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/plan/bound"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Verify checks a result without running any solver: that the lightpaths carry exactly the traffic, on
// real routes, with no wavelength used twice on a fibre; that NWR is the highest wavelength; that the
// bound's weights prove its value; that the digest, if there is one, fits; and that the settings contradict
// none of this. Of the lesson's models it checks the trips or the tour. It returns the first fault.
func (r *Result) Verify() error {
	switch {
	case r.Format != plan.Problem.Format:
		return fmt.Errorf("this is not an Antwave result: its format is %s", wording.Quote(r.Format))
	case r.Version != engine.ResultVersion:
		return fmt.Errorf("the result is of version %d, and this Antwave knows only version %d", r.Version, engine.ResultVersion)
	case r.Network == nil:
		return errors.New("the result has no network")
	}
	n := r.Network.Clone()
	if err := n.Complete(); err != nil {
		return fmt.Errorf("its network: %w", err)
	}
	v := verifier{Result: r, network: n, paths: r.Lightpaths, graph: graph.New(n), index: map[string]int32{}, taken: map[slot]int{}}
	v.visitor = make([]int, len(n.Nodes))
	for i, node := range n.Nodes {
		v.index[node.ID] = int32(i)
	}
	checks := []func() error{v.lightpaths, v.traffic, v.bound}
	if r.Forage != nil {
		checks = []func() error{v.forage}
	} else if r.Tour != nil {
		checks = []func() error{v.tour}
	}
	for _, check := range append(checks, v.digest, v.settings) {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

type slot struct{ fibre, wavelength int }

type verifier struct {
	*Result
	network *network.Network // complete
	graph   *graph.Graph
	paths   []Lightpath // that the digest covers
	index   map[string]int32
	taken   map[slot]int // by which lightpath
	visitor []int        // by node: the last route to pass through it, counted from 1
	routes  int
}

func (v *verifier) lightpaths() error {
	highest := 0
	for i, path := range v.Lightpaths {
		if err := v.lightpath(i, path); err != nil {
			return fmt.Errorf("lightpath %d, from %s to %s, %w", i, wording.Quote(path.Source), wording.Quote(path.Target), err)
		}
		highest = max(highest, slices.Max(path.Wavelengths))
	}
	if v.NWR != highest {
		return fmt.Errorf("nwr is %d, but the highest wavelength is %d", v.NWR, highest)
	}
	return nil
}

func (v *verifier) lightpath(number int, path Lightpath) error {
	switch {
	case len(path.Links) == 0 || len(path.Links) != len(path.Wavelengths):
		return errors.New("needs at least one link, and one wavelength for each")
	case slices.Min(path.Wavelengths) < 1:
		return errors.New("has a wavelength below 1")
	case v.Run["conversion"] == "none" && slices.Min(path.Wavelengths) != slices.Max(path.Wavelengths):
		return errors.New("changes wavelength, but the run has no conversion")
	}
	route, err := v.follow(path.Source, path.Target, path.Links)
	for i, arc := range route {
		used := slot{int(v.graph.Fibre(arc)), path.Wavelengths[i]}
		if other, clash := v.taken[used]; clash {
			return fmt.Errorf("uses wavelength %d on link %d, and so does lightpath %d", used.wavelength, arc/2, other)
		}
		v.taken[used] = number
	}
	return err
}

// follow checks that links lead from one node to another with no loop, and returns their arcs.
func (v *verifier) follow(source, target string, links []int) (route []int32, err error) {
	at, knownSource := v.index[source]
	goal, knownTarget := v.index[target]
	if !knownSource || !knownTarget {
		return nil, errors.New("names a node that the network does not have")
	}
	v.routes++
	v.visitor[at] = v.routes
	for _, link := range links {
		if link < 0 || link >= v.graph.Links {
			return nil, fmt.Errorf("uses link %d, which the network does not have", link)
		}
		arc := int32(2 * link)
		if v.graph.Tail(arc) != at {
			arc++
		}
		switch {
		case v.graph.Cut[link]:
			return nil, fmt.Errorf("uses link %d, which is cut", link)
		case v.graph.Tail(arc) != at:
			return nil, fmt.Errorf("is broken: link %d does not start where the route has reached", link)
		case v.visitor[v.graph.Head(arc)] == v.routes:
			return nil, fmt.Errorf("has a loop, closed by link %d", link)
		}
		at, route = v.graph.Head(arc), append(route, arc)
		v.visitor[at] = v.routes
	}
	if at != goal {
		return nil, fmt.Errorf("ends at %s", wording.Quote(v.Network.Nodes[at].ID))
	}
	return route, nil
}

// endsWith checks a score against the history's last.
func (v *verifier) endsWith(name string, score int) error {
	if len(v.History) > 0 && v.lastScore() != score {
		return fmt.Errorf("%s is %d, but the history ends with %d", name, score, v.lastScore())
	}
	return nil
}

func (v *verifier) traffic() error {
	routed, blocked := map[[2]string]int32{}, map[[2]string]int32{}
	for _, path := range v.Lightpaths {
		routed[[2]string{path.Source, path.Target}]++
	}
	for _, channel := range v.Blocked {
		blocked[[2]string{channel.Source, channel.Target}]++
	}
	for _, d := range v.graph.Demands {
		pair := [2]string{v.Network.Nodes[d.Source].ID, v.Network.Nodes[d.Target].ID}
		listed, as := routed[pair], "routed"
		if d.Blocked {
			listed, as = blocked[pair], "listed as blocked"
		}
		if listed != d.Channels {
			return fmt.Errorf("%s to %s needs %d channels, and %d are %s", wording.Quote(pair[0]), wording.Quote(pair[1]), d.Channels, listed, as)
		}
	}
	if listed := len(v.Lightpaths) + len(v.Blocked); listed != v.graph.Channels {
		return fmt.Errorf("%d channels are routed or blocked, but the traffic has %d", listed, v.graph.Channels)
	}
	return nil
}

func (v *verifier) bound() error {
	if v.Bound == nil {
		return nil
	}
	proven, err := bound.Check(v.graph, v.Bound.Weights)
	if err == nil && proven != v.Bound.Value {
		return fmt.Errorf("the bound's weights prove %d, not %d", proven, v.Bound.Value)
	}
	return err
}

func (v *verifier) digest() error {
	digest := problem.NewDigest()
	for _, path := range v.paths {
		digest.Lightpath(problem.Lightpath{
			Source: v.index[path.Source], Target: v.index[path.Target],
			Links: plan.Convert[int32](path.Links), Wavelengths: plan.Convert[int32](path.Wavelengths),
		})
	}
	for _, s := range v.History {
		digest.Row(float64(s.Probabilistic), float64(s.Deterministic), float64(s.Best))
	}
	if v.Digest != "" && v.Digest != digest.String() {
		return fmt.Errorf("the digest is %s, but the lightpaths and history hash to %s: the file has been changed", wording.Quote(v.Digest), digest)
	}
	return nil
}
