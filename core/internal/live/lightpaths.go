package live

import "slices"

// none stands for no hop, node or wavelength.
const none = -1

// lightpaths holds the calls that are up. It reuses the room of those that have ended.
type lightpaths struct {
	ends  calendar // a call's number is that of its first hop
	hops  []litHop
	spare int32 // a chain of unused hops
}

// litHop is one arc of a call's route.
type litHop struct{ arc, wavelength, next int32 }

func (l *lightpaths) clone() lightpaths {
	return lightpaths{l.ends.clone(), slices.Clone(l.hops), l.spare}
}

// light sets a call up until a time, and returns its first hop. With conversion each hop takes its lowest wavelength.
func (l *lightpaths) light(s *spectrum, route []int32, wavelength int, end float64) int32 {
	first := int32(none)
	for i := len(route) - 1; i >= 0; i-- {
		if l.spare == none {
			l.spare, l.hops = int32(len(l.hops)), append(l.hops, litHop{next: none})
		}
		hop := l.spare
		l.spare = l.hops[hop].next
		fibre := s.graph.Fibre(route[i])
		if s.conversion {
			wavelength = s.lowest(fibre)
		}
		s.flip(fibre, wavelength, 1)
		s.countLit(route[i], wavelength, 1)
		l.hops[hop], first = litHop{route[i], int32(wavelength), first}, hop
	}
	l.ends.add(first, end)
	return first
}

// darken frees the wavelengths of a call that has left the calendar.
func (l *lightpaths) darken(s *spectrum, first int32) {
	for at := first; at != none; {
		hop := &l.hops[at]
		s.flip(s.graph.Fibre(hop.arc), int(hop.wavelength), -1)
		s.countLit(hop.arc, int(hop.wavelength), -1)
		at, hop.next, l.spare = hop.next, l.spare, at
	}
}

// along calls visit for each hop of a call, in travel order.
func (l *lightpaths) along(first int32, visit func(litHop)) {
	for at := first; at != none; at = l.hops[at].next {
		visit(l.hops[at])
	}
}
