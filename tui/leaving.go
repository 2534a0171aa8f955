package tui

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

// leaving is the screen that stands between unsaved edits and the way out.
type leaving struct {
	look          *canvas.Look
	width, height int
	positions     []int
	sentences     []Entry
}

// leave quits, but asks once if there are unsaved edits.
func (a *app) leave() tea.Cmd {
	unsaved := a.unsaved()
	if _, asked := a.over.(*leaving); asked || len(unsaved) == 0 {
		return tea.Quit
	}
	a.show(&leaving{look: a.look, positions: unsaved, sentences: a.bank.pick(unsaved)})
	return nil
}

func (a *app) pressInLeaving(k tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(k, keys.SaveFirst, keys.Save):
		return a.offerToSave(true)
	case key.Matches(k, keys.Discard):
		clear(a.saved)
		return tea.Quit
	}
	return nil
}

func (l *leaving) Resize(width, height int) { l.width, l.height = width, height }

func (l *leaving) View() string {
	c := canvas.New(l.width, max(l.height-1, 1))
	c.Header(canvas.Text(canvas.Caution|canvas.Bold, "Not saved: your edits to "+canvas.Count(len(l.sentences), "sentence")), nil, nil)
	lines := []canvas.Line{
		canvas.Markup(canvas.Plain, "`s`    save them, and then quit"),
		canvas.Markup(canvas.Plain, "`q`    quit, and leave them in a rescue file"),
		canvas.Markup(canvas.Plain, "`D`    discard them, and quit"),
		canvas.Markup(canvas.Plain, "`esc`  go back"),
		nil,
	}
	for i, e := range l.sentences {
		lines = append(lines, canvas.Text(canvas.Muted, fmt.Sprintf("%-4d ", l.positions[i]+1)).Add(canvas.Verbatim, e.Sentence.Text()).Shorten(c.W-3))
	}
	c.PutLines(2, 2, lines)
	return l.look.Render(c) + "\n" + keys.Footer(l.look, l.width, keys.SaveFirst, keys.Discard, keys.Hint("back", keys.Back), keys.Quit)
}
