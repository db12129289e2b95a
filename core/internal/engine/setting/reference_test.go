package setting

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write the table in docs/parameters.md")

func TestReferencePageHasTheTableOfParameters(t *testing.T) {
	const page = "../../../../docs/parameters.md"
	var table strings.Builder
	table.WriteString("| Key | Values | Default | Read by | Meaning |\n|---|---|---|---|---|\n")
	for _, p := range Parameters {
		var readers []string
		for _, a := range Algorithms {
			if a.Reads(p.Key) {
				readers = append(readers, a.Name)
			}
		}
		if len(readers) == len(Algorithms) {
			readers = []string{"all"}
		}
		defaults := p.Defaults(Usual(UsualProblem).Rivals())
		first := defaults
		for _, other := range [][2]string{{"live", "for live traffic"}, {"ground", "on open ground"}} {
			switch own := p.Defaults(Usual(other[0]).Rivals()); {
			case first == "":
				first, defaults = own, own
			case own != "" && own != first:
				defaults += "; " + own + " " + other[1]
			}
		}
		fmt.Fprintf(&table, "| `%s` | %s | %s | %s | %s |\n", p.Key, p.Range(), defaults, strings.Join(readers, ", "), p.Help)
	}
	text, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	if *update {
		text = regexp.MustCompile(`(?m)^\| Key \|.*\n(\|.*\n)*`).ReplaceAllLiteral(text, []byte(table.String()))
		if err := os.WriteFile(page, text, 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if !strings.Contains(string(text), table.String()) {
		t.Error("docs/parameters.md is out of date: run go test ./core/internal/engine/setting -update")
	}
}

func TestEveryDefaultIsSpeltAsALinkWouldSpellIt(t *testing.T) {
	for _, a := range Algorithms {
		for key, value := range a.Values() {
			if read, err := Find(key).Read(value); value != "" && (err != nil || read != value) {
				t.Errorf("%s's %s=%s reads as %q, %v", a.Name, key, value, read, err)
			}
		}
	}
}
