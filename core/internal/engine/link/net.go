package link

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"reflect"
	"sync"

	"antwave/core/internal/limit"
	"antwave/core/network"
)

// A packed network starts with the digit of its packing, and a built-in's name with a letter.
const packing = "1"

var errDamaged = errors.New("the network inside the link is cut short or damaged. Copy the whole link again")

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
// network itself, as columns, deflated, with a CRC-32, in base 62.
func Name(n *network.Network) string {
	for name, builtin := range builtins() {
		if reflect.DeepEqual(n, builtin) {
			return name
		}
	}
	return pack(writeColumns(n))
}

func pack(body []byte) string {
	level := flate.BestCompression
	if len(body) > 1<<16 { // the best level is slow on long columns of digits
		level = flate.DefaultCompression
	}
	var packed bytes.Buffer
	w, _ := flate.NewWriterDict(&packed, level, dictionary()) // the level is valid, and a Buffer never fails
	_, _ = w.Write(body)
	_ = w.Close()
	return packing + encode62(binary.LittleEndian.AppendUint32(packed.Bytes(), crc32.ChecksumIEEE(packed.Bytes())))
}

// Network is the inverse of Name.
func Network(net string) (*network.Network, error) {
	if net == "" || net[0] < '0' || net[0] > '9' {
		return network.Builtin(net)
	}
	if net[:1] != packing {
		return nil, errors.New("the network inside the link is packed in an unknown way. It may come from a newer version, or be damaged")
	}
	data, ok := decode62(net[1:])
	end := len(data) - crc32.Size
	if !ok || end < 0 || crc32.ChecksumIEEE(data[:end]) != binary.LittleEndian.Uint32(data[end:]) {
		return nil, errDamaged
	}
	body, err := io.ReadAll(io.LimitReader(flate.NewReaderDict(bytes.NewReader(data[:end]), dictionary()), limit.Bytes+1))
	if len(body) > limit.Bytes {
		return nil, fmt.Errorf("unpacked, the network inside the link is %w", limit.ErrBytes)
	}
	if err != nil {
		return nil, errDamaged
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
