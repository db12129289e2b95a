// Package link reads and writes the address of a run. docs/links.md describes every key.
package link

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"antwave/core/internal/engine/setting"
	"antwave/core/internal/limit"
	"antwave/core/internal/problem"
	"antwave/core/internal/wording"
	"antwave/core/network"
)

// newestVersion is the highest v that this Antwave reads. A link has the lowest that its problem allows.
const newestVersion = 2

// Link is a run, and how to show it.
type Link struct {
	Settings *setting.Settings
	Net      string            // a built-in network's name, a packed network, or empty if the problem has none
	Check    string            // the digest that the run should end with, if the link has one
	View     map[string]string // keys that change no result
	Notes    []string          // on keys that were ignored
}

// ViewKeys change how a run is shown, and never its result. The view key lesson takes any chapter's name,
// and book a teacher's lesson, which only the page reads.
var ViewKeys = []setting.Parameter{
	{Key: "at", Kind: setting.Whole, Max: setting.MostCycles},
	{Key: "step", Kind: setting.Number, Max: 2*limit.Nodes + limit.Channels},
	{Key: "ant", Kind: setting.Whole, Max: limit.Channels},
	{Key: "speed", Kind: setting.Choice, Choices: []string{"think", "slow", "auto", "fast", "max"}},
	{Key: "routes", Kind: setting.Choice, Choices: []string{"best", "probabilistic", "deterministic"}},
	{Key: "view", Kind: setting.Choice, Choices: []string{"trails", "light", "load"}},
	{Key: "details", Kind: setting.Choice, Choices: []string{"0", "1"}},
	{Key: "panel", Kind: setting.Choice, Choices: []string{"learn", "ant", "plan", "lab", "tune"}},
	{Key: "embed", Kind: setting.Choice, Choices: []string{"0", "1"}},
}

// Write spells out every setting of a run. net comes from Name, and check may be empty.
//
// Any start of a link is itself a sound link with more defaults, so one that was cut short would quietly
// be another run. Hence whole=1, which promises end=1 after the last setting.
func Write(net string, s *setting.Settings, check string) string {
	var text strings.Builder
	fmt.Fprintf(&text, "#v=%d&whole=1", s.Problem().LinkVersion)
	if net != "" {
		text.WriteString("&net=" + net)
	}
	values := s.Spelt()
	for _, key := range setting.Keys() {
		if value, present := values[key]; present {
			text.WriteString("&" + key + "=" + value)
		}
	}
	text.WriteString("&end=1")
	if check != "" {
		text.WriteString("&check=" + check)
	}
	return text.String()
}

// Read reads a whole address, or just its fragment. An empty fragment is the default run.
func Read(address string) (*Link, error) {
	values, err := split(address)
	if err != nil {
		return nil, err
	}
	take := func(key string) (string, bool) {
		value, present := values[key]
		delete(values, key)
		return value, present
	}
	version, _ := take("v")
	values["rev"] = cmp.Or(values["rev"], "1")
	_, whole := take("whole")
	if _, ended := take("end"); whole && !ended {
		return nil, errors.New("the link is cut short: its last settings are missing. Copy the whole of it, up to end=1")
	}
	l := &Link{View: map[string]string{}}
	check, checked := take("check")
	if l.Check = strings.ToLower(check); checked && (len(check) != problem.DigestLength || strings.Trim(l.Check, "0123456789abcdef") != "") {
		return nil, fmt.Errorf("the link is cut short or damaged: its check is %s, not %d hexadecimal digits", wording.Quote(check), problem.DigestLength)
	}
	net, _ := take("net")
	l.Net = cmp.Or(net, "paper-9")
	if err := l.takeView(values); err != nil {
		return nil, fmt.Errorf("in the link, %w", err)
	}
	var n *network.Network
	if a, err := setting.Pick(values); err == nil && a.Problem.NoNetwork {
		if l.Net = ""; net != "" {
			l.Notes = append(l.Notes, fmt.Sprintf("net has no effect on %s.", a.Name))
		}
	} else if n, err = Network(l.Net); err != nil {
		return nil, err
	}
	settings, notes, err := setting.New(n, values)
	if err != nil {
		return nil, fmt.Errorf("in the link, %w", err)
	}
	if least := settings.Problem().LinkVersion; cmp.Or(version, "1") < strconv.Itoa(least) {
		return nil, fmt.Errorf("a link with problem=%s needs v=%d", settings.Problem().Key, least)
	}
	l.Settings, l.Notes = settings, append(l.Notes, notes...)
	return l, nil
}

// takeView leaves only the settings in values.
func (l *Link) takeView(values map[string]string) (err error) {
	known := append(setting.Keys(), "net", "check", "lesson", "book")
	for _, p := range ViewKeys {
		known = append(known, p.Key)
		if text, present := values[p.Key]; present {
			if l.View[p.Key], err = p.Read(text); err != nil {
				return err
			}
		}
	}
	if chapter, present := values["lesson"]; present {
		l.View["lesson"] = chapter
	}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if !slices.Contains(known, key) {
			l.Notes = append(l.Notes, fmt.Sprintf("The link's key %s is unknown, and was ignored.%s", wording.Quote(key), wording.Suggest(key, known)))
		}
		if !slices.Contains(setting.Keys(), key) {
			delete(values, key)
		}
	}
	return nil
}
