package assemble

import (
	"cmp"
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
	if err := decideTables(drafts, base != nil, log); err != nil {
		return p, err
	}
	for _, d := range drafts {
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
		return p, drafts[0].At.Errorf("it has %s but no links; open it together with the network's links", what)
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
func decideTables(drafts []*draft.Draft, hasBase bool, log *assume.Log) error {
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
	// Of those left, one whose name says links goes first; one whose header says traffic, last.
	slices.SortStableFunc(open, func(a, b *draft.Draft) int { return leaning(b) - leaning(a) })
	if len(open) > 1 && !hasLinks() && leaning(open[0]) == leaning(open[1]) && leaning(open[0]) >= 0 {
		// Links are given first, and are fewer than demands. It takes both signs to tell.
		if len(open[0].Links) >= len(open[1].Links) {
			return open[0].At.Errorf("either this or %s could be the links; give them headers such as From,To,km and From,To,Gbps", open[1].At)
		}
		log.Note("Nothing says which table is which, so %s was read as links and %s as traffic.", open[0].At, open[1].At)
	}
	for i, d := range open {
		assumed := "links"
		if lean := leaning(d); lean < 0 || hasLinks() && (lean == 0 || d.Headed == draft.Traffic) || hasBase && lean == 0 && d.Numbered {
			assumed = "traffic"
		}
		if i == 0 {
			assumed = log.Choose(assume.Table, assumed)
		}
		if d.Role = draft.Traffic; assumed == "links" {
			d.Role = draft.LinkList
		}
	}
	return nil
}

// leaning is above 0 for a table that looks like links, and below 0 for one that looks like traffic.
func leaning(d *draft.Draft) int {
	sign := map[draft.Role]int{draft.LinkList: 1, draft.Traffic: -1}
	if d.Headed == draft.LinkList {
		return 3
	}
	return 2*sign[d.Titled] + sign[d.Headed]
}

// joinLinks adds one table of links to another. Two whole networks cannot be joined.
func joinLinks(main, next *draft.Draft, log *assume.Log) (*draft.Draft, error) {
	if main == nil {
		return next, nil
	}
	if main.Role == draft.Whole || next.Role == draft.Whole {
		return nil, next.At.Errorf("this has a network's links, and so has %s; open one network at a time", main.At)
	}
	if slices.EqualFunc(main.Links, next.Links, func(a, b draft.Link) bool { a.At = b.At; return a == b }) {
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
