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
	usual := setting.Usual(algorithms[0].Problem.Key)
	for _, key := range keys {
		event := slices.IndexFunc(setting.EventKinds, func(kind setting.EventKind) bool { return kind.Key == key })
		switch p := setting.Find(key); {
		case key == "algo":
			flags.String(key, "", fmt.Sprintf("the `algorithm`: %s (default %s)", setting.Algo(algorithms).Range(), usual.Name))
		case event >= 0:
			flags.StringArray(key, nil, setting.EventKinds[event].Help)
		default:
			kind := string(p.Kind)
			if p.Kind == setting.Choice {
				kind = strings.Join(p.Choices, "|")
			}
			flags.Var(&text{kind: kind}, key, fmt.Sprintf("%s (default %s)", p.Help, p.Defaults(usual.Rivals())))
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

// text is a flag that keeps its value as it was typed, for the settings to check.
type text struct{ value, kind string }

func (t *text) String() string         { return t.value }
func (t *text) Type() string           { return t.kind }
func (t *text) Set(value string) error { t.value = value; return nil }
