// Package stepper is the screen that steps through one sentence's derivation.
package stepper

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/task"
)

type pane uint8

const (
	movesPane pane = iota
	matrixPane
	arcsPane
	panes
)

// A Place says where a sentence stands in its treebank.
type Place struct{ Treebank, Position string }

// Model is the screen's state.
type Model struct {
	look          *canvas.Look
	width, height int
	screen        canvas.Canvas // all but the footer; reused, as it is most of a frame's memory
	note          []canvas.Line

	place  Place
	walk   *Walk
	facts  facts
	advice advice
	second second

	focus  pane
	zoomed bool
	// selected is the move that is explained, and perhaps previewed; or none.
	selected oracle.Action
	arcs     arcsView
	matrix   matrixView
	features featuresView
	label    labelChoice
	tagging  *tagChoice // nil unless tags are being corrected
	player   player
	// withModel says that the model made the last move, so its next matters most.
	withModel bool
	notice    canvas.Line // the reply to the last key, if it needs one
}

// New returns a stepper with no sentence yet. Labels are offered for completion.
func New(look *canvas.Look, labels func() []string) *Model {
	return &Model{look: look, label: newLabelChoice(look, labels), player: player{speed: usualSpeed}}
}

// Open shows a walk, which the stepper goes on to change in place.
func (m *Model) Open(w *Walk, place Place) tea.Cmd {
	if m.walk != nil {
		w.setSystem(m.System())
	}
	m.walk, m.place, m.notice, m.label.chosen = w, place, nil, ""
	m.note = m.wrapNote()
	m.arcs.open(w)
	if w.lessonNote() != "" {
		// A lesson's note takes the plain view for granted.
		m.plainView()
	}
	m.player.stop()
	m.moved()
	return m.refresh()
}

// SetPlace changes the header, and catches up with any change to the walk.
func (m *Model) SetPlace(place Place) tea.Cmd {
	m.place = place
	return m.Update(nil)
}

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.width, m.height, m.screen = width, height, canvas.New(width, max(height-1, 1))
	if m.walk != nil {
		m.note = m.wrapNote()
	}
}

// Notify shows a message until the next key.
func (m *Model) Notify(text string) { m.notice = canvas.Markup(canvas.Caution, text) }

// Pause stops the oracle or the model from playing.
func (m *Model) Pause() { m.player.stop() }

// Typing reports whether keys are being taken as text.
func (m *Model) Typing() bool { return m.label.input.Focused() || m.tagging != nil }

// Update takes a key, or a message that one of its commands sent.
func (m *Model) Update(msg tea.Msg) tea.Cmd {
	if m.walk == nil {
		return nil
	}
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case task.Done:
		msg.Deliver()
	case tick:
		cmd = m.tick(msg)
	case tea.KeyMsg:
		m.notice = nil
		cmd = m.press(msg)
	}
	return tea.Batch(cmd, m.refresh())
}

// FirstMistake starts the derivation again, and follows the model to its first costly move.
func (m *Model) FirstMistake() tea.Cmd {
	m.seek(0, "")
	m.seekMistake(false)
	return m.refresh()
}

func (m *Model) refresh() tea.Cmd {
	cmd := m.facts.ask(m.walk.oracle, m.tableQuestion())
	m.consult()
	return tea.Batch(cmd, m.askSecond())
}

// moved drops what was chosen for the configuration before.
func (m *Model) moved() {
	m.selected, m.withModel, m.features.first = 0, false, 0
	m.arcs.pan = pan{}
	m.matrix.preview, m.matrix.cursor = false, nil
}

func (m *Model) plainView() {
	m.focus, m.zoomed, m.arcs.bestTree, m.matrix, m.label.chosen = movesPane, false, false, matrixView{}, ""
	m.features = featuresView{}
	m.moved()
}

func (m *Model) press(k tea.KeyMsg) tea.Cmd {
	switch {
	case m.tagging != nil:
		m.pressInTags(k)
	case m.Typing():
		m.label.press(k)
	case key.Matches(k, keys.Play):
		return m.togglePlay(!m.walk.hasGold() && m.walk.advised())
	case key.Matches(k, keys.PlayModel):
		return m.togglePlay(true)
	case key.Matches(k, keys.Faster):
		m.changeSpeed(+1)
	case key.Matches(k, keys.Slower):
		m.changeSpeed(-1)
	case m.pressInPane(k), m.pressViewKey(k):
	default:
		m.pressMoveKey(k)
	}
	return nil
}

func (m *Model) pressInPane(k tea.KeyMsg) bool {
	switch m.focus {
	case matrixPane:
		if m.showsFeatures() {
			return m.pressInFeatures(k)
		}
		return m.pressInMatrix(k)
	case arcsPane:
		return m.pressInArcs(k)
	default:
		return m.pressInMoves(k)
	}
}

func (m *Model) pressViewKey(k tea.KeyMsg) bool {
	switch {
	case key.Matches(k, keys.NextPane):
		m.focus = (m.focus + 1) % panes
	case key.Matches(k, keys.PrevPane):
		m.focus = (m.focus + panes - 1) % panes
	case key.Matches(k, keys.Zoom):
		m.zoomed = !m.zoomed
	case key.Matches(k, keys.Layout):
		m.arcs.toggleLayout()
	case key.Matches(k, keys.BestTree):
		m.arcs.bestTree = !m.arcs.bestTree
	case key.Matches(k, keys.Features):
		m.toggleFeatures()
	case key.Matches(k, keys.Second):
		m.nextSecond()
	case key.Matches(k, keys.Back):
		m.plainView()
	default:
		return m.pressMatrixKey(k)
	}
	return true
}
