package link

import (
	"bytes"
	"html"
	"maps"
	"net/url"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"

	"antwave/core/internal/engine/setting"
)

const site = "https://example.org/antwave/"

func read(t testing.TB, address string) *Link {
	t.Helper()
	l, err := Read(address)
	if err != nil {
		t.Fatalf("%.300s: %v", address, err)
	}
	return l
}

func (l *Link) written() string { return Write(l.Net, l.Settings, l.Check) }

// busyLink has a packed network, fractions, an exponent, events and a check.
func busyLink(t testing.TB) string {
	net := Name(builtin(t, "paper-4", "Renamed"))
	return read(t, "#v=1&net="+net+"&seed=77&rho=0.375&initial=0.00000025&cut=0@5,1@9&mend=0@12&check=0123456789ab").written()
}

func TestMissingKeysTakeThePapersDefaults(t *testing.T) {
	const proposals = "&noise=0&ants=pair&deposit=distance&repel=marks&sight=off&polish=off&hops=2&iterations=50"
	const want = "#v=1&whole=1&net=paper-9&algo=guo&seed=1&cycles=250&rho=0.9&q=0.5&epsilon=5&initial=10" +
		proposals + "&conversion=full&fibre=shared&rev=1&end=1"
	for _, address := range []string{"", "#", "#v=1", "v=1&net=paper-9", site + "#v=1&algo=guo&rho=.90&seed=01"} {
		if got := read(t, address).written(); got != want {
			t.Errorf("%q is written as\n%s, want\n%s", address, got, want)
		}
	}
}

func TestViewKeysLeaveTheRunAlone(t *testing.T) {
	plain := read(t, "#v=1&seed=7")
	viewed := read(t, "#v=1&seed=7&at=12&step=3&ant=5&speed=max&routes=deterministic&panel=ant&lesson=ruts&embed=1")
	want := map[string]string{
		"at": "12", "step": "3", "ant": "5", "speed": "max", "routes": "deterministic", "panel": "ant", "lesson": "ruts", "embed": "1",
	}
	if viewed.written() != plain.written() || !maps.Equal(viewed.View, want) || len(viewed.Notes) > 0 {
		t.Errorf("got %s with view %v and notes %q", viewed.written(), viewed.View, viewed.Notes)
	}
}

func wrap(text, lineBreak string) string {
	var lines []string
	for ; len(text) > 70; text = text[70:] {
		lines = append(lines, text[:70])
	}
	return strings.Join(append(lines, text), lineBreak)
}

func TestLinkSurvivesPasting(t *testing.T) {
	fragment := busyLink(t)
	address := site + fragment + "&at=3"
	pastes := map[string]string{
		"only the fragment":       fragment + "&at=3",
		"no hash":                 fragment[1:] + "&at=3",
		"in brackets":             "(" + address + ")",
		"in angle brackets":       "<" + address + ">",
		"in a Markdown link":      "[this run](" + address + ").",
		"in bold code":            "**`" + address + "`**",
		"in curly quotes":         "“" + address + "”,",
		"after a query":           site + "?page=2&lang=en" + fragment + "&at=3",
		"encoded fragment":        site + "#" + url.QueryEscape(fragment[1:]+"&at=3"),
		"encoded whole":           url.QueryEscape(address),
		"encoded twice":           url.QueryEscape(url.QueryEscape(address + ".")),
		"escaped for HTML":        html.EscapeString(address),
		"escaped for HTML twice":  html.EscapeString(html.EscapeString(address)),
		"escaped by number":       strings.ReplaceAll(address, "&", "&#038;"),
		"escaped for Markdown":    strings.NewReplacer("&", `\&`, "#", `\#`, ".", `\.`, "-", `\-`).Replace(address),
		"wrapped":                 wrap(address, "\r\n"),
		"wrapped in a reply":      wrap(address, "\n> > "),
		"wrapped, then encoded":   site + "#" + url.PathEscape(wrap(fragment[1:]+"&at=3", "\n ")),
		"encoded, then wrapped":   site + "#" + wrap(url.QueryEscape(fragment[1:]+"&at=3"), "\n"),
		"with invisible breaks":   wrap(address, "\u200b\u00ad"),
		"with a tracker appended": address + "&utm_source=100%25",
	}
	for _, end := range []string{".", ")", ").", ",", "!", "?", ";", "]", `"`, "/", "%29", "%2E", "。", "）", "\n"} {
		pastes["followed by "+end] = address + end
	}
	for name, pasted := range pastes {
		if l, err := Read(pasted); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if l.written() != fragment || l.View["at"] != "3" {
			t.Errorf("%s: got %s, view %v", name, l.written(), l.View)
		}
	}
}

