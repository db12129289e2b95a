package table

import (
	"slices"
	"strings"

	"antwave/core/formats/internal/draft"
)

// meaning is what a column holds.
type meaning int

const (
	unknown meaning = iota
	source
	target
	length
	traffic
	channels
	capacity // of a link, or of a demand
	weight   // a length, traffic or neither
	cost     // a length or not
	quantity // traffic or not
	kind     // of a node
	id
	name
	lon
	lat
	x
	y
	sourceLon
	sourceLat
	targetLon
	targetLat
	population
	meanings
)

// The words that headings, titles, and the keys of JSON and XML are made of. They are bare: see draft.Words.
var (
	nodeWords   = strings.Fields("node nodes site city town station pop location place router device roadm vertex office hub knoten stadt standort noeud ville nodo ciudad citta")
	nameWords   = strings.Fields("name label nom nombre nome naam")
	idWords     = strings.Fields("id ids code key uid index idx no nr number clli")
	fillerWords = slices.Concat(nodeWords, nameWords, idWords, strings.Fields("end point endpoint side of the link edge demand"))
	sourceWords = strings.Fields("from source src origin orig start ingress sender von quelle origen origine origem desde mista fran zrodlo kaynak " +
		"откуда источник 起点 源节点 fromnode sourcenode srcnode startnode nodea sitea aend")
	targetWords = strings.Fields("to target tgt dst des dest destination egress sink receiver nach ziel vers destino destinazione hasta minne till cel hedef " +
		"куда назначение 终点 目的节点 tonode targetnode dstnode destnode endnode nodeb nodez siteb sitez zend bend")
	sourceLetters = strings.Fields("a 1 u i s o tail de da van")
	targetLetters = strings.Fields("b z 2 v j t d head naar")
	lengthWords   = strings.Fields("km kms length lenght len distance dist kilometres kilometers miles mileage linklength lengthkm distancekm distkm " +
		"lange laenge entfernung distanz longueur distancia distanza " +
		"lunghezza afstand lengte comprimento pituus langd avstand dlugosc odleglosc delka vzdalenost mesafe uzunluk км длина расстояние 距离 长度 距離")
	trafficWords  = strings.Fields("traffic demand demands volume load amount flow verkehr bedarf trafic trafico traffico trafego demanda demande трафик 流量")
	capacityWords = strings.Fields("capacity speed bandwidth bw rate bitrate datarate kapazitat capacite")
	countWords    = strings.Fields("count quantity number num nb no n")
	// Many things have a rate or a load. With no unit, such a word is traffic only by itself, or with these others.
	vagueWords  = strings.Fields("volume load amount flow speed rate")
	amountWords = strings.Fields("total offered requested required peak path line data bit value matrix forecast estimate mean average avg")
	// These overrule any other word of a heading, and the doubtful ones do unless it has a unit.
	otherWords    = strings.Fields("db loss att attenuation delay latency price eur usd type dispersion pmd date class system shape")
	doubtfulWords = strings.Fields("time arrival holding departure duration error blocking probability priority baud symbol ghz hz slot slots hop hops " +
		"queue buffer packet wave prefix header unit units factor ratio percent max min erlang erlangs byte bytes prob")
	linkWords   = strings.Fields("link links edge edges edgelist span spans fibre fibres fiber fibers arcs topology topo adjacency adj distance distances dist lengths")
	demandWords = strings.Fields("demand demands traffic service services request requests flows tm od trf")
)

var usualWords = [meanings]string{
	source: "source", target: "target", length: "length", traffic: "traffic", channels: "channels", capacity: "traffic", quantity: "traffic",
	weight: "weight", cost: "cost",
	id: "id", name: "id", lon: "lon", lat: "lat", x: "x", y: "y",
}

// UsualWord returns the plainest heading with the same meaning, such as "target" for "dstNode", or "".
// It is unsure of one such as "a" or "node2", which is a link's end only if nothing says it better.
func UsualWord(heading string) (word string, sure bool) {
	if m := meaningOf(heading); m != unknown {
		return usualWords[m], m != name && m != capacity && m != quantity
	}
	if slices.Equal(slices.DeleteFunc(draft.Words(heading), func(word string) bool { return word == "node" }), []string{"end"}) {
		return "target", false
	}
	return usualWords[endOf(Cell{Text: heading})], false
}

// Suggests returns the role that a title, or the name of a sheet or a file, suggests, or else Whole.
func Suggests(title string) draft.Role {
	words := draft.Words(title)
	switch links, traffic := hasAny(words, linkWords), hasAny(words, demandWords); {
	case links && !traffic:
		return draft.LinkList
	case traffic && !links:
		return draft.Traffic
	}
	return draft.Whole
}

func hasAny(words, among []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return slices.Contains(among, word) })
}

// endOf returns the end of a link that a heading such as "Site A" or "node2" would name.
func endOf(heading Cell) meaning {
	switch rest := withoutFiller(draft.Words(heading.Text)); {
	case len(rest) == 1 && slices.Contains(sourceLetters, rest[0]):
		return source
	case len(rest) == 1 && slices.Contains(targetLetters, rest[0]):
		return target
	}
	return unknown
}

