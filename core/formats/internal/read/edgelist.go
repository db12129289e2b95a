package read

import (
	"cmp"
	"path"
	"regexp"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/wording"
)

// NetworkX's edge list has two nodes on each line, and then their edge's attributes as a Python dictionary.

var (
	edgeListStart = regexp.MustCompile(`^\s*(#.*\s*)*[^\s{][^{\n]*[ \t,;]"?\{(\}|['"].*\})"?[ \t]*(\n|$)`)
	pythonMember  = regexp.MustCompile(`['"]([^'"]*)['"]: *(?:[\w.]+\()?(?:'([^']*)'|"([^"]*)"|([^,(){}\[\]]*))`)
)

func isEdgeList(f *file) bool { return edgeListStart.MatchString(f.start()) }

func readEdgeList(f *file) ([]*draft.Draft, error) {
	g, line := newGraph(f.at, draft.Unstated), 0
	g.Role = cmp.Or(table.Suggests(path.Base(f.at.File)), draft.LinkList)
	for text := range strings.Lines(f.text) {
		if line, text = line+1, strings.TrimSpace(text); text == "" || text[0] == '#' {
			continue
		}
		at := f.at.On(line)
		names, members, _ := strings.Cut(text, "{")
		ends := twoNames(strings.TrimRight(names, " \t,;\""))
		if len(ends) != 2 || !strings.HasSuffix(strings.TrimSuffix(members, `"`), "}") {
			return nil, at.Errorf("expected two nodes and their {attributes}, not %s", wording.Quote(text))
		}
		var a attributes
		for _, found := range pythonMember.FindAllStringSubmatch(members[:min(len(members), 2000)], -1) {
			a.set(g.term(found[1]), found[2]+found[3]+found[4])
		}
		a.text[attrSource], a.text[attrTarget] = strings.TrimSpace(ends[0]), strings.TrimSpace(ends[1])
		var err error
		if g.Role == draft.Traffic {
			a.set(term{attrTraffic, guessed, "weight"}, a.text[attrWeight])
			err = a.addDemand(g.Draft, at)
		} else {
			err = g.addEdge(&a, a.text[attrSource], a.text[attrTarget], at)
		}
		if err != nil {
			return nil, err
		}
	}
	return g.finish(nil)
}

// twoNames splits at whatever gives two names. A grid's nodes are tuples.
func twoNames(text string) []string {
	if first, second, tuples := strings.Cut(text, ") ("); tuples {
		return []string{first + ")", "(" + second}
	}
	for _, separator := range []string{"\t", ";", ",", " "} {
		if strings.Count(text, separator) == 1 {
			return strings.Split(text, separator)
		}
	}
	return strings.Fields(text[:min(len(text), 2000)])
}
