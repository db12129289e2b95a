// Package formats opens the files that people keep networks in, saves networks, and generates them.
//
// Open reads Antwave's network and result files, tables and matrices as text or .xlsx, SNDlib, GML, GraphML,
// GEXF, DOT, Pajek, GeoJSON, Net2Plan, GNPy, min-RWA, and any JSON or XML that lists links under the usual words.
package formats

import (
	"errors"
	"fmt"

	"antwave/core/formats/internal/assemble"
	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/formats/internal/read"
	"antwave/core/formats/internal/scan"
	"antwave/core/formats/internal/write"
	"antwave/core/internal/graph/generate"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// File is a file's name and contents. The contents decide its format.
type File struct {
	Name string
	Data []byte
}

// Options steer Open. The zero value lets it decide everything.
type Options struct {
	Choices map[string]string // values by Choice.Key, in place of what Open would assume
	Base    *network.Network  // the network already open, to which traffic or nodes alone apply; it is not changed
}

// Opened is a complete network, and what was assumed to get it.
type Opened struct {
	Network *network.Network `json:"network" ts:"Network"`
	Link    string           `json:"link,omitempty"` // of the run, when a result file was opened by itself
	Notes   []string         `json:"notes"`
	Choices []Choice         `json:"choices"`
}

// Choice is an assumption that Options can change: its Key, a Label for people, its Value, and the
// Alternatives for it, each with a Value and a Label. Without alternatives, the value is a number.
type Choice = assume.Choice

// Question is the error for files that can be read in more than one way. Its Choice answers it.
type Question = assume.Question

// Choices lists every choice that Open may make, without values.
func Choices() []Choice { return assume.All() }

// Open reads one network from one or several files, such as links and traffic.
// An error names the file, the place in it and the cause.
func Open(files []File, options Options) (*Opened, error) {
	if len(files) == 0 {
		return nil, errors.New("there is no file to open")
	}
	if err := limit.Count(len(files), 100, "files at once"); err != nil {
		return nil, err
	}
	log, err := assume.NewLog(options.Choices)
	if err != nil {
		return nil, err
	}
	var drafts []*draft.Draft
	for _, file := range files {
		found, err := read.File(file.Name, file.Data, log)
		if err != nil {
			return nil, err
		}
		drafts = append(drafts, found...)
	}
	n, err := assemble.Network(drafts, options.Base, log)
	if err != nil {
		return nil, err
	}
	opened := &Opened{Network: n, Notes: append([]string{}, log.Notes...), Choices: log.Choices()}
	if len(drafts) == 1 && len(options.Choices) == 0 {
		opened.Link = drafts[0].RunLink
	}
	return opened, nil
}

// Text decodes a text file as Open would, whatever its encoding.
func Text(file File) (string, error) {
	log, err := assume.NewLog(nil)
	if err != nil {
		return "", err
	}
	return scan.Text(file.Data, draft.Place{File: file.Name}, log)
}

// Save writes a complete network as "json" (the network file), "csv" or "graphml". Open reads it back unchanged.
func Save(n *network.Network, format string) ([]byte, error) {
	switch format {
	case "json":
		return n.MarshalJSON()
	case "csv":
		return write.CSV(n)
	case "graphml":
		return write.GraphML(n)
	}
	return nil, fmt.Errorf("the format is %s; it must be json, csv or graphml", wording.Quote(format))
}

// Recipe describes a network to generate: its Shape (ring, grid or mesh), Nodes, Degree (of a mesh),
// Fibre, Traffic (uniform, gravity, random or none), Channels and Seed.
type Recipe = generate.Options

// Generate returns a connected network with traffic. A recipe gives the same one on every processor.
func Generate(recipe Recipe) (*network.Network, error) { return generate.Network(recipe) }
