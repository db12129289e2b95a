package straighten

import (
	"bytes"
	"errors"
	"go/version"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

func output(t *testing.T, env []string, name string, args ...string) string {
	t.Helper()
	cmd := exec.Command(name, args...)
	cmd.Env = env
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", name, err, out)
	}
	return strings.TrimSpace(string(out))
}

func TestStraightenedProgramPrintsWhatTheNativeOneDoes(t *testing.T) {
	node, err := exec.LookPath("node")
	if err != nil {
		t.Skip("Node.js is needed to run WebAssembly")
	}
	file := filepath.Join(t.TempDir(), "program.wasm")
	output(t, append(os.Environ(), "GOOS=js", "GOARCH=wasm"), "go", "build", "-trimpath", "-o", file, "./testdata")
	original, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	module, err := Module(original)
	if errors.Is(err, ErrUnknown) && !slices.Contains(knownVersions, version.Lang(runtime.Version())) {
		t.Skipf("%v. Add that to knownVersions, and run this test and the replay guard", err)
	}
	if err != nil {
		t.Fatal(err)
	}
	jumpThroughTable := []byte{opLocalSet, 0, opBr}
	if before, after := bytes.Count(original, jumpThroughTable), bytes.Count(module, jumpThroughTable); after > before/2 {
		t.Errorf("%d of %d jumps still set a place: Go may have changed the shape of its functions", after, before)
	}
	future := bytes.ReplaceAll(original, []byte(knownVersions[len(knownVersions)-1]), []byte("go1.99"))
	if _, err := Module(future); !errors.Is(err, ErrUnknown) || !strings.Contains(err.Error(), "go1.99") {
		t.Errorf("a program from a later Go gave %v", err)
	}
	if err := os.WriteFile(file, module, 0o600); err != nil {
		t.Fatal(err)
	}
	loader := filepath.Join(output(t, nil, "go", "env", "GOROOT"), "lib", "wasm", "wasm_exec_node.js")
	// The loader has room for only a few kilobytes of environment.
	if got, want := output(t, []string{"HOME=/"}, node, loader, file), output(t, nil, "go", "run", "-trimpath", "./testdata"); got != want {
		t.Errorf("it printed %s, want %s", got, want)
	}
}

func TestDamagedModuleIsRefused(t *testing.T) {
	for _, module := range []string{"", "hello", "\x00asm\x01\x00\x00\x00\x0a\x05\x01", "\x00asm\x01\x00\x00\x00\x0a\x02\x01\x09"} {
		if _, err := Module([]byte(module)); err == nil {
			t.Errorf("%q was accepted", module)
		}
	}
}

func TestNearbyDataIsJoined(t *testing.T) {
	// "c" at 5, "ab" at 1, and "d" at 8,192.
	got, known := joinedData([]byte("\x03" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x80\xc0\x00\x0b\x01d"))
	if want := "\x02" + "\x00\x41\x01\x0b\x05ab\x00\x00c" + "\x00\x41\x80\xc0\x00\x0b\x01d"; !known || string(got) != want {
		t.Errorf("got %q, want %q", got, want)
	}
	for name, section := range map[string]string{
		"passive":     "\x01\x01\x01a",
		"overlapping": "\x02" + "\x00\x41\x01\x0b\x02ab" + "\x00\x41\x02\x0b\x01c",
	} {
		if _, known := joinedData([]byte(section)); known {
			t.Errorf("%s data was joined", name)
		}
	}
}
