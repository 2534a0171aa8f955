package stepper

import (
	"fmt"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
)

// giveHint says more each time: where to look, a move to rule out, and the answer.
func (m *Model) giveHint() {
	legal, free, costly := m.walk.config.Legal(), m.facts.costs.Value.ZeroCost(), m.costly()
	switch {
	case m.waitsForCosts():
		return
	case len(legal) == 0:
		m.Notify("No move is left to hint at. `n` goes to the next exercise.")
		return
	case len(legal) == 1:
		m.Notify(fmt.Sprintf("Only %s is legal: press `%s`.", legal[0].Name(), keyOf(legal[0])))
		return
	case len(free) == 0:
		m.Notify("The oracle knows no free move here, so there is no hint.")
		return
	}
	hints := []canvas.Line{m.whereToLook(len(free), len(legal))}
	if len(costly) > 1 || len(costly) == 1 && len(free) > 1 {
		hints = append(hints, m.why(costly[0]))
	}
	hints = append(hints, canvas.Markup(canvas.Plain, fmt.Sprintf("%s is free: press `%s`.", free[0].Name(), keyOf(free[0]))))
	taken := m.walk.exercise.hints
	n := min(taken[m.turn()]+1, len(hints))
	taken[m.turn()] = n
	m.notice = canvas.Text(canvas.Caution|canvas.Bold, fmt.Sprintf("Hint %d of %d. ", n, len(hints))).Join(hints[n-1])
}

func (m *Model) whereToLook(free, legal int) canvas.Line {
	line := canvas.Text(canvas.Plain, fmt.Sprintf("Free moves here: %d of %d. ", free, legal))
	for _, action := range m.walk.config.Legal() {
		if s := m.walk.plan(step{move: oracle.Move{Action: action}}); s.builds() && m.walk.oracle.Gold().Head(s.word) == s.arc.Head {
			line = line.Join(diagram.Phrase(m.walk.sentence, s.arc, widestWord)).Add(canvas.Plain, " is a gold arc. ")
			if m.System() == oracle.ArcEager && action == oracle.RightArc {
				return line.Add(canvas.Plain, "Would another word be stranded under it?")
			}
			return line.Add(canvas.Plain, "Has its dependent collected all of its own?")
		}
	}
	return line.Add(canvas.Plain, "No move builds a gold arc now. Which word is each one on the stack waiting for?")
}
