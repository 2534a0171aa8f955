package stepper

import (
	"arcwalk/corpus"
	"arcwalk/oracle"
)

// A Walk is the user's derivation of one sentence, with its history.
type Walk struct {
	sentence *corpus.Sentence
	derivation
	parked map[*oracle.System]derivation // in the other systems
	modelView
}

type derivation struct {
	oracle *oracle.Oracle
	// config is replaced, never changed: background work may be reading it, and
	// its address names the question that was asked.
	config *oracle.Config
	steps  []step // those made, and then those undone
}

func newDerivation(o *oracle.Oracle) derivation { return derivation{oracle: o, config: o.Start()} }

// A step is a move, and what was known of it when it was made.
type step struct {
	move   oracle.Move
	arc    corpus.Arc
	word   int // the word moved or attached
	costed bool
	cost   int
	why    oracle.Explanation
}

// NewWalk starts a derivation with the given moves. If one of them is illegal
// it returns the error together with the walk up to there.
func NewWalk(s *corpus.Sentence, system *oracle.System, roots oracle.RootRule, moves []oracle.Move) (*Walk, error) {
	gold, err := s.Tree()
	if err != nil {
		return nil, err
	}
	w := &Walk{sentence: s, derivation: newDerivation(oracle.New(system, roots, gold))}
	return w, w.playAll(moves)
}

func (w *Walk) playAll(moves []oracle.Move) error {
	for _, m := range moves {
		if err := w.play(w.assess(m)); err != nil {
			return err
		}
	}
	return nil
}

// assess finds a move's cost and its reason, unless the sentence is so long that
// doing so for every move would hold up the screen.
func (w *Walk) assess(m oracle.Move) step {
	const longestAssessed = 120
	s := step{move: m}
	if !w.hasGold() || len(w.sentence.Words) > longestAssessed {
		return s
	}
	answer, _ := w.oracle.Glance(w.config) // without one, there is no cost
	if s.cost, s.costed = answer.Costs[m.Action]; s.cost > 0 && answer.Exact() {
		if why, _, err := w.oracle.Explain(w.config); err == nil {
			s.why = why[m.Action]
		}
	}
	return s
}

// SetRoots makes the same moves under another root rule, or fails and changes
// nothing. Moves that were undone are kept as far as they are legal.
func (w *Walk) SetRoots(roots oracle.RootRule) error {
	replayed, err := NewWalk(w.sentence, w.config.System(), roots, movesOf(w.steps))
	if replayed == nil || !replayed.seek(w.config.Steps()) {
		return err
	}
	w.derivation = replayed.derivation
	return nil
}

func (w *Walk) hasGold() bool { return w.oracle.Gold().Annotated() }

func (w *Walk) made() []step { return w.steps[:w.config.Steps()] }

func (w *Walk) last() (step, bool) {
	if made := w.made(); len(made) > 0 {
		return made[len(made)-1], true
	}
	return step{}, false
}

// plan fills in what a legal move would do.
func (w *Walk) plan(s step) step {
	s.move = w.oracle.Label(w.config, s.move)
	s.arc, _ = w.config.Arc(s.move)
	s.word, _ = w.config.Word(s.move.Action)
	return s
}

func (s step) builds() bool { return s.arc.Dependent != corpus.Root }

// play makes a move. What was undone is kept only if this move leads back into it.
func (w *Walk) play(s step) error {
	s = w.plan(s)
	next := w.config.Clone()
	if err := next.Apply(s.move); err != nil {
		return err
	}
	if at := w.config.Steps(); at < len(w.steps) && w.steps[at].move == s.move {
		w.steps[at] = s
	} else {
		w.steps = append(w.steps[:at], s)
	}
	w.config = next
	return nil
}

// seek goes to the configuration after n steps, if the history has one.
func (w *Walk) seek(n int) bool {
	if n < 0 || n > len(w.steps) {
		return false
	}
	c := w.oracle.Start()
	for _, s := range w.steps[:n] {
		if c.Apply(s.move) != nil {
			return false
		}
	}
	w.config = c
	return true
}
