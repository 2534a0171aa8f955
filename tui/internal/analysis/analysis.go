// Package analysis is the screen that sorts a treebank's errors into kinds, and lists their cases.
package analysis

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus/score"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/review"
	"arcwalk/tui/internal/scroll"
)

// Model is the screen's state.
type Model struct {
	look          *canvas.Look
	width, height int
	scores        *review.Scores
	source        string

	byMove, inCases bool
	labels, moves   []*review.Kind
	kind, found     scroll.Cursor
}

// New returns the screen for the errors of a model or a file, which source names.
func New(look *canvas.Look, source string, scores *review.Scores) *Model {
	return &Model{look: look, source: source, scores: scores}
}

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) { m.width, m.height = width, height }

// Rescore catches up with the scores. A cursor that has been moved stays on its kind.
func (m *Model) Rescore() {
	before := m.selected()
	m.labels, m.moves = m.scores.ByLabel(), m.scores.ByMove()
	if m.kind.At > 0 || m.inCases {
		m.kind.At = max(slices.IndexFunc(m.kinds(), func(k *review.Kind) bool { return k.Name == before.Name }), 0)
	}
	m.inCases = m.inCases && len(m.selected().Cases) > 0
	m.found.At = max(min(m.found.At, len(m.selected().Cases)-1), 0)
}

// Seek puts the cursor on a case, if the selected kind has it.
func (m *Model) Seek(t review.Target) {
	if at := slices.Index(m.selected().Cases, t); at >= 0 {
		m.found.At = at
	}
}

func (m *Model) kinds() []*review.Kind {
	if m.byMove {
		return m.moves
	}
	return m.labels
}

func (m *Model) selected() *review.Kind {
	if kinds := m.kinds(); m.kind.At < len(kinds) {
		return kinds[m.kind.At]
	}
	return &review.Kind{}
}

// Update takes a key. Once a case is chosen it returns that, and the later ones of its kind.
func (m *Model) Update(k tea.KeyMsg) []review.Target {
	cases := m.selected().Cases
	switch {
	case key.Matches(k, keys.NextPane, keys.PrevPane):
		m.byMove, m.inCases, m.kind.At, m.found.At = !m.byMove, false, 0, 0
	case key.Matches(k, keys.Left):
		m.inCases = false
	case key.Matches(k, keys.Enter) && m.inCases:
		return cases[m.found.At:]
	case key.Matches(k, keys.Enter, keys.Right):
		m.inCases = len(cases) > 0
	case m.inCases:
		m.found.Press(k, len(cases))
	case m.kind.Press(k, len(m.kinds())):
		m.found.At = 0
	}
	return nil
}

// View draws the screen.
func (m *Model) View() string {
	const storyRows = 2
	c := canvas.New(m.width, max(m.height-1, 1))
	aside := m.scores.Progress()
	if aside == nil {
		aside = m.totals()
	}
	c.Header(canvas.Text(canvas.Bold, "Errors of ").Add(canvas.Bold|canvas.Verbatim, m.source), nil, aside)
	left := min(max(c.W*2/5, 37), 52)
	m.drawKinds(c.Sub(canvas.Rect{Y: 1, W: left, H: c.H - 1 - storyRows}))
	m.drawCases(c.Sub(canvas.Rect{X: left, Y: 1, W: c.W - left, H: c.H - 1 - storyRows}))
	c.Sub(canvas.Rect{Y: max(c.H-storyRows, 1), W: c.W, H: storyRows}).Story(canvas.Accent, m.story()...)

	hint := keys.Hint
	other, enter := "by move", []key.Binding{hint("its cases", keys.Enter)}
	if m.byMove {
		other = "by label"
	}
	if m.inCases {
		enter = []key.Binding{hint("go there", keys.Enter), hint("kinds", keys.Left)}
	}
	return m.look.Render(c) + "\n" + keys.Footer(m.look, m.width,
		slices.Concat([]key.Binding{hint("select", keys.Up, keys.Down)}, enter, []key.Binding{hint(other, keys.NextPane), hint("back", keys.Back), keys.Quit})...)
}

