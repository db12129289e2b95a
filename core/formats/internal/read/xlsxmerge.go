package read

import (
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/formats/internal/table"
)

// merges gives a merged cell's value to each row that it covers.
type merges struct {
	starting map[[2]int]merge // by row and column
	open     []merge
}

type merge struct {
	cell          table.Cell
	right, bottom int
}

// findMerges looks ahead, because a sheet lists its merged cells after its rows.
func findMerges(sheet string, at draft.Place) (*merges, error) {
	m := &merges{starting: map[[2]int]merge{}}
	name := strings.Index(sheet, "mergeCells")
	if start := strings.LastIndexByte(sheet[:max(name, 0)], '<'); name > 0 && start >= 0 {
		_, list := scan.NewXML(sheet[start:], at)
		for e := range list.Children() {
			first, last, _ := strings.Cut(e.Attribute("ref"), ":")
			left, top := address(first)
			right, bottom := address(last)
			if m.starting[[2]int{top, left}] = (merge{right: right, bottom: bottom}); len(m.starting) > 100_000 {
				return nil, at.Within(len(m.starting), 100_000, "merged cells")
			}
		}
	}
	return m, nil
}

// address reads "B7" as column 1 and row 7. A part that is missing is -1 or 0.
func address(text string) (column, row int) {
	letters := strings.TrimRight(text, "0123456789")
	for _, letter := range strings.ToUpper(letters) {
		column = max(0, min(26*column+int(letter-'A'+1), table.Columns+1))
	}
	if len(letters) < len(text) {
		row, _ = strconv.Atoi(text[len(letters):])
	}
	return column - 1, row
}

func (m *merges) fill(row *table.Row, at draft.Place) error {
	if len(m.starting) == 0 {
		return nil
	}
	m.open = slices.DeleteFunc(m.open, func(open merge) bool { return open.bottom < row.Line })
	for _, cell := range row.Cells {
		if found, starts := m.starting[[2]int{row.Line, cell.Column}]; starts {
			found.cell, found.cell.Across = cell, int16(max(0, found.right-cell.Column))
			m.open = append(m.open, found)
		}
	}
	for _, open := range m.open[:min(len(m.open), 200)] {
		// A covered cell may still hold a value, which nobody sees.
		row.Cells = append(slices.DeleteFunc(row.Cells, func(c table.Cell) bool { return c.Column >= open.cell.Column && c.Column <= open.right }), open.cell)
	}
	slices.SortFunc(row.Cells, func(a, b table.Cell) int { return a.Column - b.Column })
	row.Cells = slices.CompactFunc(row.Cells, func(a, b table.Cell) bool { return a.Column == b.Column })
	return at.Within(len(m.open), 200, "merged cells in a row")
}
