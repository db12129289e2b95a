package read

import (
	"regexp"
	"strconv"
	"strings"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// SNDlib's native format has sections of entries:
//
//	NODES ( id [( x y )] … )
//	LINKS ( id ( source target ) four costs and capacities ( modules ) … )
//	DEMANDS ( id ( source target ) routing-unit value max-path-length … )

var (
	sndlibStart = regexp.MustCompile(`^\s*(#.*\s*)*(\?\s*SNDlib|(META|NODES|LINKS|DEMANDS)\s*\(\s)`)
	sndlibType  = regexp.MustCompile(`type:\s*(model|solution)`)
	sndlibName  = regexp.MustCompile(`(?m)^# network (\S+)`)
)

func isSNDlib(f *file) bool { return sndlibStart.MatchString(f.start()) }

type sndlib struct {
	tokens
	d   *draft.Draft
	log *assume.Log
}

func readSNDlib(f *file) ([]*draft.Draft, error) {
	s := sndlib{tokens{text: f.text, brackets: "()", at: f.at.On(1)}, &draft.Draft{At: f.at}, f.log}
	if name := sndlibName.FindStringSubmatch(f.start()); name != nil {
		s.d.Name = name[1]
	}
	if s.peek() == '?' {
		if kind := sndlibType.FindStringSubmatch(s.restOfLine()); kind != nil {
			return nil, f.at.Errorf("this is an SNDlib %s file; open the network file instead", kind[1])
		}
	}
	entries := map[string]func(string){"META": s.meta, "NODES": s.node, "LINKS": s.link, "DEMANDS": s.demand}
	for section := s.next(); section != ""; section = s.next() {
		s.expect("(")
		read, known := entries[strings.ToUpper(section)]
		if !known {
			s.skipList(1)
			continue
		}
		for id := s.need(); id != ")" && s.err == nil; id = s.need() {
			read(id)
		}
	}
	return one(s.d, s.err)
}

func (s *sndlib) restOfLine() string {
	line, _, _ := strings.Cut(s.text, "\n")
	s.text = s.text[len(line):]
	return line
}

func (s *sndlib) expect(bracket string) {
	if token := s.need(); token != bracket {
		s.fail(s.at.Errorf("expected %s, not %s", bracket, wording.Quote(token)))
	}
}

func (s *sndlib) meta(key string) {
	key, value, _ := strings.Cut(key+s.restOfLine(), "=")
	sndlibMeta(s.d, strings.TrimSpace(key), value)
}

func sndlibMeta(d *draft.Draft, key, value string) {
	switch key {
	case "unit":
		d.Unit = draft.TrafficUnit(value)
	case "origin":
		d.About = strings.TrimSpace(value)
	}
}

func (s *sndlib) pair() (first, second string) {
	s.expect("(")
	first, second = s.need(), s.need()
	s.expect(")")
	return first, second
}

func (s *sndlib) node(id string) {
	node := draft.Node{Key: id, At: s.at}
	if s.peek() == '(' {
		x, y := s.pair()
		s.fail(locate(&node, draft.Unsure, strings.TrimSuffix(x, ","), y))
	}
	s.fail(s.d.AddNode(node))
}

func (s *sndlib) link(string) {
	link := draft.Link{At: s.at}
	link.Source, link.Target = s.pair()
	// Costs, capacities and modules play no part in routing wavelengths.
	for s.peek() != ')' && s.at.Line == link.At.Line && s.err == nil || s.peek() == '(' {
		token := s.need()
		if token == "(" {
			s.skipList(2)
			break
		}
		_, err := number(token, "a cost or capacity", s.at)
		s.fail(err)
	}
	s.fail(s.d.AddLink(link))
}

func (s *sndlib) demand(string) {
	demand := draft.Demand{At: s.at}
	demand.Source, demand.Target = s.pair()
	unit, value, longest := s.need(), s.need(), s.need()
	if _, err := number(longest, "", s.at); err != nil && !strings.EqualFold(longest, "UNLIMITED") {
		s.fail(demand.At.Errorf("a demand needs a routing unit, a value, and a path length or UNLIMITED"))
	}
	noteRestrictions(s.log, unit, longest)
	var err error
	demand.Amount, err = number(value, "the demand", demand.At)
	s.fail(err)
	s.fail(s.d.AddDemand(demand))
}

// noteRestrictions says what SNDlib asks of a demand's routes that Antwave does not keep to.
func noteRestrictions(log *assume.Log, routingUnit, longest string) {
	if unit, _ := strconv.ParseFloat(strings.TrimSpace(routingUnit), 64); unit != 1 && unit != 0 {
		log.Note("Some demands have a routing unit, the step in which they may be split. It is not used: a demand is split into channels.")
	}
	if longest != "UNLIMITED" && isNumber(longest) {
		log.Note("Some demands limit the length of their path. That limit is not used.")
	}
}
