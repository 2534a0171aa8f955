package tui

import (
	"cmp"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/exporter"
)

// sentencesRow offers first what the user most likely means: the lessons are not theirs to save.
func (a *app) sentencesRow(onceSaved func(told canvas.Line) tea.Cmd) exporter.Row {
	bank := a.bank
	form := func(name, file string, indexes []int) *exporter.Form {
		return &exporter.Form{
			Name: fmt.Sprintf(name, len(indexes)), File: file,
			Make: func() (string, error) { return asCoNLLU(bank.pick(indexes)) },
			Done: func(path string) tea.Cmd {
				a.markSaved(path, indexes)
				told := canvas.Text(canvas.Good, fmt.Sprintf("Saved %s to ", canvas.Count(len(indexes), "sentence"))).Add(canvas.Good|canvas.Verbatim, path)
				return tea.Batch(onceSaved(told), a.stepper.SetPlace(a.place()))
			},
		}
	}
	all := make([]int, len(bank.Entries))
	for i := range all {
		all[i] = i
	}
	forms := []*exporter.Form{form("all %d", cmp.Or(a.savedAs, a.stem()+"-edited.conllu"), all)}
	forms[0].Supersedes = a.opts.File
	if edited := a.edited(); len(edited) > 0 {
		forms = append(forms, form("the %d edited", a.stem()+"-edits.conllu", edited))
		if a.opts.File == "" && bank.Name == lessonsName {
			forms[0], forms[1] = forms[1], forms[0]
		}
	}
	if a.picker != nil {
		if listed := a.picker.Listed(); listed != nil {
			forms = append(forms, form("the %d listed", a.stem()+"-listed.conllu", listed))
		}
	}
	return exporter.Row{Name: "Sentences, as CoNLL-U", Forms: forms}
}

const lessonsName = "lessons"

func (a *app) markSaved(path string, indexes []int) {
	for _, i := range indexes {
		if _, edited := a.saved[i]; edited {
			a.saved[i] = a.bank.Entries[i]
		}
	}
	if len(indexes) == len(a.bank.Entries) && slices.IsSorted(indexes) {
		a.savedAs = path
	}
}

// offerToSave returns to the stepper once there is a file, or quits.
func (a *app) offerToSave(thenQuit bool) tea.Cmd {
	if a.stillReading() {
		return nil
	}
	a.stepper.CloseEditor()
	return a.offer([]exporter.Row{a.sentencesRow(func(told canvas.Line) tea.Cmd {
		if a.over = nil; thenQuit {
			return a.leave()
		}
		a.stepper.Tell(told, "")
		return nil
	})})
}
