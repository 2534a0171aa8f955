package tui

import (
	"fmt"
	"slices"
	"unicode"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/analysis"
	"arcwalk/tui/internal/comparison"
	"arcwalk/tui/internal/composer"
	"arcwalk/tui/internal/exporter"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/manual"
	"arcwalk/tui/internal/picker"
)

// split parts letters that were typed so fast that they came as one message.
func split(k tea.KeyMsg) []tea.KeyMsg {
	// Text fields draw themselves, and would pass these on to the terminal.
	k.Runes = slices.DeleteFunc(k.Runes, func(r rune) bool { return unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp) })
	if k.Type != tea.KeyRunes || k.Paste || k.Alt {
		return []tea.KeyMsg{k}
	}
	each := make([]tea.KeyMsg, len(k.Runes))
	for i, r := range k.Runes {
		each[i] = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
	}
	return each
}

func (a *app) pressAll(pressed []tea.KeyMsg) tea.Cmd {
	var cmds []tea.Cmd
	for _, k := range pressed {
		cmds = append(cmds, a.press(k), a.takeRevision())
	}
	return tea.Batch(cmds...)
}

// typing reports whether letters are being taken as text.
func (a *app) typing() bool {
	switch s := a.over.(type) {
	case nil:
		return a.studying && a.course.Typing() || a.live().Typing() && !a.live().Editing()
	case *exporter.Model:
		return s.Busy()
	case *picker.Model, *composer.Model:
		return true
	}
	return false
}

func (a *app) press(k tea.KeyMsg) tea.Cmd {
	a.keysPressed++
	a.stopSearch()
	switch {
	case key.Matches(k, keys.Interrupt):
		return tea.Quit
	case key.Matches(k, keys.Quit) && !a.typing():
		return a.leave()
	case a.err != nil:
	case !a.ready:
		a.early = append(a.early, k)
	case a.over != nil:
		return a.pressInFront(k)
	case a.studying:
		return a.pressInCourse(k)
	case key.Matches(k, keys.Help) && !a.typing():
		a.show(manual.New(a.look, a.system()))
	case a.touring:
		return a.pressInTour(k)
	case key.Matches(k, keys.Save) && !a.typing():
		return a.offerToSave(false)
	case a.stepper.Typing():
		return a.stepper.Update(k)
	default:
		return a.pressInTreebank(k)
	}
	return nil
}

func (a *app) pressInFront(k tea.KeyMsg) tea.Cmd {
	if e, ok := a.over.(*exporter.Model); ok && (e.Busy() || !key.Matches(k, keys.Back)) {
		return e.Update(k)
	}
	if key.Matches(k, keys.Back) {
		a.over = nil
	}
	switch s := a.over.(type) {
	case *manual.Model:
		if s.Update(k); key.Matches(k, keys.Help, keys.Enter) {
			a.over = nil
		}
	case *picker.Model:
		if index, chosen := s.Update(k); chosen {
			return a.openListed(index)
		}
	case *composer.Model:
		if sentences := s.Update(k); sentences != nil {
			return a.add(sentences)
		}
	case *analysis.Model:
		if targets := s.Update(k); targets != nil {
			a.trail = targets
			return a.followTrail()
		}
	case *comparison.Model:
		return a.pressInComparison(s, k)
	case *leaving:
		return a.pressInLeaving(k)
	}
	return nil
}

// pressInTreebank takes the keys that need no readable sentence.
func (a *app) pressInTreebank(k tea.KeyMsg) tea.Cmd {
	switch {
	case a.practising && key.Matches(k, keys.Telling...):
		a.stepper.Notify(fmt.Sprintf("`%s` is not for practice. `h` gives a hint, and `P` ends practice.", keys.Name(k)))
	case key.Matches(k, keys.Next) && a.current == len(a.bank.Entries)-1:
		a.stepper.Notify("There is no next sentence. `/` lists them all.")
	case key.Matches(k, keys.Next):
		return a.open(a.current + 1)
	case key.Matches(k, keys.Previous) && a.current == 0:
		a.stepper.Notify("This is the first sentence. `/` lists them all.")
	case key.Matches(k, keys.Previous):
		return a.open(a.current - 1)
	case key.Matches(k, keys.NextListed):
		return a.followTrail()
	case key.Matches(k, keys.List):
		return a.list()
	case key.Matches(k, keys.Errors):
		return a.analyse()
	case key.Matches(k, keys.Type):
		a.compose()
	case key.Matches(k, keys.Course):
		return a.study(Course{Model: a.bank.Model})
	case key.Matches(k, keys.Tour):
		a.startTour()
	case key.Matches(k, keys.Practice):
		return a.setPractice(!a.practising)
	case a.bank.Entries[a.current].Sentence != nil:
		return a.pressOnSentence(k)
	}
	return nil
}

func (a *app) pressOnSentence(k tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(k, keys.Disagreement):
		return a.seekDisagreement()
	case key.Matches(k, keys.Mistake) && a.stepper.SeeksElsewhere():
		return a.searchOn()
	case key.Matches(k, keys.Compare):
		a.compare(0)
		return nil
	case key.Matches(k, keys.Edit):
		return a.edit(0)
	case key.Matches(k, keys.Export):
		return a.export()
	}
	return a.stepper.Update(k)
}
