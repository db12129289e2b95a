// Package track is the geometry of a link: how its bundle narrows, where an ant stands on it or in a turn, and which
// way it faces.
// Lengths are in pixels, and y grows downwards.
package track

import (
	"iter"
	"math"
)

// Vec is a point or a direction.
type Vec struct{ X, Y float64 }

// Add returns v + w.
func (v Vec) Add(w Vec) Vec { return Vec{v.X + w.X, v.Y + w.Y} }

// Sub returns v - w.
func (v Vec) Sub(w Vec) Vec { return Vec{v.X - w.X, v.Y - w.Y} }

// Times returns v scaled by k.
func (v Vec) Times(k float64) Vec { return Vec{v.X * k, v.Y * k} }

// Right is v turned a quarter to its right.
func (v Vec) Right() Vec { return Vec{-v.Y, v.X} }

// Length is v's length.
func (v Vec) Length() float64 { return math.Sqrt(v.X*v.X + v.Y*v.Y) }

func (v Vec) unit() Vec {
	if length := v.Length(); length > 1e-9 {
		return v.Times(1 / length)
	}
	return Vec{1, 0}
}

// Pose is a place and a heading of length 1.
type Pose struct{ At, Facing Vec }

// Arc is a link in one direction: a straight line or a parabola.
type Arc struct {
	Length float64
	Bent   bool
	Wrap   float64 // an arc that leaves one side of the map jumps back by this much at its middle

	from, span, bend, facing Vec
	corner                   float64 // the share at each end in which ants turn
	neck                     float64 // the share at each end in which its bundle narrows, or 0
}

// NewArcs returns the two directions of a link. Its middle is moved by bend. Ants start to turn at one distance
// from a node, and the bundle starts to narrow at another.
func NewArcs(from, to, bend Vec, wrap, turn, neck float64) (there, back Arc) {
	span := to.Sub(from).Add(Vec{wrap, 0})
	there = Arc{Length: span.Length(), Bent: bend != Vec{}, Wrap: wrap, from: from, span: span, bend: bend}
	there.facing, there.corner = span.unit(), min(0.35, turn/(there.Length+1e-9))
	if neck > shortestNeck {
		there.neck = min(0.5, neck/(there.Length+1e-9))
	}
	back = there
	back.from, back.span, back.facing, back.Wrap = to, span.Times(-1), there.facing.Times(-1), -wrap
	return there, back
}

// Middle is the pose on the arc's middle line, part of the way along.
func (a *Arc) Middle(part float64) Pose {
	pose := Pose{a.from.Add(a.span.Times(part)), a.facing}
	if a.Bent {
		pose.At = pose.At.Add(a.bend.Times(4 * part * (1 - part)))
		pose.Facing = a.span.Add(a.bend.Times(4 - 8*part)).unit()
	}
	if part > 0.5 {
		pose.At.X -= a.Wrap
	}
	return pose
}

const (
	shortestNeck = 28  // pixels; a narrower bundle than has such a neck keeps its width
	closed       = 0.2 // the share of its width that a bundle has at a node
)

// Opening is the share of its full width that a bundle has, part of the way along.
func (a *Arc) Opening(part float64) float64 {
	if part > 0.5 {
		part = 1 - part
	}
	if part >= a.neck {
		return 1
	}
	part /= a.neck
	return closed + (1-closed)*part*(2-part)
}

// Locate returns how far along the arc a point lies, from 0 to 1, and how far to its right.
func (a *Arc) Locate(point Vec) (part, across float64) {
	dot := func(v, w Vec) float64 { return v.X*w.X + v.Y*w.Y }
	if part = dot(point.Sub(a.from), a.facing) / a.Length; part < 0 || part > 0.5 {
		part = dot(point.Add(Vec{a.Wrap, 0}).Sub(a.from), a.facing) / a.Length
	}
	pose := a.Middle(part)
	return part, dot(point.Sub(pose.At), pose.Facing.Right())
}

