package table

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// counts is the numbers above a list, which simulators read first to learn how many nodes and links follow.
type counts struct {
	numbers  []float64
	labelled bool // as in "nodes: 14"
	at       draft.Place
}

// add takes a row's numbers, if it has just a few whole ones, or one beside a word such as "nodes".
func (c *counts) add(row Row, at draft.Place) {
	if len(row.Cells) > 5 || isComment(row) {
		return
	}
	var numbers []float64
	var words []string
	for field := range strings.FieldsFuncSeq(row.text(), func(r rune) bool { return strings.ContainsRune(" =:;,", r) }) {
		if number, ok := (Cell{Text: field}).whole(); ok {
			numbers = append(numbers, number)
		} else {
			words = append(append(words, field), draft.Words(field)...)
		}
	}
	labelled := hasAny(words, strings.Fields("nodes vertices links edges arcs demands requests"))
	if len(numbers) > 0 && len(numbers) <= 4 && (labelled || len(words) == 0) {
		c.numbers, c.labelled, c.at = append(c.numbers, numbers...), labelled, cmp.Or(c.at, at)
	}
}

// splitByCounts ends a block early if its counts add up to two lists: nodes and links, or links and demands.
func (b *block) splitByCounts(at draft.Place) {
	if len(b.counts.numbers) == 0 && len(b.rows) > 3 { // three counts are as wide as a link
		rest := *b
		rest.counts.add(b.rows[0], at.On(b.rows[0].Line))
		rest.rows, rest.skip = b.rows[1:], b.skip+1
		if c := rest.counts.numbers; len(c) == 3 && c[1]+c[2] == float64(len(rest.rows)) && min(c[1], c[2]) > 0 && rest.ends(len(rest.rows)).within(c[0]) {
			*b = rest
		}
	}
	switch c, rows := b.counts.numbers, float64(len(b.rows)); {
	case len(c) == 2 && min(c[0], c[1]) > 1 && c[0]+c[1] == rows && !b.ends(int(c[0])).shared:
		b.split(int(c[0]))
	case len(c) == 3 && min(c[1], c[2]) > 0 && c[1]+c[2] == rows && c[1] >= c[0]-1 && b.ends(len(b.rows)).within(c[0]):
		b.split(int(c[1]))
	}
}

// ends compares so many cells of the first column with the second column.
func (b block) ends(rows int) ends {
	return compareEnds(column{cells: b.column(b.left)[:rows]}, column{cells: b.column(b.left + 1)})
}

// within reports whether the ends are numbers of so many nodes, counted from 0 or from 1.
func (e ends) within(nodes float64) bool {
	return e.highest < nodes || e.highest == nodes && e.lowest > 0
}

// countsRows reports whether a number counts the rows, as links or as their two directions.
func countsRows(number float64, rows int) bool {
	return number == float64(rows) || 2*number == float64(rows) || number == 2*float64(rows)
}

// startsWithCounts weighs a first row that is as wide as the rest, and so could be either counts or a link.
func (r *reader) startsWithCounts(b block, from, to column) (bool, error) {
	var c counts
	if c.add(b.rows[0], draft.Place{}); len(c.numbers) < 2 || len(c.numbers) != len(b.rows[0].Cells) || len(b.rows) < 2 {
		return false, nil
	}
	from.cells, to.cells = from.cells[1:], to.cells[1:]
	e, nodes, links, rows := compareEnds(from, to), c.numbers[0], c.numbers[1], float64(len(from.cells))
	if len(c.numbers) == 3 && nodes == links { // as a sparse matrix starts
		links = c.numbers[2]
	}
	counted := links == rows || 2*links == rows && links > e.highest
	asLink := c.numbers[0] != c.numbers[1] && c.numbers[1] <= e.highest && nodes <= e.highest+1
	switch given := r.log.Given(assume.FirstLine); {
	case counted && r.isMinRWA():
	case !e.within(nodes), !counted && (len(c.numbers) == 3 || e.highest == nodes || links <= nodes):
		return false, nil
	case len(c.numbers) == 3 && (asLink || float64(e.nodes) != nodes) && given == "":
		return false, nil
	case given == "" && asLink:
		return false, assume.Ask(assume.FirstLine, r.at(b.rows[0]).Errorf("%s could count the nodes and links, or be a link itself; say which",
			wording.Quote(b.rows[0].text())), "counts", "pair")
	}
	return r.log.Choose(assume.FirstLine, "counts") != "pair", nil
}

