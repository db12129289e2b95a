package book

import (
	"unicode"

	"github.com/yuin/goldmark/ast"
)

var rightToLeft = []*unicode.RangeTable{
	unicode.Arabic, unicode.Hebrew, unicode.Syriac, unicode.Thaana, unicode.Nko, unicode.Adlam,
	unicode.Samaritan, unicode.Mandaic, unicode.Hanifi_Rohingya,
}

// direction is a text's direction of writing, or "" if it has no letters. A browser would go by the first letter,
// which is wrong for an Arabic sentence that starts with "NWR". Such text often has Latin terms, so a third is enough.
func direction(words string) string {
	letters, reversed := 0, 0
	for _, r := range words {
		if unicode.IsLetter(r) {
			if letters++; unicode.In(r, rightToLeft...) {
				reversed++
			}
		}
	}
	switch {
	case letters == 0:
		return ""
	case 3*reversed >= letters:
		return "rtl"
	}
	return "ltr"
}

// setDirections returns a chapter's direction, and marks each of its blocks that runs the other way.
func (r *rendering) setDirections(chapter ast.Node) string {
	whole := "ltr"
	if direction(r.plainText(chapter)) == "rtl" {
		whole = "rtl"
	}
	for _, block := range children(chapter) {
		if own := direction(r.plainText(block)); own != "" && own != whole {
			turned := wrap(`<div dir="`+own+`">`, "</div>\n")
			chapter.ReplaceChild(chapter, block, turned)
			turned.AppendChild(turned, block)
		}
	}
	return whole
}
