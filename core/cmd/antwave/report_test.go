package main

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"
)

// Cutting these links of paper-9 parts it in two, and 30 of its 98 channels cross the gap.
const parted = "paper-9 --cut 9@0,11@0,13@0"

func TestBlockedChannelsGoWhereverTheScoreDoes(t *testing.T) {
	result := call(t.Context(), "", strings.Fields("solve --algo scout --json "+parted)...).stdout
	for line, want := range map[string]string{
		"solve --algo scout " + parted:                       `8 wavelengths, the fewest for the channels that have a route; 30 of 98 channels blocked`,
		"verify -":                                           `68 lightpaths on 8 wavelengths.*30 of 98 channels blocked`,
		"compare --seeds 1 " + parted:                        `(?s)30 of 98 channels blocked.*blocked\n.* 30\n.*Best run   8 \(30 blocked\)`,
		"compare --seeds 1 --algo scout --csv " + parted:     `(?s),blocked,nwr,.*,30,8,`,
		"compare --seeds 1 --algo scout --json " + parted:    `(?s)"caveats":\["30 of 98.*"blocked":30}.*"nwr":8,"blocked":30`,
		"sweep --seeds 1 --vary ants --vary sight " + parted: `± 0.0 \(30 blocked\)`,
	} {
		if o := call(t.Context(), result, strings.Fields(line)...); o.status != 0 || !regexp.MustCompile(want).MatchString(o.stdout) {
			t.Errorf("%s gave %+v, want %s", line, o, want)
		}
	}
}

func TestNoTrafficIsNotAnOptimum(t *testing.T) {
	result := call(t.Context(), "", "solve", "twelve-towns", "--json").stdout
	for _, line := range []string{"solve twelve-towns", "verify -", "compare twelve-towns --seeds 1"} {
		o := call(t.Context(), result, strings.Fields(line)...)
		if !strings.Contains(o.stdout, "no traffic to route") || strings.Contains(o.stdout, "optimal") {
			t.Errorf("%s gave %+v", line, o)
		}
	}
}

func TestLessonModelsGiveWhatTheyFound(t *testing.T) {
	for line, want := range map[string][2]string{
		"solve twelve-towns --json --algo tour":            {"tour", "Valid: a tour of 537 km."},
		"solve double-bridge --json --algo forage":         {"forage", "Valid: a mean trip of 3 steps."},
		"solve double-bridge --json --algo forage --rev 1": {"forage", "Valid: a mean trip of 30 km."},
	} {
		file := call(t.Context(), "", strings.Fields(line)...).stdout
		var fields map[string]any
		if err := json.Unmarshal([]byte(file), &fields); err != nil || fields["nwr"] != nil || fields["lightpaths"] != nil || fields[want[0]] == nil {
			t.Errorf("%s gave %s", line, file)
		}
		if o := call(t.Context(), file, "verify", "-"); strings.TrimSpace(o.stdout) != want[1] {
			t.Errorf("%s verifies as %+v", line, o)
		}
	}
}

func TestVersionNamesTheCompiler(t *testing.T) {
	if o := call(t.Context(), "", "--version"); o.status != 0 || !regexp.MustCompile(`^antwave version .*\(go1\.`).MatchString(o.stdout) {
		t.Errorf("got %+v", o)
	}
}
