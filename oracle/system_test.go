package oracle

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"arcwalk/corpus"
)

func TestArcStandardBuildsExactlyTheProjectiveTrees(t *testing.T) {
	for _, roots := range rootRules {
		built := completions(ArcStandard.Start(5, roots))
		for tree := range everyTree(5) {
			want := tree.Projective() && (roots == ManyRoots || tree.Roots() == 1)
			if contains(built, tree.Heads()) != want {
				t.Errorf("roots %s: can build %v is %v", roots, tree.Heads(), !want)
			}
		}
		if slices.ContainsFunc(built, func(heads []int) bool { return slices.Contains(heads, corpus.NoHead) }) {
			t.Errorf("roots %s: a derivation got stuck", roots)
		}
	}
}

func TestBadMovesSayWhy(t *testing.T) {
	for moves, want := range map[string]string{
		"LA":       "move 1 (LA) is illegal: an arc needs two items on the stack",
		"SH LA":    "move 2 (LA) is illegal: ROOT is never a dependent",
		"sh,ra":    "move 2 (RA) is illegal: ROOT takes only one word, so its arc comes last",
		"SH SH SH": "move 3 (SH) is illegal: the buffer is empty",
		"SH RE":    `move 2 is "RE", but the moves of arc-standard are SH, LA, RA`,
		"SH:det":   `move 1 is "SH:det", but SH builds no arc to label`,
	} {
		parsed, err := ArcStandard.ParseMoves(moves)
		if err == nil {
			err = ArcStandard.Start(2, OneRoot).Apply(parsed...)
		}
		if err == nil || err.Error() != want {
			t.Errorf("%s: got %v, want %s", moves, err, want)
		}
	}
}

func TestALabelKeepsItsSubtype(t *testing.T) {
	if got := must(ArcStandard.ParseMoves("LA:nmod:poss left:nmod:poss")); got[0] != (Move{LeftArc, "nmod:poss"}) || got[1] != got[0] {
		t.Errorf("got %+v", got)
	}
}

func followStatic(o *Oracle) (moves []Action, end *Config) {
	for end = o.Start(); ; {
		m, ok := o.Static(end)
		if !ok {
			return moves, end
		}
		moves = append(moves, m.Action)
		end.apply(m)
	}
}

func TestStaticOracleBuildsTheLiftedTree(t *testing.T) {
	for gold := range everyTree(5) {
		for _, roots := range rootRules {
			_, end := followStatic(New(ArcStandard, roots, gold))
			obeysRule := roots == ManyRoots || gold.Roots() == 1
			if !end.Done() || obeysRule && !slices.Equal(end.heads[1:], gold.Lift().Heads()) {
				t.Fatalf("roots %s, gold %v: built %v", roots, gold.Heads(), end.heads[1:])
			}
		}
	}
}

func TestStaticOracleKnowsOnlyItsPath(t *testing.T) {
	heads := []int{2, 0, 5, 5, 2}
	o, _ := at(OneRoot, heads, "")
	if got, _ := followStatic(o); fmt.Sprintf("%v", got) != "[SH SH LA SH SH SH LA LA RA RA]" {
		t.Errorf("canonical derivation %v", got)
	}
	for moves, want := range map[string]bool{
		"SH SH LA:any":               true,
		"SH SH SH":                   false, // free, but not canonical
		"SH SH RA":                   false,
		"SH SH SH SH SH LA LA RA LA": true, // back on the path by another order
	} {
		o, c := at(OneRoot, heads, moves)
		if _, ok := o.Static(c); ok != want {
			t.Errorf("after %s it has an answer: %v", moves, ok)
		}
	}
}

func TestStaticOracleCompletesAPartialTree(t *testing.T) {
	o, _ := at(OneRoot, []int{corpus.NoHead, 3, corpus.NoHead, 3}, "")
	if _, end := followStatic(o); !end.Done() || wrongHeads(o.gold, end.heads[1:]) != 0 {
		t.Errorf("built %v", end.heads[1:])
	}
}

func TestOracleRefusesWhatItCannotAnswer(t *testing.T) {
	o, _ := at(OneRoot, []int{2, 0}, "")
	for _, c := range []*Config{ArcStandard.Start(3, OneRoot), ArcStandard.Start(2, ManyRoots)} {
		if _, err := o.Ask(c); err == nil {
			t.Errorf("answered for %+v", c)
		}
	}
	o, c := at(OneRoot, make([]int, maxChartItems), "")
	for _, m := range methods {
		if _, err := m.ask(o, c); !errors.Is(err, ErrTooLarge) {
			t.Errorf("%s: got %v, want ErrTooLarge", m, err)
		}
	}
}
