package formats_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

const (
	cleanLinks   = "source,target,km\nKøbenhavn,Zürich,1234.5\nZürich,New York,578\nNew York,København,90\n"
	cleanAsRead  = "København-Zürich:1234.5 Zürich-New York:578 New York-København:90"
	cleanTraffic = "København>Zürich:17.5/2 København>New York:2/1 Zürich>København:17.5/2 Zürich>New York:30/3 New York>København:2/1 New York>Zürich:30/3"
)

func encoded(e encoding.Encoding, text string) string {
	text, err := e.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return text
}

var untidyLinks = map[string]string{
	"byte-order mark":   "\ufeff" + cleanLinks,
	"UTF-16":            encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.NewReplacer(",", "\t", "\n", "\r\n").Replace(cleanLinks)),
	"UTF-16, unmarked":  encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), cleanLinks),
	"Windows-1252":      encoded(charmap.Windows1252, cleanLinks),
	"Mac":               encoded(charmap.Macintosh, strings.ReplaceAll(cleanLinks, "\n", "\r")),
	"DOS":               encoded(charmap.CodePage850, cleanLinks) + "\x1a",
	"decimal commas":    "Von;Nach;Länge\nKøbenhavn;Zürich;1.234,5\nZürich;New York;578,000\nNew York;København;90\n",
	"thousands":         "From,To,km\nKøbenhavn,Zürich,\"1,234.50\"\nZürich,New York,5.78E+02\nNew York,København,+90\n",
	"spaced thousands":  "De;Vers;Longueur\nKøbenhavn;Zürich;1\u202f234,5\nZürich;New York;578\nNew York;København;90\n",
	"sep line":          "sep=|\n" + strings.ReplaceAll(cleanLinks, ",", "|"),
	"title and gaps":    "Backbone, as of 2026,,\nExported by: Ana,,\n,,\n" + strings.ReplaceAll(cleanLinks, "\n", "\n\n,,\n") + "Source: the planning office\n",
	"stray spaces":      " From , To , Length (km) \n København , \"Zürich\" , 1234.5\nZürich\u00a0,New  York,578 \nNew York,København,90",
	"other order":       "Link ID,Length (km),Notes,Z End,A End\n1,1234.5,\"old; \"\"thin\"\"\",Zürich,København\n2,578,,New York,Zürich\n3,90,,København,New York\n",
	"pandas":            ",u,v,length\n0,København,Zürich,1234.5\n1,Zürich,New York,578.0\n2,New York,København,90.0\n",
	"no header":         strings.TrimPrefix(cleanLinks, "source,target,km\n"),
	"title, no header":  "Our links\nKøbenhavn;Zürich;1234,5\nZürich;New York;578\nNew York;København;90\n",
	"strange header":    strings.Replace(cleanLinks, "source,target,km", "Mistä,Minne,Pituus", 1),
	"commented header":  "# made by a script\n# " + cleanLinks,
	"case and accents":  "source,target,km\nKøbenhavn,Zürich,1234.5\nZu\u0308rich,New York,578\nNEW YORK,Kobenhavn,90\n",
	"units in cells":    "source,target,length\nKøbenhavn,Zürich,1234.5 km\nZürich,New York,578km\nNew York,København,90000 m\n",
	"metres":            "source,target,Length [m]\nKøbenhavn,Zürich,1234500\nZürich,New York,578000\nNew York,København,90000\n",
	"row of units":      "source,target,length\n-,-,m\nKøbenhavn,Zürich,1234500\nZürich,New York,578000\nNew York,København,90000\n",
	"total":             cleanLinks + "Total,,1902.5\n",
	"header twice":      strings.Replace(cleanLinks, "578\n", "578\nsource,target,km\n", 1),
	"with capacity":     "source,target,Capacity (Gb/s),km\nKøbenhavn,Zürich,400,1234.5\nZürich,New York,100,578\nNew York,København,100,90\n",
	"Markdown":          "| From | To | km |\n|---|---|--:|\n| København | Zürich | 1234.5 |\n| Zürich | New York | 578 |\n| New York | København | 90 |\n",
	"fenced":            "```csv\n" + cleanLinks + "```\n",
	"away from corner":  ",,,,\n,,source,target,km\n,,København,Zürich,1234.5\n,,Zürich,New York,578\n,,New York,København,90\n",
	"quoted and spaced": "København Zürich 1234.5\nZürich  \"New York\" 578\n\"New York\" København 90\n",
}

func TestUntidyLinksGiveTheCleanNetwork(t *testing.T) {
	readings := map[string]reading{}
	for name, text := range untidyLinks {
		readings[name] = reading{files: []string{"a.txt", text}, links: cleanAsRead}
	}
	check(t, readings)
}

