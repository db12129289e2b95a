package bundle

import (
	"math"
	"slices"

	"antwave/wasm/stage/internal/playback"
)

// Light is the wavelengths to paint.
type Light struct {
	*playback.Light
	Pitch    float32  // from one strand to the next
	Spectrum []Colour // from the first wavelength to the highest
	// Spread, if it is not nil, gives every wavelength a lane of its own, lit or not.
	Spread *playback.Spread
}

// Colour returns a wavelength's colour.
func (l *Light) Colour(wavelength int32) Colour {
	at := float32(wavelength-1) / float32(max(1, l.Highest-1)) * float32(len(l.Spectrum)-1)
	stop := min(int(at), len(l.Spectrum)-2)
	return l.Spectrum[stop].Mix(l.Spectrum[stop+1], at-float32(stop))
}

// sides returns the wavelengths that lie to the left and to the right of a link's middle gap. On paired fibres each
// direction keeps to its right, with its lowest wavelength innermost. On a shared one all are on the right, with no gap.
func (l *Light) sides(link int32) (left, right []int32, gap float32) {
	switch {
	case l.Spread != nil && l.Paired:
		return l.Spread.All, l.Spread.All, 0.6
	case l.Spread != nil:
		return nil, l.Spread.All, 0
	case l.Paired:
		return l.Fibres[2*link+1], l.Fibres[2*link], 0.6
	}
	return nil, l.Fibres[link], 0
}

// half is the distance from a link's middle to the edge of its light.
func (l *Light) half(link int32) float32 {
	left, right, gap := l.sides(link)
	return (float32(len(left)+len(right)) + gap) * l.Pitch / 2
}

// Lane returns how far a wavelength of an arc runs to the right of its link's middle.
func (l *Light) Lane(arc, wavelength int32) float32 {
	left, right, gap := l.sides(arc >> 1)
	if l.Paired && arc&1 == 1 {
		place, _ := slices.BinarySearch(left, wavelength)
		return (float32(len(left)-place)-0.5)*l.Pitch - l.half(arc>>1)
	}
	place, _ := slices.BinarySearch(right, wavelength)
	return (float32(len(left)+place)+gap+0.5)*l.Pitch - l.half(arc>>1)
}

// At returns the strand nearest to a distance from a link's middle, or a wavelength of 0 if that is beyond some slack.
func (l *Light) At(link int32, across, slack float32) (arc, wavelength int32) {
	left, right, gap := l.sides(link)
	if len(left)+len(right) == 0 || math.Abs(float64(across)) > float64(l.half(link)+slack) {
		return 0, 0
	}
	place := (across+l.half(link))/l.Pitch - float32(len(left))
	if len(right) == 0 || len(left) > 0 && place < gap/2 {
		return 2*link + 1, left[max(0, min(len(left)-1, int(-place)))]
	}
	return 2 * link, right[max(0, min(len(right)-1, int(place-gap)))]
}

// unlit is how strongly the lane of a free wavelength shows.
const unlit = 0.16

// PaintLight lays a strand for each wavelength in use, so that a link is as wide as its load.
func (b *Bundles) PaintLight(l *Light, links int, look *Look) {
	b.start(links, look)
	b.strands = 0
	// Strands too fine to be told apart run together as a band.
	gap := l.Pitch * 0.3 * min(1, max(0, l.Pitch/look.Pixel-1.2))
	glow, shade := 0.17*look.Breadth, float32(0.28)
	if look.Dark {
		shade = 0.6
	}
	for link := range int32(links) {
		left, right, middle := l.sides(link)
		half := l.half(link)
		b.open(int(link), half+min(glow, 3*half), look)
		if l.Spread != nil {
			clear(b.row) // the lanes take the place of the bare link
		}
		if len(left)+len(right) > 0 {
			clear(b.layer)
			from := -half
			strand := func(arc, wavelength int32) {
				colour, cover := l.Colour(wavelength), float32(1)
				if l.Spread != nil {
					level := l.Spread.Level(arc, wavelength)
					colour, cover = look.Road.Mix(colour, min(1, 3*level)), unlit+(1-unlit)*level
				}
				seam := colour.Mix(Colour{}, shade)
				b.stripe(b.layer, from, from+gap, &seam, cover)
				b.stripe(b.layer, from+gap, from+l.Pitch, &colour, cover)
				from += l.Pitch
			}
			for _, wavelength := range slices.Backward(left) {
				strand(2*link+1, wavelength)
			}
			from += middle * l.Pitch
			for _, wavelength := range right {
				strand(2*link, wavelength)
			}
			b.layStrands(half, glow, look)
		}
		b.close(int(link))
	}
}
