package draft

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// Tidy returns a typed name without stray spaces or invisible marks, and with its accents composed.
func Tidy(name string) string {
	untidy := func(r rune) bool { return r <= ' ' || r > '~' }
	if !strings.ContainsFunc(name, untidy) {
		return name
	}
	name = strings.Map(func(r rune) rune {
		if strings.ContainsRune("\ufeff\u200b\u200e\u200f\u2060\u00ad", r) {
			return -1
		}
		return r
	}, name)
	return norm.NFC.String(strings.Join(strings.Fields(name), " "))
}

// Fold returns what is left of a name when letter case no longer counts.
func Fold(name string) string {
	name = cases.Fold().String(norm.NFKC.String(Tidy(name)))
	// A column of whole numbers with a gap in it comes out of pandas as 1.0, 2.0 and so on.
	if whole, cut := strings.CutSuffix(name, ".0"); cut && strings.Trim(whole, "0123456789") == "" {
		return whole
	}
	return name
}

var strokes = strings.NewReplacer("ø", "o", "ł", "l", "đ", "d", "ı", "i", "æ", "ae", "œ", "oe", "’", "'", "–", "-")

// Bare returns what is left of a name when neither case nor accents count.
func Bare(name string) string {
	return strokes.Replace(strings.Map(func(r rune) rune {
		if r >= 0x300 && r <= 0x36f {
			return -1
		}
		return r
	}, norm.NFD.String(Fold(name))))
}

// Words splits a heading such as "linkLength (km)" or "node_1" into bare words and numbers.
func Words(heading string) []string {
	var spaced strings.Builder
	last := ' '
	for _, r := range heading[:min(len(heading), 200)] {
		if unicode.IsLower(last) && unicode.IsUpper(r) || unicode.IsDigit(last) != unicode.IsDigit(r) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(r)
		last = r
	}
	return strings.FieldsFunc(Bare(spaced.String()), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}