var untidyMatrices = map[string]string{
	"clean":            "Gbit/s,København,Zürich,New York\nKøbenhavn,,17.5,2\nZürich,17.5,,30\nNew York,2,30,\n",
	"title":            "Traffic forecast\n\n;København;Zürich;New York\nKøbenhavn;0;17,5;2\nZürich;17,5;0;30\nNew York;2;30;0\n",
	"marked diagonal":  "From \\ To,københavn,ZÜRICH,New York\nKøbenhavn,-,17.5,2\nZurich,17.5,x,30\nNew York,2,30,—\n",
	"totals":           ",København,Zürich,New York,Total\nKøbenhavn,,17.5,2,19.5\nZürich,17.5,,30,47.5\nNew York,2,30,,32\nTotal,19.5,47.5,32,99\n",
	"remarks":          ",København,Zürich,New York,Remarks\nKøbenhavn,0,17.5,2,checked\nZürich,17.5,0,30,\nNew York,2,30,0,new\n",
	"no corner":        "København\tZürich\tNew York\nKøbenhavn\t0\t17.5\t2\nZürich\t17.5\t0\t30\nNew York\t2\t30\t0\n",
	"names on top":     "København,Zürich,New York\n0,17.5,2\n17.5,0,30\n2,30,0\n",
	"names last":       "København,Zürich,New York,Gb/s\n,17.5,2,København\n17.5,,30,Zürich\n2,30,,New York\n",
	"no names":         "0 17.5 2\n17.5 0 30\n2 30 0\n",
	"Mbit/s":           "Mbit/s,København,Zürich,New York\nKøbenhavn,,17500,2000\nZürich,17500,,30000\nNew York,2000,30000,\n",
	"a list":           "To,From,Traffic [Gb/s]\nZürich,København,17.5\nNew York,København,2\nKøbenhavn,Zürich,17.5\nNew York,Zürich,30\nKøbenhavn,New York,2\nZürich,New York,30\n",
	"a list, no head":  "København,Zürich,17.5\nKøbenhavn,New York,2\nZürich,København,17.5\nZürich,New York,30\nNew York,København,2\nNew York,Zürich,30\n",
	"a list, in units": "From,To,Rate\nKøbenhavn,Zürich,17.5G\nKøbenhavn,New York,2000 Mbit/s\nZürich,København,17.5 Gb/s\nZürich,New York,30\nNew York,København,2\nNew York,Zürich,30\n",
}

func TestUntidyTrafficGivesTheCleanDemands(t *testing.T) {
	readings := map[string]reading{}
	for name, text := range untidyMatrices {
		readings[name] = reading{files: []string{"a.txt", text, "b.txt", cleanLinks}, demands: cleanTraffic}
	}
	check(t, readings)
}

