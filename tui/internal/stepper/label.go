package stepper

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

// labelChoice lets the user label the next arc.
type labelChoice struct {
	input  textinput.Model
	known  func() []string
	chosen string // "" for the gold label
}

func newLabelChoice(look *canvas.Look, known func() []string) labelChoice {
	input := keys.NewInput(look, " Label: ")
	input.ShowSuggestions = true
	return labelChoice{input: input, known: known}
}

func (l *labelChoice) open() {
	l.input.Reset()
	l.input.SetSuggestions(l.known())
	l.input.Focus()
}

func (l *labelChoice) press(k tea.KeyMsg) {
	switch {
	case key.Matches(k, keys.Enter):
		// A label with a space or a comma in it could not be written as a move.
		l.chosen = strings.Join(strings.Fields(strings.ReplaceAll(l.input.Value(), ",", " ")), "_")
		l.input.Blur()
	case key.Matches(k, keys.Back):
		l.input.Blur()
	default:
		l.input, _ = l.input.Update(k)
	}
}

func (l *labelChoice) story(ask canvas.Line) []canvas.Line {
	offered := l.input.MatchedSuggestions()
	if l.input.Value() == "" {
		offered = l.input.AvailableSuggestions()
	}
	return []canvas.Line{ask, canvas.Text(canvas.Muted|canvas.Verbatim, strings.Join(offered, " "))}
}

func (l *labelChoice) reminder() []canvas.Line {
	if l.chosen == "" {
		return nil
	}
	return []canvas.Line{canvas.Text(canvas.Plain, "The next arc will be labelled ").
		Add(canvas.Caution|canvas.Verbatim, l.chosen).Join(canvas.Markup(canvas.Plain, ". `esc` returns to gold."))}
}
