package model

import (
	"math/rand/v2"
	"slices"

	"arcwalk/corpus"
	"arcwalk/model/internal/perceptron"
	"arcwalk/oracle"
)

// This is the thesis's online training (its Algorithms 3.2 and 3.3): parse the
// sentence, and wherever the model's choice is not the oracle's, move the
// weights from that choice to the best of the oracle's.

// A pupil is a parser whose weights are still changing.
type pupil struct {
	*parser
	opts                    Options
	moves, labels           *perceptron.Learner
	moveMargin, labelMargin int32
	rng                     *rand.Rand

	choices, mistakes int
}

func newPupil(m *Model, opts Options) *pupil {
	p := &pupil{
		parser: m.newParser(nil), opts: opts, rng: rand.New(rand.NewPCG(opts.Seed, 0)),
		moves: perceptron.NewLearner(len(m.actions)), labels: perceptron.NewLearner(len(m.header.Labels)),
	}
	moves, labels := m.features.Sizes()
	p.moveMargin, p.labelMargin = marginOver(moves, opts.Margin), marginOver(labels, opts.Margin)
	return p
}

// marginOver gives a margin as a score. An update moves two classes apart by 2 for each feature.
func marginOver(templates int, margin float64) int32 { return int32(2 * margin * float64(templates)) }

func (p *pupil) teacherOf(o *oracle.Oracle) (teacher, error) {
	if p.opts.Oracle.IsStatic() {
		return newStaticTeacher(o), nil
	}
	return newDynamicTeacher(o)
}

// learn goes once through a sentence.
func (p *pupil) learn(words []corpus.Word, o *oracle.Oracle, epoch int) error {
	t, err := p.teacherOf(o)
	if err != nil {
		return err
	}
	p.state.Reset(words)
	c, errors := t.Config(), 0
	// follows decides between the model's wrong choice and the right one.
	follows := func() bool {
		explores := p.opts.Update == Explore && epoch >= p.opts.ExploreFrom &&
			(p.opts.MaxErrors == NoLimit || errors < p.opts.MaxErrors) && p.rng.Float64() < p.opts.ExploreProbability
		if explores {
			errors++
		}
		return explores
	}
	for !c.Done() {
		before := p.mistakes
		chosen, right := p.learnAction(t)
		if chosen != right && !follows() {
			chosen = right
		}
		move := oracle.Move{Action: p.actions[chosen]}
		if arc, builds := c.Arc(move); builds {
			if chosen, right = p.learnLabel(c, move.Action, arc, o.Gold()); chosen != right && !follows() {
				chosen = right
			}
			move.Label = p.header.Labels[chosen]
		}
		if p.opts.Update == EarlyUpdate && p.mistakes > before {
			return nil
		}
		p.note(c, move)
		if err := t.Apply(move); err != nil {
			return err
		}
	}
	return nil
}

// learnAction returns the model's choice, and the best of the right actions.
func (p *pupil) learnAction(t teacher) (chosen, right int) {
	legal := p.legalIn(t.Config())
	if len(legal) == 1 {
		return legal[0], legal[0]
	}
	keys := perceptron.Drop(p.state.MoveKeys(t.Config()), p.opts.Dropout, p.rng)
	return p.repeat(func() (int, int) {
		return p.moves.Teach(keys, p.moveScores, legal, p.moveMargin, func(i int) bool { return t.accepts(p.actions[i]) })
	})
}

// learnLabel returns the model's label and the right one. On a wrong arc any
// label is as good as another, so there is nothing to learn.
func (p *pupil) learnLabel(c *oracle.Config, action oracle.Action, arc corpus.Arc, gold corpus.Tree) (chosen, right int) {
	keys := perceptron.Drop(p.state.LabelKeys(c, action), p.opts.Dropout, p.rng)
	allowed, want := p.allowed(arc), gold.Arc(arc.Dependent)
	right = p.number(want.Label)
	if want.Head != arc.Head || !slices.Contains(allowed, right) {
		p.labels.Score(keys, p.labelScores)
		chosen = perceptron.Best(p.labelScores, allowed)
		return chosen, chosen
	}
	return p.repeat(func() (int, int) {
		return p.labels.Teach(keys, p.labelScores, allowed, p.labelMargin, func(i int) bool { return i == right })
	})
}

// repeat teaches once or, under aggressive update, until the lesson is learnt.
// It counts and returns the first try.
func (p *pupil) repeat(teach func() (chosen, right int)) (chosen, right int) {
	const mostTries = 100 // dropout may have left no feature to learn with
	chosen, right = teach()
	if p.choices++; chosen != right {
		p.mistakes++
	}
	for tries, again, want := 1, chosen, right; p.opts.Update == Aggressive && again != want && tries < mostTries; tries++ {
		again, want = teach()
	}
	return chosen, right
}
