// Package table finds lists of links, nodes and traffic, and matrices, in the cells of a sheet.
package table

import (
	"cmp"
	"errors"
	"iter"
	"path"
	"slices"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// Columns is the most that a sheet can have, as in Excel.
const Columns = 16_384

// ErrNoTable is the cause when a sheet holds nothing that looks like a part of a network.
var ErrNoTable = errors.New("no network was found in it. A table needs a header such as From,To,km or Name,Lat,Lon, or must be a matrix with the nodes' names along two sides")

// Cell is a cell that is not blank.
type Cell struct {
	Column int // from 0
	Text   string
	Exact  bool // a workbook stored it as a number, so its point is a decimal point
}

// Row is a row's cells, from the left.
type Row struct {
	Line  int
	Cells []Cell
	Width int // how many cells a line of text has, blank or not
}

// Sheet is a sheet of a workbook, or a text file.
type Sheet struct {
	At        draft.Place
	Name      string                // of the sheet, or else of the file
	Separator byte                  // 0 in a workbook
	Rows      iter.Seq2[Row, error] // those that are not blank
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

// name returns a cell as a node's name, without what keeps it text in a spreadsheet.
func (c Cell) name() string {
	name := draft.Tidy(c.Text)
	if len(name) > 3 && strings.HasPrefix(name, `="`) && strings.HasSuffix(name, `"`) {
		return name[2 : len(name)-1]
	}
	return wording.Unguard(name)
}

// lookAhead is how many rows may come before a header, and how many are used to tell what a table is.
const lookAhead = 40

// reader walks a sheet once.
type reader struct {
	Sheet
	log     *assume.Log
	pull    func() (Row, error, bool)
	ahead   []Row
	line    int    // of the last row taken
	title   string // what stands above the current table
	numbers numbers
	err     error
}

// Read returns a draft for each table in a sheet.
func Read(sheet Sheet, log *assume.Log) (drafts []*draft.Draft, err error) {
	pull, stop := iter.Pull2(sheet.Rows)
	defer stop()
	r := &reader{Sheet: sheet, log: log, pull: pull}
	for len(r.peek(1)) > 0 {
		if err := r.at(r.ahead[0]).Within(len(drafts)+1, 20, "tables in a sheet"); err != nil {
			return nil, err
		}
		d, err := r.table(len(drafts) == 0)
		if r.err != nil || err != nil {
			return nil, cmp.Or(r.err, err)
		}
		if d != nil {
			drafts = append(drafts, d)
		}
	}
	if r.err == nil && len(drafts) == 0 {
		return nil, r.At.Errorf("%w", ErrNoTable)
	}
	return drafts, r.err
}

// peek returns at most so many of the coming rows.
func (r *reader) peek(count int) []Row {
	for len(r.ahead) < count && r.err == nil {
		row, err, more := r.pull()
		if r.err = err; !more || err != nil {
			break
		}
		r.ahead = append(r.ahead, row)
	}
	return r.ahead[:min(count, len(r.ahead))]
}

func (r *reader) take() Row {
	row := r.ahead[0]
	r.ahead, r.line = r.ahead[1:], row.Line
	return row
}

func (r *reader) drop(rows int) {
	for range rows {
		r.take()
	}
}

func (r *reader) at(row Row) draft.Place { return r.At.On(row.Line) }

// table reads the next table. It returns nil after the last, if only remarks are left.
func (r *reader) table(first bool) (*draft.Draft, error) {
	r.numbers, r.title = numbers{}, ""
	rows := r.peek(2 * lookAhead)
	skip, read := r.find(rows)
	if read == nil && first {
		skip, read = r.findBare(rows)
	}
	if read == nil && first {
		return nil, r.At.Errorf("%w", ErrNoTable)
	}
	if read == nil {
		return nil, r.skipRemarks()
	}
	for range skip {
		r.title += " " + r.take().Cells[0].Text
	}
	return read()
}

type readTable func() (*draft.Draft, error)

// find looks for a header, and returns how many rows come before it.
func (r *reader) find(rows []Row) (skip int, read readTable) {
	data := 0
	for i := 0; i < min(len(rows), lookAhead) && data < 4; i++ {
		head, rest := rows[i], rows[i+1:]
		if len(rest) > 0 && isUnits(rest[0]) && len(head.Cells) > 1 {
			head, rest = withUnits(head, rest[0]), rest[1:]
		}
		taken := len(rows) - len(rest) - i
		if m := findMatrix(rows[i], rest); m != nil {
			m.corner += " " + head.last().Text[len(rows[i].last().Text):]
			return i, func() (*draft.Draft, error) { r.drop(taken); return r.readMatrix(m) }
		}
		if h := parseHeader(head); h != nil {
			return i, func() (*draft.Draft, error) { r.drop(taken); return r.readList(h) }
		}
		// A title is a line or two of words. More rows that end in numbers are a table with no header.
		if len(rows[i].Cells) > 2 && isNumber(rows[i].last()) {
			data++
		}
	}
	return 0, nil
}

// skipRemarks passes the notes beneath the last table.
func (r *reader) skipRemarks() error {
	for len(r.peek(1)) > 0 {
		row := r.take()
		if len(row.Cells) > 1 {
			return r.at(row).Errorf("this row is cut off from the table above it, and has no header of its own")
		}
		r.ignored(row)
	}
	return nil
}

func (r *reader) ignored(row Row) {
	if len(r.log.Notes) < 10 {
		r.log.Note("%s was ignored: %s.", r.at(row), assume.Some([]string{row.Cells[0].name()}))
	}
}

// body yields the rows of the current table, without comments and totals. It stops before another table.
func (r *reader) body(isData func(Row) bool) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		// Looking for another table is slow, and some files have an empty line after every row.
		const mostSearches = 200
		for gaps, oddities := 0, 0; len(r.peek(1)) > 0; {
			row := r.ahead[0]
			if isComment(row) {
				r.ignored(r.take())
				continue
			}
			data, search := isData(row), false
			if !data {
				oddities, search = oddities+1, oddities < mostSearches
			} else if row.Line > r.line+1 {
				gaps, search = gaps+1, gaps < mostSearches
			}
			if search && r.endsHere() {
				return
			}
			if r.take(); !data && isTotal(row.Cells[0]) {
				r.ignored(row)
			} else if !yield(row) {
				return
			}
		}
	}
}

