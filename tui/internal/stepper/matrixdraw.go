package stepper

import (
	"fmt"
	"strconv"

	"arcwalk/corpus"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/grid"
)

func (m *Model) matrixFrame(inside canvas.Rect) grid.Frame {
	t := m.facts.table.Value
	corner, _ := t.shown.Best(0, len(t.items)-1)
	table := grid.Table{Cell: t.cell, CellWidth: len(strconv.Itoa(corner.Loss + 2))}
	if m.matrix.filling {
		table.Cell = m.fillingCell()
	}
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

func (m *Model) itemNames() *corpus.Sentence {
	return diagram.ItemNames(m.walk.sentence, m.facts.table.Value.items)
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
	legend := canvas.Text(canvas.Good, "•").Add(canvas.Muted, " a best derivation")
	if m.matrix.filling && m.facts.table.OK() {
		legend = canvas.Text(canvas.Muted, fmt.Sprintf("diagonal %d of %d", diagonal(m.cursor().at)+1, len(m.facts.table.Value.items)))
	} else if q.growth {
		legend = canvas.Text(canvas.Bad, "!").Add(canvas.Muted, " overstates")
	}
	frameStyle, title := m.frameStyle(sidePane, q.name())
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
	origin, shown := m.reveal(frame, cursor), &cursor.at
	if m.focus != sidePane {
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
	frame, title := m.frameStyle(sidePane, "No loss matrix")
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
		return canvas.Sentence(table.Err)
	}
	return ""
}
