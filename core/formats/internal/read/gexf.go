package read

import (
	"cmp"
	"strconv"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
)

// GEXF is Gephi's format. Nodes and edges declare their attributes apart, so one key may mean two things.

func isGEXF(f *file) bool { return f.root == "gexf" }

type gexf struct {
	*scan.XML
	graph
	declared
}

func readGEXF(f *file) ([]*draft.Draft, error) {
	document, root := scan.NewXML(f.text, f.at)
	g, class := gexf{XML: document, graph: newGraph(f.at, draft.Edges)}, ""
	for e := range root.Descendants() {
		switch e.Name {
		case "graph":
			g.Name, g.Listing = e.Attribute("name"), listing(e.Attribute("defaultedgetype") == "directed")
			if e.Attribute("mode") == "dynamic" {
				f.log.Note("%s changes over time; every node and link that it ever has was read.", f.at)
			}
		case "attributes":
			class = e.Attribute("class")
		case "attribute":
			g.Fail(g.declare(class+e.Attribute("id"), g.term(e.Attribute("title", "id")), e, class == "node", class == "edge"))
		case "node", "edge":
			g.item(e)
		}
	}
	return g.finish(g.Err())
}

func (g *gexf) item(e scan.Element) {
	a, holdsNodes := g.edges, false
	if e.Name == "node" {
		a = g.nodes
	}
	a.set(g.term("label"), e.Attribute("label"))
	a.set(g.term("weight"), e.Attribute("weight"))
	for inner := range e.Descendants() {
		switch inner.Name {
		case "attvalue":
			key := inner.Attribute("for", "id")
			a.set(cmp.Or(g.keys[e.Name+key], g.term(key)), inner.Attribute("value"))
		case "position":
			a.text[attrPosition] = inner.Attribute("x") + " " + inner.Attribute("y")
		case "node", "edge":
			g.item(inner)
			holdsNodes = true
		}
	}
	if e.Name == "edge" {
		if a.text[attrDirected] = ""; e.Attribute("type") != "" {
			a.text[attrDirected] = strconv.FormatBool(e.Attribute("type") == "directed")
		}
		g.Fail(g.addEdge(&a, e.Attribute("source"), e.Attribute("target"), e.At))
	} else {
		g.Fail(g.addItem(&a, e.Attribute("id"), holdsNodes, e.At))
	}
}
