// Package manual is the help screen.
package manual

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/viewport"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/keys"
)

// Model is the screen's state.
type Model struct {
	look    *canvas.Look
	groups  []keys.Group
	explain func(*glossary)
	page    viewport.Model
}

// New returns the help for a system. Resize lays it out.
func New(look *canvas.Look, system *oracle.System) *Model {
	return &Model{look, keys.Groups(system), func(g *glossary) { stepperGlossary(g, system) }, viewport.New(0, 0)}
}

// OfCourse returns the help for the taggers, grammars and charts.
func OfCourse(look *canvas.Look) *Model {
	return &Model{look, keys.CourseGroups(), courseGlossary, viewport.New(0, 0)}
}

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.page.Width, m.page.Height = max(width, 1), max(height-2, 1)
	g := glossary{m.keyLines(width), min(width, 110)}
	m.explain(&g)
	lines := g.lines
	rendered := make([]string, len(lines))
	for i, line := range lines {
		rendered[i] = m.look.RenderLine(line.Shorten(width))
	}
	m.page.SetContent(strings.Join(rendered, "\n"))
}

// Update scrolls.
func (m *Model) Update(k tea.KeyMsg) { m.page, _ = m.page.Update(k) }

// View draws the screen.
func (m *Model) View() string {
	header := canvas.Badge.Add(canvas.Bold, " Help")
	if !m.page.AtBottom() {
		header = header.Add(canvas.Muted, "   ↓ there is more below, with the terms and symbols")
	}
	return m.look.RenderLine(header.Shorten(m.page.Width)) + "\n" + m.page.View() + "\n" +
		keys.Footer(m.look, m.page.Width, keys.Hint("scroll", keys.Up, keys.Down), keys.Hint("page", keys.Page),
			keys.Hint("back", keys.Back), keys.Quit)
}

// keyLines sets the groups of keys side by side, as many as fit.
func (m *Model) keyLines(width int) []canvas.Line {
	const groupWidth = 40
	groups := m.groups
	columns := make([][]canvas.Line, min(max(width/groupWidth, 1), len(groups)))
	for _, group := range groups {
		shortest := &columns[0]
		for i := range columns {
			if len(columns[i]) < len(*shortest) {
				shortest = &columns[i]
			}
		}
		if len(*shortest) > 0 {
			*shortest = append(*shortest, nil)
		}
		*shortest = append(*shortest, canvas.Text(canvas.Bold, " "+group.Title))
		for _, k := range group.Keys {
			*shortest = append(*shortest, canvas.Text(canvas.Key, fmt.Sprintf(" %-9s ", k.Help().Key)).Add(canvas.Plain, k.Help().Desc))
		}
	}
	var lines []canvas.Line
	for x, column := range columns {
		for y, line := range column {
			if y == len(lines) {
				lines = append(lines, nil)
			}
			lines[y] = lines[y].Pad(x * groupWidth).Join(line)
		}
	}
	return lines
}

type glossary struct {
	lines []canvas.Line
	width int
}

func (g *glossary) section(title string) {
	g.lines = append(g.lines, nil, canvas.Text(canvas.Bold, " "+title))
}

func (g *glossary) term(text, meaning string) { g.define(canvas.Text(canvas.Accent, text), meaning) }

func (g *glossary) define(term canvas.Line, meaning string) {
	const termWidth = 14
	term = canvas.Text(canvas.Plain, " ").Join(term)
	for _, line := range canvas.Text(canvas.Plain, meaning).Wrap(g.width-termWidth-1, 10) {
		g.lines, term = append(g.lines, term.Pad(termWidth).Join(line)), nil
	}
}

func stepperGlossary(g *glossary, system *oracle.System) {
	g.section("Terms")
	g.term("s0 s1 b0", "the top of the stack, the word under it, and the front of the buffer")
	g.term(system.String(), system.Summary())
	for _, action := range system.Actions() {
		g.term(action.Name(), system.Describe(action))
	}
	g.term("gold", "the tree that the treebank gives. Those of the lessons are model-labelled.")
	g.term("loss", "the fewest wrong heads in any tree that can still be built: those made, plus those ahead")
	g.term("cost", "how much a move adds to the loss")
	g.term("model", "a trained parser. It never sees the gold tree: it adds up weights for the features of a configuration.")

	g.section("Symbols")
	g.define(diagram.Right.Sample(), "an arc built, and correct. With a wrong label it reads obj≠iobj.")
	g.define(diagram.Wrong.Sample(), "an arc built, and wrong")
	g.define(diagram.Pending.Sample(), "a gold arc still to build")
	g.define(diagram.Lost.Sample(), "a gold arc out of reach")
	g.define(canvas.Text(canvas.Good, "✓"), "a zero-cost move: the dynamic oracle's answer")
	g.define(canvas.Text(canvas.Caution, "★"), "the static oracle's move. It knows one derivation, and has no answer off it.")
	g.define(canvas.Text(canvas.Caution, "0-2"), "a cost or a loss that the search could only bound")
	g.define(canvas.Text(canvas.Bad, "1 ≠"), "a second oracle's answer that is wrong. One that gives no costs has 0 for a free move, and · for the rest.")
	g.define(canvas.Text(canvas.Mark, "68%"), "the model's preference for a move. It makes the one with the most.")
	g.define(canvas.Text(canvas.Bad, "RA +2"), "among the moves made, one that cost 2")
	g.define(canvas.Text(canvas.Good, "•"), "a matrix cell that a best derivation uses")
	g.define(canvas.Text(canvas.Bad, "!"), "a cell of the growth table that is higher than the truth")
	g.define(canvas.Text(canvas.Plain, "word").Add(canvas.Muted, "+2"), "a matrix row with two more buffer words folded into it")
}
