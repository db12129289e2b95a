package write

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"strings"

	"antwave/core/internal/wording"
	"antwave/core/network"
)

var graphMLKeys = [][3]string{
	{"graph", "name", "string"}, {"graph", "about", "string"}, {"graph", "fibre", "string"},
	{"graph", "channelGbps", "double"}, {"graph", "antwaveDemands", "string"},
	{"node", "label", "string"}, {"node", "lon", "double"}, {"node", "lat", "double"}, {"node", "x", "double"}, {"node", "y", "double"},
	{"edge", "km", "double"}, {"edge", "cut", "boolean"},
}

type graphML struct {
	bytes.Buffer
	err error
}

// GraphML writes the nodes and links as a graph. The demands are JSON in one attribute of the graph, so
// that other programs keep them without taking them for links.
func GraphML(n *network.Network) ([]byte, error) {
	var g graphML
	g.WriteString(xml.Header + "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n")
	for _, key := range graphMLKeys {
		fmt.Fprintf(&g, "  <key id=%q for=%q attr.name=%q attr.type=%q/>\n", key[1], key[0], key[1], key[2])
	}
	g.WriteString("  <graph edgedefault=\"undirected\">\n")
	demands, err := json.Marshal(append([]network.Demand{}, n.Demands...))
	if err != nil {
		return nil, err
	}
	for _, setting := range settings(n) {
		g.WriteString("    " + g.data(setting[0], setting[1]) + "\n")
	}
	// json.Marshal has escaped <, > and &.
	fmt.Fprintf(&g, "    <data key=\"antwaveDemands\">%s</data>\n", demands)
	index := map[string]int{}
	for i, node := range n.Nodes {
		index[node.ID] = i
		position := g.data("lon", optional(node.Lon)) + g.data("lat", optional(node.Lat)) + g.data("x", optional(node.X)) + g.data("y", optional(node.Y))
		fmt.Fprintf(&g, "    <node id=\"n%d\">%s%s</node>\n", i, g.data("label", node.ID), position)
	}
	for i, link := range n.Links {
		fmt.Fprintf(&g, "    <edge id=\"e%d\" source=\"n%d\" target=\"n%d\">%s%s</edge>\n",
			i, index[link.Source], index[link.Target], g.data("km", number(link.Km)), g.data("cut", flag(link.Cut)))
	}
	g.WriteString("  </graph>\n</graphml>\n")
	return g.Bytes(), g.err
}

func (g *graphML) data(key, value string) string {
	if value == "" {
		return ""
	}
	if strings.ContainsFunc(value, func(r rune) bool { return r < ' ' && !strings.ContainsRune("\t\n\r", r) || r == 0xfffe || r == 0xffff }) {
		g.err = fmt.Errorf("%s has a control character, which GraphML cannot hold; save the network file instead", wording.Quote(value))
	}
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(value)) // a Builder never fails
	return `<data key="` + key + `">` + escaped.String() + "</data>"
}
