package read

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// A Pajek file has sections that start with a star. Its vertices are numbered from 1.
//
//	*Vertices count, then: number "label" x y …
//	*Edges or *Arcs, then: from to value …
//	*Edgeslist or *Arcslist, then: from to to …
//	*Matrix, then a row of values for each vertex

var pajekStart = regexp.MustCompile(`^\s*(%.*\s*)*(?i:\*network.*\s*(%.*\s*)*)?(?i:\*vertices)`)

func isPajek(f *file) bool { return pajekStart.MatchString(f.start()) }

type pajek struct {
	graph
	rows int // of the matrix so far
}

func readPajek(f *file) ([]*draft.Draft, error) {
	p, section, line := pajek{graph: newGraph(f.at, draft.Edges)}, "", 0
	for text := range strings.Lines(f.text) {
		line++
		words := tokens{text: text, brackets: "\x00\x00", quotes: true, hashes: true, at: f.at.On(line)}
		if first := words.peek(); first == 0 || first == '%' {
			continue
		}
		var err error
		switch at, first := words.at, words.next(); {
		case first == "":
		case first[0] == '*':
			if section, p.rows = strings.ToLower(first[1:]), 0; p.Nodes != nil && (section == "network" || section == "vertices" || section == "partition" || section == "vector") {
				f.log.Note("%s holds more than one network's links; only the part before line %d was read.", f.at, line)
				return p.finish(nil)
			}
			err = p.section(section, &words)
		case section == "vertices":
			err = p.vertex(first, &words, at)
		default:
			err = p.lines(section, first, &words, at)
		}
		if err = cmp.Or(words.err, err); err != nil {
			return nil, err
		}
	}
	if section == "matrix" && p.rows < len(p.Nodes) {
		return nil, f.at.Errorf("the matrix has %s for %s; the file may be cut short", wording.Plural(p.rows, "row"), wording.Plural(len(p.Nodes), "node"))
	}
	followNames(p.Draft) // NetworkX lets an edge name its ends by their labels
	return p.finish(nil)
}

func (p *pajek) section(name string, words *tokens) error {
	switch at := words.at; name {
	case "network":
		p.Name = strings.Trim(words.text, " \t\n\"")
	case "vertices":
		count, err := number(words.next(), "the number of vertices", at)
		if err = cmp.Or(err, at.Within(int(min(count, 1e9)), limit.Nodes, "nodes")); err != nil {
			return err
		}
		for i := range int(max(count, 0)) {
			p.Nodes = append(p.Nodes, draft.Node{Key: strconv.Itoa(i + 1), At: at})
		}
	case "edges", "arcs", "edgeslist", "arcslist", "matrix":
	default:
		return at.Errorf("Pajek has no section called %s", wording.Quote(name))
	}
	return nil
}

func (p *pajek) vertex(key string, words *tokens, at draft.Place) error {
	index, _ := strconv.Atoi(key)
	if index < 1 || index > len(p.Nodes) {
		return at.Errorf("there is no vertex %s; the file has %s, numbered from 1", wording.Quote(key), wording.Plural(len(p.Nodes), "node"))
	}
	node := &p.Nodes[index-1]
	node.Label, node.At = strings.Trim(words.next(), `"`), at
	if x, y := words.next(), words.next(); isNumber(x) && isNumber(y) {
		return locate(node, draft.Unsure, x, y)
	}
	return nil
}

// lines reads the edges or arcs on one line.
func (p *pajek) lines(section, source string, words *tokens, at draft.Place) (err error) {
	add := func(source, target, value string) {
		a := &attributes{}
		a.text[attrDirected] = strconv.FormatBool(!strings.HasPrefix(section, "edges"))
		a.set(term{attrWeight, exactName, "value"}, value)
		// The options of an edge are pairs of words. NetworkX writes its attributes there too.
		for key := ""; value != "" && section != "matrix" && words.peek() != 0; {
			if key = words.next(); key == "l" {
				key = "label"
			}
			a.set(p.term(key), strings.Trim(words.next(), `"`))
		}
		err = p.addEdge(a, source, target, at)
	}
	switch section {
	case "edges", "arcs":
		if strings.HasSuffix(source, ":") { // the number of a relation
			source = words.next()
		}
		target, value := words.next(), "1"
		if rest := *words; isNumber(rest.next()) {
			value = words.next()
		}
		add(source, target, value)
	case "matrix":
		p.rows++
		column := 0
		for value := source; value != "" && err == nil; value = words.next() {
			weight := 0.0
			if column++; value != "0" {
				weight, err = number(value, "the value", at)
			}
			if weight != 0 {
				add(strconv.Itoa(p.rows), strconv.Itoa(column), value)
			}
		}
		if err == nil && column != len(p.Nodes) {
			err = at.Errorf("this row has %s for %s", wording.Plural(column, "value"), wording.Plural(len(p.Nodes), "node"))
		}
	default:
		for target := words.next(); target != "" && err == nil; target = words.next() {
			add(source, target, "")
		}
	}
	return err
}
