package stepper

import (
	"fmt"
	"slices"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
)

// tableStory reads the corner of a growth table or a preview.
func (m *Model) tableStory() []canvas.Line {
	if !m.facts.table.OK() || !m.facts.costs.OK() {
		return nil
	}
	t, q := m.facts.table.Value, m.tableQuestion()
	corner, _ := t.shown.Best(0, len(t.items)-1)
	exact, overstates := t.overstated(t.corner())
	switch {
	case overstates:
		return []canvas.Line{canvas.Text(canvas.Bad|canvas.Bold, "The growth table overstates").Add(canvas.Plain, fmt.Sprintf(
			": its corner is %d, but the loss is %d. It grows one subtree from s0, so buffer words never join each other first.", corner.Loss, exact))}
	case q.growth:
		return []canvas.Line{canvas.Markup(canvas.Plain, fmt.Sprintf(
			"The growth table grows one subtree from s0, an item at a time. Here its corner, %d, is the true loss. `g` goes back.", corner.Loss))}
	case q.after != 0 && !m.guided():
		return []canvas.Line{canvas.Markup(canvas.Plain, fmt.Sprintf(
			"The corner goes from %d to %d. `enter` makes the move; `c` tries the next.", m.facts.costs.Value.Loss(), corner.Loss))}
	}
	return nil
}

// cellStory reads the cell under the cursor: its value by head, and its split.
func (m *Model) cellStory(width, rows int) []canvas.Line {
	t, at := m.facts.table.Value, m.cursor().at
	name := m.spanName(at.Row, at.Column, canvas.Mark|canvas.Bold, 12)
	entry, exists := m.cursorEntry()
	if !exists {
		return []canvas.Line{name.Add(canvas.Plain, ": "+m.whyNoCell(at.Row, at.Column))}
	}
	split, ok := t.shown.Split(entry)
	if !ok && m.isLeftOver(entry.Head) {
		return []canvas.Line{name.Add(canvas.Plain, " is no word. It hangs on ROOT for nothing, and takes any word that ends without a head, at 1 each.")}
	}
	if !ok {
		return []canvas.Line{name.Add(canvas.Plain, fmt.Sprintf(" alone: %s already built under it.%s",
			canvas.Count(entry.Loss, "wrong arc"), aboutFolded(t.folded[at.Row])))}
	}
	splitLine := m.splitLine(entry, split, width)
	name = name.Add(canvas.Plain, " by head: ")
	room := max(rows-len(splitLine.Wrap(width, rows)), 1)*(width-widestWord/2) + widestWord/2 - name.Width()
	return append([]canvas.Line{name.Join(m.headList(entry, room)), splitLine}, m.tableStory()...)
}

func aboutFolded(words int) string {
	if words == 0 {
		return ""
	}
	return fmt.Sprintf(" It also stands for %s folded into it.", canvas.Count(words, "buffer word"))
}

func (m *Model) whyNoCell(i, j int) string {
	t := m.facts.table.Value
	_, exists := t.exact.Best(i, j)
	switch {
	case exists:
		return "the growth table has no such cell, since its one subtree always contains s0."
	case i == 0 && m.walk.config.Roots() == oracle.OneRoot:
		return "no subtree can cover just these. ROOT takes one word, so only once all the others are under it."
	case m.isLeftOver(t.items[j]):
		return "no subtree can cover just these. Only a word without a head can be left over."
	}
	if _, dependent, _ := m.System().Joins(oracle.RightArc); dependent == "b0" {
		return "no subtree can cover just these. Items on the stack cannot join without b0."
	}
	return "no subtree can cover just these. Items under s0 cannot join without s0."
}

// headList gives the cell's value for each head, starting late enough that the
// chosen one is seen.
func (m *Model) headList(chosen oracle.Entry, room int) canvas.Line {
	t := m.facts.table.Value
	entries, exact := t.shown.Cell(chosen.I, chosen.J), t.exact.Cell(chosen.I, chosen.J)
	names := m.itemNames()
	item := func(e oracle.Entry) canvas.Line {
		line := diagram.Name(names, e.Head, canvas.Plain, widestWord).Add(canvas.Bold, fmt.Sprintf(" %d", e.Loss))
		if i := slices.IndexFunc(exact, func(x oracle.Entry) bool { return x.Head == e.Head }); i >= 0 && exact[i].Loss < e.Loss {
			line = line.Add(canvas.Bad, fmt.Sprintf(" (really %d)", exact[i].Loss))
		}
		return line
	}
	const ellipses = len(".., , ..")
	first := slices.Index(entries, chosen)
	last := first
	list := canvas.Text(canvas.Mark, "[").Join(item(chosen)).Add(canvas.Mark, "]")
	for grew := true; grew; {
		grew = false
		if first > 0 {
			if longer := item(entries[first-1]).Add(canvas.Plain, ", ").Join(list); longer.Width()+ellipses <= room {
				list, first, grew = longer, first-1, true
			}
		}
		if last < len(entries)-1 {
			if longer := list.Add(canvas.Plain, ", ").Join(item(entries[last+1])); longer.Width()+ellipses <= room {
				list, last, grew = longer, last+1, true
			}
		}
	}
	if first > 0 {
		list = canvas.Text(canvas.Muted, "… ").Join(list)
	}
	if last < len(entries)-1 {
		list = list.Add(canvas.Muted, " …")
	}
	return list
}

func (m *Model) splitLine(e oracle.Entry, s oracle.Split, width int) canvas.Line {
	value := func(n int, after string) canvas.Line {
		return canvas.Text(canvas.Bold, fmt.Sprint(n)).Add(canvas.Plain, after)
	}
	line := func(widest int) canvas.Line {
		part := func(p oracle.Entry) canvas.Line {
			return value(p.Loss, " in ").Join(m.spanName(p.I, p.J, canvas.Mark, widest)).Add(canvas.Plain, " + ")
		}
		return value(e.Loss, " = ").Join(part(s.Left), part(s.Right), value(s.ArcLoss, " for "), diagram.Phrase(m.itemNames(), s.Arc, widest))
	}
	return canvas.FirstFitting(width, line(widestWord), line(10), line(7), line(5))
}

func (m *Model) spanName(i, j int, style canvas.Style, widest int) canvas.Line {
	name := func(i int) canvas.Line {
		return diagram.Name(m.itemNames(), m.facts.table.Value.items[i], style, widest)
	}
	if i == j {
		return name(i)
	}
	return name(i).Add(style, "..").Join(name(j))
}