func TestMarkdownAndHTMLLeaveALinkWhole(t *testing.T) {
	markdown := goldmark.New(goldmark.WithExtensions(extension.GFM))
	for _, fragment := range []string{busyLink(t), read(t, "#algo=scout&omit=sight,repellent").written()} {
		address := site + fragment
		if got := html.UnescapeString(address); got != address {
			t.Errorf("HTML takes part of the link for an entity: %s", got)
		}
		for _, text := range []string{"See " + address + ".", "(" + address + ")", "[a run](" + address + ")", "<" + address + ">"} {
			var page bytes.Buffer
			if err := markdown.Convert([]byte(text), &page); err != nil {
				t.Fatal(err)
			}
			if !strings.Contains(page.String(), `href="`+html.EscapeString(address)+`"`) {
				t.Errorf("%s became %s", text, &page)
			}
		}
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for address, want := range map[string]string{
		"#v=3&net=paper-9":            "newer version",
		"#v=3&a-syntax-to-come":       "newer version",
		"#v=3&v=1":                    "newer version",
		"#v=1&algo=scout&rev=9":       "newer version",
		"#v=1&net=2abc":               "newer version",
		"#v=1&net=1abc":               "cut short or damaged",
		"#v=1&whole=1&seed=7":         "cut short",
		"#v=1&seed=":                  "cut short",
		"#v=1&seed=7%2":               "cut short",
		"#v=1&check=0123":             "cut short",
		"#v=1&check=0123456789xz":     "hexadecimal",
		"#v=1&net=paper-8":            `Did you mean "paper-`,
		"#v=1&net=../builtin/paper-9": "no built-in network",
		"#v=1&algo=scuot":             "it must be lu,",
		"#v=1&rho=NaN":                "rho is",
		"#v=1&seed=-1":                "seed is",
		"#v=1&speed=warp":             "speed is",
		"#v=1&at=1.5":                 "at is",
		"#v=1&seed=1&seed=2":          "seed twice",
		"#v=1&cut=99@3":               "names link 99",
		"#v=1&mend=0@3":               "not cut",
		site:                          "after # is missing",

		"#check=0123456789ab&check=ba9876543210": "check twice",
		"#v=1" + strings.Repeat("&at=1", 200):    "over 100 keys",
	} {
		if _, err := Read(address); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want an error with %q", address, err, want)
		}
	}
}

func TestUnknownKeyGetsANote(t *testing.T) {
	l := read(t, "#v=1&seeed=7&algo=shortest&rho=0.1")
	want := []string{`The link's key "seeed" is unknown, and was ignored. Did you mean "seed"?`, "rho has no effect on shortest."}
	if !reflect.DeepEqual(l.Notes, want) || l.written() != read(t, "#algo=shortest").written() {
		t.Errorf("got notes %q and the run %s", l.Notes, l.written())
	}
}

func TestManualListsEveryKey(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/links.md")
	if err != nil {
		t.Fatal(err)
	}
	keys := append(setting.Keys(), "v", "whole", "net", "rev", "end", "check", "lesson")
	for _, p := range ViewKeys {
		keys = append(append(keys, p.Key), p.Choices...)
	}
	for _, key := range append(keys, setting.Algo(setting.Of(setting.UsualProblem)).Choices...) {
		if !bytes.Contains(manual, []byte("`"+key+"`")) {
			t.Errorf("docs/links.md lacks `%s`", key)
		}
	}
}

// FuzzRead holds that no text makes Read panic, and that what it accepts is written so as to read back the same.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		busyLink(f), url.QueryEscape(site + busyLink(f)), "#v=1&net=paper-4&algo=scout&omit=sight&conversion=none&at=3&step=1.5",
		"(#v=1&amp;algo=forage&net=double-bridge&cut=8@0&mend=8@8&lesson=ruts).", "#rho=0x1p-4&q=1e9&seed=18446744073709551615",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, address string) {
		l, err := Read(address)
		if err != nil {
			if len(err.Error()) > 2000 {
				t.Fatalf("the message has %d bytes", len(err.Error()))
			}
			return
		}
		// The Share dialog puts a link between double quotes for any shell.
		if strings.ContainsAny(l.written(), "$`\\!%\"' +") {
			t.Fatalf("%s has a character that a shell or a chat tool would change", l.written())
		}
		again := read(t, l.written())
		if again.written() != l.written() || len(again.Notes) > 0 || !reflect.DeepEqual(again.Settings.Network, l.Settings.Network) {
			t.Fatalf("%s reads back as %s, with notes %q", l.written(), again.written(), again.Notes)
		}
	})
}
