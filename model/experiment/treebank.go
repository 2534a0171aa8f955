package experiment

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

// A Treebank is one column of the tables: sentences to learn from, and others to score.
type Treebank struct {
	name, scoredOn string
	roots          oracle.RootRule
	folds          []fold
}

// A fold is the data of one run. The learning curve is drawn on dev or, without
// that, on test. Nothing is chosen by either.
type fold struct {
	train, dev, test []*corpus.Sentence
	words            int // in train
	digest           string
}

// NewTreebank is for data that comes already split. Dev may be nil, and scoredOn
// says in a word or two what test is.
func NewTreebank(name, scoredOn string, roots oracle.RootRule, train, dev, test []*corpus.Sentence) (*Treebank, error) {
	t := &Treebank{name: name, scoredOn: scoredOn, roots: roots}
	return t, t.add(fold{train: train, dev: dev, test: test})
}

// HoldOut learns from the first 80% of the sentences, and scores the rest.
func HoldOut(name string, roots oracle.RootRule, sentences []*corpus.Sentence) (*Treebank, error) {
	split := len(sentences) * 4 / 5
	return NewTreebank(name, "last 20%", roots, sentences[:split], nil, sentences[split:])
}

// CrossValidate scores each of k runs of sentences with a parser that learnt from
// the others. Unlike a shuffle, that keeps most documents within one fold.
func CrossValidate(name string, roots oracle.RootRule, sentences []*corpus.Sentence, k int) (*Treebank, error) {
	t, n := &Treebank{name: name, scoredOn: fmt.Sprintf("%d folds", k), roots: roots}, len(sentences)
	if k < 2 || n < k {
		return nil, fmt.Errorf("%d sentences cannot make %d folds", n, k)
	}
	for i := range k {
		from, to := i*n/k, (i+1)*n/k
		if err := t.add(fold{train: slices.Concat(sentences[:from], sentences[to:]), test: sentences[from:to]}); err != nil {
			return nil, err
		}
	}
	return t, nil
}

func (t *Treebank) add(f fold) error {
	if len(f.train) == 0 || len(f.test) == 0 {
		return errors.New("there are too few sentences to learn from some and score others")
	}
	// The digest is of the sentences, so a file's name or line ends do not count.
	digest := sha256.New()
	for _, part := range [...][]*corpus.Sentence{f.train, f.dev, f.test} {
		for _, s := range part {
			if _, err := s.WriteTo(digest); err != nil {
				return err
			}
		}
		digest.Write([]byte{0})
	}
	for _, s := range f.train {
		f.words += len(s.Words)
	}
	f.digest = fmt.Sprintf("%x", digest.Sum(nil))
	t.folds = append(t.folds, f)
	return nil
}

// scored returns the trees of all folds' test sentences, in order.
func (t *Treebank) scored() []corpus.Tree {
	var trees []corpus.Tree
	for _, f := range t.folds {
		trees = append(trees, treesOf(f.test)...)
	}
	return trees
}

func treesOf(sentences []*corpus.Sentence) []corpus.Tree {
	trees := make([]corpus.Tree, len(sentences))
	for i, s := range sentences {
		trees[i], _ = s.Tree() // a sentence that has none fails its run
	}
	return trees
}
