package assemble

import (
	"cmp"
	"slices"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// pairLinks makes one link of each two that are its directions, if that is how they are listed.
func (w *assembly) pairLinks() error {
	w.dropRepeats()
	given := w.log.Given(assume.Links)
	// Two links that are each said to be whole are parallel, unless two nodes can have just one.
	back := w.reverses(func(l link) bool { return given == "both" || w.main.Simple || w.listing(l) != draft.Edges })
	paired, arcs := 0, false
	for i, other := range back {
		if other >= 0 {
			paired, arcs = paired+1, arcs || w.listing(w.links[i]) == draft.Arcs
		}
	}
	assumed := "once"
	if arcs || paired > 0 && (w.main.Simple || 5*paired >= 4*len(back)) {
		assumed = "both"
	}
	fibre := network.Shared
	if w.choose(w.main.Saved || len(back) == 0, assume.Links, assumed) == "both" {
		if w.merge(back); w.main.Role == draft.Whole && paired > 0 && (arcs || w.main.Listing == draft.Unstated || given != "") {
			fibre = network.Pair
		}
	}
	w.network.Fibre = w.choose(w.main.Saved, assume.Fibre, cmp.Or(w.main.Fibre, fibre))
	w.noteParallels()
	if len(w.links) > limit.Links {
		return w.links[limit.Links].At.Within(len(w.links), limit.Links, "links")
	}
	// A table that was cut off at the limit must not pass because some of what was kept is self-loops.
	return w.main.At.Within((len(w.main.Links)+1)/2, limit.Links, "links")
}

func (w *assembly) listing(l link) draft.Listing { return cmp.Or(l.Listing, w.main.Listing) }

// dropRepeats keeps one of the links that a simple graph lists twice in the same direction, with the later length.
func (w *assembly) dropRepeats() {
	if !w.main.Simple || w.log.Given(assume.Links) == "once" {
		return
	}
	first, kept := map[[2]int]int{}, w.links[:0]
	for _, l := range w.links {
		if i, repeated := first[[2]int{l.from, l.to}]; repeated {
			kept[i].Length = cmp.Or(l.Length, kept[i].Length)
			w.log.Note("%s allows no parallel links, so one that is listed again counts once.", w.main.At)
		} else {
			first[[2]int{l.from, l.to}], kept = len(kept), append(kept, l)
		}
	}
	w.links = kept
}

// reverses returns for each link that may have one the link that runs the other way, or -1. Equal lengths pair up first.
func (w *assembly) reverses(may func(link) bool) []int {
	type arc struct {
		from, to int
		length   float64
	}
	back := slices.Repeat([]int{-1}, len(w.links))
	for _, weight := range []float64{1, 0} {
		waiting := map[arc][]int{}
		for i, l := range w.links {
			if back[i] >= 0 || !may(l) {
				continue
			}
			this, reverse := arc{l.from, l.to, l.Length * weight}, arc{l.to, l.from, l.Length * weight}
			if queue := waiting[reverse]; len(queue) > 0 {
				back[i], back[queue[0]], waiting[reverse] = queue[0], i, queue[1:]
			} else {
				waiting[this] = append(waiting[this], i)
			}
		}
	}
	return back
}

func (w *assembly) merge(back []int) {
	var merged []link
	lone, unequal := 0, 0
	for i, l := range w.links {
		if back[i] < 0 {
			if w.listing(l) != draft.Edges {
				lone++
			}
		} else if back[i] < i {
			continue
		} else if other := w.links[back[i]].Length; other != l.Length && min(other, l.Length) >= 0 {
			l.Length, unequal = max(l.Length, other), unequal+1
		} else {
			l.Length = min(l.Length, other)
		}
		merged = append(merged, l)
	}
	if w.links = merged; lone > 0 {
		w.log.Note("%s listed in one direction only will carry light both ways.", wording.Plural(lone, "link"))
	}
	if unequal > 0 {
		w.log.Note("The two directions of %s differ in length; the longer was kept.", wording.Plural(unequal, "link"))
	}
}

func (w *assembly) noteParallels() {
	pairs := map[[2]int]bool{}
	for _, l := range w.links {
		pairs[[2]int{min(l.from, l.to), max(l.from, l.to)}] = true
	}
	if parallel := len(w.links) - len(pairs); parallel > 0 && !w.main.Saved {
		w.log.Note("Kept %s, between nodes that another link already joins.", wording.Plural(parallel, "parallel link"))
	}
}

// measureLinks puts the links in the network, with their lengths in km.
func (w *assembly) measureLinks() error {
	unit := cmp.Or(w.main.LengthUnit, "km")
	if slices.ContainsFunc(w.links, func(l link) bool { return l.Length != 0 }) {
		if unit = w.choose(w.main.Saved, assume.Lengths, w.likelyUnit(unit)); unit != "ignored" && w.main.LengthFrom != "" && !w.main.Saved {
			w.log.Note("Lengths come from %s of %s.", w.main.LengthFrom, w.main.At)
		}
	}
	derived, unmeasured := 0, 0
	for _, l := range w.links {
		km := l.Length * draft.Km[unit]
		from, to := w.network.Nodes[l.from], w.network.Nodes[l.to]
		switch {
		case km != 0 && !(km >= 1e-9 && km <= 1e12):
			return l.At.Errorf("the length is %v; it must be above 0 and at most 1e12 km", l.Length)
		case km != 0:
		case from.Lon != nil && to.Lon != nil, from.X != nil && to.X != nil:
			derived++
		default:
			unmeasured++
		}
		w.network.Links = append(w.network.Links, network.Link{Source: from.ID, Target: to.ID, Km: km, Cut: l.Cut})
	}
	if derived > 0 {
		w.log.Note("The length of %s comes from the nodes' positions.", wording.Plural(derived, "link"))
	}
	if unmeasured > 0 {
		w.log.Note("No length is known for %s, so each counts as 1 km.", wording.Plural(unmeasured, "link"))
	}
	return nil
}

// likelyUnit compares the lengths with the distances between the nodes, where those are on Earth.
func (w *assembly) likelyUnit(written string) string {
	var e evidence
	onEarth := slices.ContainsFunc(w.nodes, func(node draft.Node) bool { return node.Frame == draft.Degrees })
	if onEarth && !w.main.Saved {
		e = w.fitAsDegrees(false, true)
	}
	switch {
	case written == draft.Weights && onEarth && !(e.fits() && e.measured > 2):
		return "ignored"
	case e.metres && written != "ignored":
		if w.log.Given(assume.Lengths) == "" {
			w.log.Note("The lengths are about 1,000 times the distances between their nodes, so they were read as metres.")
		}
		return "m"
	case written == draft.Weights:
		return "km"
	}
	return written
}

// forgetDerivedLengths drops the lengths that a saved network took from positions which are about to change.
func (w *assembly) forgetDerivedLengths() {
	bare := &network.Network{}
	for _, node := range w.nodes {
		bare.Nodes = append(bare.Nodes, placed(node))
	}
	for _, l := range w.links {
		bare.Links = append(bare.Links, network.Link{Source: w.nodes[l.from].Label, Target: w.nodes[l.to].Label})
	}
	if w.main.Saved && bare.Complete() == nil {
		for i, derived := range bare.Links {
			if w.links[i].Length == derived.Km {
				w.links[i].Length = 0
			}
		}
	}
}
