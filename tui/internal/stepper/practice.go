package stepper

import (
	"fmt"
	"slices"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
)

func (m *Model) practising() bool { return m.walk.exercise != nil }

func (m *Model) turn() turn { return turn{m.System(), m.walk.config.Steps()} }

// waitsForCosts keeps the student from a move that could not be judged yet.
func (m *Model) waitsForCosts() bool {
	waits := m.practising() && m.walk.hasGold() && (!m.facts.costs.Ready || !m.facts.reasons.Ready)
	if waits {
		m.Notify("The oracle is still working on this step. Try again in a moment.")
	}
	return waits
}

// costly returns the legal actions that are known to have a cost.
func (m *Model) costly() []oracle.Action {
	return slices.DeleteFunc(m.walk.config.Legal(), func(a oracle.Action) bool {
		cost, _ := m.facts.costs.Value.CostRange(a)
		return cost.Low == 0
	})
}

// judge marks a legal move that is about to be made, and returns the verdict.
func (m *Model) judge(s step) []canvas.Line {
	action, ex := s.move.Action, m.walk.exercise
	free, costly := m.facts.costs.Value.ZeroCost(), m.costly()
	given := answer{m.turn(), wrong}
	var verdict []canvas.Line
	switch {
	case len(m.walk.config.Legal()) == 1:
		return nil
	case slices.Contains(costly, action):
		verdict = []canvas.Line{canvas.Text(canvas.Bad|canvas.Bold, "✗ Wrong. ").Join(m.why(action)), canvas.Text(canvas.Plain, wereFree(free, ". ")).
			Join(canvas.Markup(canvas.Plain, "`u` takes it back, or go on and make the best of it."))}
	case !slices.Contains(free, action):
		return []canvas.Line{canvas.Text(canvas.Plain, "The oracle could not tell what that move costs, so it does not count.")}
	default:
		others := slices.DeleteFunc(free, func(a oracle.Action) bool { return a == action })
		verdict = []canvas.Line{canvas.Text(canvas.Good|canvas.Bold, "✓ Correct. ").Join(m.praise(s)).Add(canvas.Plain, " "+wereFree(others, " too."))}
		for _, other := range costly {
			verdict = append(verdict, canvas.Text(canvas.Plain, "In its place, ").Join(m.why(other)))
		}
		if given.mark = right; ex.hints[given.turn] > 0 {
			given.mark = hinted
		}
	}
	if len(costly) > 0 && !slices.ContainsFunc(ex.answers, func(a answer) bool { return a.turn == given.turn }) {
		ex.answers = append(ex.answers, given)
	}
	return verdict
}

func wereFree(free []oracle.Action, end string) string {
	switch len(free) {
	case 0:
		return ""
	case 1:
		return free[0].Name() + " was free" + end
	default:
		return inProse(free) + " were free" + end
	}
}

// praise says why a move is free.
func (m *Model) praise(s step) canvas.Line {
	s = m.walk.plan(s)
	if !s.builds() || len(s.why.GivenUp) > 0 || m.walk.oracle.Gold().Head(s.word) != s.arc.Head {
		return m.why(s.move.Action)
	}
	return canvas.Text(canvas.Plain, "It builds the gold arc ").Join(diagram.Phrase(m.walk.sentence, s.arc, widestWord)).Add(canvas.Plain, ", and loses no other.")
}

func (m *Model) practiceStory(width int) []canvas.Line {
	ex := m.walk.exercise
	switch {
	case !m.walk.hasGold():
		return []canvas.Line{canvas.Markup(canvas.Plain, "This sentence has no gold tree, so there is nothing to score. `n` goes to the next.")}
	case m.walk.config.Done():
		onward := canvas.Markup(canvas.Plain, "`n` goes to the next exercise, and `P` ends practice.")
		if ex.position == ex.sheet.Length {
			onward = canvas.Text(canvas.Bold, "That was the last. "+ex.sheet.Summary())
		}
		end := []canvas.Line{canvas.Text(canvas.Bold, fmt.Sprintf("Finished: %s.", scoreOf(m.walk))), onward}
		if m.verdict != nil {
			end = slices.Insert(end, 0, m.verdict[0].Shorten(width))
		}
		return end
	case m.verdict != nil:
		return m.verdict
	case m.walk.config.Steps() > 0 && len(m.walk.config.Legal()) > 1:
		return []canvas.Line{canvas.Markup(canvas.Plain, "Your choice: which move adds nothing to the loss? `h` gives a hint.")}
	}
	return []canvas.Line{canvas.Markup(canvas.Plain, "Build the dashed tree. The costs are hidden: pick a move that adds nothing to the loss. `h` gives a hint.")}
}
