package formats_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"antwave/core/formats"
	"antwave/core/network"
)

// Each of these is a square of four nodes with one diagonal.
var plainSquares = map[string]string{
	"counts on two lines":     "# a square\n4\n5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"counts in words":         "Number of nodes: 4\nNumber of links: 5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"counts with comments":    "4 # nodes\n5 # links\n0 1 120 # the first\n0 2 200\n0 3 75 // short\n1 2 90\n2 3 150\n",
	"links counted first":     "5 4\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"three counts":            "4 5 80\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"a sparse matrix":         "%%MatrixMarket matrix coordinate real\n4 4 5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"only nodes counted":      "4\n0,1,120\n0,2,200\n0,3,75\n1,2,90\n2,3,150\n",
	"only links counted":      "5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\nEOF\n",
	"counted once, twice in":  "4 5\n0 1 120\n1 0 120\n0 2 200\n2 0 200\n0 3 75\n3 0 75\n1 2 90\n2 1 90\n2 3 150\n3 2 150\n",
	"tabs and spaces":         "0\t1 120\n0 2\t200\n0\t3\t75\n  1   2\t\t90\t\n2 3 150 \n",
	"a tab before the km":     "0 1\t120\n0 2\t200\n0 3\t75\n1 2\t90\n2 3\t150\n",
	"aligned with tabs":       "0\t1\t\t120\n0\t\t2\t200\n0\t3\t75\n1\t2\t90\n2\t3\t150\n",
	"decimal commas":          "0 1 120,0\n0 2 200,0\n0 3 75,0\n1 2 90,0\n2 3 150,0\n",
	"prose in a comment":      "# links from A to B, in km; see \"the paper\n% more\n0 1 120\n0 2 200\n#0 9 1\n0 3 75\n1 2 90\n2 3 150\n",
	"header in a comment":     "# length source target\n120 0 1\n200 0 2\n75 0 3\n90 1 2\n150 2 3\n",
	"a title":                 "Our square network\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"a long title":            "The network of our course, 2026\n4 5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"a unit in the title":     "# lengths in m\n0 1 120000\n0 2 200000\n0 3 75000\n1 2 90000\n2 3 150000\n",
	"numbered rows":           "1 0 1 120\n2 0 2 200\n3 0 3 75\n4 1 2 90\n5 2 3 150\n",
	"named rows":              "L1 0 1 120\nL2 0 2 200\nL3 0 3 75\nL4 1 2 90\nL5 2 3 150\n",
	"tagged rows":             "link 0 1 120\nlink 0 2 200\nlink 0 3 75\nlink 1 2 90\nlink 2 3 150\n",
	"the same capacity":       "0 1 120 320\n0 2 200 320\n0 3 75 320\n1 2 90 320\n2 3 150 320\n",
	"arrows":                  "0 -> 1 120\n0 -> 2 200\n0 -> 3 75\n1 -> 2 90\n2 -> 3 150\n",
	"semicolons at the end":   "0 1 120;\n0 2 200;\n0 3 75;\n1 2 90;\n2 3 150;\n",
	"nodes, then links":       "4\n0 100 300\n1 250 310\n2 260 520\n3 90 480\n5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"both counted first":      "4 5\n0 100 300\n1 250 310\n2 260 520\n3 90 480\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"titled sections":         "NODES\n0 1.5 3\n1 2.5 3\n2 2.5 5\n3 1.5 5\nLINKS\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\nDEMANDS\n1 3 40\n",
	"commented sections":      "# links\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n# demands\n1 3 40\n3 1 40\n",
	"a block comment":         "/* our square\n 4 nodes */\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"a ruled title":           "--- square ---\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"a name and counts":       "square 4 5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"four counts":             "4 5 16 2\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"slots counted first":     "320\n4\n5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"demands counted too":     "4 5 2\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n1 3 40\n3 1 40\n",
	"capacity before km":      "0 1 320 120\n0 2 320 200\n0 3 320 75\n1 2 320 90\n2 3 320 150\n",
	"an id before km":         "0 1 1 120\n0 2 2 200\n0 3 3 75\n1 2 4 90\n2 3 5 150\n",
	"ports before the ends":   "1 2 5 0 1 120\n2 1 8 0 2 200\n3 3 9 0 3 75\n4 4 6 1 2 90\n5 7 10 2 3 150\n",
	"nodes, a gap, links":     "0 100 300\n1 250 310\n2 260 520\n3 90 480\n\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"a span's length":         "src,dst,span_length,lenght\n0,1,80,120\n0,2,80,200\n0,3,80,75\n1,2,80,90\n2,3,80,150\n",
	"remarks beneath":         "4\n5\n0\t1\t120000\n0\t2 200000\n0\t3\t75000\n1\t2\t90000\n2\t3\t150000\n\n//\nNumber of links\nSource Target Length (m)\n",
	"a last row of -1":        "4\n5\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n-1 -1 -1\n",
	"tagged nodes and links":  "node 0 100 300\nnode 1 250 310\nnode 2 260 520\nnode 3 90 480\nlink 0 1 120\nlink 0 2 200\nlink 0 3 75\nlink 1 2 90\nlink 2 3 150\n",
	"slots counted second":    "4 320\n0 1 120\n0 2 200\n0 3 75\n1 2 90\n2 3 150\n",
	"headings of two words":   "Source node Target node Length (m)\n0 1 120000\n0 2 200000\n0 3 75000\n1 2 90000\n2 3 150000\n",
	"a wave's length":         "u,v,wave_length,w\n0,1,1550,120\n0,2,1550,200\n0,3,1550,75\n1,2,1550,90\n2,3,1550,150\n",
	"a sparse printout":       "  (0, 1)\t120\n  (0, 2)\t200\n  (0, 3)\t75\n  (1, 2)\t90\n  (2, 3)\t150\n",
	"cells assigned":          "d = zeros(4);\nd(0,1) = 120;\nd(0,2) = 200;\nd(0,3) = 75;\nd(1,2) = 90;\nd(2,3) = 150;\n",
	"cells assigned in C":     "d[0][1] = 120;\nd[0][2] = 200; // long\nd[0][3] = 75;\nd[1][2] = 90;\nd[2][3] = 150;\n}\n",
	"arrows with no spaces":   "0->1 120\n0->2 200\n0->3 75\n1->2 90\n2->3 150\n",
	"wavelengths by a weight": "src,dst,wavelengths,weight\n0,1,40,120\n0,2,80,200\n0,3,40,75\n1,2,40,90\n2,3,16,150\n",
	"dashes between the ends": "0-1: 120\n0-2: 200\n0-3: 75\n1-2: 90\n2-3: 150\n",
	"Python tuples":           "edges = [(0, 1, 120), (0, 2, 200), (0, 3, 75),\n         (1, 2, 90), (2, 3, 150)]\n",
	"a tuple a line":          "(0, 1, 120),\n(0, 2, 200),\n(0, 3, 75),\n(1, 2, 90),\n(2, 3, 150)\n",
	"an edge list":            "# by NetworkX\n0 1 {'weight': 1, 'length': np.float64(120.0)}\n0 2 {'length': 200, 'name': 'a, b'}\n0 3 {'length': 75}\n1 2 {'length': 90}\n2 3 {'length': 150}\n",

	"a counted matrix":       "4\n10\n0\t120\t200\t75\t\n120\t0\t90\t0\t\n200\t90\t0\t150\t\n75\t0\t150\t0\t\n",
	"-1":                     "-1 120 200 75\n120 -1 90 -1\n200 90 -1 150\n75 -1 150 -1\n",
	"9999":                   "0,120,200,75\n120,0,90,9999\n200,90,0,150\n75,9999,150,0\n",
	"1e9 on the diagonal":    "1e9 120 200 75\n120 1e9 90 1e9\n200 90 1e9 150\n75 1e9 150 1e9\n",
	"the largest int":        "0 120 200 75\n120 0 90 2147483647\n200 90 0 150\n75 2147483647 150 0\n",
	"blanks":                 ",120,200,75\n120,,90,\n200,90,,150\n75,,150,\n",
	"dashes":                 "- 120 200 75\n120 - 90 -\n200 90 - 150\n75 - 150 -\n",
	"NaN and INF":            "NaN 120 200 75\n120 NaN 90 INF\n200 90 NaN 150\n75 INF 150 NaN\n",
	"a lower triangle":       "0\n120 0\n200 90 0\n75 0 150 0\n",
	"an upper triangle":      "4\n0 120 200 75\n0 90 Inf\n0 150\n0\n",
	"Python's Infinity":      `{"matrix": [[NaN, 120, 200, 75], [120, NaN, 90, Infinity], [200, 90, NaN, 150], [75, Infinity, 150, NaN]]}`,
	"null for no link":       `{"distance": [[null, 120, 200, 75], [120, null, 90, null], [200, 90, null, 150], [75, null, 150, null]]}`,
	"the upper half":         "0 120 200 75\n0 0 90 0\n0 0 0 150\n0 0 0 0\n",
	"numbered on two sides":  "0,0,1,2,3\n0,0,120,200,75\n1,120,0,90,0\n2,200,90,0,150\n3,75,0,150,0\n",
	"as pandas saves it":     ",0,1,2,3\n0,0,120,200,75\n1,120,0,90,0\n2,200,90,0,150\n3,75,0,150,0\n",
	"as pandas prints it":    "     0    1    2    3\n0    0  120  200   75\n1  120    0   90    0\n2  200   90    0  150\n3   75    0  150    0\n",
	"numbered on top":        "0,1,2,3\n0,120,200,75\n120,0,90,0\n200,90,0,150\n75,0,150,0\n",
	"numbered down the side": "0 0 120 200 75\n1 120 0 90 0\n2 200 90 0 150\n3 75 0 150 0\n",
	"a MATLAB function":      "function t = square\n% in km\nt = [0 120 200 75; 120 0 ...\n 90 Inf % no link\n200, 90, 0, 150;\n 75 Inf 150 0];\nend\n",
	"MATLAB's printout":      "A =\n\n   1.0e+02 *\n\n  Columns 1 through 3\n\n 0 1.2000 2.0000\n 1.2000 0 0.9000\n 2.0000 0.9000 0\n 0.7500 Inf 1.5000\n\n  Column 4\n\n 0.7500\n Inf\n 1.5000\n 0\n",
	"a constant":             "M = 9999;\nA = [0 120 200 75; 120 0 90 M; 200 90 0 150; 75 M 150 0];\n",
	"among other statements": "clear; M = 9999; A = [0 120 200 75; 120 0 90 M; 200 90 0 150; 75 M 150 0];\n[d, p] = shortest(A);\n",
	"rows that end in ;":     "0, 120, 200, 75;\n120, 0, 90, INF;\n200, 90, 0, 150;\n75, -999, 150, 0;\n",
	"a factor after":         "A = [0 24 40 15; 24 0 18 0; 40 18 0 30; 15 0 30 0] * 5;\n",
	"two factors":            "A = 10*[0 24 40 15; 24 0 18 0; 40 18 0 30; 15 0 30 0] ./ 2;\n",
	"rows named otherwise":   ",0,1,2,3\nA,0,120,200,75\nB,120,0,90,0\nC,200,90,0,150\nD,75,0,150,0\n",
	"adjacency, then km":     "0 1 1 1\n1 0 1 0\n1 1 0 1\n1 0 1 0\n\n0 120 200 75\n120 0 90 0\n200 90 0 150\n75 0 150 0\n",
	"adjacency, then routes": "Adjacency\n0 1 1 1\n1 0 1 0\n1 1 0 1\n1 0 1 0\nDistances\n0 120 200 75\n120 0 90 195\n200 90 0 150\n75 195 150 0\n",
	"a short printout":       "A =\n\n     0   120   200    75\n   120     0    90   Inf\n   200    90     0   150\n    75   Inf   150     0\n",
	"NumPy's print":          "[[  0. 120. 200.\n   75.]\n [120.   0.  90.\n   inf]\n [200.  90.   0.\n  150.]\n [ 75.  inf 150.\n    0.]]\n",
	"NumPy's repr":           "array([[  0, 120, 200,  75],\n       [120,   0,  90,   0],\n       [200,  90,   0, 150],\n       [ 75,   0, 150,   0]], dtype=int32)\n",
	"Python":                 "import numpy as np\nsizes = [1, 2, 3]\nd = np.array([\n [0, 120, 200, 75], # 0\n [120, 0, 90, np.inf],\n [200, 90, 0, 150],\n [75, float('inf'), 150, 0],\n])\n",
	"C":                      "int d[4][4] =\n{{0, 120, 200, 75}, {120, 0, 90, INF},\n {200, 90, 0, 150}, {75, INF, 150, 0}};\n",
	"JSON":                   `[[0,120,200,75],[120,0,90,null],[200,90,0,150],[75,null,150,0]]`,
	"in a JSON object":       `{"name": "square", "distance_matrix": [[0,120,200,75],[120,0,90,0],[200,90,0,150],[75,0,150,0]]}`,
}

