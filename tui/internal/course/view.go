package course

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/x/ansi"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

func (m *Model) panes() (panes []pane, topRows int) {
	if panes, topRows = m.shown().panes(); m.reference {
		panes[len(panes)-1] = m.work.Value.reference()
	}
	return panes, topRows
}

func (m *Model) focused(panes []pane) int { return min(m.focus, len(panes)-1) }

// View draws the screen.
func (m *Model) View() string {
	const roomyHeight, lowestWithStory = 32, 10
	if m.menu != nil {
		return m.viewMenu()
	}
	c := canvas.New(m.width, max(m.height-1, 1))
	s, gap := canvas.Shelf{Rect: canvas.Rect{W: c.W, H: c.H}}, min(m.height/roomyHeight, 1)
	m.drawHeader(c.Sub(s.Top(1)))
	s.Top(gap)
	c.Sub(s.Top(1)).Put(1, 0, canvas.Verbatim, canvas.Shorten(m.question().text(), c.W-2))
	if s.Top(gap); m.height >= lowestWithStory {
		m.drawStory(c.Sub(s.Bottom(3 + gap)))
	}
	if m.shown() != nil {
		m.drawPanes(c, s)
	} else if g := m.question().grammar; g != nil && m.work.Ready {
		drawPane(c.Sub(s.Rect), rulesPane("Grammar", g, ruleLines(g))(), false, true)
	}
	return m.look.Render(c) + "\n" + m.footer()
}

func (m *Model) drawHeader(c canvas.Canvas) {
	q := m.question()
	var aside canvas.Line
	if d := m.shown(); d != nil {
		done, total := d.steps()
		count := fmt.Sprint("step ", done)
		if total > 0 {
			count += fmt.Sprint("/", total)
		}
		if aside = d.outcome(); m.parses == nil {
			aside = canvas.Text(canvas.Muted, count+"  ").Join(aside)
		}
	}
	after := canvas.Text(canvas.Plain, fmt.Sprintf(" %d/%d ", m.at[m.family()]+1, len(m.examples[m.family()]))).Add(canvas.Bold, topics[q.topic()].name)
	if aside.Width() > c.W/2 {
		aside = nil
	}
	c.Header(canvas.Text(canvas.Muted|canvas.Verbatim, q.source()), after, aside)
}

func (m *Model) drawPanes(c canvas.Canvas, s canvas.Shelf) {
	const lowest, narrowest, leastBelow = 12, 60, 7
	panes, topRows := m.panes()
	focus := m.focused(panes)
	if m.zoomed || s.H < lowest {
		drawPane(c.Sub(s.Rect), panes[focus], true, focus > 0)
		return
	}
	// Rows that neither part needs are shared.
	topRows = min(topRows+1+max(s.H-topRows-2*leastBelow-1, 0)/3, s.H-leastBelow)
	if len(panes) == 2 {
		topRows = s.H / 2
	}
	drawPane(c.Sub(s.Top(topRows)), panes[0], focus == 0, false)
	if len(panes) == 2 || s.W < narrowest {
		drawPane(c.Sub(s.Rect), panes[max(focus, 1)], focus > 0, len(panes) > 2)
		return
	}
	width := min(s.W/2, 64)
	if m.work.Value.arcs != nil {
		width = min(s.W*2/5, 48) // the other is a table
	}
	left, right := canvas.SideBySide(s.Rect, width)
	drawPane(c.Sub(left), panes[1], focus == 1, true)
	drawPane(c.Sub(right), panes[2], focus == 2, true)
}

func drawPane(c canvas.Canvas, p pane, focused, boxed bool) {
	frame, title := canvas.Pane(focused, p.title)
	if boxed {
		p.draw(c, c.Box(frame, title, p.aside))
		return
	}
	c.Rule(frame, title, p.aside)
	// With no lower edge, a footnote goes on the rule.
	edge := c.Sub(canvas.Rect{X: title.Width() + 2, W: c.W - title.Width() - p.aside.Width() - 5, H: 1})
	p.draw(edge, c.Sub(canvas.Rect{Y: 1, W: c.W, H: c.H - 1}))
}

func (m *Model) drawStory(c canvas.Canvas) {
	switch g := m.question().grammar; {
	case m.notice != nil:
		c.Story(canvas.Caution, m.notice)
	case m.Typing() && g != nil:
		var words []string
		for _, r := range g.Rules() {
			for _, s := range r.Right {
				if s.Word && len(words) < 200 && !slices.Contains(words, s.Name) {
					words = append(words, s.Name)
				}
			}
		}
		c.Story(canvas.Accent, canvas.Text(canvas.Muted, "The grammar knows: ").Add(canvas.Verbatim, strings.Join(words, " ")))
	case m.Typing():
		c.Story(canvas.Accent, say("Type English or Italian. `enter` opens it, and `esc` cancels."))
	case !m.work.Ready:
		c.Story(canvas.Accent, canvas.Text(canvas.Muted, "Working…"))
	case errors.Is(m.work.Err, errNoSentence):
		c.Story(canvas.Accent, say("Press `i` and type a sentence for this grammar."))
	case m.work.Err != nil:
		c.Story(canvas.Caution, failure(m.work.Err), say("`i` takes another sentence, and `n` goes to the next."))
	default:
		c.Story(canvas.Accent, m.shown().story()...)
	}
}

func (m *Model) footer() string {
	if m.Typing() {
		return ansi.Truncate(m.input.View(), m.width, "")
	}
	hint := keys.Hint
	play, undo, end := hint("play", keys.Play), hint("undo", keys.Undo), hint("finish", keys.Top)
	if m.player.Playing {
		play = hint("pause", keys.Play)
	}
	next, algorithm, pane, all := hint("next", keys.Next), hint("algorithm", keys.System), hint("pane", keys.NextPane), hint("parses", keys.BestTree)
	var hints []key.Binding
	switch m.shown().(type) {
	case nil:
		hints = []key.Binding{hint("type", keys.Type), next, algorithm}
	case *parses:
		hints = []key.Binding{hint("parse", keys.Up, keys.Down), hint("open its dependencies", keys.Enter), hint("back", keys.Back), pane}
	case *search:
		hints = []key.Binding{hint("move", keys.Up, keys.Down, keys.Enter), hint("search", keys.Model), hint("oracle", keys.Oracle), undo, algorithm, next, play, all, hint("grammar", keys.Growth), pane}
	case *cky, *earley:
		hints = []key.Binding{hint("step", keys.Left, keys.Right), end, pane, all, next, algorithm, play, hint("grammar", keys.Growth), hint("type", keys.Type)}
	default:
		hints = []key.Binding{hint("step", keys.Left, keys.Right), end, pane, next, algorithm, hint("type", keys.Type), play}
	}
	return keys.Footer(m.look, m.width, append(hints, hint("zoom", keys.Zoom), hint("menu", keys.Course), keys.Help, keys.Quit)...)
}

// say is for our own prose, with keys in backquotes.
func say(text string) canvas.Line { return canvas.Markup(canvas.Plain, text) }

// tell is for prose with the user's text in it, which must not be taken for markup.
func tell(format string, texts ...string) (line canvas.Line) {
	for i, part := range strings.Split(format, "%s") {
		if line = line.Join(say(part)); i < len(texts) {
			line = line.Add(canvas.Bold, texts[i])
		}
	}
	return line
}

func quoted(words []string) string {
	return "“" + canvas.Shorten(strings.Join(words, " "), 40) + "”"
}

func span(from, to int) string { return fmt.Sprintf("%d-%d", from, to) }
