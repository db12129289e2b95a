package read

import (
	"strings"

	"github.com/tidwall/gjson"

	"antwave/core/formats/internal/scan"
)

// item is a JSON value, or an XML element or attribute, so that one reader serves both. It can be read once.
type item struct {
	name    string // "" in a JSON list
	json    gjson.Result
	element *scan.Element
}

func (it item) isScalar() bool { return it.element == nil && it.json.Type != gjson.JSON }

// members visits what is inside an item, and returns the item's own text. Visit must read each member that is no scalar.
func (it item) members(visit func(item)) string {
	if it.element == nil {
		if it.isScalar() {
			return it.json.String()
		}
		it.json.ForEach(func(key, value gjson.Result) bool {
			visit(item{name: key.Str, json: value})
			return true
		})
		return ""
	}
	for name, value := range it.element.Attributes() {
		visit(item{name: name, json: gjson.Result{Type: gjson.String, Str: value}})
	}
	var inner scan.Element
	return strings.TrimSpace(it.element.Mixed(func(e scan.Element) {
		inner = e
		visit(item{name: e.Name, element: &inner})
	}))
}

// text reads an item for its text alone. A JSON list is spelled as the Python tuple that NetworkX wrote it for.
func (it item) text() string {
	switch {
	case it.element != nil:
		return strings.TrimSpace(it.element.Text())
	case it.json.IsArray():
		raw := it.json.Raw[:min(len(it.json.Raw), 1000)]
		return "(" + strings.ReplaceAll(strings.Join(strings.Fields(strings.Trim(raw, "[]")), ""), ",", ", ") + ")"
	case it.isScalar():
		return it.json.String()
	}
	return ""
}

// kind is what a list holds.
type kind uint8

const (
	nothing kind = iota
	nodeItems
	linkItems
	demandItems
	maybeLinks // links, unless they have traffic or another list has the links
	neighbours // of the node that the list is in
	mixedItems // a link if it has two ends, and else a node
)

var kinds = map[string]kind{
	"node": nodeItems, "vertex": nodeItems, "vertice": nodeItems, "site": nodeItems, "roadm": nodeItems, "city": nodeItems, "citie": nodeItems,
	"link": linkItems, "edge": linkItems, "arc": linkItems, "fibre": linkItems, "fiber": linkItems,
	"span": maybeLinks, "connection": maybeLinks, "line": maybeLinks, "cable": maybeLinks, "trunk": maybeLinks, "row": maybeLinks,
	"demand": demandItems, "request": demandItems, "service": demandItems, "flow": demandItems, "traffic": demandItems,
	"neighbor": neighbours, "neighbour": neighbours, "adjacent": neighbours, "adjacency": neighbours, "adj": neighbours, "element": mixedItems,
}

// kindOf goes by the last word of a name such as "link", "opticalLinks" or "edge_list", and tells one from many.
func kindOf(name string) (k kind, many bool) {
	if len(name) < 3 || len(name) > 60 {
		return nothing, false
	}
	word := strings.ToLower(name)
	if len(word) != len(name) {
		return nothing, false
	}
	if strings.HasPrefix(word, "connected") {
		return neighbours, true
	}
	for _, suffix := range [...]string{"list", "set", "array", "table", "data", "info", "s"} {
		if stem, has := strings.CutSuffix(word, suffix); has {
			word, many = strings.TrimRight(stem, "_- "), true
		}
	}
	start := len(word)
	for start > 0 && word[start-1] >= 'a' && word[start-1] <= 'z' {
		if start--; name[start] < 'a' && start+1 < len(name) && name[start+1] >= 'a' {
			break // a capital starts a word
		}
	}
	return kinds[word[start:]], many || word == "traffic" || word == "adjacency"
}
