// Package table finds lists of links, nodes and traffic, and matrices, in the cells of a sheet.
package table

import (
	"cmp"
	"errors"
	"iter"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// Columns is the most that a sheet can have, as in Excel.
const Columns = 16_384

// ErrNoTable is the cause when a sheet holds nothing that looks like a part of a network.
var ErrNoTable = errors.New("no network was found in it. A table needs a header such as From,To,km or Name,Lat,Lon, or two nodes on every row, or must be a square matrix")

// Sheet is a sheet of a workbook, or a text file.
type Sheet struct {
	At        draft.Place
	Name      string                // of the sheet, or else of the file
	Separator byte                  // 0 in a workbook
	Rows      iter.Seq2[Row, error] // those that are not blank
}

const (
	lookAhead = 40            // rows that may come before a header
	sampled   = 2 * lookAhead // rows that are used to tell what a table is
)

// reader walks a sheet once.
type reader struct {
	Sheet
	log     *assume.Log
	pull    func() (Row, error, bool)
	ahead   []Row
	line    int    // of the last row taken
	end     int    // the line that the current table stops before, or 0 if that is not yet known
	title   string // what stands above the current table
	numbers numbers
	err     error

	ignoredRows int
	listFollows bool  // the last table's counts said so
	remarks     []Row // those that end the file, beneath a table with no header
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
	r.numbers, r.title, r.end = numbers{}, "", 0
	if len(r.remarks) > 0 && r.ahead[0].Line >= r.remarks[0].Line {
		r.ignored(r.take())
		return nil, nil
	}
	found, err := r.chooseShape(first)
	switch {
	case err != nil:
		return nil, err
	case found.read == nil && first:
		return nil, r.noTable()
	case found.read == nil:
		return nil, r.skipRemarks()
	}
	for range found.skip {
		r.title += " " + r.titleIn(r.take())
	}
	r.end = found.end
	return found.read()
}

// titleIn returns what a row above a table calls it. A longer comment may mention anything.
func (r *reader) titleIn(row Row) string {
	text := row.Cells[0].Text
	if r.Separator == ' ' {
		text = row.text()
	}
	if isComment(row) && len(draft.Words(text)) > 6 {
		return ""
	}
	return text
}

// noTable says what was seen instead.
func (r *reader) noTable() error {
	rows := withoutComments(r.peek(sampled))
	if len(rows) == 0 {
		return r.At.Errorf("%w", ErrNoTable)
	}
	byWidth := func(a, b Row) int { return len(a.Cells) - len(b.Cells) }
	count, cells := wording.Plural(len(rows), "row"), wording.Plural(len(slices.MaxFunc(rows, byWidth).Cells), "cell")
	if len(r.ahead) >= sampled {
		count += " or more"
	}
	if fewest := slices.MinFunc(rows, byWidth); byWidth(fewest, slices.MaxFunc(rows, byWidth)) != 0 {
		cells = strconv.Itoa(len(fewest.Cells)) + " to " + cells
	}
	return r.At.Errorf("it has %s of %s, starting %s, and %w", count, cells, wording.Quote(rows[0].text()), ErrNoTable)
}

// skipRemarks passes the notes beneath the last table.
func (r *reader) skipRemarks() error {
	for len(r.peek(1)) > 0 {
		row := r.take()
		if len(row.Cells) > 1 && !isComment(row) {
			return r.at(row).Errorf("this row is cut off from the table above it, and has no header of its own")
		}
		r.ignored(row)
	}
	return nil
}

func (r *reader) ignored(row Row) {
	if r.ignoredRows++; r.ignoredRows <= 5 {
		r.log.Note("%s was ignored: %s.", r.at(row), assume.Some([]string{row.text()}))
	}
}

// body yields the rows of the current table, without comments and totals. It stops before another table.
func (r *reader) body(isData func(Row) bool) iter.Seq[Row] {
	return func(yield func(Row) bool) {
		// Looking for another table is slow, and some files have an empty line after every row.
		const mostSearches = 200
		for gaps, oddities := 0, 0; len(r.peek(1)) > 0 && (r.end == 0 || r.ahead[0].Line < r.end); {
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
			if search && r.end == 0 && r.endsHere() {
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
		if len(row.Cells) > 2 || len(row.Cells) == 2 && !(isWord(row.Cells[0]) && isNumber(row.Cells[1]) && isSectionTitle(row)) {
			named := slices.ContainsFunc(row.Cells, isWord) || countsUp(row.Cells) && i+1 < len(rows) && row.Cells[0].Column > rows[i+1].Cells[0].Column
			return parseHeader(row) != nil || named && findMatrix(row, rows[i+1:]) != nil
		}
	}
	// One word by itself is more likely a row that was cut short.
	return len(strings.Fields(rows[0].Cells[0].Text)) > 2 || rows[0].Line > r.line+1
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
	return cmp.Or(Suggests(r.title), Suggests(path.Base(strings.ReplaceAll(r.Name, `\`, "/"))))
}

var unitInTitle = regexp.MustCompile(`(?:\bin |[(\[])(\pL+)`)

// titleUnit returns the unit of a title or a remark such as "Lengths in miles" or "Distance (m)", or "".
func (r *reader) titleUnit() (unit string) {
	text := r.title
	for _, row := range r.remarks[:min(len(r.remarks), 10)] {
		text += " " + row.text()
	}
	for _, found := range unitInTitle.FindAllStringSubmatch(strings.ToLower(text), 10) {
		unit = cmp.Or(unit, draft.LengthUnit(found[1]))
	}
	return unit
}
