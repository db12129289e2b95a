package table

import (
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

// readUnheaded reads a list whose ends are the first two of these columns. Head is its header in unknown words, if it has one.
func (r *reader) readUnheaded(b block, head Row, columns []column) (*draft.Draft, error) {
	h := &header{bare: len(head.Cells) == 0, row: headingsOf(columns), counts: b.counts}
	h.columns[source], h.columns[target] = []Cell{h.row.Cells[0]}, []Cell{h.row.Cells[1]}
	for i, heading := range h.row.Cells[2:] {
		// Of several numbers, the first is the length or the traffic if only it ever changes.
		m := unknown
		if !h.bare {
			heading = head.cell(heading.Column)
			m = meaningOf(heading.Text)
		} else if i == 0 && every(columns[3:], func(c column) bool { return c.worded || c.constant() }) {
			m = weight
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
	d, rows, err := r.readPairs(h)
	if err == nil && len(h.counts.numbers) > 0 {
		err = r.applyCounts(d, h.counts, rows, compareEnds(from, to), len(columns) == 2)
	}
	return d, err
}
