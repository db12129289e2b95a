package main

import (
	"bytes"
	"errors"
	"html/template"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"antwave/web/build/explainer"
)

// A site is everything that a page is made from, held in memory.
type site struct {
	page          *template.Template
	explainer     template.HTML
	notices       []byte
	first         asset // runs before script
	script, style asset
	assets        []asset // what the script can ask for by name
}

var chapters = os.DirFS("docs/explainer")

func gather() (*site, error) {
	var s site
	var err error
	if s.page, err = template.ParseFiles("index.html"); err != nil {
		return nil, err
	}
	if s.explainer, err = explainer.Render(chapters); err != nil {
		return nil, err
	}
	if s.script, s.style, err = bundlePage(); err != nil {
		return nil, err
	}
	if s.first, err = bundleFirst(); err != nil {
		return nil, err
	}
	if s.notices, err = collectNotices(); err != nil {
		return nil, err
	}
	for _, source := range []func() ([]asset, error){bundleEntries, compileWasm, readAssets, s.teachersAssets} {
		assets, err := source()
		if err != nil {
			return nil, err
		}
		s.assets = append(s.assets, assets...)
	}
	return &s, nil
}

// teachersAssets are what the page needs to edit a lesson, and to save a one-file app that opens on it.
func (s *site) teachersAssets() ([]asset, error) {
	source, err := explainer.Source(chapters)
	if err != nil {
		return nil, err
	}
	shell, err := s.shell()
	if err != nil {
		return nil, err
	}
	lesson, lessonErr := compressed("lesson.json", source)
	page, pageErr := compressed("shell.html", shell)
	return []asset{lesson, page}, errors.Join(lessonErr, pageErr)
}

// A file is content with its slash-separated path.
type file struct {
	path string
	data []byte
}

// files lists the hosted site, with the page last.
func (s *site) files() ([]file, error) {
	var files []file
	for _, a := range append([]asset{s.first, s.script, s.style}, s.assets...) {
		files = append(files, file{a.path(), a.data})
	}
	page, err := s.hostedPage()
	return append(files, file{"index.html", page}), err
}

// write brings dir up to date. The page is written after its assets and before the old ones go,
// so a server never hands out a page whose assets are missing.
func (s *site) write(dir string) error {
	files, err := s.files()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Join(dir, assetDir), 0o755); err != nil {
		return err
	}
	changed := false
	for _, f := range files {
		path := filepath.Join(dir, f.path)
		if old, err := os.ReadFile(path); err == nil && bytes.Equal(old, f.data) {
			continue
		}
		changed = true
		if err := replaceFile(path, f.data); err != nil {
			return err
		}
	}
	if err := removeStale(dir, assetDir+"/*", files); err != nil || !changed {
		return err
	}
	return removeStale(dir, releaseFiles, nil)
}

// removeStale removes the files in dir that match the pattern and are not current.
func removeStale(dir, pattern string, current []file) error {
	present, err := fs.Glob(os.DirFS(dir), pattern)
	if err != nil {
		return err
	}
	for _, path := range present {
		if slices.ContainsFunc(current, func(f file) bool { return f.path == path }) {
			continue
		}
		if err := os.Remove(filepath.Join(dir, path)); err != nil {
			return err
		}
	}
	return nil
}

// replaceFile writes a file so that no reader ever sees half of it.
func replaceFile(path string, data []byte) error {
	if err := os.WriteFile(path+".part", data, 0o644); err != nil {
		return err
	}
	return os.Rename(path+".part", path)
}
