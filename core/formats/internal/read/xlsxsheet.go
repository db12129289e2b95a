package read

import (
	"cmp"
	"path"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/wording"
)

func (w *workbook) readSheet(sheet sheetPart) ([]*draft.Draft, error) {
	at := draft.Place{File: w.at.File + " sheet " + wording.Quote(sheet.name), Row: true}
	text, err := w.part(sheet.part, at)
	if err != nil {
		return nil, err
	}
	merged, err := findMerges(text, at)
	if err != nil {
		return nil, err
	}
	document, root := scan.NewXML(text, at)
	rows := func(yield func(table.Row, error) bool) {
		line := 0
		for e := range root.Descendants() {
			if e.Name != "row" {
				continue
			}
			numbered, _ := strconv.Atoi(e.Attribute("r"))
			line = max(line+1, min(numbered, 1<<30))
			row, err := w.row(e, at.On(line))
			if document.Fail(err); err != nil || len(row.Cells) == 0 {
				continue
			}
			if document.Fail(merged.fill(&row, at.On(line))); !w.skipsHidden(e, at) && !yield(row, nil) {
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

// skipsHidden reports whether a row is to be left out. A spreadsheet counts hidden rows in its sums, so they are usually read.
func (w *workbook) skipsHidden(row scan.Element, sheet draft.Place) bool {
	if hidden := row.Attribute("hidden"); hidden != "1" && hidden != "true" {
		return false
	}
	if w.hidden != sheet {
		w.hidden = sheet
		w.log.Note("%s has hidden rows, which were %s.", sheet, w.log.Choose(assume.Hidden, "read"))
	}
	return w.log.Given(assume.Hidden) == "skipped"
}

func (w *workbook) row(e scan.Element, at draft.Place) (table.Row, error) {
	row, column := table.Row{Line: at.Line}, -1
	for c := range e.Children() {
		named, _ := address(c.Attribute("r"))
		if column = max(column+1, named); column >= table.Columns {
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

// cell marks a date, an error and an uncalculated formula, so that none can pass for a name or a number.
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
	var style cellStyle
	if index, _ := strconv.Atoi(cmp.Or(c.Attribute("s"), "0")); index >= 0 && index < len(w.styles) {
		style = w.styles[index]
	}
	switch {
	case formula != "" && (cell.Text == "" && (kind != "str" || !calculated) || cell.Text == "0" && w.uncalculated):
		cell.Text, cell.Fault = formula, table.Uncalculated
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
	case kind == "e":
		cell.Fault = table.Failed
	case kind == "d", kind == "n" && style.date:
		cell.Fault = table.Date
	case kind == "str":
		cell.Text = table.Unspell(cell.Text)
	case kind == "n":
		if cell.Exact = true; len(cell.Text) < style.digits && strings.Trim(cell.Text, "0123456789") == "" {
			cell.Text = strings.Repeat("0", style.digits-len(cell.Text)) + cell.Text
		}
	}
	return cell, nil
}