func (r *reader) isMinRWA() bool { return strings.EqualFold(path.Ext(r.Name), ".net") }

// applyCounts checks a list against its counts, adds the nodes that have no link, and learns what the list is.
func (r *reader) applyCounts(d *draft.Draft, c counts, rows int, e ends, pairsOnly bool) error {
	if r.log.Given(assume.FirstLine) == "ignored" {
		r.log.Choose(assume.FirstLine, "ignored")
		return nil
	}
	nodes, promised := c.numbers[0], c.numbers[min(1, len(c.numbers)-1)]
	if countsRows(nodes, rows) && !countsRows(promised, rows) && promised == float64(e.nodes) {
		nodes, promised = promised, nodes
	} else if len(c.numbers) > 2 && c.numbers[2] == float64(rows) && (promised == nodes || promised == float64(e.nodes) && !countsRows(promised, rows)) {
		nodes, promised = promised, c.numbers[2]
	}
	numbered, alone := !math.IsInf(e.highest, 1), len(c.numbers) == 1
	fits := nodes >= float64(e.nodes) && (!numbered || e.within(nodes))
	mismatch := func(format string, values ...any) error {
		return assume.Ask(assume.FirstLine, c.at.Errorf(format+"; mend the file, or have its counts ignored", values...), "ignored")
	}
	switch {
	case alone && promised == float64(rows):
		// So starts the traffic of the min-RWA benchmarks, which has a row for each channel.
		if d.Numbered = numbered && pairsOnly; pairsOnly && !e.meshed && rows >= e.nodes {
			d.Shaped = draft.Traffic
		}
		return nil
	case alone && (!fits || nodes > 2*float64(e.nodes)):
		return cmp.Or(c.at.Within(int(min(promised, 1e9)), limit.Channels, "channels"),
			mismatch("%v counts neither the %s nor the %s below it", promised, wording.Plural(e.nodes, "node"), wording.Plural(rows, "row")))
	}
	if err := cmp.Or(c.at.Within(int(min(nodes, 1e9)), limit.Nodes, "nodes"), c.at.Within(int(min(promised/2, 1e9)), limit.Channels, "rows")); err != nil {
		return cmp.Or(c.at.Within(int(min(promised/2, 1e9)), limit.Links, "links"), err)
	}
	// A number far above the pairs of nodes counts something else, such as the slots in a fibre.
	other := nodes == float64(e.nodes) && promised > nodes*nodes
	if !alone && !other && promised != float64(rows) && !(countsRows(promised, rows) && (promised > float64(rows)) != bothWays(d.Links) && (promised < float64(rows) || !pairsOnly)) {
		return mismatch("it promises %s, but the file lists %s", wording.Plural(int(promised), "link"), wording.Thousands(rows))
	}
	if !fits {
		if !numbered || e.nodes > int(nodes) {
			return mismatch("it promises %s, but the file names %s", wording.Plural(int(nodes), "node"), wording.Thousands(e.nodes))
		}
		if e.lowest == 0 && (r.isMinRWA() || e.nodes < int(nodes)) {
			return mismatch("it promises %s, numbered from 0, so there is no node %v", wording.Plural(int(nodes), "node"), e.highest)
		}
	}
	r.log.Note("%s counts %s.", c.at, wording.Plural(int(nodes), "node"))
	d.Shaped = draft.LinkList
	for node := 0; fits && numbered && node < int(nodes); node++ {
		d.Mentioned = append(d.Mentioned, strconv.Itoa(node+int(min(e.lowest, 1))))
	}
	// The min-RWA benchmarks count their nodes and arcs on one line, number the nodes from 0, and have a fibre each way.
	if pairsOnly && !alone && e.lowest == 0 && fits && d.Titled != draft.Traffic && r.log.Given(assume.Table) != "traffic" {
		d.Role, d.Listing, d.Fibre, d.Demands = draft.LinkList, draft.Arcs, network.Pair, nil
	}
	return nil
}

// bothWays reports whether the first link is also listed backwards.
func bothWays(links []draft.Link) bool {
	return slices.ContainsFunc(links, func(l draft.Link) bool { return l.Source == links[0].Target && l.Target == links[0].Source })
}
