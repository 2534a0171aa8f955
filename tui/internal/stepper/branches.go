package stepper

import (
	"math/big"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/history"
)

func (m *Model) pressInHistory(k tea.KeyMsg) bool {
	to := m.walk.path.Press(k, &m.branch)
	if to != nil {
		m.player.Stop()
		m.walk.visit(to)
		m.moved()
	}
	return to != nil
}

func (m *Model) drawHistory(box canvas.Canvas) {
	frame, title := m.frameStyle(sidePane, "History")
	c := box.Box(frame, title, canvas.Text(canvas.Muted, "loss at the end"))
	counts := m.countLines(c.W - 2)
	above := c.Sub(canvas.Rect{W: c.W, H: max(c.H-len(counts), 1)})
	rows := m.walk.path.Draw(box, above, &m.branch, history.Writer[step]{Step: branchStep, End: m.branchLoss})
	c.PutLines(1, max(c.H-len(counts), rows), counts)
}

// branchStep gives a label only where that is what makes the branch.
func branchStep(n *node, style canvas.Style) canvas.Line {
	move := n.Step.move
	if slices.ContainsFunc(n.Parent.Children, func(o *node) bool { return o != n && o.Step.move.Action == move.Action }) {
		return n.Step.written(style, move.String())
	}
	return n.Step.written(style, move.Action.String())
}

func (m *Model) branchLoss(n *node) canvas.Line {
	if r := n.Step.loss; r != nil {
		return canvas.Text(canvas.RangeStyle(r.Low, r.High)|canvas.Bold, r.String())
	} else if !m.walk.hasGold() {
		return nil
	}
	return canvas.Text(canvas.Muted, "?")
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
	figure := canvas.Figure(n)
	if figure != "1" {
		noun += "s"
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
