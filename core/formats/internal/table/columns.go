package table

import (
	"math"
	"slices"
	"strings"
)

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

// values counts the different ones.
func (c column) values() int {
	return len(slices.Compact(slices.Sorted(slices.Values(namesOf(c.cells)))))
}

func (c column) distinct() bool { return c.values() == len(c.cells) }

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
				number, e.named = math.Inf(1), e.named && (cell.Fault != 0 || !isNumber(cell) && !isCode(cell.Text))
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

// isCode recognises a piece of a program's statement, such as "add(1" or "2) = 80".
func isCode(text string) bool {
	return strings.ContainsAny(text, "([{<") != strings.ContainsAny(text, ")]}>") || strings.Contains(text, "=")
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
