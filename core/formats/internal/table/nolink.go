package table

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
)

// Programs fill a matrix's cells for "no link" with 0, with -1, with infinity, or with a number too large to be taken.

func isInfinite(cell Cell) bool {
	if text := strings.TrimSpace(cell.Text); len(text) > 2 && len(text) < 30 && text[len(text)-1] > '9' {
		word := strings.ToLower(text[strings.LastIndexAny(text, ".+-_")+1:])
		return word == "inf" || word == "infinity" || word == "∞" || word == "max" && len(word) < len(text)
	}
	return false
}

// isNegativeMark holds for -1 and for a number such as -999.
func isNegativeMark(cell Cell) bool {
	return strings.Contains(cell.Text, "-") && (value(cell) == -1 || strings.Trim(cell.Text, " -9") == "" && value(cell) <= -99)
}

// tally counts the numbers in the first rows of a matrix.
type tally struct {
	uses     map[float64]int // off the diagonal
	cells    int
	diagonal float64
	gaps     bool // some pair of nodes has nothing, either way
}

func (x *matrixReader) tally() tally {
	t, rows := tally{uses: map[float64]int{}}, withoutComments(x.peek(sampled))
	rows = rows[:min(len(rows), x.size)]
	diagonals := make([]int, len(rows))
	for i, row := range rows {
		if diagonals[i], _ = x.column(row.cell(x.labels).name()); x.labels < 0 {
			diagonals[i] = x.targets.Cells[i].Column
		}
		for _, cell := range row.Cells {
			if cell.Text == "0" || x.names[cell.Column] == "" {
				continue
			}
			if number := value(cell); cell.Column == diagonals[i] {
				t.diagonal = number
			} else if number > 0 {
				t.uses[number]++
				t.cells++
			}
		}
		for j, other := range rows[:i] {
			t.gaps = t.gaps || value(row.cell(diagonals[j])) <= 0 && value(other.cell(diagonals[i])) <= 0
		}
	}
	return t
}

// weigh returns the evidence that a number means "no link": 2 is enough, and 1 is a reason to ask.
func (t tally) weigh(number float64) (weight int) {
	next := 0.0 // the largest of the others
	for other := range t.uses {
		if other != number {
			next = max(next, other)
		}
	}
	digits := strconv.FormatFloat(number, 'f', -1, 64)
	nines := number >= 99 && strings.Trim(digits, "9.") == ""
	round := number >= 1000 && strings.TrimRight(digits, "0") == "1" || number == 32767 || number == 65535
	if next == 0 && !nines || t.gaps && !nines && number <= draft.EarthKm {
		return 0
	}
	for _, evidence := range []struct {
		holds  bool
		weight int
	}{
		{number == t.diagonal && number >= 99, 3},
		{nines, 2},
		{round, 1},
		{number > draft.EarthKm && next <= draft.EarthKm, 2},
		{number >= 3*next, 1},
		{number >= 10*next && number >= 99, 1},
		{t.uses[number] > 4 && 5*t.uses[number] >= 2*t.cells, 1}, // a network has few of the links that it could have
		{t.uses[number] > 20 && 2*t.uses[number] > t.cells && number >= max(1000, 1.5*next), 1},
		{t.uses[number] <= 2, -1},
		{number < next, -1},
		{t.gaps, -3}, // the matrix has another way to say it
	} {
		if evidence.holds {
			weight += evidence.weight
		}
	}
	return weight
}

// markNoLinks takes a list of every pair of nodes for a matrix that has a row for each cell.
func (p *pairs) markNoLinks() {
	if len(p.listed) > 2*limit.Links {
		return
	}
	t, nodes, joined := tally{uses: map[float64]int{}}, map[string]bool{}, map[[2]string]bool{}
	for _, next := range p.listed {
		if next.source == next.target {
			continue
		}
		nodes[next.source], nodes[next.target] = true, true
		joined[[2]string{min(next.source, next.target), max(next.source, next.target)}] = true
		if t.gaps = t.gaps || next.length.value == 0; next.length.value > 0 {
			t.uses[next.length.value]++
			t.cells++
		}
	}
	if len(nodes) < 5 || 2*len(joined) < len(nodes)*(len(nodes)-1) || t.cells < len(nodes)-1 {
		return
	}
	noLink := p.findNoLink(t)
	for i, next := range p.listed {
		p.listed[i].noLink = next.length.value == 0 || next.length.value == noLink
	}
	if t.gaps {
		p.d.If(draft.LinkList, func() error {
			p.log.Note("%s lists every pair of nodes, so a pair with no length has no link.", p.At)
			return nil
		})
	}
}

// findNoLink returns the number that means "no link", or 0. The suspects are the largest and the commonest.
func (p *pairs) findNoLink(t tally) (noLink float64) {
	given := p.log.Given(assume.NoLink)
	numbers := slices.Sorted(maps.Keys(t.uses))
	if len(numbers) == 0 {
		return 0
	}
	suspect, commonest := numbers[len(numbers)-1], slices.MaxFunc(numbers, func(a, b float64) int { return t.uses[a] - t.uses[b] })
	if t.weigh(commonest) > max(t.weigh(suspect), 1) {
		suspect = commonest
	}
	if chosen, err := strconv.ParseFloat(given, 64); err == nil && t.uses[chosen] > 0 {
		suspect = chosen
	}
	weight, text := t.weigh(suspect), strconv.FormatFloat(suspect, 'g', 15, 64)
	if weight < 1 && given == "" {
		return 0
	}
	if value(Cell{Text: given, Exact: true}) == suspect {
		text = given
	}
	if given == text || given == "" && weight > 1 {
		noLink = suspect
	}
	p.d.If(draft.LinkList, func() error {
		if given == "" && weight == 1 {
			return assume.Ask(assume.NoLink, p.At.Errorf("%s could be a length, or could stand for no link; say which number, if any, means no link", text), text, assume.None)
		}
		if noLink != 0 {
			p.log.Note("In %s, %s was taken to mean no link.", p.At, text)
		}
		_, err := p.log.Among(assume.NoLink, []string{text, assume.None}, 0)
		return err
	})
	return noLink
}
