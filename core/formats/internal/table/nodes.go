package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// readNodes reads a table with a row for each node.
func (r *reader) readNodes(h *header) (*draft.Draft, error) {
	d := &draft.Draft{At: r.At, Role: draft.NodeList, Headings: h.row.names()}
	var figures [][2]figure
	west, south := h.runs(lon, "w", "e"), h.runs(lat, "s", "n")
	isData := func(row Row) bool {
		return len(h.row.Cells) == 1 || len(row.Cells) > 1 && !isTotal(row.Cells[0]) && slices.ContainsFunc(row.Cells, isNumber)
	}
	for row := range r.body(isData) {
		label, at := h.in(row, name).name(), r.at(row)
		node := draft.Node{Key: cmp.Or(h.in(row, id).name(), label), Label: label, Population: value(h.in(row, population)), Type: h.in(row, kind).name(), At: at}
		if node.Key == "" {
			return nil, at.Errorf("this node has no name")
		}
		var xy [2]figure
		err := cmp.Or(r.checkWidth(h, row), faultIn(at, h.in(row, id), h.in(row, name), h.in(row, lon), h.in(row, lat)), locate(&node, h.in(row, lon), h.in(row, lat), at))
		if east, north := h.in(row, x), h.in(row, y); err == nil && node.Frame == draft.Nowhere && !(isMissing(east.Text) && isMissing(north.Text)) {
			var errs [2]error
			xy[0], errs[0] = r.numbers.read(east, "x", at)
			xy[1], errs[1] = r.numbers.read(north, "y", at)
			node.Frame, err = draft.Unsure, cmp.Or(errs[:]...)
		}
		if west {
			node.X = -math.Abs(node.X)
		}
		if south {
			node.Y = -math.Abs(node.Y)
		}
		if err := cmp.Or(err, d.AddNode(node)); err != nil {
			return nil, err
		}
		figures = append(figures, xy)
	}
	if len(d.Nodes) == 0 {
		return nil, r.at(h.row).Errorf("there are no rows beneath this header")
	}
	err := r.numbers.chooseDecimal(r.Separator, r.log)
	for i, xy := range figures {
		if node := &d.Nodes[i]; node.Frame == draft.Unsure {
			node.X, node.Y = r.numbers.value(xy[0]), r.numbers.value(xy[1])
		}
	}
	return d, err
}

// runs reports whether a heading such as "Longitude (°W)" counts its degrees the other way.
func (h *header) runs(m meaning, way, usual string) bool {
	if !h.has(m) {
		return false
	}
	words := draft.Words(h.columns[m][0].Text)
	return slices.Contains(words, way) && !slices.Contains(words, usual)
}

// locate gives a node a position in degrees, unless both cells are empty.
func locate(node *draft.Node, east, north Cell, at draft.Place) error {
	if isMissing(east.Text) && isMissing(north.Text) {
		return nil
	}
	var ok bool
	if node.Frame = draft.Degrees; isMissing(east.Text) || isMissing(north.Text) {
		return at.Errorf("%s needs both a latitude and a longitude, or neither", wording.Quote(node.Key))
	}
	if node.X, ok = parseAngle(east); !ok {
		return at.Errorf("the longitude is %s, which is not a number", wording.Quote(strings.TrimSpace(east.Text)))
	}
	if node.Y, ok = parseAngle(north); !ok {
		return at.Errorf("the latitude is %s, which is not a number", wording.Quote(strings.TrimSpace(north.Text)))
	}
	return nil
}
