package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html/template"
	"slices"
	"strings"
)

// A manifestEntry tells web/src/assets.ts about one asset.
type manifestEntry struct {
	URL      string `json:"url,omitempty"` // absent when the asset is inside the page
	Size     int    `json:"size"`
	Unpacked int    `json:"unpacked,omitempty"`
}

// hostedPage is the page for a web server, with its assets beside it.
func (s *site) hostedPage() ([]byte, error) {
	manifest, err := s.manifest(asset.path)
	if err != nil {
		return nil, err
	}
	head := strings.Join([]string{
		policy("'self'", "'self'", "'self'"),
		manifest,
		fmt.Sprintf(`<link rel="stylesheet" href="%s">`, s.style.path()),
		fmt.Sprintf(`<script defer src="%s"></script>`, s.first.path()),
		fmt.Sprintf(`<script defer src="%s"></script>`, s.script.path()),
	}, "\n")
	return s.fill(head, "")
}

// blockBytes is how much of an asset one element holds. The page decodes one in each task.
const blockBytes = 96 << 10

// assetsMark is where the shell takes its assets. web/src/learn/app-copy.ts fills it just as singlePage does.
const assetsMark = "<!--assets-->"

// shell is the one-file page without its assets.
func (s *site) shell() ([]byte, error) {
	// esbuild has escaped every closing tag. This opening would make the HTML parser skip the real one.
	script := bytes.ReplaceAll(s.script.data, []byte("<!--"), []byte(`\x3C!--`))
	scripts := hashSource(s.first.data) + " " + hashSource(script) + " blob:"
	head := fmt.Sprintf("%s\n<script>%s</script>\n<style>%s</style>",
		policy("blob:", scripts, hashSource(s.style.data)+" blob:"), s.first.data, s.style.data)
	return s.fill(head, fmt.Sprintf("<template id=\"notices\">%s</template>\n%s<script>%s</script>",
		template.HTMLEscapeString(string(s.notices)), assetsMark, script))
}

// singlePage is the whole app in one file, which works from file://.
func (s *site) singlePage() ([]byte, error) {
	manifest, err := s.manifest(func(asset) string { return "" })
	if err != nil {
		return nil, err
	}
	blocks := bytes.NewBufferString(manifest + "\n")
	for _, a := range s.assets {
		for block := range slices.Chunk(a.data, blockBytes) {
			fmt.Fprintf(blocks, "<script type=\"application/octet-stream\" data-asset=\"%s\">%s</script>\n",
				template.HTMLEscapeString(a.name), base64.StdEncoding.EncodeToString(block))
		}
	}
	shell, err := s.shell()
	return bytes.Replace(shell, []byte(assetsMark), blocks.Bytes(), 1), err
}

// hashSource is how a policy allows one inline script or style.
func hashSource(content []byte) string {
	sum := sha256.Sum256(content)
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// policy allows scripts and styles from the given sources, and all else only from where assets are.
func policy(assets, scripts, styles string) string {
	return fmt.Sprintf(`<meta http-equiv="Content-Security-Policy" content="default-src 'none'; `+
		`script-src %[2]s 'wasm-unsafe-eval'; style-src %[3]s; worker-src %[1]s; connect-src %[1]s; `+
		`img-src data: blob: 'self'; base-uri 'none'; form-action 'none'">`, assets, scripts, styles)
}

func (s *site) manifest(url func(asset) string) (string, error) {
	entries := map[string]manifestEntry{}
	for _, a := range s.assets {
		entries[a.name] = manifestEntry{URL: url(a), Size: len(a.data), Unpacked: a.unpacked}
	}
	text, err := json.Marshal(entries)
	return fmt.Sprintf(`<script type="application/json" id="asset-manifest">%s</script>`, text), err
}

func (s *site) fill(head, tail string) ([]byte, error) {
	var page bytes.Buffer
	err := s.page.Execute(&page, map[string]template.HTML{
		"Head": template.HTML(head), "Explainer": s.explainer, "Tail": template.HTML(tail),
	})
	return page.Bytes(), err
}
