package model

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"math"
	"slices"
	"sync"

	"arcwalk/corpus"
	"arcwalk/model/internal/perceptron"
	"arcwalk/oracle"
)

// A Reading is a model bound to one sentence, as an Oracle is to a gold tree. It
// answers for any configuration of that sentence, whoever made the moves. It is
// safe for concurrent use.
type Reading struct {
	model    *Model
	sentence *corpus.Sentence
	words    []corpus.Word
	plans    [2]func() ([]oracle.Move, error) // with a beam, the best derivation under each root rule
}

// Read binds the model to a sentence, which it tags as far as it needs to.
func (m *Model) Read(s *corpus.Sentence) *Reading { return m.readAs(s, m.view(s, nil)) }

func (m *Model) readAs(s *corpus.Sentence, words []corpus.Word) *Reading {
	r := &Reading{model: m, sentence: s, words: words}
	for rule := range r.plans {
		r.plans[rule] = sync.OnceValues(func() ([]oracle.Move, error) { return r.bestMoves(m.system.Start(len(words), oracle.RootRule(rule))) })
	}
	return r
}

// Tagged returns a copy of the sentence, with the tags that Parse would add.
func (r *Reading) Tagged() *corpus.Sentence {
	tagged := *r.sentence
	tagged.Words = slices.Clone(tagged.Words)
	keepTags(&tagged, r.words)
	return &tagged
}

// A Choice is a legal move, with the label that the model would give its arc.
type Choice struct {
	Move  oracle.Move
	Score float64 // the sum of its features' weights
	// Preference is its share of 1 among the legal moves: a softmax of the scores.
	Preference float64
}

// at returns a parser that knows the arcs of c.
func (r *Reading) at(c *oracle.Config) (*parser, error) {
	arcs := c.Arcs()
	if c.System() != r.model.system {
		return nil, fmt.Errorf("the model is for %s, not %s", r.model.system, c.System())
	}
	outside := func(word int) bool { return word > len(r.words) }
	if slices.ContainsFunc(slices.Concat(c.Stack(), c.Buffer()), outside) ||
		slices.ContainsFunc(arcs, func(a corpus.Arc) bool { return outside(a.Dependent) }) {
		return nil, errors.New("the configuration has more words than the sentence")
	}
	p := r.model.newParser(r.words)
	for _, arc := range arcs {
		p.state.Attach(arc, p.number(arc.Label))
	}
	return p, nil
}

// Rank returns the legal moves, the model's choice first, and then by their
// scores. With a beam, the choice may score less now, for a better end.
func (r *Reading) Rank(c *oracle.Config) ([]Choice, error) {
	choices, err := r.byScore(c)
	if err != nil || r.model.width == 1 || len(choices) < 2 {
		return choices, err
	}
	move, err := r.planned(c)
	at := max(slices.IndexFunc(choices, func(c Choice) bool { return c.Move == move }), 0)
	return slices.Concat(choices[at:at+1], choices[:at], choices[at+1:]), err
}

func (r *Reading) byScore(c *oracle.Config) ([]Choice, error) {
	p, err := r.at(c)
	if err != nil {
		return nil, err
	}
	defer p.release()
	p.moves.Score(p.state.MoveKeys(c), p.moveScores)
	legal := p.legalIn(c)
	var choices []Choice
	for _, i := range legal {
		score := p.moveScores[i]
		choices = append(choices, Choice{
			p.label(c, p.actions[i]), float64(score) / perceptron.Unit, share(score, p.moveScores, legal, p.header.Temperature),
		})
	}
	slices.SortStableFunc(choices, func(a, b Choice) int { return cmp.Compare(b.Score, a.Score) })
	return choices, nil
}

// share is the softmax of one score among some.
func share(score int32, scores []int32, among []int, temperature float64) float64 {
	sum := 0.0
	for _, i := range among {
		sum += math.Exp(float64(scores[i]-score) / perceptron.Unit / temperature)
	}
	return 1 / sum
}

// Follow is a Guide that makes the model's choice, right or wrong.
func (r *Reading) Follow(c *oracle.Config, _ oracle.Answer) (oracle.Move, error) {
	choices, err := r.Rank(c)
	if err != nil || len(choices) == 0 {
		return oracle.Move{}, cmp.Or(err, errOver)
	}
	return choices[0].Move, nil
}

// Advise adds the model's choices to each step of a derivation.
func (r *Reading) Advise(steps iter.Seq2[Step, error]) iter.Seq2[Step, error] {
	return func(yield func(Step, error) bool) {
		for step, err := range steps {
			if err == nil {
				step.Choices, err = r.Rank(step.Config)
			}
			if !yield(step, err) || err != nil {
				return
			}
		}
	}
}

// Evidence is one finding's part in the choice between two actions.
type Evidence struct {
	Finding   string   // in words: s0 is NOUN, b0 is “of”
	Templates []string // those that found it, as s0.upos+b0.form did
	Weight    float64  // for the action, less that for its rival
}

// Weigh returns the features that tell an action from its rival, from the
// strongest for it to the strongest against. Their weights add up to the
// difference between the two scores.
func (r *Reading) Weigh(c *oracle.Config, action, rival oracle.Action) ([]Evidence, error) {
	p, err := r.at(c)
	if err != nil {
		return nil, err
	}
	defer p.release()
	a, b := slices.Index(p.actions, action), slices.Index(p.actions, rival)
	if min(a, b) < 0 {
		return nil, fmt.Errorf("%s has no such move", p.system)
	}
	var evidence []Evidence
	keys := p.state.MoveKeys(c)
	for i := range keys {
		p.moves.Score(keys[i:i+1], p.moveScores)
		if weight := p.moveScores[a] - p.moveScores[b]; weight != 0 {
			template, finding := p.state.Describe(c, i)
			at := slices.IndexFunc(evidence, func(e Evidence) bool { return e.Finding == finding })
			if at < 0 {
				at, evidence = len(evidence), append(evidence, Evidence{Finding: finding})
			}
			evidence[at].Templates = append(evidence[at].Templates, template)
			evidence[at].Weight += float64(weight) / perceptron.Unit
		}
	}
	slices.SortStableFunc(evidence, func(a, b Evidence) int { return cmp.Compare(b.Weight, a.Weight) })
	return evidence, nil
}

// UntilMistake makes the given moves and then follows the model, for as long as
// its choice is free. It returns the model's moves, and whether a costly one
// comes next; if not, they end the derivation. Where the oracle has only bounds,
// a move that may be free counts as free.
func (r *Reading) UntilMistake(o *oracle.Oracle, made []oracle.Move) (free []oracle.Move, found bool, err error) {
	t, err := newDynamicTeacher(o)
	for i := 0; err == nil && i < len(made); i++ {
		err = t.Apply(made[i])
	}
	if err != nil {
		return nil, false, err
	}
	c := t.Config()
	p, err := r.at(c)
	if err != nil {
		return nil, false, err
	}
	defer p.release()
	for !c.Done() {
		move := r.choose(p, c)
		if !t.accepts(move.Action) {
			return free, true, nil
		}
		p.note(c, move)
		if err := t.Apply(move); err != nil {
			return nil, false, err
		}
		free = append(free, move)
	}
	return free, false, nil
}
