package read

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/tidwall/gjson"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// In GeoJSON, a point is a node and a line is a link. A line names its ends among its properties, or else
// joins whatever it starts and ends at.

func isGeoJSON(f *file) bool {
	return f.json != nil && (f.json.Top["features"].IsArray() || slices.Contains([]string{"Feature", "GeometryCollection", "MultiLineString"}, f.json.Top["type"].Str))
}

type point [2]float64

type geoJSON struct {
	graph
	records *records
	names   map[string]int // nodes by id and by name
	places  map[point]int
	moved   int // ends that only come near their node
}

func readGeoJSON(f *file) ([]*draft.Draft, error) {
	g := geoJSON{graph: newGraph(f.at, draft.Unstated), names: map[string]int{}, places: map[point]int{}}
	g.records, g.Name = &records{file: f, vocabulary: g.vocabulary}, f.json.Top["name"].Str
	features := f.json.Top["features"]
	if !features.IsArray() {
		features = f.json.Top["geometries"]
	}
	if !features.IsArray() {
		features = gjson.Parse("[" + f.json.Root.Raw + "]")
	}
	others := 0
	for _, lines := range []bool{false, true} { // points may come after the lines that end at them
		err := scan.Each(features, func(_, feature gjson.Result) error {
			geometry, at := feature.Get("geometry"), f.json.At(feature)
			if !geometry.Exists() { // it is a bare geometry
				geometry = feature
			}
			switch shape := geometry.Get("type").Str; {
			case !lines && shape == "Point":
				return g.point(g.properties(feature, nodeItems), geometry.Get("coordinates"), at)
			case lines && (shape == "LineString" || shape == "MultiLineString"):
				return g.line(g.properties(feature, linkItems), geometry.Get("coordinates"), at)
			case lines && shape != "Point":
				others++
			}
			return at.Within(others, limit.Links, "other shapes")
		})
		if err != nil {
			return nil, err
		}
	}
	if others > 0 {
		f.log.Note("Left out %s of %s: only points and lines are read.", wording.Plural(others, "feature"), f.at)
	}
	if g.moved > 0 {
		f.log.Note("Joined %s to the node that it stops just short of.", wording.Plural(g.moved, "line end"))
	}
	if len(g.Links) == 0 && len(g.Nodes) > 0 {
		g.Role = draft.NodeList
	}
	return g.finish(nil)
}

func (g *geoJSON) properties(feature gjson.Result, k kind) *attributes {
	var a attributes
	g.records.members(item{json: feature.Get("properties")}, k, &a, "", 0)
	if id := feature.Get("id").String(); id != "" && a.terms[attrID].rank%ranks < usualName {
		a.text[attrName], a.text[attrID] = cmp.Or(a.text[attrName], a.text[attrID]), id
	}
	return &a
}

func pointIn(position gjson.Result, at draft.Place) (point, error) {
	if x, y := position.Get("0"), position.Get("1"); (x.Type == gjson.Number || isNumber(x.Str)) && (y.Type == gjson.Number || isNumber(y.Str)) &&
		math.Abs(x.Float())+math.Abs(y.Float()) < 1e12 {
		return point{x.Float(), y.Float()}, nil
	}
	return point{}, at.Errorf("a position is %s; it must be a longitude and a latitude", wording.Quote(position.Raw))
}

// onEarth is false in a projected map, which older GeoJSON allows. Its unit is nearly always the metre.
func (p point) onEarth() bool { return math.Abs(p[0]) <= 360 && math.Abs(p[1]) <= 360 }

func (p point) km(to point) float64 {
	if p.onEarth() && to.onEarth() {
		return draft.GreatCircle(p[0], p[1], to[0], to[1])
	}
	return math.Hypot(to[0]-p[0], to[1]-p[1]) / 1000
}

func (g *geoJSON) point(a *attributes, position gjson.Result, at draft.Place) error {
	p, err := pointIn(position, at)
	if err == nil {
		_, err = g.addPoint(a.text[attrID], cmp.Or(a.text[attrName], a.text[attrLabel]), p, at)
	}
	return err
}

