//go:build js && wasm

// Command stage draws a network and its ants with Ebitengine. It runs in an iframe, draws what the page sends
// and knows no algorithm. Its other half is web/src/entries/frame.ts.
package main

import (
	"runtime/debug"
	"syscall/js"
	"time"

	"antwave/wasm/stage/internal/scene"
	"antwave/wasm/stage/internal/track"

	"github.com/hajimehoshi/ebiten/v2"
)

func main() {
	// The frame starts the program with no collector, which would only slow the compiling of shaders.
	time.AfterFunc(time.Second, func() { debug.SetGCPercent(100) })
	g := newGame()
	js.Global().Set("stageProgram", exports(g))
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	// The frame gives its size in the screen's pixels, because Ebitengine would read their ratio only once.
	options := &ebiten.RunGameOptions{ScreenTransparent: true, DisableHiDPI: true, InitUnfocused: true}
	if err := ebiten.RunGameWithOptions(g, options); err != nil {
		js.Global().Get("console").Call("error", "The stage stopped: "+err.Error())
	}
}

// exports returns the functions that the page calls.
func exports(g *game) map[string]any {
	buffers := map[string][]byte{} // one a part, because the scene keeps the record's
	parts := map[string]func([]byte){
		"sheet":   g.sheet.WritePixels,
		"picture": g.scene.SetPicture,
		"record":  func(data []byte) { warn(g.scene.SetRecord(data)) },
		"light":   func(data []byte) { warn(g.scene.SetLight(data)) },
		"look":    g.field.SetLook,
		"field":   func(data []byte) { warn(g.field.SetRecord(data)) },
	}
	return map[string]any{
		"send": js.FuncOf(func(_ js.Value, args []js.Value) any {
			part, size := args[0].String(), args[1].Length()
			if size > len(buffers[part]) {
				buffers[part] = make([]byte, size+size/4)
			}
			parts[part](buffers[part][:js.CopyBytesToGo(buffers[part], args[1])])
			return nil
		}),
		"setFrame": js.FuncOf(func(_ js.Value, args []js.Value) any {
			g.build(scene.Frame{Time: args[0].Float(), Lapse: args[1].Float(), Fresh: args[2].Bool(), Change: args[3].Float()})
			return nil
		}),
		"keep": js.FuncOf(func(js.Value, []js.Value) any {
			g.scene.Keep()
			return nil
		}),
		"setBlank": js.FuncOf(func(_ js.Value, args []js.Value) any {
			g.blank = args[0].Bool()
			return nil
		}),
		"antsDrawn": js.FuncOf(func(js.Value, []js.Value) any { return g.scene.Ants() + g.field.Ants() }),
		"antNear": js.FuncOf(func(_ js.Value, args []js.Value) any {
			return max(g.scene.AntNear(point(args), args[2].Float()), g.field.AntNear(point(args), args[2].Float()))
		}),
		"strandAt": js.FuncOf(func(_ js.Value, args []js.Value) any {
			arc, wavelength := g.scene.StrandAt(point(args), args[2].Float())
			return []any{arc, wavelength}
		}),
	}
}

func point(args []js.Value) track.Vec { return track.Vec{X: args[0].Float(), Y: args[1].Float()} }

func warn(err error) {
	if err != nil {
		js.Global().Get("console").Call("warn", "Part of the stage is not drawn: "+err.Error())
	}
}
