package model

import (
	"arcwalk/corpus"
	"arcwalk/oracle"
)

// A Review is the model's own derivation of a sentence, held against the oracle.
type Review struct {
	Moves    []oracle.Move
	Tree     corpus.Tree // as Parse gives it
	Mistakes []Mistake
}

// A Mistake is a costly move. The costs of a derivation's mistakes add up to its
// wrong heads, less those that no derivation could avoid.
type Mistake struct {
	Step    int           // how many moves came before it
	Instead oracle.Action // the free move that the model liked best
	Cost    int
}

// Review follows the model to the end, whatever it costs. In a system that is not
// Projective it finds only the mistakes that a short search can prove.
func (r *Reading) Review(o *oracle.Oracle) (Review, error) {
	t, costOf, err := newAssessor(o)
	if err != nil {
		return Review{}, err
	}
	c := t.Config()
	p, err := r.at(c)
	if err != nil {
		return Review{}, err
	}
	defer p.release()
	var review Review
	for !c.Done() {
		move := r.choose(p, c)
		if cost := costOf(move.Action); cost > 0 {
			best := -1
			for _, i := range p.legal {
				if costOf(p.actions[i]) == 0 && (best < 0 || p.moveScores[i] > p.moveScores[best]) {
					best = i
				}
			}
			review.Mistakes = append(review.Mistakes, Mistake{c.Steps(), p.actions[best], cost})
		}
		p.note(c, move)
		if err := t.Apply(move); err != nil {
			return Review{}, err
		}
		review.Moves = append(review.Moves, move)
	}
	review.Tree = r.model.treeOf(c, len(r.words))
	return review, nil
}

// newAssessor returns a derivation to follow, and the least that a move costs in it.
func newAssessor(o *oracle.Oracle) (follower, func(oracle.Action) int, error) {
	if c := o.Start(); !c.System().Projective() {
		var answer oracle.Answer
		asked := -1
		return unaided{c}, func(a oracle.Action) int {
			if asked != c.Steps() {
				answer, _ = o.Glance(c) // without an answer, nothing is known to cost
				asked = c.Steps()
			}
			cost, _ := answer.CostRange(a)
			return cost.Low
		}, nil
	}
	tracker, err := o.Track()
	return tracker, func(a oracle.Action) int {
		cost, _ := tracker.Cost(a)
		return cost
	}, err
}
