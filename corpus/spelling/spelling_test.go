package spelling

import (
	"strings"
	"testing"
)

func TestHint(t *testing.T) {
	known := []string{"arc-standard", "arc-eager", "swap", "SH", "LA", "RA"}
	for typed, want := range map[string]string{
		"arc-standrad": "arc-standard", "ArcEager": "arc-eager", "eager": "arc-eager", "swp": "swap", "HS": "SH",
		"arc": "", "XA": "", "x": "", "": "", "covington": "",
	} {
		if got := strings.TrimSuffix(strings.TrimPrefix(Hint(typed, known), "; did you mean "), "?"); got != want {
			t.Errorf("%q gives %q, want %q", typed, got, want)
		}
	}
}
