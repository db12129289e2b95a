package network

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"reflect"

	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

const format, version = "antwave-network", 1

// Parse reads a network file and completes it. An error names the line and the cause.
func Parse(data []byte) (*Network, error) {
	if err := limit.JSON(data); err != nil {
		return nil, err
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	p := parser{data: data, decoder: json.NewDecoder(bytes.NewReader(data)), ends: map[string][]int64{}}
	if err := p.file(); err != nil {
		return nil, p.explain(err)
	}
	err := p.network.Complete()
	if f := (*fault)(nil); errors.As(err, &f) {
		return nil, p.at(p.ends[f.item][f.index], err)
	}
	if err != nil {
		return nil, err
	}
	return &p.network, nil
}

// parser streams the file, so that a list past its limit is refused before it is held in memory.
type parser struct {
	data    []byte
	decoder *json.Decoder
	network Network
	ends    map[string][]int64 // where each node, link and demand ends in data
}

func (p *parser) file() error {
	if err := p.expect('{', "a network file is one JSON object"); err != nil {
		return err
	}
	seen := map[string]bool{}
	for p.decoder.More() {
		token, err := p.decoder.Token()
		if err != nil {
			return err
		}
		key, _ := token.(string)
		if seen[key] {
			return fmt.Errorf("%s is given twice", wording.Quote(key))
		}
		if seen[key] = true; len(seen) > 100 {
			return errors.New("this is not an Antwave network file: it has over 100 keys")
		}
		if err := p.field(key); err != nil {
			return err
		}
	}
	if _, err := p.decoder.Token(); err != nil {
		return err
	}
	if _, err := p.decoder.Token(); !errors.Is(err, io.EOF) {
		return errors.New("there is more text after the network's closing brace")
	}
	return nil
}

func (p *parser) field(key string) error {
	n := &p.network
	switch key {
	case "format":
		return p.constant(key, format, "this is not an Antwave network file")
	case "version":
		return p.constant(key, float64(version), "it may come from a newer Antwave")
	case "name":
		return p.value(key, &n.Name)
	case "about":
		return p.value(key, &n.About)
	case "fibre", "fiber":
		return p.value(key, &n.Fibre)
	case "channelGbps":
		if err := p.value(key, &n.ChannelGbps); err != nil || n.ChannelGbps > 0 {
			return err
		}
		return errors.New("channelGbps must be a number above 0")
	case "nodes":
		return p.list("node", limit.Nodes, p.node)
	case "links":
		return p.list("link", limit.Links, p.link)
	case "demands":
		return p.list("demand", limit.Demands, p.demand)
	}
	return p.decoder.Decode(new(json.RawMessage))
}

func (p *parser) constant(key string, want any, hint string) error {
	got, err := p.decoder.Token()
	if err == nil && got != want {
		return fmt.Errorf("%s is %s, not %v: %s", key, wording.Quote(fmt.Sprint(got)), want, hint)
	}
	return err
}

func (p *parser) list(item string, most int, read func() error) error {
	if err := p.expect('[', item+"s must be a list"); err != nil {
		return err
	}
	for i := 0; p.decoder.More(); i++ {
		if err := limit.Count(i+1, most, item+"s"); err != nil {
			return err
		}
		if err := read(); err != nil {
			return fmt.Errorf("%s %d: %w", item, i+1, err)
		}
		p.ends[item] = append(p.ends[item], p.decoder.InputOffset())
	}
	_, err := p.decoder.Token()
	return err
}

func (p *parser) node() error {
	var node Node
	err := p.value("it", &node)
	p.network.Nodes = append(p.network.Nodes, node)
	return err
}

func (p *parser) link() error {
	link := Link{Km: math.Inf(1)} // JSON cannot spell infinity, so it marks a missing length
	if err := p.value("it", &link); err != nil {
		return err
	}
	if link.Km <= 0 {
		return fmt.Errorf("km is %v; it must be above 0, or left out to take it from the positions", link.Km)
	}
	if math.IsInf(link.Km, 1) {
		link.Km = 0
	}
	p.network.Links = append(p.network.Links, link)
	return nil
}

func (p *parser) demand() error {
	var written struct {
		Source, Target string
		Gbps, Channels *float64
	}
	if err := p.value("it", &written); err != nil {
		return err
	}
	if written.Gbps == nil && written.Channels == nil {
		return errors.New("it needs channels or gbps")
	}
	demand := Demand{Source: written.Source, Target: written.Target}
	if written.Gbps != nil {
		demand.Gbps = *written.Gbps
	}
	if channels := written.Channels; channels != nil {
		if *channels < 0 || *channels != math.Floor(*channels) {
			return fmt.Errorf("channels is %v; it must be a whole number, 0 or more", *channels)
		}
		demand.Channels = int(min(*channels, limit.Channels+1))
	}
	p.network.Demands = append(p.network.Demands, demand)
	return nil
}

func (p *parser) expect(bracket json.Delim, otherwise string) error {
	token, err := p.decoder.Token()
	if err == nil && token != bracket {
		return errors.New(otherwise)
	}
	return err
}

// value decodes the next value, and says in the file's own words when it is of the wrong kind.
func (p *parser) value(name string, into any) error {
	err := p.decoder.Decode(into)
	wrong := (*json.UnmarshalTypeError)(nil)
	if !errors.As(err, &wrong) {
		return err
	}
	if wrong.Field != "" {
		name = string(bytes.ToLower([]byte(wrong.Field)))
	}
	kinds := map[reflect.Kind]string{
		reflect.String: "text in quotes", reflect.Float64: "a finite number", reflect.Bool: "true or false", reflect.Struct: "an object",
	}
	return fmt.Errorf("%s must be %s", name, kinds[wrong.Type.Kind()])
}

// explain adds the line to an error met while reading.
func (p *parser) explain(err error) error {
	syntax := (*json.SyntaxError)(nil)
	switch {
	case len(bytes.TrimSpace(p.data)) == 0:
		return errors.New("the file is empty")
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return p.at(int64(len(p.data)), errors.New("the JSON ends too soon; the file may be cut short"))
	case errors.As(err, &syntax):
		// A streaming decoder's offsets are not the file's; checking the whole text gives the true one.
		errors.As(json.Unmarshal(p.data, new(json.RawMessage)), &syntax)
		return p.at(syntax.Offset, fmt.Errorf("this is not valid JSON: %w", syntax))
	}
	return p.at(p.decoder.InputOffset(), err)
}

func (p *parser) at(offset int64, err error) error {
	return wording.OnLine{Line: 1 + bytes.Count(p.data[:min(int(offset), len(p.data))], []byte("\n")), Cause: err}
}
