package read

import (
	"regexp"
	"strconv"
	"strings"

	"antwave/core/formats/internal/scan"
)

// cellStyle is how a cell shows a number.
type cellStyle struct {
	date   bool // or a time
	digits int  // it pads a whole number with zeros to so many
}

var (
	notShown   = regexp.MustCompile(`(?i)"[^"]*"|\[[^\]hms][^\]]*\]|\[magenta\]|[\\_*].|general|g/\S+`)
	dateLetter = regexp.MustCompile(`(?i)[dmyhse]|bb|aaa`)
	seconds    = regexp.MustCompile(`(?i)s\]?[.,]0+`)
)

func styleOf(code string) cellStyle {
	if code = code[:min(len(code), 255)]; strings.Trim(code, "0") == "" {
		return cellStyle{digits: len(code)}
	}
	code, _, _ = strings.Cut(seconds.ReplaceAllString(notShown.ReplaceAllString(code, ""), "s"), ";")
	return cellStyle{date: dateLetter.MatchString(code) && !strings.ContainsAny(code, "#0?")}
}

// isDateFormat knows the built-in formats of ECMA-376 part 1, 18.8.30, with the East Asian and Thai ones.
func isDateFormat(id int) bool {
	return id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58 || id >= 71 && id <= 81
}

func (w *workbook) readStyles(part string) error {
	custom := map[string]cellStyle{}
	return w.walk(part, func(e scan.Element) {
		switch e.Name {
		case "numFmt":
			custom[e.Attribute("numFmtId")] = styleOf(e.Attribute("formatCode"))
		case "cellXfs":
			for format := range e.Children() {
				style, declared := custom[format.Attribute("numFmtId")]
				if id, _ := strconv.Atoi(format.Attribute("numFmtId")); !declared {
					style.date = isDateFormat(id)
				}
				w.styles = append(w.styles, style)
			}
		}
	})
}
