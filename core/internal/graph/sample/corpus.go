package sample

import (
	"cmp"
	"os"
	"path/filepath"
	"testing"
)

// Corpus returns the path of a file or folder among other people's files, and skips the test if it is absent.
// A relative ANTWAVE_CORPUS starts at the project's folder, as it does for the benchmarks.
func Corpus(t *testing.T, name string) string {
	t.Helper()
	path := filepath.Join(cmp.Or(os.Getenv("ANTWAVE_CORPUS"), "../shared/corpus"), name)
	if !filepath.IsAbs(path) {
		path = filepath.Join(projectFolder(t), path)
	}
	if _, err := os.Stat(path); err != nil {
		t.Skipf("%s is absent; set ANTWAVE_CORPUS to the corpus's folder", path)
	}
	return path
}

// projectFolder climbs from the package under test to go.mod.
func projectFolder(t *testing.T) string {
	t.Helper()
	folder, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for ; folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			break
		}
	}
	return folder
}
