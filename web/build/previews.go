package main

import (
	"encoding/json"
	"fmt"

	"antwave/core/network"
	"antwave/core/page"
)

// A preview is as much of the solver's answer to a link as web/src/shell/preview.ts needs to draw its network.
type preview struct {
	Network struct {
		Nodes []struct {
			ID string `json:"id"`
		} `json:"nodes"`
		Links []struct {
			Source string `json:"source"`
			Target string `json:"target"`
		} `json:"links"`
	} `json:"network"`
	Places json.RawMessage `json:"places"`
}

// previews asks the solver for each built-in network, and returns them by name as JSON.
func previews() ([]byte, error) {
	all, solver := map[string]preview{}, page.NewHandler()
	for _, name := range network.Builtins() {
		reply, _, err := solver("open", fmt.Appendf(nil, `{"link": "#v=1&net=%s"}`, name), nil)
		if err != nil {
			return nil, err
		}
		text, err := json.Marshal(reply)
		if err != nil {
			return nil, err
		}
		var p preview
		if err := json.Unmarshal(text, &p); err != nil {
			return nil, err
		}
		all[name] = p
	}
	return json.Marshal(all)
}
