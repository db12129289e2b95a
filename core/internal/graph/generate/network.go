package generate

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Options describe a network to generate. Each zero value but the seed's takes its default.
type Options struct {
	Shape    string  `json:"shape"`    // ring, grid or mesh (the default): random places, joined to their neighbours
	Nodes    int     `json:"nodes"`    // 20 by default
	Degree   float64 `json:"degree"`   // of a mesh: the mean number of links at a node, from 2 to 8; 3.2 by default
	Fibre    string  `json:"fibre"`    // shared (the default) or pair
	Traffic  string  `json:"traffic"`  // uniform (the default), gravity, random or none
	Channels int     `json:"channels"` // in all; by default one for each ordered pair of nodes, and at most 1,000
	Seed     uint64  `json:"seed"`
}

// Network returns a complete, connected network.
func Network(o Options) (*network.Network, error) {
	o.Shape, o.Nodes, o.Degree, o.Traffic = cmp.Or(o.Shape, "mesh"), cmp.Or(o.Nodes, 20), cmp.Or(o.Degree, 3.2), cmp.Or(o.Traffic, "uniform")
	build := map[string]func(*network.Network, Options){"ring": ring, "grid": grid, "mesh": mesh}[o.Shape]
	switch {
	case build == nil:
		return nil, fmt.Errorf("the shape is %s; it must be ring, grid or mesh", wording.Quote(o.Shape))
	case o.Nodes < 3 || o.Nodes > limit.Nodes:
		return nil, fmt.Errorf("nodes is %d; it must be from 3 to the limit of %s", o.Nodes, wording.Thousands(limit.Nodes))
	case !(o.Degree >= 2 && o.Degree <= 8):
		return nil, fmt.Errorf("degree is %v; it must be from 2 to 8", o.Degree)
	}
	n := &network.Network{Name: fmt.Sprintf("Generated %s of %d nodes", o.Shape, o.Nodes), Fibre: o.Fibre}
	for i := range o.Nodes {
		n.Nodes = append(n.Nodes, network.Node{ID: "N" + strconv.Itoa(i+1)})
	}
	build(n, o)
	if o.Traffic != "none" {
		var err error
		if n.Demands, err = Traffic(n, TrafficOptions{Model: o.Traffic, Channels: cmp.Or(o.Channels, UsualChannels(n)), Seed: o.Seed}); err != nil {
			return nil, err
		}
	}
	return n, n.Complete()
}

const spanKm = 100

func join(n *network.Network, a, b int, km float64) {
	n.Links = append(n.Links, network.Link{Source: n.Nodes[a].ID, Target: n.Nodes[b].ID, Km: km})
}

// ring runs clockwise from the top. Positions are rounded, because the last bits of a sine differ between processors.
func ring(n *network.Network, o Options) {
	radius := spanKm / (2 * math.Sin(math.Pi/float64(o.Nodes)))
	for i := range n.Nodes {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(o.Nodes))
		n.Nodes[i].X, n.Nodes[i].Y = new(math.Round(radius*sin*10)/10+0), new(math.Round(radius*cos*10)/10+0)
		join(n, i, (i+1)%o.Nodes, spanKm)
	}
}

// grid is as square as whole rows allow. Where the nodes make no good rectangle, its last row is short.
func grid(n *network.Network, o Options) {
	columns := int(math.Ceil(math.Sqrt(float64(o.Nodes))))
	for wider := columns; wider*wider <= 2*o.Nodes; wider++ {
		if o.Nodes%wider == 0 {
			columns = wider
			break
		}
	}
	for i := range n.Nodes {
		n.Nodes[i].X, n.Nodes[i].Y = new(float64(i%columns*spanKm)), new(float64(-(i/columns)*spanKm))
		if i%columns > 0 {
			join(n, i-1, i, spanKm)
		}
		if i >= columns {
			join(n, i-columns, i, spanKm)
		}
	}
}
