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
	m.player.Stop()
	s := m.second.chosen
	if s == nil || s.Lacks(m.System()) != nil {
		m.Notify("There is no second oracle to disagree with. `O` chooses one.")
		return Lead{}, false
	}
	m.Notify("Looking for a disagreement. Any key stops it.")
	return Lead{s, m.walk.oracle, m.walk.moves()}, true
}

// Failed shows why the second oracle gave no answer.
func (m *Model) Failed(err error) {
	m.notice = canvas.Text(canvas.Caution|canvas.Verbatim, canvas.Sentence(err))
}

// FollowModel is Follow for the first of the model's own moves.
func (m *Model) FollowModel(roots oracle.RootRule, moves []oracle.Move) tea.Cmd {
	m.walk.setSystem(m.walk.model.System())
	m.note = m.wrapNote()
	cmd := m.Follow(roots, moves)
	m.withModel = true
	return cmd
}

// Follow shows the configuration that the moves lead to under a root rule. Those
// of them that have no label, and were already made, keep theirs.
func (m *Model) Follow(roots oracle.RootRule, moves []oracle.Move) tea.Cmd {
	w, kept := m.walk, 0
	for made := w.made(); roots == w.config.Roots() && kept < min(len(made), len(moves)) && moves[kept] == (oracle.Move{Action: made[kept].Step.move.Action}); {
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
		m.Notify(canvas.Sentence(err))
	}
	m.moved()
	return m.refresh()
}
