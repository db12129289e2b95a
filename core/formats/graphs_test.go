package formats_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"antwave/core/formats"
)

// samples has the same two links in every format, with a demand where the format can hold one.
var samples = map[string]string{
	"sndlib": `?SNDlib native format; type: network; version: 1.0
# network alps
META (
  unit = MBITPERSEC
  origin = a test (of ours)
)
NODES (
  Lyon ( 4.84 45.76 )
  Paris (2.35 48.86)
  Turin ( 7.69 45.07 )
)
LINKS (
  L1 ( Lyon Paris ) 0.00 0.00 0.00 0.00 ( 40.00 133.00 160.00 400.00 )
  L2 ( Lyon Turin ) 0.00 0.00 0.00 0.00 ( )
)
DEMANDS (
  D1 ( Paris Turin ) 1 25000.00 UNLIMITED
)
ADMISSIBLE_PATHS (
  D1 ( P_0 ( L1 L2 ) )
)`,
	"sndlib-xml": `<?xml version="1.0" encoding="ISO-8859-1"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0"><networkStructure><nodes coordinatesType="geographical">
<node id="Lyon"><coordinates><x>4.84</x><y>45.76</y></coordinates></node>
<node id="Paris"><coordinates><x>2.35</x><y>48.86</y></coordinates></node>
<node id="Turin"><coordinates><x>7.69</x><y>45.07</y></coordinates></node></nodes>
<links><link id="L1"><source>Lyon</source><target>Paris</target><setupCost>1</setupCost></link>
<link id="L2"><source>Lyon</source><target>Turin</target></link></links></networkStructure>
<demands><demand id="D1"><source>Paris</source><target>Turin</target><demandValue> 25 </demandValue></demand></demands></network>`,
	"gml": `Creator "a test" # of ours
graph [
  label "Alps [south]"
  node [ id 7 label "Lyon" Longitude 4.84 Latitude 45.76 extra [ id 9 label "no" ] ]
  edge [ source 7 target 0 LinkLabel "<10 Gbps" ]
  node [ id 0 label "Paris" Longitude 2.35 Latitude 48.86 ]
  node [ id 1 label "Turin" Longitude 7.69 Latitude 4.507E1 ]
  edge [ source 7 target 1 id "e1" ]
]`,
	"graphml": `<?xml version="1.0"?><!-- a test --><graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="d0" for="node" attr.name="label"/><key id="d1" for="node" attr.name="Longitude"/>
<key id="d2" for="node" attr.name="Latitude"><default>45.76</default></key><graph edgedefault="undirected">
<node id="0"><data key="d0">Lyon</data><data key="d1">4.84</data></node>
<node id="1"><data key="d0"><![CDATA[Paris]]></data><data key="d1">2.35</data><data key="d2">48.86</data></node>
<node id="Turin"><data key="d1">7.69</data><data key="d2">45.07</data></node>
<edge source="0" target="1"/><edge source="0" target="Turin"/></graph></graphml>`,
	"node-link": `{"directed": false, "graph": {"demands": {"1": {"2": 25.0}}},
"nodes": [{"id": 0, "name": "Lyon", "pos": [4.84, 45.76]}, {"id": 1, "name": "Paris", "pos": [2.35, 48.86], "load": NaN}, {"id": 2, "name": "Turin", "pos": [7.69, 45.07]}],
"edges": [{"source": 0, "target": 1, "dist": 392}, {"source": 0, "target": 2, "dist": 235}]}`,
	"net2plan-1": `<network name="Alps"><physicalTopology>
<node name="Lyon" xCoord="4.84" yCoord="45.76"/><node name="Paris" xCoord="2.35" yCoord="48.86"/><node name="Turin" xCoord="7.69" yCoord="45.07"/>
<link originNodeId="0" destinationNodeId="1" linkLengthInKm="392"/><link originNodeId="1" destinationNodeId="0" linkLengthInKm="392"/>
<link originNodeId="0" destinationNodeId="2" linkLengthInKm="235"/><link originNodeId="2" destinationNodeId="0" linkLengthInKm="235"/>
</physicalTopology><demandSet><demandEntry ingressNodeId="1" egressNodeId="2" offeredTrafficInErlangs="25"/></demandSet></network>`,
	"net2plan-6": `<network version="6"><node id="3" name="ANYCASTORIGIN," xCoord="0" yCoord="0"><tag value="TAGNODE_INDICATIONVIRTUALORIGINNODE"/></node>
<node id="5" name="Lyon" xCoord="4.84" yCoord="45.76"/><node id="6" name="Paris" xCoord="2.35" yCoord="48.86"/><node id="8" name="Turin" xCoord="7.69" yCoord="45.07"/>
<layer id="2" name="IP" isDefaultLayer="true"><link originNodeId="3" destinationNodeId="5" lengthInKm="1"/><link originNodeId="6" destinationNodeId="8" lengthInKm="627"/>
<demand ingressNodeId="6" egressNodeId="8" offeredTraffic="25"/></layer><layer id="1" name="WDM">
<link originNodeId="5" destinationNodeId="6" lengthInKm="392"/><link originNodeId="6" destinationNodeId="5" lengthInKm="392"/>
<link originNodeId="5" destinationNodeId="8" lengthInKm="235"/><link originNodeId="8" destinationNodeId="5" lengthInKm="235"/></layer></network>`,
	"gnpy": `{"elements": [{"uid": "trx Lyon", "type": "Transceiver"},
{"uid": "roadm Lyon", "type": "Roadm", "metadata": {"location": {"latitude": 45.76, "longitude": 4.84}}},
{"uid": "r2", "type": "Roadm", "metadata": {"location": {"city": "Paris", "latitude": 48.86, "longitude": 2.35}}},
{"uid": "Turin", "type": "Transceiver", "metadata": {"location": {"latitude": 45.07, "longitude": 7.69}}},
{"uid": "f1", "type": "Fiber", "params": {"length": 192, "length_units": "km"}}, {"uid": "amp", "type": "Edfa"},
{"uid": "f2", "type": "RamanFiber", "params": {"length": 200000, "length_units": "m"}},
{"uid": "back", "type": "Fiber", "params": {"length": 392}}, {"uid": "f3", "type": "Fiber", "params": {"length": 235}}],
"connections": [{"from_node": "trx Lyon", "to_node": "roadm Lyon"}, {"from_node": "roadm Lyon", "to_node": "trx Lyon"},
{"from_node": "roadm Lyon", "to_node": "f1"}, {"from_node": "f1", "to_node": "amp"}, {"from_node": "amp", "to_node": "f2"}, {"from_node": "f2", "to_node": "r2"},
{"from_node": "r2", "to_node": "back"}, {"from_node": "back", "to_node": "roadm Lyon"},
{"from_node": "roadm Lyon", "to_node": "f3"}, {"from_node": "f3", "to_node": "Turin"}]}`,
	"antwave": `{"format": "antwave-network", "nodes": [{"id": "Lyon", "lon": 4.84, "lat": 45.76}, {"id": "Paris", "lon": 2.35, "lat": 48.86}, {"id": "Turin", "lon": 7.69, "lat": 45.07}],
"links": [{"source": "Lyon", "target": "Paris"}, {"source": "Lyon", "target": "Turin"}], "demands": [{"source": "Paris", "target": "Turin", "gbps": 25}]}`,
}

