package problem

import (
	"slices"
	"strconv"
)

// The keys of the events that any problem on a network has. What is the number of a link.
const (
	Cut  = "cut"
	Mend = "mend"
)

// Link returns the link that an event cuts or mends, or false if it is of another kind.
func (e Event) Link() (int, bool) {
	link, _ := strconv.Atoi(e.What) // the settings have checked it
	return link, e.Key == Cut || e.Key == Mend
}

// CutsAfter returns which links are cut once some events have happened.
func CutsAfter(cut []bool, events []Event) []bool {
	cut = slices.Clone(cut)
	for _, event := range events {
		if link, ok := event.Link(); ok {
			cut[link] = event.Key == Cut
		}
	}
	return cut
}
