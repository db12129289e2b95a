package run_test

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"antwave/core/run"
)

func TestProgramForTheFirstReleaseRunsFromAnotherModule(t *testing.T) {
	t.Parallel()
	root, _ := filepath.Abs("../..")
	module := t.TempDir()
	if err := os.CopyFS(module, os.DirFS("testdata/released/program")); err != nil {
		t.Fatal(err)
	}
	sums, _ := os.ReadFile(filepath.Join(root, "go.sum"))
	manifest := fmt.Appendf(nil, "module example.org/mine\n\ngo 1.26.0\n\nrequire antwave v0.0.0\n\nreplace antwave => %q\n", root)
	for name, text := range map[string][]byte{"go.mod": manifest, "go.sum": sums} {
		if err := os.WriteFile(filepath.Join(module, name), text, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	cmd := exec.Command("go", "run", "-mod=mod", ".")
	cmd.Dir = module
	if got, want := output(t, cmd), "<nil> 4 pair\n4 4 <nil>\n250 true b96ecd52582f\ntrue false\n6 6\n"; got != want {
		t.Errorf("it printed\n%swant\n%s", got, want)
	}
}

func TestReleasedResultFilesVerify(t *testing.T) {
	for name, want := range map[string]string{"plan": "6 wavelengths; at least 5 are needed", "forage": "a mean trip of 37 km", "tour": "a tour of 576 km"} {
		file, _ := os.ReadFile("testdata/released/" + name + ".json")
		var result run.Result
		if err := json.Unmarshal(file, &result); err != nil {
			t.Fatal(err)
		}
		if err := result.Verify(); err != nil || result.Verdict() != want {
			t.Errorf("%s: %v, %q; want %q", name, err, result.Verdict(), want)
		}
	}
}
