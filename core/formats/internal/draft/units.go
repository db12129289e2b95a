package draft

import (
	"cmp"
	"math"
	"regexp"
	"strings"
)

var (
	rate     = regexp.MustCompile(`(?i)(?:^|[^a-z])([kmgt]?)(?:ilo|ega|iga|era)?(?:bits?(?:persec)?|bit ?[/p] ?s(?:ec)?|b ?[/p_] ?s(?:ec)?|bs)(?:$|[^a-z])`)
	camel    = regexp.MustCompile(`([a-z])([KMGT]b)`)
	channels = regexp.MustCompile(`(?i)channel|wavelength|lightpath|lambda|λ|^\s*count\s*$`)
)

// TrafficUnit finds a unit such as Gb/s in a heading, and returns it as a value of assume.Unit, or "".
func TrafficUnit(heading string) string {
	heading = heading[:min(len(heading), 200)]
	if found := rate.FindStringSubmatch(camel.ReplaceAllString(heading, "$1 $2")); found != nil {
		return strings.ToLower(found[1]) + "bps"
	}
	if channels.MatchString(heading) {
		return "channels"
	}
	return ""
}

// Gbps is how many Gbit/s each unit of traffic is.
var Gbps = map[string]float64{"bps": 1e-9, "kbps": 1e-6, "mbps": 1e-3, "gbps": 1, "tbps": 1e3}

// Km is how many km each unit of length is.
var Km = map[string]float64{"km": 1, "m": 1e-3, "miles": 1.609344}

// LengthUnit returns the value of assume.Lengths that a word spells, or "".
func LengthUnit(word string) string {
	switch word {
	case "km", "kms", "kilometre", "kilometres", "kilometer", "kilometers":
		return "km"
	case "m", "metre", "metres", "meter", "meters":
		return "m"
	case "mi", "mile", "miles":
		return "miles"
	}
	return ""
}

// LengthUnitIn finds a unit of length in a heading, or returns "".
func LengthUnitIn(heading string) (unit string) {
	for _, word := range Words(heading) {
		unit = cmp.Or(LengthUnit(word), unit)
	}
	return unit
}

// EarthKm is the length of the equator. No fibre is longer.
const EarthKm = 40_075

// GreatCircle returns the km between two places on Earth.
func GreatCircle(lon1, lat1, lon2, lat2 float64) float64 {
	const radiusKm, radians = 6371, math.Pi / 180
	north, east := math.Sin((lat2-lat1)*radians/2), math.Sin((lon2-lon1)*radians/2)
	return 2 * radiusKm * math.Asin(math.Sqrt(max(0, min(1, north*north+math.Cos(lat1*radians)*math.Cos(lat2*radians)*east*east))))
}
