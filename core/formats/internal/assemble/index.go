package assemble

import (
	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

const unknown, ambiguous = -1, -2

// index finds a node by a name that may be in another letter case, or have lost its accents.
type index struct {
	names     []string
	found     map[string]int // exact names, and every other spelling tried so far
	loose     [2]map[string]int
	exact     bool
	respelled []string // the spellings that matched only loosely
}

var foldings = [2]func(string) string{draft.Fold, draft.Bare}

func indexOf(names []string, exact bool) *index {
	x := &index{names: names, found: make(map[string]int, len(names)), exact: exact}
	for node, name := range names {
		if _, taken := x.found[name]; !taken && name != "" {
			x.found[name] = node
		}
	}
	return x
}

func newIndex(n *network.Network) *index {
	names := make([]string, len(n.Nodes))
	for i, node := range n.Nodes {
		names[i] = node.ID
	}
	return indexOf(names, false)
}

// find returns a node, unknown or ambiguous.
func (x *index) find(name string) int {
	if node, tried := x.found[name]; tried {
		return node
	}
	node := unknown
	for level := 0; level < len(foldings) && node == unknown && !x.exact && name != ""; level++ {
		if match, has := x.folded(level)[foldings[level](name)]; has {
			node = match
		}
	}
	if x.found[name] = node; node >= 0 && draft.Tidy(x.names[node]) != name {
		x.respelled = append(x.respelled, name)
	}
	return node
}

func (x *index) folded(level int) map[string]int {
	if x.loose[level] == nil {
		x.loose[level] = make(map[string]int, len(x.names))
		for node, name := range x.names {
			key := foldings[level](name)
			if _, taken := x.loose[level][key]; taken {
				node = ambiguous
			}
			x.loose[level][key] = node
		}
	}
	return x.loose[level]
}

func (x *index) has(name string) bool { return x.find(name) >= 0 }

func (x *index) hasSource(link draft.Link) bool { return x.has(link.Source) }

// need is find for a name that must be there.
func (x *index) need(name string, at draft.Place) (int, error) {
	switch node := x.find(name); {
	case name == "":
		return 0, at.Errorf("it needs a source and a target")
	case node == ambiguous:
		return 0, at.Errorf("%s could be more than one node; spell it exactly", wording.Quote(name))
	case node == unknown:
		return 0, at.Errorf("no node is called %s.%s", wording.Quote(name), wording.Suggest(name, x.names))
	default:
		return node, nil
	}
}

// ends finds both nodes of a link or demand.
func (x *index) ends(source, target string, at draft.Place) (from, to int, err error) {
	if from, err = x.need(source, at); err == nil {
		to, err = x.need(target, at)
	}
	return from, to, err
}

func (x *index) report(log *assume.Log) {
	if len(x.respelled) > 0 {
		log.Choose(assume.Names, "loose")
		first := x.respelled[0]
		log.Note("%s was taken to be %s%s.", wording.Quote(first), wording.Quote(x.names[x.find(first)]), likewise(len(x.respelled)-1, "other spelling"))
	}
}

func likewise(others int, thing string) string {
	if others == 0 {
		return ""
	}
	return ", and likewise " + wording.Plural(others, thing)
}

// better returns the index that knows more of the names, or the first if they know as many.
// A file names all its nodes one way, and mixing two would misread it.
func better(first, second *index, names []string) *index {
	lead := 0
	for _, name := range names[:min(len(names), 20_000)] {
		if first.has(name) {
			lead++
		}
		if second.has(name) {
			lead--
		}
	}
	if lead < 0 {
		return second
	}
	return first
}
