package link

import (
	"fmt"
	"reflect"
	"sync"

	"antwave/core/internal/limit"
	"antwave/core/internal/packing"
	"antwave/core/network"
)

var builtins = sync.OnceValue(func() map[string]*network.Network {
	all := map[string]*network.Network{}
	for _, name := range network.Builtins() {
		all[name], _ = network.Builtin(name)
	}
	return all
})

// dictionary primes the compressor with the built-in networks, because many a visitor's network starts as
// one of them. Released links depend on every byte of it, so the list is its own and never grows.
var dictionary = sync.OnceValue(func() (text []byte) {
	for _, name := range []string{"paper-4", "paper-15", "nsfnet-14", "europe-18", "paper-9"} {
		text = append(text, writeColumns(builtins()[name])...)
	}
	return text
})

// Name returns the value of net for a complete network: its name if it is built in, or else the
// network itself, as columns, packed.
func Name(n *network.Network) string {
	for name, builtin := range builtins() {
		if reflect.DeepEqual(n, builtin) {
			return name
		}
	}
	return pack(writeColumns(n))
}

func pack(body []byte) string { return packing.Pack(body, dictionary()) }

// Network is the inverse of Name. A packed network starts with a digit, and a built-in's name with a letter.
func Network(net string) (*network.Network, error) {
	if net == "" || net[0] < '0' || net[0] > '9' {
		return network.Builtin(net)
	}
	body, err := packing.Unpack(net, dictionary(), limit.Bytes)
	if err != nil {
		return nil, fmt.Errorf("the network inside the link is %w", err)
	}
	if len(body) > limit.Bytes {
		return nil, fmt.Errorf("unpacked, the network inside the link is %w", limit.ErrBytes)
	}
	return fromColumns(body)
}

func fromColumns(body []byte) (*network.Network, error) {
	n, err := readColumns(body)
	if err == nil {
		err = n.Complete()
	}
	if err != nil {
		return nil, fmt.Errorf("the network inside the link: %w", err)
	}
	return n, nil
}
