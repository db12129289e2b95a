package book

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	tasks "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// question makes choices of a task list. The ticked ones are right, and what is indented under one is its reason.
// Any other list is returned as it is.
func (r *rendering) question(list *ast.List) ast.Node {
	items := children(list)
	boxes := make([]*tasks.TaskCheckBox, len(items))
	for i, item := range items {
		if words := item.FirstChild(); words != nil {
			boxes[i], _ = words.FirstChild().(*tasks.TaskCheckBox)
		}
	}
	if unboxed := slices.Index(boxes, nil); unboxed >= 0 {
		if slices.ContainsFunc(boxes, func(box *tasks.TaskCheckBox) bool { return box != nil }) {
			r.fault(items[unboxed], "every choice must start with [ ], or with [x] if it is right")
		}
		return list
	}
	if !slices.ContainsFunc(boxes, func(box *tasks.TaskCheckBox) bool { return box.IsChecked }) {
		r.fault(list, "no choice is right. Mark one with [x]")
		return list
	}
	r.questions++
	choices := wrap("<div class=\"choices\" role=\"radiogroup\" aria-label=\"Your prediction\">\n", "</div>\n")
	button := fmt.Sprintf(`<label><input type="radio" name="question-%s-%d"><span>`, r.chapter, r.questions)
	for i, item := range items {
		blocks, class := children(item), "choice"
		if boxes[i].IsChecked {
			class += " right"
		}
		choice := wrap(`<div class="`+class+`">`, "</div>\n", wrap(button, "</span></label>", children(blocks[0])[1:]...))
		if len(blocks) > 1 {
			choice.AppendChild(choice, wrap(`<div class="reason">`, "</div>", blocks[1:]...))
		}
		choices.AppendChild(choices, choice)
	}
	return choices
}

var kindAnswer = ast.NewNodeKind("Answer")

// An answer is Markdown between <details> and </details>. It is spelt as HTML so that it also folds on GitHub.
type answer struct {
	wrapper
	summary string
	ended   bool // </details> ended the last line
}

func (*answer) Kind() ast.NodeKind { return kindAnswer }

const answerEnd = "</details>"

var (
	answerStart = regexp.MustCompile(`(?i)^ *<details(?: [^>]*)?>`)
	summary     = regexp.MustCompile(`(?i)^ *<summary(?: [^>]*)?>(.*?)</summary>`)
	tag         = regexp.MustCompile(`</?[a-zA-Z][^>]*>`)
)

type answerParser struct{}

func (answerParser) Trigger() []byte                             { return []byte("<") }
func (answerParser) CanInterruptParagraph() bool                 { return true }
func (answerParser) CanAcceptIndentedLine() bool                 { return false }
func (answerParser) Close(ast.Node, text.Reader, parser.Context) {}

func (answerParser) Open(parent ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	start := answerStart.Find(line)
	for ; start != nil && parent != nil; parent = parent.Parent() {
		if parent.Kind() == kindAnswer { // answers do not nest
			start = nil
		}
	}
	if start == nil {
		return nil, parser.NoChildren
	}
	reader.Advance(len(start))
	node := &answer{summary: "Answer"}
	node.startLine(reader)
	return node, parser.HasChildren
}

func (answerParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	a, _ := node.(*answer)
	if a.ended {
		return parser.Close
	}
	if line, _ := reader.PeekLine(); bytes.EqualFold(bytes.TrimSpace(line), []byte(answerEnd)) {
		reader.AdvanceToEOL()
		return parser.Close
	}
	a.startLine(reader)
	return parser.Continue | parser.HasChildren
}

// startLine takes the summary if it comes next, and looks for the end.
func (a *answer) startLine(reader text.Reader) {
	line, _ := reader.PeekLine()
	a.ended = bytes.HasSuffix(bytes.TrimSpace(line), []byte(answerEnd))
	if a.HasChildren() {
		return
	}
	if match := summary.FindSubmatch(line); match != nil {
		words := html.UnescapeString(string(tag.ReplaceAll(match[1], nil)))
		a.summary = cmp.Or(strings.TrimSpace(words), a.summary)
		reader.Advance(len(match[0]))
	}
}
