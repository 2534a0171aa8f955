package oracle

import (
	"fmt"
	"testing"

	"arcwalk/corpus"
	"arcwalk/corpus/lessons"
)

func lessonTrees() map[string]corpus.Tree {
	trees := map[string]corpus.Tree{}
	for r := lessons.Open(); ; {
		s, err := r.Read()
		if err != nil {
			return trees
		}
		trees[s.ID()] = must(s.Tree())
	}
}

// The lessons' notes quote these figures.
func TestLessonsTellTheTruth(t *testing.T) {
	trees := lessonTrees()
	for _, claim := range []struct{ lesson, moves, want string }{
		{"owls", "SH SH LA RA", "0+0 map[]"},
		{"cake", "SH SH", "0+0 map[LA:2 RA:0]"},
		{"soup", "SH SH LA SH", "0+0 map[SH:0 LA:1 RA:1]"},
		{"bees", "SH SH", "0+0 map[SH:0 LA:2 RA:1]"},
		{"bones", "SH SH RA", "1+2 map[SH:0]"},
		{"kite", "SH SH LA", "1+0 map[SH:0]"},
		{"tulips", "SH SH", "0+0 map[SH:1 LA:3 RA:0]"},
		{"flowers-verb", "SH SH LA SH", "0+0 map[SH:1 LA:3 RA:0]"},
		{"flowers-noun", "SH SH LA SH", "0+0 map[SH:0 LA:2 RA:1]"},
		{"balcone-verb", "SH SH", "0+0 map[SH:1 LA:3 RA:0]"},
		{"balcone-noun", "SH SH RA", "0+1 map[SH:0]"},
		{"toy-box", "SH SH SH", "0+0 map[SH:1 LA:0 RA:2]"},
		{"honey", "SH SH", "0+0 map[SH:0 LA:0 RA:3]"},
		{"ne", "", "0+1 map[SH:0]"},
		{"growth", "", "0+1 map[SH:0]"},
		{"leaflet", "", "0+1 map[SH:0]"},
		{"stranded", "", "0+1 map[SH:0]"},
		{"prendere", "SH SH", "0+1 map[SH:0 LA:0 RA:1]"},
		{"tie", "SH SH SH LA", "0+1 map[SH:0 LA:2 RA:0]"},
		{"two-crossings", "", "0+2 map[SH:0]"},
	} {
		o, c := at(OneRoot, trees[claim.lesson].Heads(), claim.moves)
		a := must(o.Ask(c))
		if got := fmt.Sprintf("%d+%d %v", a.Made, a.Ahead, a.Costs); got != claim.want {
			t.Errorf("%s after %q: got %s, want %s", claim.lesson, claim.moves, got, claim.want)
		}
	}
}

func TestMartaHasSixFreeDerivations(t *testing.T) {
	o := New(ArcStandard, OneRoot, lessonTrees()["marta"])
	var count func(c *Config) int
	count = func(c *Config) int {
		if c.Done() {
			return 1
		}
		n := 0
		for _, action := range must(o.Ask(c)).ZeroCost() {
			n += count(c.after(action))
		}
		return n
	}
	if got := count(o.Start()); got != 6 {
		t.Errorf("got %d", got)
	}
}
