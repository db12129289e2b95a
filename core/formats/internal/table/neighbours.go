package table

import (
	"slices"
	"strconv"
	"strings"

	"antwave/core/formats/internal/draft"
)

// weighNeighbours weighs a whole file as a row for each node, which goes on to name its neighbours.
// Either each names the other, or, as NetworkX writes it, only the earlier names the later.
func (r *reader) weighNeighbours() shape {
	rows := r.nodeRows()
	lists, places := make([][]string, len(rows)), map[string]int{}
	for i, row := range rows {
		lists[i] = strings.FieldsFunc(strings.Join(row.names(), " "), func(c rune) bool { return c == ' ' || c == ':' || c == ',' })
		if len(lists[i]) == 0 || len(lists[i]) > 100 {
			return shape{}
		}
		if places[lists[i][0]] = i; len(places) <= i {
			return shape{}
		}
	}
	mutual, forwards := len(rows) > 3, len(rows) > 3
	for i, list := range lists {
		for j, neighbour := range list[1:] {
			place, known := places[neighbour]
			if !known || slices.Contains(list[:j+1], neighbour) {
				return shape{}
			}
			mutual, forwards = mutual && slices.Contains(lists[place], list[0]), forwards && place > i
		}
	}
	if !mutual && !forwards || every(lists, func(list []string) bool { return len(list) == 1 }) {
		return shape{}
	}
	return shape{name: "neighbours", weight: evident, read: func() (*draft.Draft, error) { return r.readNeighbours(rows, lists) }}
}

func (r *reader) readNeighbours(rows []Row, lists [][]string) (*draft.Draft, error) {
	r.drop(len(r.ahead))
	r.log.Note("Each row of %s was read as a node and its neighbours.", r.At)
	d := &draft.Draft{At: r.At, Role: draft.LinkList}
	for i, list := range lists {
		d.Mentioned = append(d.Mentioned, list[0])
		for _, neighbour := range list[1:] {
			if err := d.AddLink(draft.Link{Source: list[0], Target: neighbour, At: r.at(rows[i])}); err != nil {
				return nil, err
			}
		}
	}
	return d, nil
}

// nodeRows is the rows ahead, taken as one for each node: without comments, or a first row that counts the others.
func (r *reader) nodeRows() []Row {
	rows := withoutComments(r.ahead)
	if len(rows) > 0 && rows[0].text() == strconv.Itoa(len(rows)-1) {
		return rows[1:]
	}
	return rows
}
