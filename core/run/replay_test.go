package run_test

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/run"
)

const guardFile = "testdata/links.txt"

var (
	update      = flag.Bool("update", false, "fill in the checks in "+guardFile+", and change nothing else")
	randomLinks = flag.Int("random", 60, "the number of random links to compare with arm64")
)

func guardLines(t *testing.T) []string {
	t.Helper()
	text, err := os.ReadFile(guardFile)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(string(text), "\n")
}

func isLink(line string) bool { return strings.HasPrefix(line, "#v=") }

func TestGuardLinksKeepTheirDigests(t *testing.T) {
	lines := guardLines(t)
	for i, line := range lines {
		if !isLink(line) {
			continue
		}
		unchecked, check, _ := strings.Cut(line, "&check=")
		l, err := link.Read(unchecked)
		if err != nil {
			t.Fatalf("%s line %d: %v", guardFile, i+1, err)
		}
		r, err := engine.Start(l.Settings, l.Net)
		if err != nil {
			t.Fatalf("%s line %d: %v", guardFile, i+1, err)
		}
		result := r.Finish()
		if result.Digest != check && !*update {
			t.Errorf("%s line %d now gives %s. A released link must keep its digest, so change an algorithm under a new rev.\n%s",
				guardFile, i+1, result.Digest, line)
		}
		lines[i] = unchecked + "&check=" + result.Digest
	}
	if *update {
		if err := os.WriteFile(guardFile, []byte(strings.Join(lines, "\n")), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// nameOf tells apart the algorithms of different problems that have one name.
func nameOf(a *setting.Algorithm) string {
	return strings.TrimPrefix(a.Problem.Key+" "+a.Name, "plan ")
}

// features lists what a link puts to work, in the words of TestGuardCoversEverything.
func features(l *link.Link) (found []string) {
	s := l.Settings
	algo := nameOf(s.Algorithm)
	found = append(found, "net="+l.Net, algo+" conversion="+s.Values["conversion"], algo+" rev="+s.Values["rev"])
	for key, value := range s.Spelt() {
		for item := range strings.SplitSeq(value, ",") {
			found = append(found, key+"="+item)
		}
		if strings.Contains(value, ".") {
			found = append(found, "a fractional "+key)
		}
		found = append(found, algo+" with "+key)
	}
	if strings.HasPrefix(l.Net, "1") {
		found = append(found, "a packed network")
	}
	if s.Cycles() >= 10_000 && s.Values["rho"] != "" {
		found = append(found, "a long run of "+algo)
	}
	return found
}

func TestGuardCoversEverything(t *testing.T) {
	var covered []string
	for _, line := range slices.DeleteFunc(guardLines(t), func(line string) bool { return !isLink(line) }) {
		l, err := link.Read(line)
		if err != nil || len(l.Notes) > 0 {
			t.Fatalf("%s: %v %+v", line, err, l)
		}
		covered = append(covered, features(l)...)
	}
	wanted := []string{"a packed network", "a long run of lu", "a long run of gud", "a long run of guo"}
	files, _ := filepath.Glob("../network/builtin/*.json")
	toys, _ := filepath.Glob("../network/builtin/*/*.json")
	for _, file := range append(files, toys...) {
		wanted = append(wanted, "net="+strings.TrimSuffix(filepath.Base(file), ".json"))
	}
	for _, a := range setting.Algorithms {
		for _, event := range a.Events {
			wanted = append(wanted, nameOf(&a)+" with "+event)
		}
		if a.Reads("conversion") {
			wanted = append(wanted, nameOf(&a)+" conversion=full", nameOf(&a)+" conversion=none")
		}
		for revision := range a.Revision {
			wanted = append(wanted, fmt.Sprintf("%s rev=%d", nameOf(&a), revision+1))
		}
	}
	for _, p := range setting.Parameters {
		for _, choice := range p.Choices {
			wanted = append(wanted, p.Key+"="+choice)
		}
		if p.Kind == setting.Number {
			wanted = append(wanted, "a fractional "+p.Key)
		}
	}
	for _, feature := range wanted {
		if !slices.Contains(covered, feature) {
			t.Errorf("%s needs a link for: %s", guardFile, feature)
		}
	}
}

func output(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", cmd, err, &stderr)
	}
	return string(out)
}

func buildReplayer(t *testing.T, goos, goarch string) string {
	t.Helper()
	program := filepath.Join(t.TempDir(), "replayer")
	cmd := exec.Command("go", "build", "-buildvcs=false", "-o", program, "antwave/core/tools/replayer")
	cmd.Env = append(os.Environ(), "GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0")
	output(t, cmd)
	return program
}

func TestArm64GivesTheSameDigestsAndBounds(t *testing.T) {
	t.Parallel()
	qemu, err := exec.LookPath("qemu-aarch64")
	if err != nil {
		t.Skip("qemu-aarch64 is not on PATH; Debian has it in qemu-user")
	}
	args := []string{"-links", guardFile, "-random", strconv.Itoa(*randomLinks)}
	native := strings.Split(output(t, exec.Command(buildReplayer(t, runtime.GOOS, runtime.GOARCH), args...)), "\n")
	arm := strings.Split(output(t, exec.Command(qemu, append([]string{buildReplayer(t, "linux", "arm64")}, args...)...)), "\n")
	if len(native) <= *randomLinks || len(arm) != len(native) {
		t.Fatalf("%d lines here and %d on arm64", len(native), len(arm))
	}
	for i := range native {
		if arm[i] != native[i] {
			t.Errorf("here:     %s\non arm64: %s", native[i], arm[i])
		}
	}
}

// A difference in the last bit seldom changes an ant's choice, so replays alone would miss most such faults.
func TestArm64BuildHasNoArithmeticOfItsOwn(t *testing.T) {
	t.Parallel()
	var (
		fused = regexp.MustCompile(`\b(FN?M(ADD|SUB)[DS]|VFML[AS])\b`)
		// The math package's other functions differ between processors, or are built from fused steps.
		called = regexp.MustCompile(`CALL math\.(\w+)`)
		exact  = regexp.MustCompile(`(?i)^(arch)?(ldexp|frexp|modf?|floor|ceil|round|trunc|sqrt|max|min|nextafter)$`)
	)
	listing := output(t, exec.Command("go", "tool", "objdump", "-s", `^(antwave/|math\.sin$)`, buildReplayer(t, "linux", "arm64")))
	faults := map[string][]string{}
	for function := range strings.SplitSeq(listing, "TEXT ") {
		name, _, _ := strings.Cut(function, "(SB)")
		for line := range strings.Lines(function) {
			call := called.FindStringSubmatch(line)
			if call != nil && !exact.MatchString(call[1]) || fused.MatchString(line) {
				faults[name] = append(faults[name], strings.Join(strings.Fields(line), " "))
			}
		}
	}
	// The sine shows that fused steps are found. A length calls it, and is rounded.
	for _, allowed := range []string{"math.sin", "antwave/core/network.length"} {
		if faults[allowed] == nil {
			t.Errorf("found nothing in %s, so this test may be blind", allowed)
		}
		delete(faults, allowed)
	}
	for name, lines := range faults {
		t.Errorf("%s needs float64() around a product, or package portable:\n%s", name, strings.Join(lines, "\n"))
	}
}

// damaged returns a link cut short at every place, and with every character lost, doubled, replaced or parted from the next.
func damaged(address string) (all []string) {
	for i := len("#v=1&") + 1; i < len(address); i++ {
		all = append(all, address[:i])
	}
	for i := range address {
		all = append(all, address[:i]+address[i+1:], address[:i+1]+address[i:])
		for _, c := range "019aeZ&=#%.,@- " {
			all = append(all, address[:i]+string(c)+address[i+1:], address[:i]+string(c)+address[i:])
		}
	}
	return all
}

func TestDamagedLinkNeverSilentlyBecomesAnotherRun(t *testing.T) {
	t.Parallel()
	custom := builtin("paper-4")
	custom.Name = "Renamed"
	for _, original := range []*run.Result{
		solve(t, builtin("paper-4"), run.Settings{"seed": "77", "cycles": "8", "rho": "0.75", "cut": "0@2,1@3", "mend": "0@5"}),
		solve(t, custom, run.Settings{"algo": "scout", "seed": "12", "cycles": "9", "conversion": "none"}),
	} {
		tried, caught := map[string]bool{}, 0
		for _, address := range damaged(original.Link) {
			l, err := link.Read(address)
			if err != nil {
				continue
			}
			read := link.Write(l.Net, l.Settings, l.Check)
			if tried[read] {
				continue
			}
			tried[read] = true
			switch result, err := run.Replay(context.Background(), address); {
			case errors.Is(err, run.ErrDiffers):
				caught++
			case err == nil && result.Digest != original.Digest:
				t.Errorf("%s is silently another run than %s", address, original.Link)
			}
		}
		if caught == 0 {
			t.Errorf("no damage to %s got as far as its check", original.Link)
		}
	}
}
