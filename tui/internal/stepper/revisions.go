package stepper

import (
	"arcwalk/corpus"
	"arcwalk/oracle"
)

// revisions are the user's changes to the gold tree.
type revisions struct {
	original *corpus.Sentence
	earlier  []corpus.Tree // to undo to
	revised  bool          // since Revision was last called
}

func (w *Walk) edited() bool { return len(w.earlier) > 0 }

// setGold keeps every move. What they cost is left for assessAgain.
func (w *Walk) setGold(tree corpus.Tree) {
	w.given, w.sentence = copyOf(w.given), copyOf(w.sentence)
	w.given.SetTree(tree)
	w.sentence.SetTree(tree)
	w.rebind(tree, false)
	w.revised = true
}

func (w *Walk) assessAgain() { w.rebind(w.oracle.Gold(), true) }

func (w *Walk) rebind(gold corpus.Tree, assess bool) {
	again := func(d derivation) derivation {
		return d.replayed(oracle.New(d.config.System(), d.config.Roots(), gold), assess)
	}
	w.derivation = again(w.derivation)
	for system, d := range w.parked {
		w.parked[system] = again(d)
	}
}

// Revision returns the sentence to save if it has changed since the last call,
// and otherwise nil. It has the user's tree, and the tags on screen where the
// file had none.
func (w *Walk) Revision() *corpus.Sentence {
	if !w.revised {
		return nil
	}
	if w.revised = false; !w.edited() {
		return w.original
	}
	s := copyOf(w.original)
	s.SetTree(w.oracle.Gold())
	for i, word := range s.Words {
		if word.UPOS == "_" {
			s.Words[i].UPOS = w.sentence.Words[i].UPOS
		}
	}
	return s
}
