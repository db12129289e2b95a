package main

import (
	"runtime/debug"
	"strings"
)

// version words what the build knows of itself. Go stamps it with the commit, and with +dirty if files had changed.
func version() string {
	build, ok := debug.ReadBuildInfo()
	if !ok {
		return "unknown"
	}
	facts := []string{build.GoVersion}
	for _, setting := range build.Settings {
		if setting.Key == "vcs.revision" {
			facts = append(facts, "commit "+setting.Value)
		}
	}
	return build.Main.Version + " (" + strings.Join(facts, ", ") + ")"
}
