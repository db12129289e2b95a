// Package assemble makes one complete network out of drafts, and logs what it had to assume.
package assemble

import (
	"cmp"
	"path"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/network"
)

// assembly is a network on its way from drafts to complete.
type assembly struct {
	log     *assume.Log
	main    *draft.Draft // whose links are used
	nodes   []draft.Node // Label is the node's id in the network
	unsure  []int        // the nodes whose positions come from other programs, or from people
	links   []link
	network *network.Network
}

// link is a link between two of the assembly's nodes.
type link struct {
	from, to int
	draft.Link
}

// Network joins drafts. Traffic or nodes alone apply to base, which may be nil and is not changed.
func Network(drafts []*draft.Draft, base *network.Network, log *assume.Log) (*network.Network, error) {
	parts, err := assignRoles(drafts, base, log)
	if err != nil {
		return nil, err
	}
	w := &assembly{log: log, main: parts.main}
	w.network = &network.Network{Name: w.name(), About: w.main.About}
	for _, step := range []func() error{
		func() error { return w.joinNodes(parts.nodes) },
		w.pairLinks,
		func() error { w.joinSpans(parts.traffic); return nil },
		w.placeNodes,
		w.measureLinks,
		func() error { return w.addTraffic(parts.traffic) },
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	if err := w.network.Complete(); err != nil {
		return nil, w.main.At.Errorf("%w", err)
	}
	if !w.main.Saved {
		w.noteUnlikely()
	}
	return w.network, nil
}

// name is the one in the file, or else the file's own.
func (w *assembly) name() string {
	if w.main.Saved {
		return w.main.Name
	}
	file, _, _ := strings.Cut(path.Base(strings.ReplaceAll(w.main.At.File, `\`, "/")), ` sheet "`)
	file, _, _ = strings.Cut(file, ` array "`)
	file = strings.TrimSuffix(file, ".gz")
	return strings.ToValidUTF8(cmp.Or(draft.Tidy(w.main.Name), strings.TrimSuffix(file, path.Ext(file))), "")
}

// choose is Log.Choose for what a file of Antwave's own states outright, and so needs no mention.
func (w *assembly) choose(stated bool, key, assumed string) string {
	if stated && w.log.Given(key) == "" {
		return assumed
	}
	return w.log.Choose(key, assumed)
}