func TestTables(t *testing.T) {
	line := func(name, text string) []string { return []string{"l.csv", "from,to,km\nA,B,5\nB,C,7\n", name, text} }
	alone := func(text string) []string { return []string{"a.csv", text} }
	check(t, map[string]reading{
		"upper half":         {files: line("m.csv", ",A,B,C\nA,,1,2\nB,,,3\nC,,,\n"), demands: "A>B:1/1 B>A:1/1 A>C:2/1 C>A:2/1 B>C:3/1 C>B:3/1", says: []string{"demands=two-way"}},
		"lower half, ragged": {files: line("m.csv", ",A,B,C\nA\nB,1\nC,2,3\n"), demands: "B>A:1/1 A>B:1/1 C>A:2/1 A>C:2/1 C>B:3/1 B>C:3/1"},
		"half, trimmed":      {files: line("m.csv", ",B,C\nA,1,2\nB,,3\n"), demands: "A>B:1/1 B>A:1/1 A>C:2/1 C>A:2/1 B>C:3/1 C>B:3/1"},
		"zeros are meant":    {files: line("m.csv", ",A,B,C\nA,0,1,2\nB,0,0,3\nC,0,0,0\n"), demands: "A>B:1/1 A>C:2/1 B>C:3/1"},
		"rows in any order":  {files: line("m.csv", ",A,B,C\nC,1,0,0\nA,0,2,0\nB,0,0,3\n"), demands: "C>A:1/1 A>B:2/1 B>C:3/1"},
		"numbered matrix":    {files: []string{"l.csv", "3,1,5\n1,2,7\n", "m.csv", "Node,1,2,3\n1,0,4,0\n2,0,0,0\n3,6,0,0\n"}, nodes: "1 2 3", demands: "1>2:4/1 3>1:6/1"},
		"nodes X and Y":      {files: []string{"l.csv", "from,to,km\nX,Y,1\n", "m.csv", "Node,X,Y\nX,0,4\nY,5,0\n"}, demands: "X>Y:4/1 Y>X:5/1"},
		"distance matrix":    {files: alone("km,A,B,C\nA,,5,\nB,5,,7\nC,,7,\n"), links: "A-B:5 B-C:7"},
		"adjacency matrix":   {files: alone("0,1,0\n1,0,1\n0,1,0\n"), links: "0-1:1 1-2:1"},
		"a triangle's links": {files: alone("0,1,2\n1,2,5\n2,0,7\n"), links: "0-1:2 1-2:5 2-0:7"},
		"A and B are nodes":  {files: alone("A,B\nB,C\n"), links: "A-B:1 B-C:1"},
		"A and B are heads":  {files: alone("Node A,Node B\nOslo,Rome\nRome,Bern\n"), links: "Oslo-Rome:1 Rome-Bern:1"},
		"an edge list":       {files: alone("1 2\n2 3\n3 1\n"), links: "1-2:1 2-3:1 3-1:1"},
		"ids and names":      {files: []string{"l.csv", "Source,Target\n2,1\n", "n.csv", "Id,Label\n1,Rome\n2,Rome\n"}, links: "Rome (2)-Rome:1", says: []string{"told apart"}},
		"bare nodes":         {files: line("n.csv", "A,52.37,4.89\nB,48.86,2.35\nC,50.85,4.35\n"), nodes: "A@4.89,52.37 B@2.35,48.86 C@4.35,50.85"},
		"hemispheres":        {files: line("n.csv", "Site;Latitude;Longitude\nA;52°30'N;1°15'0\"W\nB;33,5 S;151,250\nC;;\n"), nodes: "A@-1.25,52.5 B@151.25,-33.5 C"},
		"places by the ends": {files: alone("from,from_lat,from_lon,to,to_lat,to_lon\nLyon,45.76,4.84,Paris,48.86,2.35\n"), links: "Lyon-Paris:392"},
		"one sheet for all":  {files: alone("Nodes\nname,x,y\nA,0,0\nB,3,4\n\nLinks\nfrom,to\nA,B\n\nTraffic\n,A,B\nA,0,5\nB,6,0\n"), links: "A-B:5", demands: "A>B:5/1 B>A:6/1"},
		"named, not headed":  {files: []string{"demands.csv", "A,C,25\n", "links.csv", "A,B,5\nB,C,7\n"}, links: "A-B:5 B-C:7", demands: "A>C:25/3"},
		"first and shorter":  {files: []string{"a", "A,B,5\nB,C,7\n", "b", "A,C,25\nC,A,5\nB,A,5\n"}, links: "A-B:5 B-C:7", says: []string{"a was read as links"}},
		"bars in names":      {files: alone("from,to\nsite|x|y,B\n"), links: "site|x|y-B:1"},
		"to by from":         {files: line("m.csv", "To \\ From,A,B\nA,0,5\nB,0,0\n"), demands: "B>A:5/1"},
		"degrees west":       {files: line("n.csv", "Node,Lat (°N),Lon (°W)\nA,47.6,122.3\n"), nodes: "A@-122.3,47.6 B C"},
		"only names":         {files: line("n.csv", "Node\nNew York\nA\nB\nC\n"), nodes: "New York A B C"},
		"a preamble":         {files: alone("Network,Backbone\nDate,2026-01-01\n\nA,B,5\nB,C,7\n"), links: "A-B:5 B-C:7"},
		"links with speeds":  {files: []string{"links.csv", "from,to,Gb/s\nA,B,100\n"}, links: "A-B:1"},
		"a year's traffic":   {files: line("t.csv", "from,to,Traffic_2026,Traffic_2030\nA,C,5,50\n"), choices: "column=Traffic_2030", demands: "A>C:50/5"},
		"channels":           {files: line("t.csv", "from,to,Wavelengths\nA,C,4\nA,B,0\n"), demands: "A>C:0/4"},
		"Polish":             {files: alone(encoded(charmap.Windows1250, "from,to\nŁódź,Gdańsk\nWrocław,Łódź\n")), nodes: "Łódź Gdańsk Wrocław"},
		"Czech":              {files: alone(encoded(charmap.Windows1250, "from,to\nPlzeň,České Budějovice\nPlzeň,Přerov\n")), nodes: "Plzeň České Budějovice Přerov"},
		"Russian":            {files: alone(encoded(charmap.Windows1251, "from,to\nМосква,Казань\n")), nodes: "Москва Казань"},
		"Turkish":            {files: alone(encoded(charmap.Windows1254, "from,to\nİzmir,Eskişehir\nMuğla,İzmir\n")), nodes: "İzmir Eskişehir Muğla"},
		"Portuguese":         {files: alone(encoded(charmap.Windows1252, "from,to\nSão Paulo,Belém\n")), nodes: "São Paulo Belém", says: []string{"encoding=windows-1252"}},
		"Japanese":           {files: alone(encoded(japanese.ShiftJIS, "from,to\n東京,大阪\n")), nodes: "東京 大阪"},
		"a chosen code page": {files: alone("from,to\nA,\xe8\n"), choices: "encoding=windows-1250", nodes: "A č"},
		"exact names":        {files: alone("from,to\na,A\n"), choices: "names=exact", nodes: "a A"},
		"a likely slip":      {files: alone("from,to\nParis,Lyon\nLyon,Pariss\nParis,Nice\n"), says: []string{`line 3: "Pariss" has only this link. Did you mean "Paris"?`}},
	})
}

