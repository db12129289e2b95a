package wording

import "strconv"

// Thousands writes a count with commas: 20,000.
func Thousands(count int) string {
	text := strconv.Itoa(count)
	for at := len(text) - 3; at > 0 && text[at-1] != '-'; at -= 3 {
		text = text[:at] + "," + text[at:]
	}
	return text
}

// Significant writes a number with so many digits, and never with an exponent: 0.00152.
func Significant(value float64, digits int) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'e', digits-1, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}

// Plural words a number of things: "1 link", "2,000 links".
func Plural(count int, thing string) string {
	if count != 1 {
		thing += "s"
	}
	return Thousands(count) + " " + thing
}
