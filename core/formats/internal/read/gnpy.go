package read

import (
	"cmp"
	"math"
	"strings"

	"github.com/tidwall/gjson"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/scan"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// A GNPy topology has elements and one-way connections. Its nodes are the ROADMs, and any transceiver
// that ends a line by itself. The chain of fibres, amplifiers and splices from one to the next is an arc.

const gnpyWrapper = "gnpy-network-topology:topology"

func isGNPy(f *file) bool {
	return f.json != nil && (f.json.Top["elements"].Get("0.uid").Exists() || f.json.Top["elements"].IsArray() && f.json.Top["connections"].Exists() || f.json.Top[gnpyWrapper].IsObject())
}

type gnpyElement struct {
	uid, kind string
	km        float64
	location  gjson.Result
	next      []*gnpyElement
	onLine    bool // it is joined to something other than a ROADM
	walked    bool
	at        draft.Place
}

func (e *gnpyElement) isNode() bool { return e.kind == "roadm" || e.kind == "transceiver" && e.onLine }

type gnpy struct {
	*file
	elements []*gnpyElement
	byUID    map[string]*gnpyElement
	roadms   int
}

func readGNPy(f *file) ([]*draft.Draft, error) {
	member := func(name string) gjson.Result {
		if wrapper := f.json.Top[gnpyWrapper]; wrapper.IsObject() {
			return wrapper.Get(name)
		}
		return f.json.Top[name]
	}
	g := gnpy{file: f, byUID: map[string]*gnpyElement{}}
	if err := scan.Each(member("elements"), g.element); err != nil {
		return nil, err
	}
	if err := scan.Each(member("connections"), g.connection); err != nil {
		return nil, err
	}
	d := &draft.Draft{At: f.at, Name: member("network_name").Str, Listing: draft.Arcs, Fibre: network.Pair, LengthUnit: "km", UnitStated: true}
	for _, e := range g.elements {
		if e.isNode() {
			if err := cmp.Or(g.addNode(d, e), g.addArcs(d, e)); err != nil {
				return nil, err
			}
		}
	}
	return one(d, nil)
}

// gnpyWord returns a value in small letters, without the name of the module that YANG may put before it.
func gnpyWord(value gjson.Result) string {
	return strings.ToLower(value.Str[strings.LastIndexByte(value.Str, ':')+1:])
}

func (g *gnpy) element(_, value gjson.Result) (err error) {
	e := &gnpyElement{uid: value.Get("uid").String(), kind: gnpyWord(value.Get("type")), at: g.json.At(value)}
	switch {
	case e.uid == "" || e.kind == "":
		return e.at.Errorf("an element needs a uid and a type")
	case g.byUID[e.uid] != nil:
		return e.at.Errorf("two elements are called %s", wording.Quote(e.uid))
	case e.kind == "roadm" || e.kind == "transceiver":
		if e.location = value.Get("metadata.location"); e.kind == "roadm" {
			g.roadms++
			err = e.at.Within(g.roadms, limit.Nodes, "nodes")
		}
	case strings.HasSuffix(e.kind, "fiber"):
		params := value.Get("params")
		unit := gnpyWord(params.Get("length_units"))
		scale := draft.Km[cmp.Or(unit, "km")]
		if e.km, err = number(params.Get("length").String(), "the fibre's length", e.at); err == nil && (scale == 0 || e.km < 0) {
			err = e.at.Errorf("the fibre's length is %v %.20s; it must be 0 or more, in km or m", e.km, unit)
		}
		e.km = float64(e.km * scale)
	}
	g.elements, g.byUID[e.uid] = append(g.elements, e), e
	return err
}

func (g *gnpy) connection(_, value gjson.Result) error {
	var ends [2]*gnpyElement
	for i, key := range [...]string{"from_node", "to_node"} {
		uid := value.Get(key).String()
		if ends[i] = g.byUID[uid]; ends[i] == nil {
			return g.json.At(value).Errorf("%s is %s, but no element is called that", key, wording.Quote(uid))
		}
	}
	from, to := ends[0], ends[1]
	if km := value.Get("length").Float(); km > 0 { // some programs leave the fibre out
		fibre := &gnpyElement{kind: "fiber", km: km, next: []*gnpyElement{to}, at: g.json.At(value)}
		from.next = append(from.next, fibre)
	} else if last := len(from.next) - 1; last < 0 || from.next[last] != to {
		from.next = append(from.next, to)
	}
	from.onLine, to.onLine = from.onLine || to.kind != "roadm", to.onLine || from.kind != "roadm"
	return nil
}

func (g *gnpy) addNode(d *draft.Draft, e *gnpyElement) error {
	node := draft.Node{Key: e.uid, Label: cmp.Or(e.location.Get("city").Str, strings.TrimPrefix(e.uid, "roadm ")), At: e.at}
	if lon, lat := e.location.Get("longitude"), e.location.Get("latitude"); lon.Exists() || lat.Exists() {
		if err := locate(&node, draft.Degrees, lon.String(), lat.String()); err != nil {
			return err
		}
	}
	return d.AddNode(node)
}

// addArcs follows each line out of a node to the next node.
func (g *gnpy) addArcs(d *draft.Draft, from *gnpyElement) error {
	for _, e := range from.next {
		arc := draft.Link{Source: from.uid, At: e.at}
		for ; !e.isNode() && e.kind != "transceiver" && len(e.next) > 0; e = e.next[0] {
			if len(e.next) > 1 || e.walked {
				return e.at.Errorf("lines split or merge at %s, which is not a ROADM", wording.Quote(e.uid))
			}
			e.walked, arc.Length = true, arc.Length+e.km
		}
		if arc.Target, arc.Length = e.uid, math.Round(arc.Length*1e6)/1e6; e.isNode() {
			if err := d.AddLink(arc); err != nil {
				return err
			}
		} else if e.kind != "transceiver" {
			g.log.Note("The line that ends at %s reaches no ROADM, and was left out.", assume.Some([]string{e.uid}))
		}
	}
	return nil
}
