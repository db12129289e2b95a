//go:build js && wasm

// Reader opens, saves and generates networks for the page. It is loaded only when one of those is asked for.
package main

import (
	"antwave/core/page/reader"
	"antwave/wasm/internal/bridge"
)

func main() { bridge.Serve(reader.Handle) }
