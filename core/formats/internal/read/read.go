// Package read recognises a file's format by its contents, and reads it into drafts. Each format has a file.
package read

import (
	"bytes"
	"compress/gzip"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// formats is tried in order. What none recognises is read as a table, because almost any text could be one.
var formats = []struct {
	recognise func(*file) bool
	read      func(*file) ([]*draft.Draft, error)
}{
	{isWorkbook, readWorkbook},
	{isAntwave, readAntwave},
	{isGNPy, readGNPy},
	{isGeoJSON, readGeoJSON},
	{isGraphML, readGraphML},
	{isGEXF, readGEXF},
	{isSNDlibXML, readSNDlibXML},
	{isNet2Plan, readNet2Plan},
	{isRecords, readRecords},
	{isSNDlib, readSNDlib},
	{isGML, readGML},
	{isDOT, readDOT},
	{isPajek, readPajek},
	{isEdgeList, readEdgeList},
	{isPrintout, readPrintout},
	{isSparse, readSparse},
	{isArrays, readArrays},
}

// file is what the readers are given.
type file struct {
	at   draft.Place
	log  *assume.Log
	zip  []byte     // if it is a zip archive; else it is text
	text string     // decoded
	root string     // the outermost element's name, if it is XML
	json *scan.JSON // if it is JSON
}

// File reads one file. A workbook, or a sheet with several tables, gives several drafts.
func File(name string, data []byte, log *assume.Log) ([]*draft.Draft, error) {
	f := &file{at: draft.Place{File: name}, log: log}
	if err := f.load(data); err != nil {
		return nil, err
	}
	for _, format := range formats {
		if format.recognise(f) {
			return format.read(f)
		}
	}
	return readCSV(f)
}

func (f *file) load(data []byte) (err error) {
	if len(data) <= limit.Bytes && bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		if data, err = gunzip(data); err != nil {
			return f.at.Errorf("this gzip file is damaged: %w", err)
		}
	}
	switch {
	case len(data) > limit.Bytes:
		return f.at.Errorf("%w", limit.ErrBytes)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		f.zip = data
		return nil
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return f.at.Errorf("this is an old .xls workbook, or one with a password; save it as a plain .xlsx or as CSV")
	}
	if f.text, err = scan.Text(data, f.at, f.log); err != nil {
		return err
	}
	f.text = unfenced(f.text)
	switch start := strings.TrimSpace(f.text); {
	case start == "":
		return f.at.Errorf("the file is empty")
	case arrayFirst.MatchString(f.start()), isSparse(f):
	case start[0] == '{', commentedJSON.MatchString(f.start()),
		start[0] == '[' && strings.IndexAny(strings.TrimSpace(start[1:]), `[]{"`) == 0:
		f.json, err = scan.NewJSON(f.text, f.at)
	case start[0] == '<':
		f.root = scan.RootName(f.text)
	}
	return err
}

var commentedJSON = regexp.MustCompile(`^\s*((//.*|/\*(?s:.*?)\*/)\s*)+\{`)

// unfenced takes away the Markdown fence that text copied from a chat or a wiki comes in. Lines keep their numbers.
func unfenced(text string) string {
	body, closed := strings.CutSuffix(strings.TrimSpace(text), "\n```")
	if start := strings.IndexByte(body, '\n'); closed && strings.HasPrefix(text, "```") && start >= 0 {
		return body[start:] + "\n"
	}
	return text
}

// start returns enough of the text to recognise it by.
func (f *file) start() string { return f.text[:min(len(f.text), 1<<14)] }

// gunzip unpacks at most one byte more than the limit.
func gunzip(data []byte) ([]byte, error) {
	packed, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(packed, limit.Bytes+1))
}

// one is the result of a reader whose files hold one draft. One with demands and no links is just traffic.
func one(d *draft.Draft, err error) ([]*draft.Draft, error) {
	if err != nil {
		return nil, err
	}
	if len(d.Links) == 0 && len(d.Demands) > 0 && !d.Saved {
		d.Role = draft.Traffic
	}
	return []*draft.Draft{d}, nil
}

// number reads a finite number as programs write it.
func number(text, what string, at draft.Place) (float64, error) {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
		return 0, at.Errorf("%s is %s, which is not a number", what, wording.Quote(text))
	}
	return value, nil
}

func isNumber(text string) bool {
	value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	return err == nil && value-value == 0
}

// locate gives a node the position that x and y spell, unless both are missing.
func locate(node *draft.Node, frame draft.Frame, x, y string) (err error) {
	if x == "" && y == "" {
		return nil
	}
	first, second := "x", "y"
	if node.Frame = frame; frame == draft.Degrees {
		first, second = "the longitude", "the latitude"
	}
	if node.X, err = number(x, first, node.At); err == nil {
		node.Y, err = number(y, second, node.At)
	}
	return err
}