func TestEveryFormatIsRecognisedByItsContents(t *testing.T) {
	readings := map[string]reading{}
	for name, text := range samples {
		want := reading{files: []string{"file", text}, nodes: "Lyon@4.84,45.76 Paris@2.35,48.86 Turin@7.69,45.07", links: "Lyon-Paris:392 Lyon-Turin:235"}
		if strings.Contains(strings.ToLower(text), "demand") {
			want.demands = "Paris>Turin:25/3"
		}
		readings[name] = want
		want.files = []string{"file", "\ufeff\r\n" + strings.ReplaceAll(text, "\n", "\r\n")}
		readings[name+" from Windows"] = want
	}
	check(t, readings)
}

func TestAFileCutShortIsNeverANetwork(t *testing.T) {
	for _, name := range slices.Sorted(maps.Keys(samples)) {
		text := samples[name]
		for end := len(text) / 3; end < len(text); end++ {
			// SNDlib's later sections are optional, so a cut between two cannot be seen.
			if _, err := formats.Open(files("file", text[:end]), formats.Options{}); err == nil && !strings.HasSuffix(strings.TrimSpace(text[:end]), "\n)") {
				t.Fatalf("%s opens when it ends with %q", name, text[end-20:end])
			}
		}
	}
}

const yEd = `<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
<key for="node" id="d6" yfiles.type="nodegraphics"/><key for="edge" id="d9" yfiles.type="edgegraphics"/><graph edgedefault="directed" id="G">
<node id="n0" yfiles.foldertype="group"><data key="d6"><y:ProxyAutoBoundsNode><y:NodeLabel>Group 1</y:NodeLabel></y:ProxyAutoBoundsNode></data><graph id="n0:">
<node id="n0::n0"><data key="d6"><y:ShapeNode><y:Geometry height="30" width="30" x="85" y="5"/><y:NodeLabel x="4" y="4">Home<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node></graph></node>
<node id="n1"><data key="d6"><y:ShapeNode><y:Geometry height="30" width="30" x="385" y="405"/><y:NodeLabel>Lab</y:NodeLabel></y:ShapeNode></data></node>
<edge source="n0::n0" target="n1"><data key="d9"><y:PolyLineEdge><y:EdgeLabel>12 km</y:EdgeLabel></y:PolyLineEdge></data></edge></graph></graphml>`

