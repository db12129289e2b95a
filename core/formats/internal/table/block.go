package table

import (
	"math"
	"slices"
	"strings"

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
	b.skip, b.partial = titleRows(rows), len(rows) == most
	for _, row := range rows[:b.skip] {
		b.titled = b.titled || isSectionTitle(row)
		b.counts.add(row, r.at(row))
	}
	for i, row := range rows[b.skip:] {
		if i > 0 && startsSection(rows[b.skip+i:], b.rows[0]) {
			b.end, b.partial = row.Line, false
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

// titleRows counts the comments, titles and counts above a table: the first few rows that are narrower than it.
func titleRows(rows []Row) (skip int) {
	for i, narrow := 0, 0; i < len(rows) && narrow < lookAhead; i++ {
		row, below := rows[i], rows[i+1:min(len(rows), i+8)]
		wider := slices.ContainsFunc(below, func(other Row) bool { return len(other.Cells) > len(row.Cells) && !isComment(other) })
		apart := len(below) > 0 && below[0].Line > row.Line+1 && len(below[0].Cells) > len(row.Cells) && slices.ContainsFunc(row.Cells, isWord)
		odd := len(below) > 3 && every(below, func(other Row) bool { return other.last().Column == below[0].last().Column }) && row.last().Column > below[0].last().Column
		var c counts
		c.add(row, draft.Place{})
		// A row of a matrix that leaves "no link" blank is narrow too, but has separators to spare.
		blanks := row.last().Column >= len(row.Cells) && len(below) > 0 && row.Cells[0].Column != below[0].Cells[0].Column && !isWord(row.Cells[0])
		switch {
		case i == skip && isComment(row):
			skip, narrow = i+1, narrow-1
		case i == skip && !blanks && (len(row.Cells) == 1 || len(c.numbers) > 0 && (wider || odd || c.labelled) || isProse(row, below)), apart:
			skip = i + 1
		case !wider || narrow > 5:
			return skip
		}
		narrow++
	}
	return skip
}

// isProse recognises a title that spaces have cut into cells, above rows of numbers.
func isProse(row Row, below []Row) bool {
	numbers := func(other Row) bool { return len(other.Cells) > 1 && !slices.ContainsFunc(other.Cells, isWord) }
	i := slices.IndexFunc(below, numbers)
	if i < 0 || !isWord(row.Cells[0]) || !numbers(below[len(below)-1]) {
		return false
	}
	nameAndCounts := len(row.Cells) == 3 && len(below) > 2 && areNumbers(row.Cells[1:]) && every(below, numbers)
	return nameAndCounts || len(row.Cells) != len(below[i].Cells) || hasAny(draft.Words(row.text()), []string{"network", "topology", "matrix"})
}

func isSectionTitle(row Row) bool {
	if len(row.Cells) > 4 || isNumber(row.Cells[0]) {
		return false
	}
	words := draft.Words(row.text())
	return len(words) <= 4 && (Suggests(row.text()) != draft.Whole || hasAny(words, []string{"nodes", "vertices", "coordinates"}))
}

// startsSection reports whether the first of these rows is the title or the count of another table.
func startsSection(rows []Row, above Row) bool {
	switch row := rows[0]; {
	case len(rows) == 1:
		return false
	case isComment(row):
		return isSectionTitle(row) && (Suggests(row.text()) == draft.Traffic || len(rows[1].Cells) != len(above.Cells) || len(draft.Words(row.text())) == 1)
	case len(row.Cells) == 1 && isNumber(row.Cells[0]):
		count, _ := row.Cells[0].whole()
		next := slices.IndexFunc(rows[1:], func(other Row) bool { return len(other.Cells) == 1 && !isComment(other) })
		return count > 1 && (count == float64(next) || next < 0 && count == float64(len(rows)-1))
	default:
		return (len(row.Cells) == 1 || len(row.Cells) != len(above.Cells)) && isSectionTitle(row)
	}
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

// column is a column of a block.
type column struct {
	index  int
	cells  []Cell
	worded bool // it has more words than numbers
}

func (b block) column(index int) (cells []Cell) {
	for _, row := range b.rows {
		cells = append(cells, row.cell(index))
	}
	return cells
}

// columns returns those that hold more than arrows, or nil if they are spread too wide for a list.
func (b block) columns() (columns []column) {
	b.rows = slices.DeleteFunc(slices.Clone(b.rows), func(row Row) bool { return len(row.Cells) == 1 || isTotal(row.Cells[0]) })
	for index := b.left; index <= b.right && b.right-b.left < 2*widestList; index++ {
		c, words, numbers := column{index: index, cells: b.column(index)}, 0, 0
		for _, cell := range c.cells[:min(len(c.cells), 1000)] {
			if isNumber(cell) {
				numbers++
			} else if !isMissing(cell.Text) && strings.Trim(cell.Text, " <->=:→") != "" {
				words++
			}
		}
		if c.worded = words > numbers; words+numbers > 0 {
			columns = append(columns, c)
		}
	}
	return columns
}

func (c column) distinct() bool {
	return len(slices.Compact(slices.Sorted(slices.Values(namesOf(c.cells))))) == len(c.cells)
}

func (c column) constant() bool {
	return len(c.cells) > 1 && every(c.cells, func(cell Cell) bool { return cell.Text == c.cells[0].Text })
}

// isID reports whether a column could just number the rows, name them, or tag each as a link.
func (c column) isID() bool { return countsUp(c.cells) || c.worded && (c.distinct() || c.constant()) }

// countsUp reports whether cells are 0, 1, 2 and so on, or 1, 2, 3.
func countsUp(cells []Cell) bool {
	for i, cell := range cells {
		if number, ok := cell.whole(); !ok || number != value(cells[0])+float64(i) {
			return false
		}
	}
	return len(cells) > 1 && value(cells[0]) <= 1
}

// areNumbers reports whether cells could be the numbers of different nodes.
func areNumbers(cells []Cell) bool {
	return every(cells, func(c Cell) bool { _, ok := c.whole(); return ok }) && column{cells: cells}.distinct()
}

// ends is the evidence that two columns are the ends of links.
type ends struct {
	named   bool // they hold words or whole numbers
	shared  bool // some name is in both
	star    bool // one starts with the same name twice
	loops   bool // some row has one name twice
	compact bool // they use most of the numbers from their lowest to their highest, or are words
	topped  bool // the first row's numbers are above all others, as counts are
	meshed  bool // no row comes twice, and there are as many rows as names

	nodes           int
	lowest, highest float64 // of the numbers; infinite if there are words
}

func compareEnds(from, to column) ends {
	e, top := ends{named: true, lowest: math.Inf(1)}, 0.0
	sides, pairs := map[string]int{}, map[[2]string]bool{}
	for i := range from.cells {
		var pair [2]string
		for side, cell := range [...]Cell{from.cells[i], to.cells[i]} {
			pair[side] = cell.name()
			sides[pair[side]] |= 1 << side
			number, whole := cell.whole()
			if !whole {
				number, e.named = math.Inf(1), e.named && (cell.Fault != 0 || !isNumber(cell))
			}
			e.lowest, e.highest, e.shared = min(e.lowest, number), max(e.highest, number), e.shared || sides[pair[side]] == 3
		}
		if i == 0 {
			top = e.lowest
		}
		e.topped = i > 0 && (e.topped || i == 1) && value(from.cells[0]) < value(to.cells[0]) && max(value(from.cells[i]), value(to.cells[i])) < top
		pairs[pair], e.loops = true, e.loops || pair[0] == pair[1]
	}
	e.nodes = len(sides)
	e.star = len(from.cells) > 1 && (from.cells[0] == from.cells[1] || to.cells[0] == to.cells[1])
	e.compact = math.IsInf(e.highest, 1) || 3*float64(e.nodes) > 2*(e.highest-e.lowest)
	e.meshed = len(pairs) == len(from.cells) && len(pairs) >= e.nodes
	return e
}

func couldBeDegrees(first, second column) bool {
	fractions := false
	for i, cell := range first.cells {
		a, b := math.Abs(value(cell)), math.Abs(value(second.cells[i]))
		if max(a, b) > 180 || min(a, b) > 90 {
			return false
		}
		fractions = fractions || strings.ContainsAny(cell.Text, ".,")
	}
	return fractions
}
