package tui

import (
	"io"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/handout"
)

// Screenshot returns as SVG the screen that Run would open with, once all its work is done.
func Screenshot(opts Options, columns, rows int) (string, error) {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI256)
	a := newApp(canvas.NewLook(renderer, opts.ASCII, false), opts)
	a.resize(columns, rows)
	bank, err := opts.Load(func(Treebank) {})
	for work := []tea.Cmd{a.receive(loaded{bank: bank, err: err})}; len(work) > 0 && a.err == nil; work = work[1:] {
		if work[0] == nil {
			continue
		}
		msg := work[0]()
		if batch, ok := msg.(tea.BatchMsg); ok {
			work = append(work, batch...)
		} else {
			_, cmd := a.Update(msg)
			work = append(work, cmd)
		}
	}
	if a.err != nil {
		return "", a.err
	}
	return handout.Screenshot(a.View(), a.width, a.height), nil
}
