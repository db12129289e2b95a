package page

import "antwave/core/internal/engine/link"

type spellRequest struct {
	Links []string `json:"links"`
}

// spelt is a link as open would spell it, or why it cannot be read.
type spelt struct {
	Link  string `json:"link,omitempty"`
	Fault string `json:"fault,omitempty"`
}

// spell reads a lesson's scenes without running them.
func (*worker) spell(r spellRequest) ([]spelt, error) {
	replies := make([]spelt, len(r.Links))
	for i, address := range r.Links {
		if l, err := link.Read(address); err != nil {
			replies[i].Fault = err.Error()
		} else {
			replies[i].Link = link.Write(l.Net, l.Settings, "")
		}
	}
	return replies, nil
}
