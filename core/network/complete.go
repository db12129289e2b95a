package network

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"antwave/core/internal/graph/container"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// Lengths and coordinates stay in a range where no sum or quotient of them overflows.
const nearest, farthest = 1e-9, 1e12

// fault is something wrong with one node, link or demand. Parse adds its line.
type fault struct {
	item  string
	index int
	cause error
}

func (f *fault) Error() string { return fmt.Sprintf("%s %d: %v", f.item, f.index+1, f.cause) }

// Complete checks the network and fills in what was left out: the fibre model, the channel size,
// each link's length and each demand's channels. Calling it again changes nothing.
func (n *Network) Complete() error {
	if err := n.completeHeader(); err != nil {
		return err
	}
	index := make(map[string]int, len(n.Nodes))
	for i, node := range n.Nodes {
		if err := checkNode(node, index); err != nil {
			return &fault{"node", i, err}
		}
		index[node.ID] = i
	}
	parts := container.NewUnionFind(len(n.Nodes))
	for i := range n.Links {
		if err := n.completeLink(&n.Links[i], index, parts); err != nil {
			return &fault{"link", i, err}
		}
	}
	channels := 0
	for i := range n.Demands {
		if err := n.completeDemand(&n.Demands[i], index, parts); err != nil {
			return &fault{"demand", i, err}
		}
		channels += n.Demands[i].Channels
		if err := limit.Count(channels, limit.Channels, "channels"); err != nil {
			return fmt.Errorf("the traffic needs %w", err)
		}
	}
	return nil
}

func (n *Network) completeHeader() error {
	if n.Fibre == "" {
		n.Fibre = Shared
	}
	if n.ChannelGbps == 0 {
		n.ChannelGbps = 10
	}
	switch {
	case n.Fibre != Shared && n.Fibre != Pair:
		return fmt.Errorf(`fibre is %s; it must be "shared" or "pair"`, wording.Quote(n.Fibre))
	case !(n.ChannelGbps > 0 && n.ChannelGbps <= math.MaxFloat64):
		return fmt.Errorf("channelGbps is %v; it must be a number above 0", n.ChannelGbps)
	case len(n.Nodes) == 0:
		return errors.New("the network has no nodes")
	}
	return cmp.Or(
		limit.Count(len(n.Nodes), limit.Nodes, "nodes"),
		limit.Count(len(n.Links), limit.Links, "links"),
		limit.Count(len(n.Demands), limit.Demands, "demands"),
	)
}

func checkNode(node Node, earlier map[string]int) error {
	_, repeated := earlier[node.ID]
	name := wording.Quote(node.ID)
	switch {
	case strings.TrimSpace(node.ID) == "":
		return errors.New("it needs an id")
	case !utf8.ValidString(node.ID):
		return fmt.Errorf("the id %s is not UTF-8 text", name)
	case repeated:
		return fmt.Errorf("two nodes are called %s", name)
	case (node.Lon == nil) != (node.Lat == nil):
		return fmt.Errorf("%s needs both lon and lat, or neither", name)
	case (node.X == nil) != (node.Y == nil):
		return fmt.Errorf("%s needs both x and y, or neither", name)
	case node.Lon != nil && node.X != nil:
		return fmt.Errorf("%s has two positions; keep lon and lat, or x and y", name)
	case node.Lon != nil && !(math.Abs(*node.Lon) <= 360 && math.Abs(*node.Lat) <= 90):
		return fmt.Errorf("%s is at lon %v, lat %v, which is not on Earth; use x and y for a drawing", name, *node.Lon, *node.Lat)
	case node.X != nil && !(math.Abs(*node.X) <= farthest && math.Abs(*node.Y) <= farthest):
		return fmt.Errorf("%s is at x %v, y %v; each must be within ±%v", name, *node.X, *node.Y, farthest)
	}
	return nil
}

func (n *Network) completeLink(link *Link, index map[string]int, parts container.UnionFind) error {
	source, target, err := n.ends(link.Source, link.Target, index)
	if err != nil {
		return err
	}
	if link.Km == 0 {
		link.Km = length(n.Nodes[source], n.Nodes[target])
	}
	if !(link.Km >= nearest && link.Km <= farthest) {
		return fmt.Errorf("km is %v; it must be a length from %v to %v", link.Km, nearest, farthest)
	}
	parts.Join(source, target)
	return nil
}

func (n *Network) completeDemand(demand *Demand, index map[string]int, parts container.UnionFind) error {
	source, target, err := n.ends(demand.Source, demand.Target, index)
	switch {
	case err != nil:
		return err
	case demand.Channels < 0:
		return fmt.Errorf("channels is %d; it cannot be negative", demand.Channels)
	case !(demand.Gbps >= 0 && demand.Gbps <= math.MaxFloat64):
		return fmt.Errorf("gbps is %v; it must be a number, 0 or more", demand.Gbps)
	}
	if demand.Channels == 0 && demand.Gbps > 0 {
		// The slack keeps 1.1 Gbit/s in channels of 0.1 at 11, though the quotient is a hair above.
		const slack = 1 - 1e-12
		demand.Channels = int(max(1, min(math.Ceil(demand.Gbps/n.ChannelGbps*slack), limit.Channels+1)))
	}
	if err := limit.Count(demand.Channels, limit.Channels, "channels"); err != nil {
		return fmt.Errorf("it needs %w", err)
	}
	if demand.Channels > 0 && parts.Part(source) != parts.Part(target) {
		return fmt.Errorf("there is no route from %s to %s; add a link or remove the demand",
			wording.Quote(demand.Source), wording.Quote(demand.Target))
	}
	return nil
}

// ends finds the two different nodes that a link or demand names.
func (n *Network) ends(source, target string, index map[string]int) (from, to int, err error) {
	if source == "" || target == "" {
		return 0, 0, errors.New("it needs a source and a target")
	}
	for _, id := range [...]string{source, target} {
		if _, known := index[id]; !known {
			ids := make([]string, len(n.Nodes))
			for i, node := range n.Nodes {
				ids[i] = node.ID
			}
			return 0, 0, fmt.Errorf("no node is called %s.%s", wording.Quote(id), wording.Suggest(id, ids))
		}
	}
	if source == target {
		return 0, 0, fmt.Errorf("it runs from %s to itself", wording.Quote(source))
	}
	return index[source], index[target], nil
}
