package formats_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"antwave/core/formats"
	"antwave/core/internal/graph/sample"

	"pgregory.net/rapid"
)

// plainNetwork is a connected network whose nodes are numbered from 0, with its links in any order and direction.
type plainNetwork struct {
	nodes int
	links [][3]int // from, to and km
}

func drawPlainNetwork(t *rapid.T) (n plainNetwork) {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n.nodes = rapid.OneOf(rapid.IntRange(3, 8), rapid.IntRange(3, 100)).Draw(t, "nodes")
	order, joined := random.Perm(n.nodes), map[[2]int]bool{}
	for i := 1; i < n.nodes+rapid.IntRange(0, n.nodes).Draw(t, "more"); i++ {
		a, b := order[i%n.nodes], order[random.IntN(min(i, n.nodes))]
		if pair := [2]int{min(a, b), max(a, b)}; a != b && !joined[pair] {
			joined[pair], n.links = true, append(n.links, [3]int{a, b, 110 + random.IntN(200)})
		}
	}
	random.Shuffle(len(n.links), func(i, j int) { n.links[i], n.links[j] = n.links[j], n.links[i] })
	return n
}

// each writes a line for each link, where $A and $B stand for its ends, $K for its length and $I for its place.
func (n plainNetwork) each(pattern, between string, name func(int) string) string {
	var lines []string
	for i, l := range n.links {
		lines = append(lines, strings.NewReplacer("$A", name(l[0]), "$B", name(l[1]), "$K", fmt.Sprint(l[2]), "$I", fmt.Sprint(i+1)).Replace(pattern))
	}
	return strings.Join(lines, between)
}

func (n plainNetwork) matrix(diagonal, noLink, number, gap, between string) string {
	cells := make([][]string, n.nodes)
	for i := range cells {
		cells[i] = slices.Repeat([]string{noLink}, n.nodes)
		cells[i][i] = diagonal
	}
	for _, l := range n.links {
		cells[l[0]][l[1]] = fmt.Sprintf(number, float64(l[2]))
		cells[l[1]][l[0]] = cells[l[0]][l[1]]
	}
	var rows []string
	for _, row := range cells {
		rows = append(rows, strings.Join(row, gap))
	}
	return strings.Join(rows, between)
}

// forms returns the network in every plain form that can name its nodes so.
func (n plainNetwork) forms(t *rapid.T, name func(int) string) map[string]string {
	pick := func(label string, among ...string) string { return rapid.SampledFrom(among).Draw(t, label) }
	gap, end := pick("gap", " ", "\t", ",", ";", " \t ", ", "), pick("end", "\n", "\r\n", "\t\n", " \n")
	comment, row := pick("comment", "", "# our network, as of today\n", "% made by hand from a map, and checked by nobody at all\n"), "$A"+gap+"$B"+gap+"$K"
	counts := pick("counts", "", fmt.Sprintln(n.nodes), fmt.Sprint(n.nodes, gap, len(n.links), "\n"), fmt.Sprint(n.nodes, "\n", len(n.links), "\n"))
	forms := map[string]string{
		"list":          comment + counts + n.each(row, end, name),
		"both ways":     comment + n.each(row+end+"$B"+gap+"$A"+gap+"$K", end, name),
		"numbered rows": n.each("$I"+gap+row, end, name),
		"headed":        "src" + gap + "dst" + gap + "length\n" + n.each(row, end, name),
		"edge list":     n.each("$A $B {'weight': $K}", "\n", name),
		"sparse":        n.each("($A, $B)\t$K", "\n", name) + "\n",
		"tuples":        "[" + n.each("('$A', '$B', $K)", ", ", name) + "]",
		"JSON":          `{"links": [` + n.each(`{"id": $I, "src": "$A", "dst": "$B", "length": $K}`, ",", name) + "]}",
		"XML":           "<topology><links>" + n.each(`<link source="$A" destination="$B" weight="$K"/>`, end, name) + "</links></topology>",
		"DOT":           "graph {" + n.each("$A -- $B [length=$K]", end, name) + "}",
	}
	if len(n.links) > 4 { // four rows of four could be a matrix
		forms["with capacity"] = counts + n.each("$A $B 320 $K", "\n", name)
	}
	switch name(0) {
	case "0":
		noLink := pick("no link", "0", "-1", "Inf", "9999", "99999", "1e+06")
		diagonal := pick("diagonal", "0", noLink)
		forms["matrix"] = comment + counts + n.matrix(diagonal, noLink, "%v", gap, end)
		forms["MATLAB"] = "net = [" + n.matrix(diagonal, noLink, "%v", " ", pick("rows", ";\n", "; ", "\n")) + "];"
		forms["NumPy"] = "[[" + n.matrix("0.", "inf", "%v.", " ", "]\n [") + "]]"
		forms["savetxt"] = n.matrix("0.000000000000000000e+00", "0.000000000000000000e+00", "%.18e", " ", "\n")
	case "1":
		forms["Pajek"] = fmt.Sprintf("*Vertices %d\n*Edges\n", n.nodes) + n.each("$A $B $K", end, name)
	}
	return forms
}

func TestRandomNetworksReadBackFromEveryPlainForm(t *testing.T) {
	namings := []func(int) string{strconv.Itoa, func(i int) string { return strconv.Itoa(i + 1) }, func(i int) string { return "n" + strconv.Itoa(i) }}
	sample.Check(t, func(t *rapid.T) {
		n := drawPlainNetwork(t)
		describe := func(a, b string, km any) string { return fmt.Sprint(min(a, b), "-", max(a, b), ":", km) }
		for _, name := range namings {
			var want []string
			for _, l := range n.links {
				want = append(want, describe(name(l[0]), name(l[1]), l[2]))
			}
			forms := n.forms(t, name)
			for _, form := range slices.Sorted(maps.Keys(forms)) {
				opened, err := formats.Open(files("file", forms[form]), choosing("traffic=none"))
				if err != nil {
					t.Fatalf("%s: %v in\n%s", form, err, forms[form])
				}
				var got []string
				for _, l := range opened.Network.Links {
					got = append(got, describe(l.Source, l.Target, l.Km))
				}
				slices.Sort(want)
				if slices.Sort(got); !slices.Equal(got, want) || len(opened.Network.Nodes) != n.nodes {
					t.Fatalf("%s: %v, want %v, in\n%s", form, got, want, forms[form])
				}
			}
		}
	})
}