func (g *geoJSON) addPoint(id, name string, p point, at draft.Place) (int, error) {
	index := len(g.Nodes)
	node := draft.Node{Key: cmp.Or(id, name, strconv.Itoa(index+1)), Label: name, Frame: draft.Degrees, X: p[0], Y: p[1], At: at}
	if _, taken := g.names[node.Key]; taken {
		node.Key, node.Label = node.Key+" #"+strconv.Itoa(index+1), cmp.Or(name, node.Key)
	}
	if !p.onEarth() {
		node.Frame = draft.Plane
	}
	if _, taken := g.names[name]; !taken {
		g.names[name] = index
	}
	g.names[node.Key], g.places[p] = index, index
	return index, g.AddNode(node)
}

// stretch is an unbroken part of a line.
type stretch struct {
	ends [2]point
	km   float64
}

// isOneLink reports whether parts follow on from each other, with no node between them and no place met twice.
// A line that crosses the date line is cut in two there.
func (g *geoJSON) isOneLink(parts []stretch) bool {
	met := map[point]bool{parts[0].ends[0]: true}
	for i, part := range parts {
		if _, node := g.places[part.ends[0]]; met[part.ends[1]] || i > 0 && (node || parts[i-1].ends[1].km(part.ends[0]) > 1e-3) {
			return false
		}
		met[part.ends[1]] = true
	}
	return true
}

// line adds one link for all of a line that names its ends or is unbroken, and else one for each of its parts.
func (g *geoJSON) line(a *attributes, coordinates gjson.Result, at draft.Place) error {
	var parts []stretch
	if !coordinates.Get("0.0").IsArray() {
		coordinates = gjson.Parse("[" + coordinates.Raw + "]")
	}
	err := scan.Each(coordinates, func(_, positions gjson.Result) error {
		first := true
		return scan.Each(positions, func(_, position gjson.Result) error {
			p, err := pointIn(position, at)
			if first {
				parts, first = append(parts, stretch{ends: [2]point{p, p}}), false
			}
			last := &parts[len(parts)-1]
			last.ends[1], last.km = p, last.km+last.ends[1].km(p)
			return cmp.Or(err, at.Within(len(parts), limit.Links, "links"))
		})
	})
	if len(parts) > 1 && (a.hasEnds() || g.isOneLink(parts)) {
		for _, part := range parts[1:] {
			parts[0].ends[1], parts[0].km = part.ends[1], parts[0].km+part.km
		}
		parts = parts[:1]
	}
	if text, _, _ := a.length(); len(parts) > 1 || text == "" {
		a.terms[attrLength], a.text[attrLength], a.text[attrLabel] = term{}, "", ""
	}
	for i := 0; i < len(parts) && err == nil; i++ {
		from, fromErr := g.end(a.text[attrSource], a.text[attrSourceName], parts[i].ends[0], parts[i].km, at)
		to, toErr := g.end(a.text[attrTarget], a.text[attrTargetName], parts[i].ends[1], parts[i].km, at)
		edge := *a
		edge.set(term{attrLength, 0, "coordinates"}, strconv.FormatFloat(parts[i].km, 'f', 3, 64)+" km")
		err = cmp.Or(fromErr, toErr, g.addEdge(&edge, g.Nodes[from].Key, g.Nodes[to].Key, at))
	}
	return err
}

// end finds or adds the node at one end of a line so many km long.
func (g *geoJSON) end(id, name string, p point, km float64, at draft.Place) (int, error) {
	if node, known := g.names[id]; known && id != "" {
		return node, nil
	}
	node, known := g.places[p]
	if !known {
		// A line drawn by hand stops near its node. This measure is rough, but quick.
		reach := min(km/50, 2) * 1000
		if p.onEarth() {
			reach /= 111_000 // metres in a degree
		}
		for i := range g.Nodes {
			if distance := max(math.Abs(g.Nodes[i].X-p[0]), math.Abs(g.Nodes[i].Y-p[1])); distance < reach {
				node, known, reach = i, true, distance
			}
		}
	}
	// Two ends with different names are different nodes, wherever they are.
	if !known || id != "" && g.Nodes[node].Type == "end" {
		node, err := g.addPoint(id, name, p, at)
		g.Nodes[node].Type = "end"
		return node, err
	}
	if _, exact := g.places[p]; !exact {
		g.moved++
	}
	g.places[p] = node
	return node, nil
}
