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
		d, _, err := r.readPairs(h)
		return d, err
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
	unreadable     bool  // some amount is no number
	placed         map[draft.Node]bool
}

// readPairs also returns how many rows it read.
func (r *reader) readPairs(h *header) (d *draft.Draft, rows int, err error) {
	l := pairList{pairs: pairs{reader: r, d: &draft.Draft{At: r.At, Role: draft.Either, Titled: r.hint(), Headings: h.row.names()}}, h: h}
	l.setAsideRowNumbers()
	l.chooseColumns()
	for row := range r.body(l.isData) {
		if rows++; l.isHeader(row) {
			continue
		}
		if err := l.readRow(row); err != nil {
			return nil, 0, err
		}
	}
	if rows == 0 {
		return nil, 0, r.at(h.row).Errorf("there are no rows beneath this header")
	}
	if l.blanks > 0 && l.d.Headed == draft.Traffic {
		r.log.Note("%s gives no traffic in %s.", r.At, wording.Plural(l.blanks, "row"))
	}
	if l.length != nil {
		l.markNoLinks()
	}
	d, err = l.finish()
	return d, rows, err
}

// setAsideRowNumbers finds a first column such as "Demand" or "Flow" that only counts the rows.
func (l *pairList) setAsideRowNumbers() {
	first := l.h.row.Cells[0]
	if i := slices.Index(l.h.columns[traffic], first); i >= 0 && trafficRank(first) > 0 && countsUp(block{rows: l.peek(lookAhead)}.column(first.Column)) {
		l.h.columns[traffic] = slices.Delete(l.h.columns[traffic], i, i+1)
	}
}

// chooseColumns finds the length and the amount, and from them what the table is likely to be.
func (l *pairList) chooseColumns() {
	h, d := l.h, l.d
	stated := h.has(traffic) || h.has(channels)
	lengths, amounts := slices.Concat(h.columns[length], h.columns[weight], h.columns[cost]), h.columns[traffic]
	if !h.has(traffic) {
		amounts = slices.Concat(h.columns[channels], h.columns[capacity], h.columns[weight], h.columns[quantity])
	}
	switch {
	case h.has(length) && !stated:
		d.Role, d.Headed = draft.LinkList, draft.LinkList
	case h.has(traffic) && !h.has(length), stated && len(lengths) == 0: // beside a weight, wavelengths may be what a link can carry
		d.Headed, lengths = draft.Traffic, nil
	}
	if l.length = l.chooseColumn(draft.LinkList, assume.LengthColumn, lengths); l.length != nil {
		d.LengthFrom, d.LengthUnit = l.describe(l.length), cmp.Or(draft.LengthUnitIn(l.length.Text), l.titleUnit(), "km")
		d.UnitStated = cmp.Or(draft.LengthUnitIn(l.length.Text), l.titleUnit()) != ""
		if m := meaningOf(l.length.Text); (m == weight || m == cost) && !d.UnitStated {
			d.LengthUnit = draft.Weights
		}
	}
	if d.Role == draft.LinkList {
		return
	}
	if l.amount = l.chooseColumn(draft.Traffic, assume.Column, amounts); l.amount == nil {
		d.Unit, l.bare = "channels", true
		return
	}
	d.AmountFrom = l.describe(l.amount)
	if d.Unit = draft.TrafficUnit(l.amount.Text); d.Unit == "" && draft.TrafficUnit(l.title) != "channels" {
		d.Unit = draft.TrafficUnit(l.title)
	}
}

func (l *pairList) describe(heading *Cell) string {
	if l.h.bare {
		return "column " + heading.Text
	}
	return "the column " + wording.Quote(heading.name())
}

// chooseColumn returns the column that the table's numbers come from in one role, or nil. That is the first of
// those understood. Any other column of numbers is offered, but never assumed.
func (l *pairList) chooseColumn(role draft.Role, key string, understood []Cell) (chosen *Cell) {
	offered, rows := slices.Clone(understood), l.peek(1)
	for _, heading := range l.h.columns[unknown] {
		if len(rows) > 0 && isNumber(rows[0].cell(heading.Column)) && !hasAny(draft.Words(heading.Text), idWords) && len(offered) < 20 {
			offered = append(offered, heading)
		}
	}
	names, assumed, given := append(namesOf(offered), assume.None), 0, l.log.Given(key)
	if len(understood) == 0 {
		assumed = len(offered)
	}
	if i := slices.Index(names, cmp.Or(given, names[assumed])); i >= 0 && i < len(offered) {
		chosen = &offered[i]
	} else if i < 0 && len(understood) > 0 { // the choice is meant for another table
		chosen = &offered[0]
	}
	l.d.If(role, func() (err error) {
		if l.h.bare && len(understood) == 0 && len(offered) > 0 && given == "" {
			what := map[draft.Role]string{draft.LinkList: "length", draft.Traffic: "traffic"}[role]
			return assume.Ask(key, l.At.Errorf("it has no header, and %s beside each pair of nodes; say which column is the %s",
				wording.Plural(len(offered), "number"), what), names...)
		}
		if len(offered) > 1 || len(offered) > len(understood) || given == assume.None {
			_, err = l.log.Among(key, names, assumed)
		}
		if l.noteUnread(chosen, role); chosen == nil && role == draft.Traffic {
			l.log.Note("No column of %s is known to be traffic, so each row is one channel.", l.At)
		}
		return err
	})
	return chosen
}

func (l *pairList) noteUnread(chosen *Cell, role draft.Role) {
	read := []*Cell{chosen}
	for _, m := range []meaning{source, target, channels, sourceLon, sourceLat, targetLon, targetLat} {
		if l.h.has(m) && (m != channels || role == draft.Traffic && l.h.has(traffic)) {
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
	if err := cmp.Or(l.checkWidth(l.h, row), faultIn(l.at(row), l.h.in(row, source), l.h.in(row, target))); err != nil {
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
		if cause := err; !l.unreadable {
			l.d.If(draft.Traffic, func() error { return cause })
		}
		if l.unreadable, err = true, nil; cell.Fault == 0 {
			l.d.Role = draft.LinkList
		}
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
