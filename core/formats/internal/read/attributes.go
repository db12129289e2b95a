package read

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/table"
	"antwave/core/internal/wording"
)

// In a graph file, a node, a link or a demand may have any attributes. These are the ones that count.
type attribute int

const (
	ignored attribute = iota
	attrID
	attrLabel
	attrName
	attrLon
	attrLat
	attrX
	attrY
	attrPosition // both numbers in one
	attrPixelX   // from a drawing program
	attrPixelY
	attrCaption // the text that a drawing program shows
	attrPopulation
	attrParent // the group that a node is drawn in
	attrSource
	attrTarget
	attrSourceName // where an end is an object with an id and a name
	attrTargetName
	attrLength
	attrUnit // of the length
	attrWeight
	attrCost
	attrDirected
	attrCut
	attrStyle
	attrTraffic
	attrChannels
	attributeCount
)

// attributeNames has the usual names. Any other is looked up among the tables' headings.
var attributeNames = map[string]attribute{
	"id": attrID, "label": attrLabel, "name": attrName,
	"lon": attrLon, "long": attrLon, "lng": attrLon, "longitude": attrLon, "lat": attrLat, "latitude": attrLat,
	"x": attrX, "xcoord": attrX, "posx": attrX, "y": attrY, "ycoord": attrY, "posy": attrY,
	"pos": attrPosition, "position": attrPosition, "coordinates": attrPosition, "coords": attrPosition,
	"population": attrPopulation, "parent": attrParent, "source": attrSource, "target": attrTarget,
	"km": attrLength, "length": attrLength, "distance": attrLength, "dist": attrLength, "len": attrLength, "lengths": attrLength, "distances": attrLength,
	"lengthkm": attrLength, "distancekm": attrLength, "distkm": attrLength, "lengthinkm": attrLength, "lengthm": attrLength, "distancem": attrLength, "linklength": attrLength,
	"unit": attrUnit, "units": attrUnit, "lengthunit": attrUnit, "lengthunits": attrUnit, "distanceunit": attrUnit, "distanceunits": attrUnit,
	"weight": attrWeight, "cost": attrCost, "directed": attrDirected, "cut": attrCut, "style": attrStyle, "traffic": attrTraffic, "channels": attrChannels,
}

// term is what a name stands for. Of two names for one attribute, the one of higher rank wins.
type term struct {
	which attribute
	rank  int8
	name  string
}

// The ranks. So an attribute called ID or Source does not overwrite id or source.
const (
	guessed int8 = iota + 1
	understood
	usualName
	exactName
	withUnit
	ranks
)

// vocabulary remembers the terms of one file, because understanding a name is slow.
type vocabulary map[string]term

func (v vocabulary) term(name string) term {
	if t, known := v[name]; known {
		return t
	}
	folded := strings.Map(func(r rune) rune {
		if strings.ContainsRune(" _-()[]", r) {
			return -1
		}
		return unicode.ToLower(r)
	}, name[:min(len(name), 100)])
	t := term{attributeNames[folded], usualName, name}
	if folded == name {
		t.rank = exactName
	}
	if len(v) > 2000 {
		return t
	}
	if t.which == ignored {
		word, sure := table.UsualWord(name)
		if t.which, t.rank = attributeNames[word], guessed; sure {
			t.rank = understood
		}
	} else if t.which == attrLength && lengthUnitOf(name) != "" {
		t.rank = withUnit
	}
	v[name] = t
	return t
}

func lengthUnitOf(name string) string {
	switch lower := strings.ToLower(name); {
	case strings.HasSuffix(lower, "km"):
		return "km"
	case lower == "lengthm", lower == "distancem":
		return "m"
	}
	return draft.LengthUnitIn(name)
}

// attributes holds those of one node, link or demand, as text.
type attributes struct {
	text  [attributeCount]string
	terms [attributeCount]term
}

// set keeps a value, unless the attribute has one under a better name. A name's later value replaces its earlier one.
func (a *attributes) set(t term, text string) {
	old := a.terms[t.which]
	if t.which == attrLength && t.rank%ranks == understood && strings.IndexAny(strings.TrimSpace(text), "+.0123456789") != 0 {
		return // it only sounded like a length
	}
	if strings.TrimSpace(text) != "" && (t.rank > old.rank || t.name == old.name || t.which >= attrLon && a.number(t.which) == "") {
		a.text[t.which], a.terms[t.which] = text, t
	}
}

