//go:build js && wasm

// Reader opens, saves and generates networks for the page. It is loaded only when one of those is asked for.
package main

import (
	"encoding/json"
	"errors"
	"fmt"

	"antwave/core/formats"
	"antwave/core/network"
	"antwave/wasm/internal/bridge"
)

func main() { bridge.Serve(handle) }

func handle(method string, request, payload []byte) (reply any, bytes []byte, err error) {
	var asked struct {
		Files []struct {
			Name string
			Size int
		}
		Choices map[string]string
		Base    *network.Network
		Format  string
		Recipe  formats.Recipe
	}
	if err := json.Unmarshal(request, &asked); err != nil {
		return nil, nil, err
	}
	switch method {
	case "open": // the payload is the files, end to end
		var files []formats.File
		for _, file := range asked.Files {
			files, payload = append(files, formats.File{Name: file.Name, Data: payload[:file.Size]}), payload[file.Size:]
		}
		reply, err = open(files, formats.Options{Choices: asked.Choices, Base: asked.Base})
	case "save": // the payload is the network file
		var n *network.Network
		if n, err = network.Parse(payload); err == nil {
			bytes, err = formats.Save(n, asked.Format)
		}
	case "text": // the payload is one file
		reply, err = formats.Text(formats.File{Name: asked.Files[0].Name, Data: payload})
	case "generate":
		reply, err = formats.Generate(asked.Recipe)
	default:
		err = fmt.Errorf("the reader has no method %q", method)
	}
	return reply, bytes, err
}

// open replies with the network, or with the question that stands in its way.
func open(files []formats.File, options formats.Options) (any, error) {
	opened, err := formats.Open(files, options)
	if question := (*formats.Question)(nil); errors.As(err, &question) {
		return map[string]any{"question": err.Error(), "choice": question.Choice}, nil
	}
	return opened, err
}
