package link

import (
	"bytes"
	"errors"
	"strconv"

	"antwave/core/internal/limit"
	"antwave/core/network"
)

// A network is packed as decimal numbers, each ended by a comma, a column at a time so that it deflates well.
// A text is its length and then its bytes. 0 is written as nothing. The columns are:
//
//	name, about, fibre, channelGbps, and the numbers of nodes, links and demands
//	node ids; each node's kind of position; each position's two coordinates
//	link sources, targets, lengths, and 1 where cut
//	demand sources, targets, Gbit/s, and channels (0 where they follow from the Gbit/s)
//
// A source or target is its node's number less the one above it in the column.

const unplaced, geographic, plane = 0, 1, 2

type columnWriter []byte

func (w *columnWriter) number(value float64) {
	if value != 0 {
		*w = strconv.AppendFloat(*w, value, 'g', -1, 64)
	}
	*w = append(*w, ',')
}

func (w *columnWriter) text(value string) {
	w.number(float64(len(value)))
	*w = append(*w, value...)
}

// nodeColumns points at every name of a node in the links or the demands.
func nodeColumns(n *network.Network) (links, demands [2][]*string) {
	for i := range n.Links {
		links[0], links[1] = append(links[0], &n.Links[i].Source), append(links[1], &n.Links[i].Target)
	}
	for i := range n.Demands {
		demands[0], demands[1] = append(demands[0], &n.Demands[i].Source), append(demands[1], &n.Demands[i].Target)
	}
	return links, demands
}

func (w *columnWriter) ends(columns [2][]*string, index map[string]int) {
	for _, column := range columns {
		above := 0
		for _, id := range column {
			w.number(float64(index[*id] - above))
			above = index[*id]
		}
	}
}

func writeColumns(n *network.Network) []byte {
	var w columnWriter
	w.text(n.Name)
	w.text(n.About)
	w.text(n.Fibre)
	for _, value := range []float64{n.ChannelGbps, float64(len(n.Nodes)), float64(len(n.Links)), float64(len(n.Demands))} {
		w.number(value)
	}
	index := w.nodes(n.Nodes)
	links, demands := nodeColumns(n)
	w.ends(links, index)
	for _, link := range n.Links {
		w.number(link.Km)
	}
	for _, link := range n.Links {
		if link.Cut {
			w.number(1)
		} else {
			w.number(0)
		}
	}
	w.ends(demands, index)
	derived := n.Clone()
	for i, demand := range n.Demands {
		w.number(demand.Gbps)
		derived.Demands[i].Channels = 0
	}
	derivable := derived.Complete() == nil
	for i, demand := range n.Demands {
		if derivable && demand.Channels == derived.Demands[i].Channels {
			demand.Channels = 0
		}
		w.number(float64(demand.Channels))
	}
	return w
}

func (w *columnWriter) nodes(nodes []network.Node) (index map[string]int) {
	index = make(map[string]int, len(nodes))
	for i, node := range nodes {
		index[node.ID] = i
		w.text(node.ID)
	}
	var coordinates []float64
	for _, node := range nodes {
		switch {
		case node.Lon != nil:
			w.number(geographic)
			coordinates = append(coordinates, *node.Lon, *node.Lat)
		case node.X != nil:
			w.number(plane)
			coordinates = append(coordinates, *node.X, *node.Y)
		default:
			w.number(unplaced)
		}
	}
	for _, value := range coordinates {
		w.number(value)
	}
	return index
}

// columnReader keeps its first error, and reads zeros from then on.
type columnReader struct {
	rest  []byte
	names int // bytes of node names so far, each time it is used: the size that the network file would have
	err   error
}

func (r *columnReader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

var errColumns = errors.New("it is damaged")

func (r *columnReader) number() (value float64) {
	digits, _, found := bytes.Cut(r.rest[:min(len(r.rest), 32)], []byte(","))
	if !found || r.err != nil {
		r.fail(errColumns)
		return 0
	}
	if r.rest = r.rest[len(digits)+1:]; len(digits) > 0 {
		var err error
		if value, err = strconv.ParseFloat(string(digits), 64); err != nil {
			r.fail(errColumns)
		}
	}
	return value
}

func (r *columnReader) whole(least, most int) int {
	value := r.number()
	if !(value >= float64(least) && value <= float64(most)) || value != float64(int(value)) {
		r.fail(errColumns)
		return 0
	}
	return int(value)
}

func (r *columnReader) count(most int, things string) int {
	count := r.whole(0, 1<<53)
	if r.fail(limit.Count(count, most, things)); r.err != nil {
		return 0
	}
	return count
}

func (r *columnReader) text() string {
	length := r.whole(0, len(r.rest))
	if length > len(r.rest) {
		r.fail(errColumns)
		return ""
	}
	text := string(r.rest[:length])
	r.rest = r.rest[length:]
	return text
}

func (r *columnReader) ends(columns [2][]*string, nodes []network.Node) {
	for _, column := range columns {
		node := 0
		for _, id := range column {
			if node += r.whole(-node, len(nodes)-1-node); r.err != nil {
				return
			}
			*id = nodes[node].ID
			if r.names += len(*id); r.names > limit.Bytes {
				r.fail(limit.ErrBytes)
			}
		}
	}
}

func (r *columnReader) nodes(nodes []network.Node) {
	for i := range nodes {
		nodes[i].ID = r.text()
	}
	var coordinates []**float64
	for i := range nodes {
		switch r.whole(unplaced, plane) {
		case geographic:
			coordinates = append(coordinates, &nodes[i].Lon, &nodes[i].Lat)
		case plane:
			coordinates = append(coordinates, &nodes[i].X, &nodes[i].Y)
		}
	}
	for _, coordinate := range coordinates {
		*coordinate = new(r.number())
	}
}

// allocate reads the three counts, and believes them only if the rest has a comma for each of their columns.
func (r *columnReader) allocate(n *network.Network) error {
	nodes, links, demands := r.count(limit.Nodes, "nodes"), r.count(limit.Links, "links"), r.count(limit.Demands, "demands")
	if 2*nodes+4*links+4*demands > len(r.rest) {
		r.fail(errColumns)
	}
	if r.err == nil {
		n.Nodes, n.Links, n.Demands = make([]network.Node, nodes), make([]network.Link, links), make([]network.Demand, demands)
	}
	return r.err
}

func readColumns(body []byte) (*network.Network, error) {
	r := columnReader{rest: body}
	n := &network.Network{Name: r.text(), About: r.text(), Fibre: r.text(), ChannelGbps: r.number()}
	if err := r.allocate(n); err != nil {
		return nil, err
	}
	r.nodes(n.Nodes)
	links, demands := nodeColumns(n)
	r.ends(links, n.Nodes)
	for i := range n.Links {
		n.Links[i].Km = r.number()
	}
	for i := range n.Links {
		n.Links[i].Cut = r.whole(0, 1) == 1
	}
	r.ends(demands, n.Nodes)
	for i := range n.Demands {
		n.Demands[i].Gbps = r.number()
	}
	for i := range n.Demands {
		n.Demands[i].Channels = r.count(limit.Channels, "channels")
	}
	if len(r.rest) > 0 {
		r.fail(errColumns)
	}
	return n, r.err
}
