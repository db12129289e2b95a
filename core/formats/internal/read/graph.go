package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// graph collects the edges of a graph file.
type graph struct {
	*draft.Draft
	vocabulary
	weights    []float64 // by link; they stand in for lengths only if no link has one
	weightName string
	groups     []draft.Node // nodes that hold a graph of their own
}

func newGraph(at draft.Place, listing draft.Listing) graph {
	return graph{Draft: &draft.Draft{At: at, Listing: listing}, vocabulary: vocabulary{}}
}

func (g *graph) addEdge(a *attributes, source, target string, at draft.Place) (err error) {
	link := draft.Link{Source: source, Target: target, Cut: strings.EqualFold(strings.TrimSpace(a.text[attrCut]), "true"), At: at}
	if directed, err := strconv.ParseBool(a.text[attrDirected]); err == nil {
		link.Listing = listing(directed)
	}
	if text, unit, name := a.length(); text != "" {
		link.Length, err = number(text, "the length", at)
		link.Length, g.LengthUnit = link.Length*cmp.Or(draft.Km[unit], 1), "km"
		if g.UnitStated = g.UnitStated || unit != ""; g.LengthFrom == "" {
			g.LengthFrom = wording.Quote(name)
		}
	}
	weight := 0.0
	if text := a.text[attrWeight]; text != "" {
		weight, _ = number(text, "", at)
		g.weightName = a.terms[attrWeight].name
	}
	g.weights = append(g.weights, weight)
	return cmp.Or(err, g.AddLink(link))
}

func listing(directed bool) draft.Listing {
	if directed {
		return draft.Arcs
	}
	return draft.Edges
}

// addItem adds a node. A group of nodes becomes one only if an edge ends at it; the others just frame a drawing.
func (g *graph) addItem(a *attributes, id string, group bool, at draft.Place) error {
	if !group {
		return a.addNode(g.Draft, id, at)
	}
	g.groups = append(g.groups, draft.Node{Key: id, Label: cmp.Or(a.text[attrCaption], a.text[attrLabel]), At: at})
	return at.Within(len(g.groups), limit.Nodes, "nodes")
}

func (g *graph) finish(err error) ([]*draft.Draft, error) {
	linked := map[string]bool{}
	for _, link := range g.Links {
		linked[link.Source], linked[link.Target] = true, true
	}
	for _, group := range g.groups {
		if linked[group.Key] {
			err = cmp.Or(err, g.AddNode(group))
		}
	}
	if err == nil && g.LengthUnit == "" && len(g.weights) > 0 && slices.Min(g.weights) >= 0 {
		// Gephi gives every edge a weight of 1.
		if slices.ContainsFunc(g.weights, func(weight float64) bool { return weight != 0 && weight != 1 }) {
			for i, weight := range g.weights {
				g.Links[i].Length = weight
			}
			g.LengthUnit, g.LengthFrom = draft.Weights, wording.Quote(g.weightName)
		}
	}
	return one(g.Draft, err)
}

// declared is the attributes that GraphML and GEXF declare before the graph, each with a key of its own.
type declared struct {
	keys         map[string]term
	nodes, edges attributes // the defaults
}

func (d *declared) declare(key string, t term, e scan.Element, forNodes, forEdges bool) error {
	if d.keys == nil {
		d.keys = map[string]term{}
	}
	d.keys[key] = t
	for child := range e.Children() {
		if child.Name == "default" {
			value := strings.TrimSpace(child.Text())
			if t.rank = guessed; forNodes {
				d.nodes.set(t, value)
			}
			if forEdges {
				d.edges.set(t, value)
			}
		}
	}
	return e.At.Within(len(d.keys), 10_000, "keys")
}
