package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"antwave/core/network"
)

func networkOf(t *testing.T, o outcome) *network.Network {
	t.Helper()
	n, err := network.Parse([]byte(o.stdout))
	if o.status != 0 || err != nil {
		t.Fatalf("status %d, %v: %s", o.status, err, o.stderr)
	}
	return n
}

func tableFile(t *testing.T, name, text string) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestConvertSaysWhatItAssumedAndFlagsChangeIt(t *testing.T) {
	links, traffic := tableFile(t, "a.csv", "From,To,km\nA,B,5\nB,C,7\n"), tableFile(t, "b.csv", "From,To,Gb/s\nA,C,25\n")
	plain := call(t.Context(), "", "convert", links, traffic)
	if networkOf(t, plain).Channels() != 3 || !strings.Contains(plain.stderr, "--demands two-way") {
		t.Errorf("it printed %+v", plain)
	}
	n := networkOf(t, call(t.Context(), "", "convert", "--demands", "two-way", links, "--fibre=pair", traffic, "--channel-gbps", "5"))
	if n.Channels() != 10 || n.Fibre != network.Pair {
		t.Errorf("it has %d channels on %s fibres", n.Channels(), n.Fibre)
	}
}

func TestSolveTakesABuiltinWithOtherTraffic(t *testing.T) {
	traffic := tableFile(t, "t.csv", "From,To,channels\nParis,Berlin,2\n")
	if result := resultOf(t, call(t.Context(), "", "solve", "paper-9", traffic, "--algo", "shortest", "--json")); len(result.Lightpaths) != 2 {
		t.Errorf("it has %d lightpaths", len(result.Lightpaths))
	}
}

func TestGeneratedNetworkConvertsBackFromEachFormat(t *testing.T) {
	recipe := []string{"generate", "grid", "--nodes", "6", "--traffic", "random", "--channels", "9", "--seed", "4"}
	file := call(t.Context(), "", recipe...)
	if n := networkOf(t, file); len(n.Links) != 7 || n.Channels() != 9 {
		t.Errorf("it printed %s", file.stdout)
	}
	for _, format := range []string{"csv", "graphml"} {
		saved := call(t.Context(), "", append(recipe, "--to", format)...)
		if again := call(t.Context(), saved.stdout, "convert", "-"); again != file {
			t.Errorf("from %s it became %+v", format, again)
		}
	}
}

func TestBadFilesGetOneMessage(t *testing.T) {
	for want, args := range map[string][]string{
		`Did you mean "paper-9"?`:          {"convert", "papr-9"},
		"missing.csv: ":                    {"convert", "missing.csv"},
		"a.csv line 3: \"1.234\" could be": {"convert", tableFile(t, "a.csv", "from;to;km\nA;B;5\nB;C;1.234\n")},
		"(--decimal point|comma)":          {"solve", tableFile(t, "a.csv", "from;to;km\nA;B;5\nB;C;1,234\n")},
		"(--length-column 3|4|none)":       {"convert", tableFile(t, "a.txt", "A B 5 100\nB C 7 400\n")},
		"json, csv or graphml":             {"convert", "paper-4", "--to", "pdf"},
		"nodes is 0":                       {"generate", "--nodes", "0"},
	} {
		if o := call(t.Context(), "", args...); o.status != 1 || o.stdout != "" || !strings.Contains(o.stderr, want) || strings.Count(o.stderr, "\n") != 1 {
			t.Errorf("%v printed %+v", args, o)
		}
	}
}