func TestPlainListsAndMatrices(t *testing.T) {
	readings := map[string]reading{}
	for name, text := range plainSquares {
		readings[name] = reading{files: []string{"a.txt", text}, links: "0-1:120 0-2:200 0-3:75 1-2:90 2-3:150"}
	}
	readings["a lower triangle"] = reading{files: readings["a lower triangle"].files, links: "1-0:120 2-0:200 2-1:90 3-0:75 3-2:150"}
	check(t, readings)
}

const (
	lineMatrix    = "0 5 0 0\n5 0 7 0\n0 7 0 9\n0 0 9 0\n"
	trafficMatrix = "0 10 20 30\n10 0 10 10\n40 10 0 10\n10 10 10 0\n"
)

func TestShapes(t *testing.T) {
	alone := func(text string) []string { return []string{"a.txt", text} }
	check(t, map[string]reading{
		"counted from 1":          {files: alone("3 3\n1 2\n2 3\n3 1\n"), nodes: "1 2 3", links: "1-2:1 2-3:1 3-1:1"},
		"a node with no link":     {files: alone("4 2\n1 2 5\n2 4 7\n"), nodes: "1 2 3 4", says: []string{"2 parts"}},
		"a ring with its count":   {files: alone("3\n0 1\n1 2\n2 0\n"), links: "0-1:1 1-2:1 2-0:1"},
		"a link, not counts":      {files: alone("4 5\n1 2\n2 3\n3 4\n"), links: "4-5:1 1-2:1 2-3:1 3-4:1"},
		"ids before the ends":     {files: alone("0,0,1\n1,0,2\n2,1,2\n3,2,3\n"), links: "0-1:1 0-2:1 1-2:1 2-3:1"},
		"names down the side":     {files: alone("A 0 5 0\nB 5 0 7\nC 0 7 0\n"), links: "A-B:5 B-C:7"},
		"rows that R numbered":    {files: alone(",V1,V2,V3\n1,0,5,0\n2,5,0,7\n3,0,7,0\n"), links: "V1-V2:5 V2-V3:7"},
		"counts wider than pairs": {files: alone("4 4 16\n1 2\n2 3\n3 4\n4 1\n"), links: "1-2:1 2-3:1 3-4:1 4-1:1"},
		"numbered names":          {files: alone("1 Lyon\n2 Paris\n3 Turin\n#\n1 2 392\n1 3 235\n"), links: "Lyon-Paris:392 Lyon-Turin:235"},
		"neighbours":              {files: alone("0: 1, 2, 3\n1: 0, 2\n2: 0, 1, 3\n3: 0, 2\n"), links: "0-1:1 0-2:1 0-3:1 1-2:1 2-3:1"},
		"two neighbours each":     {files: alone("0 1 3\n1 0 2\n2 1 3\n3 2 0\n"), links: "0-1:1 0-3:1 1-2:1 2-3:1"},
		"NetworkX's neighbours":   {files: alone("# adjlist\na b c\nb c\nc d\nd\n"), links: "a-b:1 a-c:1 b-c:1 c-d:1"},
		"nodes by their place":    {files: alone("NODES 3\nlabel x y\nA 0 0\nB 5 0\nC 5 7\n\nEDGES 2\nlabel src dest km\ne 0 1 5\nf 1 2 7\n"), nodes: "A:0,0 B:5,0 C:5,7", links: "A-B:5 B-C:7"},
		"a program":               {files: alone("add(0, 1, 5)\nadd(0, 2, 7)\nadd(1, 2, 9)\n"), refusal: "no network was found"},
		"two sparse matrices":     {files: alone("d(1,2) = 5;\nd(2,3) = 7;\nd(3,1) = 9;\nt(1,2) = 40;\n"), refusal: "line 4: expected two nodes and a number"},
		"names with a hash":       {files: alone("from,to,km\n1#,2#A,5\n"), links: "1#-2#A:5"},
		"km and delay":            {files: alone("0 1 .5 100\n1 2 1 200\n2 3 .4 80\n3 0 2 400\n0 2 .6 120\n1 3 .5 100\n"), links: "0-1:100 1-2:200 2-3:80 3-0:400 0-2:120 1-3:100"},
		"a gap in a list":         {files: alone("0 1 5\n1 2 7\n\n0 2 10\n"), says: []string{"The rows from a.txt line 4 on were read as more of the same list"}},
		"a sum that is not done":  {files: alone("A = [0 5 0; 5 0 7; 0 7 0] + B;\n"), says: []string{"not calculated"}},
		"every pair, with 0":      {files: alone("1 2 5\n1 3 0\n1 4 0\n1 5 0\n2 3 6\n2 4 0\n2 5 0\n3 4 7\n3 5 0\n4 5 8\n"), links: "1-2:5 2-3:6 3-4:7 4-5:8"},
		"every pair, with 999":    {files: alone("1 2 5\n1 3 999\n1 4 999\n1 5 999\n2 3 6\n2 4 999\n2 5 999\n3 4 7\n3 5 999\n4 5 8\n"), links: "1-2:5 2-3:6 3-4:7 4-5:8"},
		"999 km":                  {files: alone("0 999 0\n999 0 70\n0 70 0\n"), links: "0-1:999 1-2:70"},
		"999 below real lengths":  {files: alone("0 1200 999 999\n1200 0 70 999\n999 70 0 2800\n999 999 2800 0\n"), links: "0-1:1200 1-2:70 2-3:2800", says: []string{"no-link=999"}},
		"999 in a named matrix":   {files: alone("km,A,B,C\nA,0,5,999\nB,5,0,7\nC,999,7,0\n"), links: "A-B:5 B-C:7"},
		"999 as traffic":          {files: []string{"l.csv", "from,to,km\nA,B,5\n", "m", "0 999\n999 0\n"}, demands: "A>B:999/100 B>A:999/100"},
		"Inf as traffic":          {files: []string{"l.csv", "from,to,km\nA,B,5\nB,C,5\n", "m", "0 1 Inf\n1 0 1\nInf 1 0\n"}, refusal: `m line 1: the traffic to "2" is "Inf"`},
		"ones on the diagonal":    {files: alone("1 1 0 0\n1 1 1 0\n0 1 1 1\n0 0 1 1\n"), links: "0-1:1 1-2:1 2-3:1"},
		"a blank first cell":      {files: alone(",5,0,0\n5,0,7,0\n0,7,0,9\n0,0,9,0\n"), links: "0-1:5 1-2:7 2-3:9"},
		"lopsided":                {files: alone("0 5 3\n5 0 7\n0 0 0\n"), links: "0-1:5 0-2:3 1-2:7", says: []string{"one direction only"}},
		"traffic given first":     {files: []string{"a", trafficMatrix, "b", lineMatrix}, links: "0-1:5 1-2:7 2-3:9", says: []string{"traffic=file"}},
		"both in one script":      {files: alone("W = [" + trafficMatrix + "];\nD = [" + lineMatrix + "];\nD = D / 2;\n"), links: "0-1:5 1-2:7 2-3:9", says: []string{"traffic=file", `line 11 was not calculated: "D = D / 2;"`}},
		"one below the other":     {files: alone("4\n" + lineMatrix + "\n" + trafficMatrix), links: "0-1:5 1-2:7 2-3:9", says: []string{"traffic=file"}},
		"adjacency and lengths":   {files: []string{"adjacency", strings.NewReplacer("5", "1", "7", "1", "9", "1").Replace(lineMatrix), "distances", lineMatrix}, links: "0-1:5 1-2:7 2-3:9"},
		"a matrix and its nodes":  {files: []string{"m", lineMatrix, "n", "id,x,y\n1,0,0\n2,10,0\n3,20,0\n4,30,5\n"}, links: "1-2:5 2-3:7 3-4:9"},
		"traffic counted from 1":  {files: []string{"m", lineMatrix, "t", "from,to,gbps\n1,4,5\n"}, demands: "0>3:5/1"},
		"a full mesh":             {files: alone("0 7 7 7\n7 0 7 7\n7 7 0 7\n7 7 7 0\n"), says: []string{"unlikely", "full mesh"}},
		"round the Earth":         {files: alone("A B 120000\nB C 90000\n"), says: []string{"longer than the Earth is round"}},
		"left out by NumPy":       {files: alone("[[0 1 ... 0 1]\n [1 0 ... 0 1]\n ...\n [1 1 ... 1 0]]"), refusal: "in place of its middle"},
		"an array cut short":      {files: alone("A = [0 1 1; 1 0 1; 1 1 0"), refusal: "cut short"},
		"a matrix cut short":      {files: alone("0 120 200 0 0\n120 0 90 150 0\n200 90 0 0 180\n0 150 0 0 130\n"), refusal: `it has 4 rows of 5 cells, starting "0 120 200 0 0"`},
		"a row cut short":         {files: alone("A,B,1\nB\nC,D,2\nD,A,3\n"), refusal: "line 2: this row needs the names of two nodes"},
	})
}

