package check

import (
	"errors"
	"fmt"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

// Options say what to check. Start from DefaultOptions.
type Options struct {
	System *oracle.System
	Roots  []oracle.RootRule

	// Every configuration of every tree of up to MaxWords words is checked.
	MaxWords int
	// So are walks through Random larger trees, of up to RandomWords words,
	Random, RandomWords int
	// and through the Treebank.
	Treebank []corpus.Tree
	Seed     uint64

	// OnlyProjective keeps to the gold trees of the Kind Projective.
	OnlyProjective  bool
	AllowIncomplete bool
	// KeepGoing goes on to larger trees in a class that is known to be unsound.
	KeepGoing bool

	Threads  int // the report does not depend on it
	Progress func(stage string, done, total int)
}

// DefaultOptions take a few seconds with a built-in oracle.
func DefaultOptions(system *oracle.System) Options {
	opts := Options{
		System: system, Roots: []oracle.RootRule{oracle.ManyRoots, oracle.OneRoot},
		MaxWords: 5, Random: 1000, RandomWords: 9, Seed: 1, Threads: 1,
	}
	if !system.Projective() {
		opts.MaxWords-- // each tree has far more configurations
	}
	return opts
}

// Check says what is wrong with the options, if anything is.
func (o Options) Check() error {
	const mostWords, mostRandomWords = 7, 200
	switch {
	case o.System == nil || len(o.Roots) == 0 || o.Threads < 1:
		return errors.New("a system, a root rule and a thread are needed")
	case o.MaxWords < 0 || o.MaxWords > mostWords:
		return fmt.Errorf("every tree can be checked for 0 to %d words; random trees reach further", mostWords)
	case o.Random < 0:
		return errors.New("the number of random trees must be 0 or more")
	case o.Random > 0 && (o.RandomWords <= o.MaxWords || o.RandomWords > mostRandomWords):
		return fmt.Errorf("random trees must have more words than the %d that are checked in full, and at most %d", o.MaxWords, mostRandomWords)
	}
	return nil
}
