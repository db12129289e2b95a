package read

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"io"
	"path"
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
	parts        map[string]*zip.File
	unpacked     int
	strings      []string
	styles       []cellStyle
	hidden       draft.Place // the last sheet that had a hidden row
	uncalculated bool        // it asks to be calculated when it is opened, as programs that cannot calculate do
}

func readWorkbook(f *file) (drafts []*draft.Draft, err error) {
	w := &workbook{file: f}
	sheets, err := w.open()
	if err != nil {
		return nil, err
	}
	var unread []string
	var refusal error
	for _, sheet := range sheets {
		if isGNPyEquipment(sheet.name, sheets) {
			unread = append(unread, sheet.name)
			continue
		}
		found, err := w.readSheet(sheet)
		if errors.Is(err, table.ErrNoTable) {
			unread, refusal = append(unread, sheet.name), cmp.Or(refusal, err)
		} else if err != nil {
			return nil, err
		}
		drafts = append(drafts, found...)
	}
	if len(drafts) == 0 {
		return nil, cmp.Or(refusal, f.at.Errorf("%w", table.ErrNoTable))
	}
	if len(unread) > 0 {
		f.log.Note("Sheets of %s with no links, nodes or traffic: %s.", f.at, assume.Some(unread))
	}
	applyGNPyDefaults(drafts, f.log)
	return drafts, nil
}

type sheetPart struct{ name, part string }

// open reads the parts that all sheets share, and returns the sheets.
func (w *workbook) open() (sheets []sheetPart, err error) {
	if err := w.list(); err != nil {
		return nil, err
	}
	main := "xl/workbook.xml"
	if w.parts["_rels/.rels"] != nil {
		parts, _ := w.relationships("")
		main = cmp.Or(parts["officeDocument"], main)
	}
	if w.parts[partName(main)] == nil || !strings.HasSuffix(main, ".xml") || strings.Contains(main, "word/") {
		return nil, w.at.Errorf("this archive is not an .xlsx workbook; save it as .xlsx or CSV, or unpack it")
	}
	targets, err := w.relationships(main)
	err = cmp.Or(err, w.walk(main, func(e scan.Element) {
		if e.Name == "calcPr" {
			w.uncalculated, _ = strconv.ParseBool(e.Attribute("fullCalcOnLoad"))
		}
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

// relationships returns the parts that a part refers to, by id and by type. The archive itself is the part "".
func (w *workbook) relationships(part string) (map[string]string, error) {
	targets := map[string]string{}
	folder, name := path.Split(part)
	return targets, w.walk(folder+"_rels/"+name+".rels", func(e scan.Element) {
		target := e.Attribute("Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		targets[e.Attribute("Id")], targets[path.Base(e.Attribute("Type"))] = target, target
	})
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
	return nil
}

// part unpacks one part. The zip package refuses a part that is larger than it claims to be.
func (w *workbook) part(name string, at draft.Place) (string, error) {
	part := w.parts[partName(name)]
	if part == nil {
		return "", at.Errorf("the workbook is damaged: it has no part %s", wording.Quote(name))
	}
	if w.unpacked += int(part.UncompressedSize64); w.unpacked > limit.Bytes {
		return "", w.at.Errorf("once unpacked, it is %w", limit.ErrBytes)
	}
	var text strings.Builder
	packed, err := part.Open()
	if err == nil {
		_, err = io.Copy(&text, packed)
	}
	if err != nil {
		return "", at.Errorf("the workbook is damaged: %w", err)
	}
	return text.String(), nil
}

func (w *workbook) walk(name string, visit func(scan.Element)) error {
	at := draft.Place{File: w.at.File, Row: true}
	text, err := w.part(name, at)
	if err != nil {
		return err
	}
	document, root := scan.NewXML(text, at)
	for e := range root.Descendants() {
		visit(e)
	}
	return document.Err()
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
