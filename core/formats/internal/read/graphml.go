package read

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/internal/wording"
)

func isGraphML(f *file) bool { return f.root == "graphml" }

type graphML struct {
	*scan.XML
	graph
	declared
}

func readGraphML(f *file) ([]*draft.Draft, error) {
	document, root := scan.NewXML(f.text, f.at)
	g := graphML{XML: document, graph: newGraph(f.at, draft.Edges)}
	graphs := 0
	for e := range root.Children() {
		switch e.Name {
		case "key":
			scope := e.Attribute("for")
			g.Fail(g.declare(e.Attribute("id"), g.term(e.Attribute("attr.name", "id")), e, scope != "edge" && scope != "graph", scope != "node" && scope != "graph"))
		case "graph":
			if graphs++; graphs == 1 {
				g.readGraph(e, true)
			} else {
				f.log.Note("%s holds several graphs; only the first was read.", f.at)
			}
		}
	}
	g.keySavedDemands()
	return g.finish(g.Err())
}

func (g *graphML) readGraph(graph scan.Element, outermost bool) {
	directed := graph.Attribute("edgedefault") == "directed"
	if outermost {
		g.Listing = listing(directed)
	} else if graph.Attribute("edgedefault") == "" {
		directed = g.Listing == draft.Arcs
	}
	for e := range graph.Children() {
		switch e.Name {
		case "node":
			g.node(e)
		case "edge":
			a := g.edges
			for child := range e.Children() {
				g.data(child, &a)
			}
			a.text[attrDirected] = cmp.Or(e.Attribute("directed"), strconv.FormatBool(directed))
			g.Fail(g.addEdge(&a, e.Attribute("source"), e.Attribute("target"), e.At))
		case "hyperedge":
			g.Fail(e.At.Errorf("a hyperedge joins many nodes, and a fibre joins two; replace it with edges"))
		case "data":
			if outermost {
				g.Fail(g.setting(g.keys[e.Attribute("key")].name, e.Text(), e.At))
			}
		}
	}
}

func (g *graphML) node(e scan.Element) {
	a, group := g.nodes, false
	for child := range e.Children() {
		if child.Name == "graph" {
			g.readGraph(child, false)
			group = true
		} else {
			g.data(child, &a)
		}
	}
	g.Fail(g.addItem(&a, e.Attribute("id"), group, e.At))
}

// data reads an attribute, or the caption and box that yEd keeps inside one.
func (g *graphML) data(e scan.Element, a *attributes) {
	if e.Name != "data" {
		return
	}
	text := e.Mixed(func(inner scan.Element) {
		switch inner.Name {
		case "NodeLabel", "EdgeLabel", "Label.Text":
			a.text[attrCaption] = cmp.Or(a.text[attrCaption], strings.TrimSpace(inner.Text()))
		case "Label":
			a.text[attrCaption] = cmp.Or(a.text[attrCaption], inner.Attribute("Text"))
		case "Geometry", "RectD":
			a.text[attrPixelX] = middle(inner.Attribute("x", "X"), inner.Attribute("width", "Width"))
			a.text[attrPixelY] = middle(inner.Attribute("y", "Y"), inner.Attribute("height", "Height"))
		}
	})
	t, declared := g.keys[e.Attribute("key")]
	if !declared {
		t = g.term(e.Attribute("key"))
	}
	a.set(t, text)
}

func middle(start, size string) string {
	from, err := strconv.ParseFloat(start, 64)
	if err != nil {
		return start
	}
	span, _ := strconv.ParseFloat(size, 64)
	return strconv.FormatFloat(from+float64(span/2), 'g', -1, 64)
}

// setting reads an attribute of the whole graph. Most are those that Antwave itself writes.
func (g *graphML) setting(name, value string, at draft.Place) (err error) {
	switch name {
	case "name", "label":
		g.Name = cmp.Or(g.Name, value)
	case "about":
		g.About = value
	case "fibre":
		g.Fibre = strings.TrimSpace(value)
	case "channelGbps":
		g.ChannelGbps, err = number(value, name, at)
	case "antwaveDemands":
		g.Saved, g.NoTraffic = true, true
		if _, err := scan.NewJSON(value, draft.Place{}); err != nil {
			return at.Errorf("antwaveDemands is not a JSON list of demands")
		}
		return scan.Each(gjson.Parse(value), func(_, demand gjson.Result) error {
			return g.AddDemand(draft.Demand{
				Source: demand.Get("source").Str, Target: demand.Get("target").Str, Amount: demand.Get("gbps").Float(), Channels: demand.Get("channels").Float(), At: at,
			})
		})
	}
	return err
}

// keySavedDemands turns the labels in saved demands into the nodes' ids, which other programs may have changed.
func (g *graphML) keySavedDemands() {
	keys := map[string]string{}
	for _, node := range g.Nodes {
		keys[node.Label] = node.Key
	}
	for i, demand := range g.Demands {
		for _, label := range []string{demand.Source, demand.Target} {
			if keys[label] == "" {
				g.Fail(demand.At.Errorf("the saved traffic names %s, but no node has that label", wording.Quote(label)))
			}
		}
		g.Demands[i].Source, g.Demands[i].Target = keys[demand.Source], keys[demand.Target]
	}
}
