package assemble

import (
	"cmp"
	"fmt"
	"slices"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/network"
)

// parts is the drafts by the part that each plays.
type parts struct {
	main    *draft.Draft
	nodes   []draft.Node
	traffic []*draft.Draft
}

var openNetwork = draft.Place{File: "the open network"}

// assignRoles gives each draft its role.
func assignRoles(drafts []*draft.Draft, base *network.Network, log *assume.Log) (p parts, err error) {
	if err := decideTables(drafts, base, log); err != nil {
		return p, err
	}
	for _, d := range drafts {
		if d.Role == draft.LinkList {
			if err := d.Use(); err != nil {
				return p, err
			}
		}
		switch d.Role {
		case draft.Traffic:
			p.traffic = append(p.traffic, d)
		case draft.NodeList:
			p.nodes = append(p.nodes, d.Nodes...)
		default:
			if p.main, err = joinLinks(p.main, d, log); err != nil {
				return p, err
			}
		}
	}
	switch {
	case p.main == nil && base == nil:
		what := map[bool]string{true: "traffic", false: "nodes"}[drafts[0].Role == draft.Traffic]
		err := drafts[0].At.Errorf("it has %s but no links; open it together with the network's links", what)
		if len(drafts) == 1 && len(drafts[0].Links) > 0 && log.Given(assume.Table) == "" {
			err = assume.Ask(assume.Table, fmt.Errorf("%w, or say that the table lists links", err), "links")
		}
		return p, err
	case p.main == nil && len(p.traffic) == 0 && !mostlyKnown(p.nodes, base):
		p.main = &draft.Draft{At: drafts[0].At, Role: draft.LinkList}
		log.Note("There are no links yet: open a table of them next, or draw them.")
	case p.main == nil:
		p.main = draft.Of(base, openNetwork)
		p.main.NoTraffic = true
	case p.main.Role == draft.LinkList && p.nodes == nil && base != nil && len(base.Links) == 0:
		if waiting := draft.Of(base, openNetwork).Nodes; slices.ContainsFunc(p.main.Links, newIndex(base).hasSource) {
			p.nodes = waiting
		}
	}
	if len(p.main.Demands) > 0 && p.main.Role == draft.Whole && len(p.traffic) == 0 {
		p.traffic = []*draft.Draft{p.main}
	} else if len(p.main.Demands) > 0 && p.main.Role == draft.Whole {
		log.Note("The traffic of %s was replaced by that of %s.", p.main.At, p.traffic[0].At)
	}
	return p, nil
}

func mostlyKnown(nodes []draft.Node, base *network.Network) bool {
	names, known := newIndex(base), 0
	for _, node := range nodes {
		if names.has(node.Key) || names.has(node.Label) {
			known++
		}
	}
	return 2*known > min(len(nodes), len(base.Nodes))
}

// decideTables decides which tables of node pairs are links and which are traffic.
func decideTables(drafts []*draft.Draft, base *network.Network, log *assume.Log) error {
	var open []*draft.Draft
	hasLinks := func() bool {
		return slices.ContainsFunc(drafts, func(d *draft.Draft) bool { return d.Role == draft.Whole || d.Role == draft.LinkList })
	}
	for _, d := range drafts {
		if d.Role != draft.Either {
			continue
		}
		if role := cmp.Or(d.Headed, d.Titled); role != draft.Whole && (d.Titled == draft.Whole || d.Titled == role) && len(drafts) > 1 {
			d.Role = role
		} else {
			open = append(open, d)
		}
	}
	// Traffic is hardly ever between neighbours alone.
	if len(open) == 2 && isAdjacency(open[0]) != isAdjacency(open[1]) && log.Given(assume.Table) == "" &&
		leaning(open[0]) == leaning(open[1]) && open[0].Titled != draft.Traffic && slices.EqualFunc(open[0].Links, open[1].Links, sameEnds) {
		open[0].Role, open[1].Role = draft.LinkList, draft.LinkList
		return nil
	}
	// Of those left, one whose name says links goes first; one whose header says traffic, last.
	slices.SortStableFunc(open, func(a, b *draft.Draft) int { return leaning(b) - leaning(a) })
	if len(open) > 1 && !hasLinks() && leaning(open[0]) == leaning(open[1]) && log.Given(assume.Table) == "" {
		// Links are given first, and are fewer than demands. It takes both signs to tell.
		if len(open[0].Links) >= len(open[1].Links) {
			return assume.Ask(assume.Table, open[0].At.Errorf("either this or %s could be the links; say what this one lists, or give them headers such as From,To,km and From,To,Gbps", open[1].At))
		}
		log.Note("Nothing says which table is which, so %s was read as links and %s as traffic.", open[0].At, open[1].At)
	}
	for i, d := range open {
		assumed, named := "links", d.Headed != draft.Whole || d.Titled != draft.Whole
		couldBeTraffic := !named && !hasLinks() && len(open) == 1 && fitsAsTraffic(d, base)
		switch lean := leaning(d); {
		case named && lean < 0, hasLinks() && (!named || d.Headed == draft.Traffic), couldBeTraffic && lean <= 0:
			assumed = "traffic"
		case lean < 0 && !d.Matrix && len(open) == 1:
			assumed = "traffic" // a list that repeats its pairs
		}
		if i == 0 {
			assumed = log.Choose(assume.Table, assumed)
		}
		if d.Role = draft.Traffic; assumed == "links" {
			d.Role = draft.LinkList
		}
		if roles := []string{"the links of a new network", "traffic for the open network"}; couldBeTraffic {
			if d.Role == draft.Traffic {
				slices.Reverse(roles)
			}
			log.Note("%s was read as %s. It could also be %s: change what the table lists.", d.At, roles[0], roles[1])
		}
	}
	return nil
}

