package book

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"antwave/core/internal/graph/sample"
)

type failer interface{ Fatalf(string, ...any) }

func render(t failer, source string) (html string, lesson *Lesson) {
	lesson, err := Render([]byte(source), Options{})
	if err != nil {
		t.Fatalf("%q: %v", source, err)
	}
	for _, chapter := range lesson.Chapters {
		html += chapter.HTML
	}
	return html, lesson
}

func TestALineBreakIsASpaceExceptInChineseAndJapanese(t *testing.T) {
	for source, want := range map[string]string{
		"one.\n**two**":    "one.\n<strong>",
		"one\n`two`":       "one\n<code>",
		"**one**\n\"two\"": "</strong>\n&ldquo;",
		"개미가\n간다":          "개미가\n간다",
		"蚂蚁，\n回家":          "蚂蚁，回家",
		"> アリは\n> **帰る**":  "アリは<strong>",
	} {
		if html, _ := render(t, source); !strings.Contains(html, want) {
			t.Errorf("%q gives %q", source, html)
		}
	}
}

func TestChaptersStartAtTheHighestHeadings(t *testing.T) {
	for source, want := range map[string][]int{
		"":                                      {1},
		"No title":                              {1},
		"# A\n## a\n# B":                        {1, 3},
		"Lead\n\n## A\n### a\n## B":             {1, 5},
		"\ufeff# A\r\n\r\nB\r\n===\r\n":         {1, 3},
		"# A\r\r# B":                            {1, 3},
		"# A\n```\n# code\n```\n> # quoted":     {1},
		"---\ntitle: x\n---\n# A\n\n---\n\n# B": {4, 8},
	} {
		_, lesson := render(t, source)
		var lines []int
		for _, chapter := range lesson.Chapters {
			lines = append(lines, chapter.Line)
		}
		if !slices.Equal(lines, want) {
			t.Errorf("%q has chapters on lines %v, want %v", source, lines, want)
		}
	}
}

func TestMarkdownBecomesThePagesMarkup(t *testing.T) {
	const answer = "<details><summary>Why</summary>\n<p>So <em>it</em> is.</p>\n</details>\n<p>Next</p>"
	for source, want := range map[string]string{
		"## A\n### a":                     "<h2>A</h2>\n<h3>a</h3>",
		"It costs $5, or $6 with tax":     "<p>It costs $5, or $6 with tax</p>",
		"From $5-$6":                      "<p>From $5-$6</p>",
		"Text\n$$ a\n- b\n$$\nMore":       "<math display=\"block\"><mi>a</mi><mo>−</mo><mi>b</mi></math></p>\n<p>More</p>",
		"蚂蚁\n只有":                          "蚂蚁只有",
		"# נמלים\n\nNWR הוא מספר\n\nOkay": "dir=\"rtl\">\n<h2>נמלים</h2>\n<p>NWR הוא מספר</p>\n<div dir=\"ltr\"><p>Okay</p>",
		"[a](#v=2&amp;problem=live)":      `href="#v=2&amp;problem=live&amp;lesson=1" class="scene"`,
		"<https://x.org/#v=1&book=1>":     `href="#v=1&amp;lesson=1" class="scene"`,
		"- [ ] a\n\n  Why not\n- [X] b":   `<span>a</span></label><div class="reason"><p>Why not</p>` + "\n</div></div>\n" + `<div class="choice right">`,

		"<details><summary>Why</summary>\n\nSo *it* is.\n\n</details>\n\nNext":         answer,
		"<details>\n<summary><b>Why</b></summary>\nSo *it* is.\n</details>\nNext":      answer,
		"<details open><summary>Why</summary>So *it* is.</details>\n\nNext":            answer,
		"<details><summary>Why</summary>\n\nSo *it* is.</details>\n\n<!-- x -->\nNext": answer,
	} {
		if html, lesson := render(t, source); !strings.Contains(html, want) || len(lesson.Faults) > 0 {
			t.Errorf("%q gave %s %v, want %s", source, html, lesson.Faults, want)
		}
	}
}

func TestTeXBecomesMathML(t *testing.T) {
	for tex, want := range map[string]string{
		`\frac49`:                   "<mfrac><mn>4</mn><mn>9</mn></mfrac>",
		`0.5 - 12 < x`:              "<mn>0.5</mn><mo>−</mo><mn>12</mn><mo>&lt;</mo><mi>x</mi>",
		`\beta^\varepsilon_k`:       "<msubsup><mi>β</mi><mi>k</mi><mi>ε</mi></msubsup>",
		`\sum_{i \in A} p^2`:        "<munder><mo>∑</mo><mrow><mi>i</mi><mo>∈</mo><mi>A</mi></mrow></munder><msup><mi>p</mi><mn>2</mn></msup>",
		`\left( \text{a b} \right)`: "<mrow><mo>(</mo><mtext>a\u00a0b</mtext><mo>)</mo></mrow>",
	} {
		if got, err := mathML(tex, true); err != nil || got != `<math display="block">`+want+"</math>" {
			t.Errorf("%s gave %s, %v", tex, got, err)
		}
	}
}

