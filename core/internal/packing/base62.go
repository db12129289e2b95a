package packing

import (
	"math/bits"
	"strings"
)

// Packed text is letters and digits only, because Markdown and chat give meanings to - _ + and /.
const alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

// digitsFor[n] is the number of digits that hold a block of n bytes. Only the last block is under 8.
var digitsFor = [...]int{0, 2, 3, 5, 6, 7, 9, 10, 11}

func encode62(data []byte) string {
	var text []byte
	for len(data) > 0 {
		size, value := min(8, len(data)), uint64(0)
		for i, b := range data[:size] {
			value |= uint64(b) << (8 * i)
		}
		for range digitsFor[size] {
			text, value = append(text, alphabet[value%62]), value/62
		}
		data = data[size:]
	}
	return string(text)
}

func decode62(text string) (data []byte, ok bool) {
	for len(text) > 0 {
		digits, size, value := min(11, len(text)), 0, uint64(0)
		for digitsFor[size] < digits {
			size++
		}
		for i := digits - 1; i >= 0; i-- {
			digit := strings.IndexByte(alphabet, text[i])
			high, low := bits.Mul64(value, 62)
			if value = low + uint64(digit); digit < 0 || high != 0 || value < low {
				return nil, false
			}
		}
		if digitsFor[size] != digits || bits.Len64(value) > 8*size {
			return nil, false
		}
		for range size {
			data, value = append(data, byte(value)), value>>8
		}
		text = text[digits:]
	}
	return data, true
}
