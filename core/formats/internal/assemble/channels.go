package assemble

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// addDemands turns amounts into channels.
func (w *assembly) addDemands(tables []traffic) error {
	var demands []demand
	stated := true
	for _, t := range tables {
		demands, stated = append(demands, w.inGbps(t)...), stated && (t.Unit != "" || t.Saved)
	}
	size := cmp.Or(w.main.ChannelGbps, 10)
	if slices.ContainsFunc(demands, func(d demand) bool { return d.Amount > 0 }) {
		size = w.channelSize(demands, size, stated, tables[0].Saved)
	}
	w.network.ChannelGbps = size
	total := 0.0
	for _, d := range demands {
		channels := d.channels(size)
		if d.Amount > 0 && w.log.Given(assume.ChannelGbps) != "" {
			channels = demand{Demand: draft.Demand{Amount: d.Amount}}.channels(size)
		}
		if total += channels; total > limit.Channels {
			return d.At.Errorf("the traffic needs %w", limit.Count(limit.Channels+1, limit.Channels, "channels"))
		}
		w.network.Demands = append(w.network.Demands,
			network.Demand{Source: w.nodes[d.from].Label, Target: w.nodes[d.to].Label, Gbps: d.Amount, Channels: int(channels)})
	}
	return nil
}

// inGbps returns a table's demands with each amount in Gbit/s or in channels, and with those that run back.
func (w *assembly) inGbps(t traffic) []demand {
	assumed := map[bool]string{false: "one-way", true: "two-way"}[t.TwoWay]
	twoWay := w.choose(t.Saved, assume.Demands, assumed) == "two-way"
	unit := w.choose(t.Saved, assume.Unit, cmp.Or(t.Unit, "gbps"))
	var demands []demand
	for _, d := range t.demands {
		switch {
		case unit == "channels":
			d.Amount, d.Channels = 0, cmp.Or(d.Channels, d.Amount)
		case unit != "gbps":
			// Rounding keeps 3580 Mbit/s at 3.58, where the product is a hair above.
			d.Amount, _ = strconv.ParseFloat(strconv.FormatFloat(d.Amount*draft.Gbps[unit], 'g', 15, 64), 64)
		}
		if d.Channels != math.Floor(d.Channels) {
			w.log.Note("Parts of a channel were rounded up.")
		}
		if demands = append(demands, d); twoWay {
			demands = append(demands, demand{d.to, d.from, d.Demand})
		}
	}
	if !t.Saved {
		w.noteTraffic(t, twoWay)
	}
	return demands
}

func (w *assembly) noteTraffic(t traffic, twoWay bool) {
	pairs, returned := map[[2]int]bool{}, false
	for _, d := range t.demands {
		pairs[[2]int{d.from, d.to}], returned = true, returned || pairs[[2]int{d.to, d.from}]
	}
	switch {
	case len(t.demands) == 0:
		w.log.Note("All the traffic in %s is zero.", t.At)
	case t.TwoWay && twoWay:
		w.log.Note("Only half of the matrix is filled in, so each demand runs both ways.")
	case !returned && !twoWay:
		w.log.Note("No demand has one that runs back; make them two-way if each stands for both directions.")
	}
	if repeats := len(t.demands) - len(pairs); repeats > 0 && t.Unit != "channels" {
		w.log.Note("Kept %s between nodes that an earlier one already joins.", wording.Plural(repeats, "demand"))
	}
	if t.AmountFrom != "" {
		w.log.Note("Traffic comes from %s of %s.", t.AmountFrom, t.At)
	}
	if t.Unit == "" && w.log.Given(assume.Unit) == "" && len(t.demands) > 0 {
		w.log.Note("%s gives no unit for its traffic.", t.At)
	}
}

// channels rounds as network.Complete does.
func (d demand) channels(size float64) float64 {
	if d.Channels > 0 || d.Amount == 0 {
		return math.Ceil(d.Channels)
	}
	return max(1, math.Ceil(d.Amount/size*(1-1e-12)))
}

// channelSize keeps the usual size unless the traffic would then be too much to solve. Traffic with no
// unit is held to less, since its numbers say nothing about channels.
func (w *assembly) channelSize(demands []demand, usual float64, stated, saved bool) float64 {
	total := func(size float64) (channels float64) {
		for _, d := range demands {
			channels += d.channels(size)
		}
		return channels
	}
	comfortable := float64(min(max(10_000, 2*len(demands)), limit.Channels))
	size := usual
	if needed := total(usual); !saved && w.log.Given(assume.ChannelGbps) == "" && (needed > limit.Channels || !stated && needed > comfortable) {
		for _, size = range []float64{40, 100, 400, 1e3, 4e3, 1e4, 4e4, 1e5, 4e5, 1e6, 1e7, 1e8} {
			if total(size) <= comfortable {
				break
			}
		}
		w.log.Note("At %v Gbit/s a channel, the traffic would need %s channels, so the channels were made larger.", usual, wording.Thousands(int(min(needed, 1e18))))
	}
	if saved && w.log.Given(assume.ChannelGbps) == "" {
		return size
	}
	return w.log.Number(assume.ChannelGbps, size)
}
