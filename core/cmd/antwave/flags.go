package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"antwave/core/internal/engine/setting"
)

// addSettingFlags gives a command a flag for every setting that any of some algorithms reads, apart from those left out.
// The function that it returns collects the flags that were given.
func addSettingFlags(cmd *cobra.Command, algorithms []*setting.Algorithm, leftOut ...string) func() map[string]string {
	flags := cmd.Flags()
	flags.SortFlags = false
	keys := slices.DeleteFunc(setting.Keys(), func(key string) bool {
		return slices.Contains(leftOut, key) || !slices.ContainsFunc(algorithms, func(a *setting.Algorithm) bool { return a.Reads(key) })
	})
	for _, key := range keys {
		event := slices.IndexFunc(setting.EventKinds, func(kind setting.EventKind) bool { return kind.Key == key })
		switch p := setting.Find(key); {
		case key == "problem":
			flags.String(key, "", "what to study: `plan|live` (default the first that reads the settings given)")
		case key == "algo":
			flags.String(key, "", "the `algorithm`: "+forEachProblem(algorithms, func(usual *setting.Algorithm) string {
				return fmt.Sprintf("%s (default %s)", setting.Algo(setting.Of(usual.Problem.Key)).Range(), usual.Name)
			}))
		case event >= 0:
			flags.StringArray(key, nil, setting.EventKinds[event].Help)
		default:
			kind := string(p.Kind)
			if p.Kind == setting.Choice {
				kind = strings.Join(p.Choices, "|")
			}
			flags.Var(&text{kind: kind}, key, fmt.Sprintf("%s (default %s)", p.Help, forEachProblem(algorithms, func(usual *setting.Algorithm) string {
				return p.Defaults(usual.Rivals())
			})))
		}
	}
	return func() map[string]string {
		given := map[string]string{}
		for _, key := range keys {
			if !flags.Changed(key) {
				continue
			}
			given[key] = flags.Lookup(key).Value.String()
			if list, err := flags.GetStringArray(key); err == nil {
				given[key] = strings.Join(list, ",")
			}
		}
		return given
	}
}

// forEachProblem words something for the first problem that has it, and for any later one in which it differs.
func forEachProblem(algorithms []*setting.Algorithm, word func(usual *setting.Algorithm) string) (all string) {
	for _, a := range algorithms {
		switch words := word(a); {
		case !a.Usual || words == "" || words == all:
		case all == "":
			all = words
		default:
			all += "; for " + a.Problem.Key + ", " + words
		}
	}
	return all
}

// text is a flag that keeps its value as it was typed, for the settings to check.
type text struct{ value, kind string }

func (t *text) String() string         { return t.value }
func (t *text) Type() string           { return t.kind }
func (t *text) Set(value string) error { t.value = value; return nil }
