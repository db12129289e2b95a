package read

import (
	"regexp"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/limit"
)

// MATLAB and Octave print a wide matrix in blocks of columns, and may take a common factor out of it.

var (
	printoutStart = regexp.MustCompile(`^\s*(>>.*\s*)?(\w+ =\s*\n\s*(1\.0+e[+-]\d+ +\*|Columns 1 )|1\.0+e[+-]\d+ +\*|Columns 1 (through|to) )`)
	commonFactor  = regexp.MustCompile(`^1\.0+(e[+-]\d+) +\*$`)
)

func isPrintout(f *file) bool { return printoutStart.MatchString(f.start()) }

func readPrintout(f *file) ([]*draft.Draft, error) {
	var rows [][]string // each row's part in each block
	var lines []int
	exponent, next, line := "", 0, 0
	for text := range strings.Lines(f.text) {
		switch line, text = line+1, strings.TrimSpace(text); {
		case text == "", strings.HasPrefix(text, ">>"), strings.HasSuffix(text, "=") && len(rows) == 0:
		case strings.HasPrefix(text, "Column"):
			next = 0
		case len(rows) == 0 && commonFactor.MatchString(text):
			exponent = commonFactor.FindStringSubmatch(text)[1]
		default:
			if next == len(rows) {
				rows, lines = append(rows, nil), append(lines, line)
			}
			rows[next], next = append(rows[next], text), next+1
			if err := f.at.On(line).Within(max(len(rows), len(rows[0])), limit.Nodes, "nodes"); err != nil {
				return nil, err
			}
		}
	}
	return table.Read(table.Sheet{At: f.at, Name: f.at.File, Separator: ' ', Rows: func(yield func(table.Row, error) bool) {
		for i, parts := range rows {
			row := table.Row{Line: lines[i]}
			for text := range strings.FieldsSeq(strings.Join(parts, " ")) {
				exact := isNumber(text)
				if exact {
					text += exponent
				}
				if row.Cells, row.Width = append(row.Cells, table.Cell{Column: row.Width, Text: text, Exact: exact}), row.Width+1; row.Width > table.Columns {
					break
				}
			}
			if !yield(row, f.at.On(row.Line).Within(row.Width, table.Columns, "columns")) {
				return
			}
		}
	}}, f.log)
}
