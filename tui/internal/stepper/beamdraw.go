package stepper

import (
	"fmt"
	"slices"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
)

func (m *Model) drawBeam(box canvas.Canvas) {
	frame, title := m.frameStyle(sidePane, fmt.Sprint("Beam of ", m.beamWidth()))
	c, h := box.Box(frame, title, m.modelTitle()), m.beam.held.Value
	if !m.beam.held.Ready {
		c.Put(1, 0, canvas.Muted, "Searching…")
		return
	}
	rankWidth := len(fmt.Sprint(m.beamWidth()))
	row := func(mark canvas.Line, rank, behind string, loss canvas.Line) canvas.Line {
		line := mark.Pad(3).Add(canvas.Muted, fmt.Sprintf("%*s", rankWidth, rank)).Add(mark[0].Style&canvas.Bold, fmt.Sprintf(" %6s ", behind))
		if m.walk.hasGold() {
			line = line.Pad(line.Width()+len("loss")-loss.Width()).Join(loss).Add(canvas.Plain, " ")
		}
		return line.Add(canvas.Plain, " ")
	}
	heading := row(canvas.Text(canvas.Plain, ""), "", "behind", canvas.Text(canvas.Plain, "loss"))
	c.Put(0, 0, canvas.Muted, heading.String()+"last moves")
	m.beam.cursor.At = max(h.here, 0)
	first, end := m.beam.cursor.Window(len(h.hypotheses), c.H-1)
	for rank := first; rank < end; rank++ {
		one, mark, loss := h.hypotheses[rank], canvas.Text(canvas.Plain, " "), canvas.Text(canvas.Muted, "?")
		if rank == h.here {
			mark = canvas.Text(canvas.Key, "▸")
		}
		if rank == h.winner {
			mark = mark.Add(canvas.Mark|canvas.Bold, "•")
		}
		if one.loss != nil {
			loss = canvas.Text(canvas.CostStyle(*one.loss-h.leastLoss()), fmt.Sprint(*one.loss))
		}
		line := row(mark, fmt.Sprint(rank+1), one.gap(), loss)
		c.PutLine(0, 1+rank-first, line.Join(lastMoves(one.moves, h.hypotheses[0].moves, c.W-line.Width()-1)))
	}
	note := canvas.Text(canvas.Mark, "•").Add(canvas.Muted, " wins in the end")
	if end-first < len(h.hypotheses) {
		note = note.Add(canvas.Muted, fmt.Sprintf(" · %d-%d of %d", first+1, end, len(h.hypotheses)))
	}
	box.Footnote(note)
}

// gap suits both kinds of score: sums of weights, and the far smaller logs of preferences.
func (h hypothesis) gap() string {
	if h.behind < 100 {
		return fmt.Sprintf("%.2f", h.behind)
	}
	return fmt.Sprintf("%.0f", h.behind)
}

func (h held) leastLoss() int {
	if h.least == nil {
		return 0
	}
	return *h.least
}

// lastMoves fits as many as it can. Those that the best hypothesis also starts with are faint.
func lastMoves(moves, best []oracle.Move, width int) (line canvas.Line) {
	const labelsFrom = 40
	if len(moves) == 0 {
		return canvas.Text(canvas.Muted, "none yet")
	}
	shared := sharedStart(moves, best)
	for i, move := range slices.Backward(moves) {
		style, name := canvas.Plain, move.Action.String()
		if i < shared {
			style = canvas.Muted
		}
		if width >= labelsFrom {
			name = canvas.Shorten(move.String(), widestWord)
		}
		longer := canvas.Text(style|canvas.Verbatim, name+" ").Join(line)
		if longer.Width()+2*min(i, 1) > width+1 {
			return canvas.Text(canvas.Muted, "… ").Join(line)
		}
		line = longer
	}
	return line
}

func (m *Model) beamStory() []canvas.Line {
	h := m.beam.held.Value
	if !m.beam.held.Ready {
		return nil
	}
	var where string
	switch {
	case h.step == 0:
		where = fmt.Sprintf("A beam keeps the %d best derivations after each move. `→` takes a step.", m.beamWidth())
	case h.here < 0:
		where = "The present derivation is not in the beam. `↓` goes to the best one that is."
	case len(h.hypotheses) == 1:
		where = "There is only one derivation so far."
	case h.here == h.winner && m.walk.config.Done():
		where = "This tree wins. `↓` shows the next best."
	case h.here == 0 && h.winner == 0:
		where = "This hypothesis leads, and wins in the end."
	case h.here == h.winner:
		where = fmt.Sprintf("This hypothesis is %s behind, yet wins in the end.", h.hypotheses[h.here].gap())
	case m.walk.config.Done():
		where = fmt.Sprintf("This tree is %s behind the winner.", h.hypotheses[h.here].gap())
	default:
		where = fmt.Sprintf("Number %d wins in the end, and not this one. `enter` goes to it.", h.winner+1)
	}
	story := []canvas.Line{canvas.Markup(canvas.Plain, where)}
	if h.least != nil && !slices.ContainsFunc(h.hypotheses, func(one hypothesis) bool { return one.loss == nil || *one.loss == *h.least }) {
		story = append(story, canvas.Text(canvas.Caution, "Every hypothesis has made a costly move, so no best tree is left in the beam."))
	}
	if m.walk.model.Beam() == 1 {
		story = append(story, canvas.Markup(canvas.Muted, "`m` is still greedy. With --model and --beam, it follows the winner."))
	}
	return story
}
