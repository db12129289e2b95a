package live

import (
	"antwave/core/internal/graph"
	"antwave/core/internal/problem/record"
)

// Router chooses a route and a wavelength for each call. It sees the spectrum as it is now, and what it has learnt.
type Router interface {
	// route returns the arcs of a route, which are good until the next call, and a wavelength that is open
	// along them. It returns no arcs to turn the call away. It tells its way in j, unless that is nil.
	route(s *spectrum, source, target int32, now float64, j *journey) (arcs []int32, wavelength int)
	// wire gives it the network, before the first call and after each cut or repair.
	wire(g *graph.Graph, wavelengths int)
	// show records what it has learnt: for one target, or with none for all.
	show(rec *record.Cycle, at record.Moment, target int32)
	clone() Router
	// size estimates the bytes that a clone takes.
	size() int
}
