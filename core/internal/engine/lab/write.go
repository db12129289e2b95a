package lab

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/wording"
)

// WriteCSV writes a row for each run that has ended, cell by cell, with every setting that any of them reads.
// A link holds its whole network, so a caller that is short of memory may leave the links out.
func (s *Study) WriteCSV(w io.Writer, links bool) error {
	keys := slices.DeleteFunc(setting.Keys(), func(key string) bool {
		return !slices.ContainsFunc(s.cells, func(c cell) bool { return c.settings.Spelt()[key] != "" })
	})
	out, details := csv.NewWriter(w), []string{"found_in_cycle", "cycles_run"}
	if s.Estimates() {
		details = []string{"low", "high"}
	}
	// The writer remembers its first error.
	_ = out.Write(slices.Concat([]string{"network"}, keys, []string{s.Problem().UncountedKey(), s.Problem().Measure.Key}, details, []string{"refusal", "link"}))
	for _, c := range s.cells {
		for _, number := range c.runs {
			if s.outcomes[number] != nil && out.Write(s.row(number, keys, links)) != nil {
				break
			}
		}
	}
	out.Flush()
	return out.Error()
}

func (s *Study) row(run int, keys []string, links bool) []string {
	settings, o := s.Settings(run), s.outcomes[run]
	row, values := []string{wording.Guard(networkName(settings))}, settings.Spelt()
	for _, key := range keys {
		row = append(row, values[key])
	}
	if o.Refusal != "" {
		return append(row, "", "", "", "", wording.Guard(o.Refusal), "")
	}
	details := [2]string{strconv.Itoa(o.Found), strconv.Itoa(o.Cycles)}
	if o.Interval != nil {
		details = [2]string{figure(o.Interval[0]), figure(o.Interval[1])}
	}
	row = append(row, strconv.Itoa(o.Caveat.Blocked), number(o.Score), details[0], details[1], "", "")
	if links {
		row[len(row)-1] = s.Link(run)
	}
	return row
}

func networkName(s *setting.Settings) string {
	if s.Network == nil {
		return ""
	}
	return s.Network.Name
}

func number(score float64) string { return strconv.FormatFloat(score, 'f', -1, 64) }

// WriteJSON writes the study with one run a line. It holds one link in memory at a time.
func (s *Study) WriteJSON(w io.Writer) error {
	out := bufio.NewWriter(w)
	head := struct {
		Format   string   `json:"format"`
		Version  int      `json:"version"`
		Network  string   `json:"network"`
		Measure  string   `json:"measure"`
		Axes     []Axis   `json:"axes"`
		Seeds    int      `json:"seeds"`
		Complete bool     `json:"complete"`
		Bound    float64  `json:"bound,omitempty"`
		Caveats  []string `json:"caveats,omitempty"`
	}{"antwave-study", 1, networkName(s.cells[0].settings), s.Problem().Measure.Label, s.Axes, s.Seeds, s.complete(), s.Bound(), s.Caveats()}
	fmt.Fprintf(out, `%s,"cells":[`, unclosed(head))
	for i, summary := range s.Summaries() {
		fmt.Fprintf(out, "%s\n  %s,\"runs\":[", comma(i), unclosed(summary))
		outcomes, _ := s.finished(s.cells[i])
		for j, o := range outcomes {
			fmt.Fprintf(out, "%s\n    "+`{"seed":%d,%q:%s,%q:%d,"found":%d,"cycles":%d,"digest":%q,"link":%q}`,
				comma(j), s.Settings(o.Run).Seed(), s.Problem().Measure.Key, number(o.Score), s.Problem().UncountedKey(), o.Caveat.Blocked, o.Found, o.Cycles, o.Digest, s.Link(o.Run))
		}
		fmt.Fprint(out, "]}")
	}
	fmt.Fprint(out, "\n]}\n")
	return out.Flush()
}

// unclosed is a struct as JSON, less its last brace, so that a long list can follow.
func unclosed(value any) []byte {
	text, _ := json.Marshal(value) // strings and finite numbers never fail
	return bytes.TrimSuffix(text, []byte("}"))
}

func comma(index int) string {
	if index == 0 {
		return ""
	}
	return ","
}

// states reports whether a key is worth giving even at its default.
func (s *Study) states(key string) bool {
	return key == "conversion" || s.Estimates() && key != "rev" && key != "problem"
}

// Shared lists, as key=value, what the study holds fixed: the algorithm, the problem, and what is not a default.
func (s *Study) Shared() (words []string) {
	for _, key := range setting.Keys() {
		if key == "seed" || key == s.Problem().Length.Per || slices.ContainsFunc(s.Axes, func(axis Axis) bool { return axis.Key == key }) {
			continue
		}
		for _, c := range s.cells {
			if value := c.settings.Spelt()[key]; value != c.settings.Algorithm.Values()[key] || value != "" && s.states(key) {
				words = append(words, key+"="+value)
				break
			}
		}
	}
	return words
}
