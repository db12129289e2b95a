package page

import (
	"encoding/json"
	"testing"

	"antwave/core/run"
)

// caller returns a function that calls a fresh handler as the page does, through JSON.
func caller(t *testing.T) func(method, request string, reply any) ([]byte, error) {
	handle := NewHandler()
	return func(method, request string, into any) ([]byte, error) {
		reply, bytes, err := handle(method, []byte(request), nil)
		if text, _ := json.Marshal(reply); err == nil && into != nil {
			if err := json.Unmarshal(text, into); err != nil {
				t.Fatal(err)
			}
		}
		return bytes, err
	}
}

func TestFailedOpenLeavesTheRun(t *testing.T) {
	call := caller(t)
	if _, err := call("seek", `{}`, nil); err == nil {
		t.Error("it sought with no run open")
	}
	var before, after moment
	_, _ = call("open", `{"link": "#net=paper-4"}`, nil)
	_, _ = call("seek", `{"cycle": 20, "millis": 1e6}`, &before)
	if _, err := call("open", `{"link": "#rho=2"}`, nil); err == nil {
		t.Error("a bad link opened")
	}
	_, _ = call("seek", `{"cycle": 21, "rows": 20}`, &after)
	if len(before.History) != 60 || after.Cycle != 21 || len(after.History) != 3 {
		t.Errorf("before %+v, after %+v", before, after)
	}
}

func TestResultInMidRunIsTheRunStoppedThere(t *testing.T) {
	call := caller(t)
	_, _ = call("open", `{"link": "#net=paper-9&cut=2@10&mend=2@90"}`, nil)
	_, _ = call("seek", `{"cycle": 30, "millis": 1e6}`, nil)
	file, _ := call("file", `{"kind": "result"}`, nil)
	var result run.Result
	if err := json.Unmarshal(file, &result); err != nil || result.Verify() != nil || len(result.History) != 30 {
		t.Fatal(err, result.Link)
	}
	if _, err := run.Replay(t.Context(), result.Link); err != nil {
		t.Error(err)
	}
	var end moment
	if _, _ = call("seek", `{"cycle": 999, "millis": 1e6}`, &end); end.Cycle != 250 || !end.Done {
		t.Errorf("the run itself ended at cycle %d", end.Cycle)
	}
}

func TestReferenceFollowsTheCuts(t *testing.T) {
	// Of paper-4's 20 channels, 10 start or end at A. With link 0 cut, one link is left to carry them.
	for request, want := range map[string]int{`{"link": "#net=paper-4&cut=0@5", "cycle": 4}`: 5, `{"link": "#net=paper-4&cut=0@5", "cycle": 5}`: 10} {
		var reply reference
		if _, err := caller(t)("reference", request, &reply); err != nil || reply.Rival.Score != float64(want) || reply.Proof.Value != want {
			t.Errorf("%s gave %+v, %v; want %d", request, reply, err, want)
		}
	}
}
