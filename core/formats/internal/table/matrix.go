package table

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// matrixReader reads the rows of a matrix.
type matrixReader struct {
	pairs
	*matrix
	names        map[int]string // by column; "" for one of totals or remarks
	columns      map[string]int // by folded name
	sources      map[string]bool
	above, below int // cells filled on each side of the diagonal
	size, blanks int
	strangers    int // rows whose names head no column
	short        int // the first line that ends early
	binary       bool
	noLink       float64 // the large number that stands for it, or 0
	unlinked     error   // why the first cell that can only mean "no link" is no traffic
	transposed   bool    // the corner says To \ From
}

func (r *reader) readMatrix(m *matrix) (*draft.Draft, error) {
	d := &draft.Draft{At: r.At, Role: draft.Either, Titled: r.hint(), Numbered: m.numbered, Matrix: true, Listing: draft.Arcs}
	x := matrixReader{pairs: pairs{reader: r, d: d}, matrix: m, sources: map[string]bool{}, binary: true}
	if corner := withoutFiller(draft.Words(m.corner)); len(corner) > 1 && hasAny(corner[:1], targetWords) && hasAny(corner[1:], sourceWords) {
		x.transposed = true
		r.log.Note("The matrix in %s has a row for each target, as its corner says.", r.At)
	}
	// A symmetric matrix of lengths with a word in its first cell looks just like one whose names are numbers.
	if names := m.targets.Cells; m.corner != "" && !isNumber(Cell{Text: m.corner}) && every(names, isNumber) && !slices.IsSortedFunc(names, byValue) {
		r.log.Note("The numbers beside and below %s in %s were taken as the nodes' names. If they are part of the matrix, put 0 in that cell.", wording.Quote(m.corner), r.At)
	}
	x.readUnits()
	if err := x.readTargets(); err != nil {
		return nil, err
	}
	x.checkRowNames()
	if d.Headed != draft.Traffic {
		x.noLink = x.findNoLink(x.tally())
	}
	for row := range r.body(x.isData) {
		if err := x.readRow(row); err != nil {
			return nil, err
		}
	}
	if err := x.checkShape(); err != nil {
		return nil, err
	}
	if x.binary && d.LengthUnit == draft.Weights {
		d.LengthUnit = "ignored"
	}
	d.If(draft.Traffic, func() error { return x.unlinked })
	d.Shaped = x.likelyRole()
	return x.finish()
}

// likelyRole goes by the numbers: links are few, the same both ways, and reach every node.
func (x *matrixReader) likelyRole() draft.Role {
	if x.unlinked != nil || x.noLink >= 99 && !x.d.TwoWay {
		return draft.LinkList
	}
	if len(x.listed) > 2*limit.Links {
		return draft.Traffic
	}
	values, reached := map[[2]string]float64{}, map[string]bool{}
	for _, p := range x.listed {
		values[[2]string{p.source, p.target}], reached[p.source], reached[p.target] = p.length.value, true, true
	}
	pairs, returned := x.size*(x.size-1), 0
	for ends, number := range values {
		if x.d.TwoWay || values[[2]string{ends[1], ends[0]}] == number {
			returned++
		}
	}
	if x.d.TwoWay {
		pairs /= 2
	}
	if 10*returned >= 9*len(values) && len(reached) >= x.size && 3*len(values) <= 2*pairs {
		return draft.LinkList
	}
	return draft.Traffic
}

func (x *matrixReader) readUnits() {
	d := x.d
	d.Unit, d.LengthUnit = cmp.Or(draft.TrafficUnit(x.corner), draft.TrafficUnit(x.title)), draft.Weights
	if words := draft.Words(x.corner + " " + x.title); d.Unit != "" || hasAny(words, trafficWords) {
		d.Headed = draft.Traffic
	} else if hasAny(words, lengthWords) {
		d.Headed, d.LengthUnit = draft.LinkList, cmp.Or(draft.LengthUnitIn(x.corner), x.titleUnit(), "km")
		d.UnitStated = cmp.Or(draft.LengthUnitIn(x.corner), x.titleUnit()) != ""
	}
}

