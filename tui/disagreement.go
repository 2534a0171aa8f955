package tui

import (
	"context"
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/oracle/check"
)

// disagreementFound says where the second oracle next differs from ours. The index is -1 if nowhere.
type disagreementFound struct {
	index, afterKey int
	roots           oracle.RootRule
	moves           []oracle.Move
	err             error
}

// seekDisagreement looks ahead in this derivation, and then through the later
// sentences, under the same system and root rule.
func (a *app) seekDisagreement() tea.Cmd {
	lead, ok := a.stepper.Lead()
	if !ok {
		return nil
	}
	var ctx context.Context
	ctx, a.stopSearch = context.WithCancel(context.Background())
	entries, start := a.bank.Entries, lead.Oracle.Start()
	from, d := a.current, disagreementFound{afterKey: a.keysPressed, roots: start.Roots()}
	return func() tea.Msg {
		for d.index = from; d.index < len(entries); d.index++ {
			o, moves := lead.Oracle, lead.Moves
			if s := entries[d.index].Sentence; s == nil {
				continue
			} else if d.index > from {
				gold, _ := s.Tree()
				o, moves = oracle.New(start.System(), d.roots, gold), nil
			}
			if !o.Gold().Annotated() {
				continue
			}
			var found bool
			if d.moves, found, d.err = lead.Subject.Seek(ctx, o, moves, d.index > from); found || d.err != nil {
				return d
			}
		}
		d.index = -1
		return d
	}
}

func (a *app) showDisagreement(d disagreementFound) tea.Cmd {
	var breakdown *check.Breakdown
	switch {
	case d.afterKey != a.keysPressed:
		return nil // the user has moved on
	case errors.As(d.err, &breakdown):
		d.moves = breakdown.Case.Moves // it will fail there again, on screen
	case d.err != nil:
		a.stepper.Failed(d.err)
		return nil
	case d.index < 0:
		a.stepper.Notify("No disagreement was found ahead, nor in a later sentence. This tries a sample; 'arcwalk check' is thorough.")
		return nil
	}
	var opened tea.Cmd
	if d.index != a.current {
		if opened = a.open(d.index); a.err != nil {
			return opened
		}
	}
	return tea.Batch(opened, a.stepper.Follow(d.roots, d.moves))
}
