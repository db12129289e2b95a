// Package packing turns bytes into a value for a link, and back: the digit of the packing's version, then in
// base 62 the deflated bytes and their CRC-32. Released links depend on it.
package packing

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"strings"
)

const version = "1"

// Unpack's errors. Each follows the name of what was packed and "is".
var (
	ErrUnknown = errors.New("packed in an unknown way. It may come from a newer version, or be damaged")
	ErrDamaged = errors.New("cut short or damaged. Copy the whole link again")
)

// Pack compresses body with the help of a dictionary, which may be nil.
func Pack(body, dictionary []byte) string {
	level := flate.BestCompression
	if len(body) > 1<<16 { // the best level is slow on long columns of digits
		level = flate.DefaultCompression
	}
	var packed bytes.Buffer
	w, _ := flate.NewWriterDict(&packed, level, dictionary) // the level is valid, and a Buffer never fails
	_, _ = w.Write(body)
	_ = w.Close()
	return version + encode62(binary.LittleEndian.AppendUint32(packed.Bytes(), crc32.ChecksumIEEE(packed.Bytes())))
}

// Unpack is the inverse of Pack. It stops one byte after most, so that the caller can refuse a longer body.
func Unpack(text string, dictionary []byte, most int) ([]byte, error) {
	digits, known := strings.CutPrefix(text, version)
	if !known {
		return nil, ErrUnknown
	}
	data, ok := decode62(digits)
	end := len(data) - crc32.Size
	if !ok || end < 0 || crc32.ChecksumIEEE(data[:end]) != binary.LittleEndian.Uint32(data[end:]) {
		return nil, ErrDamaged
	}
	body, err := io.ReadAll(io.LimitReader(flate.NewReaderDict(bytes.NewReader(data[:end]), dictionary), int64(most)+1))
	if err != nil {
		return nil, ErrDamaged
	}
	return body, nil
}
