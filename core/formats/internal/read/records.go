package read

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/tidwall/gjson"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/formats/internal/table"
)

// Any other JSON or XML is searched for lists of nodes, links and demands, whose keys are understood as a table's
// headings are. That covers NetworkX's node-link JSON, D3's, Cytoscape's, and the files of many simulators.

func isRecords(f *file) bool { return f.json != nil || f.root != "" }

// list is what was found in one place in the file.
type list struct {
	graph
	kind   kind
	path   string
	usable bool     // some record has what its kind needs
	others []string // the keys of the first link's numbers that are not understood
}

type records struct {
	*file
	vocabulary
	xml             *scan.XML
	lists           []*list
	matrices        []item          // and other arrays whose shape has to be weighed, as a table's is
	lengths         item            // a list of numbers, which may be the links' lengths in order
	settings        attributes      // of the whole file
	multi           string          // NetworkX's "multigraph"
	cytoscape       bool            // it draws with y downwards, and has groups of nodes
	anyName         bool            // no list has a name that is understood, so go by what each holds
	holder          string          // the name of an XML element that has a source among its children
	parents         map[string]bool // the ids of groups of nodes
	others          []string        // the keys of the current record's numbers that are not understood
	count, searched int
	err             error
}

const (
	deepestList  = 7 // levels inside a file; every level of JSON takes a pass of its own
	mostSearched = 2_000_000
)

func readRecords(f *file) ([]*draft.Draft, error) {
	r := searchFile(f, nil)
	if r.err == nil && len(r.matrices) == 0 && !slices.ContainsFunc(r.lists, func(l *list) bool { return l.usable && l.kind != nodeItems }) {
		r = searchFile(f, r)
	}
	if r.err != nil {
		return nil, r.err
	}
	return r.join()
}

// searchFile goes by the lists' names, unless an earlier search found nothing that way.
func searchFile(f *file, earlier *records) *records {
	r := &records{file: f, vocabulary: vocabulary{}, parents: map[string]bool{}}
	if earlier != nil {
		r.anyName, r.holder = true, earlier.holder
	}
	if key := f.log.Given(assume.LengthColumn); key != "" {
		r.vocabulary[key] = term{attrLength, withUnit, key}
	}
	if f.json == nil {
		document, root := scan.NewXML(f.text, f.at)
		r.xml = document
		r.search(item{name: root.Name, element: &root}, "", 0)
		r.fail(document.Err())
	} else {
		r.cytoscape = f.json.Top["elements"].Exists()
		r.search(item{json: f.json.Root}, "", 0)
	}
	return r
}

func (r *records) fail(err error) {
	if r.err = cmp.Or(r.err, err); r.xml != nil {
		r.xml.Fail(err)
	}
}

func (r *records) place(it item) draft.Place {
	if it.element != nil {
		return it.element.At
	}
	if r.json == nil {
		return r.at
	}
	return r.json.At(it.json)
}

func (r *records) list(k kind, path string) *list {
	for _, l := range slices.Backward(r.lists) {
		if l.kind == k && l.path == path {
			return l
		}
	}
	l := &list{graph: graph{Draft: &draft.Draft{At: r.at}, vocabulary: r.vocabulary}, kind: k, path: path}
	r.lists = append(r.lists, l)
	r.fail(r.at.Within(len(r.lists), 200, "lists"))
	return l
}

