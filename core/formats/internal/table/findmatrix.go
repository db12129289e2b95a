package table

import (
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
)

// matrix is a table with a row for each source and a column for each target.
type matrix struct {
	corner   string
	targets  Row  // the names, each in the column of its numbers
	labels   int  // the column of the sources' names, or -1 if the rows are in the order of the columns
	numbered bool // there are no names at all
}

// unnamed is a matrix of numbers alone, which starts at this column.
func unnamed(left, size int) *matrix {
	m := &matrix{numbered: true, labels: -1}
	for i := range size {
		m.targets.Cells = append(m.targets.Cells, Cell{Column: left + i, Text: strconv.Itoa(i)})
	}
	return m
}

// findMatrix returns nil unless head holds the names of a matrix in the rows after it.
func findMatrix(head Row, rows []Row) *matrix {
	body := withoutComments(rows[:min(len(rows), 5)])
	if len(head.Cells) < 2 || len(body) == 0 {
		return nil
	}
	body = body[:min(len(body), len(head.Cells)-1)]
	candidates := body[0].Cells[:1]
	if i := slices.IndexFunc(body[0].Cells, isWord); i > 0 && !isNumber(head.cell(body[0].Cells[i].Column)) {
		candidates = append([]Cell{body[0].Cells[i]}, candidates...)
	}
	for _, label := range candidates {
		if m := labelledBy(label, head, body[0]); m.fits(body) || m.isHollow(rows) && isWord(label) != isWord(head.last()) && parseHeader(head) == nil {
			return m
		}
	}
	if slices.ContainsFunc(head.Cells, isNumber) || isComment(head) || parseHeader(head) != nil {
		return nil
	}
	if m := (&matrix{targets: head, labels: -1}); m.isHollow(rows) {
		return m
	}
	return nil
}

// isHollow reports whether the rows are a square under the names, with an empty diagonal.
func (m *matrix) isHollow(rows []Row) bool {
	if len(m.targets.Cells) < 3 {
		return false
	}
	b := block{rows: rows, left: m.targets.Cells[0].Column, right: m.targets.last().Column, partial: len(rows) >= lookAhead-1}
	s := b.square(0, 0)
	return s.size == len(m.targets.Cells) && s.hollow && s.end == 0 && rows[0].last().Column <= b.right
}

func isWord(cell Cell) bool { return !isNumber(cell) && !isMissing(cell.Text) && !isMark(cell) }

// labelledBy is the matrix that a header would head, if the first row's source were in that cell.
func labelledBy(label Cell, head, first Row) *matrix {
	m, corner := &matrix{targets: head, labels: label.Column}, head.cell(label.Column)
	m.targets.Cells = slices.Clone(head.Cells)
	if corner == head.Cells[0] && max(first.Width, first.last().Column+1) == head.last().Column+2 && same(corner, label) {
		for i := range m.targets.Cells { // R leaves the corner out, and so does a careless paste
			m.targets.Cells[i].Column++
		}
		return m
	}
	m.corner, m.targets.Cells = corner.Text, slices.DeleteFunc(m.targets.Cells, func(c Cell) bool { return c == corner })
	return m
}

func same(a, b Cell) bool { return draft.Bare(a.name()) == draft.Bare(b.name()) }

// fits reports whether the rows are numbers under the names, each after a name of its own.
func (m *matrix) fits(body []Row) bool {
	targets := m.targets.Cells
	if len(targets) < 2 {
		return false
	}
	known, numbers, words, hollow := 0, 0, 0, true
	for _, row := range body {
		label := row.cell(m.labels)
		if label.Text == "" {
			return false
		}
		own := slices.IndexFunc(targets[:min(len(targets), 200)], func(target Cell) bool { return same(target, label) })
		if own >= 0 {
			known, hollow = known+1, hollow && value(row.cell(targets[own].Column)) == 0
		}
		for _, cell := range row.Cells[:min(len(row.Cells), 50)] {
			if cell != label && isNumber(cell) {
				numbers++
			} else if cell != label && isWord(cell) {
				words++
			}
		}
	}
	switch {
	case 2*words > numbers:
		return false
	case isNumber(targets[len(targets)-1]) && !isNumber(targets[0]):
		return known == len(body) && len(body) > 1 && words == 0 && hollow // else it is the first link of a list
	case isNumber(targets[0]) && isNumber(targets[len(targets)-1]):
		// Names that are numbers come once each. Without a blank corner, they could as well be a row of data.
		return column{cells: targets}.distinct() && words == 0 && (known == len(body) || m.corner == "" && 2*known >= len(body))
	case known == 0 && numbers > 0 && !slices.ContainsFunc(targets, isNumber):
		// Sources and targets may be different nodes, if the corner shows that this is no list.
		return (m.corner == "" || draft.TrafficUnit(m.corner) != "") && parseHeader(m.targets) == nil
	}
	return 2*known >= len(body) && known > 0 && (words == 0 || len(targets) > 3)
}

// isMark recognises what people put on a diagonal.
func isMark(cell Cell) bool {
	text := strings.ToLower(strings.TrimSpace(cell.Text))
	return slices.Contains([]string{"x", "×", "*", "/", `\`, ".", "nan"}, text) || isInfinite(cell)
}
