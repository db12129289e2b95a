package table

import (
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

// pair is a row of a list, or a cell of a matrix: two nodes and the numbers between them.
type pair struct {
	source, target           string
	length, amount, channels figure
	line                     int
	noLink                   bool // its number means "no link", though it could be traffic
}

// pairs collects a table that may be links or traffic.
type pairs struct {
	*reader
	d      *draft.Draft
	listed []pair
	bare   bool // there are only names, so past the limit on links nothing suggests reading on
}

// add keeps a pair, within the limit for the role that the table is known to have.
func (p *pairs) add(next pair) error {
	empty := next.amount.value == 0 && next.channels.value == 0
	if empty && len(p.listed) > 2*limit.Links+1 && p.d.Role != draft.LinkList {
		return nil
	}
	p.listed = append(p.listed, next)
	traffic := p.d.Headed == draft.Traffic || p.d.Titled == draft.Traffic || p.log.Given(assume.Table) == "traffic"
	if at := p.At.On(next.line); p.d.Role == draft.LinkList || p.bare && !traffic {
		return at.Within((len(p.listed)+1)/2, limit.Links, "links")
	} else if len(p.listed) > limit.Channels+2*limit.Links+2 {
		return at.Errorf("more than the limits of %s links and %s channels", wording.Thousands(limit.Links), wording.Thousands(limit.Channels))
	}
	return nil
}

// measure reads a length or an amount, in the table's unit. The first cell with a unit of its own sets that.
func (p *pairs) measure(cell Cell, what string, unit *string, scales map[string]float64, line int) (figure, error) {
	if isMissing(cell.Text) {
		return figure{}, nil
	}
	number, own := splitUnit(cell)
	if scales[own] == 0 && own != *unit {
		number = cell
	} else if scales[*unit] == 0 {
		*unit = own
	}
	f, err := p.numbers.read(number, what, p.At.On(line))
	if scales[own] != 0 && own != *unit && err == nil {
		f.value, f.grouped = f.value*scales[own]/scales[*unit], f.grouped*scales[own]/scales[*unit]
	}
	if err == nil && f.value < 0 {
		err = p.At.On(line).Errorf("%s is %s; it cannot be negative", what, wording.Quote(strings.TrimSpace(cell.Text)))
	}
	return f, err
}

// finish chooses the decimal mark, and fills the draft with links, demands or both.
func (p *pairs) finish() (*draft.Draft, error) {
	if err := p.numbers.chooseDecimal(p.Separator, p.log); err != nil {
		return nil, err
	}
	d, value := p.d, p.numbers.value
	for _, next := range p.listed {
		at := p.At.On(next.line)
		// Of a table too long to be links, enough are kept to be refused as links.
		if len(d.Links) <= 2*limit.Links+1 && !next.noLink {
			d.Links = append(d.Links, draft.Link{Source: next.source, Target: next.target, Length: value(next.length), At: at})
		}
		if d.Role != draft.LinkList {
			demand := draft.Demand{Source: next.source, Target: next.target, Amount: value(next.amount), Channels: value(next.channels), At: at}
			if err := d.AddDemand(demand); err != nil {
				return nil, err
			}
		}
	}
	return d, nil
}
