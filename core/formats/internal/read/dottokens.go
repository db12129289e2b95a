package read

import (
	"html"
	"regexp"
	"strings"

	"antwave/core/internal/wording"
)

// dotTokens splits DOT into names and punctuation, and looks one token ahead.
type dotTokens struct {
	tokens
	token string // "" at the end, unless it is an empty name
	isID  bool   // it is neither punctuation nor a keyword
}

var markup = regexp.MustCompile(`<[^<>]*>`)

func (t *dotTokens) advance() {
	t.skipComments()
	text, end := t.text, 1
	t.isID = true
	switch {
	case text == "":
		end, t.isID = 0, false
	case text[0] == '"':
		t.quoted()
		return
	case text[0] == '<':
		for depth := 1; depth > 0 && end < len(text); end++ {
			depth += map[byte]int{'<': 1, '>': -1}[text[end]]
		}
		t.token = html.UnescapeString(markup.ReplaceAllString(text[1:max(1, min(end-1, 1000))], " "))
		t.pass(end)
		return
	case strings.HasPrefix(text, "--"), strings.HasPrefix(text, "->"):
		end, t.isID = 2, false
	case text[0] == '-' || isNameByte(text[0]):
		for end < len(text) && isNameByte(text[end]) {
			end++
		}
	default:
		t.isID = false
	}
	t.token, t.text = text[:end], text[end:]
	if end >= 4 && end <= 8 {
		switch lower := strings.ToLower(t.token); lower {
		case "strict", "graph", "digraph", "subgraph", "node", "edge":
			t.token, t.isID = lower, false
		}
	}
}

func isNameByte(c byte) bool {
	return c >= 0x80 || c == '_' || c == '.' || c >= '0' && c <= '9' || c|' ' >= 'a' && c|' ' <= 'z'
}

func (t *dotTokens) pass(end int) {
	t.at.Line += strings.Count(t.text[:end], "\n")
	t.text = t.text[end:]
}

func (t *dotTokens) skipComments() {
	for t.skipSpace(); strings.HasPrefix(t.text, "//") || strings.HasPrefix(t.text, "/*"); t.skipSpace() {
		closing := "\n"
		if t.text[1] == '*' {
			closing = "*/"
		}
		_, after, _ := strings.Cut(t.text[2:], closing)
		t.pass(len(t.text) - len(after))
	}
}

var dotEscapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\n", "")

// quoted reads a string, or several that + joins.
func (t *dotTokens) quoted() {
	var joined strings.Builder
	for more := true; more && strings.HasPrefix(t.text, `"`); t.skipComments() {
		end := 1
		for ; end < len(t.text) && t.text[end] != '"'; end++ {
			if t.text[end] == '\\' {
				end++
			}
		}
		if end >= len(t.text) {
			t.fail(t.at.Errorf("a quotation mark is never closed"))
			break
		}
		joined.WriteString(dotEscapes.Replace(t.text[1:end]))
		t.pass(end + 1)
		t.skipComments()
		t.text, more = strings.CutPrefix(t.text, "+")
	}
	t.token = joined.String()
}

// accept moves past a keyword or punctuation, if it comes next.
func (t *dotTokens) accept(token string) bool {
	if t.isID || t.token != token {
		return false
	}
	t.advance()
	return true
}

func (t *dotTokens) expect(token string) {
	if !t.accept(token) {
		t.unexpected(token)
	}
}

func (t *dotTokens) id() string {
	token := t.token
	if !t.isID {
		t.unexpected("a name")
	}
	t.advance()
	return token
}

func (t *dotTokens) unexpected(wanted string) {
	if t.token == "" {
		t.fail(t.at.Errorf("the file ends before a closing }; it may be cut short"))
	}
	t.fail(t.at.Errorf("expected %s, not %s", wanted, wording.Quote(t.token)))
}
