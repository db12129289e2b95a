package scan

import (
	"bytes"
	"encoding/json"
	"errors"

	"github.com/tidwall/gjson"
	"github.com/tidwall/pretty"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
)

// JSON is a valid document, whose values are parsed only when they are asked for.
type JSON struct {
	Root gjson.Result
	Top  map[string]gjson.Result // the members of Root

	at    draft.Place
	lines lines
}

// NewJSON checks decoded text.
func NewJSON(text string, at draft.Place) (*JSON, error) {
	data := standard([]byte(text))
	if err := limit.JSON(data); err != nil {
		return nil, at.Errorf("%w", err)
	}
	if string(data) != text {
		text = string(data)
	}
	j := &JSON{Top: map[string]gjson.Result{}, at: at, lines: lines{text: text}}
	if !gjson.Valid(text) {
		syntax := &json.SyntaxError{}
		// Only JSON that is cut short gets as far as the space after it.
		errors.As(json.Unmarshal(append(data, ' '), new(json.RawMessage)), &syntax)
		if at = at.On(j.lines.at(min(int(syntax.Offset), len(text)))); int(syntax.Offset) > len(text) {
			return nil, at.Errorf("the JSON ends too soon; the file may be cut short")
		}
		return nil, at.Errorf("this is not valid JSON: %w", syntax)
	}
	j.Root = gjson.Parse(text)
	j.Root.ForEach(func(key, value gjson.Result) bool {
		j.Top[key.Str] = value
		return len(j.Top) < 1000 && j.Root.IsObject()
	})
	return j, nil
}

// standard takes out comments and trailing commas, and puts Python's NaN and Infinity in quotes. Lines keep their numbers.
func standard(data []byte) []byte {
	if data = pretty.SpecInPlace(data); !bytes.Contains(data, []byte("NaN")) && !bytes.Contains(data, []byte("Infinity")) {
		return data
	}
	out, quoted := make([]byte, 0, len(data)), false
	for len(data) > 0 {
		length, quote := 1, ""
		switch c := data[0]; {
		case c == '"':
			quoted = !quoted
		case quoted && c == '\\':
			length = min(2, len(data))
		case !quoted && (c == 'N' || c == 'I' || c == '-'):
			for _, word := range [...]string{"NaN", "Infinity", "-Infinity"} {
				if bytes.HasPrefix(data, []byte(word)) {
					length, quote = len(word), `"`
				}
			}
		}
		out, data = append(append(append(out, quote...), data[:length]...), quote...), data[length:]
	}
	return out
}

// At returns the place of a value.
func (j *JSON) At(value gjson.Result) draft.Place { return j.at.On(j.lines.at(value.Index)) }

// Each calls read on every member of a list or an object, until it fails.
func Each(values gjson.Result, read func(key, value gjson.Result) error) (err error) {
	if values.Type == gjson.JSON {
		values.ForEach(func(key, value gjson.Result) bool {
			err = read(key, value)
			return err == nil
		})
	}
	return err
}
