package link

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/limit"
	"antwave/core/internal/wording"
)

const mostKeys = 100

// split finds a link's keys and values.
func split(address string) (map[string]string, error) {
	if len(address) > 2*limit.Bytes {
		return nil, fmt.Errorf("the link is %w", limit.ErrBytes)
	}
	text, err := fragment(address)
	if err != nil {
		return nil, err
	}
	values := map[string]string{}
	pairs := 0
	for pair := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '&' }) {
		if pairs++; pairs > mostKeys {
			return nil, fmt.Errorf("the link is damaged: it has over %d keys", mostKeys)
		}
		key, value, _ := strings.Cut(pair, "=")
		if key == "" || value == "" {
			return nil, fmt.Errorf("the link is cut short or damaged: %s is not a key=value pair", wording.Quote(pair))
		}
		key = strings.ToLower(key)
		// A newer link may follow other rules from here on, so its version is the one fault to name.
		if version, _ := strconv.Atoi(value); key == "v" && (len(value) > 1 || version < 1 || version > newestVersion) {
			return nil, fmt.Errorf("the link has v=%s, and this Antwave knows only versions 1 to %d. It may come from a newer version, or be damaged",
				wording.Quote(value), newestVersion)
		}
		if earlier, repeated := values[key]; repeated && earlier != value && decides(key) {
			return nil, fmt.Errorf("the link gives %s twice, as %s and as %s", key, wording.Quote(earlier), wording.Quote(value))
		}
		values[key] = value
	}
	return values, nil
}

// decides reports whether a key decides the run or its verdict. Of any other that is repeated, the last counts.
func decides(key string) bool {
	return key == "net" || key == "check" || slices.Contains(setting.Keys(), key)
}

// trailing is the punctuation of a sentence that a link may end.
const trailing = ".,;:!?/)]}\"'`*_~”’»。、，；：！？）」』】"

// fragment returns what follows the #, less what Markdown, chat and mail do to an address:
// percent-encoding, escapes, line breaks, the > of a quoted mail, and the punctuation of the sentence around it.
// No value needs any of those characters, so undoing them all is safe.
func fragment(address string) (string, error) {
	_, text, found := strings.Cut(address, "#")
	if !found {
		text = address
	}
	text, err := unescape(tidy(text))
	if err != nil {
		return "", err
	}
	if !found {
		if _, after, encoded := strings.Cut(text, "#"); encoded {
			text = after
		} else if strings.Contains(text, "://") {
			return "", errors.New("the address holds no run: the part after # is missing")
		}
	}
	text = tidy(text)
	for range mostEncodings {
		text = ampersands.Replace(text)
	}
	return strings.TrimRight(text, trailing), nil
}

// mostEncodings is how often a forwarded link may have been encoded.
const mostEncodings = 3

var ampersands = strings.NewReplacer("&amp;", "&", "&#38;", "&", "&#038;", "&", "&#x26;", "&")

func tidy(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\\' || r == '>' || unicode.IsSpace(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) {
			return -1
		}
		return r
	}, text)
}

// unescape undoes percent-encoding. A % that is left after the first round may have been meant.
func unescape(text string) (string, error) {
	for round := range mostEncodings {
		decoded, err := url.PathUnescape(text)
		if err != nil && round == 0 {
			return "", errors.New("the link is cut short or damaged: a % is not followed by two hexadecimal digits")
		}
		if err != nil {
			break
		}
		text = decoded
	}
	return text, nil
}