// fitsAsTraffic reports whether a matrix, or a counted list of numbered nodes, has the nodes of a network.
func fitsAsTraffic(d *draft.Draft, n *network.Network) bool {
	switch {
	case n == nil || len(n.Links) == 0:
		return false
	case d.Numbered:
		return !d.Matrix || len(d.Nodes) == len(n.Nodes)
	}
	names := newIndex(n)
	return d.Matrix && !slices.ContainsFunc(d.Mentioned, func(name string) bool { return !names.has(name) })
}

// leaning is above 0 for a table that looks like links, and below 0 for one that looks like traffic.
// Its words count for more than its numbers.
func leaning(d *draft.Draft) int {
	sign := map[draft.Role]int{draft.LinkList: 1, draft.Traffic: -1}
	if d.Headed == draft.LinkList {
		return 8
	}
	return 4*sign[d.Titled] + 2*sign[d.Headed] + sign[d.Shaped]
}

// joinLinks adds one table of links to another. Two whole networks cannot be joined.
func joinLinks(main, next *draft.Draft, log *assume.Log) (*draft.Draft, error) {
	if main == nil {
		return next, nil
	}
	if main.Role == draft.Whole || next.Role == draft.Whole {
		return nil, next.At.Errorf("this has a network's links, and so has %s; open one network at a time", main.At)
	}
	if isAdjacency(main) {
		main, next = next, main
	}
	if isAdjacency(next) && main.Matrix && measure(next, main) {
		log.Note("One matrix in %s says which nodes are joined, and another in %s gives the lengths.", next.At, main.At)
		main.Links = next.Links
		return main, nil
	}
	if slices.EqualFunc(main.Links, next.Links, func(a, b draft.Link) bool { return sameEnds(a, b) && (a.Length == b.Length || isAdjacency(next)) }) {
		log.Note("%s repeats the links of %s, so they count once.", next.At, main.At)
		return main, nil
	}
	log.Note("The links of %s were added to those of %s.", next.At, main.At)
	main.LengthUnit = cmp.Or(main.LengthUnit, next.LengthUnit)
	for _, link := range next.Links {
		link.Length *= cmp.Or(draft.Km[next.LengthUnit], 1) / cmp.Or(draft.Km[main.LengthUnit], 1)
		if err := main.AddLink(link); err != nil {
			return nil, err
		}
	}
	main.Nodes = append(main.Nodes, next.Nodes...)
	return main, nil
}

// isAdjacency holds for a matrix of ones, which has no lengths.
func isAdjacency(d *draft.Draft) bool { return d.LengthUnit == "ignored" }

func sameEnds(a, b draft.Link) bool { return a.Source == b.Source && a.Target == b.Target }

// measure gives each link of an adjacency matrix its length from a matrix of distances, if that has them all.
func measure(adjacency, distances *draft.Draft) bool {
	lengths, links := map[[2]string]float64{}, slices.Clone(adjacency.Links)
	for _, l := range distances.Links {
		lengths[[2]string{l.Source, l.Target}] = l.Length
	}
	for i, l := range links {
		if links[i].Length = cmp.Or(lengths[[2]string{l.Source, l.Target}], lengths[[2]string{l.Target, l.Source}]); links[i].Length == 0 && l.Source != l.Target {
			return false
		}
	}
	adjacency.Links = links
	return true
}
