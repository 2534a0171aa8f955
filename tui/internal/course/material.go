package course

import (
	"slices"

	"arcwalk/corpus"
	"arcwalk/corpus/tokens"
	"arcwalk/model"
	"arcwalk/model/builtin"
	"arcwalk/model/grammar"
	grammars "arcwalk/model/grammar/builtin"
	"arcwalk/model/graph"
	"arcwalk/oracle"
)

// The algorithms that are not a grammar.Strategy, as the command line names them.
const (
	CKY     = "cky"
	Earley  = "earley"
	Viterbi = "viterbi"
	Eisner  = "eisner"
	Edmonds = "chu-liu-edmonds"
)

const shift = oracle.Shift

// families are the algorithms that take the same sentences.
var families = [2][]string{{string(grammar.TopDown), string(grammar.BottomUp), string(grammar.LeftCorner), CKY, Earley}, {Viterbi, Eisner, Edmonds}}

// Algorithms lists them all.
func Algorithms() []string { return slices.Concat(families[:]...) }

// Start says what to open. Any of it may be missing.
type Start struct {
	Algorithm string
	Grammar   *grammar.Grammar
	Words     []string // for the grammar
	Sentence  *corpus.Sentence
	Scores    graph.Scores // of that sentence's arcs
	Model     *model.Model
}

// An example has a grammar and words, or else a sentence.
type example struct {
	grammar  *grammar.Grammar
	words    []string // nil if the user has yet to type some
	sentence *corpus.Sentence
	scores   graph.Scores
	model    *model.Model
}

// material is what there is to look at, and the place in it.
type material struct {
	algorithm string
	model     *model.Model
	examples  [2][]*example // by family
	at        [2]int
}

var sentences = []string{
	"We can book a room", "They book a flight to visit the park", "A letter came today from my aunt", "Il nonno la porta a casa",
}

func newMaterial(start Start) material {
	m := material{algorithm: start.Algorithm, model: start.Model}
	if start.Words != nil {
		m.examples[0] = []*example{{grammar: start.Grammar, words: start.Words}}
	}
	if start.Grammar != nil {
		if m.addExamples(start.Grammar); m.examples[0] == nil {
			m.examples[0] = []*example{{grammar: start.Grammar}}
		}
	}
	for _, name := range grammars.Names() {
		if g, err := grammars.Load(name); err == nil && (start.Grammar == nil || start.Grammar.Name() != name) {
			m.addExamples(g)
		}
	}
	if start.Sentence != nil {
		m.examples[1] = []*example{{sentence: start.Sentence, scores: start.Scores, model: m.model}}
	}
	for _, text := range sentences {
		m.examples[1] = append(m.examples[1], &example{sentence: tokens.Rules{}.Split(text)[0], model: m.model})
	}
	return m
}

func (m *material) addExamples(g *grammar.Grammar) {
	for _, text := range g.Examples() {
		if words, _ := g.Words(text); len(words) > 0 { // reading the grammar has warned of any other
			m.examples[0] = append(m.examples[0], &example{grammar: g, words: words})
		}
	}
}

func (m *material) family() int {
	if slices.Contains(families[1], m.algorithm) {
		return 1
	}
	return 0
}

func (m *material) question() question {
	q := question{m.examples[m.family()][m.at[m.family()]], m.algorithm}
	if q.grammar != nil && q.grammar.HasFeatures() {
		q.algorithm = Earley
	}
	return q
}

func (m *material) turn(by int) {
	n, at := len(m.examples[m.family()]), &m.at[m.family()]
	*at = (*at + n + by) % n
}

func (m *material) nextAlgorithm() {
	family := families[m.family()]
	m.algorithm = family[(slices.Index(family, m.algorithm)+1)%len(family)]
}

// add puts a typed sentence after the present one, and goes to it.
func (m *material) add(text string) (err error) {
	e := &example{grammar: m.question().grammar, model: m.model}
	if e.grammar != nil {
		e.words, err = e.grammar.Words(text)
	} else {
		e.sentence, err = builtin.Sentence(text, m.model)
	}
	if err == nil {
		m.insert(m.family(), e)
	}
	return err
}

func (m *material) insert(family int, e *example) {
	m.at[family]++
	m.examples[family] = slices.Insert(m.examples[family], m.at[family], e)
}

// Bring offers a sentence from the dependency stepper to the algorithms that need no grammar.
func (m *Model) Bring(s *corpus.Sentence) {
	if !slices.ContainsFunc(m.examples[1], func(e *example) bool { return e.sentence.Text() == s.Text() }) {
		m.insert(1, &example{sentence: s, model: m.model})
	}
}
