package problem

import (
	"encoding/binary"
	"fmt"
	"hash"
	"hash/fnv"
	"math"
)

// DigestLength is the number of hexadecimal digits in a digest.
const DigestLength = 12

// Digest hashes what a run found, and then its history. Released links hold it, so its recipe never changes:
// FNV-1a of 64 bits over little-endian words, folded to 48.
// It tells runs apart; it is no defence against forgery.
type Digest struct {
	hash hash.Hash64
	word [4]byte
}

// NewDigest starts a digest.
func NewDigest() *Digest { return &Digest{hash: fnv.New64a()} }

// Add adds whole numbers.
func (d *Digest) Add(values ...int32) {
	for _, value := range values {
		_, _ = d.hash.Write(binary.LittleEndian.AppendUint32(d.word[:0], uint32(value))) // a hash never fails
	}
}

// Lightpath adds one lightpath.
func (d *Digest) Lightpath(path Lightpath) {
	d.Add(path.Source, path.Target, int32(len(path.Links)))
	d.Add(path.Links...)
	d.Add(path.Wavelengths...)
}

// Row adds one cycle of the history. A whole number is one word, and any other is the two words of its bits.
func (d *Digest) Row(row ...float64) {
	d.Add(-1)
	for _, value := range row {
		if math.Abs(value) <= math.MaxInt32 && value == float64(int32(value)) {
			d.Add(int32(value))
		} else {
			bits := math.Float64bits(value)
			d.Add(int32(bits), int32(bits>>32))
		}
	}
}

func (d *Digest) String() string {
	sum := d.hash.Sum64()
	return fmt.Sprintf("%0*x", DigestLength, (sum^sum>>48)&(1<<48-1))
}
