package stepper

import (
	"fmt"
	"slices"
	"strconv"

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
	preview bool    // of the selected move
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
	case key.Matches(k, keys.Buffer, keys.Growth, keys.Preview, keys.Head, keys.Corner, keys.Top) && !m.System().Projective():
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
	case key.Matches(k, keys.Head, keys.Corner, keys.Top):
		m.focus = matrixPane
		m.pressInMatrix(k)
	default:
		return false
	}
	m.features.asked = false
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
	return cursor{at: t.corner(), origin: t.corner(), head: corpus.NoHead}
}

// cursorEntry returns the entry under the cursor, while the matrix has the focus.
func (m *Model) cursorEntry() (oracle.Entry, bool) {
	if m.focus != matrixPane || !m.facts.table.OK() || m.showsFeatures() {
		return oracle.Entry{}, false
	}
	t, c := m.facts.table.Value, m.cursor()
	for _, e := range t.shown.Cell(c.at.Row, c.at.Column) {
		if e.Head == c.head {
			return e, true
		}
	}
	if e, ok := t.derivation[c.at]; ok {
		return e, true
	}
	return t.shown.Best(c.at.Row, c.at.Column)
}

func (m *Model) pressInMatrix(k tea.KeyMsg) bool {
	if !key.Matches(k, keys.Up, keys.Down, keys.Left, keys.Right, keys.Corner, keys.Top, keys.Head) {
		return false
	}
	if !m.facts.table.OK() {
		return true
	}
	t, c := m.facts.table.Value, m.cursor()
	area := m.areas().matrix
	frame := m.matrixFrame(canvas.Inside(area.W, area.H))
	c.origin, c.head = frame.Reveal(c.origin, c.at), corpus.NoHead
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

func (m *Model) matrixFrame(inside canvas.Rect) grid.Frame {
	t := m.facts.table.Value
	corner, _ := t.shown.Best(0, len(t.items)-1)
	table := grid.Table{Cell: t.cell, CellWidth: len(strconv.Itoa(corner.Loss + 2))}
	names := m.itemNames()
	for i, w := range t.items {
		style := canvas.Verbatim
		if i <= t.top {
			style |= canvas.Key
		} else if m.isLeftOver(w) {
			style |= canvas.Caution
		}
		heading := canvas.Text(style, names.Form(w))
		table.Columns = append(table.Columns, heading)
		if t.folded[i] > 0 {
			heading = heading.Add(canvas.Muted, fmt.Sprintf("+%d", t.folded[i]))
		}
		table.Rows = append(table.Rows, heading)
	}
	return table.Fit(inside.W-1, inside.H)
}

func (m *Model) isLeftOver(item int) bool { return item > len(m.walk.sentence.Words) }

// itemNames returns the sentence, with one more word if the table has an item
// for the words left over.
func (m *Model) itemNames() *corpus.Sentence {
	if items := m.facts.table.Value.items; !m.isLeftOver(items[len(items)-1]) {
		return m.walk.sentence
	}
	return &corpus.Sentence{Words: append(slices.Clip(m.walk.sentence.Words), corpus.Word{Form: "left-over"})}
}

func (t table) cell(p grid.Point) grid.Cell {
	best, exists := t.shown.Best(p.Row, p.Column)
	switch {
	case p.Column < p.Row:
		return grid.Cell{}
	case !exists:
		return grid.Cell{Text: "·", Style: canvas.Muted}
	}
	cell := grid.Cell{Text: strconv.Itoa(best.Loss)}
	if _, overstates := t.overstated(p); overstates {
		cell.Mark, cell.Style = "!", canvas.Bad|canvas.Bold
	} else if _, used := t.derivation[p]; used {
		cell.Mark, cell.Style = "•", canvas.Good|canvas.Bold
	}
	return cell
}

// overstated returns the true value of a cell, and whether the one shown is higher.
func (t table) overstated(p grid.Point) (int, bool) {
	if t.shown == t.exact {
		return 0, false
	}
	shown, _ := t.shown.Best(p.Row, p.Column)
	exact, exists := t.exact.Best(p.Row, p.Column)
	return exact.Loss, exists && shown.Loss > exact.Loss
}

func (m *Model) drawMatrix(box canvas.Canvas) {
	if m.walk.hasGold() && !m.System().Projective() {
		m.drawNoMatrix(box)
		return
	}
	q := m.tableQuestion()
	name, legend := "Loss matrix", canvas.Text(canvas.Good, "•").Add(canvas.Muted, " a best derivation")
	if q.growth {
		name, legend = "Growth table", canvas.Text(canvas.Bad, "!").Add(canvas.Muted, " overstates")
	}
	frameStyle, title := m.frameStyle(matrixPane, name)
	if q.after != 0 {
		title = title.Add(canvas.Mark|canvas.Bold, " after "+q.after.Name())
	}
	scope := map[oracle.Scope]string{oracle.ReducedBuffer: "reduced", oracle.WholeBuffer: "whole"}[q.scope]
	c := box.Box(frameStyle, title, canvas.FirstFitting(canvas.AsideRoom(box.W, title),
		canvas.Text(canvas.Muted, scope+" buffer"), canvas.Text(canvas.Muted, scope), nil))
	if lack := m.whatTheMatrixLacks(); lack != "" {
		c.PutLines(1, 0, canvas.Text(canvas.Muted, lack).Wrap(c.W-2, c.H))
		return
	}

	frame, cursor := m.matrixFrame(canvas.Inside(box.W, box.H)), m.cursor()
	origin, shown := frame.Reveal(cursor.origin, cursor.at), &cursor.at
	if m.focus != matrixPane {
		shown = nil
	}
	frame.Draw(c.Sub(canvas.Rect{X: 1, W: c.W - 1, H: c.H}), origin, shown)
	if more := frame.More(origin); more != "" {
		legend = legend.Add(canvas.Caution, fmt.Sprintf("  %s %d items", more, len(frame.Rows)))
	}
	box.Footnote(legend)

	caption := canvas.Text(canvas.Muted, "Each cell holds the fewest wrong arcs in one subtree that runs from its row's word "+
		"to its column's. The top right corner is the loss.").Wrap(c.W-2, c.H)
	if y := c.H - len(caption); y > frame.Seen.Row+1 {
		c.PutLines(1, y, caption)
	}
}

func (m *Model) drawNoMatrix(box canvas.Canvas) {
	frame, title := m.frameStyle(matrixPane, "No loss matrix")
	c := box.Box(frame, title, nil)
	outcome := canvas.Text(canvas.Muted, "The costs come from best-first search instead.")
	switch costs := &m.facts.costs; {
	case costs.OK() && costs.Value.Exact():
		outcome = outcome.Add(canvas.Good, " Here they are exact.")
	case costs.OK():
		outcome = outcome.Add(canvas.Caution, " Here it ran out of its budget.")
	}
	why := canvas.Text(canvas.Muted, "A cell is one subtree over a span of words. Here arcs may cross, so a subtree may have gaps.").Wrap(c.W-2, c.H)
	lines := outcome.Wrap(c.W-2, c.H)
	if len(why)+len(lines) < c.H {
		why = append(why, nil)
	}
	c.PutLines(1, 0, append(why, lines...))
}

func (m *Model) whatTheMatrixLacks() string {
	switch table := &m.facts.table; {
	case !m.walk.hasGold():
		return "The matrix counts errors against a gold tree, and this sentence has none."
	case !table.Ready:
		return "Filling the matrix…"
	case table.Err != nil:
		return sentence(table.Err)
	}
	return ""
}
