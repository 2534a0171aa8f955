package stepper

import (
	"fmt"
	"slices"

	"arcwalk/corpus"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
)

var kinds = map[oracle.Verdict]diagram.Kind{
	oracle.Right:      diagram.Right,
	oracle.WrongLabel: diagram.Mislabelled,
	oracle.Wrong:      diagram.Wrong,
	oracle.Unjudged:   diagram.Plain,
	oracle.ToBuild:    diagram.Pending,
	oracle.OutOfReach: diagram.Lost,
}

// interest is the words that the view should show: from first to last if they
// fit, and otherwise from main on.
type interest struct{ first, main, last int }

// picture says what the diagram shows of the present configuration.
func (m *Model) picture() (diagram.Picture, interest) {
	p := diagram.Picture{Words: slices.Clone(m.arcs.words), Arcs: m.pictureArcs()}
	if t := m.tagging; t != nil {
		// In a low pane, the marks would hide the tags.
		p.Words[t.word].Style = canvas.Mark | canvas.Bold | canvas.Reverse | canvas.Verbatim
		return p, interest{t.word, t.word, t.word}
	}
	if m.editor != nil {
		focus := m.numberWords(&p)
		return p, focus
	}
	focus := m.markWords(p.Words)
	var lit corpus.Arc
	if entry, ok := m.cursorEntry(); ok {
		lit, focus = m.lightCell(&p, entry)
	} else if m.selected != 0 {
		lit, _ = m.walk.config.Arc(oracle.Move{Action: m.selected})
	}
	for i, a := range p.Arcs {
		p.Arcs[i].Lit = a.Head == lit.Head && a.Dependent == lit.Dependent
	}
	return p, focus
}

func (m *Model) showsBestTree() bool { return m.arcs.bestTree && m.facts.reasons.OK() }

func (m *Model) pictureArcs() []diagram.Arc {
	gold, best := m.walk.oracle.Gold(), m.facts.reasons.Value.best
	arcs := make([]diagram.Arc, 0, gold.Len())
	built := make([]bool, gold.Len()+1)
	for _, a := range m.walk.oracle.Judge(m.walk.config) {
		arc := diagram.Arc{Arc: a.Arc, Kind: kinds[a.Verdict]}
		built[a.Dependent] = built[a.Dependent] || arc.Kind != diagram.Pending && arc.Kind != diagram.Lost
		switch {
		case arc.Kind == diagram.Mislabelled:
			arc.Label += "≠" + gold.Arc(a.Dependent).Label
		case arc.Kind == diagram.Pending && m.showsBestTree() && best.Head(a.Dependent) != a.Head:
			arc.Kind = diagram.Lost
		}
		arcs = append(arcs, arc)
	}
	for d := 1; m.showsBestTree() && d <= gold.Len(); d++ {
		switch {
		case built[d] || best.Head(d) == gold.Head(d) || best.Head(d) == corpus.NoHead:
		case gold.Head(d) == corpus.NoHead:
			arcs = append(arcs, diagram.Arc{Arc: best.Arc(d), Kind: diagram.Pending})
		default:
			arcs = append(arcs, diagram.Arc{Arc: best.Arc(d), Kind: diagram.Doomed})
		}
	}
	return arcs
}

// markWords shows which words are on the stack, in the buffer, or finished.
func (m *Model) markWords(words []diagram.Word) interest {
	stack, buffer := m.walk.config.Stack(), m.walk.config.Buffer()
	for _, a := range m.walk.config.Arcs() {
		words[a.Dependent].Style = canvas.Muted | canvas.Verbatim
	}
	for _, w := range stack {
		words[w].Style = canvas.Key | canvas.Verbatim
	}
	type mark struct {
		name string
		word int
	}
	// The first is the one to keep in view.
	var marks []mark
	depth := 2
	if slices.Contains(m.System().Actions(), oracle.LeftArc2) {
		depth++
	}
	for i := range min(depth, len(stack)) {
		marks = append(marks, mark{fmt.Sprint("s", i), stack[len(stack)-1-i]})
	}
	if len(buffer) > 0 {
		marks = append(marks, mark{"b0", buffer[0]})
	}
	focus := interest{marks[0].word, marks[0].word, marks[0].word}
	for _, mark := range marks {
		words[mark.word].Mark, focus.first, focus.last = mark.name, min(focus.first, mark.word), max(focus.last, mark.word)
	}
	return focus
}

// finishedWithin tells the words that can be folded away to bring the marked ones
// together: all between them that have left, but for the one just attached.
func (m *Model) finishedWithin(focus interest) func(w int) bool {
	last := m.walk.here()
	pending := make([]bool, len(m.arcs.words))
	for _, w := range slices.Concat(m.walk.config.Stack(), m.walk.config.Buffer()) {
		pending[w] = true
	}
	return func(w int) bool { return focus.first < w && w < focus.last && !pending[w] && w != last.word }
}

// lightCell lights the words of a matrix entry, brackets the two parts of its
// split, and returns the arc that joins them.
func (m *Model) lightCell(p *diagram.Picture, e oracle.Entry) (corpus.Arc, interest) {
	matrix := m.facts.table.Value.shown
	parts := []oracle.Entry{e}
	split, ok := matrix.Split(e)
	if ok {
		parts = []oracle.Entry{split.Left, split.Right}
	}
	for _, part := range parts {
		words := matrix.Yield(part.I, part.J)
		for _, w := range words {
			p.Words[w].Style = canvas.Mark | canvas.Bold | canvas.Verbatim
		}
		if !m.isLeftOver(part.Head) {
			p.Words[part.Head].Style |= canvas.Reverse
		}
		if len(words) > 0 {
			p.Brackets = append(p.Brackets, diagram.Bracket{First: words[0], Last: words[len(words)-1], Style: canvas.Mark})
		}
	}
	if len(p.Brackets) == 0 {
		end := len(p.Words) - 1
		return split.Arc, interest{end, end, end}
	}
	return split.Arc, interest{p.Brackets[0].First, p.Brackets[0].Last, p.Brackets[len(p.Brackets)-1].Last}
}