// search looks for lists in an item that is not itself a record.
func (r *records) search(it item, path string, depth int) {
	k, many := kindOf(it.name)
	if r.searched++; r.searched > mostSearched {
		r.fail(r.at.Within(r.searched, mostSearched, "values outside its lists"))
	}
	switch {
	case r.err != nil, it.element == nil && depth > deepestList:
	case it.isScalar():
		if depth <= 2 && it.name == "multigraph" {
			r.multi = it.text()
		} else if depth <= 2 && it.name != "" && r.settings.text[r.term(it.name).which] == "" {
			r.settings.set(r.term(it.name), it.text())
		}
	case r.term(it.name).which == attrLength && it.json.Get("0").Type == gjson.Number && it.json.IsArray():
		r.lengths = it
	case k != linkItems && isSquare(it.json), (k == linkItems || k == demandItems) && it.json.IsArray() && it.json.Get("0.3").Type == gjson.Number:
		if k != nothing && k != nodeItems || r.anyName && it.json.Get("#").Int() > 3 || table.Suggests(it.name) != draft.Whole || strings.Contains(strings.ToLower(it.name), "matrix") {
			r.matrices = append(r.matrices[:min(len(r.matrices), 20)], it)
		}
	case (depth == 0 || k == nothing && r.anyName) && keyedByNode(it.json) != nothing:
		r.collect(it, keyedByNode(it.json), path)
	case k == linkItems && keyedByNode(it.json) == neighbours && !holdsPairs(it.json):
		r.collect(it, neighbours, path+it.name)
	case k == nothing && r.anyName && it.json.IsArray() && r.hasEnds(item{json: it.json.Get("0")}):
		r.collect(it, maybeLinks, path+it.name)
	case k == nothing && r.anyName && it.element != nil && (it.name == r.holder || r.hasEnds(it)):
		r.record(it, maybeLinks, path+it.name, "")
	case (k == mixedItems || k == nothing) && !it.json.IsArray():
		if it.name != "" && k == nothing {
			path += it.name + "/"
		}
		it.members(func(member item) {
			if member.element != nil && r.holder == "" && depth > 0 && r.isSource(member.name) {
				r.holder = it.name
			}
			r.search(member, path, depth+1)
		})
	case k == nothing && (depth == 0 || slices.Contains([]string{"topology", "network", "graph"}, strings.ToLower(it.name))) && !isNetwork(it.json.Get("0")):
		r.collect(it, mixedItems, path+it.name)
	case k == nothing:
		index := 0
		it.members(func(member item) {
			if index++; member.json.IsObject() && len(member.json.Raw) > len(`{"arcs":[[0,1]]}`) {
				r.search(member, path+it.name+strconv.Itoa(index)+"/", depth+1)
			}
		})
	case many || it.json.IsArray():
		r.collect(it, k, path+it.name)
	default:
		r.record(it, k, path+it.name, "")
	}
}

// collect reads a list of records, or an object that has them by name.
func (r *records) collect(it item, k kind, path string) {
	if k == linkItems {
		r.list(k, path) // an empty list says that there are no links
	}
	index := 0
	it.members(func(member item) {
		inner, many := kindOf(member.name)
		switch index++; {
		case r.err != nil:
		case it.element == nil && k != nodeItems && k != neighbours && !member.json.IsArray() && pairName.MatchString(member.name):
			r.record(member, k, path, member.name)
		case member.isScalar() && (it.element != nil || member.name != "" && k != nodeItems):
		case inner == k && (member.json.IsArray() || many && member.element != nil):
			r.collect(member, k, path)
		case k == neighbours && it.element == nil:
			r.neighbours(member, cmp.Or(member.name, "#"+strconv.Itoa(index-1)), path)
		case it.element != nil:
			r.record(member, cmp.Or(inner, k), path, "")
		case it.name == "demands" && member.name != "" && member.json.IsObject() && !r.hasEnds(member):
			r.demandsFrom(member, path)
		default:
			r.record(member, k, path, member.name)
		}
	})
}

// hasEnds looks for a source among an object's keys, or an element's attributes.
func (r *records) hasEnds(it item) (found bool) {
	if it.element == nil {
		it.members(func(member item) { found = found || r.isSource(member.name) })
		return found
	}
	for name := range it.element.Attributes() {
		found = found || r.isSource(name)
	}
	return found
}

func (r *records) isSource(name string) bool {
	t := r.term(name)
	return t.which == attrSource && t.rank > guessed
}

// demandsFrom reads one source's traffic by target, as TopoHub writes it.
func (r *records) demandsFrom(source item, path string) {
	l := r.list(demandItems, path)
	source.members(func(target item) {
		if r.err == nil {
			demand := draft.Demand{Source: source.name, Target: target.name, At: r.place(target)}
			amount, err := number(target.text(), "the demand", demand.At)
			demand.Amount, l.usable = amount, true
			r.fail(cmp.Or(err, l.AddDemand(demand)))
		}
	})
}
