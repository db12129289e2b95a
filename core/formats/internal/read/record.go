package read

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/tidwall/gjson"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// record reads a node, a link or a demand. In an object of them, it has a key.
func (r *records) record(it item, k kind, path, key string) {
	at := r.place(it)
	if r.count++; r.count > limit.Demands {
		r.fail(at.Within(r.count, limit.Demands, "nodes, links and demands"))
		return
	}
	var a attributes
	firstList := len(r.lists)
	var starts []int
	for _, l := range r.lists {
		starts = append(starts, len(l.Links))
	}
	r.others = r.others[:0]
	text := r.fields(it, k, &a, path)
	if own, _ := kindOf(it.name); it.element != nil && own == nothing && a.text[attrID]+a.text[attrName]+a.text[attrTarget] == "" {
		return // something else that stands in the list, such as its count
	}
	if key != "" && k != nodeItems && a.text[attrSource] == "" && pairName.MatchString(key) {
		ends := pairName.FindStringSubmatch(key)
		a.text[attrSource], a.text[attrTarget] = ends[1], ends[2]
	}
	if isNumber(text) {
		a.set(term{attrWeight, 0, path}, text)
	}
	if k == mixedItems && a.hasEnds() || k == maybeLinks || k == neighbours {
		if k = maybeLinks; a.text[attrLength] == "" && (a.text[attrChannels] != "" && a.text[attrWeight] == "" || a.terms[attrTraffic].rank%ranks > guessed || table.Suggests(r.at.File) == draft.Traffic) {
			k = demandItems
		}
	}
	if k == mixedItems {
		k = nodeItems
	}
	switch l := r.list(k, path); k {
	case nodeItems:
		if key != "" && a.terms[attrID].rank%ranks < usualName {
			a.text[attrID], a.text[attrName] = key, cmp.Or(a.text[attrName], text)
		}
		if a.terms[attrID].rank%ranks == guessed && a.text[attrName] != "" {
			a.text[attrID] = ""
		}
		id := cmp.Or(a.text[attrID], a.text[attrName], text, strconv.Itoa(len(l.Nodes)))
		l.usable, r.parents[a.text[attrParent]] = true, true
		r.fail(a.addNode(l.Draft, id, at))
		for i, other := range r.lists {
			other.adopt(append(starts, 0)[min(i, firstList)], id, &a)
		}
	case demandItems:
		if a.hasEnds() || l.usable {
			l.usable = true
			a.set(term{attrTraffic, 0, "weight"}, a.text[attrWeight])
			r.fail(a.addDemand(l.Draft, at))
		}
	default:
		r.addLink(l, &a, at)
	}
}

// adopt starts at a node the links that were listed inside it. The node may list their lengths in the same order.
func (l *list) adopt(first int, node string, a *attributes) {
	links := l.Links[first:]
	for i := range links {
		links[i].Source = cmp.Or(links[i].Source, node)
	}
	l.measure(links, item{name: a.terms[attrLength].name, json: gjson.Parse(a.text[attrLength])})
}

// measure gives links the lengths of a list in the same order, if it has as many.
func (l *list) measure(links []draft.Link, lengths item) {
	if len(links) > 0 && lengths.json.IsArray() && lengths.json.Get("#").Int() == int64(len(links)) {
		for i, length := range lengths.json.Array() {
			links[i].Length = length.Float() * cmp.Or(draft.Km[lengthUnitOf(lengths.name)], 1)
		}
		l.LengthUnit, l.LengthFrom = "km", wording.Quote(lengths.name)
	}
}

func (r *records) addLink(l *list, a *attributes, at draft.Place) {
	if a.text[attrWeight] == "" {
		a.text[attrWeight], a.terms[attrWeight] = a.text[attrCost], a.terms[attrCost]
	}
	if l.usable = l.usable || a.text[attrTarget] != ""; len(l.Links) == 0 {
		l.others = slices.Clone(r.others)
	}
	r.fail(l.addEdge(a, a.text[attrSource], a.text[attrTarget], at))
}

// neighbours reads the links that are listed under one node: as names, as objects, or as lengths by name.
func (r *records) neighbours(it item, source, path string) {
	l := r.list(neighbours, path)
	read := func(member item) {
		var a attributes
		if r.err != nil || member.isScalar() && it.element != nil {
			member.text()
			return
		}
		at, text := r.place(member), r.fields(member, linkItems, &a, path)
		if member.element == nil && member.name != "" {
			a.text[attrTarget] = member.name
			a.set(term{attrWeight, guessed, it.name}, text)
		} else if member.json.IsArray() {
			a.set(term{attrWeight, guessed, it.name}, a.text[attrTarget])
			a.text[attrTarget] = a.text[attrSource]
		}
		a.text[attrSource], a.text[attrTarget] = source, cmp.Or(a.text[attrTarget], text, a.text[attrID], a.text[attrName])
		r.addLink(l, &a, at)
	}
	if _, many := kindOf(it.name); it.element != nil && !many {
		read(it)
	} else if !it.isScalar() {
		it.members(read)
	}
}
