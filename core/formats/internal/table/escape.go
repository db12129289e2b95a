package table

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"antwave/core/internal/wording"
)

var (
	// Workbooks spell a character that a cell cannot hold as _x000D_, and so does a saved table.
	spelled  = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)
	unusable = regexp.MustCompile(`[\x00-\x08\x0b-\x1f]|_x|^[\s\p{Z}\x{85}]|[\s\p{Z}\x{85}]$`)
)

// Escape makes a cell of any text. A spreadsheet will not calculate it, and it reads back exactly.
func Escape(text string) string {
	text = unusable.ReplaceAllStringFunc(text, func(found string) string {
		first, size := utf8.DecodeRuneInString(found)
		return fmt.Sprintf("_x%04X_%s", first, found[size:])
	})
	return wording.Guard(text)
}

// Unspell turns each _x000D_ back into its character.
func Unspell(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return spelled.ReplaceAllStringFunc(text, func(found string) string {
		var units []uint16 // a rare character takes two
		for ; found != ""; found = found[len("_x000D_"):] {
			unit, _ := strconv.ParseUint(found[2:6], 16, 16)
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}
