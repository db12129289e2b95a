package assemble

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

func (w *assembly) exactNames() bool { return w.log.Given(assume.Names) == "exact" }

func (w *assembly) keys(exact bool) *index {
	return w.index(func(node draft.Node) string { return node.Key }, exact)
}

func (w *assembly) labels() *index {
	return w.index(func(node draft.Node) string { return node.Label }, w.exactNames())
}

func (w *assembly) index(name func(draft.Node) string, exact bool) *index {
	names := make([]string, len(w.nodes))
	for i, node := range w.nodes {
		names[i] = name(node)
	}
	return indexOf(names, exact)
}

// joinNodes gathers the nodes, gives each an id of its own, and finds the ends of every link.
func (w *assembly) joinNodes(listed []draft.Node) (err error) {
	if w.exactNames() {
		w.log.Choose(assume.Names, "exact")
	}
	if w.main.Role == draft.LinkList {
		err = w.nodesOfTable(w.withOwnNodes(listed))
	} else if err = w.nodesOfGraph(); err == nil {
		err = w.overlay(listed)
	}
	if err == nil && len(w.nodes) == 0 {
		err = w.main.At.Errorf("the network has no nodes")
	}
	return err
}

func (w *assembly) nodesOfGraph() error {
	w.nodes = w.main.Nodes
	keys := w.keys(true)
	for i, node := range w.nodes {
		if strings.TrimSpace(node.Key) == "" {
			return node.At.Errorf("this node has no id")
		}
		if keys.find(node.Key) != i {
			return node.At.Errorf("two nodes have the id %s", wording.Quote(node.Key))
		}
		if !w.main.Saved {
			w.unsure = append(w.unsure, i)
		} else if err := node.At.Within(len(node.Label), longestName, "bytes in a name"); err != nil {
			return err
		}
	}
	w.tellApart()
	return w.findEnds(keys)
}

// tellApart gives every node a label that no other has.
func (w *assembly) tellApart() {
	taken, next := map[string]bool{}, map[string]int{}
	for i := range w.nodes {
		node := &w.nodes[i]
		if !w.main.Saved {
			node.Label = shortened(cmp.Or(draft.Tidy(node.Label), node.Key))
		}
		node.Label = strings.ToValidUTF8(cmp.Or(node.Label, node.Key), "\ufffd")
		taken[node.Label] = true
	}
	var repeated []string
	for i := range w.nodes {
		label := w.nodes[i].Label
		if next[label]++; next[label] == 1 {
			continue
		}
		if !slices.Contains(repeated, label) {
			repeated = append(repeated, label)
		}
		for ; taken[w.nodes[i].Label]; next[label]++ {
			w.nodes[i].Label = label + " (" + strconv.Itoa(next[label]) + ")"
		}
		taken[w.nodes[i].Label] = true
		next[label]--
	}
	if len(repeated) > 0 {
		w.log.Note("Repeated labels were told apart by (2), (3) and so on: %s.", assume.Some(repeated))
	}
}

// Every link and demand repeats its nodes' names, so a small file with a huge label would make a huge network.
const longestName = 1000

func shortened(label string) string {
	if len(label) <= longestName/4 {
		return label
	}
	return strings.ToValidUTF8(label[:longestName/5], "") + "…"
}

func (w *assembly) findEnds(names *index) error {
	loops := 0
	for _, written := range w.main.Links {
		from, to, err := names.ends(written.Source, written.Target, written.At)
		switch {
		case err != nil:
			return err
		case from != to:
			w.links = append(w.links, link{from, to, written})
		case written.Source != written.Target:
			return assume.Ask(assume.Names, written.At.Errorf("%s and %s could be one node or two; say whether names must match exactly",
				wording.Quote(written.Source), wording.Quote(written.Target)))
		default:
			loops++
		}
	}
	if names.report(w.log); loops > 0 {
		w.log.Note("Dropped %s, from a node to itself.", wording.Plural(loops, "self-loop"))
	}
	return nil
}

// overlay gives a whole network's nodes the positions of a list.
func (w *assembly) overlay(listed []draft.Node) error {
	if len(listed) == 0 {
		return nil
	}
	var keys, labels []string
	for _, node := range listed {
		keys, labels = append(keys, node.Key), append(labels, node.Label)
	}
	names := better(w.labels(), w.keys(w.exactNames()), keys)
	if byLabel := w.labels(); !names.has(keys[0]) && byLabel.has(labels[0]) {
		names, keys = byLabel, labels
	}
	w.forgetDerivedLengths()
	for i, node := range listed {
		found, err := names.need(keys[i], node.At)
		if err != nil {
			return fmt.Errorf("%w To start a new network, open its nodes and links together.", err)
		}
		old := &w.nodes[found]
		if old.Population = node.Population; node.Frame != draft.Nowhere {
			old.Frame, old.X, old.Y, old.At = node.Frame, node.X, node.Y, node.At
			if w.main.Saved {
				w.unsure = append(w.unsure, found)
			}
		}
	}
	slices.Sort(w.unsure)
	w.unsure = slices.Compact(w.unsure)
	names.report(w.log)
	return nil
}
