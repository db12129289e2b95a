package assemble

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// nodesOfTable takes the nodes that are listed, and then any other that a link names.
func (w *assembly) nodesOfTable(listed []draft.Node) error {
	if err := w.addListed(listed); err != nil {
		return err
	}
	var ends []string
	for _, link := range w.main.Links {
		ends = append(ends, link.Source, link.Target)
	}
	ends = append(ends, w.main.Mentioned...)
	w.tellApart()
	keys, labels := w.keys(w.exactNames()), w.labels()
	names := better(keys, labels, ends)
	if err := w.addUnlisted(names, ends); err != nil {
		return err
	}
	if w.tellApart(); names == keys {
		return w.findEnds(w.keys(w.exactNames()))
	}
	return w.findEnds(w.labels())
}

// withOwnNodes adds the table's own nodes to a list of them. A matrix with no names takes the list's nodes in order,
// and so do links that number as many nodes as the list names.
func (w *assembly) withOwnNodes(listed []draft.Node) []draft.Node {
	own, numbers := w.main.Nodes, map[string]bool{}
	if !w.main.Matrix && len(own) > 0 || len(listed) == 0 && len(own) == 0 {
		return slices.Concat(listed, own)
	}
	for _, node := range own {
		numbers[node.Key] = true
	}
	for _, link := range w.main.Links {
		numbers[link.Source], numbers[link.Target] = true, true
	}
	first, places, known := 1, map[string]string{}, 0
	if numbers["0"] {
		first = 0
	}
	for i, node := range listed {
		if place := strconv.Itoa(first + i); numbers[place] {
			places[place] = node.Key
		}
		if numbers[node.Key] || numbers[node.Label] && len(own) == 0 {
			known++
		}
	}
	switch {
	case len(places) != len(listed) || len(places) != len(numbers):
		if len(own) > 0 {
			w.log.Note("The matrix in %s has no names, so its nodes are numbered from 0.", w.main.At)
		}
		return slices.Concat(listed, own)
	case known == 0 || known < len(own):
		for i, link := range w.main.Links {
			w.main.Links[i].Source, w.main.Links[i].Target = places[link.Source], places[link.Target]
		}
		w.main.Mentioned = nil
		w.log.Note("%s has no names, so it takes the listed nodes in order.", w.main.At)
	}
	return listed
}

func (w *assembly) addListed(listed []draft.Node) error {
	seen := map[string]draft.Node{}
	for _, node := range listed {
		first, repeated := seen[node.Key]
		if repeated && node.Frame != draft.Nowhere && (first.X != node.X || first.Y != node.Y) {
			return node.At.Errorf("%s already has another position, from %s", wording.Quote(node.Key), first.At)
		}
		if repeated {
			continue
		}
		if node.At != openNetwork {
			w.unsure = append(w.unsure, len(w.nodes))
		}
		seen[node.Key], w.nodes = node, append(w.nodes, node)
		if err := node.At.Within(len(w.nodes), limit.Nodes, "nodes"); err != nil {
			return err
		}
	}
	return nil
}

// addUnlisted makes a node of each new name among the links' ends, under its commonest spelling.
func (w *assembly) addUnlisted(listed *index, ends []string) error {
	uses, nodeOf, first := map[string]int{}, map[string]int{}, len(w.nodes)
	for _, name := range ends {
		uses[name]++
	}
	seen := map[string]bool{}
	for i, name := range ends {
		if seen[name] || listed.find(name) != unknown {
			continue
		}
		key, at := name, w.main.At
		if i/2 < len(w.main.Links) {
			at = w.main.Links[i/2].At
		}
		if seen[name] = true; !w.exactNames() {
			key = draft.Bare(name)
		}
		if node, known := nodeOf[key]; !known {
			nodeOf[key], w.nodes = len(w.nodes), append(w.nodes, draft.Node{Key: name, At: at})
		} else if uses[name] > uses[w.nodes[node].Key] {
			w.nodes[node].Key = name
		}
		if err := at.Within(len(w.nodes), limit.Nodes, "nodes"); err != nil {
			return err
		}
	}
	if first == 0 {
		w.sortNumbered()
		w.noteMisspelt(uses)
		return nil
	}
	return w.checkUnlisted(listed, w.nodes[first:])
}

// sortNumbered puts nodes that are all numbers in order, as a matrix without names has them.
func (w *assembly) sortNumbered() {
	if !slices.ContainsFunc(w.nodes, func(node draft.Node) bool { return strings.Trim(node.Key, "0123456789") != "" }) {
		slices.SortFunc(w.nodes, func(a, b draft.Node) int { return cmp.Or(len(a.Key)-len(b.Key), strings.Compare(a.Key, b.Key)) })
	}
}

// nearName returns the suggestion for a name that looks like a slip for one of the others.
// N12 is no slip for N13, nor Site A for Site B.
func nearName(name string, others []string) string {
	stem := func(name string) string {
		if cut := strings.LastIndexAny(name, " -_"); cut >= len(name)-3 && cut > 0 {
			return name[:cut]
		}
		return strings.Map(func(r rune) rune {
			if r >= '0' && r <= '9' {
				return -1
			}
			return r
		}, name)
	}
	if len(name) < 5 {
		return ""
	}
	return wording.Suggest(name, slices.DeleteFunc(slices.Clone(others), func(other string) bool { return stem(other) == stem(name) }))
}

func (w *assembly) noteMisspelt(uses map[string]int) {
	names, checked := w.keys(true).names, 0
	for _, node := range w.nodes {
		if uses[node.Key] > 1 || checked > 20_000 {
			continue
		}
		checked += len(names)
		if suggestion := nearName(node.Key, names); suggestion != "" {
			w.log.Note("%s: %s has only this link.%s", node.At, wording.Quote(node.Key), suggestion)
			return
		}
	}
}

func (w *assembly) checkUnlisted(listed *index, added []draft.Node) error {
	var names []string
	for i, node := range added {
		if i < 10 && nearName(node.Key, listed.names) != "" {
			_, err := listed.need(node.Key, node.At)
			return err
		}
		names = append(names, node.Key)
	}
	if len(names) > 0 {
		w.log.Note("Added from the links, though not in the list of nodes: %s.", assume.Some(names))
	}
	return nil
}
