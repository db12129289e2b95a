package read

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"io"
	"path"
	"regexp"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// An .xlsx workbook is a zip archive of XML parts (ECMA-376). Only the cells that are there are read, so a
// cell in the far corner of a sheet costs no more than any other.

func isWorkbook(f *file) bool { return f.zip != nil }

type workbook struct {
	*file
	parts    map[string]*zip.File
	unpacked int
	strings  []string
	dates    []bool // by style
}

func readWorkbook(f *file) (drafts []*draft.Draft, err error) {
	w := &workbook{file: f}
	sheets, err := w.open()
	if err != nil {
		return nil, err
	}
	var unread []string
	for _, sheet := range sheets {
		found, err := w.readSheet(sheet)
		if errors.Is(err, table.ErrNoTable) {
			unread = append(unread, sheet.name)
		} else if err != nil {
			return nil, err
		}
		drafts = append(drafts, found...)
	}
	if len(drafts) == 0 {
		return nil, f.at.Errorf("%w", table.ErrNoTable)
	}
	if len(unread) > 0 {
		f.log.Note("Sheets of %s with no links, nodes or traffic: %s.", f.at, assume.Some(unread))
	}
	return drafts, nil
}

type sheetPart struct{ name, part string }

// open reads the parts that all sheets share, and returns the sheets.
func (w *workbook) open() (sheets []sheetPart, err error) {
	if err := w.list(); err != nil {
		return nil, err
	}
	targets := map[string]string{}
	err = w.walk("xl/_rels/workbook.xml.rels", func(e scan.Element) {
		target := e.Attribute("Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join("xl", target)
		}
		targets[e.Attribute("Id")], targets[path.Base(e.Attribute("Type"))] = target, target
	})
	err = cmp.Or(err, w.walk("xl/workbook.xml", func(e scan.Element) {
		if name := e.Attribute("name"); e.Name == "sheet" && cmp.Or(e.Attribute("state"), "visible") == "visible" {
			sheets = append(sheets, sheetPart{name, targets[e.Attribute("id")]})
		} else if e.Name == "sheet" {
			w.log.Note("The hidden sheet %s was not read.", wording.Quote(name))
		}
	}))
	err = cmp.Or(err, w.at.Within(len(sheets), 200, "sheets"))
	if part := targets["sharedStrings"]; err == nil && w.parts[partName(part)] != nil {
		err = w.walk(part, func(e scan.Element) { w.strings = append(w.strings, richText(e)) })
	}
	if part := targets["styles"]; err == nil && w.parts[partName(part)] != nil {
		err = w.readStyles(part)
	}
	return sheets, err
}

func partName(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func (w *workbook) list() error {
	if err := w.at.Within(bytes.Count(w.zip, []byte("PK\x01\x02")), 10_000, "parts"); err != nil {
		return err
	}
	archive, err := zip.NewReader(bytes.NewReader(w.zip), int64(len(w.zip)))
	if err != nil {
		return w.at.Errorf("this workbook is damaged or cut short")
	}
	w.parts = map[string]*zip.File{}
	size := uint64(0)
	for _, part := range archive.File {
		w.parts[partName(part.Name)] = part
		size += min(part.UncompressedSize64, limit.Bytes+1)
	}
	if size > limit.Bytes {
		return w.at.Errorf("once unpacked, it is %w", limit.ErrBytes)
	}
	if w.parts["xl/workbook.xml"] == nil {
		return w.at.Errorf("this archive is not an .xlsx workbook; save it as .xlsx or CSV, or unpack it")
	}
	return nil
}

// part starts on one part. The zip package refuses a part that is larger than it claims to be.
func (w *workbook) part(name string, at draft.Place) (*scan.XML, scan.Element, error) {
	part := w.parts[partName(name)]
	if part == nil {
		return nil, scan.Element{}, at.Errorf("the workbook is damaged: it has no part %s", wording.Quote(name))
	}
	if w.unpacked += int(part.UncompressedSize64); w.unpacked > limit.Bytes {
		return nil, scan.Element{}, w.at.Errorf("once unpacked, it is %w", limit.ErrBytes)
	}
	var text strings.Builder
	packed, err := part.Open()
	if err == nil {
		_, err = io.Copy(&text, packed)
	}
	if err != nil {
		return nil, scan.Element{}, at.Errorf("the workbook is damaged: %w", err)
	}
	document, root := scan.NewXML(text.String(), at)
	return document, root, nil
}

func (w *workbook) walk(name string, visit func(scan.Element)) error {
	document, root, err := w.part(name, draft.Place{File: w.at.File, Row: true})
	if err != nil {
		return err
	}
	for e := range root.Descendants() {
		visit(e)
	}
	return document.Err()
}

var (
	literals   = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].`)
	dateFormat = regexp.MustCompile(`(?i)[dy]|mmm|h:m`)
)

// readStyles finds the styles that show a number as a date.
func (w *workbook) readStyles(part string) error {
	custom := map[string]bool{}
	return w.walk(part, func(e scan.Element) {
		switch e.Name {
		case "numFmt":
			code := literals.ReplaceAllString(e.Attribute("formatCode"), "")
			custom[e.Attribute("numFmtId")] = dateFormat.MatchString(code) && !strings.ContainsAny(code, "#0")
		case "cellXfs":
			for style := range e.Children() {
				id, _ := strconv.Atoi(style.Attribute("numFmtId"))
				w.dates = append(w.dates, id >= 14 && id <= 22 || custom[style.Attribute("numFmtId")])
			}
		}
	})
}

// richText joins a string's runs, without the phonetic guides.
func richText(e scan.Element) string {
	var text strings.Builder
	for inner := range e.Descendants() {
		switch inner.Name {
		case "t":
			text.WriteString(inner.Text())
		case "rPh":
			inner.Text()
		}
	}
	return table.Unspell(text.String())
}
