// This program uses every name that the first release exports, as a module of someone else's would.
// It must compile and print the same for ever, so never change it. A later release gets a program of its own.
package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"antwave/core/formats"
	"antwave/core/network"
	"antwave/core/run"
)

var (
	_ func() []string                                                            = network.Builtins
	_ func(string) (*network.Network, error)                                     = network.Builtin
	_ func([]byte) (*network.Network, error)                                     = network.Parse
	_ func(formats.Recipe) (*network.Network, error)                             = formats.Generate
	_ func(*network.Network, string) ([]byte, error)                             = formats.Save
	_ func() []formats.Choice                                                    = formats.Choices
	_ func([]formats.File, formats.Options) (*formats.Opened, error)             = formats.Open
	_ func(context.Context, string) (*run.Result, error)                         = run.Replay
	_ func(context.Context, *network.Network, run.Settings) (*run.Result, error) = run.Solve
	_ func(*network.Network, run.Settings) (*run.Run, error)                     = run.Start
	_ func(*run.Result, io.Writer) error                                         = (*run.Result).Write
	_ json.Marshaler                                                             = &network.Network{}
	_ json.Unmarshaler                                                           = &network.Network{}
	_ map[string]string                                                          = run.Settings{}

	_ = run.Score{0, 1, 2, 3}
	_ = run.Blocked{"A", "B"}
	_ = run.Bound{1, []int64{1}}
	_ = run.Lightpath{"A", "B", []int{0}, []int{1}}
	_ = run.Result{
		Format: "", Version: 1, Network: &network.Network{}, Run: map[string]any{}, NWR: 1, Lightpaths: []run.Lightpath{},
		Blocked: []run.Blocked{}, History: []run.Score{}, Bound: &run.Bound{}, Digest: "", Link: "",
	}
	_ = formats.Opened{Network: &network.Network{}, Link: "", Notes: []string{}, Choices: []formats.Choice{}}
	_ = network.Node{ID: "A", Lon: new(float64), Lat: new(float64), X: new(float64), Y: new(float64)}
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func main() {
	n := &network.Network{
		Name: "Pair", About: "", Fibre: network.Shared, ChannelGbps: 10,
		Nodes:   []network.Node{{ID: "A"}, {ID: "B"}},
		Links:   []network.Link{{Source: "A", Target: "B", Km: 1, Cut: false}},
		Demands: []network.Demand{{Source: "A", Target: "B", Gbps: 25}, {Source: "B", Target: "A", Channels: 1}},
	}
	fmt.Println(n.Complete(), n.Clone().Channels(), network.Pair)

	file := formats.File{Name: "pair.graphml", Data: must(formats.Save(n, "graphml"))}
	opened := must(formats.Open([]formats.File{file}, formats.Options{Choices: map[string]string{}, Base: nil}))
	result := must(run.Solve(context.Background(), opened.Network, run.Settings{"algo": "shortest"}))
	fmt.Println(result.NWR, result.Bound.Value, result.Verify())

	r := must(run.Start(must(network.Builtin("paper-9")), run.Settings{"seed": "7"}))
	for r.Step() {
	}
	fmt.Println(r.Cycle(), r.Best() == r.Result().NWR, r.Result().Digest)

	_, err := run.Replay(context.Background(), "#v=1&net=paper-4&check=000000000000")
	var question *formats.Question
	fmt.Println(errors.Is(err, run.ErrDiffers), errors.As(err, &question))
	if question != nil {
		choice := question.Choice
		fmt.Println(choice.Key, choice.Label, choice.Value, choice.Alternatives[0].Value, choice.Alternatives[0].Label)
	}

	ring := must(formats.Generate(formats.Recipe{Shape: "ring", Nodes: 6, Degree: 0, Fibre: "pair", Traffic: "uniform", Channels: 6, Seed: 1}))
	fmt.Println(len(ring.Links), ring.Channels())
}
