package tui

import (
	"maps"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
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