func (m *Model) totals() canvas.Line {
	var words, heads, wrong int
	for _, k := range m.labels {
		words, heads, wrong = words+k.Words, heads+k.Heads, wrong+len(k.Cases)
	}
	right := canvas.Text(canvas.Muted, "right: ").
		Add(canvas.Plain, fmt.Sprintf("heads %.1f%%, labels too %.1f%%", score.Percent(words-heads, words), score.Percent(words-wrong, words)))
	return canvas.FirstFitting(m.width/2, canvas.Text(canvas.Muted, "of "+canvas.Count(words, "word")+", ").Join(right), right)
}

func (m *Model) drawKinds(box canvas.Canvas) {
	const figure, barWidth, barFrom = 6, 10, 46
	name, headings := "By gold label", []string{"words", "head", "label"}
	if m.byMove {
		name, headings = "By move", []string{"times", "cost"}
	}
	style, title := canvas.Pane(!m.inCases, name)
	c, kinds := box.Box(style, title, nil), m.kinds()
	figuresAt := c.W - 1 - figure*len(headings)
	if c.W >= barFrom {
		figuresAt -= barWidth + 1
	}
	for i, heading := range headings {
		c.Put(figuresAt+i*figure, 0, canvas.Muted, fmt.Sprintf("%*s", figure, heading))
	}
	first, end := m.kind.Window(len(kinds), c.H-1)
	for i := first; i < end; i++ {
		k, y, style := kinds[i], 1+i-first, canvas.Plain
		if i == m.kind.At {
			style = canvas.Key
			c.Set(0, y, style, "▸")
		}
		c.Put(1, y, style|canvas.Verbatim, canvas.Shorten(k.Name, figuresAt-1))
		figures := canvas.Text(canvas.Muted, fmt.Sprintf("%*d", figure, k.Words)).
			Add(canvas.Bad, fmt.Sprintf("%*d", figure, k.Heads)).Add(canvas.Caution, fmt.Sprintf("%*d", figure, len(k.Cases)-k.Heads))
		if m.byMove {
			figures = canvas.Text(canvas.Plain, fmt.Sprintf("%*d", figure, len(k.Cases))).Add(canvas.Bad, fmt.Sprintf("%*d", figure, k.Cost))
		}
		if x := c.PutLine(figuresAt, y, figures); c.W >= barFrom {
			c.PutLine(x+1, y, canvas.Bar(canvas.Mark, float64(len(k.Cases))/float64(max(len(kinds[0].Cases), 1)), barWidth))
		}
	}
	if !m.byMove {
		box.Footnote(canvas.Text(canvas.Muted, "wrong head, or else label"))
	}
}

func (m *Model) drawCases(box canvas.Canvas) {
	k := m.selected()
	style, title := canvas.Pane(m.inCases, cmp.Or(k.Name, "Cases"))
	c := box.Box(style, title, canvas.Text(canvas.Muted, canvas.Count(len(k.Cases), "case")))
	first, end := m.found.Window(len(k.Cases), c.H)
	numberWidth := len(fmt.Sprint(len(m.scores.Results)))
	for i := first; i < end; i++ {
		t, y, style := k.Cases[i], i-first, canvas.Plain
		if m.inCases && i == m.found.At {
			style = canvas.Key
			c.Set(0, y, style, "▸")
		}
		word, tail := m.gist(t)
		x, tailAt := c.Put(1, y, canvas.Muted, fmt.Sprintf("%*d ", numberWidth, t.Index+1)), c.W-1-tail.Width()
		c.PutLine(x, y, diagram.InContext(m.scores.Of(t.Index).Sentence, word, style, tailAt-x-1))
		c.PutLine(tailAt, y, tail)
	}
}

// gist returns the word that a case is about, and what became of it.
func (m *Model) gist(t review.Target) (word int, outcome canvas.Line) {
	r := m.scores.Of(t.Index)
	if t.Step != review.NoStep {
		word, _ = r.Config(t.Step).Word(r.Moves[t.Step].Action)
		return max(word, 1), canvas.Text(canvas.Bad, fmt.Sprint("+", r.CostAt(t.Step)))
	}
	const widestLabel = 9
	label := canvas.Shorten(r.Other.Arc(t.Word).Label, widestLabel)
	if r.Verdict(t.Word) == oracle.Wrong {
		return t.Word, canvas.Text(canvas.Bad, "✗").Add(canvas.Bad|canvas.Verbatim, label)
	}
	return t.Word, canvas.Text(canvas.Caution, "≠").Add(canvas.Caution|canvas.Verbatim, label)
}
