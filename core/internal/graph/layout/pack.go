package layout

import (
	"cmp"
	"math"
	"slices"
)

// level turns a part so that its long axis lies across the screen.
func (d *drawing) level(part []int) {
	var mean point
	for _, node := range part {
		mean[0] += d.points[node][0] / float64(len(part))
		mean[1] += d.points[node][1] / float64(len(part))
	}
	var xx, xy, yy float64
	for _, node := range part {
		x, y := d.points[node][0]-mean[0], d.points[node][1]-mean[1]
		xx, xy, yy = xx+x*x, xy+x*y, yy+y*y
	}
	sin, cos := math.Sincos(math.Atan2(2*xy, xx-yy) / 2)
	for _, node := range part {
		x, y := d.points[node][0]-mean[0], d.points[node][1]-mean[1]
		d.points[node] = point{x*cos + y*sin, y*cos - x*sin}
	}
}

// pack sets the loose parts in rows, largest first, beneath the nodes that are held in place.
func (d *drawing) pack(loose [][]int, held []int) {
	const gap, aspect = 1, 1.6
	slices.SortStableFunc(loose, func(a, b []int) int { return cmp.Compare(len(b), len(a)) })
	corner, opposite := d.bounds(held)
	area, width := 0.0, opposite[0]-corner[0]
	for _, part := range loose {
		low, high := d.bounds(part)
		area += (high[0] - low[0] + gap) * (high[1] - low[1] + gap)
		width = max(width, high[0]-low[0])
	}
	width = max(width, math.Sqrt(area*aspect))
	x, top, tallest := 0.0, corner[1]-gap, 0.0
	for _, part := range loose {
		low, high := d.bounds(part)
		if x > 0 && x+high[0]-low[0] > width {
			x, top, tallest = 0, top-tallest-gap, 0
		}
		for _, node := range part {
			d.points[node][0] += corner[0] + x - low[0]
			d.points[node][1] += top - high[1]
		}
		x, tallest = x+high[0]-low[0]+gap, max(tallest, high[1]-low[1])
	}
}

// separate pushes free nodes off any node that they would hide.
func (d *drawing) separate() {
	const room, crowd = 0.35, 8 // a node heeds only so many in one cell, which keeps a dense clump linear
	cellOf := func(p point) [2]int { return [2]int{int(math.Floor(p[0] / room)), int(math.Floor(p[1] / room))} }
	cells := map[[2]int][]int{}
	for round, moved := 0, true; moved && round < 12; round++ {
		clear(cells)
		for node, p := range d.points {
			if cell := cellOf(p); len(cells[cell]) < crowd {
				cells[cell] = append(cells[cell], node)
			}
		}
		moved = false
		for node, p := range d.points {
			cell := cellOf(p)
			for i := 0; i < 9 && !d.pinned[node]; i++ {
				for _, other := range cells[[2]int{cell[0] + i%3 - 1, cell[1] + i/3 - 1}] {
					moved = other != node && d.push(node, other, room) || moved
				}
			}
		}
	}
}

// push moves node away from other if they are nearer than room, and reports whether it did.
func (d *drawing) push(node, other int, room float64) bool {
	p, q := &d.points[node], d.points[other]
	dx, dy := p[0]-q[0], p[1]-q[1]
	apart := math.Sqrt(dx*dx + dy*dy)
	if apart >= 0.95*room {
		return false
	}
	if apart == 0 {
		dy, dx = math.Sincos(float64(node))
		apart = 1
	}
	p[0], p[1] = q[0]+dx/apart*room, q[1]+dy/apart*room
	return true
}
