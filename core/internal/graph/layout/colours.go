package layout

import (
	"cmp"
	"math"
	"slices"
)

// mostColours is as many as can be told apart, even roughly.
const mostColours = 24

// Colours numbers the nodes clockwise round their middle, from the west, so that a wheel of colours tells the way
// that a goal lies. In a large network neighbours share a number.
func Colours(points [][2]float64) []int32 {
	var middle point
	order := make([]int, len(points))
	for node, p := range points {
		order[node] = node
		middle = point{middle[0] + p[0]/float64(len(points)), middle[1] + p[1]/float64(len(points))}
	}
	angle := func(node int) float64 { return -math.Atan2(points[node][1]-middle[1], points[node][0]-middle[0]) }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(angle(a), angle(b)) })
	colours := make([]int32, len(points))
	for rank, node := range order {
		colours[node] = int32(rank * min(len(points), mostColours) / len(points))
	}
	return colours
}
