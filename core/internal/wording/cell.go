package wording

import (
	"strings"
	"unicode"
)

// Guard puts an apostrophe before text that a spreadsheet might calculate, so that its cell stays text.
// It does the same to text that starts with an apostrophe, so that Unguard is exact.
func Guard(text string) string {
	if needsGuard(text) {
		return "'" + text
	}
	return text
}

// Unguard undoes Guard.
func Unguard(cell string) string {
	if text, guarded := strings.CutPrefix(cell, "'"); guarded && needsGuard(text) {
		return text
	}
	return cell
}

// needsGuard looks past spaces, and knows the full-width signs that East Asian spreadsheets also obey.
func needsGuard(text string) bool {
	visible := strings.TrimLeftFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' })
	return strings.IndexAny(text, "'\t\r\n") == 0 || strings.IndexAny(visible, "=+-@＝＋－＠") == 0
}
