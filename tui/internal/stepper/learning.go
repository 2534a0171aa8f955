package stepper

import (
	"cmp"
	"fmt"
	"slices"

	"arcwalk/model"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/task"
)

// learning is the perceptron's update for the present configuration.
type learning struct {
	fix     task.Slot[adviceQuestion, model.Correction] // it has no features if there is none
	applied *model.Correction                           // the one just made here
}

func (m *Model) toggleLearning() {
	switch {
	case m.needsModel():
	case !m.walk.hasGold():
		m.Notify("The perceptron learns from a gold tree, and this sentence has none. `E` gives it one.")
	default:
		m.toggleSide(learningSide)
	}
}

func (m *Model) askCorrection() {
	q, costs := adviceQuestion{reading: m.walk.reading, config: m.walk.config}, &m.facts.costs
	if m.learning.fix.Hold(q); m.side() != learningSide || !costs.OK() || !costs.Value.Exact() {
		return
	}
	m.learning.fix.Ask(q, false, func() (model.Correction, error) {
		fix, _, err := q.reading.Correct(q.config, costs.Value.ZeroCost())
		// An update leaves this order as it is, so the rows stay while the weights move.
		slices.SortStableFunc(fix.Features, func(a, b model.Weighed) int { return cmp.Compare(a.Right-a.Wrong, b.Right-b.Wrong) })
		return fix, err
	})
}

func (m *Model) applyUpdate() {
	fix := m.learning.fix.Value
	if fix.After == nil {
		m.Notify("Training would make no update here. `x` finds a mistake to learn from.")
		return
	}
	m.learning.applied = &fix
	m.walk.learn(fix.After)
}

func (m *Model) drawLearning(box canvas.Canvas) {
	frame, title := m.frameStyle(sidePane, "Update")
	c, fix := box.Box(frame, title, m.modelTitle()), m.learning.fix.Value
	if fix.Features == nil {
		c.PutLines(1, 0, canvas.Text(canvas.Muted, m.whyNoCorrection()).Wrap(c.W-2, c.H))
		return
	}
	const column = 7
	pair := func(style canvas.Style, right, wrong float64) canvas.Line {
		return canvas.Text(style, fmt.Sprintf("%*.1f%*.1f  ", column, right, column, wrong))
	}
	names := canvas.Text(canvas.Good|canvas.Bold, fmt.Sprintf("%*s", column, fix.Right.Move.Action.Name())).
		Add(canvas.Bad|canvas.Bold, fmt.Sprintf("%*s", column, fix.Wrong.Move.Action.Name()))
	lines := []canvas.Line{names.Add(canvas.Muted, "  free, and costly")}
	if was := m.learning.applied; was != nil && was.Wrong.Move.Action == fix.Wrong.Move.Action {
		lines = append(lines, pair(canvas.Muted, was.Right.Score, was.Wrong.Score).Add(canvas.Muted, "score before"))
	}
	lines = append(lines, pair(canvas.Mark|canvas.Bold, fix.Right.Score, fix.Wrong.Score).Add(canvas.Mark|canvas.Bold, "score"))
	if fix.After != nil {
		lines = append(lines, canvas.Text(canvas.Good, fmt.Sprintf("%*s", column, "+1")).Add(canvas.Bad, fmt.Sprintf("%*s", column, "-1")).
			Add(canvas.Bold, "  to each weight:"))
	}
	first := m.feature.At
	shown := fix.Features[min(first, len(fix.Features)):min(first+max(c.H-len(lines), 0), len(fix.Features))]
	for _, f := range shown {
		lines = append(lines, pair(canvas.Plain, f.Right, f.Wrong).Join(findingOf(f.Finding)).Shorten(c.W-1))
	}
	c.PutLines(0, 0, lines)
	box.Footnote(canvas.Text(canvas.Muted, fmt.Sprintf("features %d-%d of %d", first+1, first+len(shown), len(fix.Features))))
}

func (m *Model) whyNoCorrection() string {
	switch costs := &m.facts.costs; {
	case m.walk.config.Done():
		return "No moves are left to learn from."
	case !costs.Ready:
		return "Working out the costs…"
	case costs.Err != nil || !costs.Value.Exact():
		return "An update needs exact costs, and there are none here."
	}
	return "No legal move has a cost here, so there is nothing to learn."
}

func (m *Model) learningStory() []canvas.Line {
	fix := m.learning.fix.Value
	if fix.Features == nil {
		return []canvas.Line{canvas.Markup(canvas.Plain, "The perceptron learns where a move has a cost. `m` follows the model one step, and `x` finds its next mistake.")}
	}
	right, wrong, lead := fix.Right.Move.Action.Name(), fix.Wrong.Move.Action.Name(), fix.Right.Score-fix.Wrong.Score
	var text string
	switch was := m.learning.applied; {
	case was != nil && fix.After == nil:
		text = fmt.Sprintf("The copy has learnt it: %s now leads by %.1f. `x` finds its next mistake; `esc` drops the copy.", right, lead)
	case fix.After == nil:
		text = fmt.Sprintf("%s is free, and leads by %.1f, more than the margin of %g. Training makes no update. `x` finds a mistake.", right, lead, fix.Margin)
	case lead > 0:
		text = fmt.Sprintf("%s is free, but its lead of %.1f is within the margin of %g, so training updates. `enter` does so, on a scratch copy.", right, lead, fix.Margin)
	default:
		text = fmt.Sprintf("The model prefers %s, which has a cost. Training moves every weight here towards %s. `enter` does so, on a scratch copy.", wrong, right)
	}
	return []canvas.Line{canvas.Markup(canvas.Plain, text)}
}

// modelTitle names the model, or says that it is a scratch copy.
func (m *Model) modelTitle() canvas.Line {
	if n := m.walk.updates; n > 0 {
		return canvas.Text(canvas.Caution, "copy, "+canvas.Count(n, "update"))
	}
	return canvas.Text(canvas.Muted|canvas.Verbatim, "model "+m.walk.modelName)
}
