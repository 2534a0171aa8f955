package stepper

import (
	"cmp"
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/x/ansi"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/keys"
)

const widestWord = diagram.WidestWord

// View draws the screen.
func (m *Model) View() string {
	screen := m.screen
	screen.Clear()
	a, drawSecondPane := m.areas(), m.drawMatrix
	if m.showsFeatures() {
		drawSecondPane = m.drawFeatures
	}
	for _, part := range []struct {
		area canvas.Rect
		draw func(canvas.Canvas)
	}{
		{a.header, m.drawHeader},
		{a.note, func(c canvas.Canvas) { c.PutLines(1, 0, m.note) }},
		{a.arcs, m.drawArcs},
		{a.stack, func(c canvas.Canvas) { m.drawStackAndBuffer(c, cmp.Or(a.matrix.X, m.width/2)) }},
		{a.moves, m.drawMoves},
		{a.matrix, drawSecondPane},
		{a.story, m.drawStory},
	} {
		if !part.area.Empty() {
			part.draw(screen.Sub(part.area))
		}
	}
	if m.height < 2 {
		return m.look.Render(screen)
	}
	return m.look.Render(screen) + "\n" + m.footer()
}

func (m *Model) drawHeader(c canvas.Canvas) {
	s := m.walk.sentence
	count := fmt.Sprint("step ", m.walk.config.Steps())
	if length, fixed := m.walk.length(); fixed {
		count += fmt.Sprint("/", length)
	}
	step := canvas.Text(canvas.Muted, count+"  ")
	loss, sum, labels := m.lossLines()
	position := canvas.Text(canvas.Plain, " "+m.place.Position+" ")
	title := canvas.Text(canvas.Bold|canvas.Verbatim, cmp.Or(s.Comment("title"), s.ID()))

	const leastTitle = 14
	right := canvas.FirstFitting(c.W-1-position.Width()-min(title.Width(), leastTitle)-2,
		step.Join(loss, sum, labels), step.Join(loss, labels), step.Join(loss))
	if right.Width() < step.Join(loss).Width() {
		right = loss
	}
	x := max(c.W-1-right.Width(), 0)
	c.PutLine(x, 0, right)

	treebank := canvas.Text(canvas.Muted|canvas.Verbatim, " "+m.place.Treebank)
	c.PutLine(0, 0, canvas.FirstFitting(x-2,
		canvas.Badge.Join(treebank, position, title), canvas.Badge.Join(position, title), position.Join(title)))
}

// lossLines returns the loss, its two parts, and the wrong labels beside it.
func (m *Model) lossLines() (loss, sum, labels canvas.Line) {
	wrongLabels := 0
	for _, a := range m.walk.oracle.Judge(m.walk.config) {
		if a.Verdict == oracle.WrongLabel {
			wrongLabels++
		}
	}
	if wrongLabels > 0 {
		labels = canvas.Text(canvas.Caution, " · "+canvas.Count(wrongLabels, "wrong label"))
	}
	switch costs := &m.facts.costs; {
	case !m.walk.hasGold():
		loss = canvas.Text(canvas.Muted, "no gold tree")
	case !costs.Ready:
		loss = canvas.Text(canvas.Muted, "loss …")
	case costs.Err != nil:
		loss = canvas.Text(canvas.Caution, "loss unknown")
	default:
		r, made := costs.Value.LossRange(), costs.Value.Made
		loss = canvas.Text(canvas.RangeStyle(r.Low, r.High)|canvas.Bold, fmt.Sprint("loss ", r))
		sum = canvas.Text(canvas.Plain, fmt.Sprintf(" = %d made + %s ahead", made, oracle.Range{Low: r.Low - made, High: r.High - made}))
	}
	return loss, sum, labels
}

// wrapNote returns a lesson's line on what to notice, or else the sentence's text.
func (m *Model) wrapNote() []canvas.Line {
	s, width, rows := m.walk.sentence, m.width-2, 2
	if m.height >= roomyHeight {
		rows++
	}
	note := m.walk.lessonNote()
	if note == "" {
		return canvas.Text(canvas.Verbatim, s.Text()).Wrap(width, rows-1)
	}
	lines := canvas.Markup(canvas.Verbatim, note).Wrap(width, rows)
	if english := s.Comment("text_en"); english != "" {
		lines = append(lines, canvas.Text(canvas.Muted|canvas.Verbatim, "In English: "+english).Shorten(width))
	}
	return lines
}

