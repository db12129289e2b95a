package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"strconv"
	"strings"
	"time"

	"antwave/core/formats"
	"antwave/core/internal/limit"
)

// reading measures opening files: how it scales, how soon it refuses, and the corpus's largest samples.
func reading(bool) error {
	return errors.Join(readingScales(), readingRefuses(), readingSamples())
}

// timeOpen opens a file so many times, and returns the mean processor time, with that of collecting
// garbage, and the mean bytes allocated.
func timeOpen(file formats.File, times int) (took time.Duration, allocated uint64, err error) {
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	start := processorTime()
	for range times {
		_, err = formats.Open([]formats.File{file}, formats.Options{})
	}
	took = processorTime() - start
	runtime.ReadMemStats(&after)
	return took / time.Duration(times), (after.TotalAlloc - before.TotalAlloc) / uint64(times), err
}

// ringFormat spells a ring of nodes, where % stands for a node's number and ^ for the next one's.
type ringFormat struct{ name, start, node, middle, link, end string }

var ringFormats = []ringFormat{
	{"CSV", "name,x,y\n", "n%,%,^\n", "\nfrom,to,km\n", "n%,n^,80\n", ""},
	{"Workbook", "", "", textRow("from", "to"), textRow("n%", "n^"), ""},
	{"SNDlib", "NODES (\n", " n% ( % ^ )\n", ")\nLINKS (\n", " l% ( n% n^ ) 0 0 0 0 ( )\n", ")\n"},
	{"GML", "graph [\n", "node [ id % label \"n%\" ]\n", "", "edge [ source % target ^ ]\n", "]"},
	{"GraphML", "<graphml><graph>\n", "<node id='%'/>\n", "", "<edge source='%' target='^'/>\n", "</graph></graphml>"},
	{"Net2Plan", "<network>\n", "<node id='%' xCoord='%' yCoord='^'/>\n", "", "<link originNodeId='%' destinationNodeId='^'/>\n", "</network>"},
	{"Node-link JSON", `{"nodes": [`, `{"id": %},`, `{"id": "x"}], "links": [`, `{"source": %, "target": ^},`, `{"source": 0, "target": "x"}]}`},
	{"Bare list", "", "", "", "% ^ 80\n", ""},
	{"Edge list", "", "", "", "% ^ {'weight': 80}\n", ""},
	{"Other XML", "<topology>\n", "<node id='%'/>\n", "", "<link src='%' dst='^' length='80'/>\n", "</topology>"},
	{"DOT", "graph {\n", "n% [pos=\"%,^\"]\n", "", "n% -- n^\n", "}"},
	{"GEXF", "<gexf><graph>\n", "<node id='%'/>\n", "", "<edge source='%' target='^'/>\n", "</graph></gexf>"},
	{"GeoJSON", `{"features": [`, "", "", `{"geometry": {"type": "LineString", "coordinates": [[1%000, 5000], [1^000, 5000]]}},`, "{}]}"},
	{"GNPy", `{"elements": [`, `{"uid": "r%", "type": "Roadm"}, {"uid": "f%", "type": "Fiber", "params": {"length": 80}},`,
		`{"uid": "x", "type": "Roadm"}], "connections": [`, `{"from_node": "r%", "to_node": "f%"}, {"from_node": "f%", "to_node": "r^"},`,
		`{"from_node": "r0", "to_node": "x"}]}`},
}

func (f ringFormat) file(nodes int) formats.File {
	each := func(pattern string) string {
		var text strings.Builder
		for i := range nodes {
			text.WriteString(strings.ReplaceAll(strings.ReplaceAll(pattern, "%", strconv.Itoa(i)), "^", strconv.Itoa((i+1)%nodes)))
		}
		return text.String()
	}
	text := f.start + each(f.node) + f.middle + each(f.link) + f.end
	if f.name == "Workbook" {
		text = zipSheet(text)
	}
	return formats.File{Name: "ring", Data: []byte(text)}
}

func textRow(cells ...string) string {
	return `<row><c t="str"><v>` + strings.Join(cells, `</v></c><c t="str"><v>`) + "</v></c></row>"
}

func zipSheet(rows string) string {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for name, text := range map[string]string{
		"xl/workbook.xml":            `<workbook><sheet name="S" id="1"/></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Target="s.xml"/></Relationships>`,
		"xl/s.xml":                   "<worksheet>" + rows + "</worksheet>",
	} {
		part, _ := archive.Create(name) // writing to memory cannot fail
		fmt.Fprint(part, text)
	}
	_ = archive.Close()
	return out.String()
}

func readingScales() error {
	header("A ring as", "499 nodes", "4,990 nodes", "Time ratio", "Allocation ratio")
	for _, format := range ringFormats {
		small, smallBytes, errSmall := timeOpen(format.file(499), 30)
		big, bigBytes, errBig := timeOpen(format.file(4990), 3)
		if err := errors.Join(errSmall, errBig); err != nil {
			return fmt.Errorf("%s: %w", format.name, err)
		}
		row(format.name, seconds(small), seconds(big), fmt.Sprintf("%.1f", big.Seconds()/small.Seconds()), fmt.Sprintf("%.1f", float64(bigBytes)/float64(smallBytes)))
	}
	return nil
}

