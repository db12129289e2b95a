package book

import (
	"errors"
	"fmt"
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"antwave/core/internal/limit"
)

var texToken = regexp.MustCompile(`\\(?:text|mathrm|operatorname)\{[^{}]*\}|\\[a-zA-Z]+|\\.|\d+(\.\d+)?|\S`)

// mathML translates the part of TeX that a lesson needs: symbols, groups, scripts, accents, \frac, \sqrt, \text,
// \left and \right. Anything else is an error, never a wrong picture.
func mathML(tex string, display bool) (string, error) {
	if len(tex) > mostTeX {
		return "", fmt.Errorf("the equation has %w", limit.Count(len(tex), mostTeX, "characters"))
	}
	t := translator{tokens: texToken.FindAllString(tex, -1), display: display}
	body := t.row("")
	if display {
		return `<math display="block">` + body + "</math>", t.err
	}
	return "<math>" + body + "</math>", t.err
}

type translator struct {
	tokens  []string
	display bool
	err     error
}

// peek returns "" at the end, and after a fault.
func (t *translator) peek() string {
	if len(t.tokens) == 0 || t.err != nil {
		return ""
	}
	return t.tokens[0]
}

func (t *translator) next() string {
	token := t.peek()
	if token != "" {
		t.tokens = t.tokens[1:]
	}
	return token
}

func (t *translator) fail(err error) string {
	if t.err == nil {
		t.err = err
	}
	return ""
}

// row translates up to a closing token, and takes that too.
func (t *translator) row(closing string) string {
	var row strings.Builder
	for t.peek() != closing && t.peek() != "" {
		row.WriteString(t.scripted())
	}
	if t.next() != closing {
		return t.fail(fmt.Errorf("the equation lacks a %s", closing))
	}
	return row.String()
}

// scripted translates an atom with its subscript and superscript.
func (t *translator) scripted() string {
	tags := [...]string{"msub", "msup", "msubsup"}
	if t.display && slices.Contains(limited, t.peek()) {
		tags = [...]string{"munder", "mover", "munderover"}
	}
	base, scripts := t.atom(), map[string]string{}
	for t.peek() == "_" || t.peek() == "^" {
		mark := t.next()
		if scripts[mark] != "" {
			return t.fail(fmt.Errorf("one symbol has two %s; group them with braces", mark))
		}
		scripts[mark] = t.argument()
	}
	tag := tags[2]
	switch {
	case len(scripts) == 0:
		return base
	case scripts["^"] == "":
		tag = tags[0]
	case scripts["_"] == "":
		tag = tags[1]
	}
	return element(tag, base+scripts["_"]+scripts["^"])
}

// argument is an atom, but as in TeX only the first digit of a number: \frac49 is four ninths.
func (t *translator) argument() string {
	if token := t.peek(); len(token) > 1 && unicode.IsDigit(rune(token[0])) {
		t.tokens = slices.Concat([]string{token[:1], token[1:]}, t.tokens[1:])
	}
	return t.atom()
}

func (t *translator) atom() string {
	token := t.next()
	switch {
	case token == "":
		return t.fail(errors.New("the equation ends too soon"))
	case symbols[token] != "":
		return symbols[token]
	case token == "{":
		return element("mrow", t.row("}"))
	case token == `\frac` || token == `\dfrac` || token == `\tfrac`:
		return element("mfrac", t.argument()+t.argument())
	case token == `\sqrt` && t.peek() == "[":
		t.next()
		index := element("mrow", t.row("]"))
		return element("mroot", t.argument()+index)
	case token == `\sqrt`:
		return element("msqrt", t.argument())
	case accents[token] != "":
		return `<mover accent="true">` + t.argument() + element("mo", accents[token]) + "</mover>"
	case token == `\left`:
		return element("mrow", t.fence()+t.row(`\right`)+t.fence())
	case len(token) > 2 && strings.HasSuffix(token, "}"):
		_, words, _ := strings.Cut(token[:len(token)-1], "{")
		return element("mtext", html.EscapeString(strings.ReplaceAll(words, " ", "\u00a0")))
	case strings.ContainsAny(token, `\}^_&%#`):
		return t.fail(fmt.Errorf("%s is not understood in an equation", token))
	case unicode.IsDigit(rune(token[0])):
		return element("mn", token)
	case unicode.IsLetter([]rune(token)[0]):
		return element("mi", token)
	}
	return element("mo", html.EscapeString(token))
}

// fence is the bracket after \left or \right, which grows with what it holds. A full stop means none.
func (t *translator) fence() string {
	if t.peek() == "." {
		t.next()
		return ""
	}
	return strings.Replace(t.atom(), ` stretchy="false"`, "", 1)
}

func element(tag, content string) string { return "<" + tag + ">" + content + "</" + tag + ">" }
