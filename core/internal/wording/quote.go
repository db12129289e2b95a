// Package wording puts counts and users' own words into messages and spreadsheets.
package wording

import (
	"strconv"
	"strings"
)

const longest = 60 // letters of a word that a message repeats, or that is compared

// Quote puts a word in quotes, shortened if it is long.
func Quote(word string) string {
	if letters := []rune(word[:min(len(word), 4*longest+1)]); len(letters) > longest {
		word = string(letters[:longest]) + "…"
	}
	return strconv.Quote(word)
}

// Suggest returns ` Did you mean "Paris"?` for the known word nearest to word, or "" if none is near.
func Suggest(word string, known []string) string {
	if len(word) > longest {
		return ""
	}
	typed := []rune(strings.ToLower(word))
	best, nearest := "", min(2, len(typed)/3)+1
	for _, candidate := range known {
		if len(candidate) > longest {
			continue
		}
		if d := distance(typed, []rune(strings.ToLower(candidate))); d < nearest {
			best, nearest = candidate, d
		}
	}
	if best == "" {
		return ""
	}
	return " Did you mean " + Quote(best) + "?"
}

// distance is the fewest letters inserted, deleted, replaced or swapped with a neighbour to turn a into b.
func distance(a, b []rune) int {
	var d [longest + 1][longest + 1]uint8
	for i := range len(a) + 1 {
		for j := range len(b) + 1 {
			switch {
			case i == 0 || j == 0:
				d[i][j] = uint8(i + j)
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				d[i][j] = 1 + min(d[i-2][j-2], d[i-1][j], d[i][j-1])
			default:
				d[i][j] = 1 + min(d[i-1][j-1], d[i-1][j], d[i][j-1])
			}
		}
	}
	return int(d[len(a)][len(b)])
}
