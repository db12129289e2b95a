package explainer

import (
	"strings"
	"testing"
	"testing/fstest"
)

func render(files map[string]string) (string, error) {
	dir := fstest.MapFS{}
	for name, content := range files {
		dir[name] = &fstest.MapFile{Data: []byte(content)}
	}
	html, err := Render(dir)
	return string(html), err
}

func TestChaptersBecomeSectionsInOrder(t *testing.T) {
	got, err := render(map[string]string{
		"02-dead-end.md": "# Two\n\n[Play](#v=1&seed=2) or [read](https://example.org/#x)\n\n![An ant's \"way\"](way.svg)",
		"01-start.md":    "# One\n\n$a_1 * b_2 * c$ costs \\$5, `$x$`",
		"way.svg":        `<svg viewBox="0 0 1 1"></svg>`,
	})
	want := `<section class="chapter" id="chapter-start" dir="ltr">
<h2>One</h2>
<p><math><msub><mi>a</mi><mn>1</mn></msub><mo>*</mo><msub><mi>b</mi><mn>2</mn></msub><mo>*</mo><mi>c</mi></math> costs $5, <code>$x$</code></p>
</section>
<section class="chapter" id="chapter-dead-end" dir="ltr">
<h2>Two</h2>
<p><span class="scene-box"><a href="#v=1&amp;seed=2&amp;lesson=dead-end" class="scene" data-line="3">Play</a></span> or <a href="https://example.org/#x" target="_blank" rel="noopener noreferrer">read</a></p>
<p><svg class="figure" role="img" aria-label="An ant’s “way”" viewBox="0 0 1 1"></svg></p>
</section>
`
	if err != nil || got != want {
		t.Errorf("got %s, %v\nwant %s", got, err, want)
	}
}

func TestFaultsNameTheirPlace(t *testing.T) {
	for source, want := range map[string]string{
		"# T\n\n$\\surd{2}$":  `01-a.md: line 3: \surd is not understood`,
		"No title":            "starts with its title",
		"# T\n\n![x](no.svg)": "no.svg",
	} {
		if _, err := render(map[string]string{"01-a.md": source}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, want %s", source, err, want)
		}
	}
	if _, err := render(map[string]string{"01-a.md": "# A", "02-a.md": "# B"}); err == nil {
		t.Error("two chapters may share an id")
	}
}
