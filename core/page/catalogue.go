package page

import (
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/network"
)

// catalogue lists what a visitor can choose from.
func catalogue(*request) (any, error) {
	type builtin struct {
		Name  string `json:"name"`
		Title string `json:"title"`
	}
	type algorithm struct {
		setting.Algorithm
		Defaults map[string]string `json:"defaults"`
	}
	reply := struct {
		Networks   []builtin           `json:"networks"`
		Algorithms []algorithm         `json:"algorithms"`
		Parameters []setting.Parameter `json:"parameters"`
	}{Parameters: setting.Parameters}
	for _, name := range network.Builtins() {
		n, err := network.Builtin(name)
		if err != nil {
			return nil, err
		}
		reply.Networks = append(reply.Networks, builtin{name, n.Name})
	}
	for _, a := range setting.Algorithms {
		reply.Algorithms = append(reply.Algorithms, algorithm{a, a.Values()})
	}
	return reply, nil
}

// pack turns the network file in the payload into the value of a link's net key.
func pack(r *request) (any, error) {
	n, err := network.Parse(r.payload)
	if err != nil {
		return nil, err
	}
	return link.Name(n), nil
}
