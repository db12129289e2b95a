package read

import (
	"cmp"
	"path"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/wording"
)

func (w *workbook) readSheet(sheet sheetPart) ([]*draft.Draft, error) {
	at := draft.Place{File: w.at.File + " sheet " + wording.Quote(sheet.name), Row: true}
	document, root, err := w.part(sheet.part, at)
	if err != nil {
		return nil, err
	}
	rows := func(yield func(table.Row, error) bool) {
		line := 0
		for e := range root.Descendants() {
			if e.Name != "row" {
				continue
			}
			numbered, _ := strconv.Atoi(e.Attribute("r"))
			line = max(line+1, min(numbered, 1<<30))
			row, err := w.row(e, at.On(line))
			if document.Fail(err); err == nil && len(row.Cells) > 0 && !yield(row, nil) {
				return
			}
		}
		if document.Err() != nil {
			yield(table.Row{}, document.Err())
		}
	}
	name := sheet.name
	if strings.ContainsAny(name, "0123456789") && !strings.Contains(name, " ") { // Sheet1 says less than the file's name
		name += " " + path.Base(w.at.File)
	}
	return table.Read(table.Sheet{At: at, Name: name, Rows: rows}, w.log)
}

func (w *workbook) row(e scan.Element, at draft.Place) (table.Row, error) {
	row, column := table.Row{Line: at.Line}, -1
	for c := range e.Children() {
		named := 0
		for _, letter := range strings.ToUpper(strings.TrimRight(c.Attribute("r"), "0123456789")) {
			named = min(26*named+int(letter-'A'+1), table.Columns+1)
		}
		if column = max(column+1, named-1); column >= table.Columns {
			return row, at.Within(column+1, table.Columns, "columns")
		}
		cell, err := w.cell(c, at)
		if err != nil {
			return row, err
		}
		if cell.Column = column; strings.TrimSpace(cell.Text) != "" {
			row.Cells = append(row.Cells, cell)
		}
	}
	return row, nil
}

// cell gives a date or an uncalculated formula as words, so that neither can pass for a number.
func (w *workbook) cell(c scan.Element, at draft.Place) (cell table.Cell, err error) {
	kind, formula, calculated := cmp.Or(c.Attribute("t"), "n"), "", false
	for inner := range c.Children() {
		switch inner.Name {
		case "v":
			cell.Text, calculated = inner.Text(), true
		case "is":
			cell.Text = richText(inner)
		case "f":
			formula = "=" + inner.Text()
		}
	}
	style, _ := strconv.Atoi(c.Attribute("s"))
	switch {
	case cell.Text == "" && formula != "" && (kind != "str" || !calculated):
		cell.Text = formula + " (never calculated)"
	case cell.Text == "":
	case kind == "s":
		index, err := strconv.Atoi(strings.TrimSpace(cell.Text))
		if err != nil || index < 0 || index >= len(w.strings) {
			return cell, at.Errorf("the workbook is damaged: a cell's text is missing")
		}
		// A short file could otherwise repeat one enormous string in every cell.
		if cell.Text = w.strings[index]; len(cell.Text) > 1000 {
			cell.Text = strings.ToValidUTF8(cell.Text[:1000], "")
		}
	case kind == "b":
		cell.Text = map[bool]string{true: "TRUE", false: "FALSE"}[cell.Text == "1"]
	case kind == "n" && style >= 0 && style < len(w.dates) && w.dates[style]:
		cell.Text = "a date (day " + cell.Text + ")"
	default:
		cell.Exact = kind == "n"
	}
	return cell, nil
}
