//go:build js && wasm

// Package bridge lets the page call a Go program that runs in a Web Worker.
package bridge

import (
	"encoding/json"
	"fmt"
	"syscall/js"
)

// Handler answers one call. The request is JSON, and the reply is sent as JSON.
// Payload and bytes carry what is too bulky for that.
type Handler func(method string, request, payload []byte) (reply any, bytes []byte, err error)

// Serve answers calls for ever, through the global function that web/src/entries/worker.ts expects.
func Serve(handle Handler) {
	js.Global().Set("antwaveCall", js.FuncOf(func(_ js.Value, args []js.Value) (answer any) {
		defer func() {
			if cause := recover(); cause != nil {
				answer = map[string]any{"error": fmt.Sprint("Antwave met a fault of its own: ", cause)}
			}
		}()
		payload := make([]byte, args[2].Length())
		js.CopyBytesToGo(payload, args[2])
		reply, bytes, err := handle(args[0].String(), []byte(args[1].String()), payload)
		var text []byte
		if err == nil {
			text, err = json.Marshal(reply)
		}
		if hinted, ok := err.(interface{ Hint() string }); ok {
			return map[string]any{"error": err.Error(), "hint": hinted.Hint()}
		}
		if err != nil {
			return map[string]any{"error": err.Error()}
		}
		return map[string]any{"reply": array(text), "bytes": array(bytes)}
	}))
	select {}
}

func array(bytes []byte) js.Value {
	out := js.Global().Get("Uint8Array").New(len(bytes))
	js.CopyBytesToJS(out, bytes)
	return out
}
