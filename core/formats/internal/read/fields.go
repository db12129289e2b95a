package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
)

// wrappers are the objects and elements whose members count as the record's own.
var wrappers = strings.Fields("data attributes attrs attr properties params parameters metadata annotations location geo fiber fibre")

// fields reads a record's attributes, and returns its own text.
func (r *records) fields(it item, k kind, a *attributes, path string) string {
	if it.json.IsArray() && k != nodeItems { // two ends, and then a number or an object
		index := 0
		it.members(func(member item) {
			if index++; index <= 2 {
				a.text[attrSource+attribute(index-1)] = member.text()
			} else if member.json.IsObject() {
				r.members(member, k, a, path, 1)
			} else if index == 3 {
				a.set(term{attrWeight, guessed, "the third number"}, member.text())
			}
		})
		return ""
	}
	if it.json.IsArray() {
		if it.json.Get("1").IsObject() { // NetworkX's pair of a node and its attributes
			r.members(item{json: it.json.Get("1")}, k, a, path, 1)
			return item{json: it.json.Get("0")}.text()
		}
		return it.text()
	}
	return r.members(it, k, a, path, 0)
}

// members reads the attributes in a record, or in a wrapper so many levels inside it. The outermost come first.
func (r *records) members(it item, k kind, a *attributes, path string, depth int) string {
	return it.members(func(member item) {
		t := r.term(member.name)
		if depth == 0 {
			t.rank += ranks
		}
		if member.isScalar() {
			text := member.text()
			if a.set(t, text); t.which == ignored && r.count < 2*limit.Nodes && len(r.others) < 10 && isNumber(text) {
				r.others = append(r.others, member.name)
			}
			return
		}
		inner, _ := kindOf(member.name)
		switch name := strings.ToLower(member.name); {
		case depth > 2 || r.err != nil:
			member.text()
		case t.which == attrSource || t.which == attrTarget:
			r.end(member, t, a)
		case (k == nodeItems || k == mixedItems && !a.hasEnds()) && (inner == neighbours || inner == linkItems || inner == maybeLinks):
			r.neighbours(member, "", path+"/neighbours")
		default:
			r.nested(member, name, t, k, a, path, depth)
		}
	})
}

// nested reads a member that has members of its own, or is an XML element.
func (r *records) nested(member item, name string, t term, k kind, a *attributes, path string, depth int) {
	inner, _ := kindOf(name)
	switch {
	case k != nodeItems && (inner == nodeItems || name == "ends" || name == "endpoints" || name == "endpoint"):
		next := func(end item) {
			which := attrSource
			if a.text[attrSource] != "" {
				which = attrTarget
			}
			r.end(end, term{which, guessed, end.name}, a)
		}
		if strings.HasSuffix(name, "s") {
			member.members(next)
		} else {
			next(member)
		}
	case (k == nodeItems || k == mixedItems && !a.hasEnds()) && t.which == attrLength && member.json.IsArray():
		a.text[attrLength], a.terms[attrLength] = member.json.Raw, t
	case k != nodeItems && name == "spans":
		a.set(term{attrLength, guessed, member.name}, r.sumOfSpans(member, path, depth))
	case member.json.IsArray() && t.which == attrPosition:
		a.set(t, member.json.Raw)
	case member.json.IsArray() && t.which == attrID:
		a.set(t, member.text())
	case member.json.IsArray():
	case member.element != nil && member.element.Attribute("key", "name") != "" && slices.Contains([]string{"attribute", "property", "param", "data", "attr", "att"}, name):
		key, value := member.element.Attribute("key", "name"), member.element.Attribute("value")
		text := member.members(func(typed item) { // as in <attr name="km"><int>80</int></attr>
			if typed.element != nil {
				value = cmp.Or(typed.text(), value)
			}
		})
		a.set(r.term(key), cmp.Or(text, value))
	case t.which == attrPosition, slices.Contains(wrappers, name):
		var b attributes
		text := r.members(member, k, &b, path, depth+1)
		if t.which == attrPosition && r.cytoscape {
			a.text[attrPixelX], a.text[attrPixelY] = b.text[attrX], b.text[attrY]
			return
		}
		a.merge(&b)
		a.set(t, text)
	case t.which == attrLength || t.which == attrTraffic: // it may be a value with a unit
		value := ""
		text := member.members(func(part item) {
			if text := part.text(); strings.EqualFold(part.name, "value") {
				value = text
			} else if r.term(part.name).which == attrUnit && t.which == attrLength {
				a.text[attrUnit] = text
			} else if r.term(part.name).which == attrUnit {
				t.name += " " + text
			}
		})
		a.set(t, cmp.Or(text, value))
	default:
		a.set(t, member.text())
	}
}

// sumOfSpans returns the length of a link that lists its spans, or "" if some span has none.
func (r *records) sumOfSpans(spans item, path string, depth int) string {
	km, whole := 0.0, true
	spans.members(func(span item) {
		if span.isScalar() && span.name != "" { // an XML attribute, such as their count
			return
		}
		var a attributes
		own := r.members(span, linkItems, &a, path, depth+1)
		text, unit, _ := a.length()
		length, err := number(cmp.Or(text, own), "", r.at)
		km, whole = km+length*cmp.Or(draft.Km[unit], 1), whole && err == nil
	})
	if !whole || km == 0 {
		return ""
	}
	return strconv.FormatFloat(km, 'g', 12, 64)
}

// end reads one end of a link: a name, a tuple, or an object that stands for the node.
func (r *records) end(it item, t term, a *attributes) {
	if it.isScalar() || it.json.IsArray() {
		a.set(t, it.text())
		return
	}
	var b attributes
	text := it.members(func(member item) {
		if inner := r.term(member.name); member.name == "ref" || member.name == "idref" {
			b.set(term{attrID, usualName, "ref"}, member.text())
		} else {
			b.set(inner, member.text())
		}
	})
	a.set(t, cmp.Or(text, b.text[t.which], b.text[attrID], b.text[attrName], b.text[attrLabel]))
	a.text[t.which+attrSourceName-attrSource] = b.text[attrName]
}
