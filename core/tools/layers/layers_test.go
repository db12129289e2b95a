// Package layers has only the tests that hold the layout in docs/architecture.md.
package layers

import (
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"
)

// layers go from the bottom up. A package imports from its own entry, and from lower layers.
// It belongs to the longest entry that starts its path.
var layers = [][]string{
	{"core/internal/wording", "core/internal/portable", "core/internal/packing", "core/internal/graph/container"},
	{"core/internal/limit"},
	{"core/network"},
	{"core/internal/graph"},
	{"core/internal/problem", "core/formats"},
	{"core/internal/plan"},
	{"core/internal/live", "core/internal/lesson"},
	{"core/internal/engine"},
	{"core/run", "core/page", "core/book"},
	{"core/cmd", "core/tools", "wasm", "web"},
}

func place(name string) (entry string, layer int) {
	for i, entries := range layers {
		for _, candidate := range entries {
			if strings.HasPrefix(name+"/", candidate+"/") && len(candidate) > len(entry) {
				entry, layer = candidate, i
			}
		}
	}
	return entry, layer
}

// imports lists what each of the module's packages imports, tests apart, with the browser's programs included.
func imports(t *testing.T) map[string][]string {
	t.Helper()
	cmd := exec.Command("go", "list", "-e", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "antwave/...")
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	packages := map[string][]string{}
	for line := range strings.Lines(string(out)) {
		words := strings.Fields(line)
		packages[strings.TrimPrefix(words[0], "antwave/")] = words[1:]
	}
	if len(packages) < len(layers) {
		t.Fatalf("go list found only %v", packages)
	}
	return packages
}

func TestImportsRunOneWay(t *testing.T) {
	for name, all := range imports(t) {
		entry, layer := place(name)
		if entry == "" {
			t.Errorf("%s is in no layer", name)
		}
		for _, imported := range all {
			own, ours := strings.CutPrefix(imported, "antwave/")
			switch other, otherLayer := place(own); {
			case ours && other != entry && otherLayer >= layer:
				t.Errorf("%s imports %s, which is not below it", name, own)
			case ours && other == "core/tools":
				t.Errorf("%s imports the tool %s", name, own)
			case imported == "syscall/js" && entry != "wasm", strings.Contains(imported, "/ebiten/") && name != "wasm/stage":
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
}

// Only the table of algorithms, in engine/setting, may name a problem.
func TestEngineLabAndPageKnowNoProblem(t *testing.T) {
	packages := imports(t)
	for _, name := range []string{"core/internal/engine", "core/internal/engine/lab", "core/internal/engine/link", "core/page"} {
		for _, imported := range packages[name] {
			entry, _ := place(strings.TrimPrefix(imported, "antwave/"))
			if slices.Contains([]string{"core/internal/plan", "core/internal/live", "core/internal/lesson"}, entry) {
				t.Errorf("%s imports %s", name, imported)
			}
		}
	}
}

func TestArchitectureNamesEveryPackage(t *testing.T) {
	page, err := os.ReadFile("../../../docs/architecture.md")
	if err != nil {
		t.Fatal(err)
	}
	for name := range imports(t) {
		if base := path.Base(name); !strings.Contains(string(page), "`"+base+"`") && !strings.Contains(string(page), "/"+base+"`") {
			t.Errorf("docs/architecture.md does not name %s", name)
		}
	}
}
