package page

import (
	"slices"
	"testing"

	"antwave/core/network"
)

func TestTheCatalogueHasEveryBuiltinWithItsTitle(t *testing.T) {
	var want []builtin
	for _, name := range network.Builtins() {
		n, err := network.Builtin(name)
		if err != nil {
			t.Fatal(err)
		}
		want = append(want, builtin{name, n.Name})
	}
	if !slices.Equal(builtins, want) {
		t.Errorf("got %v, want %v", builtins, want)
	}
}
