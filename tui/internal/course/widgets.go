package course

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/model/grammar"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/grid"
	"arcwalk/tui/internal/handout"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/scroll"
)

// A tableView is a cursor in a grid. The derivation puts it on each new cell.
type tableView struct {
	at, origin grid.Point
	hidden     bool
}

// pane narrows the cells of a table of words towards least, if that shows more columns.
func (v *tableView) pane(title string, aside canvas.Line, t grid.Table, least int, moved func()) pane {
	return pane{title, aside, func(box, c canvas.Canvas) {
		const heading, margins = 9, 3
		if t.Words {
			t.CellWidth = min(t.CellWidth, max((c.W-heading)/len(t.Columns)-margins, least), max(c.W-heading-margins, 1))
		}
		frame, cursor := t.Fit(c.W-1, c.H), &v.at
		if v.origin = frame.Reveal(v.origin, v.at); v.hidden {
			cursor = nil
		}
		frame.Draw(c.Sub(canvas.Rect{X: 1, W: c.W - 1, H: c.H}), v.origin, cursor)
		if more := frame.More(v.origin); more != "" {
			box.Footnote(canvas.Text(canvas.Caution, more+" more"))
		}
	}, func(k tea.KeyMsg) bool {
		to, isArrow := v.at.Moved(k, grid.Point{Row: len(t.Rows), Column: len(t.Columns)})
		if isArrow {
			v.at, v.hidden = to, false
			moved()
		}
		return isArrow
	}}
}

// A list has entries of a line or more, and a cursor.
type list struct{ scroll.Cursor }

func (l *list) pane(title string, aside canvas.Line, heading []canvas.Line, length int, entry func(i, width int) []canvas.Line) pane {
	return pane{title, aside, func(box, c canvas.Canvas) {
		y := 0
		for _, line := range heading {
			wrapped := line.Wrap(c.W-2, max(c.H/2, 1))
			c.PutLines(1, y, wrapped)
			y += len(wrapped)
		}
		if length == 0 {
			return
		}
		first, end := l.Window(length, (c.H-y)/len(entry(min(l.At, length-1), c.W-4)))
		for i := first; i < end; i++ {
			if i == l.At {
				c.Set(1, y, canvas.Key, "▸")
			}
			for _, line := range entry(i, c.W-4) {
				c.PutLine(3, y, line.Shorten(c.W-4))
				y++
			}
		}
		if end-first < length {
			box.Footnote(canvas.Text(canvas.Muted, fmt.Sprintf("↑↓ %d of %d", l.At+1, length)))
		}
	}, func(k tea.KeyMsg) bool { return l.Press(k, length) }}
}

// justified puts one line at the left of a row, and another at its right.
func justified(width int, left, right canvas.Line) canvas.Line {
	room := width - right.Width()
	return left.Shorten(max(room-1, 1)).Pad(room).Join(right)
}

// A pan is how far the user has scrolled a picture from where it would be.
type pan struct{ along, up int }

func (p *pan) press(k tea.KeyMsg) bool {
	const stride = 8
	switch {
	case key.Matches(k, keys.Left):
		p.along -= stride
	case key.Matches(k, keys.Right):
		p.along += stride
	case key.Matches(k, keys.Up):
		p.up++
	case key.Matches(k, keys.Down):
		p.up--
	default:
		return false
	}
	return true
}

// window returns the first column to show of a picture, which is negative if it is centred.
func (p *pan) window(box canvas.Canvas, room, width, focus, overflow int) int {
	p.up = max(min(p.up, overflow), 0)
	usual := max(min(focus-room*2/3, width-room), 0)
	first := max(min(usual+p.along, width-room), 0)
	p.along = first - usual
	more := strings.Repeat("←", min(first, 1)) + strings.Repeat("↑", min(max(overflow-p.up, 0), 1)) + strings.Repeat("→", min(max(width-room-first, 0), 1))
	if more != "" {
		box.Footnote(canvas.Text(canvas.Caution, more+" more"))
	}
	if width < room {
		return (width - room) / 2
	}
	return first
}

// drawTrees shows features if there is room for them.
func (p *pan) drawTrees(box, c canvas.Canvas, follow bool, trees ...*grammar.Tree) {
	picture := diagram.NewPhrases(trees, c.H, true)
	if picture.Width > c.W-2 {
		picture = diagram.NewPhrases(trees, c.H, false)
	}
	if !follow {
		picture.Frontier = 0
	}
	if picture.Folded && picture.Width <= c.W-2 && picture.Height <= c.H {
		box.Footnote(canvas.Text(canvas.Muted, "zoom to unfold"))
	}
	first := p.window(box, c.W-2, picture.Width, picture.Frontier, picture.Height-c.H)
	picture.Draw(c, 1-first, min(c.H, (c.H+picture.Height+1)/2)-1+p.up)
}

func (p *pan) treePane(title string, trees ...*grammar.Tree) pane {
	return pane{title: title, press: p.press, draw: func(box, c canvas.Canvas) { p.drawTrees(box, c, false, trees...) }}
}

func (p *pan) arcsPane(title string, aside canvas.Line, picture diagram.Picture, focus int) pane {
	return pane{title, aside, func(box, c canvas.Canvas) {
		layout, w := diagram.NewAcross(picture, 2, false), diagram.Window{W: c.W - 2, H: c.H}
		layout.Compact = true
		from, _ := layout.Extent(focus)
		w.Along = max(min(from-w.W*2/3, layout.Length()-w.W), 0) + p.along
		w.Along = p.window(box, w.W, layout.Length(), from, layout.Overflow(w))
		w.Outward = p.up
		layout.Draw(c.Sub(canvas.Rect{X: 1, W: w.W, H: w.H}), w)
	}, p.press}
}

// tableOf is a grid in full, for export.
func tableOf(t grid.Table, note string) handout.Table {
	out := handout.Table{Columns: []handout.Column{{}}, Notes: []canvas.Line{canvas.Text(canvas.Plain, note)}}
	for _, name := range t.Columns {
		out.Columns = append(out.Columns, handout.Column{Name: name, Figures: !t.Words})
	}
	for row, name := range t.Rows {
		cells := []canvas.Line{name}
		for column := range t.Columns {
			cell := t.Cell(grid.Point{Row: row, Column: column})
			cells = append(cells, canvas.Text(cell.Style, cell.Text))
		}
		out.Rows = append(out.Rows, cells)
	}
	return out
}

// stepsTable starts a table with a row for each step.
func stepsTable(names ...string) (t handout.Table, add func(cells ...string) []canvas.Line) {
	for i, name := range append([]string{"step"}, names...) {
		t.Columns = append(t.Columns, handout.Column{Name: canvas.Text(canvas.Plain, name), Figures: i == 0})
	}
	count := 0
	return t, func(cells ...string) (row []canvas.Line) {
		count++
		for _, cell := range append([]string{fmt.Sprint(count)}, cells...) {
			row = append(row, canvas.Text(canvas.Plain, cell))
		}
		return row
	}
}

func headings(words []string) (lines []canvas.Line) {
	for _, word := range words {
		lines = append(lines, canvas.Text(canvas.Verbatim, word))
	}
	return lines
}
