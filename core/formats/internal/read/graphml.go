package read

import (
	"cmp"
	"slices"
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
	names      map[string]string // of the attributes, by key
	attributes map[string]attribute
	nodes      attributes // the defaults
	edges      attributes
	groups     []draft.Node // nodes that hold a graph of their own
}

func readGraphML(f *file) ([]*draft.Draft, error) {
	document, root := scan.NewXML(f.text, f.at)
	g := graphML{XML: document, names: map[string]string{}, attributes: map[string]attribute{}}
	g.Draft = &draft.Draft{At: f.at, Listing: draft.Edges}
	graphs := 0
	for e := range root.Children() {
		switch e.Name {
		case "key":
			g.key(e)
		case "graph":
			if graphs++; graphs == 1 {
				g.readGraph(e, true)
			} else {
				f.log.Note("%s holds several graphs; only the first was read.", f.at)
			}
		}
	}
	g.keepLinkedGroups()
	g.keySavedDemands()
	return g.finish(g.Err())
}

func (g *graphML) key(e scan.Element) {
	id, name, scope := e.Attribute("id"), e.Attribute("attr.name", "id"), e.Attribute("for")
	which := attributeCalled(name)
	g.names[id], g.attributes[id] = name, which
	g.Fail(e.At.Within(len(g.names), 10_000, "keys"))
	for child := range e.Children() {
		if child.Name == "default" {
			value := strings.TrimSpace(child.Text())
			if scope != "edge" && scope != "graph" {
				g.nodes[which] = value
			}
			if scope != "node" && scope != "graph" {
				g.edges[which] = value
			}
		}
	}
}

func (g *graphML) readGraph(graph scan.Element, outermost bool) {
	if outermost && graph.Attribute("edgedefault") == "directed" {
		g.Listing = draft.Arcs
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
			if e.Attribute("directed") == "true" {
				g.Listing = draft.Arcs
			}
			g.Fail(g.addEdge(&a, e.Attribute("source"), e.Attribute("target"), e.At))
		case "hyperedge":
			g.Fail(e.At.Errorf("a hyperedge joins many nodes, and a fibre joins two; replace it with edges"))
		case "data":
			if outermost {
				g.Fail(g.setting(g.names[e.Attribute("key")], e.Text(), e.At))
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
	if group {
		g.groups = append(g.groups, draft.Node{Key: e.Attribute("id"), Label: cmp.Or(a[attrCaption], a[attrLabel]), At: e.At})
	} else {
		g.Fail(a.addNode(g.Draft, e.Attribute("id"), e.At))
	}
}

// keepLinkedGroups makes a node of each group that an edge ends at. The others only frame a drawing.
func (g *graphML) keepLinkedGroups() {
	linked := map[string]bool{}
	for _, link := range g.Links {
		linked[link.Source], linked[link.Target] = true, true
	}
	for _, group := range slices.DeleteFunc(g.groups, func(group draft.Node) bool { return !linked[group.Key] }) {
		g.Fail(g.AddNode(group))
	}
}

// data reads an attribute, or the caption and box that yEd keeps inside one.
func (g *graphML) data(e scan.Element, a *attributes) {
	if e.Name != "data" {
		return
	}
	text := e.Mixed(func(inner scan.Element) {
		switch inner.Name {
		case "NodeLabel", "EdgeLabel", "Label.Text":
			a[attrCaption] = cmp.Or(a[attrCaption], strings.TrimSpace(inner.Text()))
		case "Label":
			a[attrCaption] = cmp.Or(a[attrCaption], inner.Attribute("Text"))
		case "Geometry", "RectD":
			a[attrPixelX] = middle(inner.Attribute("x", "X"), inner.Attribute("width", "Width"))
			a[attrPixelY] = middle(inner.Attribute("y", "Y"), inner.Attribute("height", "Height"))
		}
	})
	which, declared := g.attributes[e.Attribute("key")]
	if !declared {
		which = attributeCalled(e.Attribute("key"))
	}
	if strings.TrimSpace(text) != "" {
		a[which] = text
	}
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
		return scan.Each(gjson.Parse(value), func(_, demand gjson.Result) error { return addJSONDemand(g.Draft, demand, at) })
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
