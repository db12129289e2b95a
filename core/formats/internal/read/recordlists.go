package read

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// join makes drafts of the lists that were found.
func (r *records) join() ([]*draft.Draft, error) {
	links, err := r.chooseLinks()
	if err != nil {
		return nil, err
	}
	var drafts []*draft.Draft
	for _, matrix := range r.matrices {
		if links == nil || table.Suggests(matrix.name) == draft.Traffic {
			a := arrays{text: matrix.json.Raw, at: r.place(matrix)}
			found, err := a.read(r.file, matrix.name, len(r.matrices) > 1)
			if err != nil {
				return nil, err
			}
			drafts = append(drafts, found...)
		} else if links.LengthUnit == "" {
			r.log.Note("%s has a list of links, so its matrix %s was not used.", r.at, wording.Quote(matrix.name))
		}
	}
	nodes, demands := r.nearest(nodeItems, links), r.nearest(demandItems, links)
	if links == nil {
		return r.withoutLinks(drafts, nodes, demands)
	}
	if links.LengthUnit == "" {
		links.measure(links.Links, r.lengths)
	}
	links.Name, links.Simple = r.settings.text[attrName], r.multi == "false"
	// A file may give its unit as "unit": "m", or as "units": {"length": "m"}.
	if unit := draft.LengthUnit(strings.ToLower(cmp.Or(r.settings.text[attrUnit], r.settings.text[attrLength]))); unit != "" && links.LengthUnit != "" && !links.UnitStated {
		links.LengthUnit, links.UnitStated = unit, true
	}
	if directed, err := strconv.ParseBool(r.settings.text[attrDirected]); links.kind == neighbours {
		links.Listing = draft.Arcs
	} else if err == nil {
		links.Listing = listing(directed)
	}
	// Unless it allows parallel links, a simulator's file may list both directions whatever it says of them.
	if links.Listing == draft.Edges && r.multi == "" && len(links.Links) > 4 {
		links.Listing, links.Fibre = draft.Unstated, network.Shared
	}
	if nodes != nil {
		links.Nodes = nodes.Nodes
	} else {
		links.Role = draft.LinkList
	}
	if demands != nil && nodes != nil {
		links.Demands, links.Unit, links.AmountFrom = demands.Demands, demands.Unit, demands.AmountFrom
	} else if demands != nil {
		demands.Role, drafts = draft.Traffic, append(drafts, demands.Draft)
	}
	followNames(links.Draft)
	links.Nodes = slices.DeleteFunc(links.Nodes, func(node draft.Node) bool {
		group := r.cytoscape && r.parents[node.Key]
		if group {
			links.groups = append(links.groups, node)
		}
		return group
	})
	found, err := links.finish(nil)
	return append(found, drafts...), cmp.Or(err, r.offerLengths(links))
}

// offerLengths lets the user choose a key that is not understood, if no other gave the lengths.
func (r *records) offerLengths(links *list) error {
	keys := links.others
	if given := r.log.Given(assume.LengthColumn); links.LengthFrom == wording.Quote(given) {
		keys = append(keys, given)
	} else if links.LengthFrom != "" || len(keys) == 0 {
		return nil
	} else {
		r.log.Note("Numbers not used in %s: %s.", r.at, assume.Some(keys))
	}
	_, err := r.log.Among(assume.LengthColumn, append(keys, assume.None), len(keys))
	return err
}

