package table

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"antwave/core/formats/internal/assume"
	"antwave/core/formats/internal/draft"
	"antwave/core/internal/wording"
)

// figure is a number as a person wrote it. One such as 1,234 is in doubt until the whole table is read.
type figure struct {
	value   float64 // with any mark in doubt taken as the decimal mark
	grouped float64 // with it taken to group thousands
	mark    byte    // the mark in doubt, or else the decimal mark that the number proves, or 0
	doubt   bool
}

var (
	spacers   = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "’", " ", "−", "-", "–", "-")
	written   = regexp.MustCompile(`^([+-]?)([\d ,.]*\d[.,]?)([eE][+-]?\d+)?$`)
	thousands = regexp.MustCompile(`^[1-9]\d{0,2}(?:(?:,\d{3})+|(?:\.\d{3})+|(?: \d{3})+|(?:,\d\d)+,\d{3})$`)
	angle     = regexp.MustCompile(`^([NSEW]?) ?([+-]?[\d.,]+) ?[°º]? ?(?:([\d.,]+) ?['′’] ?)?(?:([\d.,]+) ?(?:["″”]|'') ?)?([NSEW]?)$`)
)

// parseFigure reads 1234.5, 1,234.5, 1.234,5, 1 234,5, 1'234.5 and 1.2E+03.
func parseFigure(cell Cell) (f figure, ok bool) {
	text := strings.TrimSpace(cell.Text)
	if text == "" || cell.Fault != 0 || len(text) > 400 || startsWithLetter(text) {
		return f, false
	}
	if plain, decimals := isPlain(text); cell.Exact || plain && decimals != 3 {
		value, err := strconv.ParseFloat(text, 64)
		if f.value = value; decimals > 0 && !cell.Exact {
			f.mark = '.'
		}
		return f, err == nil && value-value == 0
	}
	parts := written.FindStringSubmatch(strings.TrimSpace(spacers.Replace(norm.NFKC.String(draft.Tidy(text)))))
	if parts == nil {
		return f, false
	}
	sign, digits, exponent := parts[1], parts[2], parts[3]
	whole, fraction := digits, ""
	if last := strings.LastIndexAny(digits, ".,"); last >= 0 && strings.Count(digits, digits[last:last+1]) == 1 {
		whole, fraction, f.mark = digits[:last], digits[last+1:], digits[last]
		f.doubt = exponent == "" && thousands.MatchString(digits)
	} else if last >= 0 {
		f.mark = '.' + ',' - digits[last] // a repeated mark groups, so the other one is decimal
	}
	if strings.ContainsAny(whole, " .,") && !thousands.MatchString(whole) {
		return f, false
	}
	whole = strings.Join(strings.FieldsFunc(whole, func(r rune) bool { return r < '0' }), "")
	f.grouped, _ = strconv.ParseFloat(sign+whole+fraction, 64)
	value, err := strconv.ParseFloat(sign+"0"+whole+"."+fraction+exponent, 64)
	f.value = value
	return f, err == nil
}

func startsWithLetter(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsLetter(first)
}

// isPlain reports whether text is digits with at most a point, and how many follow the point.
func isPlain(text string) (plain bool, decimals int) {
	point := -1
	for i := range len(text) {
		if c := text[i]; c == '.' && point < 0 {
			point = i
		} else if (c < '0' || c > '9') && (c != '-' || i > 0) {
			return false, 0
		}
	}
	if point < 0 {
		return true, 0
	}
	return true, len(text) - point - 1
}

// splitUnit parts "578 km" into its number and its unit.
func splitUnit(cell Cell) (number Cell, unit string) {
	text := strings.TrimSpace(cell.Text)
	end := strings.LastIndexAny(text, "0123456789") + 1
	unit = strings.TrimSpace(text[end:])
	if end == 0 || unit == "" {
		return cell, ""
	}
	if slices.Contains([]string{"M", "G", "T"}, unit) {
		unit += "bps"
	}
	if unit = cmp.Or(draft.LengthUnit(strings.ToLower(unit)), draft.TrafficUnit(unit)); unit != "" {
		cell.Text = text[:end]
	}
	return cell, unit
}

