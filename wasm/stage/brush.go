//go:build js && wasm

package main

import (
	"unsafe"

	"antwave/wasm/stage/internal/scene"

	"github.com/hajimehoshi/ebiten/v2"
)

// batch is the most vertices in one call: a multiple of 3 and of 4 that indices of 16 bits can reach.
const batch = 12 * 5461

// brush draws shapes of one kind with one shader. It makes nothing before it is needed, which keeps the start short.
type brush struct {
	source  []byte
	corners int      // of a shape
	shape   []uint16 // the indices of its triangles
	options ebiten.DrawTrianglesShaderOptions
	shader  *ebiten.Shader
	indices []uint16
}

func (b *brush) paint(screen ebiten.FinalScreen, vertices []scene.Vertex) {
	if len(vertices) > 0 && b.shader == nil {
		var err error
		if b.shader, err = ebiten.NewShader(b.source); err != nil {
			panic(err) // the source is our own
		}
	}
	for len(vertices) > 0 {
		count := min(len(vertices), batch)
		same := unsafe.Slice((*ebiten.Vertex)(&vertices[0]), count)
		screen.DrawTrianglesShader(same, b.indicesOf(count/b.corners), b.shader, &b.options)
		vertices = vertices[count:]
	}
}

func (b *brush) indicesOf(shapes int) []uint16 {
	for next := len(b.indices) / len(b.shape); next < shapes; next++ {
		for _, corner := range b.shape {
			b.indices = append(b.indices, uint16(next*b.corners)+corner)
		}
	}
	return b.indices[:shapes*len(b.shape)]
}
