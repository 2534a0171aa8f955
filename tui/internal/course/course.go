// Package course is the screen for the algorithms that a course teaches before
// transition-based parsing: grammars and charts, Viterbi, and graph-based parsers.
// Each is a derivation with some panes; the keys and the frame are the same for all.
package course

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/handout"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/player"
	"arcwalk/tui/internal/task"
)

// A derivation is one algorithm at work on one sentence.
type derivation interface {
	// step takes the algorithm's next step, and reports whether play should go on.
	step() (more bool)
	// seek goes to the point after n steps, and reports whether there is one.
	seek(n int) bool
	// finish goes to the end, or to the next result.
	finish()
	// steps has no total if that depends on the user.
	steps() (done, total int)
	outcome() canvas.Line
	// panes are the top one and then one or two under it, with the rows that the top one wants.
	panes() (panes []pane, topRows int)
	story() []canvas.Line
	table() handout.Table
}

// A pane's press may be nil.
type pane struct {
	title string
	aside canvas.Line
	draw  func(box, inside canvas.Canvas)
	press func(k tea.KeyMsg) bool
}

// Model is the screen's state.
type Model struct {
	look          *canvas.Look
	width, height int
	material

	menu   *menu // in front, or nil
	input  textinput.Model
	work   task.Slot[question, *work]
	parses *parses // in place of the derivation, or nil

	focus             int
	zoomed, reference bool // the latter shows the grammar, or the scores
	player            player.Player
	notice            canvas.Line
}

// usualFocus is the first pane under the top one, which has the choices.
const usualFocus = 1

// New opens with the menu, unless the start names an algorithm.
func New(look *canvas.Look, start Start) *Model {
	m := &Model{look: look, material: newMaterial(start), input: keys.NewInput(look, " Sentence: "), focus: usualFocus}
	if m.input.CharLimit = 0; start.Algorithm == "" {
		m.showTopics()
	}
	m.notice = warningOf(start.Grammar)
	return m
}

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.width, m.height, m.input.Width = width, height, max(width-len(m.input.Prompt)-2, 1)
}

// Typing reports whether keys are being taken as text.
func (m *Model) Typing() bool { return m.input.Focused() }

// Pause stops play.
func (m *Model) Pause() { m.player.Stop() }

// Notify shows a message until the next key.
func (m *Model) Notify(text string) { m.notice = canvas.Markup(canvas.Caution, text) }

// shown returns nil while there is nothing to step through.
func (m *Model) shown() derivation {
	switch {
	case m.parses != nil:
		return m.parses
	case m.work.OK():
		return m.work.Value.derivation
	}
	return nil
}

// Update takes a tick. With any other message it catches up with background work.
func (m *Model) Update(msg tea.Msg) tea.Cmd {
	if t, ok := msg.(player.Tick); ok && m.shown() != nil {
		return m.player.Take(t, m.shown().step)
	}
	if m.algorithm == "" {
		return nil
	}
	q := m.question()
	return m.work.Ask(q, q.slow(), q.answer)
}

// A Request is what only the rest of the program can do.
type Request struct {
	Leave, Export bool
	Open          *corpus.Sentence // in the dependency stepper
}

// Press takes a key.
func (m *Model) Press(k tea.KeyMsg) (r Request, cmd tea.Cmd) {
	m.notice = nil
	switch d := m.shown(); {
	case m.Typing():
		m.pressInInput(k)
	case m.menu != nil:
		r.Leave = m.pressInMenu(k)
	case m.pressSubjectKey(k):
		m.player.Stop()
	case key.Matches(k, keys.Faster):
		m.Notify(fmt.Sprintf("Steps a second, when `space` plays: %g.", m.player.ChangeSpeed(+1)))
	case key.Matches(k, keys.Slower):
		m.Notify(fmt.Sprintf("Steps a second, when `space` plays: %g.", m.player.ChangeSpeed(-1)))
	case d == nil:
	case key.Matches(k, keys.Play, keys.PlayModel):
		cmd = m.player.Take(m.player.Toggle(), d.step)
	case key.Matches(k, keys.Export):
		r.Export = true
	case key.Matches(k, keys.Compare), key.Matches(k, keys.Enter) && m.parses != nil:
		r.Open = m.dependencies()
	case !m.pressViewKey(k):
		m.player.Stop()
		m.pressStepKey(d, k)
	}
	return r, tea.Batch(cmd, m.Update(nil))
}

