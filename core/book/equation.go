package book

import (
	"bytes"
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

var kindEquation = ast.NewNodeKind("Equation")

// An equation is TeX between $ and $, or between $$ and $$, on one line.
type equation struct {
	ast.BaseInline
	tex     string
	display bool
}

func (*equation) Kind() ast.NodeKind              { return kindEquation }
func (e *equation) Dump(source []byte, level int) { ast.DumpHelper(e, source, level, nil, nil) }

// An equationBlock runs from a line that starts with $$ to a later one that ends with it.
type equationBlock struct {
	wrapper
	ended bool
}

func (*equationBlock) IsRaw() bool { return true }

// equation shows TeX that it cannot translate as it was written.
func (r *rendering) equation(node ast.Node, tex string, display bool) ast.Node {
	math, err := mathML(tex, display)
	if block, ok := node.(*equationBlock); ok && !block.ended {
		r.fault(node, "the equation lacks its closing $$")
	} else if err != nil {
		r.fault(node, "%s", err)
	} else {
		return wrap(math, "")
	}
	return wrap("<code>"+html.EscapeString(strings.TrimSpace(tex)), "</code>")
}

var displayFence = []byte("$$")

type equationParser struct{}

func (equationParser) Trigger() []byte { return []byte("$") }

// Parse leaves prices alone by Pandoc's rule: no space just inside a single $, and no digit after the closing one.
func (equationParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	display, fence := bytes.HasPrefix(line, displayFence), displayFence
	if !display {
		fence = fence[:1]
	}
	tex, rest, closed := bytes.Cut(line[len(fence):], fence)
	if !closed || len(tex) == 0 {
		return nil
	}
	if !display && (util.IsSpace(tex[0]) || util.IsSpace(tex[len(tex)-1]) || len(rest) > 0 && util.IsNumeric(rest[0])) {
		return nil
	}
	block.Advance(len(tex) + 2*len(fence))
	return &equation{tex: string(tex), display: display}
}

type equationBlockParser struct{}

func (equationBlockParser) Trigger() []byte                             { return []byte("$") }
func (equationBlockParser) CanInterruptParagraph() bool                 { return true }
func (equationBlockParser) CanAcceptIndentedLine() bool                 { return false }
func (equationBlockParser) Close(ast.Node, text.Reader, parser.Context) {}

func (equationBlockParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	rest, opens := bytes.CutPrefix(bytes.TrimLeft(line, " "), displayFence)
	if !opens || bytes.Contains(rest, displayFence) {
		return nil, parser.NoChildren
	}
	node := &equationBlock{}
	node.Lines().Append(text.NewSegment(segment.Stop-len(rest), segment.Stop))
	reader.AdvanceToEOL()
	return node, parser.NoChildren
}

// Continue stops at a blank line, so that a missing $$ does not swallow the lesson.
func (equationBlockParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	block, _ := node.(*equationBlock)
	line, segment := reader.PeekLine()
	if util.IsBlank(line) {
		return parser.Close
	}
	_, rest, ended := bytes.Cut(line, displayFence)
	if block.ended = ended; ended {
		block.Lines().Append(segment.WithStop(segment.Stop - len(rest) - len(displayFence)))
		reader.Advance(len(line) - len(rest))
		return parser.Close
	}
	block.Lines().Append(segment)
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}
