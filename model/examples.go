package model

import (
	"errors"
	"fmt"

	"arcwalk/corpus"
	"arcwalk/model/internal/feature"
	"arcwalk/oracle"
)

// An example is a sentence to learn from, with the oracle for its target tree.
type example struct {
	oracle *oracle.Oracle
	start  *feature.State // its features before any arc
	source int            // its index among all the sentences
}

// A Census says what became of the training sentences.
type Census struct {
	Sentences, Words int // that are learnt from
	// Unbuildable counts the trees that the system cannot build, for their
	// crossing arcs or their roots. All of them are skipped, changed or kept, as
	// the Treatment says; Moved counts the heads that changed.
	Unbuildable, Moved int
	NoTree, TooLong    int // always skipped
}

// A SentenceError is about one of the sentences given to Train.
type SentenceError struct {
	Sentence *corpus.Sentence
	Err      error
}

func (e *SentenceError) Error() string { return fmt.Sprintf("line %d: %v", e.Sentence.Line, e.Err) }
func (e *SentenceError) Unwrap() error { return e.Err }

func makeExamples(sentences []*corpus.Sentence, opts Options) (examples []example, census Census, err error) {
	for i, s := range sentences {
		tree, err := s.Tree()
		if err == nil {
			tree, err = census.target(tree, opts)
		}
		if err != nil {
			return nil, census, &SentenceError{s, err}
		}
		if tree.Len() == 0 {
			continue
		}
		o := opts.oracleFor(tree)
		if opts.Oracle.IsStatic() && len(o.Canonical()) == 0 {
			census.TooLong++
			continue
		}
		examples = append(examples, example{oracle: o, source: i})
		census.Sentences, census.Words = census.Sentences+1, census.Words+tree.Len()
	}
	return examples, census, nil
}

func (o Options) oracleFor(gold corpus.Tree) *oracle.Oracle {
	usual := oracle.New(o.System, o.Roots, gold)
	if o.Oracle == StaticEager {
		return usual.SwappingEagerly()
	}
	return usual
}

// target returns the tree to learn, or an empty one to skip the sentence.
func (census *Census) target(gold corpus.Tree, opts Options) (corpus.Tree, error) {
	if !gold.Annotated() {
		census.NoTree++
		return corpus.Tree{}, nil
	}
	o := opts.oracleFor(gold)
	buildable, err := o.Buildable()
	target := gold
	switch treatment := opts.NonProjective; {
	case err != nil || buildable || treatment == Direct:
	case treatment == Skip:
		target = corpus.Tree{}
	case treatment == Closest:
		target, err = o.Closest()
	case opts.Encoding == corpus.NoEncoding:
		target = o.Lifted()
	case opts.Roots == oracle.OneRoot:
		target, err = gold.WithOneRoot().Projectivize(opts.Encoding)
	default:
		target, err = gold.Projectivize(opts.Encoding)
	}
	if errors.Is(err, oracle.ErrTooLarge) {
		census.TooLong++
		return corpus.Tree{}, nil
	}
	if !buildable {
		census.Unbuildable++
		census.Moved += target.Moved(gold)
	}
	return target, err
}
