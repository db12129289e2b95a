package formats_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"antwave/core/formats"
	"antwave/core/internal/graph/sample"
)

func openPaths(t *testing.T, paths ...string) (*formats.Opened, string) {
	var namesAndTexts []string
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		namesAndTexts = append(namesAndTexts, "file", string(data))
	}
	return open(t, formats.Options{}, namesAndTexts...), namesAndTexts[1]
}

// The expected counts come from counting each format's keywords in the text.
func TestCorpusKeepsEveryNodeAndLink(t *testing.T) {
	for pattern, words := range map[string][2]string{
		"topologyzoo/*.gml":     {"node [", "edge ["},
		"topologyzoo/*.graphml": {"<node ", "<edge "},
		"sndlib/*.xml":          {"<node ", "<link "},
		"net2plan/*":            {"<node ", "<link "},
		"nodelink/*":            {`"pos"`, `"source"`},
		"gnpy/CORONET*":         {`"Roadm"`, `"Fiber"`},
	} {
		paths, _ := filepath.Glob(filepath.Join(sample.Corpus(t, "."), pattern))
		for _, path := range paths {
			opened, text := openPaths(t, path)
			n, loops := opened.Network, 0
			_, dropped, _ := strings.Cut(summaryOf(opened), "Dropped ")
			_, _ = fmt.Sscanf(dropped, "%d self-loop", &loops)
			listed := len(n.Links) + loops
			if strings.Contains(summaryOf(opened), "links=both") {
				listed += len(n.Links)
			}
			if len(n.Nodes) != strings.Count(text, words[0]) || listed != strings.Count(text, words[1]) || n.Channels() == 0 {
				t.Errorf("%s has %d nodes, %d links and %d channels", path, len(n.Nodes), len(n.Links), n.Channels())
			}
			for _, format := range saveFormats {
				reopens(t, n, format)
			}
		}
	}
}

func TestCorpusGivesOneNetworkInTwoFormats(t *testing.T) {
	for first, second := range map[string]string{".gml": ".graphml", ".txt": ".xml"} {
		paths, _ := filepath.Glob(filepath.Join(sample.Corpus(t, "."), "*", "*"+first))
		for _, path := range paths {
			a, _ := openPaths(t, path)
			b, _ := openPaths(t, strings.TrimSuffix(path, first)+second)
			if nodesOf(a.Network) != nodesOf(b.Network) || demandsOf(a.Network) != demandsOf(b.Network) || len(a.Network.Links) != len(b.Network.Links) {
				t.Errorf("%s differs from its %s", path, second)
			}
		}
	}
}

func TestCorpusMinRWAHasTheCountsOfItsFirstLines(t *testing.T) {
	opened, _ := openPaths(t, filepath.Join(sample.Corpus(t, "."), "minrwa/ATT.net"), filepath.Join(sample.Corpus(t, "."), "minrwa/ATT.trf"))
	if n := opened.Network; len(n.Nodes) != 90 || len(n.Links) != 274/2 || n.Channels() != 359 || n.Fibre != "pair" {
		t.Errorf("it has %d nodes, %d links and %d channels", len(n.Nodes), len(n.Links), n.Channels())
	}
}
