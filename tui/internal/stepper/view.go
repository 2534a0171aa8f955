package stepper

import (
	"cmp"
	"fmt"
	"strings"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
)

const widestWord = diagram.WidestWord

// View draws the screen.
func (m *Model) View() string {
	screen := m.screen
	screen.Clear()
	a := m.areas()
	for _, part := range []struct {
		area canvas.Rect
		draw func(canvas.Canvas)
	}{
		{a.header, m.drawHeader},
		{a.note, m.drawNote},
		{a.arcs, m.drawArcs},
		{a.stack, func(c canvas.Canvas) { m.drawStackAndBuffer(c, cmp.Or(a.side.X, m.width/2)) }},
		{a.moves, m.drawMoves},
		{a.side, m.drawSide},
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
	title := canvas.Text(canvas.Bold|canvas.Verbatim, cmp.Or(m.place.Title, s.Comment("title"), s.ID()))
	switch {
	case m.practising():
		position = position.Add(canvas.Caution, "practice ")
	case m.place.Unsaved:
		position = position.Add(canvas.Caution, "unsaved ")
	case m.walk.edited():
		position = position.Add(canvas.Muted, "edited ")
	}

	const leastTitle = 14
	right := canvas.FirstFitting(c.W-1-position.Width()-min(title.Width(), leastTitle)-2,
		step.Join(loss, sum, labels), step.Join(loss, labels), step.Join(loss))
	if right.Width() < step.Join(loss).Width() {
		right = loss
	}
	x := max(c.W-1-right.Width(), 0)
	c.PutLine(x, 0, right)

	treebank := canvas.Text(canvas.Muted|canvas.Verbatim, strings.TrimSuffix(" "+m.place.Treebank, " "))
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
	if m.guided() {
		return append(m.place.Guide.Wrap(min(width, 100)-2, guideRows), make([]canvas.Line, guideRows)...)[:guideRows]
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

// guideRows are kept for a guide's text, however short, so that the picture stands still.
const guideRows = 3

func (m *Model) drawNote(c canvas.Canvas) {
	if !m.guided() {
		c.PutLines(1, 0, m.note)
		return
	}
	c.Down(1, 0, c.H, canvas.Mark, "▌")
	c.PutLines(3, 0, m.note)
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

func (m *Model) frameStyle(p pane, title string) (canvas.Style, canvas.Line) {
	if m.editor != nil {
		return canvas.Pane(p == arcsPane, title)
	}
	return canvas.Pane(p == m.focus, title)
}
