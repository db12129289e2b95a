package read

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"antwave/core/internal/limit"
)

// These tell what a JSON value holds where its name does not.

// pairName is a key that names both ends, such as "0-1" or "(A, B)".
var pairName = regexp.MustCompile(`^\(?'?([\pL\d]{1,50})'? ?(?:<?->|--?|,) ?'?([\pL\d]{1,50})'?\)?$`)

func isSquare(value gjson.Result) bool {
	if !value.IsArray() || !strings.HasPrefix(strings.TrimSpace(value.Raw[1:]), "[") {
		return false
	}
	corner := value.Get("0.0")
	numeric := corner.Type == gjson.Number || slices.Contains([]string{"null", `"NaN"`, `"Infinity"`}, corner.Raw)
	return numeric && value.Get("0.#").Int() == value.Get("#").Int()
}

// isNetwork recognises an object that has lists of nodes and links of its own.
func isNetwork(object gjson.Result) bool {
	var has [mixedItems + 1]bool
	object.ForEach(func(name, value gjson.Result) bool {
		k, _ := kindOf(name.Str)
		has[k] = has[k] || value.IsArray()
		return true
	})
	return has[nodeItems] && has[linkItems]
}

// keyedByNode recognises an object with a member for each node, which holds its neighbours or has a list of them.
func keyedByNode(object gjson.Result) (k kind) {
	if !object.IsObject() {
		return nothing
	}
	members := firstMembers(object)
	object.ForEach(func(name, first gjson.Result) bool {
		if own, _ := kindOf(name.Str); own != nothing || first.Type != gjson.JSON || first.Get("nodes").Exists() {
			return false
		}
		seen := 0
		first.ForEach(func(key, value gjson.Result) bool {
			if inner, _ := kindOf(key.Str); inner == neighbours && value.IsArray() && !value.Get("0").IsArray() {
				k = nodeItems
			} else if seen == 0 && inner == nothing && members[cmp.Or(key.Str, neighbourIn(value))].Type == gjson.JSON && key.Str != name.Str {
				k = neighbours
			}
			seen++
			return k == nothing && seen < 100
		})
		return false
	})
	return k
}

// neighbourIn returns the node in an entry such as "B", ["B", 80] or {"to": "B", "km": 80}.
func neighbourIn(entry gjson.Result) string {
	entry.ForEach(func(_, first gjson.Result) bool {
		entry = first
		return false
	})
	return entry.String()
}

func firstMembers(object gjson.Result) map[string]gjson.Result {
	members, seen := map[string]gjson.Result{}, 0
	object.ForEach(func(name, value gjson.Result) bool {
		members[name.Str], seen = value, seen+1
		return seen < limit.Nodes
	})
	return members
}

// holdsPairs tells links by their ids, as in {"1": [2, 3]}, from neighbours by node. Links are lists of one
// length. Neighbours are too if every node has as many, but then each names the other.
func holdsPairs(object gjson.Result) bool {
	members, width, mutual := firstMembers(object), int64(0), true
	for _, list := range members {
		count := list.Get("#").Int()
		if width = cmp.Or(width, count); !list.IsArray() || count != width || count < 2 || count > 4 {
			return false
		}
	}
	for name, list := range members {
		first := list.Get("0").String()
		mutual = mutual && first != name && slices.ContainsFunc(members[first].Array(), func(back gjson.Result) bool { return back.String() == name })
	}
	return !mutual
}
