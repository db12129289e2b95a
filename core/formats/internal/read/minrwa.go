package read

import (
	"cmp"
	"iter"
	"path"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// The min-RWA benchmarks number their nodes from 0. A .net file has the numbers of nodes and arcs, then
// an arc a line. A .trf file has the number of channels, then a channel a line.

// wholeLine is a line that should hold one or two whole numbers. Count is 0 if it holds anything else.
type wholeLine struct {
	line, count int
	numbers     [2]int
	text        string
}

func wholeLines(text string) iter.Seq[wholeLine] {
	return func(yield func(wholeLine) bool) {
		line := 0
		for text := range strings.Lines(text) {
			line++
			if text = strings.TrimSpace(text); text != "" && text[0] != '#' && !yield(parseWholeLine(text, line)) {
				return
			}
		}
	}
}

func parseWholeLine(text string, line int) wholeLine {
	l := wholeLine{line: line, text: text}
	for field := range strings.FieldsSeq(text) {
		if l.count == 2 || strings.Trim(field, "0123456789") != "" {
			return wholeLine{line: line, text: text}
		}
		l.numbers[l.count], _ = strconv.Atoi(field) // too large a number becomes the largest int
		l.count++
	}
	return l
}

// isMinRWA tells these files from a bare list of links by a first line that counts the rest.
func isMinRWA(f *file) bool {
	extension := strings.ToLower(path.Ext(f.at.File))
	var head wholeLine
	rest, highest := 0, 0
	for l := range wholeLines(f.text) {
		switch {
		case head.count == 0 && l.count == 0:
			return false
		case head.count == 0:
			if head = l; extension == ".net" && l.count == 2 || extension == ".trf" && l.count == 1 {
				return true
			}
		case l.count != 2:
			return false
		case rest > limit.Channels:
			return head.count == 1 || head.numbers[1] >= rest
		default:
			rest, highest = rest+1, max(highest, l.numbers[0], l.numbers[1])
		}
	}
	nodes, arcs := head.numbers[0], head.numbers[1]
	fits, counts := highest < nodes, arcs == rest
	return head.count == 1 && rest > 0 || head.count == 2 && (fits && counts || arcs > nodes && (fits || counts && arcs > highest))
}

func readMinRWA(f *file) ([]*draft.Draft, error) {
	d := &draft.Draft{At: f.at, Listing: draft.Arcs, Fibre: network.Pair, Unit: "channels", Numbered: true}
	var head wholeLine
	listed := 0
	for l := range wholeLines(f.text) {
		var err error
		if at := f.at.On(l.line); head.count == 0 {
			head, err = l, startMinRWA(d, l, at)
		} else {
			listed, err = listed+1, addMinRWA(d, l, at)
		}
		if err != nil {
			return nil, err
		}
	}
	if claimed := head.numbers[head.count-1]; claimed != listed {
		things := map[int]string{1: "channel", 2: "arc"}[head.count]
		return nil, f.at.On(head.line).Errorf("it promises %s, but the file lists %s", wording.Plural(claimed, things), wording.Thousands(listed))
	}
	return one(d, nil)
}

func startMinRWA(d *draft.Draft, head wholeLine, at draft.Place) error {
	if head.count == 1 {
		d.Role = draft.Traffic
		return at.Within(head.numbers[0], limit.Channels, "channels")
	}
	if err := cmp.Or(at.Within(head.numbers[0], limit.Nodes, "nodes"), at.Within(head.numbers[1]/2, limit.Links, "links")); err != nil {
		return err
	}
	for node := range head.numbers[0] {
		d.Nodes = append(d.Nodes, draft.Node{Key: strconv.Itoa(node), At: at})
	}
	return nil
}

func addMinRWA(d *draft.Draft, l wholeLine, at draft.Place) error {
	if l.count != 2 {
		return at.Errorf("expected two node numbers, not %s", wording.Quote(l.text))
	}
	source, target := strconv.Itoa(l.numbers[0]), strconv.Itoa(l.numbers[1])
	if d.Role == draft.Traffic {
		return d.AddDemand(draft.Demand{Source: source, Target: target, Amount: 1, At: at})
	}
	if highest := max(l.numbers[0], l.numbers[1]); highest >= len(d.Nodes) {
		return at.Errorf("there is no node %d; the file has %s, numbered from 0", highest, wording.Plural(len(d.Nodes), "node"))
	}
	return d.AddLink(draft.Link{Source: source, Target: target, At: at})
}
