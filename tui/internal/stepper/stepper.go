// Package stepper is the screen that steps through one sentence's derivation.
package stepper

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/player"
	"arcwalk/tui/internal/scroll"
)

type pane uint8

const (
	movesPane pane = iota
	sidePane
	arcsPane
	panes
)

// A Place says where a sentence stands in its treebank.
type Place struct {
	Treebank, Position string
	Unsaved            bool
	// Title and Guide, if given, stand in for the sentence's title and note.
	Title string
	Guide canvas.Line
}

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
	asked    side          // for the pane beside the moves
	feature  scroll.Cursor // at the top of a list of features
	branch   scroll.Cursor
	learning learning
	beam     beamView
	label    labelChoice
	tagging  *tagChoice // nil unless tags are being corrected
	editor   *editor    // nil unless the gold tree is being edited
	player   player.Player
	playing  part
	// withModel says that the model made the last move, so its next matters most.
	withModel bool
	notice    canvas.Line   // the reply to the last key, if it needs one
	verdict   []canvas.Line // on the last move, in practice
}

// New returns a stepper with no sentence yet. Labels are offered for completion.
func New(look *canvas.Look, labels func() []string) *Model {
	return &Model{look: look, label: newLabelChoice(look, labels)}
}

// Open shows a walk, which the stepper goes on to change in place.
func (m *Model) Open(w *Walk, place Place) tea.Cmd {
	if m.walk != nil {
		w.setSystem(m.System())
		m.walk.unlearn()
	}
	m.walk, m.place, m.notice, m.label.chosen = w, place, nil, ""
	m.note = m.wrapNote()
	m.arcs.open(w)
	if w.lessonNote() != "" || w.exercise != nil {
		// A lesson's note takes the plain view for granted, and practice needs it.
		m.plainView()
	}
	m.player.Stop()
	m.moved()
	return m.refresh()
}

// SetPlace changes the header, and catches up with any change to the walk.
func (m *Model) SetPlace(place Place) tea.Cmd {
	if m.place = place; m.walk != nil {
		m.note = m.wrapNote()
	}
	return m.Update(nil)
}

func (m *Model) guided() bool { return m.place.Guide != nil }

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.width, m.height, m.screen = width, height, canvas.New(width, max(height-1, 1))
	if m.walk != nil {
		m.note = m.wrapNote()
	}
}

// Notify shows a message until the next key.
func (m *Model) Notify(text string) { m.notice = canvas.Markup(canvas.Caution, text) }

// Tell is Notify for a line with the user's words in it, and some markup after that.
func (m *Model) Tell(line canvas.Line, more string) {
	m.notice = line.Join(canvas.Markup(canvas.Plain, more))
}

// Pause stops the oracle or the model from playing.
func (m *Model) Pause() { m.player.Stop() }

// Typing reports whether keys are being taken as text.
func (m *Model) Typing() bool { return m.label.input.Focused() || m.tagging != nil || m.editor != nil }

// Editing reports whether the editor is open, and is not taking a label.
func (m *Model) Editing() bool { return m.editor != nil && !m.editor.label.input.Focused() }

// Update takes a key or a tick. With any other message it catches up with background work.
func (m *Model) Update(msg tea.Msg) tea.Cmd {
	if m.walk == nil {
		return nil
	}
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case player.Tick:
		cmd = m.player.Take(msg, m.playStep)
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
	if costs := &m.facts.costs; costs.OK() {
		loss := costs.Value.LossRange()
		m.walk.here().loss = &loss
	}
	m.consult()
	m.askCorrection()
	return tea.Batch(cmd, m.askSecond(), m.askCounts(), m.askBeams())
}

// moved drops what was chosen for the configuration before.
func (m *Model) moved() {
	m.selected, m.withModel, m.feature.At, m.learning.applied, m.verdict = 0, false, 0, nil, nil
	m.stopFilling()
	m.arcs.pan = pan{}
	m.matrix.preview, m.matrix.cursor = false, nil
}

func (m *Model) plainView() {
	m.moved()
	m.focus, m.zoomed, m.arcs.bestTree, m.matrix, m.label.chosen = movesPane, false, false, matrixView{}, ""
	m.asked = matrixSide
	m.walk.unlearn()
}

func (m *Model) press(k tea.KeyMsg) tea.Cmd {
	switch {
	case m.tagging != nil:
		m.pressInTags(k)
	case m.editor != nil:
		m.pressInEditor(k)
	case m.Typing():
		m.label.press(k)
	case m.practising() && key.Matches(k, keys.Clue):
		m.giveHint()
	case key.Matches(k, keys.Play) && m.matrix.filling:
		return m.togglePlay(filler)
	case key.Matches(k, keys.PlayModel), key.Matches(k, keys.Play) && !m.walk.hasGold() && m.walk.advised():
		return m.togglePlay(theModel)
	case key.Matches(k, keys.Play):
		return m.togglePlay(theOracle)
	case key.Matches(k, keys.Enter) && m.side() == learningSide && m.selected == 0:
		m.applyUpdate()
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
	case sidePane:
		return m.pressInSide(k)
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
		if !m.needsModel() {
			m.toggleSide(featuresSide)
		}
	case key.Matches(k, keys.Beam):
		if !m.needsModel() {
			m.toggleSide(beamSide)
		}
	case key.Matches(k, keys.History):
		m.toggleSide(historySide)
	case key.Matches(k, keys.Learn):
		m.toggleLearning()
	case key.Matches(k, keys.Second):
		m.nextSecond()
	case key.Matches(k, keys.Back):
		m.plainView()
	default:
		return m.pressMatrixKey(k)
	}
	return true
}
