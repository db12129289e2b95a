package table

import (
	"slices"

	"antwave/core/formats/internal/draft"
)

// widestTriangle is the most nodes that half a matrix may have, since all of it is kept in memory.
const widestTriangle = 1000

// weighTriangle weighs a whole file as half a matrix, in which each row starts at the diagonal, or each ends there.
func (r *reader) weighTriangle() shape {
	step := func(rows []Row) int { return len(rows[len(rows)-1].Cells) - len(rows[len(rows)-2].Cells) }
	if len(r.ahead) < 4 || step(r.ahead) != 1 && step(r.ahead) != -1 || step(r.ahead) != step(r.ahead[:len(r.ahead)-1]) || len(r.ahead[3].Cells) > widestTriangle {
		return shape{}
	}
	for more := true; more && len(r.ahead) < widestTriangle; {
		count := len(r.ahead)
		more = len(r.peek(count+1)) > count && len(r.ahead[count].Cells) <= widestTriangle
	}
	rows := r.nodeRows()
	if len(rows) < 4 {
		return shape{}
	}
	upper := step(rows) < 0
	for i, row := range rows {
		width, diagonal := i+1, row.last()
		if upper {
			width, diagonal = len(rows)-i, row.Cells[0]
		}
		if len(row.Cells) != width || value(diagonal) != 0 || slices.ContainsFunc(row.Cells, isWord) {
			return shape{}
		}
	}
	return shape{name: "matrix", weight: evident, read: func() (*draft.Draft, error) {
		for i, row := range rows {
			for j := range row.Cells {
				if row.Cells[j].Column = j; upper {
					row.Cells[j].Column += i
				}
			}
			rows[i].Width = len(rows)
		}
		r.ahead = rows
		return r.readMatrix(unnamed(0, len(rows)))
	}}
}
