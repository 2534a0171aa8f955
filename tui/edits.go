package tui

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/keys"
)

func (a *app) edit(word int) tea.Cmd {
	if a.stillReading() {
		return nil
	}
	return a.stepper.Edit(word)
}

// takeRevision puts an edited sentence in the treebank.
func (a *app) takeRevision() tea.Cmd {
	w := a.walks[a.current]
	if w == nil {
		return nil
	}
	s := w.Revision()
	if s == nil {
		return nil
	}
	if _, known := a.saved[a.current]; !known {
		a.saved[a.current] = a.bank.Entries[a.current]
	}
	a.bank.Entries = slices.Clone(a.bank.Entries) // background work may be reading them
	a.bank.Entries[a.current].Sentence = s
	a.sheet.Set(a.current, nil)
	return a.stepper.SetPlace(a.place())
}

func (a *app) isUnsaved(index int) bool {
	saved, edited := a.saved[index]
	return edited && !slices.Equal(saved.Sentence.Words, a.bank.Entries[index].Sentence.Words)
}

// edited lists the sentences that were ever changed, saved or not.
func (a *app) edited() []int { return slices.Sorted(maps.Keys(a.saved)) }

func (a *app) unsaved() []int {
	return slices.DeleteFunc(a.edited(), func(i int) bool { return !a.isUnsaved(i) })
}

// asCoNLLU writes some entries. One that could not be read stays as it was.
func asCoNLLU(entries []Entry) (string, error) {
	var text strings.Builder
	for _, e := range entries {
		if e.Sentence == nil {
			text.WriteString(e.Err.Text + "\n")
		} else if _, err := e.Sentence.WriteTo(&text); err != nil {
			return "", err
		}
	}
	return text.String(), nil
}

func (t Treebank) pick(indexes []int) []Entry {
	entries := make([]Entry, len(indexes))
	for k, i := range indexes {
		entries[k] = t.Entries[i]
	}
	return entries
}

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
