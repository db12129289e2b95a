package read

import (
	"cmp"
	"html"
	"iter"
	"regexp"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// GML is a list of keys, each with a number, a string or a list in square brackets.

var gmlStart = regexp.MustCompile(`^\s*(#.*\s*|\w+[ \t]+("[^"]*"|[\w.+-]+)\s+)*(?i:graph)\s*\[`)

func isGML(f *file) bool { return gmlStart.MatchString(f.start()) }

type gml struct {
	tokens
	graph
	depth int
	key   string // the last one, as it was written
}

func readGML(f *file) ([]*draft.Draft, error) {
	g := gml{tokens: tokens{text: f.text, brackets: "[]", quotes: true, at: f.at.On(1)}}
	for key, value := range g.pairs() {
		if key != "graph" || value != "[" {
			continue
		}
		if g.Draft != nil {
			f.log.Note("%s holds several graphs; only the first was read.", f.at)
			break
		}
		g.graph = newGraph(f.at, draft.Edges)
		g.readGraph()
	}
	if g.Draft == nil {
		return nil, cmp.Or(g.err, f.at.Errorf("this GML has no graph"))
	}
	return g.finish(g.err)
}

// pairs yields the keys, in small letters, and values of the list just opened. The value of a list is
// "[": the caller may then range over its pairs, or else it is skipped.
func (g *gml) pairs() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for depth := g.depth; g.err == nil && (depth > 0 || g.peek() != 0); {
			key := g.need()
			if key == "]" && depth > 0 {
				g.depth--
				return
			}
			value := g.value(key)
			if g.key = key; g.err != nil || !yield(strings.ToLower(key), value) {
				return
			}
			if g.depth > depth {
				g.skipList(g.depth)
				g.depth--
			}
		}
	}
}

func (g *gml) value(key string) string {
	at := g.at
	switch value := g.need(); {
	case g.err != nil:
	case strings.IndexAny(key, `[]"+-.0123456789`) == 0:
		g.fail(at.Errorf("expected a key, not %s", wording.Quote(key)))
	case value == "]":
		g.fail(at.Errorf("%s has no value", wording.Quote(key)))
	case value == "[":
		if g.depth++; g.depth > limit.Depth {
			g.fail(at.Errorf("%w", limit.ErrDepth))
		}
		return value
	case value == `"["`:
		return "[ " // so that it is not taken for a list
	case value[0] == '"':
		return html.UnescapeString(value[1 : len(value)-1])
	default:
		return value
	}
	return ""
}

func (g *gml) readGraph() {
	for key, value := range g.pairs() {
		switch {
		case value == "[" && (key == "node" || key == "edge"):
			g.item(key)
		case key == "directed" && value == "1":
			g.Listing = draft.Arcs
		case value != "[" && (key == "label" || key == "name"):
			g.Name = cmp.Or(g.Name, value)
		}
	}
}

func (g *gml) item(kind string) {
	var a attributes
	at, group := g.at, false
	for key, value := range g.pairs() {
		switch t := g.term(g.key); {
		case value == "[":
			g.drawing(key, &a)
		case key == "isgroup":
			group = value == "1"
		case t.which == attrPosition && len(a.text[t.which]) < 100: // NetworkX writes a pair as the same key twice
			a.text[t.which] += " " + value
		default:
			a.set(t, value)
		}
	}
	if a.terms[attrID].rank < usualName {
		a.text[attrID] = a.text[attrLabel]
	}
	if kind == "edge" {
		g.fail(g.addEdge(&a, a.text[attrSource], a.text[attrTarget], at))
	} else {
		g.fail(g.addItem(&a, a.text[attrID], group, at))
	}
}

// drawing reads the lists in which drawing programs keep a position or a caption.
func (g *gml) drawing(list string, a *attributes) {
	x, y := attrPixelX, attrPixelY
	if g.term(list).which == attrPosition {
		x, y = attrX, attrY
	} else if list != "graphics" && list != "center" && list != "labelgraphics" {
		return
	}
	for key, value := range g.pairs() {
		switch {
		case value == "[":
			g.drawing(key, a)
		case list == "labelgraphics":
			if key == "text" && a.text[attrLabel] == "" {
				a.text[attrCaption] = value
			}
		case key == "x":
			a.text[x] = value
		case key == "y":
			a.text[y] = value
		}
	}
}
