package formats_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"antwave/core/formats"
	"antwave/core/network"
)

// files takes names and contents in turn.
func files(namesAndTexts ...string) (list []formats.File) {
	for i := 0; i < len(namesAndTexts); i += 2 {
		list = append(list, formats.File{Name: namesAndTexts[i], Data: []byte(namesAndTexts[i+1])})
	}
	return list
}

// choosing reads "key=value key=value".
func choosing(choices string) formats.Options {
	options := formats.Options{Choices: map[string]string{}}
	for choice := range strings.FieldsSeq(choices) {
		key, value, _ := strings.Cut(choice, "=")
		options.Choices[key] = value
	}
	return options
}

func open(t testing.TB, options formats.Options, namesAndTexts ...string) *formats.Opened {
	t.Helper()
	opened, err := formats.Open(files(namesAndTexts...), options)
	if err != nil {
		t.Fatal(err)
	}
	return opened
}

// nodesOf writes "A B@lon,lat C:x,y".
func nodesOf(n *network.Network) string {
	return joined(n.Nodes, func(node network.Node) string {
		if node.Lon != nil {
			return fmt.Sprintf("%s@%v,%v", node.ID, *node.Lon, *node.Lat)
		} else if node.X != nil {
			return fmt.Sprintf("%s:%v,%v", node.ID, *node.X, *node.Y)
		}
		return node.ID
	})
}

// linksOf writes "A-B:km".
func linksOf(n *network.Network) string {
	return joined(n.Links, func(l network.Link) string { return fmt.Sprintf("%s-%s:%v", l.Source, l.Target, l.Km) })
}

// demandsOf writes "A>B:gbps/channels".
func demandsOf(n *network.Network) string {
	return joined(n.Demands, func(d network.Demand) string {
		return fmt.Sprintf("%s>%s:%v/%d", d.Source, d.Target, d.Gbps, d.Channels)
	})
}

func joined[T any](items []T, write func(T) string) string {
	var texts []string
	for _, item := range items {
		texts = append(texts, write(item))
	}
	return strings.Join(texts, " ")
}

// summaryOf writes the choices as "key=value", and then the notes.
func summaryOf(opened *formats.Opened) string {
	return joined(opened.Choices, func(c formats.Choice) string { return c.Key + "=" + c.Value }) + " " + strings.Join(opened.Notes, " ")
}

// reading is what some files should open as. What is left empty is not checked.
type reading struct {
	files                 []string
	choices               string
	nodes, links, demands string
	says                  []string // in the summary
	refusal               string   // in the error
}

func check(t *testing.T, readings map[string]reading) {
	for name, want := range readings {
		t.Run(name, func(t *testing.T) {
			opened, err := formats.Open(files(want.files...), choosing(want.choices))
			if want.refusal != "" || err != nil {
				if err == nil || want.refusal == "" || !strings.Contains(err.Error(), want.refusal) {
					t.Fatalf("the error is %v, want %q", err, want.refusal)
				}
				return
			}
			n := opened.Network
			for _, pair := range [][2]string{{nodesOf(n), want.nodes}, {linksOf(n), want.links}, {demandsOf(n), want.demands}} {
				if pair[1] != "" && pair[0] != pair[1] {
					t.Errorf("\n got %s\nwant %s", pair[0], pair[1])
				}
			}
			for _, words := range want.says {
				if !strings.Contains(summaryOf(opened), words) {
					t.Errorf("the summary lacks %q: %s", words, summaryOf(opened))
				}
			}
		})
	}
}

func TestTrafficAloneAppliesToTheOpenNetwork(t *testing.T) {
	base, _ := network.Builtin("paper-9")
	opened := open(t, formats.Options{Base: base}, "pasted", "From\tTo\tGb/s\nparis\tZürich\t25\n")
	if got := demandsOf(opened.Network); got != "Paris>Zurich:25/3" || linksOf(opened.Network) != linksOf(base) || nodesOf(opened.Network) != nodesOf(base) {
		t.Errorf("the demands are %s", got)
	}
	if base.Channels() != 98 {
		t.Error("the open network was changed")
	}
}

func TestFilesOpenedOneAfterAnotherGiveWhatTheyGiveTogether(t *testing.T) {
	links := []string{"links.csv", "from,to\nLyon,Paris\nLyon,Turin\n"}
	nodes := []string{"nodes.csv", "name,lat,lon\nLyon,45.76,4.84\nParis,48.86,2.35\nTurin,45.07,7.69\n"}
	traffic := []string{"demands.csv", "from,to,gbps\nParis,Turin,15\n"}
	together := open(t, formats.Options{}, append(append(links, nodes...), traffic...)...).Network
	if got := linksOf(together); got != "Lyon-Paris:392 Lyon-Turin:235" {
		t.Fatalf("the links are %s", got)
	}
	for _, order := range [][][]string{{links, nodes, traffic}, {links, traffic, nodes}, {nodes, links, traffic}} {
		n, _ := network.Builtin("nsfnet-14")
		for _, file := range order {
			n = open(t, formats.Options{Base: n}, file...).Network
		}
		if nodesOf(n) != nodesOf(together) || linksOf(n) != linksOf(together) || demandsOf(n) != demandsOf(together) {
			t.Errorf("%s first, then %s: %s; %s; %s", order[0][0], order[1][0], nodesOf(n), linksOf(n), demandsOf(n))
		}
	}
}

