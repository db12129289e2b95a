package engine

import (
	"encoding/csv"
	"io"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/wording"
)

// WriteHistory writes a CSV table with a row for each cycle.
func (r *Run) WriteHistory(w io.Writer) error {
	out, row := newTable(w), []string{"cycle"}
	for _, line := range r.settings.Problem().Lines {
		row = append(row, line.Key)
	}
	blocked := slices.ContainsFunc(r.caveats, func(c caveatFrom) bool { return c.Blocked > 0 })
	if blocked {
		row = append(row, r.settings.Problem().UncountedKey())
	}
	_ = out.Write(row) // the writer remembers its first error
	for cycle := range r.cycle {
		row = append(row[:0], strconv.Itoa(cycle))
		for _, value := range r.Row(cycle) {
			row = append(row, strconv.FormatFloat(value, 'f', -1, 64))
		}
		if blocked {
			row = append(row, strconv.Itoa(r.CaveatAt(cycle).Blocked))
		}
		_ = out.Write(row)
	}
	out.Flush()
	return out.Error()
}

// WriteLightpaths writes a CSV table with a row for each channel.
// Lists have spaces between their numbers, which no spreadsheet takes for a date or a decimal.
func (r *Run) WriteLightpaths(w io.Writer) error {
	out, n := newTable(w), r.settings.Network
	name := func(node int32) string { return wording.Guard(n.Nodes[node].ID) }
	_ = out.Write([]string{"source", "target", "status", "hops", "km", "route", "links", "wavelengths"})
	for _, path := range r.Model().Lightpaths("") {
		nodes, km := []string{n.Nodes[path.Source].ID}, 0.0
		for _, number := range path.Links {
			link := n.Links[number]
			if km += link.Km; link.Source == nodes[len(nodes)-1] {
				nodes = append(nodes, link.Target)
			} else {
				nodes = append(nodes, link.Source)
			}
		}
		_ = out.Write([]string{
			name(path.Source), name(path.Target), "routed", strconv.Itoa(len(path.Links)), strconv.FormatFloat(km, 'g', 12, 64),
			wording.Guard(strings.Join(nodes, " → ")), spaced(path.Links), spaced(path.Wavelengths),
		})
	}
	for _, demand := range r.Model().Status("").Blocked {
		for range demand[2] {
			_ = out.Write([]string{name(demand[0]), name(demand[1]), "blocked", "", "", "", "", ""})
		}
	}
	out.Flush()
	return out.Error()
}

func newTable(w io.Writer) *csv.Writer {
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return out
}

func spaced(numbers []int32) string {
	words := make([]string, len(numbers))
	for i, number := range numbers {
		words[i] = strconv.Itoa(int(number))
	}
	return strings.Join(words, " ")
}
