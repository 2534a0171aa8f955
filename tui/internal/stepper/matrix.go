package stepper

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/grid"
	"arcwalk/tui/internal/keys"
)

// matrixView is the state of the pane with the loss matrix.
type matrixView struct {
	scope   oracle.Scope
	growth  bool
	preview bool // of the selected move
	filling bool
	cursor  *cursor // nil until it is moved from the corner
}

type cursor struct {
	at, origin grid.Point
	head       int // NoHead until the user picks one
}

func (m *Model) tableQuestion() tableQuestion {
	q := tableQuestion{config: m.walk.config, scope: m.matrix.scope, growth: m.matrix.growth}
	if q.growth {
		q.scope = oracle.ReducedBuffer
	}
	if m.matrix.preview {
		q.after = m.selected
	}
	return q
}

// pressMatrixKey handles the keys that choose the table, from any pane.
func (m *Model) pressMatrixKey(k tea.KeyMsg) bool {
	v := &m.matrix
	switch {
	case key.Matches(k, keys.Buffer, keys.Growth, keys.Preview, keys.Fill, keys.Head, keys.Corner, keys.Top) && !m.System().Projective():
		m.Notify(fmt.Sprintf("`%s` is for the matrix, and %s has none. `S` changes the system.", k, m.System()))
	case key.Matches(k, keys.Buffer) && v.growth:
		m.Notify("The growth table is defined on the reduced buffer. `g` returns to the loss matrix.")
	case key.Matches(k, keys.Buffer) && v.scope == oracle.ReducedBuffer:
		v.scope, v.cursor = oracle.WholeBuffer, nil
	case key.Matches(k, keys.Buffer):
		v.scope, v.cursor = oracle.ReducedBuffer, nil
	case key.Matches(k, keys.Growth):
		if v.growth = !v.growth; v.scope != oracle.ReducedBuffer {
			v.cursor = nil
		}
	case key.Matches(k, keys.Preview):
		m.previewNext()
	case key.Matches(k, keys.Fill):
		m.toggleFilling()
	case key.Matches(k, keys.Head, keys.Corner, keys.Top):
		m.focus = sidePane
		m.pressInMatrix(k)
	default:
		return false
	}
	m.asked = matrixSide
	return true
}

// previewNext goes through the legal moves, and then back to no preview.
func (m *Model) previewNext() {
	legal := m.walk.config.Legal()
	next := slices.Index(legal, m.selected)
	if m.matrix.preview || next < 0 {
		next++
	}
	m.selected, m.matrix.preview, m.matrix.cursor = 0, next < len(legal), nil
	if m.matrix.preview {
		m.selected = legal[next]
	}
}

// cursor needs the table to be ready.
func (m *Model) cursor() cursor {
	t := m.facts.table.Value
	if c := m.matrix.cursor; c != nil && c.at.Column < len(t.items) {
		return *c
	}
	if m.matrix.filling {
		return cursor{head: corpus.NoHead}
	}
	return cursor{at: t.corner(), origin: t.corner(), head: corpus.NoHead}
}

// cursorEntry returns the entry under the cursor, while the matrix has the focus.
func (m *Model) cursorEntry() (oracle.Entry, bool) {
	if m.focus != sidePane || !m.facts.table.OK() || m.side() != matrixSide {
		return oracle.Entry{}, false
	}
	t, c := m.facts.table.Value, m.cursor()
	for _, e := range t.shown.Cell(c.at.Row, c.at.Column) {
		if e.Head == c.head {
			return e, true
		}
	}
	if e, ok := t.derivation[c.at]; ok && !m.matrix.filling {
		return e, true
	}
	return t.shown.Best(c.at.Row, c.at.Column)
}

// origin returns the first cell that is drawn with the cursor where it is.
func (m *Model) origin(c cursor) grid.Point {
	area := m.areas().side
	return m.reveal(m.matrixFrame(canvas.Inside(area.W, area.H)), c)
}

// reveal shows the cursor. While the matrix fills it first shows the main diagonal
// in the cursor's row and column, since the cells that it joins lie before those.
func (m *Model) reveal(frame grid.Frame, c cursor) grid.Point {
	if m.matrix.filling {
		c.origin = frame.Reveal(c.origin, grid.Point{Row: c.at.Column, Column: c.at.Row})
	}
	return frame.Reveal(c.origin, c.at)
}

func (m *Model) pressInMatrix(k tea.KeyMsg) bool {
	if !key.Matches(k, keys.Up, keys.Down, keys.Left, keys.Right, keys.Corner, keys.Top, keys.Head) {
		return false
	}
	if !m.facts.table.OK() {
		return true
	}
	t, c := m.facts.table.Value, m.cursor()
	c.origin, c.head = m.origin(c), corpus.NoHead
	// At the diagonal the cursor slides along it, since no cell lies beyond.
	switch at, last := &c.at, len(t.items)-1; {
	case key.Matches(k, keys.Up):
		at.Row = max(at.Row-1, 0)
	case key.Matches(k, keys.Right):
		at.Column = min(at.Column+1, last)
	case key.Matches(k, keys.Down):
		at.Row = min(at.Row+1, last)
		at.Column = max(at.Column, at.Row)
	case key.Matches(k, keys.Left):
		at.Column = max(at.Column-1, 0)
		at.Row = min(at.Row, at.Column)
	case key.Matches(k, keys.Corner):
		*at = t.corner()
	case key.Matches(k, keys.Top):
		*at = grid.Point{Row: max(t.top, 0), Column: max(t.top, 0)}
	default:
		if entry, ok := m.cursorEntry(); ok {
			entries := t.shown.Cell(at.Row, at.Column)
			c.head = entries[(slices.Index(entries, entry)+1)%len(entries)].Head
		}
	}
	m.matrix.cursor = &c
	return true
}
