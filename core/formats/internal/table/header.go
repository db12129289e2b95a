package table

import (
	"cmp"
	"slices"
	"strings"

	"antwave/core/formats/internal/draft"
)

// header says which columns hold what.
type header struct {
	row     Row
	columns [meanings][]Cell // the headings of each meaning, best first
	bare    bool             // the table has no header, and each heading is its column's number
	counts  counts           // what stands above a bare list
}

func (h *header) has(m meaning) bool { return len(h.columns[m]) > 0 }

// in returns a row's cell of that meaning.
func (h *header) in(row Row, m meaning) Cell {
	if !h.has(m) {
		return Cell{}
	}
	return row.cell(h.columns[m][0].Column)
}

// isUnits reports whether a row holds nothing but units, as some tables have beneath their header.
// A heading that is merged down into the row does not count.
func isUnits(row, head Row) bool {
	row.Cells = slices.DeleteFunc(slices.Clone(row.Cells), func(c Cell) bool { return c == head.cell(c.Column) })
	isUnit := func(cell Cell) bool {
		unit := strings.ToLower(strings.Trim(cell.Text, " ()[]"))
		return len(unit) > 1 && draft.LengthUnit(unit) != "" || len(unit) < 9 && !isNumber(cell) && draft.TrafficUnit(unit) != "" && !strings.ContainsAny(unit, "0123456789") ||
			unit == "m" && len(row.Cells) != 2 || slices.Contains([]string{"°", "deg", "degrees"}, unit)
	}
	return slices.ContainsFunc(row.Cells, isUnit) && !slices.ContainsFunc(row.Cells, func(c Cell) bool { return !isUnit(c) && !isMissing(c.Text) })
}

func withUnits(head, units Row) Row {
	head.Cells = slices.Clone(head.Cells)
	for i, cell := range head.Cells {
		if unit := units.cell(cell.Column).Text; !isMissing(unit) && unit != cell.Text {
			head.Cells[i].Text += " " + unit
		}
	}
	return head
}

// widthOf returns the most cells in any of the first few rows, or that of a whole sheet if there are none.
func widthOf(rows []Row) (width int) {
	for _, row := range rows[:min(len(rows), 10)] {
		if !isComment(row) {
			width = max(width, len(row.Cells))
		}
	}
	return cmp.Or(width, Columns)
}

// rejoined mends headings such as "Source node" and "Length (m)" that spaces have cut in two, if that leaves so many.
func rejoined(head Row, width int) Row {
	if len(head.Cells) <= width || len(head.Cells) > 4*widestList {
		return head
	}
	joined := Row{Line: head.Line, Cells: []Cell{head.Cells[0]}}
	for _, cell := range head.Cells[1:] {
		if last := &joined.Cells[len(joined.Cells)-1]; len(withoutFiller(draft.Words(cell.Text))) == 0 || strings.IndexAny(cell.Text, "([") == 0 {
			last.Text += " " + cell.Text
		} else {
			joined.Cells = append(joined.Cells, Cell{Column: last.Column + 1, Text: cell.Text})
		}
	}
	if len(joined.Cells) != width {
		return head
	}
	return joined
}

// fits tells a header that spaces set apart from a sentence, whose words do not stand above the columns.
func (h *header) fits(width int) bool {
	if isComment(h.row) && 2*len(h.columns[unknown]) >= len(h.row.Cells) {
		return false
	}
	return len(h.row.Cells) <= width || h.has(target) && h.columns[target][0].Column == 1 && (width == 2 || meaningOf(h.row.Cells[2].Text) != name)
}

// IsHeader reports whether a row is the header of a list.
func IsHeader(row Row) bool { return parseHeader(row) != nil }

// HeadsNames reports whether a heading, such as "Node", could stand alone above a column of names.
func HeadsNames(heading string) bool {
	return (meaningOf(heading) == name || meaningOf(heading) == id) && !strings.HasSuffix(heading, ":") // as YAML starts
}

// parseHeader returns nil unless the row heads a list of node pairs or of nodes.
func parseHeader(row Row) *header {
	if len(row.Cells) < 2 || len(row.Cells) > 500 {
		return nil
	}
	h, letters, numbers := &header{row: row}, []Cell(nil), false
	for _, cell := range row.Cells {
		m := unknown
		if isNumber(cell) {
			numbers = true
		} else if m = meaningOf(cell.Text); m == unknown {
			letters = append(letters, cell)
		}
		h.columns[m] = append(h.columns[m], cell)
	}
	h.findEnds(letters, numbers)
	slices.SortStableFunc(h.columns[name], func(a, b Cell) int { return nameRank(a) - nameRank(b) })
	slices.SortStableFunc(h.columns[length], func(a, b Cell) int { return lengthRank(a) - lengthRank(b) })
	slices.SortStableFunc(h.columns[traffic], func(a, b Cell) int { return trafficRank(a) - trafficRank(b) })
	placed := h.has(lon) && h.has(lat) || h.has(x) && h.has(y) && (h.has(name) || h.has(id))
	switch {
	case h.has(source) && h.has(target):
	case numbers, h.has(source) && !placed, h.has(target) && !placed:
		return nil
	case placed && !h.has(name) && !h.has(id) && h.has(unknown):
		h.columns[name], h.columns[unknown] = h.columns[unknown][:1], h.columns[unknown][1:]
	case !placed && !(h.has(id) && h.has(name)) && !(h.has(name) && h.has(population)) && !(h.has(name) && h.has(kind) && hasAny(draft.Words(h.columns[name][0].Text), nodeWords)):
		return nil
	}
	return h
}

// findEnds takes headings such as A and Z, or Start and End, for the ends where nothing says it better.
// With no third heading, A and B, or Node 1 and Node 2, may as well be the first link: see weighList.
func (h *header) findEnds(letters []Cell, numbers bool) {
	measured := !numbers && (h.has(length) || h.has(traffic) || h.has(channels) || h.has(weight) || h.has(cost) || h.has(quantity) || h.has(capacity))
	for _, cell := range letters {
		m := endOf(cell)
		if words := draft.Words(cell.Text); h.has(source) && len(words) > 0 && (words[0] == "end" || m == source) {
			m = target // "End" after "Start", or the Spanish "A" after "De"
		} else if !measured {
			continue
		}
		if m != unknown && !h.has(m) {
			h.columns[m] = []Cell{cell}
			h.columns[unknown] = slices.DeleteFunc(h.columns[unknown], func(c Cell) bool { return c == cell })
		}
	}
}

// nameRank puts "Name" before "Site", and that before "City", which several sites may share.
func nameRank(heading Cell) int {
	switch words := draft.Words(heading.Text); {
	case hasAny(words, []string{"city", "town", "location"}):
		return 2
	case hasAny(words, nameWords):
		return 0
	}
	return 1
}

// lengthRank puts "Length" before "Span length", because a link may have several spans.
func lengthRank(heading Cell) int {
	if hasAny(draft.Words(heading.Text), []string{"span", "segment"}) {
		return 1
	}
	return 0
}

// trafficRank puts "Gb/s" before "Demand", which may just number the demands.
func trafficRank(heading Cell) int {
	if draft.TrafficUnit(heading.Text) == "" {
		return 1
	}
	return 0
}
