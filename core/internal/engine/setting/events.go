package setting

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// Event is a link being cut, or mended, just before a cycle.
type Event struct {
	Cycle int  `json:"cycle"`
	Link  int  `json:"link"`
	Cut   bool `json:"cut"`
}

// readEvents reads the keys cut and mend, each a list such as 3@20,5@40: link 3 at cycle 20, and so on.
func readEvents(n *network.Network, given map[string]string) (events []Event, err error) {
	for _, key := range []string{"cut", "mend"} {
		if given[key] == "" {
			continue
		}
		if err := limit.Count(strings.Count(given[key], ",")+1, limit.Links, "events"); err != nil {
			return nil, fmt.Errorf("%s has %w", key, err)
		}
		for item := range strings.SplitSeq(given[key], ",") {
			before, after, _ := strings.Cut(item, "@")
			link, linkErr := strconv.ParseUint(before, 10, 31)
			cycle, cycleErr := strconv.ParseUint(after, 10, 31)
			if linkErr != nil || cycleErr != nil {
				return nil, fmt.Errorf("%s has %s; it must be a link's number and a cycle, such as 3@20", key, wording.Quote(item))
			}
			if int(link) >= len(n.Links) {
				return nil, fmt.Errorf("%s names link %d, but the network has %d links, numbered from 0", key, link, len(n.Links))
			}
			events = append(events, Event{Cycle: int(cycle), Link: int(link), Cut: key == "cut"})
		}
	}
	slices.SortFunc(events, func(a, b Event) int { return cmp.Or(a.Cycle-b.Cycle, a.Link-b.Link) })
	return events, checkEvents(n, events)
}

func checkEvents(n *network.Network, events []Event) error {
	links := slices.Clone(n.Links)
	for i, event := range events {
		switch {
		case i > 0 && events[i-1].Cycle == event.Cycle && events[i-1].Link == event.Link:
			return fmt.Errorf("link %d is cut or mended twice at cycle %d", event.Link, event.Cycle)
		case event.Cut && links[event.Link].Cut:
			return fmt.Errorf("link %d cannot be cut at cycle %d: it is cut already", event.Link, event.Cycle)
		case !event.Cut && !links[event.Link].Cut:
			return fmt.Errorf("link %d cannot be mended at cycle %d: it is not cut", event.Link, event.Cycle)
		}
		links[event.Link].Cut = event.Cut
	}
	return nil
}

func writeEvents(events []Event, values map[string]string) {
	lists := map[string][]string{}
	for _, event := range events {
		key := "mend"
		if event.Cut {
			key = "cut"
		}
		lists[key] = append(lists[key], fmt.Sprintf("%d@%d", event.Link, event.Cycle))
	}
	for key, list := range lists {
		values[key] = strings.Join(list, ",")
	}
}
