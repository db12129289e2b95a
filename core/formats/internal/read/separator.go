package read

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"antwave/core/formats/internal/table"
)

// likelySeparator prefers the one that gives a header soonest, and then the rarest in text that splits most lines.
// A space stands for any run of spaces and tabs.
func (d delimited) likelySeparator() byte {
	const separators = "\t;|, "
	var samples [len(separators)][]table.Row
	var split [len(separators)]int
	if end := 1 << 18; len(d.text) > end {
		d.text = d.text[:cmp.Or(strings.LastIndexByte(d.text[:end], '\n')+1, end)]
	}
	best, soonest := -1, math.MaxInt
	for i := range separators {
		d.separator = separators[i]
		for row, err := range d.rows() {
			if err != nil || len(samples[i]) == 40 {
				break
			}
			comment := table.StartsComment(strings.TrimSpace(row.Cells[0].Text))
			if d.separator != ' ' && row.Line < soonest && table.IsHeader(row) && (!comment || len(samples[i]) == 0 && headsColumns(row, d)) {
				best, soonest = i, row.Line
			}
			if !comment || len(row.Cells) > 1 && table.StartsComment(row.Cells[1].Text) {
				if samples[i] = append(samples[i], row); len(row.Cells) > 1 {
					split[i]++
				}
			}
		}
	}
	most := max(split[0], split[1], split[2], split[3])
	for i := 0; best < 0 && i < 4; i++ {
		if 3*most >= split[4] && most > 0 && 5*split[i] >= 3*most {
			best = i
		}
	}
	if best >= 0 && !spacesFitBetter(samples[best], samples[4], separators[best]) {
		return separators[best]
	}
	if most == 0 && len(samples[3]) > 0 && table.HeadsNames(samples[3][0].Cells[0].Text) && !slices.ContainsFunc(samples[4], func(row table.Row) bool {
		return len(row.Cells) > 1 && isNumber(row.Cells[0].Text)
	}) {
		return ',' // one column, in which names may have spaces
	}
	return ' '
}

// headsColumns reports whether a comment has a cell for each of the first row that is none.
func headsColumns(comment table.Row, d delimited) bool {
	for row, err := range d.rows() {
		if err != nil || row.Line > comment.Line+40 {
			break
		}
		if !table.StartsComment(row.Cells[0].Text) {
			return row.Width == comment.Width
		}
	}
	return false
}

// spacesFitBetter recognises columns that tabs and spaces both set apart, and ones whose numbers have decimal commas.
// Spaces must give every row the same width, where the separator does not, or leaves several numbers in a cell.
func spacesFitBetter(rows, spaced []table.Row, separator byte) bool {
	for len(spaced) > 1 && len(spaced[0].Cells) < min(3, len(spaced[len(spaced)-1].Cells)) { // titles and counts
		spaced = spaced[1:]
	}
	for len(spaced) > 3 && isNumber(spaced[1].Cells[0].Text) && !isNumber(spaced[len(spaced)-1].Cells[0].Text) { // remarks
		spaced = spaced[:len(spaced)-1]
	}
	if len(spaced) == 0 {
		return false
	}
	width, numbers := len(spaced[0].Cells), true
	for i, row := range spaced {
		for j, cell := range row.Cells {
			number, last := isNumber(strings.Replace(cell.Text, ",", ".", 1)) || strings.EqualFold(cell.Text, "inf"), j == width-1
			if len(row.Cells) != width || i > 0 && last && width > 2 && !number || strings.IndexByte(cell.Text, separator) >= 0 && (!last || !number) {
				return false
			}
			numbers = numbers && (number || i == 0 && len(spaced) > 1)
		}
	}
	rows = slices.DeleteFunc(slices.Clone(rows), func(row table.Row) bool { return row.Line < spaced[0].Line || row.Line > spaced[len(spaced)-1].Line })
	return width > 1 && slices.ContainsFunc(rows, func(row table.Row) bool {
		first, count := rows[0], len(row.Cells)
		shifted := row.Cells[count-1].Column != first.Cells[len(first.Cells)-1].Column && row.Width != first.Width
		return count != len(first.Cells) || shifted && separator == '\t' && count == width || count < width && (numbers || count == 2 && width == 3)
	})
}
