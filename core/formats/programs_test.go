package formats_test

import (
	"strings"
	"testing"
)

// Each of these has a link of 5 km from A to B, and one of 7 km from B to C.
var programFiles = map[string]string{
	"links alone":               `[{"src": "A", "dst": "B", "length": 5}, {"src": "B", "dst": "C", "length": 7}]`,
	"deep inside":               `{"seed": 1, "sim": {"topology": {"nodeList": ["A", "B", "C"], "linkList": [{"a": "A", "b": "B", "dist_km": 5, "queue_length": 9}, {"a": "B", "b": "C", "dist_km": 7}]}}}`,
	"by key":                    `{"nodes": {"A": {}, "B": {}, "C": {}}, "links": {"L1": {"from": "A", "to": "B", "cost": 5}, "L2": {"from": "B", "to": "C", "cost": 7}}}`,
	"by label":                  `{"nodes": [{"id": 1, "name": "A"}, {"id": 2, "name": "B"}, {"id": 3, "name": "C"}], "fibers": [{"node1": "A", "node2": "B", "lengthInM": 5000}, {"node1": "B", "node2": "C", "lengthInM": 7000}]}`,
	"as lists":                  `{"nodes": 3, "edges": [["A", "B", 5], ["B", "C", {"weight": 7}]]}`,
	"ends in a list":            `{"links": [{"nodes": ["A", "B"], "length": {"value": 5000, "unit": "m"}}, {"endpoints": ["B", "C"], "length": "7 km"}]}`,
	"ends as objects":           `{"network": [{"node": [{"node-id": "A"}, {"node-id": "B"}, {"node-id": "C"}], "ietf:link": [{"source": {"source-node": "A"}, "destination": {"dest-node": "B"}, "length": 5}, {"source": {"source-node": "B"}, "destination": {"dest-node": "C"}, "length": 7}]}]}`,
	"with routes":               `{"routes": [{"src": "A", "dst": "C", "length": 12}], "ip_links": [{"src": "A", "dst": "C"}], "optical_links": [{"src": "A", "dst": "B", "length": 5}, {"src": "B", "dst": "C", "length": 7}]}`,
	"neighbours":                `{"A": {"connected_nodes": ["B"], "position": [0, 0]}, "B": {"connected_nodes": ["A", "C"], "position": [300, 400]}, "C": {"connected_nodes": ["B"], "position": [300, 407]}}`,
	"a dictionary":              `{"A": {"B": {"weight": 5}}, "B": {"A": {"weight": 5}, "C": {"weight": 7}}, "C": {"B": {"weight": 7}}}`,
	"adjacency":                 `{"adjacency": {"A": {"B": 5}, "B": {"A": 5, "C": 7}, "C": {"B": 7}}}`,
	"NetworkX's":                `{"directed": false, "multigraph": false, "graph": [], "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "adjacency": [[{"weight": 5, "id": "B"}], [{"weight": 5, "id": "A"}, {"weight": 7, "id": "C"}], [{"weight": 7, "id": "B"}]]}`,
	"a simple graph":            `{"directed": false, "multigraph": false, "nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "links": [{"source": "A", "target": "B", "km": 4}, {"source": "A", "target": "B", "km": 5}, {"source": "B", "target": "C", "km": 7}, {"source": "C", "target": "B", "km": 7}]}`,
	"Cytoscape, flat":           `[{"data": {"id": "A"}}, {"data": {"id": "ab", "source": "A", "target": "B", "weight": 5}}, {"group": "nodes", "data": {"id": "B"}}, {"data": {"id": "C"}}, {"data": {"source": "B", "target": "C", "weight": 7}}]`,
	"Cytoscape desktop":         `{"data": {"name": "n"}, "elements": {"nodes": [{"data": {"id": "61", "shared_name": "x", "SUID": 61, "name": "A"}, "position": {"x": 1, "y": 2}}, {"data": {"id": "62", "name": "B"}}, {"data": {"id": "63", "name": "C"}}], "edges": [{"data": {"id": "7", "source": "61", "target": "62", "Distance": 5}}, {"data": {"source": "62", "target": "63", "Distance": 7}}]}}`,
	"GNPy, shortened":           `{"elements": [{"uid": "A", "type": "ROADM"}, {"uid": "B", "type": "ROADM"}, {"uid": "C", "type": "ROADM"}], "connections": [{"from_node": "A", "to_node": "B", "length": 5}, {"from_node": "B", "to_node": "C", "length": 7}]}`,
	"under any name":            `{"NSFNET": [{"src": "A", "des": "B", "lenght": 5}, {"src": "B", "des": "C", "lenght": 7}]}`,
	"a named dictionary":        `{"graph": {"A": {"B": 5}, "B": {"A": 5, "C": 7}, "C": {"B": 7}}}`,
	"links by node":             `{"links": {"A": {"B": 5}, "B": {"A": 5, "C": 7}, "C": {"B": 7}}}`,
	"ends in the key":           `{"link_data": {"A-B": 5, "(B, C)": {"weight": 7}}}`,
	"ids in the lists":          `{"edges": [[1, "A", "B", 5], [2, "B", "C", 7]]}`,
	"the unit last":             `{"links": [{"src": "A", "dst": "B", "length": 5000}, {"src": "B", "dst": "C", "length": 7000}], "units": {"length": "m"}}`,
	"spans":                     `{"links": [{"src": "A", "dst": "B", "spans": [{"length": 2}, {"length_m": 3000}]}, {"src": "B", "dst": "C", "weight": "7 km"}]}`,
	"lengths beside neighbours": `{"network": [{"id": "A", "connections": ["B"], "distance": [5]}, {"id": "B", "connections": ["A", "C"], "distance": [5, 7]}, {"id": "C"}]}`,
	"neighbours with lengths":   `{"A": [["B", 5]], "B": [["A", 5], ["C", 7]], "C": []}`,
	"lengths in their own list": `{"edges": [["A", "B"], ["B", "C"]], "lengths": [5, 7]}`,
	"comments and a last comma": "{ // ours\n" + `"links": [{"src": "A", "dst": "B", "km": 5}, /* new */ {"src": "B", "dst": "C", "km": 7},]}`,
	"XML, any element":          `<data><item><src>A</src><dst>B</dst><length>5</length></item><item><src>B</src><dst>C</dst><length>7</length></item></data>`,
	"XML, km as text":           `<net><link from="A" to="B">5</link><link from="B" to="C">7</link></net>`,
	"DOT, laid out":             `graph { A -- B [len=1.5, length=5]; B -- C [length=7, len=1.5] }`,
	"DOT, weights of 1":         `graph { A -- B [label=5, weight=1]; B -- C [xlabel=7] }`,
	"Pajek's labels":            "*Vertices 3\n1 A\n2 B\n3 C\n*Edges\nA B 5\nB C 7\n",
	"XML, any name":             `<topology><channel src="A" dst="B" length="5"/><channel src="B" dst="C" length="7"/></topology>`,
	"XML, typed values":         `<net><edge from="A" to="B"><attr name="length"><int>5</int></attr></edge><edge from="B" to="C"><att name="length" value="7"/></edge></net>`,
	"XML elements":              `<network><Nodes><Node><Name>A</Name></Node><Node>B</Node><Node name="C"/></Nodes><Links><Link><From>A</From><To>B</To><Length unit="m">5000</Length></Link><Link><Source ref="B"/><Destination ref="C"/><attribute key="length" value="7"/></Link></Links></network>`,
	"XML, no lists":             `<topology><link src="A" dst="B" distance="5"/><link src="B" dst="C" distance="7"/></topology>`,
	"XML, in the nodes":         `<net><node id="A"><link to="B" km="5"/></node><node id="B"><neighbors><neighbor id="C" km="7"/></neighbors></node><node id="C"/></net>`,
	"DOT":                       "/* ours */ strict graph \"g\" {\n rankdir=LR; node [shape=box]\n edge [length=5] a [label=\"A\"]\n a:e -- B; B -- a // again\n subgraph cluster_0 { edge [length=\"7\"]; \"\" + \"B\" -- { C } }\n a -- C [style=invis]\n}",
	"DOT, labelled":             `digraph { A -> B [label=5, len=2]; B -> A [label=5]; B -> C [label=<<b>7</b>>, dir=both] }`,
	"GEXF":                      `<gexf><graph><attributes class="node"><attribute id="0" title="size"/></attributes><attributes class="edge"><attribute id="0" title="Length (km)"><default>7</default></attribute></attributes><nodes><node id="g"><nodes><node id="1" label="A"><attvalues><attvalue for="0" value="9"/></attvalues></node></nodes></node><node id="2" label="B"/><node id="3" label="C"/></nodes><edges><edge source="1" target="2" weight="2"><attvalues><attvalue for="0" value="5"/></attvalues></edge><edge source="2" target="3"/></edges></graph></gexf>`,
	"Pajek":                     "% ours\n*Network alps\n*Vertices 3\n1 \"A\" 0.1 0.2 0.5 ic Red\n3 C\n2 \"B\"\n*Arcs\n1 2 5 c Blue\n2 1 5\n*Edges\n2 3 7\n*Partition p\n*Vertices 3\n1\n1\n2\n",
	"Pajek's matrix":            "*vertices 3\n1 A\n2 B\n3 C\n*matrix\n0 5 0\n5 0 7\n0 7 0\n",
	"GML":                       `graph [ node [ ID 9 id 0 label "A" Label "x" ] node [ id 1 label "B" ] node [ ID 2 label "C" ] edge [ source 0 Source "a map" target 1 fibreLength 5 ] edge [ Target 0 source 1 target 2 fibreLength 7 ] ]`,
	"GeoJSON": `{"type": "FeatureCollection", "features": [
{"type": "Feature", "properties": {"length_km": 5}, "geometry": {"type": "MultiLineString", "coordinates": [[[8, 50], [8, 50.02]], [[8, 50.02], [8.0001, 50.04]]]}},
{"type": "Feature", "properties": {"from": "B", "to": "C", "km": 7}, "geometry": {"type": "LineString", "coordinates": [[8, 50.04, 100], [8, 50.1, 120]]}},
{"type": "Feature", "properties": {"name": "A"}, "geometry": {"type": "Point", "coordinates": [8, 50]}},
{"type": "Feature", "properties": {"name": "B"}, "geometry": {"type": "Point", "coordinates": [8, 50.04]}}]}`,
}

