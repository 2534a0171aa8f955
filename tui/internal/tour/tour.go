// Package tour guides the user through a stepper of its own, stop by stop.
package tour

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/corpus/lessons"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/stepper"
)

// Model is the screen's state.
type Model struct {
	look          *canvas.Look
	width, height int
	lessons       map[string]*corpus.Sentence

	at      int
	stepper *stepper.Model
	// path has the stepper's state before each of the stop's keys, and after the
	// last. Any way to that last one will do.
	path []string
}

// New returns the tour at its first stop.
func New(look *canvas.Look) *Model {
	m := &Model{look: look, lessons: map[string]*corpus.Sentence{}, width: 80, height: 24}
	for r := lessons.Open(); ; {
		s, err := r.Read()
		if err != nil {
			break
		}
		m.lessons[s.ID()] = s
	}
	m.goTo(0)
	return m
}

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.width, m.height = width, height
	m.stepper.Resize(width, height)
}

// Stepper returns the one on screen.
func (m *Model) Stepper() *stepper.Model { return m.stepper }

// stage returns a new stepper, as a stop finds it. The lessons are so short that
// it leaves no work for the background.
func (m *Model) stage(at int) *stepper.Model {
	from := at
	for stops[from].lesson == "" {
		from--
	}
	s := stepper.New(m.look, func() []string { return nil })
	s.Resize(m.width, m.height)
	w, _ := stepper.NewWalk(m.lessons[stops[from].lesson], oracle.ArcStandard, oracle.OneRoot, nil) // the lessons are trees
	s.Open(w, stepper.Place{Guide: canvas.Line{}})
	// The whole buffer comes first, as folding it is taught late.
	pressed := append([]string{keys.Buffer.Help().Key}, strings.Fields(stops[from].setUp)...)
	for _, earlier := range stops[from:at] {
		pressed = append(pressed, strings.Fields(earlier.keys)...)
	}
	for _, name := range pressed {
		s.Update(keys.Typed(name))
	}
	return s
}

func (m *Model) goTo(at int) {
	m.at, m.stepper = at, m.stage(at)
	rehearsal := m.stage(at)
	m.path = []string{rehearsal.State()}
	for name := range strings.FieldsSeq(stops[at].keys) {
		rehearsal.Update(keys.Typed(name))
		m.path = append(m.path, rehearsal.State())
	}
	m.guide()
}

// Update takes a key or any other message, and reports whether the tour is over.
func (m *Model) Update(msg tea.Msg) (cmd tea.Cmd, over bool) {
	k, pressed := msg.(tea.KeyMsg)
	switch pressed = pressed && !m.stepper.Typing(); {
	case pressed && key.Matches(k, keys.Enter, keys.Next):
		if m.at == len(stops)-1 {
			return nil, true
		}
		m.goTo(m.at + 1)
	case pressed && key.Matches(k, keys.Previous):
		m.goTo(max(m.at-1, 0))
	default:
		if cmd = m.stepper.Update(msg); len(m.path) > 1 && m.stepper.State() == m.path[len(m.path)-1] {
			m.goTo(m.at + 1)
		}
		cmd = tea.Batch(cmd, m.guide())
	}
	return cmd, false
}

func (m *Model) guide() tea.Cmd {
	s, chapter := stops[m.at], ""
	for _, earlier := range stops[:m.at+1] {
		if earlier.chapter != "" {
			chapter = earlier.chapter
		}
	}
	prompt := func(lead, pressed string) canvas.Line {
		const glue = "\u00a0" // keeps the prompt on one row
		line := canvas.Text(canvas.Bold, " "+strings.ReplaceAll(lead, " ", glue))
		for name := range strings.FieldsSeq(pressed) {
			line = line.Add(canvas.Plain, glue).Add(canvas.Key|canvas.Reverse, name)
		}
		return line
	}
	text := canvas.Markup(canvas.Plain, s.text)
	switch done := slices.Index(m.path, m.stepper.State()); {
	case s.keys == "":
		text = text.Join(prompt("Press", "enter"))
	case done < 0:
		text = canvas.Markup(canvas.Plain, "You have left the tour's path, which is fine: this screen is live. `u` undoes a move, to try again.").Join(prompt("To go on, press", "enter"))
	case s.plays:
		text = text.Join(prompt("Press", keys.Play.Help().Key))
	default:
		text = text.Join(prompt("Press", strings.Join(strings.Fields(s.keys)[done:], " ")))
	}
	return m.stepper.SetPlace(stepper.Place{Position: fmt.Sprintf("tour %d/%d", m.at+1, len(stops)), Title: chapter, Guide: text})
}

// View draws the stepper, with the tour's own footer.
func (m *Model) View() string {
	view := m.stepper.View()
	last := strings.LastIndexByte(view, '\n')
	if last < 0 || m.stepper.Typing() {
		return view
	}
	return view[:last+1] + keys.Footer(m.look, m.width, keys.Hint("next stop", keys.Enter), keys.Hint("previous stop", keys.Previous),
		keys.Hint("undo", keys.Undo), keys.Hint("leave the tour", keys.Back), keys.Help, keys.Quit)
}
