package run

import (
	"errors"
	"fmt"
	"slices"

	"antwave/core/internal/engine"
	"antwave/core/internal/graph"
	"antwave/core/internal/plan"
	"antwave/core/internal/plan/bound"
	"antwave/core/internal/wording"
)

// Verify checks a result without running any solver: that the lightpaths carry exactly the traffic, on
// real routes, with no wavelength used twice on a fibre; that NWR is the highest wavelength; that the
// bound's weights prove its value; and that the digest, if there is one, fits. It returns the first fault.
func (r *Result) Verify() error {
	switch {
	case r.Format != resultFormat:
		return fmt.Errorf("this is not an Antwave result: its format is %s", wording.Quote(r.Format))
	case r.Version != resultVersion:
		return fmt.Errorf("the result is of version %d, and this Antwave knows only version %d", r.Version, resultVersion)
	case r.Network == nil:
		return errors.New("the result has no network")
	}
	n := r.Network.Clone()
	if err := n.Complete(); err != nil {
		return fmt.Errorf("its network: %w", err)
	}
	v := verifier{Result: r, graph: graph.New(n), index: map[string]int32{}, taken: map[slot]int{}}
	for i, node := range n.Nodes {
		v.index[node.ID] = int32(i)
	}
	for _, check := range []func() error{v.lightpaths, v.traffic, v.bound, v.digest} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

type slot struct{ fibre, wavelength int }

type verifier struct {
	*Result
	graph *graph.Graph
	index map[string]int32
	taken map[slot]int // by which lightpath
}

func (v *verifier) lightpaths() error {
	visitor, highest := slices.Repeat([]int{-1}, v.graph.Nodes), 0
	for i, path := range v.Lightpaths {
		if err := v.lightpath(i, path, visitor); err != nil {
			return fmt.Errorf("lightpath %d, from %s to %s, %w", i, wording.Quote(path.Source), wording.Quote(path.Target), err)
		}
		highest = max(highest, slices.Max(path.Wavelengths))
	}
	if v.NWR != highest {
		return fmt.Errorf("nwr is %d, but the highest wavelength is %d", v.NWR, highest)
	}
	return nil
}

// lightpath follows one route. visitor holds the last lightpath to pass through each node.
func (v *verifier) lightpath(number int, path Lightpath, visitor []int) error {
	at, knownSource := v.index[path.Source]
	target, knownTarget := v.index[path.Target]
	switch {
	case !knownSource || !knownTarget:
		return errors.New("names a node that the network does not have")
	case len(path.Links) == 0 || len(path.Links) != len(path.Wavelengths):
		return errors.New("needs at least one link, and one wavelength for each")
	case slices.Min(path.Wavelengths) < 1:
		return errors.New("has a wavelength below 1")
	case v.Run["conversion"] == "none" && slices.Min(path.Wavelengths) != slices.Max(path.Wavelengths):
		return errors.New("changes wavelength, but the run has no conversion")
	}
	visitor[at] = number
	for i, link := range path.Links {
		if link < 0 || link >= v.graph.Links {
			return fmt.Errorf("uses link %d, which the network does not have", link)
		}
		arc := int32(2 * link)
		if v.graph.Tail(arc) != at {
			arc++
		}
		used := slot{int(v.graph.Fibre(arc)), path.Wavelengths[i]}
		other, clash := v.taken[used]
		switch {
		case v.graph.Cut[link]:
			return fmt.Errorf("uses link %d, which is cut", link)
		case v.graph.Tail(arc) != at:
			return fmt.Errorf("is broken: link %d does not start where the route has reached", link)
		case visitor[v.graph.Head(arc)] == number:
			return fmt.Errorf("has a loop, closed by link %d", link)
		case clash:
			return fmt.Errorf("uses wavelength %d on link %d, and so does lightpath %d", used.wavelength, link, other)
		}
		at = v.graph.Head(arc)
		visitor[at], v.taken[used] = number, number
	}
	if at != target {
		return fmt.Errorf("ends at %s", wording.Quote(v.Network.Nodes[at].ID))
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
	digest := engine.NewDigest()
	for _, path := range v.Lightpaths {
		digest.Lightpath(v.index[path.Source], v.index[path.Target], convert[int32](path.Links), convert[int32](path.Wavelengths))
	}
	for _, s := range v.History {
		digest.Score(plan.Score{Probabilistic: int32(s.Probabilistic), Deterministic: int32(s.Deterministic), Best: int32(s.Best)})
	}
	if v.Digest != "" && v.Digest != digest.String() {
		return fmt.Errorf("the digest is %s, but the lightpaths and history hash to %s: the file has been changed", wording.Quote(v.Digest), digest)
	}
	return nil
}
