// Package draft holds what one file or table says, before anything is assumed about it.
package draft

import (
	"fmt"
	"strconv"

	"antwave/core/internal/limit"
	"antwave/core/network"
)

// Place is where something was read.
type Place struct {
	File string // with the sheet, in a workbook
	Line int    // 0 if unknown
	Row  bool   // Line counts a sheet's rows
}

// On returns another line of the same file.
func (p Place) On(line int) Place { return Place{p.File, line, p.Row} }

func (p Place) String() string {
	switch {
	case p.Line == 0:
		return p.File
	case p.Row:
		return p.File + " row " + strconv.Itoa(p.Line)
	}
	return p.File + " line " + strconv.Itoa(p.Line)
}

// Errorf returns an error that names the place.
func (p Place) Errorf(format string, values ...any) error {
	return fmt.Errorf("%s: %w", p, fmt.Errorf(format, values...))
}

// Frame is what a file says that a node's X and Y mean.
type Frame uint8

// The frames.
const (
	Nowhere Frame = iota // the node has no position
	Degrees              // longitude and latitude
	Plane                // y grows upwards
	Pixels               // y grows downwards
	Unsure               // degrees or a plane
)

// Node is a node as written. Links and demands name it by Key; people know it by Label, if it has one.
type Node struct {
	Key, Label string
	Frame      Frame
	X, Y       float64
	Population float64
	Type       string // as a table of nodes gives it, such as ROADM or ILA
	At         Place
}

// Link is a link or an arc as written. A Length of 0 is a missing one.
type Link struct {
	Source, Target string
	Length         float64
	Cut            bool
	Listing        Listing // if the file states it for this link alone
	At             Place
}

// Demand is traffic as written: an Amount in the draft's unit, a number of Channels, or both.
type Demand struct {
	Source, Target   string
	Amount, Channels float64
	At               Place
}

// Role is the part that a draft plays among the files opened together.
type Role uint8

// The roles.
const (
	Whole    Role = iota // nodes and links, and perhaps traffic
	LinkList             // links that name their nodes as people do
	NodeList
	Traffic
	Either // a table of node pairs, read both as links and as demands
)

// Listing is what a file says of its links' directions.
type Listing uint8

// The listings.
const (
	Unstated Listing = iota
	Edges            // each is a whole link
	Arcs             // each runs one way
)

// Weights is the unit of a number on a link that may or may not be its length.
const Weights = "weights"

// Draft is one network, or a part of one. Empty settings are those that the file does not state.
type Draft struct {
	At          Place
	Role        Role
	Name, About string
	Nodes       []Node
	Links       []Link
	Demands     []Demand
	Mentioned   []string // nodes that exist even if no link ends at them

	Headings               []string // of a list
	LengthFrom, AmountFrom string   // the columns or attributes that were used, worded for a note

	Listing     Listing
	Simple      bool // two nodes have at most one link, however often it is listed
	Fibre       string
	LengthUnit  string // a value of assume.Lengths, or Weights
	UnitStated  bool   // the file names the unit of its lengths
	Unit        string // a value of assume.Unit
	ChannelGbps float64
	TwoWay      bool // each demand also stands for the one back
	Numbered    bool // demands may name nodes by their place in the network's list, from 0

	// For Either: what its header, its name and its numbers suggest; Whole for nothing.
	Headed, Titled, Shaped Role
	Matrix                 bool
	waiting                [Either][]func() error

	Saved     bool   // Antwave wrote it, so nothing needs guessing
	NoTraffic bool   // it says outright that there is none
	RunLink   string // of the run, in a result file
}

// If keeps a note, a choice or a refusal that only matters if the draft is used as a LinkList, or as Traffic.
func (d *Draft) If(role Role, then func() error) { d.waiting[role] = append(d.waiting[role], then) }

// Use does what If kept for the draft's role.
func (d *Draft) Use() error {
	for _, then := range d.waiting[d.Role] {
		if err := then(); err != nil {
			return err
		}
	}
	return nil
}

// AddNode adds a node, within the limit.
func (d *Draft) AddNode(node Node) error {
	d.Nodes = append(d.Nodes, node)
	return node.At.Within(len(d.Nodes), limit.Nodes, "nodes")
}

// AddLink adds a link. Two may yet turn out to be the directions of one, so the limit is checked again later.
func (d *Draft) AddLink(link Link) error {
	d.Links = append(d.Links, link)
	return link.At.Within((len(d.Links)+1)/2, limit.Links, "links")
}

// AddDemand adds a demand, unless it is empty. Each needs at least one channel, which limits their number.
func (d *Draft) AddDemand(demand Demand) error {
	if demand.Amount == 0 && demand.Channels == 0 && !d.Saved {
		return nil
	}
	d.Demands = append(d.Demands, demand)
	if d.Saved {
		return demand.At.Within(len(d.Demands), 2*limit.Channels, "demands")
	}
	return demand.At.Within(len(d.Demands), limit.Channels, "channels")
}

// Scale multiplies the lengths and the traffic.
func (d *Draft) Scale(factor float64) {
	for i := range d.Links {
		d.Links[i].Length *= factor
	}
	for i := range d.Demands {
		d.Demands[i].Amount *= factor
	}
	if d.LengthUnit == "ignored" { // the ones of an adjacency matrix
		d.LengthUnit = Weights
	}
}

// Within refuses, at this place, more than most things.
func (p Place) Within(count, most int, things string) error {
	if err := limit.Count(count, most, things); err != nil {
		return p.Errorf("%w", err)
	}
	return nil
}

// Of turns a complete network back into a draft, so that other files and choices can apply to it.
func Of(n *network.Network, at Place) *Draft {
	d := &Draft{At: at, Name: n.Name, About: n.About, Fibre: n.Fibre, ChannelGbps: n.ChannelGbps, Listing: Edges, Saved: true}
	for _, node := range n.Nodes {
		written := Node{Key: node.ID, At: at}
		if node.Lon != nil && node.Lat != nil {
			written.Frame, written.X, written.Y = Degrees, *node.Lon, *node.Lat
		} else if node.X != nil && node.Y != nil {
			written.Frame, written.X, written.Y = Plane, *node.X, *node.Y
		}
		d.Nodes = append(d.Nodes, written)
	}
	for _, link := range n.Links {
		d.Links = append(d.Links, Link{Source: link.Source, Target: link.Target, Length: link.Km, Cut: link.Cut, At: at})
	}
	for _, demand := range n.Demands {
		d.Demands = append(d.Demands, Demand{demand.Source, demand.Target, demand.Gbps, float64(demand.Channels), at})
	}
	return d
}
