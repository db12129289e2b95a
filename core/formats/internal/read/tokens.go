package read

import (
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
)

// tokens splits bracketed text, as GML and SNDlib write it, into words and brackets. A # starts a comment.
// After an error it has no more tokens.
type tokens struct {
	text     string
	brackets string // the opening and the closing one
	quotes   bool   // a word may be a string in double quotes, which it keeps
	hashes   bool   // a # starts no comment
	at       draft.Place
	err      error
}

func (t *tokens) fail(err error) {
	if t.err == nil && err != nil {
		t.err, t.text = err, ""
	}
}

// next returns the next token, or "" at the end.
func (t *tokens) next() string {
	t.skipSpace()
	end := 0
	switch {
	case t.text == "":
	case t.text[0] == t.brackets[0], t.text[0] == t.brackets[1]:
		end = 1
	case t.text[0] == '"' && t.quotes:
		if end = strings.IndexByte(t.text[1:], '"') + 2; end == 1 {
			t.fail(t.at.Errorf("a quotation mark is never closed"))
			return ""
		}
		t.at.Line += strings.Count(t.text[:end], "\n")
	default:
		for end < len(t.text) && t.text[end] > ' ' && t.text[end] != t.brackets[0] && t.text[end] != t.brackets[1] {
			end++
		}
	}
	token := t.text[:end]
	t.text = t.text[end:]
	return token
}

// need is next where the text may not end.
func (t *tokens) need() string {
	token := t.next()
	if token == "" {
		t.fail(t.at.Errorf("the file ends before a closing %c; it may be cut short", t.brackets[1]))
	}
	return token
}

// peek returns the first byte of the next token, or 0 at the end.
func (t *tokens) peek() byte {
	if t.skipSpace(); t.text == "" {
		return 0
	}
	return t.text[0]
}

func (t *tokens) skipSpace() {
	for t.text != "" && (t.text[0] <= ' ' || t.text[0] == '#' && !t.hashes) {
		end := 1
		switch t.text[0] {
		case '\n':
			t.at.Line++
		case '#':
			if end = strings.IndexByte(t.text, '\n'); end < 0 {
				end = len(t.text)
			}
		}
		t.text = t.text[end:]
	}
}

// skipList passes the rest of a list that is already so many brackets deep.
func (t *tokens) skipList(depth int) {
	for inside := depth; inside >= depth && t.err == nil; {
		switch t.need() {
		case t.brackets[:1]:
			if inside++; inside > limit.Depth {
				t.fail(t.at.Errorf("%w", limit.ErrDepth))
			}
		case t.brackets[1:]:
			inside--
		}
	}
}
