package table

import (
	"slices"

	"antwave/core/formats/internal/draft"
)

// These find what stands above, between and beneath tables that have no header.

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
	if len(below) == 0 || isNumber(row.Cells[0]) || !slices.ContainsFunc(row.Cells, isWord) || !numbers(below[len(below)-1]) {
		return false
	}
	nameAndCounts := len(row.Cells) == 3 && len(below) > 2 && areNumbers(row.Cells[1:]) && every(below, numbers)
	return nameAndCounts || len(row.Cells) != len(below[len(below)-1].Cells) || hasAny(draft.Words(row.text()), []string{"network", "topology", "matrix"})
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
	case row.Cells[0] != above.Cells[0] && isTag(above.Cells[0]) && isTag(row.Cells[0]):
		return true
	case len(row.Cells) == 1 && isNumber(row.Cells[0]):
		count, _ := row.Cells[0].whole()
		next := slices.IndexFunc(rows[1:], func(other Row) bool { return len(other.Cells) == 1 && !isComment(other) })
		return count > 1 && (count == float64(next) || next < 0 && count == float64(len(rows)-1))
	default:
		return (len(row.Cells) == 1 || len(row.Cells) != len(above.Cells)) && isSectionTitle(row)
	}
}

// remarkRows counts the rows at the end of a file that are no part of its table of numbers: words after an empty
// line, and a row such as -1 -1 -1 that tells a program to stop.
func remarkRows(rows []Row) (count int) {
	isRemark := func(row Row) bool {
		return isComment(row) || isWord(row.Cells[0]) && (isWord(row.last()) || len(row.Cells) > 3 && every(row.Cells[:3], isWord))
	}
	end := len(rows)
	for end > 0 && isRemark(rows[end-1]) {
		end--
	}
	if end < 4 || isWord(rows[end-1].last()) || !slices.ContainsFunc(rows[end:], func(row Row) bool { return !isComment(row) }) {
		end = len(rows)
	} else if rows[end].Line == rows[end-1].Line+1 && !isComment(rows[end]) {
		return 0
	}
	last := column{cells: rows[end-1].Cells}
	if end > 6 && len(last.cells) <= 3 && last.constant() && (last.cells[0].Text == "0" || last.cells[0].Text == "-1") {
		end--
	}
	return len(rows) - end
}

// isTag recognises a word that starts each row of a list to say what the row is.
func isTag(cell Cell) bool {
	words := draft.Words(cell.Text)
	return len(words) == 1 && (hasAny(words, []string{"node", "no", "vertex"}) || Suggests(cell.Text) != draft.Whole)
}
