package table

import (
	"slices"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
)

// block is the rows of a table that has no header in known words. Its methods gather the evidence that shapes are weighed by.
type block struct {
	rows        []Row // without comments
	skip        int   // rows above the first
	end         int   // the line of the next table, or 0
	left, right int   // columns
	partial     bool  // more rows follow these
	titled      bool  // a row above says what it lists
	ofNodes     bool  // each row starts with a word that says it is a node
	counts      counts
	listFollows bool // the rows after these are a list, though they have no title
}

// widestList is the most columns that a list with no header may have.
const widestList = 8

// nextBlock takes all of a list that could be links, since its counts are evidence, but only the start of a matrix.
func (r *reader) nextBlock() (b block) {
	rows, most := r.peek(sampled), sampled
	if len(rows[len(rows)/2].Cells) <= widestList {
		for most < 2*limit.Links+sampled && len(rows) == most && len(rows[most-1].Cells) <= widestList {
			most += sampled
			rows = r.peek(most)
		}
	}
	if b.partial = len(rows) == most; !b.partial {
		end := len(rows) - remarkRows(rows)
		if rows, r.remarks = rows[:end], slices.Clone(rows[end:]); len(r.remarks) > 0 {
			b.end = r.remarks[0].Line
		}
	}
	b.skip = titleRows(rows)
	for _, row := range rows[:b.skip] {
		b.titled = b.titled || isSectionTitle(row)
		b.counts.add(row, r.at(row))
	}
	for i, row := range rows[b.skip:] {
		if i > 0 && startsSection(rows[b.skip+i:], b.rows[0]) {
			b.end, b.partial, b.listFollows = row.Line, false, isTag(row.Cells[0])
			break
		}
		if isComment(row) {
			continue
		}
		if len(b.rows) == 0 || row.Cells[0].Column < b.left {
			b.left = row.Cells[0].Column
		}
		b.rows, b.right = append(b.rows, row), max(b.right, row.last().Column)
	}
	if len(b.rows) > 1 && isTag(b.rows[0].Cells[0]) && (column{cells: b.column(b.left)}).constant() {
		b.left, b.ofNodes = b.left+1, Suggests(b.rows[0].Cells[0].Text) == draft.Whole
	}
	if b.splitByCounts(r.At); !b.listFollows {
		b.splitAfterNodes()
	}
	return b
}

// splitAfterNodes ends a block at its first empty line or change of width, if the rows below join the nodes above.
func (b *block) splitAfterNodes() {
	i, nodes, strangers := 1, map[string]bool{}, 0
	for i < len(b.rows) && b.rows[i].Line == b.rows[i-1].Line+1 && len(b.rows[i].Cells) == len(b.rows[0].Cells) {
		i++
	}
	if i < 3 || len(b.rows)-i < i-1 {
		return
	}
	for _, row := range b.rows[:i] {
		nodes[row.cell(b.left).name()] = true
	}
	for j, row := range b.rows {
		joins := nodes[row.cell(b.left).name()] && nodes[row.cell(b.left+1).name()]
		if !joins && j >= i {
			return
		} else if !joins {
			strangers++
		}
	}
	if len(nodes) == i && 2*strangers > i {
		b.split(i)
	}
}

// split leaves all but so many rows for a list of their own.
func (b *block) split(rows int) {
	b.rows, b.end, b.listFollows = b.rows[:rows], b.rows[rows].Line, true
}

// even tells columns set apart by spaces from prose.
func (b block) even() bool {
	return (len(b.rows) > 1 || isNumber(b.rows[0].last())) && every(b.rows, func(row Row) bool { return len(row.Cells) == len(b.rows[0].Cells) })
}

// withoutHeader takes off a first row of words above numbers, or of ends' letters, that never come again.
func (b block) withoutHeader() (rest block, head Row) {
	head, rest = b.rows[0], b
	rest.rows, rest.skip = b.rows[1:], b.skip+1
	if len(rest.rows) == 0 || len(head.Cells) < 2 || len(head.Cells) > widestList || slices.ContainsFunc(head.Cells, isNumber) {
		return b, Row{}
	}
	first, second := head.Cells[0].name(), head.Cells[1].name()
	for _, row := range rest.rows {
		if slices.ContainsFunc(row.Cells, func(c Cell) bool { return c.name() == first || c.name() == second }) {
			return b, Row{}
		}
	}
	if endOf(head.Cells[0]) == source && endOf(head.Cells[1]) == target ||
		slices.ContainsFunc(rest.columns(), func(c column) bool { return !c.worded && !isMissing(head.cell(c.index).Text) }) {
		return rest, head
	}
	return b, Row{}
}

// square is the evidence that cells are a matrix. Its size is 0 if they are not a square of numbers.
type square struct {
	size, end int
	hollow    bool // the diagonal is empty, or all one huge number
	symmetric bool
	full      bool // no cell is blank
	gaps      bool // some pair of nodes has nothing
}

// square looks at what is left without so many rows at the top and columns at the left.
func (b block) square(top, side int) square {
	left, rows := b.left+side, b.rows[min(top, len(b.rows)):]
	s := square{size: b.right - left + 1, end: b.end, hollow: true, symmetric: true, full: true}
	if s.size < 2 || len(rows) < s.size && !b.partial {
		return square{}
	}
	followed := len(rows) > s.size
	if followed {
		// Another table may follow: after an empty line, with another width, or as large again.
		last, next := rows[s.size-1], rows[s.size]
		apart := next.Line > last.Line+1 && rows[1].Line <= rows[0].Line+1
		if s.end = next.Line; s.size < 4 || !apart && len(next.Cells) == len(last.Cells) && !isWord(next.last()) && len(rows) != 2*s.size {
			return square{}
		}
	}
	rows = rows[:min(len(rows), s.size, sampled)]
	for i, row := range rows {
		diagonal := row.cell(left + i)
		s.hollow = s.hollow && (value(diagonal) <= 0 || value(diagonal) >= 99 && value(diagonal) == value(rows[0].cell(left)))
		for j, other := range rows {
			cell := row.cell(left + j)
			if isWord(cell) {
				return square{}
			}
			s.symmetric, s.full = s.symmetric && value(cell) == value(other.cell(left+i)), s.full && cell.Text != ""
			s.gaps = s.gaps || i != j && value(cell) <= 0
		}
	}
	if followed && !s.hollow {
		return square{}
	}
	return s
}
