package stepper

import (
	"fmt"
	"math/big"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
)

// A branch is a row of the history: the steps from one fork to the next.
type branch struct {
	indent string
	nodes  []*node
}

func (b branch) end() *node { return b.nodes[len(b.nodes)-1] }

// branches returns the rows, and the one with the present configuration.
func (d *derivation) branches() (rows []branch, current int) {
	var add func(n *node, indent, under string)
	add = func(n *node, indent, under string) {
		row := branch{indent, []*node{n}}
		for len(n.children) == 1 {
			n = n.children[0]
			row.nodes = append(row.nodes, n)
		}
		if slices.Contains(row.nodes, d.here()) {
			current = len(rows)
		}
		rows = append(rows, row)
		for i, child := range n.children {
			if i < len(n.children)-1 {
				add(child, under+"├ ", under+"│ ")
			} else {
				add(child, under+"╰ ", under+"  ")
			}
		}
	}
	add(d.path[0], "", "")
	return rows, current
}

func (m *Model) pressInHistory(k tea.KeyMsg) bool {
	rows, current := m.walk.branches()
	if m.branch.At = current; !m.branch.Press(k, len(rows)) {
		return false
	}
	m.player.stop()
	m.walk.visit(rows[m.branch.At].end())
	m.moved()
	return true
}

func (m *Model) drawHistory(box canvas.Canvas) {
	frame, title := m.frameStyle(sidePane, "History")
	c := box.Box(frame, title, canvas.Text(canvas.Muted, "loss at the end"))
	counts := m.countLines(c.W - 2)
	rows, current := m.walk.branches()
	m.branch.At = current
	first, end := m.branch.Window(len(rows), c.H-len(counts))
	for y, row := range rows[first:end] {
		loss := canvas.Text(canvas.Muted, "?")
		if r := row.end().loss; r != nil {
			loss = canvas.Text(canvas.RangeStyle(r.Low, r.High)|canvas.Bold, r.String())
		} else if !m.walk.hasGold() {
			loss = nil
		}
		at := c.W - 1 - loss.Width()
		c.PutLine(1, y, m.branchLine(row, at-1))
		c.PutLine(at, y, loss)
	}
	c.PutLines(1, max(c.H-len(counts), end-first), counts)
	if end-first < len(rows) {
		box.Footnote(canvas.Text(canvas.Muted, fmt.Sprintf("rows %d-%d of %d", first+1, end, len(rows))))
	}
}

// branchLine keeps the move that starts the branch, and as many as fit of those
// before the present configuration, or before its end.
func (m *Model) branchLine(b branch, width int) canvas.Line {
	indent := []rune(b.indent)
	line := canvas.Text(canvas.Muted, string(indent[max(len(indent)-max(width, 0)/4*2, 0):]))
	written := func(n *node) canvas.Line {
		style, name := canvas.Muted, n.move.Action.String()
		if slices.Contains(m.walk.path, n) {
			style = canvas.Bold
		}
		if n.parent == nil {
			name = "start"
		} else if slices.ContainsFunc(n.parent.children, func(o *node) bool { return o != n && o.move.Action == n.move.Action }) {
			name = n.move.String()
		}
		if n == m.walk.here() {
			return n.written(style, name).Add(canvas.Accent, "▮ ")
		}
		return n.written(style, name)
	}
	line = line.Join(written(b.nodes[0]))
	last := slices.Index(b.nodes, m.walk.here())
	if last < 0 {
		last = len(b.nodes) - 1
	}
	var latest canvas.Line
	for i := last; i > 0; i-- {
		longer := written(b.nodes[i]).Join(latest)
		if line.Width()+longer.Width()+len(". ") > width {
			line = line.Add(canvas.Muted, "… ")
			break
		}
		latest = longer
	}
	line = line.Join(latest)
	for i := last + 1; i < len(b.nodes) && line.Width() <= width; i++ {
		line = line.Join(written(b.nodes[i]))
	}
	return line.Shorten(width)
}

// countLines say how many best ways there are to go on.
func (m *Model) countLines(width int) []canvas.Line {
	say := func(text string) []canvas.Line { return canvas.Text(canvas.Muted, text).Wrap(width, 2) }
	counts := &m.facts.counts
	switch {
	case !m.walk.hasGold():
		return say("With no gold tree, no way is best.")
	case m.walk.config.Done():
		return say("This derivation is finished.")
	case !counts.Ready:
		return say("Counting the best ways on…")
	case counts.Err != nil:
		return say("Too much lies ahead to count the best ways on.")
	}
	derivations, trees := bigCount(counts.Value.Derivations, "optimal derivation"), bigCount(counts.Value.Trees, "best tree")
	if line := canvas.Text(canvas.Muted, "From here: ").Join(derivations.Add(canvas.Plain, ", "), trees); line.Width() <= width {
		return []canvas.Line{line}
	}
	return []canvas.Line{
		canvas.FirstFitting(width, derivations.Add(canvas.Muted, " from here,"), derivations), canvas.Text(canvas.Muted, "to ").Join(trees),
	}
}

func bigCount(n *big.Int, noun string) canvas.Line {
	const mostDigits = 9
	figure := n.String()
	if figure != "1" {
		noun += "s"
	}
	if len(figure) > mostDigits {
		figure = new(big.Float).SetInt(n).Text('e', 1)
	}
	return canvas.Text(canvas.Mark|canvas.Bold, figure).Add(canvas.Plain, " "+noun)
}

// askCounts counts only while the history is on screen.
func (m *Model) askCounts() tea.Cmd {
	o, c := m.walk.oracle, m.walk.config
	if m.facts.counts.Hold(c); m.side() != historySide || !m.walk.hasGold() {
		return nil
	}
	atOnce := 16 // words, however many trees tie
	if !c.System().Projective() {
		atOnce = 4
	}
	return m.facts.counts.Ask(c, o.Gold().Len() > atOnce, func() (oracle.Counts, error) { return o.Count(c) })
}
