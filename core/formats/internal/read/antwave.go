package read

import (
	"errors"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// isAntwave recognises a network file or a result file. A network file may leave out its format.
func isAntwave(f *file) bool {
	if f.json == nil {
		return false
	}
	top := f.json.Top
	if strings.HasPrefix(top["format"].Str, "antwave") {
		return true
	}
	networkX := top["directed"].Exists() || top["multigraph"].Exists() || top["graph"].Exists() || top["edges"].Exists()
	own := top["fibre"].Exists() || top["channelGbps"].Exists() || (top["format"].Exists() || top["demands"].IsArray()) &&
		top["nodes"].Get("0.id").Type == gjson.String && hasOnly(top["links"], "source target km cut") && hasOnly(top["demands"], "source target gbps channels")
	return own && top["nodes"].Exists() && !networkX
}

// hasOnly reports whether the first object of a list has no keys but these.
func hasOnly(list gjson.Result, keys string) bool {
	return !slices.ContainsFunc(list.Get("0.@keys").Array(), func(key gjson.Result) bool { return !slices.Contains(strings.Fields(keys), key.Str) })
}

func readAntwave(f *file) ([]*draft.Draft, error) {
	top, text, link := f.json.Top, f.text, ""
	demands := top["demands"]
	if format := top["format"].Str; format == "antwave-result" || format == "antwave-simulation" {
		solved := top["network"]
		if version := top["version"]; version.Exists() && version.Raw != "1" {
			return nil, f.json.At(version).Errorf("the result's version is not 1: it may come from a newer Antwave")
		}
		if !solved.IsObject() {
			return nil, f.at.Errorf("the result has no network")
		}
		// The empty lines keep an error's line number true.
		text = strings.Repeat("\n", f.json.At(solved).Line-1) + solved.Raw
		link, demands = top["link"].Str, solved.Get("demands")
	}
	n, err := network.Parse([]byte(text))
	if on, known := errors.AsType[wording.OnLine](err); known {
		return nil, f.at.On(on.Line).Errorf("%w", on.Cause)
	} else if err != nil {
		return nil, f.at.Errorf("%w", err)
	}
	d := draft.Of(n, f.at)
	d.RunLink, d.NoTraffic = link, demands.Exists()
	return one(d, nil)
}