func TestTablesThatCannotBeTrustedAreRefused(t *testing.T) {
	traffic := func(text string) []string { return []string{"l.csv", "from,to,km\nParis,B,5\nB,C,7\n", "t.csv", text} }
	alone := func(text string) []string { return []string{"a.csv", text} }
	check(t, map[string]reading{
		"misspelt":          {files: traffic("from,to,gbps\n\nB,Pariss,1\n"), refusal: `t.csv line 3: no node is called "Pariss". Did you mean "Paris"?`},
		"unquoted comma":    {files: traffic("from,to,gbps\nB,C,17,5\n"), refusal: `t.csv line 2: "5" has no heading above it`},
		"negative":          {files: traffic("from,to,gbps\nB,C,-1\n"), refusal: "t.csv line 2: the traffic is \"-1\"; it cannot be negative"},
		"not a number":      {files: traffic("from,to,gbps\nB,C,NaN\n"), refusal: `line 2: the traffic is "NaN", which is not a number`},
		"a lost cell":       {files: traffic(",Paris,B,C\nParis,0,1,2\nB,3,0\nC,5,6,0\n"), refusal: "t.csv line 3: this row has fewer cells"},
		"a half slid left":  {files: traffic(",Paris,B,C\nParis,1,2\nB,3\n"), refusal: "t.csv line 2: this row is shorter than the header"},
		"a row twice":       {files: traffic(",B,C\nB,0,1\nC,1,0\nC,2,0\n"), refusal: `line 4: two rows of the matrix are for "C"`},
		"the wrong size":    {files: traffic("0,1,1,2\n1,0,1,1\n1,1,0,1\n1,1,1,0\n"), refusal: "its traffic is for 4 nodes"},
		"open quote":        {files: alone("from,to\nA,B\n\"B,C\nC,D\n"), refusal: "a.csv line 3: a quotation mark is never closed"},
		"cut short":         {files: alone("from,to,km\nA,B,1\nB"), refusal: "a.csv line 3: this row needs the names of two nodes"},
		"odd grouping":      {files: alone("from;to;km\nA;B;1.23.4\n"), refusal: "not a number"},
		"one node or two":   {files: alone("from,to\na,A\n"), refusal: `a.csv line 2: "a" and "A" could be one node or two`},
		"which is links":    {files: []string{"a.csv", "A,B,5\n", "b.csv", "A,B,7\n"}, refusal: "either this or b.csv could be the links"},
		"which is length":   {files: alone("A,B,5,100\nB,C,7,400\n"), refusal: "say which column is the length"},
		"two places":        {files: traffic("name,x,y\nB,1,1\nB,2,2\n"), refusal: `t.csv line 3: "B" already has another position`},
		"slip against list": {files: traffic("name,x,y\nPariss,1,1\nB,2,2\n"), refusal: `l.csv line 2: no node is called "Paris". Did you mean "Pariss"?`},
		"mixed encodings":   {files: alone("from,to\nZürich,Genève\nK\xf8ge,Genève\n"), refusal: "a.csv line 3: this line is not UTF-8"},
		"header only":       {files: alone("from,to\n"), refusal: "no rows"},
		"empty":             {files: alone(" \n"), refusal: "a.csv: the file is empty"},
		"prose":             {files: alone("Dear Ana, here is\nthe network that I promised you.\nYours\n"), refusal: "no network was found"},
		"two words":         {files: alone("hello world\n"), refusal: "no network was found"},
		"other data":        {files: alone("product,price\napples,3\npears,4\n"), refusal: "no network was found"},
		"a picture":         {files: alone("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00\x00\x00\x01\x00\x08\x06"), refusal: "neither text nor"},
		"a web page":        {files: alone("<!DOCTYPE html>\n<html><body>Not found</body></html>"), refusal: `this XML holds "html"`},
	})
}
