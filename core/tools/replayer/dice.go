package main

import (
	"fmt"
	"strconv"
	"strings"

	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/lesson/ground"
	"antwave/core/internal/live"
	"antwave/core/internal/portable"
	"antwave/core/network"
)

// dice draws links from the tables of settings, so a new algorithm or parameter is drawn too.
type dice struct{ portable.Random }

const mostCycles = 60

// toyNetworks names a network for each algorithm that runs only on its own kind.
var toyNetworks = map[string]string{"forage": "double-bridge", "tour": "twelve-towns"}

func pick[T any](d *dice, choices []T) T { return choices[d.Below(len(choices))] }

func (d *dice) link() (string, error) {
	algorithm := pick(d, setting.Algorithms)
	n, err := d.network(algorithm.Name)
	if err != nil {
		return "", err
	}
	cycles := 3 + d.Below(mostCycles)
	values := map[string]string{"problem": algorithm.Problem.Key, "algo": algorithm.Name, "cycles": strconv.Itoa(cycles)}
	for _, p := range setting.Parameters {
		if p.Key == "rev" {
			values[p.Key] = strconv.Itoa(1 + d.Below(algorithm.Revision))
		} else if p.Key != "cycles" && (p.Key == "seed" || d.Below(3) > 0) {
			values[p.Key] = d.value(p)
		}
	}
	if which, when := d.Below(len(n.Links)), d.Below(cycles); d.Below(2) == 0 {
		values["cut"] = fmt.Sprintf("%d@%d", which, when)
		values["mend"] = fmt.Sprintf("%d@%d", which, when+1+d.Below(cycles))
	}
	if algorithm.Reads(ground.Draw) {
		cycles = 3 + cycles/8 // each is sixty steps
		values["cycles"], values["population"], values[ground.Draw] = strconv.Itoa(cycles), strconv.Itoa(1+d.Below(400)), d.strokes(cycles)
	}
	if algorithm.Reads(live.Rush) {
		d.calls(values, cycles, len(n.Nodes))
	}
	s, _, err := setting.New(n, values)
	if err != nil {
		return "", err
	}
	if s.Network == nil {
		return link.Write("", s, ""), nil
	}
	return link.Write(link.Name(n), s, ""), nil
}

// calls makes a short run of live traffic, in which some are blocked.
func (d *dice) calls(values map[string]string, cycles, nodes int) {
	wavelengths := pick(d, []int{1, 4, 9, 70})
	load := func() string { return fmt.Sprint(float64(wavelengths*nodes) * (0.1 + d.Float())) }
	values["wavelengths"], values["load"] = strconv.Itoa(wavelengths), load()
	values["calls"], values["percycle"], values["warmup"] = strconv.Itoa(40*cycles-d.Below(40)), "40", strconv.Itoa(d.Below(500))
	values[live.NewLoad] = fmt.Sprintf("%s@%d", load(), d.Below(cycles))
	values[live.Rush] = fmt.Sprintf("%d@%d", d.Below(nodes), d.Below(cycles))
	if d.Below(3) == 0 {
		delete(values, "load")
	}
}

func (d *dice) strokes(cycles int) string {
	strokes := make([]string, d.Below(12))
	for i := range strokes {
		strokes[i] = fmt.Sprintf("%s.%d", pick(d, ground.Tools).Name, d.Below(ground.Steps))
		for range 1 + d.Below(3) {
			strokes[i] += fmt.Sprintf("-%d-%d", d.Below(ground.Width), d.Below(ground.Height))
		}
		strokes[i] += fmt.Sprintf("@%d", d.Below(cycles))
	}
	return strings.Join(strokes, ",")
}

func (d *dice) value(p setting.Parameter) string {
	switch {
	case p.Kind == setting.Choice || p.Kind == setting.Subset:
		return pick(d, p.Choices)
	case p.Kind == setting.Number:
		return fmt.Sprint(max(p.Min, p.Slider[0]+float64(d.Float()*(p.Slider[1]-p.Slider[0]))))
	case p.Key == "seed":
		return strconv.FormatUint(d.Uint64(), 10)
	}
	return strconv.Itoa(int(p.Min) + d.Below(6))
}

// network leaves the lengths to be derived from coordinates, which takes sines.
func (d *dice) network(algorithm string) (*network.Network, error) {
	if toy, only := toyNetworks[algorithm]; only {
		return network.Builtin(toy)
	}
	if d.Below(4) == 0 {
		return network.Builtin(pick(d, []string{"paper-4", "paper-9"}))
	}
	n, nodes := &network.Network{}, 4+d.Below(9)
	ends := func() (string, string) {
		source := d.Below(nodes)
		return strconv.Itoa(source), strconv.Itoa((source + 1 + d.Below(nodes-1)) % nodes)
	}
	for node := range nodes {
		lon, lat := float64(d.Below(360_000)-180_000)/1000, float64(d.Below(140_000)-70_000)/1000
		n.Nodes = append(n.Nodes, network.Node{ID: strconv.Itoa(node), Lon: &lon, Lat: &lat})
		if node > 0 {
			n.Links = append(n.Links, network.Link{Source: strconv.Itoa(node), Target: strconv.Itoa(d.Below(node))})
		}
	}
	for range nodes {
		source, target := ends()
		n.Links = append(n.Links, network.Link{Source: source, Target: target})
	}
	for range 3 * nodes {
		source, target := ends()
		n.Demands = append(n.Demands, network.Demand{Source: source, Target: target, Gbps: float64(1+d.Below(400)) / 10})
	}
	return n, n.Complete()
}
