// Package exporter is the screen that previews what can be taken away, and writes it to a file.
package exporter

import (
	"slices"
	"strings"
	"sync"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/task"
)

// A Row is one thing to export, in each of its forms.
type Row struct {
	Name  string
	Forms []*Form
}

// A Form is one text that can be made.
type Form struct {
	Name string
	File string // the name to suggest; with none, enter copies the text
	Make func() (string, error)
	Slow bool // so that no key may wait for Make
	// Supersedes names the one input that this text may replace, since it has all of it.
	Supersedes string
	// Done, if set, is told the file that the text went to or, without a File, the text.
	Done func(string) tea.Cmd

	text task.Slot[struct{}, string]
}

// An Outlet is the world outside the screen.
type Outlet struct {
	Write  func(path, text string) error
	Copy   func(text string)
	Inputs []string // the files that the program has read
}

type stage uint8

const (
	choosing stage = iota
	naming
	confirming
)

// Model is the screen's state.
type Model struct {
	look          *canvas.Look
	width, height int
	outlet        Outlet

	rows        []Row
	row, column int
	stage       stage
	file        textinput.Model
	path        string
	notice      canvas.Line
}

// New returns the screen. Each row has a form or more.
func New(look *canvas.Look, outlet Outlet, rows []Row) *Model {
	for _, row := range rows {
		for _, form := range row.Forms {
			form.Make = sync.OnceValues(form.Make)
		}
	}
	m := &Model{look: look, outlet: outlet, rows: rows, file: keys.NewInput(look, " File: ")}
	m.file.CharLimit = 0
	m.file.Focus()
	return m
}

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) {
	m.width, m.height, m.file.Width = width, height, max(width-len(m.file.Prompt)-2, 1)
}

func (m *Model) form() *Form { return m.rows[m.row].Forms[m.column] }

// Busy reports whether a file is being named, so that every key is for this screen.
func (m *Model) Busy() bool { return m.stage != choosing }

// Refresh starts on the preview, if it is not there yet.
func (m *Model) Refresh() tea.Cmd { return m.form().text.Ask(struct{}{}, true, m.form().Make) }

// Update takes a key.
func (m *Model) Update(k tea.KeyMsg) tea.Cmd {
	m.notice = nil
	switch {
	case m.stage == confirming:
		return m.confirm(k)
	case m.stage == naming:
		return m.name(k)
	case key.Matches(k, keys.Up):
		m.row, m.column = (m.row+len(m.rows)-1)%len(m.rows), 0
	case key.Matches(k, keys.Down):
		m.row, m.column = (m.row+1)%len(m.rows), 0
	case key.Matches(k, keys.Left, keys.PrevPane):
		m.column = (m.column + len(m.rows[m.row].Forms) - 1) % len(m.rows[m.row].Forms)
	case key.Matches(k, keys.Right, keys.NextPane):
		m.column = (m.column + 1) % len(m.rows[m.row].Forms)
	case key.Matches(k, keys.Copy, keys.Enter) && m.form().Slow && !m.form().text.Ready:
		m.notice = canvas.Text(canvas.Caution, "It is still being made. Try again once the preview is there.")
	case key.Matches(k, keys.Copy), key.Matches(k, keys.Enter) && m.form().File == "":
		return m.copy()
	case key.Matches(k, keys.Enter) && m.form().text.Err == nil:
		m.stage = naming
		m.file.SetValue(canvas.Printable(m.form().File))
		m.file.CursorEnd()
	}
	return m.Refresh()
}

func (m *Model) copy() tea.Cmd {
	text, err := m.form().Make()
	if err != nil {
		return nil // the preview says why
	}
	m.outlet.Copy(text)
	m.notice = canvas.Text(canvas.Good, "Sent to the clipboard, if this terminal allows that.")
	if form := m.form(); form.File == "" {
		m.notice = m.notice.Add(canvas.Good, " It will also be printed when you quit.")
		return form.Done(text)
	}
	return nil
}