func (x *matrixReader) readTargets() error {
	x.names, x.columns = map[int]string{}, map[string]int{}
	at := x.at(x.targets)
	if err := faultIn(at, x.targets.Cells...); err != nil {
		return err
	}
	for i, cell := range x.targets.Cells {
		if isTotal(cell) && i == len(x.targets.Cells)-1 || x.holdsRemarks(cell.Column) {
			x.log.Note("The column %s of %s was ignored.", wording.Quote(cell.name()), x.At)
			x.names[cell.Column] = ""
			continue
		}
		name := cell.name()
		if _, repeated := x.columns[name]; repeated {
			return at.Errorf("two columns are headed %s", wording.Quote(name))
		}
		x.names[cell.Column], x.columns[name] = name, cell.Column
	}
	x.size = len(x.columns)
	for _, cell := range x.targets.Cells {
		if _, taken := x.columns[draft.Bare(cell.name())]; !taken && x.names[cell.Column] != "" {
			x.columns[draft.Bare(cell.name())] = cell.Column
		}
	}
	return at.Within(len(x.targets.Cells)-1, limit.Nodes, "nodes")
}

// checkRowNames takes the rows in order if they have other names than the columns, but the diagonal is empty.
// R and pandas number the rows like that.
func (x *matrixReader) checkRowNames() {
	rows := withoutComments(x.peek(sampled))
	if x.labels >= 0 && !slices.ContainsFunc(rows, x.isData) && x.isHollow(rows) {
		x.names[x.labels], x.labels = "", -1
		x.log.Note("The rows of the matrix in %s have other names than its columns, so they were taken in the columns' order.", x.At)
	}
}

// holdsRemarks reports whether a column has words and no numbers, and is headed by no row's name.
func (x *matrixReader) holdsRemarks(column int) bool {
	rows := x.peek(lookAhead)
	return !slices.ContainsFunc(rows, func(row Row) bool { return isNumber(row.cell(column)) }) &&
		slices.ContainsFunc(rows, func(row Row) bool { return isWord(row.cell(column)) }) &&
		!slices.ContainsFunc(rows, func(row Row) bool { return same(row.cell(x.labels), x.targets.cell(column)) })
}

func (x *matrixReader) column(name string) (int, bool) {
	if column, known := x.columns[name]; known {
		return column, true
	}
	column, known := x.columns[draft.Bare(name)]
	return column, known
}

func (x *matrixReader) isData(row Row) bool {
	_, known := x.column(row.cell(x.labels).name())
	return known || x.labels < 0
}

func (x *matrixReader) readRow(row Row) error {
	source, at := row.cell(x.labels).name(), x.at(row)
	switch err := faultIn(at, row.cell(x.labels)); {
	case err != nil:
		return err
	case source != "":
	case x.labels >= 0:
		return at.Errorf("this row of the matrix has no node's name before it")
	case len(x.sources) == len(x.targets.Cells):
		return at.Errorf("the matrix has more rows than columns")
	default:
		source = x.targets.Cells[len(x.sources)].name()
	}
	if x.sources[source] {
		return at.Errorf("two rows of the matrix are for %s", wording.Quote(source))
	}
	x.sources[source] = true
	diagonal, square := x.column(source)
	if !square {
		// Half a matrix may leave out the empty first column and last row, or the reverse.
		if diagonal, x.strangers = -1, x.strangers+1; len(x.sources) > 1 {
			diagonal = Columns
		}
	}
	filled := x.above + x.below
	for _, cell := range row.Cells {
		for last := cell.Column + int(cell.Across); cell.Column <= last; cell.Column++ {
			if err := x.readCell(cell, source, diagonal, row.Line); err != nil {
				return err
			}
		}
	}
	return cmp.Or(x.checkRow(row, diagonal, x.above+x.below-filled), at.Within(len(x.sources), limit.Nodes, "nodes"))
}

