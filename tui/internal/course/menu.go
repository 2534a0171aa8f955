package course

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/model/builtin"
	"arcwalk/model/grammar"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/scroll"
)

type menu struct {
	title  string
	rows   []menuRow
	cursor scroll.Cursor
	outer  bool // so esc leaves the course
}

type menuRow struct {
	group, name, about string
	open               func()
}

// A topic is an algorithm, and the kind of grammar that shows it.
type topic struct {
	group, name, about, algorithm string
	suits                         func(g *grammar.Grammar) bool
}

func plain(g *grammar.Grammar) bool   { return !g.HasFeatures() }
func unrated(g *grammar.Grammar) bool { return plain(g) && !g.Probabilistic() }

var topics = []topic{
	{"Tagging", "Viterbi", "the best tags of an HMM, column by column", Viterbi, nil},
	{"Backtracking", "Top-down", "guess a rule, and see if the words fit", string(grammar.TopDown), plain},
	{"Backtracking", "Bottom-up", "shift words, and reduce them to phrases", string(grammar.BottomUp), plain},
	{"Backtracking", "Left-corner", "guess a rule once its first child is found", string(grammar.LeftCorner), plain},
	{"Charts", "CKY", "every category over every span", CKY, unrated},
	{"Charts", "Probabilistic CKY", "the same table, for the most probable parse", CKY, (*grammar.Grammar).Probabilistic},
	{"Charts", "Earley", "predict, scan and complete", Earley, plain},
	{"Charts", "Earley with unification", "features, agreement and clashes", Earley, (*grammar.Grammar).HasFeatures},
	{"Dependency graphs", "Eisner", "the best projective tree, from arc scores", Eisner, nil},
	{"Dependency graphs", "Chu-Liu/Edmonds", "the best tree of all, by contracting cycles", Edmonds, nil},
}

func (q question) topic() int {
	return slices.IndexFunc(topics, func(t topic) bool { return t.algorithm == q.algorithm && (t.suits == nil || t.suits(q.grammar)) })
}

func (m *Model) showTopics() {
	m.menu = &menu{title: "Taggers, grammars and charts", outer: true}
	m.menu.cursor.At = max(m.question().topic(), 0)
	for _, t := range topics {
		m.menu.rows = append(m.menu.rows, menuRow{t.group, t.name, t.about, func() {
			if m.algorithm = t.algorithm; t.suits != nil && !t.suits(m.examples[0][m.at[0]].grammar) {
				m.at[0] = slices.IndexFunc(m.examples[0], func(e *example) bool { return t.suits(e.grammar) })
				m.at[0] = max(m.at[0], 0)
			}
		}})
	}
}

func (m *Model) showExamples() {
	family := m.family()
	m.menu = &menu{title: "Sentences"}
	m.menu.cursor.At = m.at[family]
	for i, e := range m.examples[family] {
		m.menu.rows = append(m.menu.rows, menuRow{group: e.source(), name: e.text(), open: func() { m.at[family] = i }})
	}
}

func (e *example) source() string {
	switch {
	case e.grammar != nil:
		return e.grammar.Name()
	case e.scores != nil:
		return "your scores"
	}
	return builtin.Language(e.sentence, e.model)
}

func (m *Model) pressInMenu(k tea.KeyMsg) (leave bool) {
	switch menu := m.menu; {
	case key.Matches(k, keys.Enter):
		m.menu = nil
		m.change(menu.rows[menu.cursor.At].open)
	case key.Matches(k, keys.Back, keys.Course):
		// A return to the course finds it where it was left.
		if m.algorithm != "" {
			m.menu = nil
		}
		return menu.outer && (key.Matches(k, keys.Back) || m.algorithm == "")
	default:
		menu.cursor.Press(k, len(menu.rows))
	}
	return false
}

func (m *Model) viewMenu() string {
	const top = 2
	c, menu := canvas.New(m.width, max(m.height-1, 1)), m.menu
	c.Header(canvas.Text(canvas.Bold, menu.title), nil, nil)
	nameWidth, groups := 0, 0
	for i, row := range menu.rows {
		if nameWidth = max(nameWidth, canvas.Width(row.name)+3); i == 0 || row.group != menu.rows[i-1].group {
			groups++
		}
	}
	spacing := min(max((c.H-top-len(menu.rows)-groups+1)/groups, 0), 1)
	first, end := menu.cursor.Window(len(menu.rows), c.H-top-groups)
	for i, y := first, top; i < end; i, y = i+1, y+1 {
		row, style := menu.rows[i], canvas.Verbatim
		if i == first || row.group != menu.rows[i-1].group {
			y += spacing*min(i-first, 1) + 1
			c.Put(1, y-1, canvas.Bold|canvas.Verbatim, row.group)
		}
		if i == menu.cursor.At {
			style |= canvas.Key
			c.Set(1, y, canvas.Key, "▸")
		}
		c.PutLine(3, y, canvas.Text(style, row.name).Pad(min(nameWidth, 26)).Add(canvas.Muted, row.about).Shorten(c.W-4))
	}
	back := "back"
	if menu.outer {
		back = "the dependency stepper"
	}
	return m.look.Render(c) + "\n" + keys.Footer(m.look, m.width, keys.Hint("select", keys.Up, keys.Down), keys.Hint("open", keys.Enter), keys.Hint(back, keys.Back), keys.Help, keys.Quit)
}
