package formats_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"antwave/core/formats"
	"antwave/core/network"
)

// fuzz checks that whatever opens is a valid network that survives being saved, and that nothing panics.
// Wrap turns the fuzzer's text into the file.
func fuzz(f *testing.F, wrap func(string) string, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	base := open(f, formats.Options{}, "links.csv", cleanLinks).Network
	f.Fuzz(func(t *testing.T, text string) {
		opened, err := formats.Open(files("file", wrap(text)), formats.Options{Base: base})
		if err != nil {
			if len(err.Error()) > 2000 {
				t.Fatalf("the message is %d bytes long", len(err.Error()))
			}
			return
		}
		reopens(t, opened.Network, "json")
		reopens(t, opened.Network, "csv")
	})
}

func asIs(text string) string { return text }

func saved(format string) string {
	n, _ := network.Builtin("paper-4")
	data, _ := formats.Save(n, format)
	return string(data)
}

func FuzzSNDlib(f *testing.F)    { fuzz(f, asIs, samples["sndlib"]) }
func FuzzSNDlibXML(f *testing.F) { fuzz(f, asIs, samples["sndlib-xml"]) }
func FuzzGML(f *testing.F) {
	fuzz(f, asIs, samples["gml"], `graph [ node [ id 0 pos 1 pos 2 graphics [ x 1 y 2 ] ] ]`)
}
func FuzzGraphML(f *testing.F)  { fuzz(f, asIs, samples["graphml"], yEd, saved("graphml")) }
func FuzzNet2Plan(f *testing.F) { fuzz(f, asIs, samples["net2plan-1"], samples["net2plan-6"]) }
func FuzzGNPy(f *testing.F)     { fuzz(f, asIs, samples["gnpy"]) }

// starting returns the samples of other programs' files that start in one of these ways.
func starting(starts ...string) (seeds []string) {
	for _, text := range slices.Sorted(maps.Values(programFiles)) {
		if slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(text, start) }) {
			seeds = append(seeds, text)
		}
	}
	return seeds
}

func FuzzJSONLists(f *testing.F) { fuzz(f, asIs, append(starting("{", "["), samples["node-link"])...) }
func FuzzXMLLists(f *testing.F)  { fuzz(f, asIs, starting("<net", "<topology", "<data")...) }
func FuzzDOT(f *testing.F)       { fuzz(f, asIs, starting("/*", "digraph", "graph {")...) }
func FuzzGEXF(f *testing.F)      { fuzz(f, asIs, programFiles["GEXF"]) }
func FuzzPajek(f *testing.F)     { fuzz(f, asIs, starting("%", "*")...) }
func FuzzGeoJSON(f *testing.F)   { fuzz(f, asIs, programFiles["GeoJSON"]) }
func FuzzEdgeList(f *testing.F)  { fuzz(f, asIs, plainSquares["an edge list"], "(0, 0) (0, 1) {}\n") }

func FuzzArrays(f *testing.F) {
	fuzz(f, asIs, plainSquares["Python"], plainSquares["a MATLAB function"], plainSquares["NumPy's print"], plainSquares["Python tuples"], plainSquares["MATLAB's printout"],
		plainSquares["a constant"], plainSquares["two factors"], plainSquares["among other statements"], plainSquares["cells assigned"])
}

func FuzzShapes(f *testing.F) {
	fuzz(f, asIs, append(slices.Sorted(maps.Values(plainSquares)), "3 4\n0 1\n1 0\n1 2\n2 1\n", "2\n0 1\n2 0\n", "2# A 7", "a b c\nb c\nc d\nd\n")...)
}

func FuzzAntwave(f *testing.F) {
	fuzz(f, asIs, samples["antwave"], `{"format": "antwave-result", "link": "#v=1", "network": `+samples["antwave"]+"}")
}

func FuzzCSV(f *testing.F) {
	seeds := slices.Concat(slices.Sorted(maps.Values(untidyLinks)), slices.Sorted(maps.Values(untidyMatrices)))
	fuzz(f, asIs, append(seeds, saved("csv"), "name,lat,lon\nZürich,47°22'N,8.54\n\nfrom,to\nZürich,B\n")...)
}

func FuzzWorkbook(f *testing.F) {
	fuzz(f, asIs, workbook(f, nil, linksSheet), bareWorkbook(inlineRow("A", "B")))
}

// Almost any change to an archive breaks its checksum, so this one changes a sheet before it is packed.
func FuzzSheet(f *testing.F) {
	fuzz(f, bareWorkbook, inlineRow("from", "to", "km")+`<row r="3"><c r="A3" t="b"><v>1</v></c><c t="str"><v>B</v></c><c s="1"><f>1</f><v>2.5</v></c></row>`,
		inlineRow("from", "to")+inlineRow("A", "B")+`<row hidden="1"><c r="B3"><v>1.10</v></c></row><mergeCells><mergeCell ref="A2:A3"/></mergeCells>`)
}
