//go:build js && wasm

package main

import (
	_ "embed"
	"image"

	"antwave/wasm/stage/internal/bundle"
	"antwave/wasm/stage/internal/scene"

	"github.com/hajimehoshi/ebiten/v2"
)

var (
	//go:embed stroke.kage
	strokeShader []byte
	//go:embed bundle.kage
	bundleShader []byte
	//go:embed sprite.kage
	spriteShader []byte
	//go:embed field.kage
	fieldShader []byte
)

// game draws the scene each time that the page lets Ebitengine have a frame.
type game struct {
	scene                             scene.Scene
	field                             scene.Field
	hasField                          bool
	repainted                         bool // the bundles, since they were last written to rows
	blank                             bool // frames are left empty
	sheet, rows                       *ebiten.Image
	strokes, bundles, sprites, ground brush
}

func newTexture(width, height int) *ebiten.Image {
	return ebiten.NewImageWithOptions(image.Rect(0, 0, width, height), &ebiten.NewImageOptions{Unmanaged: true})
}

func newGame() *game {
	quad := []uint16{0, 1, 2, 2, 1, 3}
	g := &game{
		sheet: newTexture(scene.SheetWidth, scene.SheetHeight), rows: newTexture(bundle.Width, bundle.Height),
		strokes: brush{source: strokeShader, corners: 4, shape: quad},
		bundles: brush{source: bundleShader, corners: 4, shape: quad},
		sprites: brush{source: spriteShader, corners: 3, shape: []uint16{0, 1, 2}},
		ground:  brush{source: fieldShader, corners: 4, shape: quad},
	}
	g.sprites.options.Images[0], g.bundles.options.Images[0] = g.sheet, g.rows
	style := &g.scene.Style
	g.strokes.options.Uniforms = map[string]any{"Ink": style.Ink[:], "Paper": style.Paper[:]}
	return g
}

func (*game) Update() error { return nil }

func (*game) Layout(width, height int) (int, int) { return width, height }

// Draw only keeps Ebitengine from skipping the frame. The scene goes straight to the screen, which saves copying
// every pixel once more.
func (*game) Draw(offscreen *ebiten.Image) {
	offscreen.SubImage(image.Rect(0, 0, 1, 1)).(*ebiten.Image).Clear()
}

// build makes the triangles of a frame. It is apart from drawing them, so that the page can answer in between.
func (g *game) build(frame scene.Frame) {
	g.hasField = g.field.Build(frame.Time)
	g.scene.Build(frame)
	g.repainted = g.repainted || g.scene.Repainted
}

func (g *game) DrawFinalScreen(screen ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	if g.blank {
		return
	}
	if g.hasField {
		g.drawField(screen)
	}
	s := &g.scene
	if g.repainted && len(s.Bundles.Pixels) > 0 {
		used := image.Rect(0, 0, bundle.Width, len(s.Bundles.Pixels)/(4*bundle.Width))
		g.rows.SubImage(used).(*ebiten.Image).WritePixels(s.Bundles.Pixels)
	}
	g.repainted = false
	g.strokes.options.Uniforms["Pixel"] = s.Style.Pixel
	g.strokes.paint(screen, s.Under.Vertices)
	g.bundles.paint(screen, s.Links.Vertices)
	g.strokes.paint(screen, s.Over.Vertices)
	g.sprites.options.Uniforms = map[string]any{"Ink": s.Style.Ink[:], "Paper": s.Style.Paper[:], "Rim": 1}
	g.sprites.paint(screen, s.Sprites.Vertices)
}

func (g *game) drawField(screen ebiten.FinalScreen) {
	f, texture := &g.field, &g.ground.options.Images[0]
	if *texture == nil || (*texture).Bounds().Size() != image.Pt(f.Glow.Width, f.Glow.Height) {
		*texture = newTexture(f.Glow.Width, f.Glow.Height)
	}
	(*texture).WritePixels(f.Glow.Pixels)
	g.ground.options.Uniforms = map[string]any{"Scale": f.Look.Scale, "Wall": f.Look.Wall[:], "Shade": f.Look.Shade}
	g.ground.paint(screen, f.Ground.Vertices)
	for _, mesh := range []*scene.Mesh{&f.Food, &f.Walkers, &f.Above} {
		ink := &f.Look.Hole // the outline of crumbs and grains
		if mesh == &f.Walkers {
			ink = &f.Look.Ink
		}
		g.sprites.options.Uniforms = map[string]any{"Ink": ink[:], "Paper": f.Look.Hole[:], "Rim": 0}
		g.sprites.paint(screen, mesh.Vertices)
	}
}
