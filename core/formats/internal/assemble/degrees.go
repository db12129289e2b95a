package assemble

import (
	"cmp"
	_ "embed" // for the map of land
	"math"
	"slices"

	"antwave/core/formats/internal/draft"
)

// landMap has a # for each square of 2° that touches land, from 72° N to 56° S and from 180° W.
// It is drawn from Natural Earth's 1:50m land, which is in the public domain.
//
//go:embed land.txt
var landMap string

func onEarth(lon, lat float64) bool { return math.Abs(lon) <= 360 && math.Abs(lat) <= 90 }

func onLand(lon, lat float64) bool {
	const columns = 180
	row, column := int(math.Floor((72-lat)/2)), int(math.Floor((lon+540)/2))%columns
	at := row*(columns+1) + column
	return row >= 0 && at < len(landMap) && landMap[at] == '#'
}

// evidence is how well the positions do as degrees.
type evidence struct {
	nodes       int
	earth, land float64 // the share of the nodes that are on each
	measured    int     // links with a length and two positions
	detour      float64 // the median of a link's length over the distance between its ends
	scatter     float64 // of the logarithm of that ratio
	metres      bool    // the lengths fit only as metres, and detour takes them so
}

// fitAsDegrees takes weights for lengths only if asked to.
func (w *assembly) fitAsDegrees(swapped, weights bool) evidence {
	degrees := func(node draft.Node) (lon, lat float64) {
		if swapped {
			return node.Y, node.X
		}
		return node.X, node.Y
	}
	e := evidence{nodes: len(w.unsure)}
	for _, i := range w.unsure {
		if lon, lat := degrees(w.nodes[i]); onEarth(lon, lat) {
			if e.earth++; onLand(lon, lat) {
				e.land++
			}
		}
	}
	e.earth, e.land = e.earth/float64(e.nodes), e.land/float64(e.nodes)
	var ratios []float64
	for _, l := range w.links {
		from, to := w.nodes[l.from], w.nodes[l.to]
		if l.Length > 0 && from.Frame != draft.Nowhere && to.Frame != draft.Nowhere && (weights || w.main.LengthUnit != draft.Weights) {
			lon1, lat1 := degrees(from)
			lon2, lat2 := degrees(to)
			if km := draft.GreatCircle(lon1, lat1, lon2, lat2); km > 1 || km > 0.005 && l.Length > 500*km {
				ratios = append(ratios, math.Log(l.Length*cmp.Or(draft.Km[w.main.LengthUnit], 1)/km))
			}
		}
	}
	if e.measured = len(ratios); e.measured > 0 {
		slices.Sort(ratios)
		median := ratios[len(ratios)/2]
		for _, ratio := range ratios {
			e.scatter += math.Abs(ratio-median) / float64(len(ratios))
		}
		e.detour = math.Exp(median)
		if e.metres = !w.main.UnitStated && e.detour > 500 && e.detour < 5000; e.metres {
			e.detour /= 1000
		}
	}
	return e
}

// fits reports whether the links are about as long as real fibres between those places would be.
func (e evidence) fits() bool {
	return e.measured > 0 && e.detour > 0.8 && e.detour < 2.5 && e.scatter < 0.35
}

// beats reports whether e is clearly the better reading.
func (e evidence) beats(other evidence) bool {
	const enough = 5 // links, for their lengths to count
	switch {
	case e.earth < 1:
		return false
	case other.earth < 1:
		return e.land >= other.land
	case e.measured >= enough && other.scatter > 0.03 && e.scatter < other.scatter/3:
		return e.fits()
	case e.measured >= enough && other.fits() && other.scatter < e.scatter/2:
		return false
	}
	return e.nodes >= 3 && e.land >= 0.9 && other.land <= 0.6
}
