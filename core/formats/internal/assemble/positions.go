package assemble

import (
	"math"
	"slices"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// placeNodes decides what the positions mean, and puts the nodes in the network.
func (w *assembly) placeNodes() error {
	if w.main.Saved && len(w.unsure) == 0 && w.log.Given(assume.Positions) != "" {
		for i := range w.nodes {
			w.unsure = append(w.unsure, i)
		}
	}
	if frame := w.dropFalsePositions(); len(w.unsure) > 0 {
		assumed := w.likelyPositions(frame)
		chosen := w.log.Choose(assume.Positions, assumed)
		if chosen == "swapped" && assumed == chosen {
			w.log.Note("Latitude and longitude look swapped, so they were read the other way round.")
		}
		for _, i := range w.unsure {
			reframe(&w.nodes[i], chosen)
		}
	}
	unplaced := 0
	for _, node := range w.nodes {
		switch {
		case node.Frame == draft.Nowhere:
			unplaced++
		case node.Frame == draft.Degrees && !onEarth(node.X, node.Y):
			return assume.Ask(assume.Positions, node.At.Errorf("%s is at latitude %v, longitude %v, which is not on Earth", wording.Quote(node.Label), node.Y, node.X))
		case max(math.Abs(node.X), math.Abs(node.Y)) > 1e12:
			return node.At.Errorf("%s is at x %v, y %v; each must be within ±1e12", wording.Quote(node.Label), node.X, node.Y)
		}
		w.network.Nodes = append(w.network.Nodes, placed(node))
	}
	if unplaced > 0 && !w.main.Saved {
		w.log.Note("Found a place on the drawing for %s with no position.", wording.Plural(unplaced, "node"))
	}
	return nil
}

func placed(node draft.Node) network.Node {
	switch node.Frame {
	case draft.Nowhere:
		return network.Node{ID: node.Label}
	case draft.Degrees:
		return network.Node{ID: node.Label, Lon: &node.X, Lat: &node.Y}
	}
	return network.Node{ID: node.Label, X: &node.X, Y: &node.Y}
}

func reframe(node *draft.Node, positions string) {
	switch node.Frame = draft.Plane; positions {
	case "degrees":
		node.Frame = draft.Degrees
	case "swapped":
		node.Frame, node.X, node.Y = draft.Degrees, node.Y, node.X
	case "pixels":
		node.Y = 0 - node.Y // not -Y, which would write -0
	case "ignored":
		node.Frame = draft.Nowhere
	}
}

// dropFalsePositions leaves in w.unsure only the nodes that have a position, and returns their frame.
// Programs write the same point for every node, or 0, 0 for some, when they have none.
func (w *assembly) dropFalsePositions() (frame draft.Frame) {
	points, nearOrigin := map[[2]float64]bool{}, false
	for _, i := range w.unsure {
		if node := w.nodes[i]; node.Frame != draft.Nowhere {
			if points[[2]float64{node.X, node.Y}] = true; frame == draft.Nowhere || node.Frame == draft.Degrees {
				frame = node.Frame
			}
			distance := max(math.Abs(node.X), math.Abs(node.Y))
			nearOrigin = nearOrigin || distance > 0 && (distance <= 15 || distance == math.Floor(distance))
		}
	}
	all := len(w.unsure)
	w.unsure = slices.DeleteFunc(w.unsure, func(i int) bool {
		node := &w.nodes[i]
		atOrigin := node.X == 0 && node.Y == 0
		if node.Frame != frame || len(points) == 1 && all > 1 && atOrigin || frame == draft.Degrees && atOrigin && !nearOrigin {
			node.Frame = draft.Nowhere
		}
		return node.Frame == draft.Nowhere
	})
	return frame
}

// likelyPositions returns the value of assume.Positions that fits the file best.
func (w *assembly) likelyPositions(frame draft.Frame) string {
	if frame == draft.Plane || frame == draft.Pixels {
		return map[draft.Frame]string{draft.Plane: "plane", draft.Pixels: "pixels"}[frame]
	}
	written, swapped := w.fitAsDegrees(false, false), w.fitAsDegrees(true, false)
	name, best := "degrees", written
	if swapped.beats(written) {
		name, best = "swapped", swapped
	}
	whole := !slices.ContainsFunc(w.unsure, func(i int) bool { return math.Mod(w.nodes[i].X, 1) != 0 || math.Mod(w.nodes[i].Y, 1) != 0 })
	switch {
	case best.earth == 1 && best.fits():
		return name
	case frame == draft.Unsure && (best.earth < 1 || whole || best.land < 0.6):
		return "plane"
	case best.earth < 0.5, whole && best.measured > 2 && best.detour < 0.8:
		return "plane" // a sketch, though its columns are called degrees
	case whole && best.earth == written.earth:
		return "degrees" // round numbers say too little about the coast to overrule a heading
	}
	return name
}