// merge sets all that another has.
func (a *attributes) merge(other *attributes) {
	for which, t := range other.terms {
		if t.which = attribute(which); other.text[which] != "" {
			a.set(t, other.text[which])
		}
	}
}

// number returns an attribute that should be a number, or "" if it spells a missing one.
func (a *attributes) number(which attribute) string {
	text := strings.TrimSpace(a.text[which])
	if which == attrSource || which == attrTarget || text == "" || text[0]|' ' != 'n' {
		return text
	}
	if slices.Contains([]string{"nan", "none", "null", "na", "n/a"}, strings.ToLower(text)) {
		return ""
	}
	return text
}

func (a *attributes) hasEnds() bool { return a.text[attrSource] != "" && a.text[attrTarget] != "" }

func (a *attributes) addNode(d *draft.Draft, key string, at draft.Place) error {
	node := draft.Node{Key: key, Label: cmp.Or(a.text[attrCaption], a.text[attrLabel], a.text[attrName]), At: at}
	// NetworkX writes a node's own key as its GML label, which is often just a number.
	if a.text[attrName] != "" && strings.Trim(node.Label, "0123456789") == "" {
		node.Label = a.text[attrName]
	}
	node.Population, _ = number(cmp.Or(a.text[attrPopulation], "0"), "", at)
	frame, x, y := a.position()
	if frame == draft.Unsure && d.Saved {
		frame = draft.Plane
	}
	return cmp.Or(locate(&node, frame, x, y), d.AddNode(node))
}

func (a *attributes) position() (frame draft.Frame, x, y string) {
	if x, y = a.number(attrLon), a.number(attrLat); x != "" && y != "" {
		return draft.Degrees, x, y
	}
	if x, y = a.number(attrX), a.number(attrY); x != "" && y != "" {
		return draft.Unsure, x, y
	}
	both := a.text[attrPosition][:min(len(a.text[attrPosition]), 400)]
	parts := strings.FieldsFunc(both, func(r rune) bool { return r <= ' ' || strings.ContainsRune(`[](),;!"`, r) })
	if len(parts) >= 2 && strings.IndexAny(parts[0], "+-.0123456789") == 0 {
		return draft.Unsure, parts[0], parts[1]
	}
	if x, y = a.number(attrPixelX), a.number(attrPixelY); x != "" && y != "" {
		return draft.Pixels, x, y
	}
	return draft.Nowhere, "", ""
}

// length returns the number that is a link's length, its unit if that is stated, and the attribute's name.
func (a *attributes) length() (text, unit, name string) {
	if text, unit = table.SplitLength(a.number(attrLength)); text != "" {
		if name = a.terms[attrLength].name; unit == "" && a.terms[attrLength].rank%ranks != exactName {
			unit = lengthUnitOf(name)
		}
		return text, cmp.Or(unit, draft.LengthUnit(strings.ToLower(a.text[attrUnit]))), name
	}
	if text, unit = table.SplitLength(a.text[attrWeight]); unit != "" {
		return text, unit, a.terms[attrWeight].name
	}
	// On a sketch, a link's length is its caption.
	if text, unit = table.SplitLength(cmp.Or(a.text[attrCaption], a.text[attrLabel])); unit == "km" && isNumber(text) {
		return text, unit, "label"
	}
	return "", "", ""
}

// addDemand adds a demand. One with no attribute that is known to be traffic is one channel.
func (a *attributes) addDemand(d *draft.Draft, at draft.Place) error {
	gbps, channels := a.number(attrTraffic), a.number(attrChannels)
	if name := a.terms[attrTraffic].name; gbps != "" && d.AmountFrom == "" {
		d.Unit, d.AmountFrom = draft.TrafficUnit(name), wording.Quote(name)
	} else if gbps == "" && channels == "" {
		channels = "1"
	}
	amount, amountErr := number(cmp.Or(gbps, "0"), "the traffic", at)
	count, countErr := number(cmp.Or(channels, "0"), "channels", at)
	if d.AmountFrom == "" {
		d.Unit = "channels"
	}
	return cmp.Or(amountErr, countErr, d.AddDemand(draft.Demand{Source: a.text[attrSource], Target: a.text[attrTarget], Amount: amount, Channels: count, At: at}))
}
