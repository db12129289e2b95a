package run_test

import (
	"context"
	"fmt"
	"log"

	"antwave/core/network"
	"antwave/core/run"
)

func ExampleSolve() {
	europe, err := network.Builtin("paper-9")
	if err != nil {
		log.Fatal(err)
	}
	result, err := run.Solve(context.Background(), europe, run.Settings{"algo": "scout"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.NWR, "wavelengths; at least", result.Bound.Value, "are needed")
	// Output: 10 wavelengths; at least 10 are needed
}

func ExampleSolve_ownNetwork() {
	triangle := &network.Network{
		Nodes:   []network.Node{{ID: "A"}, {ID: "B"}, {ID: "C"}},
		Links:   []network.Link{{Source: "A", Target: "B"}, {Source: "B", Target: "C"}, {Source: "C", Target: "A"}},
		Demands: []network.Demand{{Source: "A", Target: "B", Gbps: 20}},
	}
	result, err := run.Solve(context.Background(), triangle, run.Settings{"algo": "nagatsu"})
	if err != nil {
		log.Fatal(err)
	}
	for _, path := range result.Lightpaths {
		fmt.Println("links", path.Links, "wavelengths", path.Wavelengths)
	}
	// Output:
	// links [0] wavelengths [1]
	// links [2 1] wavelengths [1 1]
}

func ExampleStart() {
	europe, err := network.Builtin("paper-9")
	if err != nil {
		log.Fatal(err)
	}
	r, err := run.Start(europe, run.Settings{"algo": "guo", "seed": "1"})
	if err != nil {
		log.Fatal(err)
	}
	for r.Step() {
		if r.Best() <= 20 {
			break
		}
	}
	result := r.Result() // ends the run here
	fmt.Println(result.NWR <= 20, len(result.History) < 250, result.Verify())
	// Output: true true <nil>
}

func ExampleReplay() {
	result, err := run.Replay(context.Background(), "#v=1&net=paper-9&algo=guo&seed=1&check=a87bc0a30548")
	if err != nil {
		log.Fatal(err) // run.ErrDiffers, had it not come out the same
	}
	fmt.Println(result.NWR, "wavelengths after", len(result.History), "cycles")
	// Output: 13 wavelengths after 250 cycles
}

func ExampleSimulate() {
	oneLink := &network.Network{Nodes: []network.Node{{ID: "A"}, {ID: "B"}}, Links: []network.Link{{Source: "A", Target: "B"}}}
	result, err := run.Simulate(context.Background(), oneLink, run.Settings{"wavelengths": "2", "load": "2"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f of the calls are blocked, as Erlang's formula says\n", result.Blocking)
	// Output: 0.40 of the calls are blocked, as Erlang's formula says
}
