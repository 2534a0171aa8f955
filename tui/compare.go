package tui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/comparison"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/review"
)

// compare shows the present sentence's two trees, with the cursor on a word or, for 0, on their first difference.
func (a *app) compare(word int) {
	if a.comparison == nil {
		a.comparison = comparison.New(a.look)
	}
	position := a.place().Position
	task, source := a.presentTask()
	switch r := task.Compare(false); {
	case r != nil:
		a.comparison.Show(position, source, r, word)
	case task.Sentence == nil:
		a.comparison.Lack(position, "This sentence cannot be read.")
	case task.Against == nil && a.bank.AgainstName != "":
		a.comparison.Lack(position, "The second file has no sentence with these words.")
	case task.Against == nil && task.Model == nil:
		a.comparison.Lack(position, "There is no other tree to compare with. Start arcwalk with --model, or with --against and a second file.")
	default:
		a.comparison.Lack(position, "This sentence has no gold tree to compare with. `E` gives it one.")
	}
	a.show(a.comparison)
}

// presentTask goes by the tags and the root rule that the user has set.
func (a *app) presentTask() (review.Task, string) {
	if a.bank.Entries[a.current].Sentence == nil {
		return review.Task{}, ""
	}
	now := a.stepper.Snapshot()
	task, source := a.bank.task(a.current, now.Given)
	task.Roots = now.Config.Roots()
	return task, source
}

func (a *app) pressInComparison(s *comparison.Model, k tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(k, keys.Next, keys.Previous, keys.NextListed, keys.List, keys.Errors):
		cmd := a.pressInTreebank(k)
		if a.over == nil && a.err == nil {
			a.compare(0)
		}
		return cmd
	case key.Matches(k, keys.Compare):
		a.over = nil
	case key.Matches(k, keys.Edit) && a.bank.Entries[a.current].Sentence != nil:
		a.over = nil
		return a.edit(s.Word())
	case key.Matches(k, keys.Enter) && s.Word() > 0 && a.bank.AgainstName == "":
		a.over = nil
		task, _ := a.presentTask()
		r := a.scores.Of(a.current)
		if r == nil || r.Task != task {
			r = task.Compare(true)
		}
		if r.Moves != nil {
			return a.showDecision(r, s.Word())
		}
		a.stepper.Notify("This sentence is too long to find that move. `M` lets the model play.")
	default:
		s.Update(k)
	}
	return nil
}
