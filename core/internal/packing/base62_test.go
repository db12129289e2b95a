package packing

import (
	"bytes"
	"testing"
)

func TestBase62HoldsAnyBytes(t *testing.T) {
	for size := range 26 {
		for _, fill := range []byte{0, 0x5a, 0xff} {
			data := bytes.Repeat([]byte{fill}, size)
			if got, ok := decode62(encode62(data)); !ok || !bytes.Equal(got, data) {
				t.Errorf("%x came back as %x", data, got)
			}
		}
	}
	for _, text := range []string{"1", "zz", "1234", "zzzzzzzzzzz", "1-"} {
		if data, ok := decode62(text); ok {
			t.Errorf("%s is no encoding of anything, but gave %x", text, data)
		}
	}
}
