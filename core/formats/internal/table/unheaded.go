package table

import (
	"cmp"
	"slices"
	"strconv"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// headingsOf gives each column its number for a heading.
func headingsOf(columns []column) (row Row) {
	for _, c := range columns {
		row.Cells = append(row.Cells, Cell{Column: c.index, Text: strconv.Itoa(c.index + 1)})
	}
	return row
}

func (r *reader) noteUnheaded(b block, head Row) {
	if len(head.Cells) > 0 {
		r.log.Note("%s has headings that Antwave does not know, so its nodes were found by what the columns hold.", r.at(head))
	} else if len(b.counts.numbers) == 0 {
		r.log.Note("%s has no header; its first row is %s.", r.At, wording.Quote(b.rows[0].text()))
	}
}

// noteGap points at the one empty line in a list with no counts, which may be where its links end and its traffic starts.
func (r *reader) noteGap(b block) {
	var after []Row
	for i := 1; i < len(b.rows) && len(b.counts.numbers) == 0; i++ {
		if b.rows[i].Line > b.rows[i-1].Line+1 {
			after = append(after, b.rows[i])
		}
	}
	if len(after) == 1 {
		r.log.Note("The rows from %s on were read as more of the same list. If they are traffic, write Demands on the line above them.", r.at(after[0]))
	}
}

// readUnheaded reads a list whose ends are the first two of these columns. Head is its header in unknown words, if it has one.
func (r *reader) readUnheaded(b block, head Row, columns []column) (*draft.Draft, error) {
	h := &header{bare: len(head.Cells) == 0, row: headingsOf(columns), counts: b.counts}
	h.columns[source], h.columns[target] = []Cell{h.row.Cells[0]}, []Cell{h.row.Cells[1]}
	measure := measureAmong(columns[2:])
	for i, heading := range h.row.Cells[2:] {
		m := unknown
		switch {
		case !h.bare:
			heading = head.cell(heading.Column)
			m = meaningOf(heading.Text)
		case i != measure:
		case i == 0:
			m = weight
		default:
			m = cost // in a list of requests, a later number is more likely a time than traffic
		}
		if m != source && m != target {
			h.columns[m] = append(h.columns[m], heading)
		}
	}
	if slices.SortFunc(h.row.Cells, func(a, b Cell) int { return a.Column - b.Column }); !h.bare {
		h.row = head
	}
	from, to := columns[0], columns[1]
	if h.bare && len(h.counts.numbers) == 0 && len(columns) <= 3 && from.index == b.left {
		counted, err := r.startsWithCounts(b, from, to)
		if err != nil {
			return nil, err
		}
		if counted {
			h.counts.add(r.take(), r.at(b.rows[0]))
			b.counts = h.counts
			b.rows, from.cells, to.cells = b.rows[1:], from.cells[1:], to.cells[1:]
		}
	}
	r.noteUnheaded(b, head)
	r.noteGap(b)
	d, rows, err := r.readPairs(h)
	if err == nil && len(h.counts.numbers) > 0 {
		err = r.applyCounts(d, h.counts, rows, compareEnds(from, to), len(columns) == 2)
	}
	return d, err
}

// measureAmong returns which of the columns beside two nodes measures their pair, or -1 if several could.
// One that never changes, or numbers the rows, says nothing about the pair. Of two that grow together, it is the larger.
// A capacity or an availability takes few values, so it gives way to an earlier column that takes many.
func measureAmong(columns []column) int {
	found := -1
	for i, c := range columns {
		switch {
		case c.worded || c.constant() || len(c.cells) > 3 && countsUp(c.cells):
		case found < 0:
			found = i
		case len(c.cells) > 7 && c.values() <= 5 && columns[found].values() > 2*c.values():
		case !growTogether(c, columns[found]):
			return -1
		case value(slices.MaxFunc(c.cells, byValue)) > value(slices.MaxFunc(columns[found].cells, byValue)):
			found = i
		}
	}
	return max(found, 0)
}

// growTogether holds for a length and what follows from it, such as a delay or a number of spans.
func growTogether(a, b column) bool {
	var rows [][2]float64
	for i := range a.cells {
		rows = append(rows, [2]float64{value(a.cells[i]), value(b.cells[i])})
	}
	slices.SortFunc(rows, func(x, y [2]float64) int { return slices.Compare(x[:], y[:]) })
	return len(rows) > 5 && slices.IsSortedFunc(rows, func(x, y [2]float64) int { return cmp.Compare(x[1], y[1]) })
}