// View draws the screen.
func (m *Model) View() string {
	const storyRows, nameWidth = 2, 26
	c := canvas.New(m.width, max(m.height-1, 1))
	c.Header(canvas.Text(canvas.Bold, "Take it away"), nil, nil)
	for y, row := range m.rows {
		style := canvas.Plain
		if y == m.row {
			style = canvas.Key
			c.Set(0, y+2, style, "▸")
		}
		line := canvas.Text(style, row.Name).Pad(nameWidth)
		for x, form := range row.Forms {
			if y == m.row && x == m.column {
				line = line.Add(canvas.Key|canvas.Reverse, "["+form.Name+"]").Add(canvas.Plain, " ")
			} else {
				line = line.Add(canvas.Muted, " "+form.Name+"  ")
			}
		}
		c.PutLine(2, y+2, line)
	}
	top := len(m.rows) + 3
	m.drawPreview(c.Sub(canvas.Rect{Y: top, W: c.W, H: c.H - top - storyRows}))
	story := c.Sub(canvas.Rect{Y: max(c.H-storyRows, 0), W: c.W, H: storyRows})
	if paragraphs := m.story(); paragraphs != nil {
		story.Clear()
		story.Story(canvas.Caution, paragraphs...)
	}
	return m.look.Render(c) + "\n" + m.footer()
}

func (m *Model) drawPreview(box canvas.Canvas) {
	c := box.Box(canvas.Muted, canvas.Text(canvas.Bold, "Preview"), nil)
	text := m.form().text.Value
	switch {
	case !m.form().text.Ready:
		c.Put(1, 0, canvas.Muted, "Working…")
		return
	case m.form().text.Err != nil:
		c.PutLines(1, 0, canvas.Text(canvas.Caution|canvas.Verbatim, canvas.Sentence(m.form().text.Err)).Wrap(c.W-2, c.H))
		return
	case m.form().File == "":
		text = ansi.Wrap(text, max(c.W-2, 1), "")
	}
	box.Footnote(canvas.Text(canvas.Muted, canvas.Count(strings.Count(strings.TrimSpace(m.form().text.Value), "\n")+1, "line")))
	if _, body, found := strings.Cut(text, "\\begin{document}\n\n"); found && m.form().Name == "LaTeX" {
		text = body
	}
	lines := strings.SplitN(text, "\n", c.H+2)
	for y, line := range lines[:min(len(lines), c.H)] {
		c.Put(1, y, canvas.Plain, canvas.Shorten(strings.ReplaceAll(line, "\t", "  "), c.W-2))
	}
}

func (m *Model) story() []canvas.Line {
	switch {
	case m.notice != nil:
		return []canvas.Line{m.notice}
	case m.stage == naming:
		return []canvas.Line{canvas.Markup(canvas.Plain, "Name the file. `enter` writes it, `ctrl+u` clears the name, and `esc` cancels.")}
	case m.stage == confirming:
		return []canvas.Line{canvas.Text(canvas.Caution|canvas.Bold, "That file exists. Replace ").
			Add(canvas.Caution|canvas.Bold|canvas.Verbatim, m.path+"?")}
	}
	return nil
}

func (m *Model) footer() string {
	hint := keys.Hint
	switch m.stage {
	case naming:
		return ansi.Truncate(m.file.View(), m.width, "")
	case confirming:
		return keys.Footer(m.look, m.width, hint("replace it", keys.Yes), hint("choose another name", keys.No))
	default:
		doing := []key.Binding{hint("write a file", keys.Enter), keys.Copy}
		if m.form().File == "" {
			doing = []key.Binding{hint("copy", keys.Enter)}
		}
		return keys.Footer(m.look, m.width, slices.Concat([]key.Binding{hint("what", keys.Up, keys.Down), hint("form", keys.Left, keys.Right)},
			doing, []key.Binding{hint("back", keys.Back), keys.Quit})...)
	}
}