func TestGraphFiles(t *testing.T) {
	file := func(text string) []string { return []string{"g", text} }
	const net, pair = "3 4\n0 1\n1 0\n1\t2\n2\t1\n", "graph [ node [ id 0 ] node [ id 1 ] "
	check(t, map[string]reading{
		"min-RWA":            {files: []string{"t", "3\n0 2\n0 2\n2 1\n", "n", net}, links: "0-1:1 1-2:1", demands: "0>2:0/1 0>2:0/1 2>1:0/1", says: []string{"fibre=pair"}},
		"min-RWA cut short":  {files: file("3 6\n0 1\n1 0\n"), refusal: "g line 1: it promises 6 links, but the file lists 2"},
		"min-RWA, no node":   {files: []string{"a.net", "2 2\n0 2\n2 0\n"}, refusal: "a.net line 1: it promises 2 nodes, numbered from 0, so there is no node 2"},
		"min-RWA, traffic":   {files: []string{"n", net, "t", "1\n0 3\n"}, refusal: `t line 2: no node is called "3"`},
		"yEd":                {files: file(yEd), nodes: "Home:100,-20 Lab:400,-420", links: "Home-Lab:12", says: []string{"fibre=shared", "positions=pixels"}},
		"yEd's GML":          {files: file(`graph [ directed 1 node [ id 0 label "A" graphics [ x 10.0 y 20.0 ] LabelGraphics [ text "A" x 1 ] ] node [ id 2 isGroup 1 ] node [ id 1 label "" graphics [ x 13 y 24 ] ] edge [ source 0 target 1 graphics [ Line [ point [ x 1 y 1 ] ] ] ] ]`), nodes: "A:10,-20 1:13,-24", links: "A-1:5"},
		"NetworkX's GML":     {files: file(`graph [ node [ id 0 label "Z&#252;rich &amp; Zug" pos 0.5 pos -0.25 ] node [ id 1 label "1" name "B" pos 0 pos 1 ] edge [ source 0 target 1 weight 7 ] ]`), nodes: "Zürich & Zug:0.5,-0.25 B:0,1", links: "Zürich & Zug-B:7"},
		"undirected twins":   {files: file(pair + "edge [ source 0 target 1 ] edge [ source 1 target 0 ] ]"), links: "0-1:1 1-0:1"},
		"directed twins":     {files: file(pair + "directed 1 edge [ source 0 target 1 ] edge [ source 1 target 0 ] ]"), links: "0-1:1", says: []string{"fibre=pair"}},
		"repeated labels":    {files: file(`graph [ node [ id 0 label "A" ] node [ id 1 label "A" ] node [ id 2 label "A (2)" ] node [ id 3 label "A" ] ]`), nodes: "A A (3) A (2) A (4)"},
		"half a position":    {files: file(`graph [ node [ id 0 Latitude 4.5 ] ]`), nodes: "0", says: []string{"1 node with no position"}},
		"a label of pages":   {files: file(`graph [ node [ id 0 label "` + strings.Repeat("x", 9000) + `" ] ]`), nodes: strings.Repeat("x", 200) + "…"},
		"links run together": {files: file("NODES ( A B C )\nLINKS ( L1 ( A B ) L2 ( B C ) )"), refusal: `g line 2: a cost or capacity is "L2"`},
		"traffic by id":      {files: []string{"g", samples["gml"], "t.csv", "from,to,gbps\n0,1,5\n"}, demands: "Paris>Turin:5/1"},
		"tuples":             {files: file(`{"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0,0], "target": [0, 1]}]}`), links: "(0, 0)-(0, 1):1"},
		"links by index":     {files: file(`{"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": 1, "target": 0, "length": 4}]}`), links: "B-A:4"},
		"another layer":      {files: file(samples["net2plan-6"]), choices: "layer=IP", links: "Paris-Turin:627"},
		"Net2Plan's matrix":  {files: []string{"g", samples["gml"], "t", `<network><node id="0" name="Node 0"/><node id="1" name="Node 1"/><node id="2" name="Node 2"/><layer><demand ingressNodeId="2" egressNodeId="0" offeredTraffic="5"/></layer></network>`}, demands: "Turin>Lyon:5/1", says: []string{"taken in order"}},
		"SNDlib's matrix":    {files: []string{"g", samples["sndlib"], "t", "?SNDlib native format; type: network\nNODES (\n Lyon\n Turin\n)\nLINKS (\n)\nDEMANDS (\n D ( Lyon Turin ) 1 5 3\n)\n"}, demands: "Lyon>Turin:5/1", says: []string{"replaced"}},
		"Latin-1":            {files: file("<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node id='K\xf6ln'/></graph></graphml>"), nodes: "Köln"},
		"no demands at all":  {files: file(`{"fibre": "pair", "nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": "A", "target": "B"}]}`), demands: "A>B:0/1 B>A:0/1"},
		"unknown end":        {files: file(pair + "\nedge [ source 0 target 5 ] ]"), refusal: `g line 2: no node is called "5"`},
		"one id twice":       {files: file(pair + "\nnode [ id 1 ] ]"), refusal: `g line 2: two nodes have the id "1"`},
		"negative length":    {files: file(pair + "edge [ source 0 target 1 length -4 ] ]"), refusal: "the length is -4"},
		"a JSON line":        {files: file("{\"nodes\": [{\"id\": 1}],\n\"links\": [\n{\"source\": 1, \"target\": 2}]}"), refusal: `g line 3: no node is called "2"`},
		"bad JSON":           {files: file("{\"nodes\": [],\n\"links\": [1 2]}"), refusal: "g line 2: this is not valid JSON"},
		"other JSON":         {files: file(`{"Edfa": []}`), refusal: "this JSON is not"},
		"a newer file":       {files: file(`{"format": "antwave-network", "version": 2}`), refusal: "newer Antwave"},
		"a solution":         {files: file("?SNDlib native format; type: solution; version: 1.0\n"), refusal: "an SNDlib solution file"},
		"hyperedge":          {files: file("<graphml><graph>\n<hyperedge/></graph></graphml>"), refusal: "g line 2: a hyperedge"},
		"entities":           {files: file(`<!DOCTYPE g [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><graphml><graph><node id="&b;"/></graph></graphml>`), refusal: "not valid XML"},
		"a line in a circle": {files: file(`{"elements": [{"uid": "r", "type": "Roadm"}, {"uid": "a", "type": "Edfa"}], "connections": [{"from_node": "r", "to_node": "a"}, {"from_node": "a", "to_node": "a"}]}`), refusal: `lines split or merge at "a"`},
	})
}
