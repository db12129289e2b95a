package straighten

import (
	"encoding/binary"
	"slices"
)

// widestGap is the most zeros that are worth shipping to join two segments.
const widestGap = 4096

// A dataSegment is data with its place in memory.
type dataSegment struct {
	address []byte // the instructions that give start
	start   int
	data    []byte
}

// joinedData rewrites the data section with few segments. Go leaves out every run of zeros, which makes up to 100,000
// segments. Their addresses compress far worse than the zeros would, and a browser checks and copies each by itself.
func joinedData(section []byte) (joined []byte, known bool) {
	segments, known := readSegments(section)
	slices.SortFunc(segments, func(a, b dataSegment) int { return a.start - b.start })
	var runs []dataSegment
	end := 0
	for _, s := range segments {
		if s.start < end {
			return nil, false
		}
		if len(runs) == 0 || s.start-end > widestGap {
			runs, end = append(runs, dataSegment{address: s.address, start: s.start}), s.start
		}
		last := &runs[len(runs)-1]
		last.data = append(append(last.data, make([]byte, s.start-end)...), s.data...)
		end = s.start + len(s.data)
	}
	joined = binary.AppendUvarint(nil, uint64(len(runs)))
	for _, s := range runs {
		joined = appendSized(append(joined, s.address...), s.data)
	}
	return joined, known
}

func readSegments(section []byte) (segments []dataSegment, known bool) {
	r := &reader{rest: section}
	for count := r.number(); count > 0; count-- {
		header := r.rest
		if !r.skip(0, opI32Const) {
			return nil, false
		}
		start := r.number()
		if !r.skip(opEnd) {
			return nil, false
		}
		address := header[:len(header)-len(r.rest)]
		segments = append(segments, dataSegment{address, start, r.take(r.number())})
	}
	return segments, !r.failed
}