// chooseLinks prefers a list that is called links or edges, and among several the optical one. It returns nil if there is none.
func (r *records) chooseLinks() (*list, error) {
	var found []*list
	for _, k := range []kind{linkItems, maybeLinks, neighbours} {
		for _, l := range r.lists {
			if l.kind == k && l.usable && (k != neighbours || len(found) == 0) {
				found = append(found, l)
			}
		}
	}
	if len(found) == 0 {
		for _, l := range r.lists {
			if l.kind == linkItems && len(l.Links) > 0 && len(r.matrices) == 0 {
				return nil, l.Links[0].At.Errorf("a link in %s needs two ends, under names such as source and target", wording.Quote(l.path))
			} else if l.kind == linkItems && len(r.matrices) == 0 && r.nearest(nodeItems, l) != nil {
				return l, nil
			}
		}
		return nil, nil
	}
	var paths []string
	usual := 0
	for i, l := range slices.Backward(found) {
		if lower := strings.ToLower(l.path); l.kind == linkItems && slices.ContainsFunc([]string{"phys", "optic", "fib", "wdm"}, func(word string) bool { return strings.Contains(lower, word) }) {
			usual = i
		}
		paths = slices.Insert(paths, 0, cmp.Or(l.path, "the list"))
	}
	if len(found) == 1 {
		return found[0], nil
	}
	chosen, err := r.log.Among(assume.Layer, paths, usual)
	if err != nil {
		return nil, err
	}
	r.log.Note("%s has %s that could be its links; only %s is used.", r.at, wording.Plural(len(found), "list"), wording.Quote(paths[chosen]))
	return found[chosen], nil
}

// nearest returns the list of a kind whose place in the file has most in common with that of the links, or nil.
func (r *records) nearest(k kind, links *list) (best *list) {
	common := func(l *list) (length int) {
		for links != nil && length < min(len(l.path), len(links.path)) && l.path[length] == links.path[length] {
			length++
		}
		return length
	}
	for _, l := range r.lists {
		if l.kind == k && l.usable && (best == nil || common(l) > common(best)) {
			best = l
		}
	}
	return best
}

func (r *records) withoutLinks(drafts []*draft.Draft, nodes, demands *list) ([]*draft.Draft, error) {
	if demands != nil {
		if demands.Role = draft.Traffic; nodes != nil && len(drafts) == 0 {
			demands.Nodes, nodes = nodes.Nodes, nil
		}
		drafts = append(drafts, demands.Draft)
	}
	if nodes != nil && (len(drafts) > 0 || nodes.Nodes[0].Frame != draft.Nowhere || r.xml != nil || r.json.Top["nodes"].Exists()) {
		nodes.Role, drafts = draft.NodeList, append(drafts, nodes.Draft)
	}
	if len(drafts) > 0 {
		return drafts, nil
	}
	const wanted = "list of links, each with two ends under names such as source and target"
	if r.xml != nil {
		return nil, r.at.Errorf("this XML holds %s, and has no %s", wording.Quote(r.root), wanted)
	}
	if keys := slices.Sorted(maps.Keys(r.json.Top)); len(keys) > 0 && keys[0] != "" {
		return nil, r.at.Errorf("this JSON is not a network: it has %s, but no %s", assume.Some(keys), wanted)
	}
	return nil, r.at.Errorf("this JSON is not a network: it has no %s", wanted)
}

// keysFor returns each node's key by the name that these ends use: its key, its label, or its place in the list,
// as in NetworkX 1 and D3. It returns nil if none of those fits them all.
func keysFor(nodes []draft.Node, ends []string) map[string]string {
	for _, name := range []func(int) string{
		func(i int) string { return nodes[i].Key },
		func(i int) string { return nodes[i].Label },
		strconv.Itoa,
		func(i int) string { return strconv.Itoa(i + 1) },
	} {
		keys := map[string]string{}
		for i, node := range nodes {
			keys[name(i)], keys["#"+strconv.Itoa(i)] = node.Key, node.Key
		}
		if delete(keys, ""); len(keys) == 2*len(nodes) && !slices.ContainsFunc(ends, func(end string) bool { return keys[end] == "" }) {
			return keys
		}
	}
	return nil
}

// followNames makes links and demands name their nodes by key.
func followNames(d *draft.Draft) {
	var links, demands []*string
	for i := range d.Links {
		links = append(links, &d.Links[i].Source, &d.Links[i].Target)
	}
	for i := range d.Demands {
		demands = append(demands, &d.Demands[i].Source, &d.Demands[i].Target)
	}
	for _, ends := range [][]*string{links, demands} {
		names := make([]string, len(ends))
		for i, end := range ends {
			names[i] = *end
		}
		if keys := keysFor(d.Nodes, names); keys != nil {
			for _, end := range ends {
				*end = keys[*end]
			}
		}
	}
}