func TestOnlyAColumnThatIsUnderstoodIsUsed(t *testing.T) {
	with := func(text string) []string { return []string{"l.csv", "from,to,km\nA,B,5\nB,C,7\n", "t.csv", text} }
	readings := map[string]reading{
		"named":               {files: with("from,to,holding_time,Rate\nA,C,3,25\n"), demands: "A>C:25/3", says: []string{`Traffic comes from the column "Rate" of t.csv`, `Lengths come from the column "km" of l.csv`}},
		"chosen":              {files: with("from,to,size\nA,C,25\n"), choices: "column=size", demands: "A>C:25/3"},
		"a data rate":         {files: with("from,to,data_rate\nA,C,25\n"), demands: "A>C:25/3"},
		"numbered demands":    {files: with("demand,from,to\n1,A,C\n2,A,B\n"), demands: "A>C:0/1 A>B:0/1"},
		"the one with a unit": {files: with("demand,from,to,Gbps\n17,A,C,25\n"), demands: "A>C:25/3"},
		"a count":             {files: with("from,to,count\nA,C,3\n"), demands: "A>C:0/3"},
		"no length":           {files: []string{"a", "u,v,delay\nA,B,5\nB,C,7\n"}, links: "A-B:1 B-C:1", says: []string{"length-column=none", `not used in a: "delay"`}},
		"chosen length":       {files: []string{"a", "Honnan,Hova,Hossz\nA,B,5\nB,C,7\n"}, choices: "length-column=Hossz", links: "A-B:5 B-C:7"},
		"a queue length":      {files: []string{"a", "from,to,queue_length\nA,B,5\n"}, links: "A-B:1"},
	}
	for heading := range strings.FieldsSeq("holding_time arrival_rate num_slots wavelength cost hop_count Bandwidth(GHz) priority service_rate load_erlang flow_size traffic_prob demand_start bandwidth_utilisation") {
		readings[heading] = reading{files: with("from,to," + heading + "\nA,C,25\n"), demands: "A>C:0/1", says: []string{"each row is one channel"}}
	}
	check(t, readings)
}