func (x *matrixReader) readCell(cell Cell, source string, diagonal, line int) error {
	target, headed := x.names[cell.Column]
	switch {
	case cell.Column == x.labels, !headed && cell.Column < min(x.labels, x.targets.Cells[0].Column): // pandas numbers its rows
		return nil
	case !headed:
		return x.At.On(line).Errorf("%s has no node's name above it", wording.Quote(cell.name()))
	case target == "", cell.Text != "0" && (isMissing(cell.Text) || cell.Column == diagonal && (isMark(cell) || value(cell) < 0)):
		return nil
	case cell.Column > diagonal:
		x.above++
	case cell.Column < diagonal:
		x.below++
	}
	if cell.Text == "0" {
		return nil
	}
	if text := strings.TrimSpace(cell.Text); isNegativeMark(cell) || text[len(text)-1] > '9' && (isInfinite(cell) || strings.EqualFold(text, "nan")) {
		if x.unlinked == nil {
			x.unlinked = x.At.On(line).Errorf("the traffic to %s is %s; it must be a number, 0 or more", wording.Quote(target), wording.Quote(text))
		}
		return nil
	}
	f, err := x.measure(cell, "the value", &x.d.Unit, draft.Gbps, line)
	if err != nil {
		return fmt.Errorf("%w (under %s)", err, wording.Quote(target))
	}
	if f.value == 0 {
		return nil
	}
	noLink := f.value == x.noLink
	if noLink && len(x.listed) > limit.Channels && x.d.Role != draft.LinkList {
		// It is too large to keep as traffic as well.
		x.listed, x.d.Role = slices.DeleteFunc(x.listed, func(p pair) bool { return p.noLink }), draft.LinkList
	}
	if noLink && x.d.Role == draft.LinkList {
		return nil
	}
	x.binary = x.binary && (f.value == 1 || noLink || cell.Column == diagonal)
	if x.transposed {
		source, target = target, source
	}
	return x.add(pair{source: source, target: target, length: f, amount: f, line: line, noLink: noLink})
}

// checkRow watches for a line of text that has lost cells, so that the rest have slid to the left.
func (x *matrixReader) checkRow(row Row, diagonal, filled int) error {
	last, cells := x.targets.last().Column, x.size
	for last > 0 && x.names[last] == "" {
		last--
	}
	if diagonal >= 0 && diagonal < Columns {
		cells--
	}
	if row.Width == 0 || row.Width > last || row.Width == last && diagonal == last {
		x.blanks += cells - filled
		return nil
	}
	if x.short = cmp.Or(x.short, row.Line); diagonal >= 0 && value(row.cell(diagonal)) != 0 {
		return x.at(row).Errorf("this row is shorter than the header, and its numbers do not line up with the names")
	}
	return nil
}

// checkShape takes half a matrix to stand for both directions.
func (x *matrixReader) checkShape() error {
	square := x.strangers <= 1 && len(x.sources) > x.strangers
	switch x.d.TwoWay = square && (x.above == 0) != (x.below == 0) && len(x.sources) >= x.size-1; {
	case x.labels < 0 && len(x.sources) < len(x.targets.Cells):
		return x.At.Errorf("the matrix has %s but %s", wording.Plural(len(x.targets.Cells), "column"), wording.Plural(len(x.sources), "row"))
	case x.d.TwoWay:
	case x.short > 0 && x.blanks == 0:
		return x.At.On(x.short).Errorf("this row has fewer cells than the others; put 0 where there is no traffic")
	case square && len(x.sources) < x.size:
		x.log.Note("The matrix in %s has %s but only %s.", x.At, wording.Plural(x.size, "column"), wording.Plural(len(x.sources), "row"))
	case x.blanks > 0 && 4*x.blanks < x.above+x.below:
		x.log.Note("The matrix in %s has %s, taken as 0.", x.At, wording.Plural(x.blanks, "empty cell"))
	}
	for _, cell := range x.targets.Cells {
		if name := x.names[cell.Column]; x.numbered {
			x.d.Nodes = append(x.d.Nodes, draft.Node{Key: name, At: x.At})
		} else if name != "" {
			x.d.Mentioned = append(x.d.Mentioned, name)
		}
	}
	return nil
}
