package book

import (
	"bytes"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/util"

	"antwave/core/internal/wording"
)

// adapt fits everything inside a node to the page. Headings of titleLevel are the chapters' titles.
func (r *rendering) adapt(parent ast.Node, titleLevel int) {
	for _, node := range children(parent) {
		if _, isImage := node.(*ast.Image); !isImage {
			r.adapt(node, titleLevel)
		}
		if adapted := r.adapted(node, titleLevel); adapted != node {
			parent.ReplaceChild(parent, node, adapted)
		}
	}
}

func (r *rendering) adapted(node ast.Node, titleLevel int) ast.Node {
	switch n := node.(type) {
	case *ast.Heading:
		n.Level = min(6, max(n.Level-titleLevel, 0)+2) // the page has the only h1
	case *ast.Text:
		n.SetSoftLineBreak(n.SoftLineBreak() && !r.breaksWideText(n))
	case *ast.FencedCodeBlock:
		n.Info = nil // it would become a class
	case *ast.List:
		return r.question(n)
	case *answer:
		return wrap("<details><summary>"+html.EscapeString(n.summary)+"</summary>\n", "</details>\n", children(n)...)
	case *equation:
		return r.equation(n, n.tex, n.display)
	case *equationBlock:
		return wrap("<p>", "</p>\n", r.equation(n, string(n.Lines().Value(r.source)), true))
	case *ast.Link:
		return r.link(n, destination(n.Destination), children(n)...)
	case *ast.AutoLink:
		address := string(n.URL(r.source))
		if n.AutoLinkType == ast.AutoLinkEmail {
			address = "mailto:" + address
		}
		return r.link(n, address, wrap(html.EscapeString(string(n.Label(r.source))), ""))
	case *ast.Image:
		return r.image(n)
	case *ast.RawHTML:
		return r.rawHTML(n, string(n.Segments.Value(r.source)), "code")
	case *ast.HTMLBlock:
		markup := string(n.Lines().Value(r.source))
		if n.HasClosure() {
			markup += string(n.ClosureLine.Value(r.source))
		}
		return r.rawHTML(n, markup, "pre")
	}
	return node
}

func destination(written []byte) string {
	return string(util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(written))))
}

var (
	// A scene is a run's link, by itself or after the address of any copy of Antwave.
	sceneAddress = regexp.MustCompile(`(?i)^(?:#(.*=.*)|(?:https?|file):[^#]*#(v=\d+(?:&.*)?))$`)
	webAddress   = regexp.MustCompile(`(?i)^(https?://|mailto:)`)
	pictureData  = regexp.MustCompile(`^data:image/(png|jpeg|gif|webp|svg\+xml);base64,[A-Za-z0-9+/=]+$`)
	comment      = regexp.MustCompile(`(?s)<!--.*?-->`)
	lineBreak    = regexp.MustCompile(`(?i)^<br */?>$`)
)

func (r *rendering) link(node ast.Node, address string, label ...ast.Node) ast.Node {
	if match := sceneAddress.FindStringSubmatch(address); match != nil {
		// A link that was copied from the page must not lead out of this chapter.
		keys := slices.DeleteFunc(strings.Split(match[1]+match[2], "&"), func(pair string) bool {
			key, _, _ := strings.Cut(strings.ToLower(pair), "=")
			return key == "lesson" || key == "book" || key == "embed"
		})
		fragment := html.EscapeString(strings.Join(append(keys, "lesson="+r.chapter), "&"))
		return wrap(fmt.Sprintf(`<span class="scene-box"><a href="#%s" class="scene" data-line="%d">`, fragment, r.line(node)), "</a></span>", label...)
	}
	if !webAddress.MatchString(address) {
		r.fault(node, "the link to %s is neither a scene nor a web address. A scene starts with #v=", wording.Quote(address))
		return wrap("", "", label...)
	}
	return wrap(`<a href="`+html.EscapeString(address)+`" target="_blank" rel="noopener noreferrer">`, "</a>", label...)
}

// image draws one of our figures inline, so that it follows the theme. Any other picture must be inside the text.
func (r *rendering) image(n *ast.Image) ast.Node {
	address, description := destination(n.Destination), html.EscapeString(r.plainText(n))
	if svg, ours := strings.CutPrefix(r.Figures[address], "<svg"); ours {
		if description == "" {
			r.fault(n, "the figure needs a description in its brackets")
		}
		return wrap(`<svg class="figure" role="img" aria-label="`+description+`"`+svg, "")
	}
	if pictureData.MatchString(address) {
		return wrap(`<img src="`+address+`" alt="`+description+`">`, "")
	}
	r.fault(n, "the picture %s is not shown, because a lesson fetches nothing. Put it in the text as a data: address", wording.Quote(address))
	return wrap("<em>"+description, "</em>")
}

// rawHTML shows the author's markup as text. Comments are left out, and a line break is too harmless to refuse.
func (r *rendering) rawHTML(node ast.Node, markup, tag string) ast.Node {
	markup = strings.TrimSpace(comment.ReplaceAllString(markup, ""))
	switch {
	case markup == "" || strings.EqualFold(markup, answerEnd):
		return wrap("", "")
	case lineBreak.MatchString(markup):
		return wrap("<br>", "")
	}
	r.fault(node, "HTML is shown as text, and does not run")
	return wrap("<"+tag+">"+html.EscapeString(markup), "</"+tag+">")
}

// breaksWideText reports that a line ends between two Chinese or Japanese characters, where it is not a space.
// goldmark's own option for this also drops the space before any bold word or link that starts a line.
func (r *rendering) breaksWideText(line *ast.Text) bool {
	before, _ := utf8.DecodeLastRune(line.Value(r.source))
	after, _ := utf8.DecodeRune(bytes.TrimLeft(r.source[line.Segment.Stop:], " \t\n>*_["))
	wide := func(c rune) bool {
		return util.IsEastAsianWideRune(c) && !unicode.Is(unicode.Hangul, c) || unicode.In(c, widePunctuation)
	}
	return wide(before) && wide(after)
}

var widePunctuation = &unicode.RangeTable{R16: []unicode.Range16{{Lo: 0x3000, Hi: 0x303f, Stride: 1}, {Lo: 0xff01, Hi: 0xff60, Stride: 1}}}