func TestCloseReadingsAreAQuestion(t *testing.T) {
	for text, answers := range map[string]map[string]string{
		"4 3\n1 2\n2 3\n1 4\n":                                         {"first-line=counts": "1-2:1 2-3:1 1-4:1", "first-line=pair": "4-3:1 1-2:1 2-3:1 1-4:1"},
		"3 3\n0 1 5\n1 2 7\n":                                          {"first-line=ignored": "0-1:5 1-2:7"},
		"A B 5 100\nB C 7 400\n":                                       {"length-column=3": "A-B:5 B-C:7", "length-column=4": "A-B:100 B-C:400"},
		"1 2 3\n2 3 4\n3 4 2\n4 5 2\n5 1 3\n":                          {"shape=list": "1-2:3 2-3:4 3-4:2 4-5:2 5-1:3", "shape=numbered-list": "2-3:1 3-4:1 4-2:1 5-2:1 1-3:1"},
		"0 1 2 3\n1 0 5 0\n2 5 0 7\n3 0 7 0\n":                         {"shape=named-matrix": "1-2:5 2-3:7", "shape=matrix": "0-1:1 0-2:2 0-3:3 1-2:5 2-3:7"},
		"0 300 500 500\n300 0 400 500\n500 400 0 250\n500 500 250 0\n": {"no-link=500": "0-1:300 1-2:400 2-3:250"},
		"from,to,gbps\nA,B,5\n":                                        {"table=links": "A-B:1"},
	} {
		for answer, want := range answers {
			key, value, _ := strings.Cut(answer, "=")
			_, err := formats.Open(files("a", text), formats.Options{})
			if question := (*formats.Question)(nil); !errors.As(err, &question) || question.Choice.Key != key ||
				!strings.Contains(fmt.Sprint(question.Choice.Alternatives), "{"+value+" ") {
				t.Errorf("%q gives %v", text, err)
			} else if got := linksOf(open(t, choosing(answer), "a", text).Network); got != want {
				t.Errorf("with %s, %q gives %s", answer, text, got)
			}
		}
	}
}