// fill repeats a pattern to just under the size limit.
func fill(pattern string) string { return strings.Repeat(pattern, (limit.Bytes-2000)/len(pattern)) }

var refusals = []struct {
	name string
	text func() string
}{
	{"20 MB of links, as CSV", func() string { return "from,to\n" + fill("A,B\n") }},
	{"20 MB of links, as a workbook", func() string { return zipSheet(textRow("from", "to") + fill(textRow("A", "B"))) }},
	{"20 MB of nodes, as GML", func() string { return "graph [" + fill(" node [ id 1 ]") }},
	{"20 MB of nodes, as GraphML", func() string { return "<graphml><graph>" + fill("<node/>") }},
	{"20 MB of nodes, as JSON", func() string { return `{"links": [], "nodes": [` + fill("{},") + "{}]}" }},
	{"20 MB of demands, as SNDlib XML", func() string {
		return "<network><networkStructure/>" + fill("<demand><source>A</source><target>B</target><demandValue>1</demandValue></demand>")
	}},
	{"20 MB of tags, then deep nesting", func() string { return "<graphml>" + fill("<a/>") + strings.Repeat("<a>", 100) }},
	{"A matrix of 3,000 by 3,000", func() string { return fullMatrix(3000) }},
	{"The same with no names", func() string { return strings.Repeat(strings.Repeat("2 ", 3000)+"\n", 3000) }},
	{"The same from MATLAB", func() string { return "A = [" + strings.Repeat(strings.Repeat("2 ", 3000)+"\n", 3000) + "]" }},
	{"20 MB of links, with no header", func() string { return fill("1 2 80\n") }},
	{"20 MB of links, as an edge list", func() string { return fill("1 2 {'weight': 80}\n") }},
	{"20 MB of links, as DOT", func() string { return "graph {" + fill("a -- b\n") }},
	{"20 MB of links, as GEXF", func() string { return "<gexf>" + fill("<edge/>") }},
	{"20 MB of links, as Pajek", func() string { return "*Vertices 2\n*Edges\n" + fill("1 2\n") }},
	{"20 MB of links, as other JSON", func() string { return `{"a": {"b": {"links": [` + fill(`{"src": 1, "dst": 2},`) + "{}]}}}" }},
	{"20 MB of links, as GeoJSON", func() string {
		return `{"features": [` + fill(`{"geometry": {"type": "LineString", "coordinates": [[1, 2], [3, 4]]}},`) + "{}]}"
	}},
	{"20 MB of demands, as other XML", func() string { return "<sim>" + fill("<demand src='1' dst='2'/>") }},
	{"20 MB of other XML, then deep nesting", func() string { return "<sim>" + fill("<a/>") + strings.Repeat("<a>", 100) }},
	{"20 MB of DOT, then deep nesting", func() string { return "graph {" + fill("node;") + strings.Repeat("{", 100) }},
	{"20 MB of open brackets", func() string { return fill("[") }},
	{"A workbook that unpacks to 100 MB", func() string { return zipSheet(strings.Repeat(" ", 100<<20)) }},
	{"A claim of 4,000 million arcs", func() string { return "2 4000000000\n0 1\n" }},
}

func fullMatrix(size int) string {
	var head, body strings.Builder
	for i := range size {
		fmt.Fprintf(&head, ",n%d", i)
		fmt.Fprintf(&body, "\nn%d%s", i, strings.Repeat(",2", size))
	}
	return head.String() + body.String()
}

func readingRefuses() error {
	header("Past a limit", "Refused in", "Peak memory", "Target")
	for _, refusal := range refusals {
		file := formats.File{Name: "file", Data: []byte(refusal.text())}
		debug.FreeOSMemory()
		_ = os.WriteFile("/proc/self/clear_refs", []byte("5"), 0) // Linux starts the peak afresh
		took, _, err := timeOpen(file, 1)
		if err == nil || !strings.Contains(err.Error(), "limit") {
			return fmt.Errorf("%s was not refused for a limit: %w", refusal.name, err)
		}
		peak := peakMegabytes()
		row(refusal.name, seconds(took), fmt.Sprint(peak, " MB"), verdict("1 s, 512 MB", took < time.Second && peak < 512))
	}
	return nil
}

func readingSamples() error {
	for i, name := range []string{
		"gnpy/CORONET_CONUS_Topology.json", "net2plan/NSFNet_N14_E42_complete.n2p", "sndlib/germany50.xml", "topologyzoo/DialtelecomCz.graphml",
	} {
		file, err := corpusFile(name)
		if err != nil {
			return err
		}
		took, _, err := timeOpen(file, 1)
		if err != nil {
			return err
		}
		if i == 0 {
			header("Largest samples", "Size", "Opened in", "Target")
		}
		row(file.Name, fmt.Sprint(len(file.Data)/1000, " kB"), seconds(took), verdict("0.2 s", took < 200*time.Millisecond))
	}
	return nil
}
