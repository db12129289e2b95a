// Package book renders a lesson's Markdown as the chapters of the Learn panel. docs/teaching.md describes the format.
//
// It is outside internal only so that web/build and wasm/lesson can import it. Its HTML is private to one build of
// the page. The text may be anyone's, so no markup of its own gets through, and nothing in it is fetched.
package book

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// Options say what a lesson may use.
type Options struct {
	Figures map[string]string // Antwave's own SVG drawings, by the path that an image names
	IDs     []string          // of the first chapters. Any other chapter is known by its number
}

// Lesson is a rendered lesson.
type Lesson struct {
	Chapters []Chapter `json:"chapters"`
	Faults   []Fault   `json:"faults"` // what could not be shown as it was meant, in the order of the lines
}

// Chapter is the text from one title up to the next.
type Chapter struct {
	Line int    `json:"line"`
	HTML string `json:"html"`
}

// Fault is something wrong on a line, counted from 1.
type Fault struct {
	Line  int    `json:"line"`
	Cause string `json:"cause"`
}

func (f Fault) Error() string { return fmt.Sprintf("line %d: %s", f.Line, f.Cause) }

// rendering is the state of one call of Render.
type rendering struct {
	Options
	source    []byte
	starts    []int // of the lines
	faults    []Fault
	chapter   string // the id of the one being adapted
	questions int
}

// Render renders UTF-8 text. It fails only past a limit: any other fault leaves the rest of the lesson readable.
func Render(source []byte, options Options) (*Lesson, error) {
	source = normalise(source)
	if err := checkLimits(source); err != nil {
		return nil, err
	}
	r := &rendering{Options: options, faults: []Fault{}}
	var language string
	r.source, language = cutFrontMatter(source)
	start := 0
	for line := range bytes.Lines(r.source) {
		r.starts, start = append(r.starts, start), start+len(line)
	}
	markdown := r.markdown()
	chapters, level := split(markdown.Parser().Parse(text.NewReader(r.source)))
	if len(chapters) > mostChapters {
		return nil, Fault{r.line(chapters[mostChapters].FirstChild()), tooManyChapters}
	}
	lesson := &Lesson{}
	for i, chapter := range chapters {
		if r.chapter = strconv.Itoa(i + 1); i < len(r.IDs) {
			r.chapter = r.IDs[i]
		}
		line := r.line(chapter.FirstChild())
		chapter.before = fmt.Sprintf("<section class=\"chapter\" id=\"chapter-%s\"%s dir=\"%s\">\n", r.chapter, language, r.setDirections(chapter))
		r.adapt(chapter, level)
		var out bytes.Buffer
		if err := markdown.Renderer().Render(&out, r.source, chapter); err != nil {
			return nil, err
		}
		lesson.Chapters = append(lesson.Chapters, Chapter{line, out.String()})
	}
	slices.SortStableFunc(r.faults, func(a, b Fault) int { return cmp.Compare(a.Line, b.Line) })
	lesson.Faults = slices.Compact(r.faults)
	return lesson, nil
}

func (r *rendering) markdown() goldmark.Markdown {
	return goldmark.New(
		goldmark.WithExtensions(
			// The page's policy forbids the style attributes that would otherwise align a table's cells.
			extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute)),
			extension.Typographer, extension.Strikethrough, extension.TaskList,
		),
		goldmark.WithParserOptions(
			parser.WithBlockParsers(util.Prioritized(answerParser{}, 850), util.Prioritized(equationBlockParser{}, 850)),
			parser.WithInlineParsers(util.Prioritized(equationParser{}, 150)),
		),
		goldmark.WithRendererOptions(renderer.WithNodeRenderers(util.Prioritized(wrapperRenderer{}, 100))),
	)
}

// split makes a chapter of each heading of the highest level in use. What comes before the first belongs to it.
func split(document ast.Node) (chapters []*wrapper, level int) {
	level = 6
	blocks := children(document)
	for _, block := range blocks {
		if heading, ok := block.(*ast.Heading); ok {
			level = min(level, heading.Level)
		}
	}
	chapters = []*wrapper{wrap("", "</section>\n")}
	titled := false
	for _, block := range blocks {
		if heading, ok := block.(*ast.Heading); ok && heading.Level == level {
			if titled {
				chapters = append(chapters, wrap("", "</section>\n"))
			}
			titled = true
		}
		last := chapters[len(chapters)-1]
		last.AppendChild(last, block)
	}
	return chapters, level
}

// line is where a node starts.
func (r *rendering) line(node ast.Node) int {
	for ; node != nil; node = node.Parent() {
		if node.Pos() >= 0 {
			line, _ := slices.BinarySearch(r.starts, node.Pos()+1)
			return max(line, 1)
		}
	}
	return 1
}

func (r *rendering) fault(node ast.Node, format string, values ...any) {
	r.faults = append(r.faults, Fault{r.line(node), fmt.Sprintf(format, values...)})
}

// normalise drops a byte-order mark, and ends every line with \n alone.
func normalise(source []byte) []byte {
	source = bytes.ToValidUTF8(bytes.TrimPrefix(source, []byte("\ufeff")), []byte("\ufffd"))
	return bytes.ReplaceAll(bytes.ReplaceAll(source, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
}

var (
	frontMatter = regexp.MustCompile(`\A--- *\n[\w-]+:.*\n(?:.+\n)*?--- *\n`)
	languageKey = regexp.MustCompile(`(?m)^lang(?:uage)?: *["']?([A-Za-z0-9-]{2,35})["']? *$`)
)

// cutFrontMatter blanks the settings that a Markdown file may start with, and makes an attribute of their language.
func cutFrontMatter(source []byte) (rest []byte, language string) {
	settings := frontMatter.Find(source)
	if match := languageKey.FindSubmatch(settings); match != nil {
		language = fmt.Sprintf(` lang="%s"`, match[1])
	}
	lines := bytes.Count(settings, []byte("\n"))
	return append(bytes.Repeat([]byte("\n"), lines), source[len(settings):]...), language
}