// Section is a cut across an arc.
type Section struct {
	Pose
	Along, Opening float64
}

// Section cuts the arc part of the way along.
func (a *Arc) Section(part float64) Section {
	return Section{a.Middle(part), part * a.Length, a.Opening(part)}
}

// Beside returns the point at a distance to the right.
func (p Pose) Beside(across float64) Vec { return p.At.Add(p.Facing.Right().Times(across)) }

// Pieces divides part of the arc into pieces that are each near enough straight, and yields their two ends.
func (a *Arc) Pieces(start, end float64) iter.Seq2[Section, Section] {
	return func(yield func(from, to Section) bool) {
		from := a.Section(start)
		for part := start; part < end; {
			next := min(end, a.nextJoint(part))
			to := a.Section(next)
			if part <= 0.5 && next > 0.5 {
				from.At.X -= a.Wrap
			}
			if !yield(from, to) {
				return
			}
			part, from = next, to
		}
	}
}

func (a *Arc) nextJoint(part float64) float64 {
	const neckPieces, bendPieces, slack = 4, 12, 1e-6
	next := 1.0
	if piece := a.neck / neckPieces; part+slack < a.neck {
		next = (math.Floor(part/piece+slack) + 1) * piece
	} else if part+slack < 1-a.neck {
		next = 1 - a.neck
	} else if a.neck > 0 {
		next = 1 - (math.Ceil((1-part)/piece-slack)-1)*piece
	}
	if a.Bent || a.Wrap != 0 {
		next = min(next, (math.Floor(part*bendPieces+slack)+1)/bendPieces)
	}
	return max(next, part+slack)
}

// Lane is a line along an arc, at an offset to its right that narrows with the bundle.
type Lane struct {
	*Arc
	Offset float64
}

// Pose is that of an ant part of the way along the lane.
func (l Lane) Pose(part float64) Pose {
	pose := l.Middle(part)
	pose.At = pose.Beside(l.Offset * l.Opening(part))
	return pose
}

// Corner runs from -1 to 0 while an ant turns onto the arc, and from 0 to 1 while it turns off it. Between, it is 0.
func (a *Arc) Corner(part float64) float64 {
	switch {
	case part < a.corner:
		return part/a.corner - 1
	case part > 1-a.corner:
		return 1 - (1-part)/a.corner
	}
	return 0
}

// Turn follows the cubic that joins two lanes with no jump in place or heading. s runs from 0 to 1.
func Turn(in, out Lane, s float64) Pose {
	a, b := in.Pose(1-in.corner), out.Pose(out.corner)
	leave, join := a.Facing.Times(2*in.corner*in.Length), b.Facing.Times(2*out.corner*out.Length)
	across := b.At.Sub(a.At)
	square := across.Times(3).Sub(leave.Times(2)).Sub(join)
	cube := leave.Add(join).Sub(across.Times(2))
	return Pose{
		At:     a.At.Add(leave.Add(square.Add(cube.Times(s)).Times(s)).Times(s)),
		Facing: leave.Add(square.Times(2 * s)).Add(cube.Times(3 * s * s)).unit(),
	}
}

// Pivot is the pose of an ant that walks the middle line, and so stands exactly on each node. It arrives facing
// the way it came, which gives nothing of its choice away, and turns as it sets off.
func Pivot(before, on *Arc, part float64) Pose {
	pose := on.Middle(part)
	if before == nil || part >= on.corner {
		return pose
	}
	came, s := before.Middle(1).Facing, part/on.corner
	angle := math.Atan2(came.X*pose.Facing.Y-came.Y*pose.Facing.X, came.X*pose.Facing.X+came.Y*pose.Facing.Y)
	sin, cos := math.Sincos(angle * s * (2 - s))
	pose.Facing = came.Times(cos).Add(came.Right().Times(sin))
	return pose
}
