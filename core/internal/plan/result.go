package plan

import (
	"fmt"

	"antwave/core/internal/graph"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Result is the Problem's part of a result file. core/run documents each field.
type Result struct {
	NWR        int         `json:"nwr"`
	Lightpaths []Lightpath `json:"lightpaths"`
	Blocked    []Ends      `json:"blocked,omitempty"`
	Bound      *Bound      `json:"bound,omitempty"`
}

// Lightpath is a routed channel, by its nodes' names.
type Lightpath struct {
	Source      string `json:"source"`
	Target      string `json:"target"`
	Links       []int  `json:"links"`
	Wavelengths []int  `json:"wavelengths"`
}

// Ends is a channel with no route.
type Ends struct {
	Source string `json:"source"`
	Target string `json:"target"`
}

// Bound is a lower bound and the weights that prove it.
type Bound struct {
	Value   int     `json:"value"`
	Weights []int64 `json:"weights"`
}

// Result names the best plan's nodes, and adds the bound.
func (m *Model) Result(n *network.Network) problem.Result {
	result := Result{Lightpaths: []Lightpath{}, Blocked: BlockedEnds(m.Graph, n)}
	for _, path := range m.Plan(Best).Lightpaths(m.Graph) {
		result.Lightpaths = append(result.Lightpaths, Lightpath{
			n.Nodes[path.Source].ID, n.Nodes[path.Target].ID, Convert[int](path.Links), Convert[int](path.Wavelengths),
		})
		for _, wavelength := range path.Wavelengths {
			result.NWR = max(result.NWR, int(wavelength))
		}
	}
	if proof := m.Proof(); proof != nil {
		result.Bound = &Bound{proof.Value, proof.Weights}
	}
	return result
}

// BlockedEnds lists each channel that has no route.
func BlockedEnds(g *graph.Graph, n *network.Network) (blocked []Ends) {
	for _, d := range g.Demands {
		for channel := int32(0); d.Blocked && channel < d.Channels; channel++ {
			blocked = append(blocked, Ends{n.Nodes[d.Source].ID, n.Nodes[d.Target].ID})
		}
	}
	return blocked
}

// Verdict sets the NWR beside its bound, and beside the channels that it leaves out.
func (r Result) Verdict() string {
	caveat := CaveatOf(len(r.Blocked), len(r.Blocked)+len(r.Lightpaths))
	if len(r.Lightpaths) == 0 {
		return caveat.Words
	}
	verdict := Problem.Measure.Words(float64(r.NWR))
	switch {
	case r.Bound == nil:
	case r.Bound.Value == r.NWR && caveat.Blocked > 0:
		verdict += ", the fewest for the channels that have a route"
	case r.Bound.Value == r.NWR:
		verdict += ", proven optimal"
	case r.Bound.Value == 1:
		verdict += "; at least 1 is needed"
	default:
		verdict += fmt.Sprintf("; at least %s are needed", wording.Thousands(r.Bound.Value))
	}
	if caveat.Blocked > 0 {
		verdict += "; " + caveat.Words
	}
	return verdict
}

// CaveatOf words how many of all channels are blocked.
func CaveatOf(blocked, channels int) problem.Caveat {
	switch {
	case channels == 0:
		return problem.Caveat{Words: "no traffic to route"}
	case blocked == 0:
		return problem.Caveat{}
	}
	words := fmt.Sprintf("%s of %s blocked, with no route", wording.Thousands(blocked), wording.Plural(channels, "channel"))
	return problem.Caveat{Blocked: blocked, Words: words}
}

// Lightpaths lists a plan's routes in node-pair order. A nil plan has none.
func (p *Plan) Lightpaths(g *graph.Graph) []problem.Lightpath {
	paths := []problem.Lightpath{}
	if p == nil {
		return paths
	}
	wavelengths := p.Wavelengths(g)
	for _, d := range g.Demands {
		for channel := d.First; !d.Blocked && channel < d.First+d.Channels; channel++ {
			paths = append(paths, problem.Lightpath{
				Channel: channel, Source: d.Source, Target: d.Target, Links: graph.LinksOf(p.Routes[channel]), Wavelengths: wavelengths[channel],
			})
		}
	}
	return paths
}

// Hash adds a plan's lightpaths to a digest.
func (p *Plan) Hash(g *graph.Graph, d *problem.Digest) {
	for _, path := range p.Lightpaths(g) {
		d.Lightpath(path)
	}
}

// Status gives a plan's loads, which are 0 for a nil plan, with the graph's cuts and blocked demands.
func (p *Plan) Status(g *graph.Graph) problem.Status {
	status := problem.Status{Loads: make([]int32, g.Links), Cut: g.Cut}
	if p != nil {
		for fibre, load := range p.Loads(g) {
			status.Loads[g.Link(fibre)] = max(status.Loads[g.Link(fibre)], load)
		}
	}
	for _, d := range g.Demands {
		if d.Blocked {
			status.Blocked = append(status.Blocked, [3]int32{d.Source, d.Target, d.Channels})
		}
	}
	return status
}

// Convert moves between the solvers' numbers and the files'.
func Convert[To, From int | int32](values []From) []To {
	converted := make([]To, len(values))
	for i, value := range values {
		converted[i] = To(value)
	}
	return converted
}
