package model

import (
	"cmp"
	"slices"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

// MostBeam is the widest beam.
const MostBeam = 256

func allowedWidth(width int) int { return min(max(width, 1), MostBeam) }

// Beam returns how many derivations the model keeps as it parses. It is 1 if it is greedy.
func (m *Model) Beam() int { return m.width }

// WithBeam returns the same model, to parse with a beam of another width, from 1 to MostBeam.
func (m *Model) WithBeam(width int) *Model {
	other := *m
	other.width = allowedWidth(width)
	return &other
}

// A Parse is a tree, with the score of its derivation. For a model trained with a
// beam that is a sum of weights, and for a greedy one the log of its moves' preferences.
type Parse struct {
	Tree  corpus.Tree
	Score float64
}

// Best returns the different trees in the last beam, from the one that Parse gives down.
func (r *Reading) Best() (parses []Parse) {
	p := r.model.newParser(r.words)
	defer p.release()
	for _, h := range p.search(p.system.Start(len(r.words), p.roots), p.width) {
		tree := p.treeOf(&h.config, len(r.words))
		if !slices.ContainsFunc(parses, func(other Parse) bool { return sameArcs(tree, other.Tree) }) {
			parses = append(parses, Parse{tree, h.score})
		}
	}
	return parses
}

func sameArcs(a, b corpus.Tree) bool {
	for d := 1; d <= a.Len(); d++ {
		if a.Arc(d) != b.Arc(d) {
			return false
		}
	}
	return true
}

// Beams hold the hypotheses after 0, 1, 2, ... moves, each best first.
type Beams [][]Hypothesis

// A Hypothesis is a derivation in a beam: one in the beam before, and one more move.
type Hypothesis struct {
	From  int
	Move  oracle.Move // the zero Move if it was already over
	Score float64     // as in a Parse
}

// Moves returns those of the hypothesis with some rank, after so many steps.
func (b Beams) Moves(step, rank int) (moves []oracle.Move) {
	for ; step > 0; step, rank = step-1, b[step][rank].From {
		if move := b[step][rank].Move; move.Action != 0 {
			moves = append(moves, move)
		}
	}
	slices.Reverse(moves)
	return moves
}

// Search returns every beam of a search from c to the end.
func (r *Reading) Search(c *oracle.Config, width int) (Beams, error) {
	p, err := r.at(c)
	if err != nil {
		return nil, err
	}
	defer p.release()
	b, beams := p.beamOf(allowedWidth(width)), Beams{{{}}}
	for b.start(c); b.advance(); {
		held := make([]Hypothesis, len(b.held))
		// A beam's steps stand together in the trail, in the order of their ranks.
		firstBefore := b.held[0].last - len(beams[len(beams)-1])
		for i, h := range b.held {
			s := &b.trail[h.last]
			held[i] = Hypothesis{s.before - firstBefore, b.moveOf(s), s.score}
		}
		beams = append(beams, held)
	}
	return beams, nil
}

func (r *Reading) bestMoves(c *oracle.Config) ([]oracle.Move, error) {
	beams, err := r.Search(c, r.model.width)
	return beams.Moves(len(beams)-1, 0), err
}

// planned returns the move of a model that has a beam: the next of its best
// derivation or, off that path, the first of a new search.
func (r *Reading) planned(c *oracle.Config) (oracle.Move, error) {
	plan, err := r.plans[c.Roots()]()
	if onPath := c.System().Start(len(r.words), c.Roots()); c.Steps() < len(plan) && onPath.Apply(plan[:c.Steps()]...) == nil && onPath.Equal(c) {
		return plan[c.Steps()], nil
	}
	plan, searchErr := r.bestMoves(c)
	if len(plan) == 0 {
		return oracle.Move{}, cmp.Or(err, searchErr, errOver)
	}
	return plan[0], nil
}

// choose is parser.choose, but for a model with a beam as well.
func (r *Reading) choose(p *parser, c *oracle.Config) oracle.Move {
	move := p.choose(c)
	if p.width > 1 {
		move, _ = r.planned(c) // p is at c, which is not over
	}
	return move
}
