package read

import (
	"slices"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
)

// Net2Plan's outermost element has the same name.
func isSNDlibXML(f *file) bool {
	return f.root == "network" && (strings.Contains(f.start(), "networkStructure") || strings.Contains(f.start(), "sndlib.zib.de/network\""))
}

func readSNDlibXML(f *file) ([]*draft.Draft, error) {
	d, frame := &draft.Draft{At: f.at}, draft.Unsure
	document, root := scan.NewXML(f.text, f.at)
	for e := range root.Descendants() {
		switch e.Name {
		case "unit", "origin":
			sndlibMeta(d, e.Name, e.Text())
		case "nodes":
			// Some files call pixels geographical, so that claim is checked like any other position.
			if e.Attribute("coordinatesType") == "pixel" {
				frame = draft.Plane
			}
		case "node":
			node := draft.Node{Key: strings.TrimSpace(e.Attribute("id")), At: e.At}
			fields := sndlibFields(e, "x", "y")
			document.Fail(locate(&node, frame, fields[0], fields[1]))
			document.Fail(d.AddNode(node))
		case "link":
			fields := sndlibFields(e, "source", "target")
			document.Fail(d.AddLink(draft.Link{Source: fields[0], Target: fields[1], At: e.At}))
		case "demand":
			fields := sndlibFields(e, "source", "target", "demandValue", "routingUnit", "maxPathLength")
			if fields[3] != "" || fields[4] != "" {
				noteRestrictions(f.log, fields[3], fields[4])
			}
			amount, err := number(fields[2], "demandValue", e.At)
			document.Fail(err)
			document.Fail(d.AddDemand(draft.Demand{Source: fields[0], Target: fields[1], Amount: amount, At: e.At}))
		}
	}
	return one(d, document.Err())
}

// sndlibFields returns the text of the elements inside e that have these names.
func sndlibFields(e scan.Element, names ...string) (texts [5]string) {
	for field := range e.Descendants() {
		if i := slices.Index(names, field.Name); i >= 0 {
			texts[i] = strings.TrimSpace(field.Text())
		}
	}
	return texts
}
