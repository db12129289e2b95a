package formats_test

import (
	"archive/zip"
	"bytes"
	"cmp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

type sheet struct {
	name string
	rows [][]any
}

// workbook is written by excelize, which shares no code with the reader.
func workbook(t testing.TB, touch func(*excelize.File) error, sheets ...sheet) string {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	book := excelize.NewFile()
	for _, s := range sheets {
		_, err := book.NewSheet(s.name)
		must(err)
		for i, row := range s.rows {
			corner, _ := excelize.CoordinatesToCellName(2, i+2)
			must(book.SetSheetRow(s.name, corner, &row))
		}
	}
	if touch != nil {
		must(touch(book))
	}
	written, err := book.WriteToBuffer()
	must(err)
	return written.String()
}

// bareWorkbook has one sheet with this XML in it, and no more parts than it must.
func bareWorkbook(sheetData string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range [][2]string{
		{"xl/workbook.xml", `<workbook xmlns:r="r"><sheets><sheet name="S" r:id="1"/></sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="1" Target="/xl/s.xml"/></Relationships>`},
		{"xl/s.xml", "<worksheet><sheetData>" + sheetData + "</sheetData></worksheet>"},
	} {
		w, _ := archive.Create(part[0])
		_, _ = w.Write([]byte(part[1]))
	}
	_ = archive.Close()
	return out.String()
}

// inlineRow is a row of text cells, with no addresses.
func inlineRow(cells ...string) string {
	return `<row><c t="inlineStr"><is><t>` + strings.Join(cells, `</t></is></c><c t="inlineStr"><is><t>`) + "</t></is></c></row>"
}

var linksSheet = sheet{"Spans", [][]any{{"Our backbone"}, {}, {"From", "To", "Length (km)"}, {"Zürich", 7, 1.234}, {7, "Rome", "578,5"}}}

func TestWorkbooks(t *testing.T) {
	book := func(touch func(*excelize.File) error, more ...sheet) []string {
		return []string{"b.xlsx", workbook(t, touch, append(more, linksSheet)...)}
	}
	const links = "Zürich-7:1.234 7-Rome:578.5"
	matrix := sheet{"Forecast", [][]any{{nil, "Zürich", 7, "Rome"}, {"Zürich", nil, 12.5, 3}, {7, nil, nil, 40}, {"Rome"}}}
	check(t, map[string]reading{
		"sheets": {
			files: book(nil, sheet{"Read me", [][]any{{"Author", "Ana"}, {"Checked", "yes"}}}, matrix), links: links, says: []string{`"Read me"`},
			demands: "Zürich>7:12.5/2 7>Zürich:12.5/2 Zürich>Rome:3/1 Rome>Zürich:3/1 7>Rome:40/4 Rome>7:40/4",
		},
		"rich text": {files: book(func(f *excelize.File) error {
			return f.SetCellRichText("Spans", "C6", []excelize.RichTextRun{{Text: "Ro", Font: &excelize.Font{Bold: true}}, {Text: "me"}})
		}), links: links},
		"hidden sheet": {files: book(func(f *excelize.File) error { return f.SetSheetVisible("Old", false) }, sheet{"Old", [][]any{{"From", "To"}, {"A", "B"}}}), links: links},
		"far corner": {files: []string{"b.xlsx", bareWorkbook(inlineRow("from", "to") + inlineRow("A", "B") +
			`<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>`)}, links: "A-B:1", says: []string{"row 1048576 was ignored"}},
		"formula": {files: []string{"b.xlsx", bareWorkbook(inlineRow("from", "to", "km") + `<row><c><v>1</v></c><c><v>2</v></c><c><f>2*3</f><v>6</v></c></row>`)}, links: "1-2:6"},
		"a number turned into a date": {files: book(func(f *excelize.File) error {
			return f.SetCellValue("Spans", "D6", time.Date(2026, 5, 17, 0, 0, 0, 0, time.UTC))
		}), refusal: `b.xlsx sheet "Spans" row 6: the length is a date`},
		"never calculated": {files: book(func(f *excelize.File) error {
			return cmp.Or(f.SetCellValue("Spans", "D5", nil), f.SetCellFormula("Spans", "D5", "1+1"))
		}), refusal: "never calculated"},
		"cut short": {files: []string{"b.xlsx", book(nil)[1][:900]}, refusal: "damaged or cut short"},
		"old":       {files: []string{"b.xls", "\xd0\xcf\x11\xe0\xa1\xb1"}, refusal: "old .xls"},
	})
}

func TestNumberFormatsThatShowADate(t *testing.T) {
	readings := map[string]reading{}
	add := func(name string, style excelize.Style, date bool) {
		want := reading{links: "Zürich-7:1.234 7-Rome:578.5", files: []string{"b.xlsx", workbook(t, func(f *excelize.File) error {
			id, err := f.NewStyle(&style)
			return cmp.Or(err, f.SetCellStyle("Spans", "D5", "D5", id))
		}, linksSheet)}}
		if date {
			want.refusal = "a date or a time"
		}
		readings[name] = want
	}
	for id, date := range map[int]bool{2: false, 11: false, 14: true, 22: true, 27: true, 36: true, 37: false, 45: true, 47: true, 48: false, 50: true, 58: true, 60: false, 71: true, 81: true} {
		add(strconv.Itoa(id), excelize.Style{NumFmt: id}, date)
	}
	for code, date := range map[string]bool{
		"[h]:mm": true, "mm:ss.000": true, "[$-411]ggge": true, `m"月"`: true, "[$-F800]dddd": true, "[s]": true,
		`0.0" days"`: false, `General\ \k\m`: false, "0.00E+00": false, "[Red]General": false, "# ?/?": false,
	} {
		add(code, excelize.Style{CustomNumFmt: &code}, date)
	}
	check(t, readings)
}

func TestCellsThatAreNotWhatTheySeem(t *testing.T) {
	bare := func(rows ...string) []string { return []string{"b.xlsx", bareWorkbook(strings.Join(rows, ""))} }
	head, hidden := inlineRow("from", "to", "km"), strings.Replace(inlineRow("B", "C", "7"), "<row", `<row hidden="1"`, 1)
	merged := func(first, last string, s sheet) []string {
		return []string{"b.xlsx", workbook(t, func(f *excelize.File) error { return f.MergeCell(s.name, first, last) }, s)}
	}
	check(t, map[string]reading{
		"hidden rows":             {files: bare(head, inlineRow("A", "B", "5"), hidden), links: "A-B:5 B-C:7", says: []string{"has hidden rows, which were read"}},
		"skipped, if told":        {files: bare(head, inlineRow("A", "B", "5"), hidden), choices: "hidden-rows=skipped", links: "A-B:5"},
		"a date as a name":        {files: bare(head, `<row><c t="d"><v>2026-01-02</v></c><c><v>2</v></c><c><v>5</v></c></row>`), refusal: "row 2: column 1 holds a date"},
		"a formula as a name":     {files: bare(head, `<row><c><v>2</v></c><c><f>A1</f></c><c><v>5</v></c></row>`), refusal: "column 2 holds a formula that was never calculated"},
		"an error in a matrix":    {files: bare(inlineRow("km", "A", "B"), inlineRow("A", "0", "5"), `<row><c t="str"><v>B</v></c><c t="e"><v>#REF!</v></c></row>`), refusal: `the spreadsheet error "#REF!"`},
		"an error that is unused": {files: bare(inlineRow("from", "to", "note"), `<row><c><v>1</v></c><c><v>2</v></c><c t="e"><v>#N/A</v></c></row>`), links: "1-2:1"},
		"an error in a CSV":       {files: []string{"a.csv", "from,to,km\nA,B,5\n#N/A,B,7\n"}, refusal: `line 3: column 1 holds the spreadsheet error "#N/A"`},
		"a merged header":         {files: merged("B2", "B3", sheet{"S", [][]any{{"From", "To", "Length"}, {nil, nil, "m"}, {"A", "B", 5000}}}), links: "A-B:5"},
		"merged in a matrix":      {files: merged("D3", "E3", sheet{"S", [][]any{{"km", "A", "B", "C"}, {"A", 0, 5}, {"B", 5, 0, 0}, {"C", 5, 0, 0}}}), links: "A-B:5 A-C:5"},
	})
}

func TestGNPyWorkbook(t *testing.T) {
	book := []string{"b.xlsx", workbook(t, nil,
		sheet{"Nodes", [][]any{{"City", "State", "Type"}, {"A", nil, "ROADM"}, {"amp"}, {"splice", nil, "FUSED"}, {"B"}, {"C", nil, "ILA"}, {"D"}}},
		sheet{"Links", [][]any{
			{nil, nil, "east cable (from a to z)", nil, "west (from z to a)"}, {"Node A", "Node Z", "Distance (km)", "lineic att", "Distance (km)"},
			{"A", "amp", 20, 0.2}, {"B", "splice", 30}, {"splice", "amp", 50}, {"B", "C"}, {"B", "D", 9},
		}},
		sheet{"Eqpt", [][]any{{"Node A", "Node Z", "amp type", "amp gain"}, {"A", "amp", "std", 21}, {"amp", "splice", "std", 19}}},
		sheet{"Service", [][]any{{"route id", "Source", "Destination", "System: spacing", "System: nb of channels", "path bandwidth"}, {0, "A", "D", 50, 80, 100}}},
	)}
	check(t, map[string]reading{
		"sites":          {files: book, nodes: "A B C D", links: "B-A:100 B-C:80 B-D:9", demands: "A>D:100/10", says: []string{"fibre=pair", `joined: "amp", "splice"`}},
		"nodes, if told": {files: book, choices: "amplifiers=nodes", nodes: "A amp splice B C D"},
	})
}
