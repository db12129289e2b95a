package assemble

import (
	"cmp"
	"slices"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/graph/generate"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// noteUnlikely says so if the network is not like a real one, which often means that its file was misread.
func (w *assembly) noteUnlikely() {
	n, joined := w.network, map[[2]int]int{}
	if len(n.Links) == 0 {
		return
	}
	for _, l := range w.links {
		joined[[2]int{l.from, l.to}]++
	}
	pairs, returned := 0, 0
	for ends := range joined {
		if joined[[2]int{ends[1], ends[0]}] > 0 {
			returned++
		}
		pairs++
	}
	byLength := func(a, b network.Link) int { return cmp.Compare(a.Km, b.Km) }
	shortest, longest := slices.MinFunc(n.Links, byLength), slices.MaxFunc(n.Links, byLength)
	switch mesh := pairs-returned/2 == len(n.Nodes)*(len(n.Nodes)-1)/2; {
	case mesh && len(n.Nodes) > 3 && shortest.Km == longest.Km:
		w.log.Note("This looks unlikely: it is a full mesh, in which every link has the same length. The file may hold traffic instead.")
	case mesh && len(n.Nodes) > 4:
		w.log.Note("This looks unlikely: it is a full mesh, with a link between every two nodes. The file may hold traffic, or the lengths of whole routes.")
	}
	if returned == pairs && pairs > 2 {
		w.log.Note("This looks unlikely: every link is there twice. The links may be listed in both directions.")
	}
	if longest.Km > draft.EarthKm {
		w.log.Note("This looks unlikely: the link from %s to %s has %.0f km, which is longer than the Earth is round. The lengths may be in metres.",
			wording.Quote(longest.Source), wording.Quote(longest.Target), longest.Km)
	}
	if parts := len(slices.Compact(slices.Sorted(slices.Values(generate.Parts(n))))); parts > 1 {
		w.log.Note("The network is in %s, with no link between them.", wording.Plural(parts, "part"))
	}
}
