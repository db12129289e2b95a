package formats_test

import (
	"bytes"
	"encoding/csv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"antwave/core/formats"
	"antwave/core/internal/graph/sample"
	"antwave/core/network"
)

var saveFormats = []string{"json", "csv", "graphml"}

func reopens(t interface{ Fatalf(string, ...any) }, n *network.Network, format string) {
	saved, err := formats.Save(n, format)
	if err != nil {
		t.Fatalf("%s: %v", format, err)
	}
	opened, err := formats.Open([]formats.File{{Name: "saved", Data: saved}}, formats.Options{})
	if err != nil {
		t.Fatalf("%v in\n%s", err, saved)
	}
	before, _ := n.MarshalJSON()
	if after, _ := opened.Network.MarshalJSON(); !bytes.Equal(before, after) {
		t.Fatalf("as %s,\n%s\nbecame\n%s", format, before, after)
	}
}

func TestBuiltinsOpenAgainUnchanged(t *testing.T) {
	for _, name := range network.Builtins() {
		for _, format := range saveFormats {
			n, _ := network.Builtin(name)
			reopens(t, n, format)
		}
	}
}

func awkwardNetwork(t *rapid.T) *network.Network {
	names := rapid.OneOf(
		rapid.SampledFrom([]string{"=1+1", "+", "-5", "@a", "'=x", "'", "a", "A", " a", "a ", "é", "e\u0301", "1", "1.0", "Total", "# b", "n0", "n1", "NaN", "kind", "a\r\nb", "_x000D_"}),
		rapid.StringMatching(`[a-c,;"<&\t\n]{0,3}[x-z]`))
	number := func(least, most float64) float64 {
		return rapid.OneOf(rapid.Float64Range(least, most), rapid.Just(1.234)).Draw(t, "number")
	}
	n := &network.Network{Name: names.Draw(t, "name"), Fibre: rapid.SampledFrom([]string{"shared", "pair"}).Draw(t, "fibre"), ChannelGbps: number(1, 400)}
	for _, id := range rapid.SliceOfNDistinct(names, 1, 6, rapid.ID).Draw(t, "ids") {
		node := network.Node{ID: id}
		switch rapid.IntRange(0, 2).Draw(t, "position") {
		case 1:
			node.Lon, node.Lat = new(number(-180, 180)), new(number(-90, 90))
		case 2:
			node.X, node.Y = new(number(-1e6, 1e6)), new(number(-90, 90))
		}
		n.Nodes = append(n.Nodes, node)
	}
	for range rapid.IntRange(0, 6).Draw(t, "links") {
		a, b := rapid.SampledFrom(n.Nodes).Draw(t, "a").ID, rapid.SampledFrom(n.Nodes).Draw(t, "b").ID
		if a != b {
			n.Links = append(n.Links, network.Link{Source: a, Target: b, Km: number(1e-9, 1e12), Cut: rapid.Bool().Draw(t, "cut")})
		}
		if a != b && rapid.Bool().Draw(t, "demand") {
			n.Demands = append(n.Demands, network.Demand{Source: b, Target: a, Gbps: number(0, 1000), Channels: rapid.IntRange(0, 3).Draw(t, "channels")})
		}
	}
	if err := n.Complete(); err != nil {
		t.Fatal(err)
	}
	return n
}

func TestAwkwardNetworksOpenAgainUnchanged(t *testing.T) {
	sample.Check(t, func(t *rapid.T) {
		n := awkwardNetwork(t)
		for _, format := range saveFormats {
			reopens(t, n, format)
		}
	})
}

func TestSavedNamesStayTextInASpreadsheet(t *testing.T) {
	n := open(t, formats.Options{}, "=book.csv", "from,to\n=1+1,+a\n-b,@c\n").Network
	saved, _ := formats.Save(n, "csv")
	rows, err := csv.NewReader(bytes.NewReader(saved)).ReadAll()
	if err != nil || nodesOf(n) != "=1+1 +a -b @c" {
		t.Fatal(err, nodesOf(n))
	}
	for _, row := range rows {
		for _, cell := range row {
			if strings.IndexAny(cell, "=+-@") == 0 {
				t.Errorf("a spreadsheet would calculate %q", cell)
			}
		}
	}
}

func TestSavedTableSurvivesAGermanSpreadsheet(t *testing.T) {
	n, _ := network.Builtin("paper-4")
	n.About = ""
	saved, _ := formats.Save(n, "csv")
	again := open(t, formats.Options{}, "saved.csv", strings.NewReplacer(",", ";", ".", ",", "\n", "\r\n").Replace(string(saved))).Network
	if nodesOf(again) != nodesOf(n) || linksOf(again) != linksOf(n) || demandsOf(again) != demandsOf(n) {
		t.Errorf("it became %s; %s; %s", nodesOf(again), linksOf(again), demandsOf(again))
	}
}
