package table

import (
	"cmp"
	"math"
	"slices"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// A header of known words, or of names that come again down the side, says what a table is. Without one, each
// possible shape is given a weight by the evidence for it. The heaviest is read, and a tie is a question.

// shape is one way to read the coming rows.
type shape struct {
	name   string // a value of assume.Shape
	weight int
	skip   int // rows above the table
	end    int // the line that it stops before, or 0 if that is not known
	read   func() (*draft.Draft, error)
}

// The weights. Each is the least that beats the one before it.
const (
	impossible = iota
	doubtful   // it fits, but the result is odd: a list with links from a node to itself
	possible   // it fits, as many tables would: any square is a matrix, and any two columns a list
	usual      // it fits, and is the common form: two nodes and one number on each row
	likely     // it explains one pattern, such as an empty diagonal
	evident    // it explains two, such as a matrix's empty diagonal and its symmetry
	certain    // it explains what chance would not, such as 1, 2, 3, 4 along two sides
)

// chooseShape returns a shape with no read function if there is none.
func (r *reader) chooseShape(first bool) (shape, error) {
	if headed := r.findHeader(r.peek(sampled)); headed.read != nil {
		return headed, nil
	}
	b, announced := r.nextBlock(), r.listFollows
	r.listFollows = b.listFollows
	if len(b.rows) == 0 {
		return shape{}, nil
	}
	shapes := r.weighNumberedMatrix(b)
	// Beneath another table, stray rows are more likely a part of that one.
	if first || announced || b.titled || len(b.counts.numbers) > 0 {
		shapes = slices.Concat(shapes, r.weighList(b), r.weighNodes(b))
	}
	if first && !b.partial {
		shapes = append(shapes, r.weighNeighbours())
	}
	if shapes = append(shapes, r.weighMatrix(b)...); first {
		shapes = append(shapes, r.weighTriangle())
	}
	shapes = slices.DeleteFunc(shapes, func(s shape) bool { return s.weight == impossible })
	slices.SortStableFunc(shapes, func(a, b shape) int { return b.weight - a.weight })
	if len(shapes) == 0 {
		return shape{}, nil
	}
	var names []string
	for _, s := range shapes {
		if s.weight+1 >= shapes[0].weight || s.name == r.log.Given(assume.Shape) {
			names = append(names, s.name)
		}
	}
	if chosen := slices.IndexFunc(shapes, func(s shape) bool { return s.name == r.log.Given(assume.Shape) }); chosen >= 0 {
		_, err := r.log.Among(assume.Shape, names, 0)
		return shapes[chosen], err
	}
	if len(names) > 1 && shapes[0].weight == shapes[1].weight {
		return shape{}, assume.Ask(assume.Shape, r.at(b.rows[0]).Errorf("the table that starts %s has no header, and fits more than one shape; say which it has",
			wording.Quote(b.rows[0].text())), names...)
	}
	if len(names) > 1 && r.log.Given(assume.Shape) == "" {
		_, _ = r.log.Among(assume.Shape, names, 0) // nothing was given that it could refuse
	}
	return shapes[0], nil
}

// findHeader looks for a header in words.
func (r *reader) findHeader(rows []Row) shape {
	data := 0
	for i := 0; i < min(len(rows), lookAhead) && data < 4; i++ {
		head, rest := rows[i], rows[i+1:]
		if next := slices.IndexFunc(rest, func(row Row) bool { return !isComment(row) }); isComment(head) && (next < 0 || data > 0 || rest[next].last().Column != head.last().Column) {
			continue // a comment is a header only if it comes first, and has a word for each column
		}
		if len(rest) > 0 && isUnits(rest[0], head) && len(head.Cells) > 1 {
			head, rest = withUnits(head, rest[0]), rest[1:]
		}
		taken := len(rows) - len(rest) - i
		if m := findMatrix(rows[i], rest); m != nil && (isWord(head.Cells[0]) || every(m.targets.Cells[:2], isWord)) && (data == 0 || !slices.ContainsFunc(head.Cells, isNumber)) {
			if taken > 1 {
				m.corner += " " + rows[i+1].last().Text
			}
			return shape{skip: i, read: func() (*draft.Draft, error) { r.drop(taken); return r.readMatrix(m) }}
		}
		if r.Separator == ' ' {
			head = rejoined(head, widthOf(rest))
		}
		if h := parseHeader(head); h != nil && (r.Separator != ' ' || h.fits(widthOf(rest))) {
			return shape{skip: i, read: func() (*draft.Draft, error) { r.drop(taken); return r.readList(h) }}
		}
		if i == 0 && HeadsNames(head.Cells[0].Text) && every(rows, func(row Row) bool { return len(row.Cells) == 1 }) {
			h := &header{row: head}
			h.columns[name] = head.Cells
			return shape{skip: 1, read: func() (*draft.Draft, error) { return r.readNodes(h) }}
		}
		// A title is a line or two of words. More rows that end in numbers are a table with no header.
		if len(rows[i].Cells) > 2 && !isWord(rows[i].last()) && !isComment(rows[i]) {
			data++
		}
	}
	return shape{}
}

// weighMatrix weighs a square of numbers alone, or with names along just one side.
func (r *reader) weighMatrix(b block) []shape {
	square, top, side := b.square(0, 0), b.square(1, 0), b.square(0, 1)
	bare := shape{name: "matrix", skip: b.skip, end: square.end}
	switch {
	case square.hollow && square.symmetric:
		bare.weight = evident
	case square.size < 3:
	case square.hollow:
		bare.weight = likely
	case square.symmetric:
		bare.weight = usual
	case square.size > 3 && square.full:
		bare.weight = possible
	}
	bare.read = func() (*draft.Draft, error) { return r.readMatrix(unnamed(b.left, square.size)) }
	named := shape{name: "named-matrix", skip: b.skip}
	if names := b.rows[0]; top.size > 2 && top.hollow && len(names.Cells) == top.size && countsUp(names.Cells) {
		named.weight, named.end = evident, top.end
		named.read = func() (*draft.Draft, error) { r.drop(1); return r.readMatrix(&matrix{targets: names, labels: -1}) }
	} else if labels := b.column(b.left); side.size > 2 && side.hollow && len(labels) == side.size && (countsUp(labels) || every(labels, isWord)) {
		for i := range labels {
			labels[i].Column = b.left + 1 + i
		}
		named.weight, named.end = evident, side.end
		named.read = func() (*draft.Draft, error) {
			return r.readMatrix(&matrix{targets: Row{Line: names.Line, Cells: labels}, labels: b.left})
		}
	}
	return []shape{bare, named}
}

// weighNumberedMatrix weighs a matrix whose nodes' names are numbers. Any symmetric matrix repeats its
// first row down its first column, so that alone is no evidence.
func (r *reader) weighNumberedMatrix(b block) []shape {
	for skip := max(0, b.skip-1); skip <= b.skip; skip++ { // three names and no corner look like counts
		rows := r.peek(sampled)[min(skip, sampled-1):]
		m := findMatrix(rows[0], rows[1:])
		if m == nil {
			continue
		}
		names, inner := m.targets.Cells, b.square(1+skip-b.skip, 1)
		blankCorner := m.corner == "" && rows[0].cell(m.labels).Text == ""
		matched := inner.size == len(names) && inner.size > 2 && inner.hollow && same(names[0], rows[1].cell(m.labels))
		s := shape{name: "named-matrix", skip: skip, end: inner.end, read: func() (*draft.Draft, error) { r.drop(1); return r.readMatrix(m) }}
		switch {
		case !blankCorner && !matched:
			continue
		case blankCorner && (rows[1].cell(names[0].Column).Text != "" || !b.square(0, 0).hollow), countsUp(names) && (len(names) > 3 || blankCorner):
			s.weight = certain
		case countsUp(names), inner.gaps && areNumbers(names) && math.Abs(value(names[len(names)-1])-value(names[0])) < 2*float64(len(names)) && slices.IsSortedFunc(names, byValue):
			s.weight = evident
		case areNumbers(names):
			s.weight = usual
		}
		return []shape{s}
	}
	return nil
}

// weighList weighs the first two columns as the ends of links or demands, and the next two as the ends after an id.
func (r *reader) weighList(b block) []shape {
	b, head := b.withoutHeader()
	columns := b.columns()
	if len(columns) < 2 || len(columns) > widestList || r.Separator == ' ' && !b.even() {
		return nil
	}
	if worded := slices.DeleteFunc(slices.Clone(columns), func(c column) bool { return !c.worded }); len(worded) == 2 && len(columns) == 3 && !columns[0].isID() {
		columns = slices.Concat(worded, slices.DeleteFunc(columns, func(c column) bool { return c.worded })) // the number may come first
	}
	list := func(name string, weight int, columns []column) shape {
		return shape{name, weight, b.skip, b.end, func() (*draft.Draft, error) { return r.readUnheaded(b, head, columns) }}
	}
	plain, e := impossible, compareEnds(columns[0], columns[1])
	switch {
	case !e.named, len(columns) > 2 && columns[2].worded:
	case len(columns) == 2 && !e.shared && !e.star && !e.topped && len(b.counts.numbers) == 0 && r.hint() == draft.Whole, e.loops && e.nodes <= 2 && len(columns) > 2:
	case len(columns) > 3 && !(e.compact && e.nodes < 2*len(b.rows)), columns[0].worded != columns[1].worded && !e.shared:
	case e.loops:
		plain = doubtful
	case len(columns) > 3 && !every(columns[3:], column.constant):
		plain = possible
	default:
		plain = usual
	}
	shapes := []shape{list("list", plain, columns)}
	// Several ids may come before the ends, such as those of the link and of its two ports.
	for ids := 1; ids+1 < len(columns) && len(shapes) == 1 && columns[0].isID() && (ids == 1 || columns[ids-1].distinct()); ids++ {
		rest := columns[ids:]
		switch e := compareEnds(rest[0], rest[1]); {
		case !e.named || e.loops || !e.compact || rest[0].worded != rest[1].worded, ids > 1 && !e.meshed:
		case rest[0].worded && e.shared, (e.shared || e.star) && len(rest) > 2:
			shapes = append(shapes, list("numbered-list", likely, rest))
		case e.shared && e.meshed:
			shapes = append(shapes, list("numbered-list", usual, rest))
		}
	}
	return shapes
}

// weighNodes weighs an id and a name, or one or both of those and then two coordinates.
func (r *reader) weighNodes(b block) []shape {
	b, head := b.withoutHeader()
	columns := b.columns()
	count := len(columns)
	if count == 2 && columns[1].worded && countsUp(columns[0].cells) && columns[1].distinct() && b.even() {
		h := &header{bare: true, row: headingsOf(columns)}
		h.columns[id], h.columns[name] = h.row.Cells[:1], h.row.Cells[1:]
		return []shape{{"nodes", likely, b.skip, b.end, func() (*draft.Draft, error) { return r.readNodes(h) }}}
	}
	if count != 3 && (count != 4 || !columns[1].worded && !b.ofNodes) || columns[count-2].worded || columns[count-1].worded || r.Separator == ' ' && !b.even() {
		return nil
	}
	switch e := compareEnds(columns[0], columns[count-2]); {
	case count == 4 && compareEnds(columns[0], columns[1]).shared, count == 4 && !columns[0].isID(), count == 3 && !columns[0].distinct():
		return nil
	case count == 4 && columns[0].worded && e.named, columns[0].worded && compareEnds(columns[1], columns[2]).meshed && !columns[0].distinct():
		return nil
	case !e.named, columns[0].worded && !e.shared, count == 4, len(b.rows) > 2 && countsUp(columns[0].cells) && !e.compact:
	default:
		return nil
	}
	h := &header{bare: true, row: headingsOf(columns)}
	first, second := x, y
	if couldBeDegrees(columns[count-2], columns[count-1]) {
		first, second = lat, lon
	}
	cells := h.row.Cells
	h.columns[id], h.columns[name], h.columns[first], h.columns[second] = cells[:count-3], cells[count-3:count-2], cells[count-2:count-1], cells[count-1:]
	return []shape{{"nodes", likely, b.skip, b.end, func() (*draft.Draft, error) { r.noteUnheaded(b, head); return r.readNodes(h) }}}
}

func byValue(a, b Cell) int { return cmp.Compare(value(a), value(b)) }
