package lab

import (
	"antwave/core/internal/engine/setting"
	"antwave/core/network"
)

// Published is the paper's Table 1: the NWR by network and algorithm, as the best of five runs.
// The paper's networks were never published, so those named here are stand-ins of the same sizes.
var Published = map[string]map[string]int{
	"paper-4":  {"nagatsu": 5, "lu": 7, "gud": 5, "guo": 5},
	"paper-9":  {"nagatsu": 11, "lu": 27, "gud": 17, "guo": 12},
	"paper-15": {"nagatsu": 13, "lu": 50, "gud": 32, "guo": 15},
}

// Table1 plans the paper's experiment, and gives scout the same five seeds. Its axes are algo and net.
func Table1() (*Study, error) {
	algorithms := Axis{"algo", []string{"nagatsu", "lu", "gud", "guo", "scout"}}
	networks := Axis{"net", []string{"paper-4", "paper-9", "paper-15"}}
	s := &Study{Axes: []Axis{algorithms, networks}, Seeds: 5}
	for _, algo := range algorithms.Values {
		for _, net := range networks.Values {
			n, err := network.Builtin(net)
			if err != nil {
				return nil, err
			}
			settings, _, err := setting.New(n, map[string]string{"algo": algo})
			if err != nil {
				return nil, err
			}
			s.cells = append(s.cells, cell{values: []string{algo, net}, settings: settings, net: net, bytes: estimate(settings, n.Channels())})
		}
	}
	s.number()
	return s, nil
}
