// Package reader answers the messages that the page sends to the worker that opens, saves and generates networks.
//
// It stands apart from package page so that a first visit downloads none of it. Like that package, it is outside
// internal only for the sake of a WebAssembly program, and page's test writes the TypeScript types from its own.
package reader

import (
	"encoding/json"
	"errors"
	"fmt"
	"reflect"

	"antwave/core/formats"
	"antwave/core/network"
)

// Methods has a function for each message. Each takes its request and the payload, and returns its reply, bytes and an error.
var Methods = map[string]any{"open": open, "text": decode, "save": save, "generate": generate}

// Handle answers one message.
func Handle(name string, text, payload []byte) (reply any, bytes []byte, err error) {
	method := reflect.ValueOf(Methods[name])
	if !method.IsValid() {
		return nil, nil, fmt.Errorf("the reader has no method %q", name)
	}
	request := reflect.New(method.Type().In(0))
	if err := json.Unmarshal(text, request.Interface()); err != nil {
		return nil, nil, err
	}
	results := method.Call([]reflect.Value{request.Elem(), reflect.ValueOf(payload)})
	err, _ = results[2].Interface().(error)
	return results[0].Interface(), results[1].Bytes(), err
}

type openRequest struct {
	Files   []sentFile        `json:"files"` // the payload is their contents, end to end
	Choices map[string]string `json:"choices"`
	Base    *network.Network  `json:"base"` // the network that is open
}

type sentFile struct {
	Name string `json:"name"`
	Size int    `json:"size"`
}

// openReply has the network, or else the question that stands in its way.
type openReply struct {
	Opened *formats.Opened `json:"opened,omitempty"`
	Asked  *asked          `json:"asked,omitempty"`
}

type asked struct {
	Question string         `json:"question"`
	Choice   formats.Choice `json:"choice"` // making it answers the question
}

func open(request openRequest, payload []byte) (openReply, []byte, error) {
	var files []formats.File
	for _, file := range request.Files {
		files, payload = append(files, formats.File{Name: file.Name, Data: payload[:file.Size]}), payload[file.Size:]
	}
	opened, err := formats.Open(files, formats.Options{Choices: request.Choices, Base: request.Base})
	if question, is := errors.AsType[*formats.Question](err); is {
		return openReply{Asked: &asked{err.Error(), question.Choice}}, nil, nil
	}
	return openReply{Opened: opened}, nil, err
}

func decode(file sentFile, payload []byte) (string, []byte, error) {
	text, err := formats.Text(formats.File{Name: file.Name, Data: payload})
	return text, nil, err
}

type saveRequest struct {
	Format string `json:"format"` // the payload is the network file
}

func save(request saveRequest, payload []byte) (nothing struct{}, file []byte, err error) {
	n, err := network.Parse(payload)
	if err == nil {
		file, err = formats.Save(n, request.Format)
	}
	return nothing, file, err
}

// recipe is the part of a formats.Recipe that the page's form asks for.
type recipe struct {
	Shape   string `json:"shape"`
	Nodes   int    `json:"nodes"`
	Traffic string `json:"traffic"`
	Seed    uint64 `json:"seed"`
}

func generate(r recipe, _ []byte) (generated, []byte, error) {
	n, err := formats.Generate(formats.Recipe{Shape: r.Shape, Nodes: r.Nodes, Traffic: r.Traffic, Seed: r.Seed})
	return generated{n}, nil, err
}

type generated struct {
	Network *network.Network `json:"network" ts:"Network"`
}
