package read

import (
	"regexp"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/wording"
)

// A sparse matrix has a line for each cell that is not empty. MATLAB and SciPy print "(1,2) 80", a script
// assigns "d(1,2) = 80;" or "d[1][2] = 80;", and people write "1-2: 80" or "1->2 80".

const sparseLine = `[ \t]*(?:(\w*)[(\[] *(\w+)(?:, *|\]\[)(\w+) *[)\]]|(\w+)(?:--?|<?->)(\w+))[ \t]*[ \t:=][ \t]*([\d.]+(?:e[+-]?\d+)?)[ \t,;]*`

var (
	sparseStart = regexp.MustCompile(`^(?:.*\n){0,10}?(?:` + sparseLine + `(?:\n+|$)){2}`)
	sparseCell  = regexp.MustCompile(`^` + sparseLine + `(?:[%#].*|//.*)?\n?$`)
)

func isSparse(f *file) bool { return sparseStart.MatchString(f.start()) }

func readSparse(f *file) ([]*draft.Draft, error) {
	return table.Read(table.Sheet{At: f.at, Name: f.at.File, Separator: ',', Rows: func(yield func(table.Row, error) bool) {
		line, cells, variable := 0, 0, ""
		if !yield(rowOf(0, "from", "to", "value"), nil) {
			return
		}
		for text := range strings.Lines(f.text) {
			if line++; strings.Trim(text, " \t\n};") == "" || table.StartsComment(text) {
				continue
			}
			switch found := sparseCell.FindStringSubmatch(text[:min(len(text), 200)]); {
			case found == nil && cells == 0 && line <= 10:
				f.log.Note("%s was ignored: %s.", f.at.On(line), wording.Quote(strings.TrimSpace(text)))
			case found == nil, cells > 0 && found[1] != variable:
				yield(table.Row{}, f.at.On(line).Errorf("expected two nodes and a number, as on the lines above, not %s", wording.Quote(strings.TrimSpace(text))))
				return
			default:
				if cells, variable = cells+1, found[1]; !yield(rowOf(line, found[2]+found[4], found[3]+found[5], found[6]), nil) {
					return
				}
			}
		}
	}}, f.log)
}

func rowOf(line int, first, second, third string) table.Row {
	return table.Row{Line: line, Width: 3, Cells: []table.Cell{{Text: first}, {Column: 1, Text: second}, {Column: 2, Text: third}}}
}