// pressSubjectKey takes the keys that change the algorithm or the sentence.
func (m *Model) pressSubjectKey(k tea.KeyMsg) bool {
	switch {
	case key.Matches(k, keys.Course), key.Matches(k, keys.Back) && m.parses == nil && !m.zoomed && !m.reference && m.focus == usualFocus:
		m.showTopics()
	case key.Matches(k, keys.List):
		m.showExamples()
	case key.Matches(k, keys.Type):
		m.input.SetValue("")
		m.input.Focus()
	case key.Matches(k, keys.Next):
		m.change(func() { m.turn(+1) })
	case key.Matches(k, keys.Previous):
		m.change(func() { m.turn(-1) })
	case key.Matches(k, keys.System) && m.question().grammar != nil && m.question().grammar.HasFeatures():
		m.Notify("Only Earley unifies features. `/` lists the other grammars, and `C` the algorithms.")
	case key.Matches(k, keys.System):
		m.change(m.nextAlgorithm)
	default:
		return false
	}
	return true
}

func (m *Model) change(subject func()) {
	subject()
	m.plainView()
}

func (m *Model) plainView() { m.parses, m.focus, m.zoomed, m.reference = nil, usualFocus, false, false }

func (m *Model) pressViewKey(k tea.KeyMsg) bool {
	panes, _ := m.panes()
	switch {
	case key.Matches(k, keys.NextPane):
		m.focus = (m.focused(panes) + 1) % len(panes)
	case key.Matches(k, keys.PrevPane):
		m.focus = (m.focused(panes) + len(panes) - 1) % len(panes)
	case key.Matches(k, keys.Zoom):
		m.zoomed = !m.zoomed
	case key.Matches(k, keys.Growth) && m.work.Value.reference != nil:
		if m.reference, m.focus = !m.reference, usualFocus; m.reference {
			m.focus = len(panes) - 1
		}
	case key.Matches(k, keys.Back):
		m.plainView()
	case key.Matches(k, keys.BestTree):
		m.player.Stop()
		m.toggleParses()
	default:
		return false
	}
	return true
}

func (m *Model) toggleParses() {
	switch w := m.work.Value; {
	case w.parses == nil:
		w.derivation.finish()
	case w.parses.count.Sign() == 0:
		m.notice = w.parses.whyNone
	case m.parses == nil:
		m.plainView()
		m.parses = w.parses
	default:
		m.plainView()
	}
}

func (m *Model) pressStepKey(d derivation, k tea.KeyMsg) {
	panes, _ := m.panes()
	if press := panes[m.focused(panes)].press; press != nil && !key.Matches(k, keys.Top, keys.Corner) && press(k) {
		return
	}
	if s, searching := d.(*search); searching {
		if notice, taken := s.press(k); taken {
			m.notice = notice
			return
		}
	}
	switch done, total := d.steps(); {
	case key.Matches(k, keys.Undo, keys.Left):
		if !d.seek(done - 1) {
			m.Notify("There is nothing to undo.")
		}
	case key.Matches(k, keys.Redo, keys.Right) && d.seek(done+1):
	case key.Matches(k, keys.Redo):
		m.Notify("There is nothing to redo.")
	case key.Matches(k, keys.Restart, keys.Corner):
		d.seek(0)
	case key.Matches(k, keys.Top):
		d.finish()
	case key.Matches(k, keys.Right, keys.Model, keys.Oracle, keys.Enter, keys.Moves[shift]):
		if d.step(); total > 0 && done == total {
			m.Notify("That was the last step. `0` starts again, `n` goes to the next sentence, and `S` to the next algorithm.")
		}
	}
}

func (m *Model) pressInInput(k tea.KeyMsg) {
	switch text := strings.TrimSpace(m.input.Value()); {
	case key.Matches(k, keys.Back), key.Matches(k, keys.Enter) && text == "":
		m.input.Blur()
	case key.Matches(k, keys.Enter):
		if err := m.add(text); err != nil {
			m.notice = failure(err)
			return
		}
		m.input.Blur()
		m.plainView()
	default:
		m.input, _ = m.input.Update(k)
	}
}

// dependencies returns the tree on screen as a sentence, or says why there is none.
func (m *Model) dependencies() *corpus.Sentence {
	s := m.work.Value.dependencies(m.shown())
	if s == nil {
		m.Notify("There is no tree here to open in the dependency stepper.")
	}
	return s
}

func failure(err error) canvas.Line { return canvas.Text(canvas.Caution, err.Error()+".") }
