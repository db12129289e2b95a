package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"antwave/core/internal/engine"
	"antwave/core/internal/engine/setting"
	"antwave/core/internal/wording"
	"antwave/core/run"
)

// finished is a result, and the algorithm that found it.
type finished struct {
	*run.Result
	algorithm *setting.Algorithm
}

func finish(r *engine.Run) finished { return finished{(*run.Run)(r).Result(), r.Settings().Algorithm} }

// longestLink is the most that a summary prints.
const longestLink = 4000

// report prints the result file, or a summary of it.
func report(cmd *cobra.Command, r finished, asJSON bool) error {
	if asJSON {
		return r.Write(cmd.OutOrStdout())
	}
	var text strings.Builder
	row := func(label, format string, values ...any) {
		fmt.Fprintf(&text, "%-10s "+format+"\n", append([]any{label}, values...)...)
	}
	n, name := r.Network, ""
	if n.Name != "" {
		name = n.Name + ": "
	}
	row("Network", "%s%s, %s, %s", name, wording.Plural(len(n.Nodes), "node"), wording.Plural(len(n.Links), "link"), wording.Plural(n.Channels(), "channel"))
	row("Problem", "fibre %s, conversion %v", n.Fibre, r.Run["conversion"])
	row("Algorithm", "%s; seed %v, %s", r.algorithm.Title, r.Run["seed"], wording.Plural(len(r.History), "cycle"))
	if r.algorithm.Measure != "" {
		row("Result", "%s: %d", r.algorithm.Measure, r.History[len(r.History)-1].Best)
	} else {
		row("Result", "%s", verdict(r.Result))
	}
	if len(r.Blocked) > 0 {
		row("Blocked", "%s, left with no route by cuts", wording.Plural(len(r.Blocked), "channel"))
	}
	row("Digest", "%s", r.Digest)
	if len(r.Link) <= longestLink || cmd.Context().Err() != nil || cmd.Flags().Changed("time") {
		row("Link", "%s", r.Link) // a run that was cut short cannot be had again without it
	} else {
		row("Link", "%s long; --json prints it", wording.Plural(len(r.Link), "character"))
	}
	_, err := fmt.Fprint(cmd.OutOrStdout(), printable(text.String()))
	return err
}

// verdict sets the NWR beside its bound.
func verdict(r *run.Result) string {
	switch wavelengths := wording.Plural(r.NWR, "wavelength"); {
	case r.Bound == nil:
		return wavelengths
	case r.Bound.Value == r.NWR:
		return wavelengths + ", proven optimal"
	case r.Bound.Value == 1:
		return wavelengths + "; at least 1 is needed"
	default:
		return fmt.Sprintf("%s; at least %s are needed", wavelengths, wording.Thousands(r.Bound.Value))
	}
}
