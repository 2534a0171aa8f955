package tui

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/composer"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/manual"
	"arcwalk/tui/internal/picker"
	"arcwalk/tui/internal/stepper"
)

type screen uint8

const (
	loading screen = iota
	stepping
	picking
	helping
	composing
)

// app is the root model. It owns the treebank, and routes to one screen at a time.
type app struct {
	look          *canvas.Look
	load          loader
	width, height int
	err           error

	screen      screen
	early       []tea.KeyMsg // pressed while loading
	keysPressed int          // tells whether the user still waits for a search
	stopSearch  func()
	bank        Treebank
	partial     bool // more of it is being read
	current     int
	walks       map[int]*stepper.Walk // kept, so that leaving a sentence loses nothing

	stepper  *stepper.Model
	picker   *picker.Model // nil until first needed
	manual   *manual.Model
	composer *composer.Model
}

func newApp(look *canvas.Look, load loader) *app {
	a := &app{look: look, load: load, walks: map[int]*stepper.Walk{}, stopSearch: func() {}}
	a.stepper = stepper.New(look, func() []string { return a.bank.labels() })
	a.resize(0, 0)
	return a
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.resize(msg.Width, msg.Height)
		return a, nil
	case loaded:
		return a, a.receive(msg)
	case mistakeFound:
		return a, a.showMistake(msg)
	case disagreementFound:
		return a, a.showDisagreement(msg)
	case tea.KeyMsg:
		return a, a.pressAll(split(msg))
	}
	return a, a.stepper.Update(msg)
}

// split parts letters that were typed so fast that they came as one message.
func split(k tea.KeyMsg) []tea.KeyMsg {
	if k.Type != tea.KeyRunes || k.Paste || k.Alt {
		return []tea.KeyMsg{k}
	}
	each := make([]tea.KeyMsg, len(k.Runes))
	for i, r := range k.Runes {
		each[i] = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
	}
	return each
}

func (a *app) resize(width, height int) {
	if width <= 0 || height <= 0 {
		// The terminal does not know its size.
		width, height = 80, 24
	}
	a.width, a.height = width, height
	a.stepper.Resize(width, height)
	if a.picker != nil {
		a.picker.Resize(width, height)
	}
	if a.manual != nil {
		a.manual.Resize(width, height)
	}
	if a.composer != nil {
		a.composer.Resize(width, height)
	}
}

func (a *app) open(index int) tea.Cmd {
	entry := a.bank.Entries[index]
	if entry.Sentence != nil && a.walks[index] == nil {
		if a.walks[index], a.err = a.bank.walk(entry.Sentence); a.err != nil {
			return tea.Quit
		}
	}
	a.screen, a.current, a.bank.Moves = stepping, index, nil
	if entry.Sentence == nil {
		a.stepper.Pause()
		return nil
	}
	return a.stepper.Open(a.walks[index], a.place())
}

// system returns the one that the user last chose.
func (a *app) system() *oracle.System {
	if len(a.walks) == 0 {
		return a.bank.System
	}
	return a.stepper.System()
}

func (a *app) place() stepper.Place {
	count := strconv.Itoa(len(a.bank.Entries))
	if a.partial {
		count += "+"
	}
	return stepper.Place{Treebank: a.bank.Name, Position: fmt.Sprintf("%d/%s", a.current+1, count)}
}

func (a *app) pressAll(pressed []tea.KeyMsg) tea.Cmd {
	var cmds []tea.Cmd
	for _, k := range pressed {
		cmds = append(cmds, a.press(k))
	}
	return tea.Batch(cmds...)
}

func (a *app) press(k tea.KeyMsg) tea.Cmd {
	a.keysPressed++
	a.stopSearch()
	typing := a.screen == picking || a.screen == composing || a.stepper.Typing()
	switch {
	case key.Matches(k, keys.Interrupt), key.Matches(k, keys.Quit) && !typing:
		return tea.Quit
	case a.err != nil:
	case a.screen == loading:
		a.early = append(a.early, k)
	case a.screen != stepping && key.Matches(k, keys.Back), a.screen == helping && key.Matches(k, keys.Help, keys.Enter):
		a.screen = stepping
	case a.screen == helping:
		a.manual.Update(k)
	case a.screen == picking:
		if position, chosen := a.picker.Update(k); chosen {
			return a.open(position - 1)
		}
	case a.screen == composing:
		if sentences := a.composer.Update(k); sentences != nil {
			return a.add(sentences)
		}
	case typing:
		return a.stepper.Update(k)
	default:
		return a.pressOnSentence(k)
	}
	return nil
}

func (a *app) pressOnSentence(k tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(k, keys.Next) && a.current == len(a.bank.Entries)-1:
		a.stepper.Notify("There is no next sentence. `/` lists them all.")
	case key.Matches(k, keys.Next):
		return a.open(a.current + 1)
	case key.Matches(k, keys.Previous) && a.current == 0:
		a.stepper.Notify("This is the first sentence. `/` lists them all.")
	case key.Matches(k, keys.Previous):
		return a.open(a.current - 1)
	case key.Matches(k, keys.Help):
		a.stepper.Pause()
		a.screen, a.manual = helping, manual.New(a.look, a.system(), a.width, a.height)
	case key.Matches(k, keys.List):
		a.stepper.Pause()
		if a.screen = picking; a.picker == nil {
			a.picker = picker.New(a.look, a.bank.Name)
			a.picker.Resize(a.width, a.height)
			a.picker.SetRows(a.bank.rows())
		}
		a.picker.Open(a.current + 1)
	case key.Matches(k, keys.Type):
		a.compose()
	case a.bank.Entries[a.current].Sentence == nil:
	case key.Matches(k, keys.Disagreement):
		return a.seekDisagreement()
	case key.Matches(k, keys.Mistake) && a.stepper.SeeksElsewhere():
		return a.searchOn()
	default:
		return a.stepper.Update(k)
	}
	return nil
}

func (a *app) View() string {
	var view string
	switch {
	case a.screen == loading:
		view = a.look.RenderLine(canvas.Badge.Add(canvas.Muted, " Reading…").Shorten(a.width))
	case a.screen == picking:
		view = a.picker.View()
	case a.screen == composing:
		view = a.composer.View()
	case a.screen == helping:
		view = a.manual.View()
	case a.bank.Entries[a.current].Sentence == nil:
		view = a.viewUnreadable()
	default:
		view = a.stepper.View()
	}
	lines := strings.Split(view, "\n")
	return strings.Join(lines[:min(len(lines), a.height)], "\n")
}
