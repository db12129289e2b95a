package wording

import "testing"

func TestGuardKeepsFormulasAsTextAndReadsBack(t *testing.T) {
	for _, text := range []string{"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\u3000＝1", "＠x", "\tx", "\r=1", "\nx", "'quoted"} {
		if cell := Guard(text); cell != "'"+text || Unguard(cell) != text {
			t.Errorf("%q became %q, and read back as %q", text, cell, Unguard(cell))
		}
	}
	for _, text := range []string{"", "Paris", "a=b", " x", "1-2"} {
		if Guard(text) != text {
			t.Errorf("%q became %q", text, Guard(text))
		}
	}
	if got := Unguard("'s-Hertogenbosch"); got != "'s-Hertogenbosch" {
		t.Errorf("an apostrophe that guards nothing was dropped: %q", got)
	}
}
