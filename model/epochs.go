package model

import (
	"cmp"
	"context"
	"fmt"

	"golang.org/x/sync/errgroup"

	"arcwalk/corpus"
	"arcwalk/corpus/score"
)

// An Epoch is one pass through the training sentences.
type Epoch struct {
	Number int
	// Accuracy is the percentage of actions and labels that were right at first try.
	Accuracy float64
	// Dev scores the averaged weights. It has no words if there is no dev data.
	Dev score.Attachment
	// Best says that these are the weights to keep, so far.
	Best bool
}

// run makes the epochs, and returns the best parser.
func (t *training) run(ctx context.Context) (best *Model, err error) {
	p := newPupil(t.blank, t.opts)
	var most int
	for number := 1; number <= t.opts.Epochs; number++ {
		if err = t.teach(ctx, p, number); err != nil {
			break
		}
		epoch := Epoch{Number: number, Accuracy: score.Percent(p.choices-p.mistakes, p.choices)}
		m := *t.blank
		m.moves, m.labels = p.moves.Average(t.opts.Prune), p.labels.Average(t.opts.Prune)
		m.header.Training = fmt.Sprintf("epoch %d of %d", number, t.opts.Epochs)
		if epoch.Dev, err = t.evaluate(&m); err != nil {
			return nil, err
		}
		if epoch.Best = epoch.Dev.Labels >= most; epoch.Best {
			best, most = &m, epoch.Dev.Labels
		}
		if t.observer.Epoch != nil {
			t.observer.Epoch(epoch)
		}
	}
	if best != nil {
		best.header.Temperature = t.temperature(best)
	}
	return best, err
}

func (t *training) teach(ctx context.Context, p *pupil, epoch int) error {
	stage := fmt.Sprintf("epoch %d", epoch)
	p.choices, p.mistakes = 0, 0
	for done, i := range p.rng.Perm(len(t.examples)) {
		t.progress(stage, done, len(t.examples))
		e := t.examples[i]
		if err := cmp.Or(ctx.Err(), p.learn(t.words[e.source], e.oracle, epoch)); err != nil {
			return err
		}
	}
	return nil
}

func (t *training) evaluate(m *Model) (score.Attachment, error) {
	trees := make([]corpus.Tree, len(t.dev))
	var group errgroup.Group
	for first := range t.opts.Threads {
		group.Go(func() error {
			p := m.borrow()
			defer p.release()
			for i := first; i < len(trees); i += t.opts.Threads {
				trees[i] = p.parse(t.devWords[i])
			}
			return nil
		})
	}
	err := group.Wait()
	var tally score.Tally
	var parsed corpus.Sentence
	for i := 0; err == nil && i < len(trees); i++ {
		parsed.Words = append(parsed.Words[:0], t.devWords[i]...)
		parsed.SetTree(trees[i])
		err = tally.Add(t.dev[i], &parsed)
	}
	return tally.All, err
}
