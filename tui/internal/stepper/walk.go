package stepper

import (
	"arcwalk/corpus"
	"arcwalk/oracle"
)

// A Walk is the user's work on one sentence.
type Walk struct {
	sentence *corpus.Sentence // as it is shown
	derivation
	parked map[*oracle.System]derivation // in the other systems
	modelView
	revisions
	exercise *exercise // nil outside practice
}

// NewWalk starts a derivation with the given moves. If one of them is illegal
// it returns the error together with the walk up to there.
func NewWalk(s *corpus.Sentence, system *oracle.System, roots oracle.RootRule, moves []oracle.Move) (*Walk, error) {
	gold, err := s.Tree()
	if err != nil {
		return nil, err
	}
	w := &Walk{sentence: s, derivation: newDerivation(oracle.New(system, roots, gold))}
	w.given, w.original = s, s
	return w, w.playAll(moves)
}

// SetRoots makes the same moves under another root rule, or fails and changes
// nothing. The other branches are kept as far as they are legal.
func (w *Walk) SetRoots(roots oracle.RootRule) error {
	system := w.config.System()
	if err := system.Start(len(w.sentence.Words), roots).Apply(w.moves()...); err != nil {
		return err
	}
	w.derivation = w.replayed(oracle.New(system, roots, w.oracle.Gold()), true)
	return nil
}
