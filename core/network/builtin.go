package network

import (
	"embed"
	"fmt"
	"io/fs"
	"path"
	"strings"

	"antwave/core/internal/wording"
)

// A released link names its network, so a file here never changes under its name.
//
//go:embed builtin
var builtin embed.FS

// Builtins names the built-in networks that are worth solving, smallest first.
// Builtin also knows the toy networks of the lesson.
func Builtins() []string {
	return []string{"paper-4", "paper-9", "nsfnet-14", "paper-15", "europe-18"}
}

// Builtin returns a fresh copy of the built-in network of that name.
func Builtin(name string) (*Network, error) {
	for _, folder := range []string{"builtin/", "builtin/lesson/"} {
		if data, err := builtin.ReadFile(folder + name + ".json"); err == nil && !strings.Contains(name, "/") {
			return Parse(data)
		}
	}
	known := Builtins()
	toys, _ := fs.Glob(builtin, "builtin/lesson/*.json")
	for _, toy := range toys {
		known = append(known, strings.TrimSuffix(path.Base(toy), ".json"))
	}
	return nil, fmt.Errorf("no built-in network is called %s.%s There are %s",
		wording.Quote(name), wording.Suggest(name, known), strings.Join(Builtins(), ", "))
}
