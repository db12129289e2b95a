package run

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/problem"
)

// settings checks that those in Run are sound, and agree with the network, the history and the link.
// A setting that is left out contradicts nothing.
func (v *verifier) settings() error {
	given := map[string]string{}
	for _, key := range setting.Keys() {
		if value, present := v.Run[key]; present {
			given[key] = spell(key, value)
		}
	}
	if fibre, present := given["fibre"]; present && fibre != v.network.Fibre {
		return fmt.Errorf("run.fibre is %q, but the network was solved with %q", fibre, v.network.Fibre)
	}
	if cycles, err := strconv.Atoi(given["cycles"]); err == nil && len(v.History) > cycles {
		return fmt.Errorf("run.cycles is %d, but the history has %d", cycles, len(v.History))
	}
	if err := v.cuts(given); err != nil {
		return err
	}
	for _, p := range setting.Parameters {
		if text, present := given[p.Key]; present {
			if _, err := p.Read(text); err != nil {
				return fmt.Errorf("in run, %w", err)
			}
		}
	}
	return v.link(given)
}

// spell writes a setting as text. JSON keeps only about 16 digits of a seed, so both sides of a comparison lose the rest.
func spell(key string, value any) string {
	text := fmt.Sprint(value)
	if p := setting.Find(key); p != nil && (p.Kind == setting.Whole || p.Kind == setting.Number) {
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			return strconv.FormatFloat(min(number, 1e19), 'f', -1, 64)
		}
	}
	return text
}

// cuts checks that each link is as its last cut or repair left it.
func (v *verifier) cuts(given map[string]string) error {
	last := map[int]problem.Event{}
	for _, key := range []string{problem.Cut, problem.Mend} {
		for item := range strings.FieldsFuncSeq(given[key], func(r rune) bool { return r == ',' }) {
			var number, cycle int
			if _, err := fmt.Sscanf(item, "%d@%d", &number, &cycle); err != nil || number < 0 || number >= v.graph.Links {
				return fmt.Errorf("run.%s has %q, which is not one of the network's links and a cycle", key, item)
			}
			if cycle >= last[number].Cycle {
				last[number] = problem.Event{Cycle: cycle, Key: key}
			}
		}
	}
	for _, number := range slices.Sorted(maps.Keys(last)) {
		if key := last[number].Key; v.graph.Cut[number] != (key == problem.Cut) {
			return fmt.Errorf("run.%s names link %d last, but the network has it the other way", key, number)
		}
	}
	return nil
}

func (v *verifier) link(given map[string]string) error {
	if !strings.Contains(v.Link, "#v=") {
		return nil
	}
	l, err := link.Read(v.Link)
	if err != nil {
		return fmt.Errorf("its link: %w", err)
	}
	spelt := l.Settings.Spelt()
	for _, key := range setting.Keys() {
		if value, present := given[key]; present && key != "problem" && value != spell(key, spelt[key]) {
			return fmt.Errorf("run.%s is %q, but the link has %q", key, value, spelt[key])
		}
	}
	if l.Check != "" && v.Digest != "" && l.Check != v.Digest {
		return fmt.Errorf("the digest is %q, but the link's check is %s", v.Digest, l.Check)
	}
	return nil
}
