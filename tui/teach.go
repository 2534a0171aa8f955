package tui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/stepper"
	"arcwalk/tui/internal/tour"
)

type practice struct {
	practising bool
	sheet      stepper.Sheet
}

func (a *app) setPractice(on bool) tea.Cmd {
	a.practising = on
	cmd := a.open(a.current)
	if summary := a.sheet.Summary(); !on && summary != "" {
		a.stepper.Notify(summary + " `P` goes on with it.")
	}
	return cmd
}

// startTour goes on from where the tour was left.
func (a *app) startTour() {
	a.stepper.Pause()
	if a.tour == nil {
		a.tour = tour.New(a.look)
	}
	a.touring = true
	a.tour.Resize(a.width, a.height)
}

func (a *app) pressInTour(k tea.KeyMsg) tea.Cmd {
	switch live := a.tour.Stepper(); {
	case live.Typing():
	case key.Matches(k, keys.Practice):
		live.Pause()
		a.touring = false
		return a.setPractice(true)
	case key.Matches(k, keys.Back, keys.Tour):
		live.Pause()
		a.touring = false
		a.stepper.Notify("`G` returns to the tour, where you left it.")
		return nil
	case key.Matches(k, keys.Course, keys.List, keys.Type, keys.Edit, keys.Export, keys.Save, keys.Compare, keys.Errors, keys.NextListed, keys.Disagreement):
		live.Notify("That key works outside the tour. `esc` leaves it, and `G` returns.")
		return nil
	}
	cmd, over := a.tour.Update(k)
	if over {
		a.tour, a.touring = nil, false
		a.stepper.Notify("The tour is over. `P` starts practice, `n` goes to the next sentence, and `?` lists every key.")
	}
	return cmd
}
