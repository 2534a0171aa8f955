package stepper

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/grid"
	"arcwalk/tui/internal/keys"
)

// While the matrix fills in, the cursor is on its newest cell. The first cell of
// all stands for the whole main diagonal, which takes no work.

func diagonal(p grid.Point) int { return p.Column - p.Row }

func filled(p, newest grid.Point) bool {
	return diagonal(p) == 0 || diagonal(p) < diagonal(newest) || diagonal(p) == diagonal(newest) && p.Row <= newest.Row
}

func (m *Model) toggleFilling() {
	switch {
	case m.matrix.filling:
		m.stopFilling()
	case !m.walk.hasGold():
		m.Notify(m.whatTheMatrixLacks())
	default:
		m.player.Stop()
		m.focus, m.matrix.filling, m.matrix.cursor = sidePane, true, nil
	}
}

func (m *Model) stopFilling() {
	if m.matrix.filling {
		m.player.Stop()
		m.matrix.filling, m.matrix.cursor = false, nil
	}
}

// fill goes one cell on, or with -1 back, and reports whether there was one.
func (m *Model) fill(by int) bool {
	if !m.facts.table.OK() {
		return false
	}
	t, c := m.facts.table.Value, m.cursor()
	c.origin, c.head = m.origin(c), corpus.NoHead
	for row, d := c.at.Row, diagonal(c.at); ; {
		switch row += by; {
		case d == 0 && by < 0:
			return false
		case d == 0 || row+d >= len(t.items):
			row, d = 0, d+1
		case row < 0:
			row, d = len(t.items)-d, d-1
		}
		if d >= len(t.items) {
			return false
		}
		if d == 0 {
			row = 0
		}
		if _, exists := t.shown.Best(row, row+d); exists {
			c.at, m.matrix.cursor = grid.Point{Row: row, Column: row + d}, &c
			return true
		}
	}
}

// fillDiagonal goes to the first cell of the next diagonal, or with -1 to the last of the one before.
func (m *Model) fillDiagonal(by int) {
	for from := diagonal(m.cursor().at); m.fill(by) && diagonal(m.cursor().at) == from; {
		continue
	}
}

func (m *Model) pressInFilling(k tea.KeyMsg) bool {
	if !m.matrix.filling || !m.facts.table.OK() {
		return false
	}
	switch {
	case key.Matches(k, keys.Right):
		m.fill(+1)
	case key.Matches(k, keys.Left):
		m.fill(-1)
	case key.Matches(k, keys.Up):
		m.fillDiagonal(+1)
	case key.Matches(k, keys.Down):
		m.fillDiagonal(-1)
	case key.Matches(k, keys.Top):
		m.matrix.cursor = nil
	default:
		return false
	}
	m.player.Stop()
	return true
}

func (m *Model) fillingStory(width, rows int) []canvas.Line {
	t, at := m.facts.table.Value, m.cursor().at
	entry, exists := m.cursorEntry()
	split, joined := t.shown.Split(entry)
	switch {
	case diagonal(at) == 0:
		return []canvas.Line{canvas.Markup(canvas.Plain,
			"The main diagonal comes first: each item alone, with the wrong arcs already under it. `→` fills the next cell, and `space` plays.")}
	case !exists || !joined:
		return m.cellStory(width, rows)
	}
	lead := m.spanName(at.Row, at.Column, canvas.Mark|canvas.Bold, 12).Add(canvas.Plain, " joins the two marked cells with one arc")
	if at == t.corner() && !m.matrix.growth {
		lead = canvas.Text(canvas.Mark|canvas.Bold, "The corner").Add(canvas.Plain, " covers every item, so it is the loss")
	} else if first, _ := t.shown.Best(split.Left.I, split.Left.J); first.Loss != split.Left.Loss {
		lead = m.otherHead(split.Left.Head, split.Left.I, split.Left.J)
	} else if second, _ := t.shown.Best(split.Right.I, split.Right.J); second.Loss != split.Right.Loss {
		lead = m.otherHead(split.Right.Head, split.Right.I, split.Right.J)
	}
	return []canvas.Line{lead.Add(canvas.Plain, ":").Shorten(width), m.splitLine(entry, split, width)}
}

// otherHead accounts for a marked cell that shows more than it did a moment ago.
func (m *Model) otherHead(head, i, j int) canvas.Line {
	return canvas.Text(canvas.Plain, "This takes ").Join(m.spanName(i, j, canvas.Mark, 12)).
		Add(canvas.Plain, " under ").Add(canvas.Verbatim, canvas.Shorten(m.itemNames().Form(head), 12)).Add(canvas.Plain, ", not under its best head")
}

// fillingCell hides what is not filled yet, and marks the two cells that the newest joins.
func (m *Model) fillingCell() func(grid.Point) grid.Cell {
	t, newest := m.facts.table.Value, m.cursor().at
	entry, exists := m.cursorEntry()
	split, joined := t.shown.Split(entry)
	return func(p grid.Point) grid.Cell {
		cell := t.cell(p)
		switch _, possible := t.shown.Best(p.Row, p.Column); {
		case !possible:
		case !filled(p, newest):
			cell = grid.Cell{Text: "?", Style: canvas.Muted}
		case exists && joined && p == grid.Point{Row: split.Left.I, Column: split.Left.J}:
			cell = grid.Cell{Text: fmt.Sprint(split.Left.Loss), Mark: "→", Style: canvas.Mark | canvas.Bold | canvas.Reverse}
		case exists && joined && p == grid.Point{Row: split.Right.I, Column: split.Right.J}:
			cell = grid.Cell{Text: fmt.Sprint(split.Right.Loss), Mark: "↑", Style: canvas.Mark | canvas.Bold | canvas.Reverse}
		case cell.Mark == "•":
			cell.Mark, cell.Style = "", canvas.Plain // no best derivation is known yet
		}
		return cell
	}
}