// drawStackAndBuffer keeps s0 and b0 in sight, and cuts the far ends.
func (m *Model) drawStackAndBuffer(c canvas.Canvas, bufferAt int) {
	s, config := m.walk.sentence, m.walk.config
	const gap = "  "
	x := c.Put(2, 0, canvas.Bold, "Stack  ")
	if stack := config.Stack(); len(stack) > 0 {
		x = c.PutLine(x, 0, diagram.StackRow(s, stack, bufferAt-x-2, gap))
	} else {
		x = c.Put(x, 0, canvas.Muted, "empty")
	}
	c.Put(x, 0, canvas.Muted, " ◂")

	x = c.PutLine(bufferAt+2, 0, canvas.Text(canvas.Bold, "Buffer").Add(canvas.Muted, " ▸ "))
	if buffer := config.Buffer(); len(buffer) > 0 {
		c.PutLine(x, 0, diagram.BufferRow(s, buffer, c.W-x-1, gap))
	} else {
		c.Put(x, 0, canvas.Muted, "empty")
	}
}

// frameStyle shows which pane has the focus; the title says so without colour.
func (m *Model) frameStyle(p pane, title string) (canvas.Style, canvas.Line) {
	if m.focus == p {
		return canvas.Accent, canvas.Text(canvas.Key, "▸ "+title)
	}
	return canvas.Muted, canvas.Text(canvas.Bold, title)
}

func (m *Model) footer() string {
	hint := keys.Hint
	switch {
	case m.tagging != nil:
		return keys.Footer(m.look, m.width, hint("word", keys.Left, keys.Right), hint("tag, or its first letter", keys.Up, keys.Down),
			hint("keep", keys.Enter), hint("cancel", keys.Back))
	case m.Typing():
		return ansi.Truncate(m.label.input.View(), m.width, "")
	}
	moves := keys.MovesOf(m.walk.config.System())
	play := hint("play", keys.Play)
	if m.player.playing {
		play = hint("pause", keys.Play)
	}
	var hints []key.Binding
	switch {
	case m.focus == matrixPane && m.showsFeatures():
		hints = []key.Binding{
			hint("scroll", keys.Up, keys.Down), hint("zoom", keys.Zoom), hint("pane", keys.NextPane), hint("model", keys.Model),
			hint("move", moves...), hint("undo", keys.Undo), hint("back", keys.Back),
		}
	case m.focus == matrixPane && m.System().Projective():
		hints = []key.Binding{
			hint("cell", keys.Left, keys.Up, keys.Down, keys.Right), hint("head", keys.Head), hint("buffer", keys.Buffer),
			hint("preview", keys.Preview), hint("growth", keys.Growth), hint("zoom", keys.Zoom), hint("pane", keys.NextPane),
			hint("move", moves...), hint("oracle", keys.Oracle), hint("undo", keys.Undo),
		}
	case m.focus == arcsPane:
		hints = []key.Binding{
			hint("scroll", keys.Left, keys.Up, keys.Down, keys.Right), hint("layout", keys.Layout), hint("best tree", keys.BestTree),
			hint("zoom", keys.Zoom), hint("pane", keys.NextPane), hint("move", moves...), hint("oracle", keys.Oracle), hint("undo", keys.Undo),
		}
	default:
		hints = append([]key.Binding{hint("move", moves...)}, m.usualHints(play)...)
	}
	return keys.Footer(m.look, m.width, append(hints, keys.Help, keys.Quit)...)
}

// usualHints are in order of need, since a narrow screen drops the last.
func (m *Model) usualHints(play key.Binding) []key.Binding {
	hint := keys.Hint
	undo, next, list, typing := hint("undo", keys.Undo), hint("next", keys.Next), hint("list", keys.List), hint("type", keys.Type)
	oracle, model, pane, choose := hint("oracle", keys.Oracle), hint("model", keys.Model), hint("pane", keys.NextPane), hint("select", keys.Up, keys.Down)
	system := hint("system", keys.System)
	last := []key.Binding{hint("second oracle", keys.Second), hint("label", keys.Label), hint("layout", keys.Layout), hint("restart", keys.Restart)}
	switch {
	case m.subject() != nil && !m.player.playing:
		return append([]key.Binding{hint("disagreement", keys.Disagreement), oracle, undo, next, last[0], system, pane, list, choose}, last[1:]...)
	case !m.walk.advised() && !m.walk.hasGold():
		return append([]key.Binding{undo, next, list, typing, system, choose}, last...)
	case !m.walk.advised():
		return append([]key.Binding{oracle, play, undo, next, pane, system, list, choose}, last...)
	case !m.walk.hasGold():
		return append([]key.Binding{model, play, undo, hint("tags", keys.Tags), typing, next, list, choose}, last...)
	}
	mistake, why := hint("mistake", keys.Mistake), hint("why", keys.Features)
	switch {
	case m.player.playing:
		return append([]key.Binding{play, hint("speed", keys.Faster, keys.Slower), oracle, model, undo, next}, last...)
	case m.withModel || m.features.asked || m.walk.lessonNote() == "":
		// Outside the lessons, there is a model because the user asked for one.
		return append([]key.Binding{oracle, model, mistake, why, undo, next, pane, hint("play it", keys.PlayModel), list, choose}, last...)
	}
	return append([]key.Binding{oracle, model, undo, next, typing, pane, play, mistake, why, list, choose}, last...)
}
