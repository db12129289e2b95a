package read

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// Graphviz's DOT language has statements for nodes, chains of edges, defaults and subgraphs.
// An end of an edge may be a subgraph, which stands for each node in it.

var dotStart = regexp.MustCompile(`^(?:\s|//.*|#.*|/\*(?s:.*?)\*/)*(?i:(?:strict\s+)?(?:di)?graph)\b\s*(?:"[^"]*"|[^\s\[{=]*)(?:\s|//.*)*\{`)

func isDOT(f *file) bool { return dotStart.MatchString(f.start()) }

type dot struct {
	dotTokens
	graph
	names            []string
	nodes            map[string]*dotNode
	mentioned        []*dotNode // by the statements of the open subgraphs
	count, invisible int        // of statements
}

type dotNode struct {
	attributes
	name string
	at   draft.Place
}

// dotDefaults is what the node and edge statements have set, so far, in a subgraph and those around it.
type dotDefaults struct{ node, edge *attributes }

func readDOT(f *file) ([]*draft.Draft, error) {
	d := dot{dotTokens: dotTokens{tokens: tokens{text: f.text, at: f.at.On(1)}}, graph: newGraph(f.at, draft.Edges), nodes: map[string]*dotNode{}}
	d.vocabulary["len"], d.vocabulary["xlabel"] = term{attrLength, guessed, "len"}, term{attrLabel, guessed, "xlabel"}
	d.advance()
	d.Simple = d.accept("strict")
	if d.Listing = listing(d.accept("digraph")); d.Listing == draft.Edges {
		d.accept("graph")
	}
	if d.isID {
		d.id()
	}
	d.statements(dotDefaults{&attributes{}, &attributes{}}, 1)
	if d.token != "" {
		f.log.Note("%s holds several graphs; only the first was read.", f.at)
	}
	if d.invisible > 0 {
		f.log.Note("Left out %s, which only arrange the drawing.", wording.Plural(d.invisible, "invisible edge"))
	}
	for _, name := range d.names {
		if name == `\n` { // pydot takes the end of a file for a node
			continue
		}
		node := d.nodes[name]
		node.text[attrLabel] = strings.NewReplacer(`\N`, name, `\n`, " ", `\l`, " ", `\r`, " ").Replace(node.text[attrLabel])
		d.fail(node.addNode(d.Draft, name, node.at))
	}
	return d.finish(d.err)
}

// statements reads a graph's or a subgraph's braces.
func (d *dot) statements(defaults dotDefaults, depth int) {
	if d.expect("{"); depth > limit.Depth {
		d.fail(d.at.Errorf("%w", limit.ErrDepth))
	}
	for d.err == nil && !d.accept("}") {
		d.count++
		d.fail(d.at.Within(d.count, 10*limit.Links, "statements"))
		switch {
		case d.accept(";"):
		case d.accept("node"):
			defaults.node = d.attributeLists(new(*defaults.node))
		case d.accept("edge"):
			defaults.edge = d.attributeLists(new(*defaults.edge))
		case d.accept("graph"):
			d.attributeLists(&attributes{})
		default:
			d.chain(defaults, depth)
		}
		if depth == 1 {
			d.mentioned = d.mentioned[:0]
		}
	}
}

// chain reads a node, a subgraph, a setting of the graph, or edges.
func (d *dot) chain(defaults dotDefaults, depth int) {
	at, subgraph := d.at, !d.isID
	ends := append(make([][]*dotNode, 0, 4), d.end(defaults, depth))
	for d.accept("--") || d.accept("->") {
		ends = append(ends, d.end(defaults, depth))
		d.fail(at.Within(len(ends)/2, limit.Links, "links"))
	}
	if len(ends) == 1 {
		if d.token == "[" && !d.isID && !subgraph {
			var a attributes
			d.attributeLists(&a)
			for _, node := range ends[0] {
				node.merge(&a)
			}
		}
		return
	}
	a := d.attributeLists(new(*defaults.edge))
	// Graphviz's own len and weight steer the drawing, so a number that the edge shows comes first.
	if text, unit := table.SplitLength(a.text[attrLabel]); isNumber(text) && (unit == "km" || unit == "") && cmp.Or(a.terms[attrLength].name, "len") == "len" {
		if a.text[attrLength] = ""; unit == "" && cmp.Or(a.text[attrWeight], "1") == "1" {
			a.text[attrWeight], a.terms[attrWeight] = text, a.terms[attrLabel]
		}
	}
	if strings.Contains(a.text[attrStyle], "invis") {
		d.invisible++
		return
	}
	for i := 1; i < len(ends) && d.err == nil; i++ {
		for _, from := range ends[i-1] {
			for j := 0; j < len(ends[i]) && d.err == nil; j++ {
				d.fail(d.addEdge(a, from.name, ends[i][j].name, at))
			}
		}
	}
}

// end reads a subgraph, or nodes with commas between them, and returns the nodes.
func (d *dot) end(defaults dotDefaults, depth int) []*dotNode {
	first := len(d.mentioned)
	if named := d.accept("subgraph"); named || !d.isID && d.token == "{" {
		if named && d.isID {
			d.id()
		}
		d.statements(defaults, depth+1)
	} else {
		for more := true; more && d.err == nil; more = d.accept(",") {
			d.node(defaults)
		}
	}
	if len(d.mentioned) > first+1 {
		seen := map[*dotNode]bool{}
		d.mentioned = d.mentioned[:first+len(slices.DeleteFunc(d.mentioned[first:], func(node *dotNode) (repeated bool) {
			repeated, seen[node] = seen[node], true
			return repeated
		}))]
	}
	return d.mentioned[first:]
}

func (d *dot) node(defaults dotDefaults) {
	at, name := d.at, d.id()
	if d.accept("=") {
		d.id()
		return
	}
	for d.accept(":") { // a port
		d.id()
	}
	node := d.nodes[name]
	if node == nil {
		node = &dotNode{*defaults.node, name, at}
		d.nodes[name], d.names = node, append(d.names, name)
		d.fail(at.Within(len(d.names), limit.Nodes, "nodes"))
	}
	d.mentioned = append(d.mentioned, node)
}

func (d *dot) attributeLists(a *attributes) *attributes {
	for d.accept("[") {
		for d.err == nil && !d.accept("]") {
			key, value := d.id(), "true"
			if d.accept("=") {
				value = d.id()
			}
			if _ = d.accept(",") || d.accept(";"); key == "dir" {
				key, value = "directed", strconv.FormatBool(value == "forward" || value == "back")
			}
			a.set(d.term(key), value)
		}
	}
	return a
}
