package setting

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/limit"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
)

// EventKind is something that can be done to a run while it runs. Its key takes a list such as 3@20,5@40:
// what is done, and the cycle just before which it happens.
type EventKind struct {
	Key  string
	Help string // for its flag
	Form string // what an item must be
	// Read checks what is done, and returns it in the one spelling that links use, or "" if it is not of the Form.
	Read func(s *Settings, what string) (string, error)
}

// EventKinds are in the order of a link.
var EventKinds = []EventKind{linkEvent(problem.Cut), linkEvent(problem.Mend), loadEvent, rushEvent, strokeEvent}

func linkEvent(key string) EventKind {
	return EventKind{
		Key: key, Help: key + " a link just before a cycle: `LINK@CYCLE`, both counted from 0",
		Form: "a link's number and a cycle, such as 3@20",
		Read: func(s *Settings, what string) (string, error) {
			link, err := strconv.ParseUint(what, 10, 31)
			if err != nil {
				return "", nil
			}
			if links := len(s.Network.Links); int(link) >= links {
				return "", fmt.Errorf("%s names link %d, but the network has %d links, numbered from 0", key, link, links)
			}
			return strconv.Itoa(int(link)), nil
		},
	}
}

// read reads one key's list.
func (kind EventKind) read(s *Settings, list string) (events []problem.Event, err error) {
	if err := limit.Count(strings.Count(list, ",")+1, limit.Links, "events"); err != nil {
		return nil, fmt.Errorf("%s has %w", kind.Key, err)
	}
	for item := range strings.SplitSeq(list, ",") {
		what, when, _ := strings.Cut(item, "@")
		cycle, cycleErr := strconv.ParseUint(when, 10, 31)
		if cycleErr == nil {
			if what, err = kind.Read(s, what); err != nil {
				return nil, err
			}
		}
		if cycleErr != nil || what == "" {
			return nil, fmt.Errorf("%s has %s; it must be %s", kind.Key, wording.Quote(item), kind.Form)
		}
		events = append(events, problem.Event{Cycle: int(cycle), Key: kind.Key, What: what})
	}
	return events, nil
}

// sortEvents puts events in order of cycle. Within one, cuts and repairs come first, by link, and the rest keep their order.
func sortEvents(events []problem.Event) {
	rank := func(event problem.Event) int {
		if link, ok := event.Link(); ok {
			return link
		}
		return limit.Links
	}
	slices.SortStableFunc(events, func(a, b problem.Event) int { return cmp.Or(a.Cycle-b.Cycle, rank(a)-rank(b)) })
}

// checkCuts refuses a cut of what is cut already, and a repair of what is whole.
func (s *Settings) checkCuts() error {
	last := map[int]problem.Event{}
	for _, event := range s.Events {
		link, ok := event.Link()
		if !ok {
			continue
		}
		before, changed := last[link]
		switch cut := before.Key == problem.Cut || !changed && s.Network.Links[link].Cut; {
		case changed && before.Cycle == event.Cycle:
			return fmt.Errorf("link %d is cut or mended twice at cycle %d", link, event.Cycle)
		case cut && event.Key == problem.Cut:
			return fmt.Errorf("link %d cannot be cut at cycle %d: it is cut already", link, event.Cycle)
		case !cut && event.Key == problem.Mend:
			return fmt.Errorf("link %d cannot be mended at cycle %d: it is not cut", link, event.Cycle)
		}
		last[link] = event
	}
	return nil
}

// EventsAt returns the events that happen just before a cycle.
func (s *Settings) EventsAt(cycle int) []problem.Event {
	from := func(cycle int) int {
		at, _ := slices.BinarySearchFunc(s.Events, cycle, func(event problem.Event, cycle int) int { return event.Cycle - cycle })
		return at
	}
	return s.Events[from(cycle):from(cycle+1)]
}

func writeEvents(events []problem.Event, values map[string]string) {
	lists := map[string][]string{}
	for _, event := range events {
		lists[event.Key] = append(lists[event.Key], event.What+"@"+strconv.Itoa(event.Cycle))
	}
	for key, list := range lists {
		values[key] = strings.Join(list, ",")
	}
}