// SplitLength parts "578 km" into its number and a value of assume.Lengths, which is "" if it has no such unit.
func SplitLength(text string) (number, unit string) {
	if cell, unit := splitUnit(Cell{Text: text}); draft.Km[unit] != 0 {
		return cell.Text, unit
	}
	return text, ""
}

// isNumber also holds for a faulty cell, so that its table is found and then refused.
func isNumber(cell Cell) bool {
	if cell.Fault != 0 {
		return true
	}
	if _, ok := parseFigure(cell); ok || cell.Text == "" || startsWithLetter(cell.Text) {
		return ok
	}
	number, _ := splitUnit(cell)
	_, ok := parseFigure(number)
	return ok
}

// value is a cell's number, or 0, where a rough reading will do.
func value(cell Cell) float64 {
	f, _ := parseFigure(cell)
	return f.value
}

func isMissing(text string) bool {
	text = strings.TrimSpace(text)
	return len(text) <= 4 && slices.Contains([]string{"", "-", "--", "–", "—", "n/a", "na", "n.a.", "null", "none", "{}", `\n`}, strings.ToLower(text))
}

// parseAngle reads a coordinate: a number, 52.37°N or 52°22′12″N. No coordinate in degrees has thousands.
func parseAngle(cell Cell) (float64, bool) {
	if f, ok := parseFigure(cell); ok {
		return f.value, true
	}
	parts := angle.FindStringSubmatch(strings.ReplaceAll(draft.Tidy(cell.Text), "−", "-"))
	if parts == nil {
		return 0, false
	}
	degrees := 0.0
	for i, per := range []float64{1, 60, 3600} {
		f, ok := parseFigure(Cell{Text: strings.TrimLeft(cmp.Or(parts[2+i], "0"), "+-")})
		if !ok {
			return 0, false
		}
		degrees += f.value / per
	}
	if strings.ContainsAny(parts[1]+parts[2]+parts[5], "-SW") {
		degrees = -degrees
	}
	return degrees, true
}

// numbers reads the numbers of one table, and learns its decimal mark from them.
type numbers struct {
	points, commas bool // some number proves that mark to be decimal
	whole          bool // some number has no mark
	doubtful       Cell // the first number in doubt
	doubtfulAt     draft.Place
	mark           byte // the one in it
	decimal        byte // once chosen
}

// read returns a cell's number. The caller reads the rest of the table, and then calls chooseDecimal.
func (n *numbers) read(cell Cell, what string, at draft.Place) (figure, error) {
	f, ok := parseFigure(cell)
	switch {
	case cell.Fault != 0:
		return f, at.Errorf("%s is %s", what, cell.fault())
	case !ok:
		return f, at.Errorf("%s is %s, which is not a number", what, wording.Quote(strings.TrimSpace(cell.Text)))
	case f.doubt && n.mark == 0:
		n.doubtful, n.doubtfulAt, n.mark = cell, at, f.mark
	case !f.doubt:
		n.points, n.commas = n.points || f.mark == '.', n.commas || f.mark == ','
		n.whole = n.whole || f.mark == 0 && f.value != 0
	}
	return f, nil
}

// chooseDecimal decides what the numbers in doubt mean.
func (n *numbers) chooseDecimal(separator byte, log *assume.Log) error {
	names := map[byte]string{'.': "point", ',': "comma"}
	switch {
	case n.mark == 0:
		return nil
	case log.Given(assume.Decimal) != "":
	case n.points && !n.commas, separator == ',' && !n.commas:
		if n.decimal = '.'; n.mark == '.' {
			return nil
		}
	case n.commas && !n.points:
		n.decimal = ','
	case !n.points && !n.whole && (n.mark == ',') == (separator == ';'):
		n.decimal = n.mark // every number has three decimals, with the mark that goes with the separator
	default:
		f, _ := parseFigure(n.doubtful)
		return assume.Ask(assume.Decimal, n.doubtfulAt.Errorf("%s could be %v or %v; say whether the decimal mark is a point or a comma",
			wording.Quote(strings.TrimSpace(n.doubtful.Text)), f.value, f.grouped))
	}
	if log.Choose(assume.Decimal, names[n.decimal]) == "comma" {
		n.decimal = ','
	} else {
		n.decimal = '.'
	}
	return nil
}

func (n *numbers) value(f figure) float64 {
	if f.doubt && f.mark != n.decimal {
		return f.grouped
	}
	return f.value
}
