package tui

import (
	"fmt"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/course"
	"arcwalk/tui/internal/review"
	"arcwalk/tui/internal/stepper"
	"arcwalk/tui/internal/task"
	"arcwalk/tui/internal/tour"
)

// A screen fills the window.
type screen interface {
	Resize(width, height int)
	View() string
}

// app is the root model. It owns the treebank, and routes to one screen at a time.
type app struct {
	look          *canvas.Look
	opts          Options
	width, height int
	err           error

	ready       bool         // some of the treebank is there
	partial     bool         // more of it is being read
	early       []tea.KeyMsg // pressed while loading
	keysPressed int          // tells whether the user still waits for a search
	stopSearch  func()

	bank    Treebank
	inFile  int // how many of its entries were read, and not typed
	current int
	walks   map[int]*stepper.Walk // kept, so that leaving a sentence loses nothing
	practice
	exploration
	takeaway

	stepper  *stepper.Model
	tour     *tour.Model   // nil until it is begun
	touring  bool          // the tour stands in the stepper's place
	course   *course.Model // nil until it is begun
	studying bool          // so does the course
	over     screen        // in front of those, or nil
}

func newApp(look *canvas.Look, opts Options) *app {
	a := &app{look: look, opts: opts, walks: map[int]*stepper.Walk{}, stopSearch: func() {}}
	a.stepper = stepper.New(look, func() []string { return a.bank.labels() })
	a.practising, a.saved = opts.Practice, map[int]Entry{}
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
	case review.Batch:
		return a, a.takeScores(msg)
	case tea.KeyMsg:
		return a, a.pressAll(split(msg))
	case task.Done:
		msg.Deliver() // either stepper may have a newer question waiting, so both go on to ask again
	}
	var cmd tea.Cmd
	if a.touring {
		cmd, _ = a.tour.Update(msg)
	} else if a.studying {
		cmd = a.course.Update(msg)
	}
	return a, tea.Batch(cmd, a.stepper.Update(msg))
}

func (a *app) resize(width, height int) {
	if width <= 0 || height <= 0 {
		// The terminal does not know its size.
		width, height = 80, 24
	}
	a.width, a.height = width, height
	a.stepper.Resize(width, height)
	if a.tour != nil {
		a.tour.Resize(width, height)
	}
	if a.course != nil {
		a.course.Resize(width, height)
	}
	if a.over != nil {
		a.over.Resize(width, height)
	}
}

// live returns the stepper that is on screen, or behind the screen in front.
func (a *app) live() *stepper.Model {
	if a.touring {
		return a.tour.Stepper()
	}
	return a.stepper
}

func (a *app) show(s screen) {
	if a.live().Pause(); a.studying {
		a.course.Pause()
	}
	a.over = s
	s.Resize(a.width, a.height)
}

// walk returns the one on a sentence, or nil if it has not been opened.
func (a *app) walk(index int) *stepper.Walk {
	if a.practising {
		return a.sheet.Walk(index)
	}
	return a.walks[index]
}

func (a *app) open(index int) tea.Cmd {
	entry := a.bank.Entries[index]
	if entry.Sentence != nil && a.walk(index) == nil {
		var w *stepper.Walk
		if w, a.err = a.bank.walk(entry.Sentence, !a.practising); a.err != nil {
			return tea.Quit
		}
		if a.practising {
			a.sheet.Set(index, w)
		} else {
			a.walks[index] = w
		}
	}
	a.over, a.current, a.bank.Moves = nil, index, nil
	if entry.Sentence == nil {
		a.stepper.Pause()
		return nil
	}
	return a.stepper.Open(a.walk(index), a.place())
}

// system returns the one that the user last chose.
func (a *app) system() *oracle.System {
	if system := a.live().System(); system != nil {
		return system
	}
	return a.bank.System
}

func (a *app) place() stepper.Place {
	count := strconv.Itoa(len(a.bank.Entries))
	if a.partial {
		count += "+"
	}
	return stepper.Place{Treebank: a.bank.Name, Position: fmt.Sprintf("%d/%s", a.current+1, count), Unsaved: a.isUnsaved(a.current)}
}

func (a *app) View() string {
	var view string
	switch {
	case !a.ready:
		view = a.look.RenderLine(canvas.Badge.Add(canvas.Muted, " Reading…").Shorten(a.width))
	case a.over != nil:
		view = a.over.View()
	case a.studying:
		view = a.course.View()
	case a.touring:
		view = a.tour.View()
	case a.bank.Entries[a.current].Sentence == nil:
		view = a.viewUnreadable()
	default:
		view = a.stepper.View()
	}
	lines := strings.Split(view, "\n")
	return strings.Join(lines[:min(len(lines), a.height)], "\n")
}
