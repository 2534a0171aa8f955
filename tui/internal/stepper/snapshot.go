package stepper

import (
	"fmt"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/oracle"
	"arcwalk/tui/internal/diagram"
)

// A Snapshot is what is on screen, for other screens to work from. None of it changes later.
type Snapshot struct {
	Sentence *corpus.Sentence // with the tags that are shown
	Given    *corpus.Sentence // without the tagger's
	Changed  bool             // from the file's, in its tree or its tags
	Oracle   *oracle.Oracle
	Config   *oracle.Config
	Moves    []oracle.Move
	Reading  *model.Reading // nil without a model for this system
	Arcs     []diagram.Arc
	Matrix   func() (m *oracle.Matrix, name string, err error)
}

// Snapshot also pauses.
func (m *Model) Snapshot() Snapshot {
	m.Pause()
	w, q := m.walk, m.tableQuestion()
	s := Snapshot{Sentence: w.sentence, Given: w.given, Changed: w.given != w.original, Oracle: w.oracle, Config: w.config, Moves: w.moves(), Arcs: m.pictureArcs()}
	if w.advised() {
		s.Reading = w.trained
	}
	s.Matrix = func() (*oracle.Matrix, string, error) {
		t, err := findTable(s.Oracle, q)
		name := q.name()
		if q.after != 0 {
			name += ", if " + q.after.Name() + " comes next,"
		}
		return t.shown, name, err
	}
	return s
}

// State is the same for two steppers that show the same thing, however they got there.
func (m *Model) State() string {
	var actions []string
	for _, move := range m.walk.moves() {
		actions = append(actions, move.Action.String())
	}
	var cell cursor
	if m.facts.table.OK() {
		cell = m.cursor()
	}
	v := m.matrix
	return fmt.Sprint(m.System(), actions, m.side(), m.selected, m.arcs.bestTree, v.scope, v.growth, v.preview, v.filling, cell.at)
}