func TestOtherProgramsFiles(t *testing.T) {
	readings := map[string]reading{}
	for name, text := range programFiles {
		readings[name] = reading{files: []string{"file", text}, links: "A-B:5 B-C:7"}
	}
	readings["neighbours"] = reading{files: readings["neighbours"].files, links: "A-B:500 B-C:7"}
	check(t, readings)
}

func TestWhatOtherProgramsFilesMean(t *testing.T) {
	file := func(text string) []string { return []string{"g", text} }
	const twoNodes, places = `"nodes": [{"id": 0}, {"id": 1}]`, `"nodes": [{"id": 0, "lon": 8, "lat": 50}, {"id": 1, "lon": 8, "lat": 51}]`
	line := func(coordinates string) string {
		return `{"type": "Feature", "properties": null, "geometry": {"type": "LineString", "coordinates": ` + coordinates + `}}`
	}
	check(t, map[string]reading{
		"demands":               {files: file(`{` + twoNodes + `, "links": [{"src": 0, "dst": 1}], "demands": [{"src": 1, "dst": 0, "bitrate_mbps": 25000}]}`), demands: "1>0:25/3", says: []string{`Traffic comes from "bitrate_mbps"`}},
		"requests":              {files: file(`{"links": [{"src": 0, "dst": 1}], "requests": [{"src": 1, "dst": 0, "holding_time": 35}]}`), demands: "1>0:0/1"},
		"a traffic setting":     {files: file(`<sim><traffic load="9"><calls rate="40"/></traffic><link source="A" destination="B"/></sim>`), says: []string{"traffic=uniform"}},
		"an unknown length":     {files: file(`{"links": [{"src": 0, "dst": 1, "size": 80}]}`), links: "0-1:1", says: []string{"length-column=none", `not used in g: "size"`}},
		"a chosen length":       {files: file(`{"links": [{"src": 0, "dst": 1, "slots": 320, "size": 80}]}`), choices: "length-column=size", links: "0-1:80"},
		"undirected, both ways": {files: file(`{"directed": false, "links": [[0, 1], [1, 0], [1, 2], [2, 1], [2, 0], [0, 2]]}`), links: "0-1:1 1-2:1 2-0:1", says: []string{"fibre=shared"}},
		"unknown ends":          {files: file(`{` + twoNodes + `, "links": [{"p": 0, "q": 1}]}`), refusal: `a link in "links" needs two ends`},
		"metres":                {files: file(`{` + places + `, "links": [{"source": 0, "target": 1, "length": 130000}]}`), links: "0-1:130", says: []string{"lengths=m", "read as metres"}},
		"km, it says":           {files: file(`{` + places + `, "links": [{"source": 0, "target": 1, "km": 130000}]}`), links: "0-1:130000", says: []string{"unlikely"}},
		"metres in a table":     {files: []string{"l", "from,to,length\nA,B,130000\n", "n", "name,lat,lon\nA,50,8\nB,51,8\n"}, links: "A-B:130"},
		"arcs among edges":      {files: file(`<graphml><graph edgedefault="directed"><node id="A"/><node id="B"/><edge source="A" target="B" directed="false"/><edge source="B" target="A" directed="false"/></graph></graphml>`), links: "A-B:1 B-A:1"},
		"all there twice":       {files: file(`graph { a -- b -- c; c -- b -- a }`), links: "a-b:1 b-c:1 c-b:1 b-a:1", says: []string{"every link is there twice"}},
		"DOT's subgraphs":       {files: file(`graph { {a b a} -- {c; d} -- e; f, g -- h }`), links: "a-c:1 a-d:1 b-c:1 b-d:1 c-e:1 d-e:1 f-h:1 g-h:1"},
		"DOT cut short":         {files: file("graph {\na -- b"), refusal: "g line 2: the file ends before a closing }"},
		"Pajek's lists":         {files: file("*Vertices 4\n*Edgeslist\n1 2 3\n2 3\n"), nodes: "1 2 3 4", links: "1-2:1 1-3:1 2-3:1"},
		"along a line":          {files: file(`{"features": [` + line("[[0, 1], [0, 2], [0, 1.5]]") + "," + line("[[0, 1.5], [0, 0.5]]") + `]}`), links: "1-2:166.792 2-3:111.195"},
		"a branching line":      {files: file(`{"type": "MultiLineString", "coordinates": [[[0, 0], [0, 1]], [[0, 1], [0, 2]], [[0, 1], [0, 3]]]}`), links: "1-2:111.195 2-3:111.195 2-4:222.39"},
		"a length in degrees":   {files: file(strings.Replace(line("[[0, 1], [0, 2]]"), "null", `{"Shape_Length": 1}`, 1)), links: "1-2:111.195"},
		"neighbours by node":    {files: file(`{"edges": {"0": [1, 2], "1": [2, 0], "2": [0, 1]}}`), links: "0-1:1 0-2:1 1-2:1"},
		"links by id":           {files: file(`{"edges": {"1": [2, 3], "2": [3, 1], "3": [3, 4]}}`), links: "2-3:1 3-1:1 3-4:1"},
		"Cytoscape's groups":    {files: file(`{"elements": {"nodes": [{"data": {"id": "g"}}, {"data": {"id": "A", "parent": "g"}}, {"data": {"id": "B"}}], "edges": [{"data": {"source": "A", "target": "B"}}]}}`), nodes: "A B"},
		"counted demands":       {files: file(`{"links": [[0, 1]], "demands": [{"src": 1, "dst": 0, "count": 3}]}`), demands: "1>0:0/3"},
		"a link that's down":    {files: file(`<network><node id="0"/><node id="1"/><link originNodeId="0" destinationNodeId="1" isUp="false"/></network>`), says: []string{"1 one-way link as down"}},
		"a routing unit":        {files: file(`<network><networkStructure><node id="A"/><node id="B"/><link><source>A</source><target>B</target></link></networkStructure><demand><source>A</source><target>B</target><routingUnit>4</routingUnit><demandValue>8</demandValue></demand></network>`), says: []string{"routing unit"}},
	})
}