func TestFaultsNameTheirLine(t *testing.T) {
	for source, want := range map[string]string{
		`$\surd{2}$`:                          `line 3: \surd is not understood`,
		`$$\frac{1$$`:                         "line 3: the equation lacks a }",
		"a\nb $x^$":                           "line 4: the equation ends too soon",
		"$x_1_2$":                             "line 3: one symbol has two _",
		"$$\nx\n\nText":                       "line 3: the equation lacks its closing $$",
		"- [ ] a\n- [ ] b":                    "line 3: no choice is right",
		"- [x] a\n- b":                        "line 4: every choice must start with [ ]",
		"a\n[b](#heading)":                    `line 4: the link to "#heading" is neither`,
		"| a |\n|-|\n| ![b](c.png) |":         `line 5: the picture "c.png" is not shown`,
		"a\n\n<style>\n*{}\n</style>":         "line 5: HTML is shown as text",
		"$" + strings.Repeat("{", 5000) + "$": "line 3: the equation has more than the limit",
	} {
		if _, lesson := render(t, "# T\r\n\r\n"+source); len(lesson.Faults) != 1 || !strings.HasPrefix(lesson.Faults[0].Error(), want) {
			t.Errorf("%.40q gave %v, want %s", source, lesson.Faults, want)
		}
	}
}

func TestLimitsNameTheirLine(t *testing.T) {
	full := strings.Repeat(strings.Repeat("a", 1023)+"\n", 1024)
	render(t, strings.ReplaceAll(full, "\n", "\r\n"))
	for source, want := range map[string]string{
		full + "a":                         "line 1025: the lesson passes the limit of 1 MB",
		full + full:                        "line 1025: the lesson passes the limit of 1 MB",
		"a\n" + strings.Repeat("> - ", 51): "line 2: the text is nested deeper",
		strings.Repeat("# a\n", 10_001):    "line 10001: the lesson has more than the limit of 10,000 chapters",
	} {
		unpacked, err := Unpack(Pack([]byte(source)))
		if err == nil {
			_, err = Render(unpacked, Options{})
		}
		if err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%.20q gave %v, want %s", source, err, want)
		}
	}
}

var (
	ourElements = regexp.MustCompile(`^(section|h[2-6]|p|a|em|strong|del|code|pre|br|hr|[uo]l|li|blockquote|t(able|head|body|[rhd])|` +
		`details|summary|div|span|label|input|img|math|m(i|o|n|row|frac|sqrt|root|text|space|sub|sup|subsup|under|over|underover))$`)
	ourAttributes = regexp.MustCompile(`(?s)^(class=(chapter|scene|scene-box|choices|choice|choice right|reason)|id=chapter-\d+|` +
		`href=(#|https?://|mailto:).*|src=data:image/.*|` +
		`(dir|lang|alt|align|start|data-line|target|rel|role|aria-label|type|name|checked|disabled|display|stretchy|[lr]space|width|accent|mathvariant)=.*)$`)
)

func TestNoMarkupOfTheAuthorsGetsThrough(t *testing.T) {
	pieces := rapid.SampledFrom([]string{
		"\n", "\n\n", " ", "    ", "a", "# ", "> ", "- ", "- [x] ", "- [ ] ", "1. ", "|", "\n|-|\n", "```", "`", "*", `"`, "&", `\`, "$", "$$",
		`\text{`, "{", "}", "[", "![", "](", ")", "<", ">", "#v=1&", "https://example.org/", "javascript:x", "data:image/png;base64,AA",
		"<script>", "<style>", "</section>", "<img src=x onerror=y>", `" onclick="x`, "&lt;b&gt;", "<!--", "-->",
		"<details>", "<details ontoggle=x>", "<summary>", "</summary>", "</details>", "---\nlang: ", "\t",
	})
	sample.Check(t, func(t *rapid.T) {
		html, _ := render(t, strings.Join(rapid.SliceOfN(pieces, 30, 200).Draw(t, "text"), ""))
		decoder := xml.NewDecoder(strings.NewReader(html))
		decoder.Strict, decoder.AutoClose = false, xml.HTMLAutoClose
		for token, err := decoder.Token(); !errors.Is(err, io.EOF); token, err = decoder.Token() {
			element, opens := token.(xml.StartElement)
			if err != nil || opens && !ourElements.MatchString(element.Name.Local) {
				t.Fatalf("%v %v in %s", err, element, html)
			}
			for _, a := range element.Attr {
				if !ourAttributes.MatchString(a.Name.Local + "=" + a.Value) {
					t.Fatalf("%v in %s", a, html)
				}
			}
		}
	})
}
