package scan

import (
	"iter"
	"regexp"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
)

// XML walks a document once, in order. After an error every walk ends at once, and Err returns it.
type XML struct {
	rest    string
	open    []string // the names of the elements that the walk is inside
	closing bool     // the innermost was written <so/>
	at      draft.Place
	lines   lines
	err     error
}

// Element is a start tag. Its contents can be read once, before those of any later element.
type Element struct {
	Name string // without its prefix
	At   draft.Place

	attributes string
	document   *XML
	depth      int
}

// RootName returns the name of the outermost element, or "" if the text is not XML.
func RootName(text string) string {
	if found := rootTag.FindStringSubmatch(text[:min(len(text), 1<<16)]); found != nil {
		return found[1]
	}
	return ""
}

var rootTag = regexp.MustCompile(`^\s*(?:(?s:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\])?\s*>)\s*)*<(?:[\w.-]+:)?([\w.-]+)`)

// NewXML starts on decoded text, and returns its outermost element.
func NewXML(text string, at draft.Place) (*XML, Element) {
	x := &XML{rest: text, at: at, lines: lines{text: text}}
	for root := range (Element{document: x}).Children() {
		return x, root
	}
	return x, Element{document: x, depth: 1}
}

// Err returns the first error met, or given to Fail.
func (x *XML) Err() error {
	for len(x.open) == 0 && x.err == nil && strings.Contains(x.rest, "<") {
		if x.next().kind == startToken {
			x.malformed("a second document follows the first")
		}
	}
	return x.err
}

// Fail ends the walk if err is not nil.
func (x *XML) Fail(err error) {
	if x.err == nil {
		x.err = err
	}
}

func (x *XML) here() draft.Place {
	if x.at.Row {
		return x.at
	}
	return x.at.On(x.lines.at(len(x.lines.text) - len(x.rest)))
}

func (x *XML) element(start token) Element {
	return Element{start.text, x.here(), start.attributes, x, len(x.open)}
}

// Children yields the elements directly inside e.
func (e Element) Children() iter.Seq[Element] { return e.inside(e.depth + 1) }

// Descendants yields the elements inside e at any depth, apart from those whose parent the caller reads.
func (e Element) Descendants() iter.Seq[Element] { return e.inside(limit.Depth) }

func (e Element) inside(deepest int) iter.Seq[Element] {
	return func(yield func(Element) bool) {
		for x := e.document; x.err == nil && len(x.open) >= e.depth; {
			if t := x.next(); t.kind == startToken && x.err == nil && len(x.open) <= deepest && !yield(x.element(t)) {
				return
			}
		}
	}
}

// Text returns the text directly inside e.
func (e Element) Text() string { return e.Mixed(func(Element) {}) }

// Mixed returns the text directly inside e, and hands each element inside it, at any depth, to visit.
func (e Element) Mixed(visit func(Element)) string {
	var text strings.Builder
	for x := e.document; x.err == nil && len(x.open) >= e.depth; {
		if t := x.next(); t.kind == textToken && len(x.open) == e.depth {
			text.WriteString(t.text)
		} else if t.kind == startToken {
			visit(x.element(t))
		}
	}
	return text.String()
}

// Attribute returns the value of the first of these attributes that e has, or "".
func (e Element) Attribute(names ...string) string {
	for _, wanted := range names {
		for name, value, rest := cutAttribute(e.attributes); name != ""; name, value, rest = cutAttribute(rest) {
			if withoutPrefix(name) == wanted {
				return e.document.unescape(value)
			}
		}
	}
	return ""
}

// Attributes yields the names, without their prefixes, and the values.
func (e Element) Attributes() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for name, value, rest := cutAttribute(e.attributes); name != ""; name, value, rest = cutAttribute(rest) {
			if !strings.HasPrefix(name, "xmlns") && !yield(withoutPrefix(name), e.document.unescape(value)) {
				return
			}
		}
	}
}