func TestAMatrixThatFitsTheOpenNetworkCouldBeEither(t *testing.T) {
	four, _ := network.Builtin("paper-4")
	nine, _ := network.Builtin("paper-9")
	for _, c := range []struct {
		base       *network.Network
		text, role string
		says       bool
	}{{four, lineMatrix, "links", true}, {four, trafficMatrix, "traffic", true}, {nine, trafficMatrix, "links", false}} {
		opened := open(t, formats.Options{Base: c.base}, "pasted", c.text)
		summary := summaryOf(opened)
		if !strings.Contains(summary, "table="+c.role) || strings.Contains(summary, "It could also be") != c.says || (linksOf(opened.Network) == linksOf(c.base)) != (c.role == "traffic") {
			t.Errorf("on %s, %q gives %s", c.base.Name, c.text, summary)
		}
	}
}

func TestNumbersTakenAsNamesAreNotedUnlessTheyAreInOrder(t *testing.T) {
	for text, noted := range map[string]bool{
		"km,250,100,300\n250,0,400,500\n100,400,0,600\n300,500,600,0\n": true,
		"km,1,2,7\n1,0,400,500\n2,400,0,600\n7,500,600,0\n":             false,
	} {
		if summary := summaryOf(open(t, formats.Options{}, "a", text)); strings.Contains(summary, "were taken as the nodes' names") != noted {
			t.Errorf("%q gives %s", text, summary)
		}
	}
}
