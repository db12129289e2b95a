package page

import (
	"antwave/core/internal/engine/link"
	"antwave/core/internal/engine/setting"
	"antwave/core/network"
)

// catalogue lists what a visitor can choose from.
type catalogue struct {
	Networks   []builtin           `json:"networks"`
	Algorithms []algorithm         `json:"algorithms"`
	Parameters []setting.Parameter `json:"parameters"`
}

type builtin struct {
	Name  string `json:"name"`
	Title string `json:"title"`
}

type algorithm struct {
	setting.Algorithm
	Defaults map[string]string `json:"defaults"`
	// Referenced says that the method reference has something to measure its runs against.
	Referenced bool `json:"referenced"`
}

func withDefaults(a *setting.Algorithm) algorithm {
	return algorithm{*a, a.Values(), a.Problem.Rival != nil || a.Problem.Bound != nil}
}

func (*worker) catalogue(nothing) (catalogue, error) {
	reply := catalogue{Parameters: setting.Parameters}
	for _, name := range network.Builtins() {
		n, err := network.Builtin(name)
		if err != nil {
			return reply, err
		}
		reply.Networks = append(reply.Networks, builtin{name, n.Name})
	}
	for _, a := range setting.Algorithms {
		reply.Algorithms = append(reply.Algorithms, withDefaults(&a))
	}
	return reply, nil
}

// pack turns the network file in the payload into the value of a link's net key.
func (w *worker) pack(nothing) (string, error) {
	n, err := network.Parse(w.payload)
	if err != nil {
		return "", err
	}
	return link.Name(n), nil
}
