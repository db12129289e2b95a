// Package limit holds the largest inputs that Antwave accepts, and words the refusals.
package limit

import (
	"fmt"

	"antwave/core/internal/wording"
)

// The limits on input. Each is checked before anything is allocated from it.
const (
	Bytes    = 20 << 20 // of a file, also once unpacked
	Depth    = 100      // of nested brackets or elements
	Nodes    = 5_000
	Links    = 20_000
	Channels = 200_000
	Demands  = 2 * Channels // some may need no channel
	Levels   = 50_000_000   // of pheromone: ants × fibres, in the paper's variants
)

// ErrBytes and ErrDepth refuse a file that is too large or nested too deep.
var (
	ErrBytes = fmt.Errorf("larger than the limit of %d MB", Bytes>>20)
	ErrDepth = fmt.Errorf("nested deeper than the limit of %d levels", Depth)
)

// Count refuses more than most things, such as "nodes".
func Count(count, most int, things string) error {
	if count <= most {
		return nil
	}
	return fmt.Errorf("more than the limit of %s %s", wording.Thousands(most), things)
}

// JSON refuses JSON text that is too large or too deep, without parsing it.
func JSON(data []byte) error {
	if len(data) > Bytes {
		return ErrBytes
	}
	depth, quoted := 0, false
	for i := 0; i < len(data); i++ {
		switch c := data[i]; {
		case c == '"':
			quoted = !quoted
		case quoted:
			if c == '\\' {
				i++
			}
		case c == '{' || c == '[':
			if depth++; depth > Depth {
				return ErrDepth
			}
		case c == '}' || c == ']':
			depth--
		}
	}
	return nil
}
