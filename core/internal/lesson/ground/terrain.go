// Package ground is real ants on open ground: a field of cells with nests, food and walls, and the scent that the
// ants leave on it. docs/ground.md gives the rules.
//
// Everything is in whole numbers, so a run is the same on every processor.
package ground

// The size of the field, in cells.
const (
	Width  = 192
	Height = 108
)

// A margin of wall surrounds the field, so that a feeler never reaches outside the arrays.
// The right margin of one row is the left margin of the next.
const (
	margin = 8
	stride = Width + margin
	cells  = stride * (Height + 2*margin)
)

// at is the index of a cell.
func at(x, y int) int { return (y+margin)*stride + x }

// Cell is what lies on one square of the field.
type Cell uint8

// The kinds of cell. One from 1 to Pile holds so many crumbs of food.
const (
	Open   Cell = 0
	Pile   Cell = 12
	Feeder Cell = 128 // food that never runs out
	Nest   Cell = 129 // of the first colony; the others follow
	Wall   Cell = 255
)

// MostColonies is the most nests that a field can have.
const MostColonies = 3

func (c Cell) food() bool { return c-1 < Feeder }

func (c Cell) nest() bool { return c-Nest < MostColonies }

// terrain is every cell, with the margin.
type terrain [cells]Cell

func newTerrain() *terrain {
	t := new(terrain)
	for i := range t {
		t[i] = Wall
	}
	for y := range Height {
		clear(t[at(0, y):at(Width, y)])
	}
	return t
}

// point is the place of a cell. y runs down the screen.
type point struct{ x, y int }

func (p point) inField() bool { return p.x < Width && p.y < Height }

// disc calls do with each cell of the field that is within a radius of a point.
func disc(centre point, radius int, do func(cell int)) {
	for y := max(0, centre.y-radius); y <= min(Height-1, centre.y+radius); y++ {
		for x := max(0, centre.x-radius); x <= min(Width-1, centre.x+radius); x++ {
			if dx, dy := x-centre.x, y-centre.y; dx*dx+dy*dy <= radius*radius+radius {
				do(at(x, y))
			}
		}
	}
}

// span is the number of king's moves between two cells.
func span(a, b point) int { return max(a.x-b.x, b.x-a.x, a.y-b.y, b.y-a.y) }

// sweep calls do with each cell that a round brush touches on its way through some points, and with most of them more than once.
func sweep(points []point, radius int, do func(cell int)) {
	from := points[0]
	disc(from, radius, do)
	for _, to := range points[1:] {
		dabs := (span(from, to) + radius/2 - 1) / (radius / 2)
		for i := 1; i <= dabs; i++ {
			between := func(a, b int) int { return (a*(dabs-i) + b*i + dabs/2) / dabs }
			disc(point{between(from.x, to.x), between(from.y, to.y)}, radius, do)
		}
		from = to
	}
}

// paint sweeps a brush, and fills what it touches.
func (t *terrain) paint(kind Cell, radius int, points ...point) {
	sweep(points, radius, func(cell int) { t[cell] = kind })
}

// flood visits a cell, and every cell that can be reached from it over those that pass a test and are not yet seen.
func (t *terrain) flood(from int, seen *[cells]bool, passes func(Cell) bool, visit func(cell int)) {
	seen[from] = true
	for open := []int{from}; len(open) > 0; {
		cell := open[len(open)-1]
		open = open[:len(open)-1]
		visit(cell)
		for _, next := range [...]int{-1, 1, -stride - 1, -stride, -stride + 1, stride - 1, stride, stride + 1} {
			if next += cell; !seen[next] && passes(t[next]) {
				seen[next], open = true, append(open, next)
			}
		}
	}
}

// leadsToFood reports whether an ant could walk from a cell to any food.
func (t *terrain) leadsToFood(from int) (found bool) {
	t.flood(from, new([cells]bool), func(c Cell) bool { return c != Wall && !found }, func(cell int) { found = found || t[cell].food() })
	return found
}
