//go:build js && wasm

// Lesson renders a teacher's Markdown for the page. It is loaded only when there is some.
package main

import (
	"encoding/json"

	"antwave/core/book"
	"antwave/wasm/internal/bridge"
)

func main() { bridge.Serve(render) }

// render takes a lesson packed as a link holds it, or else as text in the payload. It replies with both forms.
func render(_ string, request, source []byte) (reply any, bytes []byte, err error) {
	var asked struct {
		Book    string
		Figures map[string]string
	}
	if err = json.Unmarshal(request, &asked); err == nil && asked.Book != "" {
		source, err = book.Unpack(asked.Book)
	}
	if err != nil {
		return nil, nil, err
	}
	lesson, err := book.Render(source, book.Options{Figures: asked.Figures})
	if err != nil {
		return nil, nil, err
	}
	if asked.Book == "" {
		asked.Book = book.Pack(source)
	}
	return struct {
		*book.Lesson
		Book string `json:"book"`
	}{lesson, asked.Book}, source, nil
}