func withoutFiller(words []string) []string {
	return slices.DeleteFunc(slices.Clone(words), func(word string) bool { return slices.Contains(fillerWords, word) })
}

// meaningOf reads one heading.
func meaningOf(heading string) meaning {
	words := draft.Words(heading)
	rest := withoutFiller(words)
	if m := coordinate(words, rest); m != unknown {
		return m
	}
	unit := draft.TrafficUnit(heading)
	switch {
	case slices.Equal(rest, []string{"type"}):
		return kind
	case len(words) == 0 || hasAny(words, otherWords), hasAny(words, doubtfulWords) && (unit == "" || unit == "channels") && !slices.Contains(words, "km"):
		return unknown
	case len(rest) == 1 && slices.Contains(sourceWords, rest[0]):
		return source
	case len(rest) == 1 && slices.Contains(targetWords, rest[0]):
		return target
	case unit == "" && (isVague(rest) || describesTraffic(heading)):
		return unknown
	case hasAny(words, lengthWords) && !hasAny(words, []string{"cost", "per"}):
		return length
	case hasAny(words, capacityWords) && hasAny(words, []string{"path", "requested", "required"}):
		return traffic
	case hasAny(words, capacityWords) && !hasAny(words, trafficWords):
		return capacity
	case unit == "channels" && !hasAny(words, []string{"id", "nm", "index"}) && isCount(words):
		return channels
	case hasAny(words, trafficWords) && !hasAny(words, slices.Concat(idWords, nameWords)), unit != "" && unit != "channels":
		return traffic
	case len(rest) == 1 && hasAny(rest, []string{"weight", "w", "value"}):
		return weight
	case hasAny(words, []string{"cost", "metric", "weight"}):
		return cost
	case len(rest) == 1 && hasAny(rest, []string{"count", "quantity"}):
		return quantity
	case slices.Contains(words, "population"):
		return population
	case len(rest) > 0 || hasAny(words, []string{"end", "link", "edge", "demand"}):
		return unknown
	case hasAny(words, idWords):
		return id
	}
	return name
}

// isVague holds for a heading such as "service_rate", but not for "data rate" or "Traffic volume, busy hour".
func isVague(words []string) bool {
	var vague, plain, strange bool
	for _, word := range words {
		switch {
		case slices.Contains(vagueWords, word):
			vague = true
		case slices.Contains(trafficWords, word), slices.Contains(capacityWords, word), slices.Contains(lengthWords, word):
			plain = true
		case !slices.Contains(amountWords, word) && strings.Trim(word, "0123456789") != "":
			strange = true
		}
	}
	return vague && strange && !plain
}

// describesTraffic holds for a heading such as "demand_start" or "Bandwidth utilisation", whose last word says what it is.
func describesTraffic(heading string) bool {
	heading, _, _ = strings.Cut(strings.NewReplacer("(", ",", "[", ",", " in ", ",", " per ", ",", " for ", ",").Replace(heading), ",")
	words := slices.DeleteFunc(draft.Words(heading), func(word string) bool { return word[0] <= '9' })
	known := slices.Concat(trafficWords, capacityWords)
	return len(words) > 1 && hasAny(words, known) && !hasAny(words[len(words)-1:], slices.Concat(known, amountWords, lengthWords, []string{"size"}))
}

// isCount tells "Wavelengths" and "Channel count", which are how many, from "Wavelength" and "Channel no", which are which one.
func isCount(words []string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return strings.HasSuffix(word, "s") }) ||
		len(words) > 1 && (hasAny(words[:1], countWords) || hasAny(words, countWords[:2]) || hasAny(words, trafficWords))
}

func coordinate(words, rest []string) meaning {
	east := hasAny(words, strings.Fields("lon long lng longitude longitud longitudine langengrad"))
	north := hasAny(words, strings.Fields("lat latitude latitud latitudine breite breitengrad"))
	from := hasAny(words, sourceWords) || hasAny(words, []string{"a", "1"})
	to := hasAny(words, targetWords) || hasAny(words, []string{"b", "z", "2", "end"})
	rest = slices.DeleteFunc(slices.Clone(rest), func(word string) bool {
		return draft.LengthUnit(word) != "" || slices.Contains(strings.Fields("pos position coord coordinate px"), word)
	})
	switch only := strings.Join(rest, " "); {
	case east && !north:
		return beside(from, to, sourceLon, targetLon, lon)
	case north && !east:
		return beside(from, to, sourceLat, targetLat, lat)
	case only == "x" || only == "xcoord" || only == "easting":
		return x
	case only == "y" || only == "ycoord" || only == "northing":
		return y
	}
	return unknown
}

// beside picks a coordinate's meaning by the end of a link that its heading names, if any.
func beside(from, to bool, ofSource, ofTarget, ofNode meaning) meaning {
	switch {
	case from:
		return ofSource
	case to:
		return ofTarget
	}
	return ofNode
}
