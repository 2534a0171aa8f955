package tui

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/stepper"
)

// loaded brings the treebank, or the start of it.
type loaded struct {
	bank    Treebank
	partial bool
	err     error
}

func (a *app) Init() tea.Cmd {
	previews := make(chan Treebank, 1)
	whole := func() tea.Msg {
		defer close(previews)
		bank, err := a.opts.Load(func(start Treebank) {
			select {
			case previews <- start:
			default:
			}
		})
		return loaded{bank: bank, err: err}
	}
	return tea.Batch(whole, func() tea.Msg {
		if start, ok := <-previews; ok {
			return loaded{bank: start, partial: true}
		}
		return nil
	})
}

func (a *app) receive(l loaded) tea.Cmd {
	if a.err != nil || l.partial && a.ready {
		return nil // the preview was overtaken
	}
	if l.err == nil && (l.bank.System == nil || l.bank.Start < 0 || max(l.bank.Start, a.current) >= len(l.bank.Entries)) {
		l.err = errors.New("no system or no sentence to start with")
	}
	if a.err = l.err; a.err != nil {
		return tea.Quit
	}
	before := a.bank
	a.bank, a.partial = l.bank, l.partial
	a.inFile, a.sheet.Length = len(a.bank.Entries), len(a.bank.Entries)
	var cmd tea.Cmd
	if !a.ready {
		a.stepper.SetSecond(a.bank.Second)
		cmd = a.open(a.bank.Start)
		if a.ready = a.err == nil; a.opts.Tour {
			a.startTour()
		} else if a.opts.Course != nil {
			cmd = tea.Batch(cmd, a.study(*a.opts.Course))
		}
	} else {
		cmd = a.complete(before)
	}
	if troubles := a.bank.troubles(); troubles != before.troubles() {
		a.stepper.Notify(troubles)
	}
	early := a.early
	a.early = nil
	return tea.Batch(cmd, a.pressAll(early))
}

// complete brings the screens up to date with the rest of the treebank.
func (a *app) complete(preview Treebank) tea.Cmd {
	a.bank.Moves = nil
	var scoring tea.Cmd
	if a.picker != nil || a.analysis != nil {
		scoring = a.score()
	}
	if a.picker != nil {
		a.picker.SetRows(a.bank.rows())
	}
	if a.analysis != nil {
		a.analysis.Rescore()
	}
	if a.bank.Roots != preview.Roots {
		// A later sentence had several roots. Every move made stays legal.
		for index := range preview.Entries {
			for _, walk := range []*stepper.Walk{a.walks[index], a.sheet.Walk(index)} {
				if walk != nil {
					a.err = errors.Join(a.err, walk.SetRoots(a.bank.Roots))
				}
			}
		}
	}
	if a.err != nil {
		return tea.Quit
	}
	return tea.Batch(scoring, a.stepper.SetPlace(a.place()))
}

// stillReading tells the user to wait, if so.
func (a *app) stillReading() bool {
	if a.partial {
		a.stepper.Notify("The treebank is still being read. Try again in a moment.")
	}
	return a.partial
}
