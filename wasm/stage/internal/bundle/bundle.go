// Package bundle paints the strands of each link, as one row of texels across it. The stage stretches that row along
// the link, so a strand costs a few texels and no triangles. Lengths are in the screen's pixels.
package bundle

// The size of the texture that holds every row.
const (
	Width  = 512
	Height = 320
)

const (
	fewestTexels, mostTexels = 8, 256
	usualTexels              = 24_000 // in all rows together, where that leaves each enough
)

// Colour is red, green and blue, from 0 to 1.
type Colour [3]float32

// Mix goes a share of the way to another colour.
func (c Colour) Mix(to Colour, share float32) Colour {
	return Colour{c[0] + (to[0]-c[0])*share, c[1] + (to[1]-c[1])*share, c[2] + (to[2]-c[2])*share}
}

// Look is what all bundles have in common.
type Look struct {
	Breadth float32 // of the widest
	Pixel   float32 // the screen's pixels in one of the page's
	Dark    bool
	// Paper is the ground, Road a link with nothing on it, and Haze the colour that fog tends to.
	Paper, Road, Haze Colour
}

// paint is a colour times its cover, and that cover.
type paint [4]float32

// Bundles is every link's row.
type Bundles struct {
	Texels int       // in a row, whose first and last are always clear
	Pixels []byte    // the rows end to end, as the texture takes them
	Reach  []float32 // by link: from its middle to either end of its row

	lanes   []float32 // by link and strand: from the link's middle to the strand's
	strands int

	row, layer, halo []paint
	scale            float32 // texels in a pixel, of the row being painted
}

// start makes room for so many links.
func (b *Bundles) start(links int, look *Look) {
	b.Texels = fewestTexels
	for b.Texels < mostTexels && float32(b.Texels) < 2.6*look.Breadth && 2*b.Texels*links <= usualTexels {
		b.Texels *= 2
	}
	b.Pixels, b.Reach = sized(b.Pixels, 4*Width*((links*b.Texels+Width-1)/Width)), sized(b.Reach, links)
	b.row, b.layer, b.halo = sized(b.row, b.Texels), sized(b.layer, b.Texels), sized(b.halo, b.Texels)
}

func sized[T any](old []T, count int) []T {
	if count > cap(old) {
		return make([]T, count)
	}
	return old[:count]
}

// open starts a link's row, which has room for so much on each side of its middle, with the bare link.
func (b *Bundles) open(link int, half float32, look *Look) {
	road := max(min(0.7*look.Pixel, 0.06*look.Breadth), 0.035*look.Breadth)
	half = max(half, road+0.3*look.Pixel, look.Pixel)
	b.scale = float32(b.Texels-2) / (2 * half)
	b.Reach[link] = float32(b.Texels) / (2 * b.scale)
	clear(b.row)
	b.stripe(b.row, -road, road, &look.Road, 0.6)
}

// stripe adds a colour between two distances from the link's middle. A texel gets the share of it that is covered.
func (b *Bundles) stripe(row []paint, from, to float32, colour *Colour, cover float32) {
	middle, last := float32(b.Texels)/2, float32(b.Texels-1)
	if from = middle + from*b.scale; from < 1 {
		from = 1
	}
	if to = middle + to*b.scale; to > last {
		to = last
	}
	for texel := int(from); from < to; texel++ {
		end := float32(texel + 1)
		if end > to {
			end = to
		}
		share, p := (end-from)*cover, &row[texel]
		p[0], p[1], p[2], p[3] = p[0]+colour[0]*share, p[1]+colour[1]*share, p[2]+colour[2]*share, p[3]+share
		from = end
	}
}

// lay puts a layer over the row.
func (b *Bundles) lay(layer []paint, cover float32) {
	for texel := range b.row {
		p, top := &b.row[texel], &layer[texel]
		under := 1 - top[3]*cover
		p[0], p[1], p[2], p[3] = top[0]*cover+p[0]*under, top[1]*cover+p[1]*under, top[2]*cover+p[2]*under, top[3]*cover+p[3]*under
	}
}

// blur smears a layer to both sides, fading by e over so many pixels.
func (b *Bundles) blur(layer []paint, pixels float32) {
	share := 1 / (1 + pixels*b.scale)
	for _, pass := range [2][3]int{{0, len(layer), 1}, {len(layer) - 1, -1, -1}} {
		var sum paint
		for texel := pass[0]; texel != pass[1]; texel += pass[2] {
			p := &layer[texel]
			sum[0], sum[1] = sum[0]+(p[0]-sum[0])*share, sum[1]+(p[1]-sum[1])*share
			sum[2], sum[3] = sum[2]+(p[2]-sum[2])*share, sum[3]+(p[3]-sum[3])*share
			*p = sum
		}
	}
}

// layStrands puts the layer's strands on the row, over a bed that hides the links which pass under them.
// On a dark ground they also glow.
func (b *Bundles) layStrands(half, glow float32, look *Look) {
	if b.Texels > fewestTexels {
		clear(b.halo)
		b.stripe(b.halo, -half-0.7*look.Pixel, half+0.7*look.Pixel, &look.Paper, min(0.85, half/(3*look.Pixel)))
		b.lay(b.halo, 1)
		copy(b.halo, b.layer)
		b.blur(b.halo, glow/3)
		if look.Dark {
			b.lay(b.halo, 0.42)
		} else {
			b.lay(b.halo, 0.2)
		}
	}
	b.lay(b.layer, 1)
}

// close stores the row.
func (b *Bundles) close(link int) {
	b.row[0], b.row[b.Texels-1] = paint{}, paint{}
	out := b.Pixels[4*link*b.Texels:][:4*b.Texels]
	for texel := range b.row {
		p, to := &b.row[texel], out[4*texel:][:4]
		to[0], to[1], to[2], to[3] = byte(254*p[0]+0.5), byte(254*p[1]+0.5), byte(254*p[2]+0.5), byte(254*p[3]+0.5)
	}
}

// Keep copies the rows, for a change to start from.
func (b *Bundles) Keep(from *Bundles) {
	b.Texels, b.Pixels, b.Reach = from.Texels, append(b.Pixels[:0], from.Pixels...), append(b.Reach[:0], from.Reach...)
}

// Fade takes the rows a share of the way back to earlier ones, if those are of the same network.
func (b *Bundles) Fade(earlier *Bundles, share float32) {
	if earlier.Texels != b.Texels || len(earlier.Reach) != len(b.Reach) || len(earlier.Pixels) != len(b.Pixels) {
		return
	}
	for i, old := range earlier.Pixels {
		b.Pixels[i] = byte(float32(b.Pixels[i]) + (float32(old)-float32(b.Pixels[i]))*share)
	}
	for link, old := range earlier.Reach {
		b.Reach[link] += (old - b.Reach[link]) * share
	}
}
