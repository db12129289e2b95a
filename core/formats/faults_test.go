package formats_test

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"antwave/core/formats"
)

// Each row of expected.csv has some files, their counts, their outcome, and what once went wrong with them.
func TestFilesThatWereMisreadOrRefused(t *testing.T) {
	read := func(name string) string {
		data, err := os.ReadFile(filepath.Join("testdata/faults", name))
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	rows, err := csv.NewReader(strings.NewReader(read("expected.csv"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows[1:] {
		t.Run(row[0], func(t *testing.T) {
			var list []string
			for name := range strings.FieldsSeq(row[0]) {
				list = append(list, "file"+fmt.Sprint(len(list))+filepath.Ext(name), read(name))
			}
			opened, err := formats.Open(files(list...), formats.Options{})
			outcome, words, _ := strings.Cut(row[5], " ")
			if outcome == "refuses" || err != nil {
				if outcome != "refuses" || err == nil || !strings.Contains(err.Error(), words) {
					t.Fatalf("the error is %v", err)
				}
				return
			}
			n, km := opened.Network, 0.0
			var joins []string
			for _, link := range n.Links {
				km, joins = km+link.Km, append(joins, link.Source+"-"+link.Target)
			}
			for i, got := range []any{len(n.Nodes), len(n.Links), km, n.Channels()} {
				if want := row[1+i]; want != "" && fmt.Sprint(got) != want {
					t.Errorf("it has %v %s, want %s", got, rows[0][1+i], want)
				}
			}
			if outcome == "joins" && !slices.Equal(joins, strings.Fields(words)) || outcome == "mentions" && !strings.Contains(summaryOf(opened), words) {
				t.Errorf("it joins %v, and says %s", joins, summaryOf(opened))
			}
		})
	}
}
