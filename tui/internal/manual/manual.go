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
	look   *canvas.Look
	system *oracle.System
	page   viewport.Model
}

// New returns the help for a system. Resize lays it out.
func New(look *canvas.Look, system *oracle.System) *Model {
	return &Model{look: look, system: system, page: viewport.New(0, 0)}
}

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.page.Width, m.page.Height = max(width, 1), max(height-2, 1)
	lines := append(m.keyLines(width), m.glossary(min(width, 110))...)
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
	groups := keys.Groups(m.system)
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

func (m *Model) glossary(width int) []canvas.Line {
	const termWidth = 14
	var lines []canvas.Line
	section := func(title string) { lines = append(lines, nil, canvas.Text(canvas.Bold, " "+title)) }
	define := func(term canvas.Line, meaning string) {
		term = canvas.Text(canvas.Plain, " ").Join(term)
		for _, line := range canvas.Text(canvas.Plain, meaning).Wrap(width-termWidth-1, 10) {
			lines, term = append(lines, term.Pad(termWidth).Join(line)), nil
		}
	}
	term := func(text string) canvas.Line { return canvas.Text(canvas.Accent, text) }

	section("Terms")
	define(term("s0 s1 b0"), "the top of the stack, the word under it, and the front of the buffer")
	define(term(m.system.String()), m.system.Summary())
	for _, action := range m.system.Actions() {
		define(term(action.Name()), m.system.Describe(action))
	}
	define(term("gold"), "the tree that the treebank gives. Those of the lessons are model-labelled.")
	define(term("loss"), "the fewest wrong heads in any tree that can still be built: those made, plus those ahead")
	define(term("cost"), "how much a move adds to the loss")
	define(term("model"), "a trained parser. It never sees the gold tree: it adds up weights for the features of a configuration.")

	section("Symbols")
	define(diagram.Right.Sample(), "an arc built, and correct. With a wrong label it reads obj≠iobj.")
	define(diagram.Wrong.Sample(), "an arc built, and wrong")
	define(diagram.Pending.Sample(), "a gold arc still to build")
	define(diagram.Lost.Sample(), "a gold arc out of reach")
	define(canvas.Text(canvas.Good, "✓"), "a zero-cost move: the dynamic oracle's answer")
	define(canvas.Text(canvas.Caution, "★"), "the static oracle's move. It knows one derivation, and has no answer off it.")
	define(canvas.Text(canvas.Caution, "0-2"), "a cost or a loss that the search could only bound")
	define(canvas.Text(canvas.Bad, "1 ≠"), "a second oracle's answer that is wrong. One that gives no costs has 0 for a free move, and · for the rest.")
	define(canvas.Text(canvas.Mark, "68%"), "the model's preference for a move. It makes the one with the most.")
	define(canvas.Text(canvas.Bad, "RA +2"), "among the moves made, one that cost 2")
	define(canvas.Text(canvas.Good, "•"), "a matrix cell that a best derivation uses")
	define(canvas.Text(canvas.Bad, "!"), "a cell of the growth table that is higher than the truth")
	define(canvas.Text(canvas.Plain, "word").Add(canvas.Muted, "+2"), "a matrix row with two more buffer words folded into it")
	return lines
}
