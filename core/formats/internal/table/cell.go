package table

import (
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// Cell is a cell that is not blank.
type Cell struct {
	Column int // from 0
	Text   string
	Exact  bool  // a program stored it as a number, so its point is a decimal point
	Fault  Fault // why it can be neither a name nor a number
	Across int16 // how many cells to its right are merged with it
}

// Fault is what a workbook may hold in place of a value.
type Fault uint8

// The faults.
const (
	Date Fault = iota + 1
	Uncalculated
	Failed
)

func (c Cell) fault() string {
	switch c.Fault {
	case Date:
		return "a date or a time (" + wording.Quote(c.Text) + "); make the cell a number or text, and type it again"
	case Uncalculated:
		return "a formula that was never calculated (" + wording.Quote(c.Text) + "); open the workbook in a spreadsheet, and save it again"
	}
	return "the spreadsheet error " + wording.Quote(c.Text) + "; mend the cell"
}

// IsError recognises what a spreadsheet shows for a formula that failed. It is the same in a saved CSV.
func (c Cell) IsError() bool {
	return strings.HasPrefix(c.Text, "#") && slices.Contains(strings.Fields("#N/A #REF! #NAME? #VALUE! #DIV/0! #NUM! #NULL! #SPILL! #CALC!"), c.Text)
}

// faultIn refuses the first of these cells that is faulty.
func faultIn(at draft.Place, cells ...Cell) error {
	for _, cell := range cells {
		if cell.Fault != 0 || cell.IsError() {
			return at.Errorf("column %d holds %s", cell.Column+1, cell.fault())
		}
	}
	return nil
}

// name returns a cell as a node's name, without what keeps it text in a spreadsheet.
func (c Cell) name() string {
	// A spreadsheet shows 15 digits, so 1.1000000000000001 is 1.1. NumPy saves node 3 as 3.000000000000000000e+00.
	if c.Exact && strings.ContainsAny(c.Text, ".eE") || len(c.Text) > 5 && c.Text[1] == '.' && strings.Contains(c.Text, "+0") {
		if number, err := strconv.ParseFloat(c.Text, 64); err == nil {
			number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
			return strconv.FormatFloat(number, 'f', -1, 64)
		}
	}
	name := draft.Tidy(c.Text)
	if len(name) > 3 && strings.HasPrefix(name, `="`) && strings.HasSuffix(name, `"`) {
		return name[2 : len(name)-1]
	}
	return wording.Unguard(name)
}

// whole returns a cell's number if it is a whole one, 0 or more.
func (c Cell) whole() (number float64, ok bool) {
	text := strings.TrimSuffix(c.name(), ".0")
	if text == "" || strings.Trim(text, "0123456789") != "" {
		return 0, false
	}
	number, _ = strconv.ParseFloat(text, 64)
	return number, true
}

// Row is a row's cells, from the left.
type Row struct {
	Line  int
	Cells []Cell
	Width int // how many cells a line of text has, blank or not
}

// cell returns the cell of a column, with empty text if it is blank.
func (r Row) cell(column int) Cell {
	if column >= 0 && column < len(r.Cells) && r.Cells[column].Column == column {
		return r.Cells[column]
	}
	if i, found := slices.BinarySearchFunc(r.Cells, column, func(c Cell, column int) int { return c.Column - column }); found {
		return r.Cells[i]
	}
	return Cell{Column: column}
}

func (r Row) last() Cell { return r.Cells[len(r.Cells)-1] }

func (r Row) names() []string { return namesOf(r.Cells) }

func namesOf(cells []Cell) (names []string) {
	for _, cell := range cells {
		names = append(names, cell.name())
	}
	return names
}

// text returns the start of a row, as one line.
func (r Row) text() string { return strings.Join(namesOf(r.Cells[:min(len(r.Cells), 20)]), " ") }

// StartsComment reports whether text starts with one of the marks that programs put before a comment.
func StartsComment(text string) bool {
	return text != "" && (text[0] == '#' || text[0] == '%' || strings.HasPrefix(text, "//"))
}

// isComment also holds for a ruled line and for a word that marks the end of the file, but not for a row of names such as #1 and #2.
func isComment(row Row) bool {
	first := strings.TrimSpace(row.Cells[0].Text)
	if len(first) >= 3 && strings.Trim(first[:3], "-=*") == "" && !slices.ContainsFunc(row.Cells, isNumber) {
		return true
	}
	if len(row.Cells) == 1 {
		return StartsComment(first) && !row.Cells[0].IsError() || first == "EOF" || first == "END" || first == "-1"
	}
	return StartsComment(first) && first != "#" && !row.Cells[0].IsError() &&
		(strings.HasPrefix(first, "# ") || !strings.HasPrefix(strings.TrimSpace(row.Cells[1].Text), "#"))
}

func withoutComments(rows []Row) []Row { return slices.DeleteFunc(slices.Clone(rows), isComment) }

func every[T any](items []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !holds(item) })
}
