package book

import (
	"bytes"
	"fmt"
	"regexp"

	"antwave/core/internal/limit"
)

const (
	mostBytes    = 1 << 20
	mostChapters = 10_000
	mostTeX      = 4000 // bytes of one equation, which bounds its nesting
)

var tooManyChapters = "the lesson has " + limit.Count(mostChapters+1, mostChapters, "chapters").Error()

// blockMarker is what opens a quote or an item of a list.
var blockMarker = regexp.MustCompile(`^[ \t]*(>|[-+*][ \t]|\d{1,9}[.)][ \t])`)

// checkLimits comes before parsing, whose time grows with the square of the nesting.
func checkLimits(source []byte) error {
	if len(source) > mostBytes {
		line := 1 + bytes.Count(source[:mostBytes], []byte("\n"))
		return Fault{line, fmt.Sprintf("the lesson passes the limit of %d MB here. Shorten it, or split it in two", mostBytes>>20)}
	}
	number := 0
	for line := range bytes.Lines(source) {
		if number++; len(line) > limit.Depth && nesting(line) > limit.Depth {
			return Fault{number, "the text is " + limit.ErrDepth.Error()}
		}
	}
	return nil
}

func nesting(line []byte) (depth int) {
	for marker := blockMarker.Find(line); marker != nil && depth <= limit.Depth; marker = blockMarker.Find(line) {
		line, depth = line[len(marker):], depth+1
	}
	return depth
}
