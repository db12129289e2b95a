package table

import (
	"cmp"
	"slices"
	"strings"

	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// SavedHeader heads the one table in which Antwave saves a whole network. Each row is of one kind.
var SavedHeader = []string{"kind", "name", "lon", "lat", "x", "y", "source", "target", "km", "cut", "gbps", "channels", "value"}

func isSaved(header Row) bool {
	return !slices.ContainsFunc([]string{"kind", "name", "source", "target", "value"}, func(wanted string) bool {
		return !slices.ContainsFunc(header.Cells, func(c Cell) bool { return strings.EqualFold(c.name(), wanted) })
	})
}

// savedRow reads cells by their headings, and keeps the first error.
type savedRow struct {
	Row
	columns map[string]int
	at      draft.Place
	err     error
}

func (s *savedRow) under(heading string) Cell {
	if column, has := s.columns[heading]; has {
		return s.cell(column)
	}
	return Cell{}
}

func (s *savedRow) text(heading string) string {
	return Unspell(wording.Unguard(strings.TrimSpace(s.under(heading).Text)))
}

// number takes any one mark to be the decimal mark, because Antwave writes no thousands.
func (s *savedRow) number(heading string) float64 {
	cell := s.under(heading)
	f, ok := parseFigure(cell)
	if !ok && cell.Text != "" {
		s.err = cmp.Or(s.err, s.at.Errorf("%s is %s, which is not a number", heading, wording.Quote(cell.Text)))
	}
	return f.value
}

func (r *reader) readSaved(header Row) (*draft.Draft, error) {
	d := &draft.Draft{At: r.At, Saved: true, NoTraffic: true, Listing: draft.Edges}
	columns := map[string]int{}
	for _, cell := range header.Cells {
		columns[strings.ToLower(cell.name())] = cell.Column
	}
	for len(r.peek(1)) > 0 {
		row := savedRow{Row: r.take(), columns: columns, at: r.At.On(r.line)}
		if err := cmp.Or(faultIn(row.at, slices.DeleteFunc(slices.Clone(row.Cells), func(c Cell) bool { return c.Fault == 0 })...), row.addTo(d)); err != nil || row.err != nil {
			return nil, cmp.Or(row.err, err)
		}
	}
	return d, nil
}

func (s *savedRow) addTo(d *draft.Draft) error {
	source, target := s.text("source"), s.text("target")
	switch kind := strings.ToLower(s.under("kind").name()); kind {
	case "setting":
		return s.setting(d)
	case "node":
		node := draft.Node{Key: s.text("name"), At: s.at}
		if s.text("lon") != "" || s.text("lat") != "" {
			return cmp.Or(locate(&node, s.under("lon"), s.under("lat"), s.at), d.AddNode(node))
		}
		if s.text("x") != "" || s.text("y") != "" {
			node.Frame, node.X, node.Y = draft.Plane, s.number("x"), s.number("y")
		}
		return d.AddNode(node)
	case "link":
		cut := !slices.Contains([]string{"", "no", "false", "0"}, strings.ToLower(s.under("cut").name()))
		return d.AddLink(draft.Link{Source: source, Target: target, Length: s.number("km"), Cut: cut, At: s.at})
	case "demand":
		return d.AddDemand(draft.Demand{Source: source, Target: target, Amount: s.number("gbps"), Channels: s.number("channels"), At: s.at})
	default:
		return s.at.Errorf("kind is %s; it must be setting, node, link or demand", wording.Quote(kind))
	}
}

func (s *savedRow) setting(d *draft.Draft) error {
	switch name := s.under("name").name(); strings.ToLower(name) {
	case "name":
		d.Name = s.text("value")
	case "about":
		d.About = s.text("value")
	case "fibre":
		d.Fibre = strings.ToLower(s.under("value").name())
	case "channelgbps":
		d.ChannelGbps = s.number("value")
	default:
		return s.at.Errorf("there is no setting called %s", wording.Quote(name))
	}
	return nil
}
