package book

import (
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"
)

var kindWrapper = ast.NewNodeKind("Wrapper")

// A wrapper puts our own markup round its children. All markup that is not goldmark's is written by one.
type wrapper struct {
	ast.BaseBlock
	before, after string
}

func (*wrapper) Kind() ast.NodeKind              { return kindWrapper }
func (w *wrapper) Dump(source []byte, level int) { ast.DumpHelper(w, source, level, nil, nil) }

func wrap(before, after string, nodes ...ast.Node) *wrapper {
	w := &wrapper{before: before, after: after}
	for _, node := range nodes {
		w.AppendChild(w, node)
	}
	return w
}

type wrapperRenderer struct{}

func (wrapperRenderer) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	registry.Register(kindWrapper, func(out util.BufWriter, _ []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		w, _ := node.(*wrapper)
		markup := w.after
		if entering {
			markup = w.before
		}
		_, err := out.WriteString(markup)
		return ast.WalkContinue, err
	})
}

func children(parent ast.Node) (nodes []ast.Node) {
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		nodes = append(nodes, node)
	}
	return nodes
}

// plainText is the words in a node, without their markup.
func (r *rendering) plainText(node ast.Node) string {
	var words strings.Builder
	_ = ast.Walk(node, func(part ast.Node, entering bool) (ast.WalkStatus, error) {
		switch p := part.(type) {
		case *ast.Text:
			if entering {
				words.Write(p.Value(r.source))
			} else if p.SoftLineBreak() {
				words.WriteByte(' ')
			}
		case *ast.String: // a curly quote or a dash
			if entering {
				words.Write(p.Value)
			}
		}
		return ast.WalkContinue, nil
	})
	return html.UnescapeString(words.String())
}
