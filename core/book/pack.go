package book

import (
	"errors"
	"fmt"
	"strings"

	"antwave/core/internal/packing"
)

// format is the first character of a packed lesson. A change that would show a released lesson differently needs
// the next one, and the old rules must stay under the old one.
const format = "1"

// Pack makes the value of a link's key book.
func Pack(source []byte) string { return format + packing.Pack(normalise(source), nil) }

// Unpack is the inverse of Pack. Of a lesson past the limit it returns just enough for Render to refuse it.
func Unpack(value string) ([]byte, error) {
	packed, known := strings.CutPrefix(value, format)
	if !known {
		return nil, errors.New("the lesson inside the link is in an unknown format. It may come from a newer version, or be damaged")
	}
	source, err := packing.Unpack(packed, nil, mostBytes)
	if err != nil {
		return nil, fmt.Errorf("the lesson inside the link is %w", err)
	}
	return source, nil
}
