package book

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// A released lesson opens for ever, so never change testdata/format-1.*. It uses every part of the format,
// every TeX command and every released figure. What is added to the format needs a file of its own.
func TestReleasedLessonStillOpens(t *testing.T) {
	source, err := Unpack(strings.TrimSpace(readFile(t, "testdata/format-1.txt")))
	if err != nil || string(source) != readFile(t, "testdata/format-1.md") {
		t.Fatalf("it unpacks as %q, %v", source, err)
	}
	figures := map[string]string{}
	paths, _ := filepath.Glob("../../docs/explainer/figures/*.svg")
	for _, path := range paths {
		figures["figures/"+filepath.Base(path)] = readFile(t, path)
	}
	lesson, err := Render(source, Options{Figures: figures})
	if err != nil || len(lesson.Faults) > 0 || len(lesson.Chapters) != 2 {
		t.Fatalf("got %+v, %v", lesson, err)
	}
	for i, parts := range [][]string{{
		`lang="en-GB" dir="ltr"`, "<h2>Every part of format 1</h2>", "<del>struck</del>", "cost $5 or $6", "</a>.<br>", "<td", "<mfrac>",
		`"reason"`, "Two channels share", `"choice right"`, "Two</span>", `"#v=1&amp;net=six-nodes&amp;algo=shortest&amp;at=0&amp;lesson=1"`,
		`"#v=1&amp;net=paper-4&amp;lesson=1"`, "<summary>Why</summary>", "than two.</p>\n</details>", "<h3>Figures</h3>", "<svg", "<img",
	}, {`dir="rtl"`, `<math display="block">`, "<mroot>", "⌊"}} {
		rest := lesson.Chapters[i].HTML
		for _, part := range parts {
			var found bool
			if _, rest, found = strings.Cut(rest, part); !found {
				t.Fatalf("chapter %d lacks %s, or has it out of order:\n%s", i+1, part, lesson.Chapters[i].HTML)
			}
		}
	}
}

func TestDamagedOrNewerLessonIsRefused(t *testing.T) {
	packed := Pack([]byte("# Ants\n"))
	for value, want := range map[string]string{
		packed[:len(packed)-3]:        "cut short or damaged",
		packed[:5] + "z" + packed[6:]: "cut short or damaged",
		"2" + packed[1:]:              "newer version",
	} {
		if _, err := Unpack(value); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v, want %s", value, err, want)
		}
	}
}
