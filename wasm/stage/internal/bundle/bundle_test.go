package bundle

import (
	"slices"
	"testing"

	"antwave/wasm/stage/internal/playback"
)

var (
	look             = &Look{Breadth: 40, Pixel: 1, Dark: true, Haze: Colour{0.5, 0.5, 0.5}}
	red, green, blue = Colour{1, 0, 0}, Colour{0, 1, 0}, Colour{0, 0, 1}
)

// across names the pure colours in a link's row, from left to right. Two strands of one colour are named twice.
func across(b *Bundles, link int) (names string) {
	last := -1
	for texel := range slices.Chunk(b.Pixels[4*link*b.Texels:][:4*b.Texels], 4) {
		bright := slices.IndexFunc(texel[:3], func(value byte) bool { return value > 235 })
		if bright >= 0 && bright != last {
			names += "rgb"[bright : bright+1]
		}
		last = bright
	}
	return names
}

func TestEachThreadIsAStrandOfItsOwnAndFogIsNone(t *testing.T) {
	var b Bundles
	b.PaintTrails(&Trails{
		Links: 3, Colours: []Colour{red, red, green, blue}, Ants: 4, Hops: 6,
		Thread: []float32{1, 1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0},
		Fog:    []float32{0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1},
	}, look)
	if got := []string{across(&b, 0), across(&b, 1), across(&b, 2)}; !slices.Equal(got, []string{"rrb", "g", ""}) {
		t.Errorf("the links show %q", got)
	}
	if middle := b.Pixels[4*(2*b.Texels+b.Texels/3)+3]; middle < 40 {
		t.Errorf("fog covers only %d of 255", middle)
	}
	if b.Lane(0, 0) >= b.Lane(0, 1) || b.Lane(0, 1) >= b.Lane(0, 3) || b.Lane(1, 2) != 0 {
		t.Errorf("the ants' lanes are %v", b.lanes)
	}
}

func TestABusierLinkIsWiderButNeverTooWide(t *testing.T) {
	for breadth := float32(1); breadth < 1000; breadth *= 1.3 {
		if got := squeeze(breadth, 40); got <= squeeze(breadth/1.3, 40) || got > 46 {
			t.Errorf("%v is squeezed to %v", breadth, got)
		}
	}
}

func TestPointingAtAStrandOfLightFindsIt(t *testing.T) {
	for paired, want := range map[bool]string{false: "rb", true: "bgrb"} {
		lit := &playback.Light{Paired: paired, Highest: 3, Fibres: [][]int32{{1, 3}, {2, 3}}}
		light := &Light{Light: lit, Pitch: 5, Spectrum: []Colour{red, green, blue}}
		var b Bundles
		if b.PaintLight(light, 1, look); across(&b, 0) != want {
			t.Errorf("paired %v: the link shows %q, want %q", paired, across(&b, 0), want)
		}
		for arc := range int32(len(want) / 2) {
			for _, wavelength := range lit.Fibres[arc] {
				if foundArc, found := light.At(0, light.Lane(arc, wavelength), 0); foundArc != arc || found != wavelength {
					t.Errorf("paired %v: wavelength %d of arc %d is taken for %d of %d", paired, wavelength, arc, found, foundArc)
				}
			}
		}
		if _, found := light.At(0, 30, 3); found != 0 {
			t.Errorf("paired %v: wavelength %d is found beside the link", paired, found)
		}
	}
}

// The load view empties Reach and leaves the rows, so two sets can agree in their links and not in their rows.
func TestFadeLeavesRowsOfAnotherSizeAlone(t *testing.T) {
	b := Bundles{Texels: 8, Pixels: []byte{1, 2}}
	b.Fade(&Bundles{Texels: 8, Pixels: []byte{9, 9, 9, 9}}, 0.5)
	if b.Pixels[0] != 1 || b.Pixels[1] != 2 {
		t.Errorf("the rows became %v", b.Pixels)
	}
}
