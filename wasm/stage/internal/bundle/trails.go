package bundle

import "math"

// Trails is the pheromone to paint.
type Trails struct {
	Links       int
	Thread, Fog []float32 // a row of strands for each link
	Colours     []Colour  // by strand
	Ants, Hops  float32   // that the strands stand for, and the links of their shortest routes
	Coat        float32   // the share of the initial pheromone that is left
}

// PaintTrails lays each link's threads side by side, sharp and bright, on its fog, which is wide and faint.
func (b *Bundles) PaintTrails(t *Trails, look *Look) {
	b.start(t.Links, look)
	b.strands = len(t.Colours)
	b.lanes = sized(b.lanes, len(t.Thread))
	// One ant's thread is as wide as lets a usual link's bundle, once all are threads, fill about half the room.
	unit := look.Breadth / (1.7*t.Hops/float32(max(1, t.Links)) + 2.4)
	if t.Ants > 1 {
		unit = min(unit, 0.16*look.Breadth)
	}
	glow, thickness := 0.17*look.Breadth, 0.62+0.38*float32(math.Pow(float64(t.Coat), 0.3))
	cover := float32(0.62)
	if b.strands == 1 {
		cover = 0.36 // so that what repels a followed ant glows through its fog
	}
	for link := range t.Links {
		thread, fog := t.Thread[link*b.strands:][:b.strands], t.Fog[link*b.strands:][:b.strands]
		threads, fogs := sum(thread), sum(fog)
		density := float32(math.Sqrt(float64(min(1, fogs/max(1, t.Ants))))) * thickness
		threadHalf, fogHalf := squeeze(threads*unit, look.Breadth)/2, look.Breadth*(0.18+0.5*density)
		if density < 0.02 {
			fogHalf = 0
		}
		b.open(link, max(fogHalf, threadHalf+min(glow, 3*threadHalf)), look)
		lanes := b.lanes[link*b.strands:][:b.strands]
		clear(lanes)
		if fogHalf > 0 {
			b.paintFog(fog, lanes, 2*fogHalf/fogs, fogHalf, cover*min(1, density+0.12), t.Colours, look)
		}
		if threads > 0 {
			b.paintThreads(thread, fog, lanes, 2*threadHalf/threads, threadHalf, t.Colours, look)
			b.layStrands(threadHalf, glow, look)
		}
		b.close(link)
	}
}

func sum(levels []float32) (total float32) {
	for _, level := range levels {
		total += level
	}
	return total
}

// squeeze leaves a narrow bundle as it is, and keeps a wide one below the most. The wider always stays the wider.
func squeeze(breadth, most float32) float32 {
	return 1.15 * breadth / float32(math.Sqrt(float64(1.3225+breadth*breadth/(most*most))))
}

func (b *Bundles) paintFog(fog, lanes []float32, unit, half, cover float32, colours []Colour, look *Look) {
	clear(b.layer)
	from := -half
	for strand, level := range fog {
		to := from + level*unit
		if lanes[strand] = 0.27 * (from + to); level > 0 {
			colour := colours[strand].Mix(look.Haze, 0.5)
			b.stripe(b.layer, from, to, &colour, 1)
		}
		from = to
	}
	b.blur(b.layer, 0.07*half)
	for texel := range b.layer {
		across := (2*float32(texel)+1)/float32(b.Texels) - 1
		across *= float32(b.Texels) / (2 * b.scale * half)
		bell, p := max(0, 1-across*across), &b.layer[texel]
		bell *= bell
		p[0], p[1], p[2], p[3] = p[0]*bell, p[1]*bell, p[2]*bell, p[3]*bell
	}
	b.lay(b.layer, cover)
}

func (b *Bundles) paintThreads(thread, fog, lanes []float32, unit, half float32, colours []Colour, look *Look) {
	clear(b.layer)
	from := -half
	for strand, level := range thread {
		width := level * unit
		if level > 0 {
			// Threads too fine to be told apart run together as a band.
			firm, gap := level/(level+fog[strand]), min(0.19*width, 0.8*look.Pixel, max(0, 0.4*(width-look.Pixel)))
			lanes[strand] += (from + width/2 - lanes[strand]) * firm
			b.stripe(b.layer, from+gap, from+width-gap, &colours[strand], 0.6+0.4*firm)
		} else if fog[strand] == 0 {
			lanes[strand] = from
		}
		from += width
	}
}

// Lane returns how far a strand runs to the right of a link's middle, or 0 if it has no place there.
func (b *Bundles) Lane(link, strand int32) float32 {
	if at := int(link)*b.strands + int(strand); strand >= 0 && int(strand) < b.strands && at < len(b.lanes) {
		return b.lanes[at]
	}
	return 0
}