func TestResultOpensAsItsNetworkWithItsLink(t *testing.T) {
	opened := open(t, formats.Options{}, "result.json", `{"format": "antwave-result", "version": 1, "link": "#v=1&net=x", "network":
		{"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": "A", "target": "B"}], "demands": [{"source": "A", "target": "B", "channels": 2}]}}`)
	if opened.Link != "#v=1&net=x" || demandsOf(opened.Network) != "A>B:0/2" || len(opened.Notes)+len(opened.Choices) > 0 {
		t.Errorf("it opened as %+v", opened)
	}
}

func TestAmbiguityIsAQuestionThatAChoiceAnswers(t *testing.T) {
	list := []string{"links.csv", "from;to;km\nA;B;578\nB;C;1.234\n"}
	_, err := formats.Open(files(list...), formats.Options{})
	question := (*formats.Question)(nil)
	if !errors.As(err, &question) || !strings.Contains(err.Error(), `links.csv line 3: "1.234" could be 1.234 or 1234`) {
		t.Fatalf("the error is %v", err)
	}
	for value, want := range map[string]string{"point": "A-B:578 B-C:1.234", "comma": "A-B:578 B-C:1234"} {
		if got := linksOf(open(t, choosing(question.Choice.Key+"="+value), list...).Network); got != want {
			t.Errorf("with a %s the links are %s", value, got)
		}
	}
}

