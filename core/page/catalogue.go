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

// builtins repeats the networks' titles, since reading every network would hold up the page's start.
var builtins = []builtin{
	{"paper-4", "Four nodes"},
	{"paper-9", "Nine European cities"},
	{"nsfnet-14", "NSFNET"},
	{"paper-15", "Fifteen nodes"},
	{"europe-18", "European Optical Network"},
}

func (*worker) catalogue(nothing) (catalogue, error) {
	reply := catalogue{Networks: builtins, Parameters: setting.Parameters}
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