// endsHere reports whether the coming rows are another table, or closing remarks.
func (r *reader) endsHere() bool {
	rows := r.peek(lookAhead)
	for i, row := range rows {
		if len(row.Cells) > 1 {
			return parseHeader(row) != nil || findMatrix(row, rows[i+1:]) != nil
		}
	}
	// One word by itself is more likely a row that was cut short.
	return len(strings.Fields(rows[0].Cells[0].Text)) > 2 || rows[0].Line > r.line+1
}

func isComment(row Row) bool {
	text := strings.TrimSpace(row.Cells[0].Text)
	return strings.HasPrefix(text, "# ") || len(row.Cells) == 1 && strings.HasPrefix(text, "#")
}

func isTotal(cell Cell) bool {
	if len(cell.Text) > 20 || !strings.ContainsAny(cell.Text, "tTmM") {
		return false
	}
	words := strings.Trim(strings.ToLower(cell.Text), " :")
	return slices.Contains([]string{"total", "totals", "grand total", "sum", "summe", "gesamt"}, words)
}

// hint returns the role that the table's title suggests, or else the name of its sheet or file.
func (r *reader) hint() draft.Role {
	for _, text := range []string{r.title, path.Base(strings.ReplaceAll(r.Name, `\`, "/"))} {
		words := draft.Words(text)
		links, traffic := hasAny(words, linkWords), hasAny(words, demandWords)
		if links && !traffic {
			return draft.LinkList
		} else if traffic && !links {
			return draft.Traffic
		}
	}
	return draft.Whole
}
