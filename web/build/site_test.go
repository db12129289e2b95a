package main

import (
	"bytes"
	"compress/gzip"
	"html/template"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func smallSite(script string) *site {
	return &site{
		page:   template.Must(template.New("").Parse("<head>{{.Head}}</head><body>{{.Tail}}</body>")),
		first:  asset{name: "first.js", data: []byte("check()")},
		script: asset{name: "main.js", data: []byte(script)},
		style:  asset{name: "main.css", data: []byte("p{}")},
	}
}

func TestRebuildKeepsOnlyWhatIsCurrent(t *testing.T) {
	dir := t.TempDir()
	first, second := smallSite("one()"), smallSite("two()")
	check(t, first.write(dir))
	oneFile := filepath.Join(dir, "antwave.html")
	check(t, os.WriteFile(oneFile, nil, 0o644))
	check(t, first.write(dir))
	if _, err := os.Stat(oneFile); err != nil {
		t.Error("a build that changed nothing removed the one-file page")
	}
	check(t, second.write(dir))
	if _, err := os.Stat(oneFile); err == nil {
		t.Error("the one-file page outlived its site")
	}
	assets, err := fs.Glob(os.DirFS(dir), "assets/*")
	check(t, err)
	if len(assets) != 3 || !slices.Contains(assets, second.script.path()) || slices.Contains(assets, first.script.path()) {
		t.Errorf("the assets are %v", assets)
	}
}

func TestCompressionIsCachedByContent(t *testing.T) {
	dir := t.TempDir()
	for _, content := range []string{"ants", "ants", "bees"} {
		packed, err := compressOnce(dir, []byte(content))
		check(t, err)
		reader, err := gzip.NewReader(bytes.NewReader(packed))
		check(t, err)
		if got, _ := io.ReadAll(reader); string(got) != content {
			t.Errorf("%q came back as %q", content, got)
		}
	}
	if kept, _ := os.ReadDir(dir); len(kept) != 1 {
		t.Errorf("the cache holds %v", kept)
	}
}

func TestOneFileAllowsItsScriptAsWritten(t *testing.T) {
	s := smallSite(`show("<!--<script>")`)
	s.notices = []byte("</template>")
	page, err := s.singlePage()
	check(t, err)
	const escaped = `show("\x3C!--<script>")`
	for _, want := range []string{"<script>" + escaped + "</script>", hashSource([]byte(escaped)), "&lt;/template&gt;"} {
		if !strings.Contains(string(page), want) {
			t.Errorf("%s lacks %s", page, want)
		}
	}
}

func TestUnknownProgramIsShippedAsItIs(t *testing.T) {
	const module = "\x00asm\x01\x00\x00\x00" + "\x00\x10\x09producersgo1.99"
	got, err := straightened("future.wasm", []byte(module))
	if err != nil || string(got) != module {
		t.Errorf("got %q, %v", got, err)
	}
}
