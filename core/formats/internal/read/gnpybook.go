package read

import (
	"slices"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/network"
)

// A GNPy workbook has the sheets Nodes and Links, and perhaps Service. Each row of Links is a fibre each way.

// isGNPyEquipment recognises the sheets that list node pairs only to say what amplifiers and ROADMs stand there.
func isGNPyEquipment(name string, sheets []sheetPart) bool {
	has := func(name string) bool {
		return slices.ContainsFunc(sheets, func(s sheetPart) bool { return s.name == name })
	}
	return (name == "Eqpt" || name == "Roadms") && has("Nodes") && has("Links")
}

// applyGNPyDefaults fills in what GNPy assumes, if these are its tables: a site of no known type is an amplifier
// if it has two links, and a span with no length has 80 km.
func applyGNPyDefaults(drafts []*draft.Draft, log *assume.Log) {
	headed := func(headings ...string) *draft.Draft {
		for _, d := range drafts {
			if !slices.ContainsFunc(headings, func(heading string) bool { return !slices.Contains(d.Headings, heading) }) {
				return d
			}
		}
		return nil
	}
	nodes, links := headed("City", "Type"), headed("Node A", "Node Z")
	known := func(node draft.Node) bool {
		return slices.Contains([]string{"ROADM", "ILA", "FUSED"}, strings.ToUpper(node.Type))
	}
	if nodes == nil || links == nil || !slices.ContainsFunc(nodes.Nodes, known) && slices.ContainsFunc(nodes.Nodes, func(node draft.Node) bool { return node.Type != "" }) {
		return
	}
	for i, node := range nodes.Nodes {
		if !known(node) {
			nodes.Nodes[i].Type = "ILA"
		}
	}
	links.Role, links.Listing, links.Fibre = draft.LinkList, draft.Edges, network.Pair
	for i, link := range links.Links {
		if link.Length == 0 {
			links.Links[i].Length = 80
			log.Note("A span with no distance is 80 km long, as in GNPy.")
		}
	}
	if services := headed("path bandwidth"); services != nil {
		services.Unit = "gbps"
	}
}
