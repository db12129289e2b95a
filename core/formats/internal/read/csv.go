package read

import (
	"iter"
	"regexp"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
)

var (
	separatorLine = regexp.MustCompile(`^\s*"?(?i:sep)=([[:punct:]\t ])"?[,;\t ]*\n`)
	ruleLine      = regexp.MustCompile(`^[|+:=\- ]{7,}\n`) // under the header of a Markdown table
)

func readCSV(f *file) ([]*draft.Draft, error) {
	text := delimited{text: f.text, at: f.at.On(1), saved: strings.HasPrefix(f.text, "kind,name,")}
	if found := separatorLine.FindStringSubmatch(f.start()); found != nil {
		text.text, text.separator = f.text[len(found[0]):], found[1][0]
		text.at.Line += strings.Count(found[0], "\n")
	} else {
		text.separator = text.likelySeparator()
	}
	return table.Read(table.Sheet{At: f.at, Name: f.at.File, Separator: text.separator, Rows: text.rows()}, f.log)
}

// delimited is text whose cells are set apart by a separator. Unlike encoding/csv it allows spaces around
// quotes and quotes inside a cell while still refusing one left open, and it keeps no blank cell in memory.
type delimited struct {
	text      string
	separator byte
	at        draft.Place
	saved     bool // Antwave wrote it, so it has no comments
}

func (d delimited) rows() iter.Seq2[table.Row, error] {
	return func(yield func(table.Row, error) bool) {
		for d, width := d, 0; d.text != ""; {
			if d.separator == '|' {
				if rule := ruleLine.FindString(d.text[:min(len(d.text), 1000)]); rule != "" {
					d.text, d.at.Line = d.text[len(rule):], d.at.Line+1
				}
			}
			if strings.HasPrefix(d.text, "/*") {
				comment, rest, closed := strings.Cut(d.text, "*/")
				if !closed {
					yield(table.Row{}, d.at.Errorf("a comment that starts with /* is never closed"))
					return
				}
				d.text, d.at.Line = rest, d.at.Line+strings.Count(comment, "\n")
			}
			row, err := d.row(width)
			if (err != nil || len(row.Cells) > 0) && (!yield(row, err) || err != nil) {
				return
			}
			width = len(row.Cells)
		}
	}
}

func (d *delimited) row(expected int) (row table.Row, err error) {
	row.Line, row.Cells = d.at.Line, make([]table.Cell, 0, expected)
	comment := table.StartsComment(d.text[d.spaces(0):])
	for {
		text, err := d.cell(comment)
		if err != nil {
			return row, err
		}
		if !comment && row.Width > 0 && !d.saved {
			text = d.withoutComment(text, row)
		}
		switch {
		case strings.TrimSpace(text) == "":
		case comment && d.separator == ' ' && row.Width == 1 && strings.Trim(row.Cells[0].Text, "#%/") == "":
			row.Cells[0].Text, row.Width = row.Cells[0].Text+" "+text, 0 // so that a header's words stay above their columns
		default:
			row.Cells = append(row.Cells, table.Cell{Column: row.Width, Text: text})
		}
		if text != "" || d.separator != ' ' {
			row.Width++
		}
		if row.Width > table.Columns {
			return row, d.at.Within(row.Width, table.Columns, "columns")
		}
		ended := d.text == "" || d.text[0] == '\n'
		if d.text = d.text[min(1, len(d.text)):]; ended {
			d.at.Line++
			return row, nil
		}
	}
}

// withoutComment drops the rest of the line from a comment that follows a number.
func (d *delimited) withoutComment(text string, row table.Row) string {
	mark := strings.IndexAny(text, "#%/")
	if mark < 0 || !table.StartsComment(text[mark:]) || len(row.Cells) == 0 || text[mark] == '%' && mark+1 == len(text) && d.separator != ' ' {
		return text
	}
	before, after := strings.TrimSpace(text[:mark]), strings.TrimLeft(text[mark:], "#%/")
	spaced := d.separator == ' ' || d.separator == '\t'
	if strings.IndexAny(after, "0123456789") == 0 || (table.Cell{Text: text}).IsError() || before != "" && (!isNumber(before) || text[mark:] == "%" || text[mark-1] > ' ' && text[mark] == '#') ||
		before == "" && !(spaced && isNumber(row.Cells[len(row.Cells)-1].Text)) && !(d.separator == ' ' && after == "") {
		return text
	}
	line, _, _ := strings.Cut(d.text, "\n")
	d.text = d.text[len(line):]
	return before
}

// cell reads up to the next separator or the end of the line. In a comment, a quotation mark is like any other.
func (d *delimited) cell(comment bool) (string, error) {
	end := d.spaces(0)
	if end < len(d.text) && d.text[end] == '"' && !comment {
		return d.quoted(end + 1)
	}
	for end < len(d.text) && !d.ends(end) {
		end++
	}
	text := d.text[:end]
	if d.text = d.text[end:]; d.separator == ' ' {
		text = strings.TrimSuffix(strings.TrimLeft(text, " \t"), ";")
	} else if number, ended := strings.CutSuffix(text, ";"); ended && !d.saved && (isNumber(number) || strings.EqualFold(strings.TrimSpace(number), "inf")) {
		text = number // as a row of MATLAB's ends
	}
	return text, nil
}

// ends reports whether a cell ends at this offset.
func (d *delimited) ends(at int) bool {
	c := d.text[at]
	return c == d.separator || c == '\n' || c == '\t' && d.separator == ' '
}

func (d *delimited) spaces(from int) int {
	for from < len(d.text) && (d.text[from] == ' ' || d.text[from] == '\t') && (d.text[from] != d.separator || d.separator == ' ') {
		from++
	}
	return from
}

func (d *delimited) quoted(start int) (string, error) {
	end := start
	for {
		next := strings.IndexByte(d.text[end:], '"')
		if next < 0 {
			return "", d.at.Errorf("a quotation mark is never closed")
		}
		if end += next + 1; !strings.HasPrefix(d.text[end:], `"`) {
			break
		}
		end++
	}
	text, after := d.text[start:end-1], end
	if d.separator != ' ' {
		after = d.spaces(end)
	}
	if after < len(d.text) && !d.ends(after) {
		return "", d.at.Errorf("a quotation mark is not closed at the end of its cell")
	}
	d.text, d.at.Line = d.text[after:], d.at.Line+strings.Count(text, "\n")
	return strings.ReplaceAll(text, `""`, `"`), nil
}
