package scout

import "slices"

// Options are a colony's settings.
type Options struct {
	Revision   int // from 1; 0 counts as 1
	Seed       uint64
	Conversion bool
	Omit       []string // names of Parts
}

// Part is a piece of the colony that can be switched off, to see what it is worth.
type Part struct{ Name, Help string }

// Parts lists what Options.Omit may name.
var Parts = []Part{
	{"repellent", "crowded fibres gather repellent, which ants avoid"},
	{"evaporation", "repellent fades"},
	{"sight", "a searching ant sees how far its destination is"},
	{"wander", "settled ants on dear trails sometimes walk anyway"},
	{"moods", "a stuck colony varies how hard it pushes"},
	{"warmup", "without conversion, the ants first spread out as if they had it"},
	{"rank", "without conversion, an ant with far to go is harder to displace"},
	{"tenacity", "without conversion, an ant that is often displaced holds on harder"},
	{"packing", "without conversion, a slow colony starts again and fills one wavelength at a time"},
}

// omitted is the parts that are switched off.
type omitted struct{ repellent, evaporation, sight, wander, moods, warmup, rankShare, tenacity, packing bool }

func newOmitted(names []string) omitted {
	off := func(name string) bool { return slices.Contains(names, name) }
	return omitted{
		repellent: off("repellent"), evaporation: off("evaporation"), sight: off("sight"), wander: off("wander"),
		moods: off("moods"), warmup: off("warmup"), rankShare: off("rank"), tenacity: off("tenacity"),
		packing: off("packing"),
	}
}
