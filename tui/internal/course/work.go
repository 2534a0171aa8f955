package course

import (
	"errors"
	"strings"

	"arcwalk/corpus"
	"arcwalk/model/builtin"
	"arcwalk/model/grammar"
	"arcwalk/model/graph"
)

// A question is an algorithm to run on an example.
type question struct {
	*example
	algorithm string
}

// work is the answer, with the user's place in it.
type work struct {
	derivation derivation
	reference  func() pane // or nil
	parses     *parses     // with a grammar
	arcs       *Arcs       // for a graph-based parser
}

func (q question) slow() bool {
	const fewWords, fewRules = 20, 300
	return q.grammar == nil || q.grammar.HasFeatures() || len(q.words) > fewWords || len(q.grammar.Rules()) > fewRules
}

func (e *example) text() string {
	if e.grammar == nil {
		return e.sentence.Text()
	}
	return strings.Join(e.words, " ")
}

var errNoSentence = errors.New("the grammar offers no sentence")

func (q question) answer() (*work, error) {
	switch {
	case q.algorithm == Viterbi:
		t, err := builtin.Trellis(q.sentence, q.model)
		if err != nil {
			return nil, err
		}
		return &work{derivation: newTrellis(t, q.sentence)}, nil
	case q.grammar == nil:
		return q.parseGraph()
	case q.words == nil:
		return nil, errNoSentence
	}
	// Whatever the algorithm, Earley's chart says best why there is no parse.
	chart, err := q.grammar.Earley(q.words)
	if err != nil {
		return nil, err
	}
	forest, err := chart.Forest()
	if err != nil {
		return nil, err
	}
	w := &work{parses: newParses(q.grammar, forest, chart), reference: rulesPane("Grammar", q.grammar, ruleLines(q.grammar))}
	switch q.algorithm {
	case Earley:
		w.derivation = newEarley(q.example, chart, w.parses)
	case CKY:
		var table *grammar.Table
		table, err = q.grammar.CKY(q.words)
		w.derivation, w.reference = newCKY(q.example, table, w.parses), rulesPane("Normal form", q.grammar, normalLines(q.grammar))
	default:
		var start *grammar.Config
		if start, err = q.grammar.Search(grammar.Strategy(q.algorithm), q.words); err == nil {
			w.derivation = newSearch(q, start, w.parses)
		}
	}
	return w, err
}

func (q question) parseGraph() (*work, error) {
	run, err := graph.Parse(q.sentence, q.scores, q.model, q.algorithm == Eisner)
	if err != nil {
		return nil, err
	}
	a := &Arcs{run}
	if q.algorithm == Eisner {
		return &work{derivation: newEisner(a), arcs: a, reference: scoresPane(a)}, nil
	}
	return &work{derivation: newEdmonds(a), arcs: a, reference: scoresPane(a)}, nil
}

// dependencies returns nil if there is no tree.
func (w *work) dependencies(shown derivation) (s *corpus.Sentence) {
	switch {
	case w.arcs != nil:
		s = w.arcs.Parsed()
		s.AddComment("title", "From arc scores")
	case w.parses != nil && w.parses.count.Sign() > 0:
		tree := w.parses.tree(w.parses.At)
		if search, is := shown.(*search); is && search.config().Parse() != nil {
			tree = search.config().Parse()
		}
		s = w.parses.grammar.Dependencies(tree)
		s.AddComment("title", "From a phrase structure")
	}
	return s
}

// A counter steps through an algorithm that has no choices.
type counter struct {
	done, total int
	moved       func()
}

func (c *counter) step() bool               { return c.seek(c.done+1) && c.done < c.total }
func (c *counter) finish()                  { c.seek(c.total) }
func (c *counter) steps() (done, total int) { return c.done, c.total }

func (c *counter) seek(n int) bool {
	if n < 0 || n > c.total {
		return false
	}
	c.done = n
	c.moved()
	return true
}
