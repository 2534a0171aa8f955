package stepper

import (
	"arcwalk/corpus"
	"arcwalk/oracle"
	"arcwalk/tui/internal/history"
)

// A derivation is a place in a tree of all the moves that were tried.
type derivation struct {
	oracle *oracle.Oracle
	// config is replaced, never changed: background work may be reading it, and
	// its address names the question that was asked.
	config *oracle.Config
	path   history.Path[step]
}

type node = history.Node[step]

// A step is a move, and what is known of it.
type step struct {
	move   oracle.Move
	arc    corpus.Arc
	word   int // the word moved or attached
	costed bool
	cost   int
	why    oracle.Explanation
	loss   *oracle.Range // after it, if known
}

func (s step) builds() bool { return s.arc.Dependent != corpus.Root }

func newDerivation(o *oracle.Oracle) derivation {
	return derivation{o, o.Start(), history.Start(step{})}
}

func (d *derivation) hasGold() bool { return d.oracle.Gold().Annotated() }

func (d *derivation) here() *step { return &d.path.Here().Step }

func (d *derivation) made() []*node { return d.path[1:] }

func (d *derivation) moves() []oracle.Move {
	moves := make([]oracle.Move, len(d.made()))
	for i, n := range d.made() {
		moves[i] = n.Step.move
	}
	return moves
}

func (d *derivation) playAll(moves []oracle.Move) error {
	for _, m := range moves {
		if err := d.play(d.assess(m)); err != nil {
			return err
		}
	}
	return nil
}

// assess finds a move's cost and its reason, unless the sentence is so long that
// doing so for every move would hold up the screen.
func (d *derivation) assess(m oracle.Move) step {
	const longestAssessed = 120
	s := step{move: m}
	if !d.hasGold() || d.oracle.Gold().Len() > longestAssessed {
		return s
	}
	answer, _ := d.oracle.Glance(d.config) // without one, there is no cost
	if s.cost, s.costed = answer.Costs[m.Action]; !s.costed || !answer.Exact() {
		return s
	}
	if s.loss = (&oracle.Range{Low: answer.Loss() + s.cost, High: answer.Loss() + s.cost}); s.cost > 0 {
		why, _, _ := d.oracle.Explain(d.config) // without one, there is no reason
		s.why = why[m.Action]
	}
	return s
}

// plan fills in what a legal move would do.
func (d *derivation) plan(s step) step {
	s.move = d.oracle.Label(d.config, s.move)
	s.arc, _ = d.config.Arc(s.move)
	s.word, _ = d.config.Word(s.move.Action)
	return s
}

// play makes a move, along the branch that has it or else on a new one.
func (d *derivation) play(s step) error {
	s = d.plan(s)
	next := d.config.Clone()
	if err := next.Apply(s.move); err != nil {
		return err
	}
	if d.path.Take(s, func(old step) bool { return old.move == s.move }); s.costed {
		*d.here() = s
	}
	d.config = next
	return nil
}

// seek goes to the configuration after n steps, if this branch has one.
func (d *derivation) seek(n int) bool {
	to := d.path.After(n)
	if to != nil {
		d.visit(to)
	}
	return to != nil
}

func (d *derivation) visit(to *node) {
	d.path.Visit(to)
	d.config = d.oracle.Start()
	_ = d.config.Apply(d.moves()...) // they were legal when they were made
}

// replayed returns the same tree of moves under another oracle, less any that are
// not legal there. Those that lead to the present configuration must be.
func (d *derivation) replayed(o *oracle.Oracle, assess bool) derivation {
	again := newDerivation(o)
	var here *node
	var replay func(old *node)
	replay = func(old *node) {
		at, config, depth := again.path.Here(), again.config, len(again.path)
		if old == d.path.Here() {
			here = at
		}
		var next *node
		for _, child := range old.Children {
			s := step{move: child.Step.move}
			if assess {
				s = again.assess(s.move)
			}
			if again.play(s) != nil {
				continue
			}
			if child == old.Next {
				next = again.path.Here()
			}
			replay(child)
			again.config, again.path = config, again.path[:depth]
		}
		at.Next = next
	}
	replay(d.path[0])
	again.visit(here)
	return again
}
