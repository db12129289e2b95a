package formats_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"strings"
	"testing"
)

// repeated fills a pattern with 0, 1, 2 and so on.
func repeated(pattern string, count int) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.ReplaceAll(pattern, "%", fmt.Sprint(i)))
	}
	return text.String()
}

func gzipped(text string) string {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

func TestInputPastALimitIsRefusedByName(t *testing.T) {
	huge := strings.Repeat(" ", 20<<20+1)
	readings := map[string]reading{}
	for name, c := range map[string][2]string{
		"bytes":            {huge, "limit of 20 MB"},
		"gzip bomb":        {gzipped(huge), "limit of 20 MB"},
		"zip bomb":         {bareWorkbook(huge), "once unpacked, it is larger than the limit of 20 MB"},
		"deep JSON":        {strings.Repeat("[", 101), "limit of 100 levels"},
		"deep XML":         {"<graphml>" + strings.Repeat("<a>", 100), "limit of 100 levels"},
		"deep GML":         {"graph [ " + strings.Repeat("a [ ", 100), "limit of 100 levels"},
		"deep GML drawing": {"graph [ node [ " + strings.Repeat("graphics [ ", 100), "limit of 100 levels"},
		"deep SNDlib":      {"NODES (\n)\nPATHS " + strings.Repeat("( ", 101), "limit of 100 levels"},
		"claimed nodes":    {"99999999999999999999 2\n0 1\n1 0\n", "limit of 5,000 nodes"},
		"claimed arcs":     {"2 4000000000\n0 1\n1 0\n", "limit of 20,000 links"},
		"claimed channels": {"4000000000\n0 1\n", "limit of 200,000 channels"},
		"GML nodes":        {"graph [\n" + repeated("node [ id % ]\n", 5001), "line 5002: more than the limit of 5,000 nodes"},
		"table nodes":      {"from,to\n" + repeated("hub,n%\n", 5000), "line 5001: more than the limit of 5,000 nodes"},
		"table links":      {"from,to\n" + strings.Repeat("A,B\n", 20_001), "line 20002: more than the limit of 20,000 links"},
		"both directions":  {"from,to\n" + strings.Repeat("A,B\nB,A\n", 20_001), "limit of 20,000 links"},
		"deep DOT":         {"graph " + strings.Repeat("{", 101), "limit of 100 levels"},
		"deep array":       {"A = [1 " + strings.Repeat("[", 100), "limit of 100 levels"},
		"DOT nodes":        {"graph {" + repeated("n% ", 5001) + "}", "limit of 5,000 nodes"},
		"DOT subgraphs":    {"graph { {" + repeated("a% ", 2000) + "} -- {" + repeated("b% ", 2000) + "} }", "limit of 20,000 links"},
		"GEXF nodes":       {"<gexf>" + repeated("<node id='%'/>", 5001), "limit of 5,000 nodes"},
		"Pajek's claim":    {"*Vertices 4000000000", "limit of 5,000 nodes"},
		"JSON links":       {"[" + strings.Repeat(`{"u": 1, "v": 2},`, 20_000) + `{"u": 1, "v": 2}]`, "limit of 20,000 links"},
		"GeoJSON points":   {`{"features": [` + repeated(`{"geometry": {"type": "Point", "coordinates": [%, 0]}},`, 5001) + "{}]}", "limit of 5,000 nodes"},
		"edge list":        {strings.Repeat("a b {}\n", 20_001), "limit of 20,000 links"},
		"sparse matrix":    {strings.Repeat("(1,2) 5\n", 20_001), "limit of 20,000 links"},
		"bare matrix":      {strings.Repeat(strings.Repeat("2 ", 250)+"\n", 250), "limit of 20,000 links"},
		"columns":          {"from,to\n" + strings.Repeat(",", 20_000), "limit of 16,384 columns"},
	} {
		readings[name] = reading{files: []string{"f", c[0]}, refusal: c[1]}
	}
	check(t, readings)
}

func TestInputAtTheLimitsOpens(t *testing.T) {
	links := "from,to,km\n" + strings.Repeat(repeated("hub,n%,1\nn%,hub,1\n", 4999), 4) + strings.Repeat("n1,n2,1\nn2,n1,1\n", 4)
	n := open(t, choosing(""), "links.csv.gz", gzipped(links), "t.csv", "from,to,channels\n"+strings.Repeat("n1,n2,1\n", 200_000)).Network
	if len(n.Nodes) != 5000 || len(n.Links) != 20_000 || n.Channels() != 200_000 {
		t.Errorf("it has %d nodes, %d links and %d channels", len(n.Nodes), len(n.Links), n.Channels())
	}
}

func TestNumbersForNoLinkCountTowardsNoLimit(t *testing.T) {
	ring := plainNetwork{nodes: 600}
	for i := range ring.nodes {
		ring.links = append(ring.links, [3]int{i, (i + 1) % ring.nodes, 80})
	}
	if n := open(t, choosing(""), "ring", ring.matrix("0", "999", "%v", " ", "\n")).Network; len(n.Links) != ring.nodes {
		t.Errorf("it has %d links", len(n.Links))
	}
}
