package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var noticeName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)([.-].*)?$`)

// A library is a module whose code is shipped, and the folders that may hold its notices.
type library struct {
	root    string
	folders map[string]bool
}

// collectNotices gathers the licence of Go and of every module linked into the tool or the site,
// and web/NOTICE.txt, which credits the data.
func collectNotices() ([]byte, error) {
	goRoot, err := goTool(nil, "env", "GOROOT")
	if err != nil {
		return nil, err
	}
	libraries := map[string]library{"Go": {goRoot, map[string]bool{goRoot: true}}}
	if err := addLibraries(libraries, nil, "./core/cmd/antwave"); err != nil {
		return nil, err
	}
	if err := addLibraries(libraries, forBrowser, "./wasm/..."); err != nil {
		return nil, err
	}
	credits, err := os.ReadFile("web/NOTICE.txt")
	if err != nil {
		return nil, err
	}
	notices := bytes.NewBuffer(credits)
	for _, name := range slices.Sorted(maps.Keys(libraries)) {
		if err := libraries[name].writeNotices(notices, name); err != nil {
			return nil, err
		}
	}
	return notices.Bytes(), nil
}

func addLibraries(libraries map[string]library, env []string, programs string) error {
	const row = "{{if and .Module (not .Module.Main)}}{{.Module.Path}} {{.Module.Version}}\t{{.Module.Dir}}\t{{.Dir}}{{end}}"
	list, err := goTool(env, "list", "-deps", "-f", row, programs)
	if err != nil {
		return err
	}
	for line := range strings.Lines(list) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		name, root := fields[0], fields[1]
		if _, known := libraries[name]; !known {
			libraries[name] = library{root, map[string]bool{}}
		}
		for folder := fields[2]; strings.HasPrefix(folder, root); folder = filepath.Dir(folder) {
			libraries[name].folders[folder] = true
		}
	}
	return nil
}

func (l library) writeNotices(w *bytes.Buffer, name string) error {
	before := w.Len()
	for _, folder := range slices.Sorted(maps.Keys(l.folders)) {
		entries, err := os.ReadDir(folder)
		if err != nil {
			return err
		}
		for _, entry := range entries {
			if entry.IsDir() || !noticeName.MatchString(entry.Name()) || filepath.Ext(entry.Name()) == ".go" {
				continue
			}
			path := filepath.Join(folder, entry.Name())
			text, err := os.ReadFile(path)
			if err != nil {
				return err
			}
			fmt.Fprintf(w, "\n%s\n%s: %s\n\n%s", strings.Repeat("=", 80), name, filepath.ToSlash(path[len(l.root)+1:]), text)
		}
	}
	if w.Len() == before && name == "Go" { // Linux distributions keep it elsewhere
		fmt.Fprintf(w, "\n%s\nGo: https://go.dev/LICENSE\n", strings.Repeat("=", 80))
	}
	if w.Len() == before {
		return fmt.Errorf("%s has no licence file in %s, so it cannot be shipped", name, l.root)
	}
	return nil
}
