package engine

import (
	"bytes"
	"encoding/json"
	"io"
	"strconv"

	"antwave/core/internal/problem"
	"antwave/core/network"
)

// ResultVersion is the version of every result file.
const ResultVersion = 1

// Result is a finished run: what every result file has, round what its problem found.
type Result struct {
	Run     *Run
	Network *network.Network // as it stood in the last cycle; nil if the problem has none
	Found   problem.Result
	Digest  string
	Link    string
}

// Result ends the run, if it is not over, and returns what it found.
func (r *Run) Result() Result {
	if !r.Done() {
		r.Stop()
	}
	n, digest := r.settings.NetworkAt(r.cycle), r.Digest()
	return Result{r, n, r.Model().Result(n), digest, r.Link(digest)}
}

// Finish runs to the end, and returns what was found.
func (r *Run) Finish() Result {
	for !r.Done() {
		r.Step(nil)
	}
	return r.Result()
}

// Write writes the result file.
func (r Result) Write(w io.Writer) error {
	return WriteObject(w, struct {
		Format  string           `json:"format"`
		Version int              `json:"version"`
		Network *network.Network `json:"network,omitempty"`
		Run     map[string]any   `json:"run"`
	}{r.Run.settings.Problem().Format, ResultVersion, r.Network, r.Run.settings.Typed()}, r.Found, struct {
		History json.RawMessage `json:"history"`
		Digest  string          `json:"digest"`
		Link    string          `json:"link"`
	}{r.history(), r.Digest, r.Link})
}

// history lists an object for each cycle, with the keys of the problem's lines.
func (r Result) history() []byte {
	text := []byte{'['}
	for cycle := range r.Run.cycle {
		if cycle > 0 {
			text = append(text, ',')
		}
		text = strconv.AppendInt(append(text, `{"cycle":`...), int64(cycle), 10)
		for i, value := range r.Run.Row(cycle) {
			text = strconv.AppendQuote(append(text, ','), r.Run.settings.Problem().Lines[i].Key)
			text = strconv.AppendFloat(append(text, ':'), value, 'f', -1, 64)
		}
		text = append(text, '}')
	}
	return append(text, ']')
}

// WriteObject writes the fields of some structs as one JSON object, with one field or listed object a line.
func WriteObject(w io.Writer, parts ...any) error {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false) // so that the link can be copied out of the file
	for i, part := range parts {
		start := compact.Len()
		if err := encoder.Encode(part); err != nil {
			return err
		}
		if i > 0 {
			compact.Bytes()[start] = ','
		}
		if i < len(parts)-1 {
			compact.Truncate(compact.Len() - len("}\n"))
		}
	}
	_, err := w.Write(breakLines(compact.Bytes()))
	return err
}

// breakLines starts a line at each key of the outermost object, and at each object in a list.
func breakLines(compact []byte) []byte {
	out := make([]byte, 0, len(compact)+len(compact)/8)
	depth, quoted := 0, false
	for i := 0; i < len(compact); i++ {
		c := compact[i]
		listed := i > 0 && (compact[i-1] == ',' || compact[i-1] == '[')
		switch {
		case quoted && c == '\\':
			out, i = append(out, c), i+1
		case quoted:
			quoted = c != '"'
		case c == '"':
			if quoted = true; depth == 1 && compact[i-1] != ':' {
				out = append(out, "\n  "...)
			}
		case c == '{' || c == '[':
			if depth++; listed {
				out = append(out, "\n    "...)
			}
		case c == '}' || c == ']':
			if depth--; depth == 0 {
				out = append(out, '\n')
			}
		}
		out = append(out, compact[i])
	}
	return out
}
