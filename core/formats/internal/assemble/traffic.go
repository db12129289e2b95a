package assemble

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/graph/generate"
	"antwave/core/internal/wording"
)

// demand is traffic between two of the assembly's nodes.
type demand struct {
	from, to int
	draft.Demand
}

// traffic is one draft's demands, with their nodes found.
type traffic struct {
	*draft.Draft
	demands []demand
}

// addTraffic gives the network the files' traffic, or else generated traffic.
func (w *assembly) addTraffic(drafts []*draft.Draft) error {
	w.network.ChannelGbps = w.main.ChannelGbps
	var model string
	switch given := w.log.Given(assume.Traffic); {
	case len(drafts) > 0:
		model = w.choose(drafts[0].Saved, assume.Traffic, "file")
	case given == "file":
		return w.main.At.Errorf("it has no traffic; open a table of traffic with it, or choose uniform, gravity or random")
	case w.main.NoTraffic || len(w.links) == 0:
		model = w.log.Choose(assume.Traffic, "none", "file")
	default:
		model = w.log.Choose(assume.Traffic, "uniform", "file")
	}
	if model == "none" {
		return nil
	}
	if model != "file" {
		return w.generateTraffic(model)
	}
	chosen, err := w.chooseTraffic(drafts)
	if err != nil {
		return err
	}
	for _, t := range chosen {
		if err := t.Use(); err != nil {
			return err
		}
	}
	return w.addDemands(chosen)
}

func (w *assembly) generateTraffic(model string) (err error) {
	options := generate.TrafficOptions{Model: model, Seed: uint64(w.log.Number(assume.TrafficSeed, 1))}
	options.Channels = int(w.log.Number(assume.TrafficChannels, float64(generate.UsualChannels(w.network))))
	for _, node := range w.nodes {
		options.Populations = append(options.Populations, node.Population)
	}
	w.network.Demands, err = generate.Traffic(w.network, options)
	return err
}

// chooseTraffic picks one of several tables of traffic, unless they are the same or all are wanted.
func (w *assembly) chooseTraffic(drafts []*draft.Draft) ([]traffic, error) {
	var tables []traffic
	var names []string
	for i, d := range drafts {
		t, err := w.findDemands(d)
		if err != nil {
			return nil, err
		}
		if i > 0 && maps.Equal(t.totals(), tables[0].totals()) {
			w.log.Note("%s repeats the traffic of %s, so it counts once.", d.At, drafts[0].At)
			continue
		}
		name := d.At.File
		if slices.Contains(names, name) {
			name += " (" + strconv.Itoa(i+1) + ")"
		}
		tables, names = append(tables, t), append(names, name)
	}
	if len(tables) == 1 {
		return tables, nil
	}
	chosen, err := w.log.Among(assume.TrafficFrom, append(names, "all"), 0)
	if err != nil || chosen == len(tables) {
		return tables, err
	}
	w.log.Note("There are %s of traffic; only %s is used.", wording.Plural(len(tables), "table"), names[chosen])
	return tables[chosen : chosen+1], nil
}

func (t traffic) totals() map[[2]int]float64 {
	totals := map[[2]int]float64{}
	for _, d := range t.demands {
		if totals[[2]int{d.from, d.to}] += d.Amount + d.Channels; t.TwoWay {
			totals[[2]int{d.to, d.from}] += d.Amount + d.Channels
		}
	}
	return totals
}

func (w *assembly) findDemands(d *draft.Draft) (traffic, error) {
	t, loops := traffic{Draft: d}, 0
	names, err := w.namesFor(d)
	if err != nil {
		return t, err
	}
	parts := generate.Parts(w.network)
	for _, written := range d.Demands {
		from, to, err := names.ends(written.Source, written.Target, written.At)
		switch {
		case err != nil:
			return t, err
		case written.Amount < 0 || written.Channels < 0:
			return t, written.At.Errorf("the traffic is %v; it cannot be negative", min(written.Amount, written.Channels))
		case from == to:
			loops++
		case parts[from] != parts[to] && written.Amount+written.Channels > 0:
			return t, written.At.Errorf("there is no route from %s to %s; add a link or remove the demand",
				wording.Quote(w.nodes[from].Label), wording.Quote(w.nodes[to].Label))
		default:
			t.demands = append(t.demands, demand{from, to, written})
		}
	}
	if names.report(w.log); loops > 0 {
		w.log.Note("Dropped %s from a node to itself.", wording.Plural(loops, "demand"))
	}
	return t, nil
}

// namesFor returns the index in which a draft's demands name their nodes.
func (w *assembly) namesFor(d *draft.Draft) (*index, error) {
	if d == w.main {
		return w.keys(true), nil
	}
	labels := w.labels()
	if len(d.Nodes) > 0 && (d.Numbered || d.Nodes[0].Label != "") {
		return w.matchNodes(d, labels)
	}
	var ends []string
	for _, written := range d.Demands {
		ends = append(ends, written.Source, written.Target)
	}
	names := better(labels, w.keys(w.exactNames()), ends)
	first := 0
	if w.main.Numbered && w.main.Matrix && !slices.Contains(ends, "0") && slices.Contains(ends, strconv.Itoa(len(w.nodes))) {
		first = 1 // a matrix's nodes have no numbers of their own
	} else if !d.Numbered {
		return names, nil
	}
	places := make([]string, len(w.nodes))
	for i := range places {
		places[i] = strconv.Itoa(first + i)
	}
	byPlace := indexOf(places, true)
	if names = better(names, byPlace, ends); names == byPlace {
		w.noteByPlace(d)
	}
	return names, nil
}

// matchNodes matches a traffic file's own list of nodes to the network's: by name, or else by place.
func (w *assembly) matchNodes(d *draft.Draft, labels *index) (*index, error) {
	keys := make([]string, len(w.nodes))
	if !slices.ContainsFunc(d.Nodes, func(node draft.Node) bool { return !labels.has(cmp.Or(draft.Tidy(node.Label), node.Key)) }) &&
		(d.Nodes[0].Label != "" || len(d.Nodes) == len(keys)) {
		for _, node := range d.Nodes {
			keys[labels.find(cmp.Or(draft.Tidy(node.Label), node.Key))] = node.Key
		}
		return indexOf(keys, true), nil
	}
	if len(d.Nodes) != len(keys) || !d.Numbered {
		return nil, d.At.Errorf("its traffic is for %s, and they are not the %s of %s",
			wording.Plural(len(d.Nodes), "node"), wording.Thousands(len(keys)), w.main.At)
	}
	for i, node := range d.Nodes {
		keys[i] = node.Key
	}
	w.noteByPlace(d)
	return indexOf(keys, true), nil
}

func (w *assembly) noteByPlace(d *draft.Draft) {
	w.log.Note("%s does not name the network's nodes, so they were taken in order: %s.", d.At, assume.Some(w.labels().names))
}
