// Package explainer renders Antwave's own lesson into the page, with the code that renders a teacher's.
//
// A chapter is a file NUMBER-ID.md that starts with its title, and its figures are in the folder figures.
package explainer

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"html/template"
	"io/fs"
	"regexp"
	"strings"

	"antwave/core/book"
)

var chapterName = regexp.MustCompile(`^\d+-([a-z0-9-]+)\.md$`)

// Render makes one section of each chapter in dir, in the order of their names. Any fault is an error.
func Render(dir fs.FS) (template.HTML, error) {
	names, err := fs.Glob(dir, "*.md")
	if err != nil {
		return "", err
	}
	figures, err := readFigures(dir)
	if err != nil {
		return "", err
	}
	var out strings.Builder
	seen := map[string]bool{}
	for _, name := range names {
		match := chapterName.FindStringSubmatch(name)
		if match == nil || seen[match[1]] {
			return "", fmt.Errorf("%s: a chapter needs a number and an id of its own, as in 03-dead-end.md", name)
		}
		seen[match[1]] = true
		section, err := renderChapter(dir, name, book.Options{Figures: figures, IDs: match[1:]})
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		out.WriteString(section)
	}
	return template.HTML(out.String()), nil
}

// Source is the JSON that web/src/learn/render.ts loads: the chapters as one text for a teacher to start from,
// and the figures that any lesson may use.
func Source(dir fs.FS) ([]byte, error) {
	names, err := fs.Glob(dir, "*.md")
	if err != nil {
		return nil, err
	}
	chapters := make([][]byte, len(names))
	for i, name := range names {
		if chapters[i], err = fs.ReadFile(dir, name); err != nil {
			return nil, err
		}
	}
	figures, err := readFigures(dir)
	if err != nil {
		return nil, err
	}
	return json.Marshal(map[string]any{"text": string(bytes.Join(chapters, []byte("\n"))), "figures": figures})
}

func renderChapter(dir fs.FS, name string, options book.Options) (string, error) {
	source, err := fs.ReadFile(dir, name)
	if err != nil {
		return "", err
	}
	lesson, err := book.Render(source, options)
	switch {
	case err != nil:
		return "", err
	case !bytes.HasPrefix(source, []byte("# ")) || len(lesson.Chapters) > 1:
		return "", errors.New("a chapter starts with its title, as in # Dead ends, and has only one")
	case len(lesson.Faults) > 0:
		return "", lesson.Faults[0]
	}
	return lesson.Chapters[0].HTML, nil
}

func readFigures(dir fs.FS) (map[string]string, error) {
	figures := map[string]string{}
	return figures, fs.WalkDir(dir, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".svg") {
			return err
		}
		svg, err := fs.ReadFile(dir, path)
		figures[path] = string(svg)
		return err
	})
}
