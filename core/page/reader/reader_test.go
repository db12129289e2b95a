package reader

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestEachMessageIsAnswered(t *testing.T) {
	const twoNodes = `{"nodes": [{"id": "A"}, {"id": "B"}], "links": [{"source": "A", "target": "B", "km": 5}]}`
	for _, c := range []struct{ method, request, payload, want string }{
		{"open", `{"files": [{"name": "l", "size": 17}, {"name": "t", "size": 20}]}`, "from,to,km\nA,B,5\nfrom,to,gbps\nA,B,25\n", `"channels":3`},
		{"open", `{"files": [{"name": "t", "size": 20}], "base": ` + twoNodes + `}`, "from,to,gbps\nA,B,25\n", `"channels":3`},
		{"open", `{"files": [{"name": "t", "size": 20}]}`, "from,to,gbps\nA,B,25\n", `"choice":{"key":"table"`},
		{"open", `{"files": [{"name": "t", "size": 0}]}`, "", "t: the file is empty"},
		{"text", `{"name": "t"}`, "Z\xfcrich", "Zürich"},
		{"save", `{"format": "graphml"}`, twoNodes, "<graphml"},
		{"generate", `{"shape": "ring", "nodes": 7}`, "", "ring of 7 nodes"},
		{"paint", `{}`, "", `no method "paint"`},
	} {
		reply, bytes, err := Handle(c.method, []byte(c.request), []byte(c.payload))
		text, _ := json.Marshal(reply)
		got := string(text) + string(bytes)
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, c.want) {
			t.Errorf("%s %s gives %s, which lacks %s", c.method, c.request, got, c.want)
		}
	}
}
