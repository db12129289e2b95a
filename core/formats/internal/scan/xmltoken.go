package scan

import (
	"html"
	"strings"

	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// These tokens are slices of the text. The standard library's decoder allocates for each one, and so
// takes longer over 20 MB than a refusal may. A fuzz test holds the two to the same reading.

type tokenKind uint8

const (
	otherToken tokenKind = iota // an end tag, a comment or a declaration
	startToken
	textToken
)

type token struct {
	kind       tokenKind
	text       string // or the name of a tag
	attributes string
}

func (x *XML) malformed(format string, values ...any) token {
	x.Fail(x.here().Errorf("this is not valid XML: "+format, values...))
	return token{}
}

// until returns the text before end, and moves past end.
func (x *XML) until(end string) string {
	before, after, found := strings.Cut(x.rest, end)
	if x.rest = after; !found {
		x.malformed("it ends too soon, so the file may be cut short")
	}
	return before
}

func (x *XML) next() token {
	switch rest := x.rest; {
	case x.closing:
		x.open, x.closing = x.open[:len(x.open)-1], false
	case rest == "" || rest[0] != '<':
		text := x.until("<")
		x.rest = rest[len(text):]
		return token{kind: textToken, text: x.unescape(text)}
	case strings.HasPrefix(rest, "</"):
		name := strings.TrimSpace(x.until(">")[2:])
		if len(x.open) == 0 || name != x.open[len(x.open)-1] {
			return x.malformed("the end tag %s matches no start tag", wording.Quote(name))
		}
		x.open = x.open[:len(x.open)-1]
	case strings.HasPrefix(rest, "<![CDATA["):
		return token{kind: textToken, text: x.until("]]>")[len("<![CDATA["):]}
	case strings.HasPrefix(rest, "<!--"):
		x.rest = rest[len("<!--"):]
		x.until("-->")
	case strings.HasPrefix(rest, "<?"):
		x.until("?>")
	case strings.HasPrefix(rest, "<!"): // whatever a DOCTYPE declares is never expanded
		if declaration := x.until(">"); strings.Contains(declaration, "[") && !strings.Contains(declaration, "]") {
			x.until("]")
			x.until(">")
		}
	default:
		return x.startTag()
	}
	return token{}
}

func (x *XML) startTag() token {
	name, attributes := cutName(x.rest[1:])
	rest := attributes
	for key := name; key != ""; {
		var value string
		if key, value, rest = cutAttribute(rest); strings.IndexByte(value, '&') >= 0 {
			x.unescape(value)
		}
	}
	attributes = attributes[:len(attributes)-len(rest)]
	x.rest, x.closing = strings.CutPrefix(rest, "/")
	if stray := x.until(">"); name == "" || stray != "" {
		x.rest = rest
		return x.malformed("the tag %s is not well formed", wording.Quote(name))
	}
	if x.open = append(x.open, name); len(x.open) > limit.Depth {
		x.Fail(x.here().Errorf("%w", limit.ErrDepth))
	}
	return token{startToken, withoutPrefix(name), attributes}
}

func cutName(text string) (name, rest string) {
	end := 0
	for ; end < len(text); end++ {
		if c := text[end]; c <= ' ' || c == '>' || c == '/' || c == '=' || c == '<' || c == '"' || c == '\'' {
			break
		}
	}
	return text[:end], text[end:]
}

func withoutPrefix(name string) string { return name[strings.IndexByte(name, ':')+1:] }

func skipSpace(text string) string {
	for text != "" && text[0] <= ' ' {
		text = text[1:]
	}
	return text
}

// cutAttribute takes name="value" off the text. The name is "" if the text does not start with one.
func cutAttribute(text string) (name, value, rest string) {
	text = skipSpace(text)
	name, rest = cutName(text)
	rest, equals := strings.CutPrefix(skipSpace(rest), "=")
	if rest = skipSpace(rest); name == "" || !equals || rest == "" || rest[0] != '"' && rest[0] != '\'' {
		return "", "", text
	}
	end := strings.IndexByte(rest[1:], rest[0]) + 1
	if end == 0 || strings.IndexByte(rest[:end], '<') >= 0 {
		return "", "", text
	}
	return name, rest[1:end], rest[end+1:]
}

// unescape expands character references and the named ones of XML and HTML, and refuses any other.
func (x *XML) unescape(text string) string {
	if strings.IndexByte(text, '&') < 0 {
		return text
	}
	var plain strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if plain.WriteString(before); !found {
			return plain.String()
		}
		reference := text[len(before) : len(before)+2+strings.IndexByte(after, ';')]
		letters := html.UnescapeString(reference)
		if letters == reference || len(reference) > 40 || len(letters) > 1 && strings.HasSuffix(letters, ";") {
			x.malformed("%s is not a known entity; write & as &amp;", wording.Quote(text[len(before):min(len(text), len(before)+12)]))
			return ""
		}
		plain.WriteString(letters)
		text = text[len(before)+len(reference):]
	}
}
