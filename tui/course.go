package tui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/model/grammar"
	"arcwalk/model/graph"
	"arcwalk/tui/internal/course"
	"arcwalk/tui/internal/exporter"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/manual"
)

// A Course says which of the taggers, grammars and charts to open. Any of it may be missing.
type Course struct {
	Algorithm string // one of Algorithms; without it, the menu opens
	Grammar   *grammar.Grammar
	Words     []string         // for the grammar
	Sentence  *corpus.Sentence // for the algorithms that take no grammar
	Scores    graph.Scores     // of that sentence's arcs, in place of the built-in perceptron's
	Model     *model.Model     // in place of the built-in parser and, if it has an HMM, tagger
}

// Algorithms names those that a Course can open.
func Algorithms() []string { return course.Algorithms() }

// study goes on from where the course was left.
func (a *app) study(start Course) tea.Cmd {
	a.stepper.Pause()
	if a.course == nil {
		a.course = course.New(a.look, course.Start(start))
	}
	// The first lesson is on screen whether or not anyone wants it.
	if s := a.bank.Entries[a.current].Sentence; s != nil && (a.current > 0 || a.bank.Name != lessonsName) && !a.practising {
		a.course.Bring(s)
	}
	a.studying = true
	a.course.Resize(a.width, a.height)
	return a.course.Update(nil)
}

func (a *app) pressInCourse(k tea.KeyMsg) tea.Cmd {
	if key.Matches(k, keys.Help) && !a.course.Typing() {
		a.show(manual.OfCourse(a.look))
		return nil
	}
	request, cmd := a.course.Press(k)
	switch {
	case request.Export:
		var rows []exporter.Row
		for _, e := range a.course.Exports() {
			rows = append(rows, documentRow(e.Name, e.File, false, e.Fill, e.Formats))
		}
		return tea.Batch(cmd, a.offer(rows))
	case request.Open != nil && a.partial:
		a.course.Notify("The treebank is still being read. Try again in a moment.")
	case request.Open != nil:
		a.course.Pause()
		a.studying, cmd = false, tea.Batch(cmd, a.add([]*corpus.Sentence{request.Open}))
		a.stepper.Notify("That tree is the gold one here: `o` derives it with transitions. `C` returns to where it came from.")
	case request.Leave:
		a.studying = false
	}
	return cmd
}
