package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/model/builtin"
	"arcwalk/oracle"
	"arcwalk/tui/internal/composer"
	"arcwalk/tui/internal/stepper"
)

// modelFor returns the treebank's model, or that of the sentence's language, or nil.
func (t Treebank) modelFor(s *corpus.Sentence) (m *model.Model, name string, err error) {
	if t.Model != nil {
		return t.Model, t.ModelName, nil
	}
	return builtin.For(s)
}

func (t Treebank) walk(s *corpus.Sentence, advised bool) (*stepper.Walk, error) {
	w, err := stepper.NewWalk(s, t.System, t.Roots, t.Moves)
	if err != nil || !advised {
		return w, err
	}
	m, name, err := t.modelFor(s)
	if m != nil {
		w.SetModel(m, name)
	}
	return w, err
}

func (a *app) compose() {
	if !a.stillReading() {
		a.show(composer.New(a.look, a.bank.Model, a.bank.ModelName))
	}
}

// add puts typed sentences at the end of the treebank, and opens the first.
func (a *app) add(sentences []*corpus.Sentence) tea.Cmd {
	first := len(a.bank.Entries)
	a.bank.Entries = slices.Clip(a.bank.Entries)
	for _, s := range sentences {
		a.bank.Entries = append(a.bank.Entries, Entry{Sentence: s})
	}
	a.sheet.Length = len(a.bank.Entries)
	return a.open(first)
}

// mistakeFound says which later sentence the model first errs in, or -1.
type mistakeFound struct{ index, afterKey int }

func (a *app) searchOn() tea.Cmd {
	a.stepper.Notify("Looking for the model's next mistake…")
	bank, from, afterKey := a.bank, a.current+1, a.keysPressed
	bank.System = a.system()
	return func() tea.Msg {
		if i := slices.IndexFunc(bank.Entries[from:], bank.hasMistake); i >= 0 {
			return mistakeFound{from + i, afterKey}
		}
		return mistakeFound{-1, afterKey}
	}
}

func (t Treebank) hasMistake(e Entry) bool {
	if e.Sentence == nil {
		return false
	}
	m, _, _ := t.modelFor(e.Sentence)
	gold, _ := e.Sentence.Tree()
	if m == nil || !gold.Annotated() {
		return false
	}
	_, found, _ := m.Read(e.Sentence).UntilMistake(oracle.New(t.System, t.Roots, gold), nil)
	return found
}

func (a *app) showMistake(found mistakeFound) tea.Cmd {
	switch {
	case found.afterKey != a.keysPressed:
		return nil // the user has moved on
	case found.index < 0:
		a.stepper.Notify("The model makes no costly move in any later sentence.")
		return nil
	}
	opened := a.open(found.index)
	if a.err != nil {
		return opened
	}
	return tea.Batch(opened, a.stepper.FirstMistake())
}
