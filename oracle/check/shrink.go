package check

import (
	"context"
	"math/rand/v2"
	"slices"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

// A failure among the small trees is the smallest there is, since they are all
// checked. Any other is shrunk: it gives way to any case with fewer words, or else
// fewer moves, that has the same fault in the same class. The cheap ways to find
// one are tried first, until none helps.

func (r *run) shrinkAll(ctx context.Context) error {
	for _, row := range r.Rows {
		for i := range row.Failures {
			if r.Options.Progress != nil {
				r.Options.Progress("shrinking", i, len(row.Failures))
			}
			s := shrinker{run: r, ctx: ctx, class: row.Class, best: &row.Failures[i], rng: rand.New(rand.NewPCG(r.Options.Seed, 0))}
			if err := s.shrink(); err != nil {
				return err
			}
		}
	}
	return nil
}

type shrinker struct {
	*run
	ctx   context.Context
	class Class
	best  *Failure
	rng   *rand.Rand
	err   error
}

func (s *shrinker) shrink() error {
	for s.err == nil && s.best.Gold.Len() > s.Options.MaxWords &&
		(s.dropWord() || s.dropMove() || s.exploreWithoutWord() || s.exploreSmaller() || s.explore(s.best.Gold)) {
		continue
	}
	if s.err != nil {
		return s.err
	}
	return s.confirm(s.ctx, *s.best)
}

func (s *shrinker) oracleOf(gold corpus.Tree) *oracle.Oracle {
	return oracle.New(s.Options.System, s.class.Roots, gold)
}

// try reports whether some of a tree's configurations gave a smaller failure.
func (s *shrinker) try(gold corpus.Tree, choose func(o *oracle.Oracle) []*path) bool {
	if s.err != nil || classOf(s.class.Roots, gold) != s.class {
		return false
	}
	o := s.oracleOf(gold)
	var found Row
	found, _, s.err = s.judge(s.ctx, o, choose(o))
	i := found.find(s.best.Fault)
	if i < 0 || gold.Len() == s.best.Gold.Len() && len(found.Failures[i].Moves) >= len(s.best.Moves) {
		return false
	}
	f := found.Failures[i]
	s.best.Case, s.best.Truth, s.best.Said = f.Case, f.Truth, f.Said
	return true
}

// dropWord takes each word in turn out of the tree, and its moves out of the derivation.
func (s *shrinker) dropWord() (shrunk bool) {
	for word := s.best.Gold.Len(); word >= 1 && s.best.Gold.Len() > 1; word-- {
		var others []oracle.Move
		for _, p := range followLegal(s.oracleOf(s.best.Gold).Start(), s.best.Moves).trail()[1:] {
			if moved, _ := p.before.config.Word(p.last); moved != word {
				others = append(others, oracle.Move{Action: p.last})
			}
		}
		shrunk = slices.ContainsFunc(without(s.best.Gold, word), func(gold corpus.Tree) bool {
			return s.try(gold, func(o *oracle.Oracle) []*path { return []*path{followLegal(o.Start(), others)} })
		}) || shrunk
	}
	return shrunk
}

func (s *shrinker) dropMove() bool {
	return s.try(s.best.Gold, func(o *oracle.Oracle) []*path {
		paths := followLegal(o.Start(), s.best.Moves).trail()
		for i := range s.best.Moves {
			paths = append(paths, followLegal(o.Start(), slices.Concat(s.best.Moves[:i], s.best.Moves[i+1:])))
		}
		return paths
	})
}

// explore looks at a tree afresh: at all the nearest configurations, and along some walks.
func (s *shrinker) explore(gold corpus.Tree) bool {
	const nearest = 5000
	return s.try(gold, func(o *oracle.Oracle) []*path {
		start := &path{config: o.Start()}
		paths, all := start.nearest(nearest)
		if all {
			return paths
		}
		return append(paths, start.walks(o, s.rng, 0, 0.1, 0.2, 0.4, 0.7, 1, 1, 1)...)
	})
}

func (s *shrinker) exploreWithoutWord() bool {
	const longest = 20 // beyond it, a fresh look seldom meets the same fault
	gold := s.best.Gold
	for word := 1; word <= gold.Len() && gold.Len() <= longest && gold.Len()-1 > s.Options.MaxWords; word++ {
		if slices.ContainsFunc(without(gold, word), s.explore) {
			return true
		}
	}
	return false
}

// exploreSmaller tries other trees altogether: all the tiny ones that were not
// checked, and some that are one word shorter.
func (s *shrinker) exploreSmaller() bool {
	const tiny, some = 4, 300
	shorter := s.best.Gold.Len() - 1
	for n := s.Options.MaxWords + 1; n <= min(shorter+1, tiny); n++ {
		if slices.ContainsFunc(everyTree(n), s.explore) {
			return true
		}
	}
	for i := 0; i < some && shorter > max(tiny, s.Options.MaxWords); i++ {
		if s.try(randomTree(s.rng, shorter, s.class.Gold == Projective), func(o *oracle.Oracle) []*path { return randomWalks(o, s.rng) }) {
			return true
		}
	}
	return false
}