func TestAssumptions(t *testing.T) {
	line := []string{"links.csv", "from,to,km\nA,B,5\nB,C,7\n"}
	with := func(name, text string) []string { return append(line[:2:2], name, text) }
	cities := func(header string) []string {
		return []string{"links.csv", "from,to\nOslo,Paris\nParis,Madrid\nMadrid,London\n", "nodes.csv", header + "\nOslo,59.91,10.75\nParis,48.86,2.35\nMadrid,40.42,-3.7\nLondon,51.51,-0.13\n"}
	}
	const placed = "Oslo@10.75,59.91 Paris@2.35,48.86 Madrid@-3.7,40.42 London@-0.13,51.51"
	check(t, map[string]reading{
		"links alone get traffic": {files: line, demands: "A>B:0/1 A>C:0/1 B>A:0/1 B>C:0/1 C>A:0/1 C>B:0/1", says: []string{"traffic=uniform"}},
		"only between connected":  {files: []string{"l.csv", "from,to\nA,B\nC,D\n"}, demands: "A>B:0/1 B>A:0/1 C>D:0/1 D>C:0/1"},
		"both directions":         {files: []string{"l.csv", "from,to,km\nA,B,5\nB,C,7\nB,A,5\nC,B,7\n"}, links: "A-B:5 B-C:7", says: []string{"links=both"}},
		"or once, if told":        {files: []string{"l.csv", "from,to,km\nA,B,5\nB,A,5\n"}, choices: "links=once", links: "A-B:5 B-A:5"},
		"parallel links":          {files: []string{"l.csv", "from,to,km\nA,B,5\nB,A,6\nB,C,7\n"}, links: "A-B:5 B-A:6 B-C:7", says: []string{"1 parallel link"}},
		"parallel and both ways":  {files: []string{"l.csv", "from,to,km\nA,B,5\nA,B,9\nB,A,9\nB,A,5\n"}, links: "A-B:5 A-B:9"},
		"self-loop":               {files: []string{"l.csv", "from,to\nA,B\nC,C\n"}, nodes: "A B C", links: "A-B:1", says: []string{"1 self-loop"}},
		"one-way list":            {files: with("t.csv", "from,to,gbps\nA,C,25\n"), demands: "A>C:25/3", says: []string{"demands=one-way"}},
		"two-way, if told":        {files: with("t.csv", "from,to,gbps\nA,C,25\n"), choices: "demands=two-way", demands: "A>C:25/3 C>A:25/3"},
		"channel size":            {files: with("t.csv", "from,to,gbps\nA,C,25\n"), choices: "channel-gbps=2.5", demands: "A>C:25/10"},
		"unit":                    {files: with("t.csv", "from,to,demand\nA,C,3580\n"), choices: "unit=mbps", demands: "A>C:3.58/1"},
		"millions":                {files: with("t.csv", "from,to,demand\nA,C,3000000\n"), demands: "A>C:3e+06/7500", says: []string{"channel-gbps=400"}},
		"stated units are kept":   {files: with("t.csv", "from,to,gbps\nA,C,300000\n"), demands: "A>C:300000/30000"},
		"too many channels":       {files: with("t.csv", "from,to,channels\nA,C,200001\n"), refusal: "t.csv line 2: the traffic needs more than the limit of 200,000 channels"},
		"no route":                {files: []string{"l.csv", "from,to,km\nA,B,1\nC,D,1\n", "t.csv", "from,to,gbps\nA,B,1\nA,D,1\n"}, refusal: `t.csv line 3: there is no route from "A" to "D"`},
		"same traffic twice":      {files: append(with("t.csv", "from,to,gbps\nA,C,5\nC,A,5\n"), "m.csv", ",A,C\nA,,5\nC,5,\n"), demands: "A>C:5/1 C>A:5/1"},
		"other traffic":           {files: append(with("t.csv", "from,to,gbps\nA,C,5\n"), "u.csv", "from,to,gbps\nA,B,5\n"), choices: "traffic-from=all", demands: "A>C:5/1 A>B:5/1"},
		"degrees":                 {files: cities("name,lat,lon"), nodes: placed, says: []string{"positions=degrees"}},
		"swapped, into the sea":   {files: cities("name,lon,lat"), nodes: placed, says: []string{"positions=swapped", "look swapped"}},
		"unless told otherwise":   {files: cities("name,lon,lat"), choices: "positions=degrees", nodes: "Oslo@59.91,10.75 Paris@48.86,2.35 Madrid@40.42,-3.7 London@51.51,-0.13"},
		"swapped, off the Earth":  {files: with("n.csv", "name,lon,lat\nA,47.6,-122.3\nB,41.9,-87.6\nC,40.7,-74\n"), nodes: "A@-122.3,47.6 B@-87.6,41.9 C@-74,40.7"},
		"one slip off the Earth":  {files: with("n.csv", "name,lat,lon\nA,52.3,4.9\nB,488.6,2.3\nC,50.8,4.3\n"), refusal: `n.csv line 3: "B" is at latitude 488.6`},
		"a drawing":               {files: with("n.csv", "name,x,y\nA,0,0\nB,10,0\nC,10,20\n"), nodes: "A:0,0 B:10,0 C:10,20"},
		"pixels, if told":         {files: with("n.csv", "name,x,y\nA,0,0\nB,10,0\nC,10,20\n"), choices: "positions=pixels", nodes: "A:0,0 B:10,0 C:10,-20"},
		"0, 0 is no position":     {files: with("n.csv", "name,lat,lon\nA,0,0\nB,48.86,2.35\nC,50.85,4.35\n"), nodes: "A B@2.35,48.86 C@4.35,50.85"},
		"isolated node":           {files: with("n.csv", "name,x,y\nD,1,1\nA,2,2\n"), nodes: "D:1,1 A:2,2 B C", says: []string{`not in the list of nodes: "B", "C"`}},
		"traffic with no links":   {files: []string{"t.csv", "from,to,gbps\nA,B,1\n"}, refusal: "t.csv: it has traffic but no links"},
		"two networks":            {files: with("g.gml", "graph [ node [ id 1 ] ]"), refusal: "one network at a time"},
		"unknown choice":          {files: line, choices: "unit=furlongs", refusal: `unit is "furlongs"; it must be one of gbps,`},
		"NaN":                     {files: line, choices: "channel-gbps=NaN", refusal: "it must be a number above 0"},
	})
}

// Poland lies on land either way round, so only the links' lengths show which is right.
func TestLengthsRevealSwappedDegrees(t *testing.T) {
	links := "from,to,km\nGdansk,Warsaw,284\nWarsaw,Krakow,252\nKrakow,Wroclaw,236\nWroclaw,Szczecin,309\nSzczecin,Gdansk,287\nWarsaw,Wroclaw,301\n"
	places := "\nGdansk,54.35,18.65\nWarsaw,52.23,21.01\nKrakow,50.06,19.94\nWroclaw,51.11,17.04\nSzczecin,53.43,14.55\n"
	for _, header := range []string{"name,lat,lon", "name,lon,lat"} {
		if n := open(t, formats.Options{}, "l.csv", links, "n.csv", header+places).Network; *n.Nodes[0].Lat != 54.35 {
			t.Errorf("under %s the nodes are %s", header, nodesOf(n))
		}
	}
}

func ExampleOpen() {
	opened, err := formats.Open([]formats.File{
		{Name: "links.csv", Data: []byte("From;To;Length (km)\nLyon;Paris;391,5\nLyon;Turin;235\n")},
		{Name: "traffic.csv", Data: []byte("From,To,Traffic [Gb/s]\nParis,Turin,25\n")},
	}, formats.Options{Choices: map[string]string{"demands": "two-way"}})
	if err != nil {
		panic(err)
	}
	fmt.Println(opened.Network.Links[0].Km, "km,", opened.Network.Channels(), "channels")
	// Output: 391.5 km, 6 channels
}
