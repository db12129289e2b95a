package table

import (
	"cmp"
	"slices"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

func (r *reader) readList(h *header) (*draft.Draft, error) {
	switch {
	case isSaved(h.row):
		return r.readSaved(h.row)
	case h.has(source) && h.has(target):
		return r.readPairs(h)
	}
	return r.readNodes(h)
}

// checkWidth refuses a row with more cells than the header, where a stray separator may have shifted them.
func (r *reader) checkWidth(h *header, row Row) error {
	extra := row.last()
	if extra.Column <= h.row.last().Column {
		return nil
	}
	if r.Separator == ',' || r.Separator == ' ' || isNumber(extra) && extra.Column == h.row.last().Column+1 {
		return r.at(row).Errorf("%s has no heading above it. If a name or number contains %q, put it in double quotes",
			wording.Quote(extra.name()), string(cmp.Or(r.Separator, ',')))
	}
	r.log.Note("%s has cells to the right of its table, which were ignored.", r.At)
	return nil
}

// pairList is a table with a row for each link or demand.
type pairList struct {
	pairs
	h              *header
	length, amount *Cell // the headings of those columns, if any
	blanks         int   // rows with no amount
	placed         map[draft.Node]bool
}

func (r *reader) readPairs(h *header) (*draft.Draft, error) {
	l := pairList{pairs: pairs{reader: r, d: &draft.Draft{At: r.At, Role: draft.Either, Titled: r.hint()}}, h: h}
	if err := l.chooseColumns(); err != nil {
		return nil, err
	}
	rows := 0
	for row := range r.body(l.isData) {
		if rows++; l.isHeader(row) {
			continue
		}
		if err := l.readRow(row); err != nil {
			return nil, err
		}
	}
	if rows == 0 {
		return nil, r.at(h.row).Errorf("there are no rows beneath this header")
	}
	if l.blanks > 0 && l.d.Headed == draft.Traffic {
		r.log.Note("%s gives no traffic in %s.", r.At, wording.Plural(l.blanks, "row"))
	}
	return l.finish()
}

// chooseColumns finds the length and the amount, and from them what the table is likely to be.
func (l *pairList) chooseColumns() error {
	h, d := l.h, l.d
	amounts := h.columns[traffic]
	if len(amounts) == 0 {
		amounts = h.columns[channels]
	}
	stated := len(amounts) > 0
	if !stated {
		amounts = slices.Concat(h.columns[capacity], h.columns[weight], l.numericUnknowns())
	}
	switch {
	case h.has(length):
		l.length, d.LengthUnit, d.Headed = &h.columns[length][0], cmp.Or(lengthUnit(h.columns[length][0].Text), "km"), draft.LinkList
		if !stated {
			d.Role, amounts = draft.LinkList, nil
		} else {
			d.Headed = draft.Whole
		}
	case stated:
		d.Headed = draft.Traffic
	case h.bare && h.has(weight):
		l.length, d.LengthUnit = &h.columns[weight][0], "km"
	case h.has(weight):
		l.length, d.LengthUnit = &h.columns[weight][0], draft.Weights
	}
	err := l.chooseAmount(amounts)
	l.noteUnread()
	return err
}

func (l *pairList) numericUnknowns() []Cell {
	rows := l.peek(1)
	return slices.DeleteFunc(slices.Clone(l.h.columns[unknown]), func(heading Cell) bool {
		return len(rows) == 0 || heading.Column < l.h.columns[target][0].Column || !isNumber(rows[0].cell(heading.Column))
	})
}

func (l *pairList) chooseAmount(amounts []Cell) (err error) {
	if len(amounts) == 0 {
		l.d.Unit, l.bare = "channels", true
		return nil
	}
	chosen := 0
	if len(amounts) > 1 && (l.d.Headed == draft.Traffic || l.d.Titled != draft.LinkList) {
		var names []string
		for _, heading := range amounts {
			names = append(names, heading.name())
		}
		if chosen, err = l.log.Among(assume.Column, names, 0); err != nil {
			return err
		}
	}
	l.amount = &amounts[chosen]
	if l.d.Unit = draft.TrafficUnit(l.amount.Text); l.d.Unit == "" && draft.TrafficUnit(l.title) != "channels" {
		l.d.Unit = draft.TrafficUnit(l.title)
	}
	return nil
}

func (l *pairList) noteUnread() {
	read := []*Cell{l.length, l.amount}
	for _, m := range []meaning{source, target, channels, sourceLon, sourceLat, targetLon, targetLat} {
		if l.h.has(m) && (m != channels || l.d.Role != draft.LinkList) {
			read = append(read, &l.h.columns[m][0])
		}
	}
	var unread []string
	for _, heading := range l.h.row.Cells {
		if !slices.ContainsFunc(read, func(c *Cell) bool { return c != nil && c.Column == heading.Column }) {
			unread = append(unread, heading.name())
		}
	}
	if len(unread) > 0 {
		l.log.Note("Columns not used in %s: %s.", l.At, assume.Some(unread))
	}
}

func (l *pairList) isData(row Row) bool {
	if l.h.in(row, source).Text == "" || l.h.in(row, target).Text == "" {
		return false
	}
	if number := cmp.Or(l.length, l.amount); number != nil {
		cell := row.cell(number.Column)
		return isMissing(cell.Text) || isNumber(cell) || l.isHeader(row)
	}
	return true
}

// isHeader recognises the header again, as where two files were joined or a page began.
func (l *pairList) isHeader(row Row) bool {
	return !l.h.bare && l.h.in(row, source) == l.h.columns[source][0] && l.h.in(row, target) == l.h.columns[target][0] &&
		!slices.ContainsFunc(row.Cells, isNumber)
}

func (l *pairList) readRow(row Row) (err error) {
	next := pair{source: l.h.in(row, source).name(), target: l.h.in(row, target).name(), line: row.Line, amount: figure{value: 1}}
	if next.source == "" || next.target == "" {
		return l.at(row).Errorf("this row needs the names of two nodes, but starts %s", wording.Quote(row.Cells[0].name()))
	}
	if err := l.checkWidth(l.h, row); err != nil {
		return err
	}
	errs := [4]error{3: l.readEnds(row, next)}
	if l.length != nil && (l.amount == nil || l.amount.Column != l.length.Column) {
		next.length, errs[0] = l.measure(row.cell(l.length.Column), "the length", &l.d.LengthUnit, draft.Km, row.Line)
	}
	if l.amount != nil {
		errs[1] = l.readAmount(row, &next)
	}
	if l.h.has(traffic) && l.h.has(channels) {
		next.channels, errs[2] = l.measure(l.h.in(row, channels), "the number of channels", new(string), nil, row.Line)
	}
	return cmp.Or(cmp.Or(errs[:]...), l.add(next))
}

// readAmount reads the traffic, from a column that may turn out to be the lengths.
func (l *pairList) readAmount(row Row, next *pair) (err error) {
	cell, what := row.cell(l.amount.Column), "the traffic"
	if isMissing(cell.Text) {
		l.blanks++
	}
	shared := l.length != nil && l.length.Column == l.amount.Column
	if l.d.Headed != draft.Traffic {
		what = "the value"
	}
	if _, unit := splitUnit(cell); shared && draft.Km[unit] != 0 {
		l.d.Headed, next.amount = draft.LinkList, figure{}
		next.length, err = l.measure(cell, what, &l.d.LengthUnit, draft.Km, row.Line)
		return err
	}
	next.amount, err = l.measure(cell, what, &l.d.Unit, draft.Gbps, row.Line)
	if shared {
		next.length = next.amount
	} else if err != nil && l.d.Headed != draft.Traffic && l.d.Titled != draft.Traffic {
		// A capacity such as "2 × STM-16" does no harm to a table of links.
		l.d.Role, err = draft.LinkList, nil
	}
	return err
}

// readEnds reads the positions that some tables give beside each end.
func (l *pairList) readEnds(row Row, next pair) error {
	for _, end := range []struct {
		name     string
		lon, lat meaning
	}{{next.source, sourceLon, sourceLat}, {next.target, targetLon, targetLat}} {
		if !l.h.has(end.lon) || !l.h.has(end.lat) {
			continue
		}
		node := draft.Node{Key: end.name}
		if err := locate(&node, l.h.in(row, end.lon), l.h.in(row, end.lat), l.at(row)); err != nil {
			return err
		}
		if l.placed == nil {
			l.placed = map[draft.Node]bool{}
		}
		if !l.placed[node] && node.Frame != draft.Nowhere {
			l.placed[node], node.At = true, l.at(row)
			if err := l.d.AddNode(node); err != nil {
				return err
			}
		}
	}
	return nil
}
