package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// A Net2Plan design has nodes, and layers of one-way links and demands. Version 1 has no layers, and
// its nodes have no ids but their place in the list.

func isNet2Plan(f *file) bool {
	has := func(word string) bool { return strings.Contains(f.text, word) }
	return f.root == "network" && (has("originNodeId") || has("ingressNodeId") || has("xCoord") && !has("<link"))
}

type net2plan struct {
	*scan.XML
	nodes   draft.Draft
	virtual map[string]bool // the two nodes that stand for anycast in an IP-over-WDM design
	layers  []*draft.Draft
	down    map[*draft.Draft][]draft.Link // by layer
	log     *assume.Log
	usual   int // the layer marked as the default
}

func readNet2Plan(f *file) ([]*draft.Draft, error) {
	document, root := scan.NewXML(f.text, f.at)
	n := net2plan{XML: document, log: f.log, virtual: map[string]bool{}, down: map[*draft.Draft][]draft.Link{}}
	for e := range root.Descendants() {
		switch e.Name {
		case "node":
			n.node(e)
		case "layer":
			n.layer(e)
		case "link":
			n.link(e)
		case "demand", "demandEntry":
			n.demand(e)
		case "multicastDemand":
			f.log.Note("Multicast demands were left out.")
		}
	}
	if n.Err() != nil {
		return nil, n.Err()
	}
	d, err := n.chooseLayer(f.log)
	if err != nil {
		return nil, err
	}
	if down := n.down[d]; len(down) > 0 {
		f.log.Note("The design marks %s as down, first at %s. Here every link is up; cut one to take it down.", wording.Plural(len(down), "one-way link"), down[0].At)
	}
	d.UnitStated = true
	d.At, d.Nodes, d.Name = f.at, n.nodes.Nodes, root.Attribute("name")
	d.Listing, d.Fibre, d.LengthUnit, d.Numbered = draft.Arcs, network.Pair, "km", true
	return one(d, nil)
}

func (n *net2plan) node(e scan.Element) {
	node := draft.Node{Key: cmp.Or(e.Attribute("id"), strconv.Itoa(len(n.nodes.Nodes))), Label: e.Attribute("name"), At: e.At}
	n.Fail(locate(&node, draft.Unsure, e.Attribute("xCoord"), e.Attribute("yCoord")))
	node.Population, _ = number(e.Attribute("population"), "", e.At)
	for child := range e.Children() {
		if child.Attribute("key") == "population" {
			node.Population, _ = number(child.Attribute("value"), "", e.At)
		} else if strings.Contains(child.Attribute("value"), "TAGNODE_INDICATIONVIRTUAL") {
			n.virtual[node.Key] = true
		}
	}
	if n.virtual[node.Key] {
		n.log.Note("The virtual nodes that stand for anycast were left out, with their links and demands.")
		return
	}
	if n.Fail(n.nodes.AddNode(node)); e.Attribute("isUp") == "false" {
		n.log.Note("%s: this node is down in the design, but is used here.", e.At)
	}
}

func (n *net2plan) layer(e scan.Element) {
	name := cmp.Or(e.Attribute("name"), "Layer "+strconv.Itoa(len(n.layers)))
	if slices.ContainsFunc(n.layers, func(d *draft.Draft) bool { return d.Name == name }) {
		name += " (" + strconv.Itoa(len(n.layers)) + ")"
	}
	if e.Attribute("isDefaultLayer") == "true" {
		n.usual = len(n.layers)
	}
	n.layers = append(n.layers, &draft.Draft{Name: name, Unit: draft.TrafficUnit(e.Attribute("demandTrafficUnitsName"))})
	n.Fail(e.At.Within(len(n.layers), 100, "layers"))
}

func (n *net2plan) current() *draft.Draft {
	if len(n.layers) == 0 {
		n.layers = append(n.layers, &draft.Draft{})
	}
	return n.layers[len(n.layers)-1]
}

func (n *net2plan) link(e scan.Element) {
	link := draft.Link{Source: e.Attribute("originNodeId"), Target: e.Attribute("destinationNodeId"), At: e.At}
	var err error
	link.Length, err = number(cmp.Or(e.Attribute("lengthInKm", "linkLengthInKm"), "0"), "the length", e.At)
	if n.Fail(err); !n.virtual[link.Source] && !n.virtual[link.Target] {
		if n.Fail(n.current().AddLink(link)); e.Attribute("isUp") == "false" {
			n.down[n.current()] = append(n.down[n.current()], link)
		}
	}
}

func (n *net2plan) demand(e scan.Element) {
	demand := draft.Demand{Source: e.Attribute("ingressNodeId"), Target: e.Attribute("egressNodeId"), At: e.At}
	var err error
	demand.Amount, err = number(e.Attribute("offeredTraffic", "offeredTrafficInErlangs"), "the offered traffic", e.At)
	if n.Fail(err); !n.virtual[demand.Source] && !n.virtual[demand.Target] {
		n.Fail(n.current().AddDemand(demand))
	}
}

// chooseLayer prefers the optical layer, and takes the traffic of another if it has none of its own.
func (n *net2plan) chooseLayer(log *assume.Log) (*draft.Draft, error) {
	if len(n.layers) < 2 {
		return n.current(), nil
	}
	var names []string
	for i, layer := range n.layers {
		names = append(names, layer.Name)
		if len(layer.Links) > 0 && (strings.Contains(layer.Name, "WDM") || len(n.layers[n.usual].Links) == 0) {
			n.usual = i
		}
	}
	chosen, err := log.Among(assume.Layer, names, n.usual)
	if err != nil {
		return nil, err
	}
	d := n.layers[chosen]
	for _, other := range n.layers {
		if len(d.Demands) == 0 && len(other.Demands) > 0 {
			d.Demands, d.Unit = other.Demands, other.Unit
			log.Note("Layer %q has no traffic, so that of layer %q is used.", d.Name, other.Name)
		}
	}
	return d, nil
}
