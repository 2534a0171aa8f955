package stepper

import (
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/oracle/check"
	"arcwalk/tui/internal/canvas"
)

// A Lead is where a search for a disagreement starts.
type Lead struct {
	Subject *check.Subject
	Oracle  *oracle.Oracle
	Moves   []oracle.Move
}

// Lead says so on screen if there is no second oracle to disagree with.
func (m *Model) Lead() (Lead, bool) {
	m.player.stop()
	s := m.second.chosen
	if s == nil || s.Lacks(m.System()) != nil {
		m.Notify("There is no second oracle to disagree with. `O` chooses one.")
		return Lead{}, false
	}
	m.Notify("Looking for a disagreement. Any key stops it.")
	return Lead{s, m.walk.oracle, movesOf(m.walk.made())}, true
}

// Failed shows why the second oracle gave no answer.
func (m *Model) Failed(err error) {
	m.notice = canvas.Text(canvas.Caution|canvas.Verbatim, sentence(err))
}

// Follow shows the configuration that the moves lead to under a root rule. Those
// of them that were already made keep their labels.
func (m *Model) Follow(roots oracle.RootRule, moves []oracle.Move) tea.Cmd {
	w, kept := m.walk, 0
	for made := w.made(); roots == w.config.Roots() && kept < min(len(made), len(moves)) && made[kept].move.Action == moves[kept].Action; {
		kept++
	}
	w.seek(kept)
	var err error
	if roots != w.config.Roots() {
		err = w.SetRoots(roots)
	}
	if m.notice = nil; err == nil {
		err = w.playAll(moves[kept:])
	}
	if err != nil {
		m.Notify(sentence(err))
	}
	m.moved()
	return m.refresh()
}
