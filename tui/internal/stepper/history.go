package stepper

import (
	"fmt"
	"slices"

	"arcwalk/tui/internal/canvas"
)

// history shows the latest moves, each costly one with its cost.
func (m *Model) history(width, rows int) []canvas.Line {
	made := m.walk.made()
	line := canvas.Text(canvas.Accent, "▮")
	switch undone := len(m.walk.steps) - len(made); {
	case undone > 0:
		line = line.Add(canvas.Muted, fmt.Sprintf(" %d to redo", undone))
	case len(made) == 0:
		line = line.Add(canvas.Muted, " no moves yet")
	}
	// Rows are filled from the newest move back, to find the oldest that fits.
	const ellipsis = "… "
	used, row := line.Width(), 1
	for _, s := range slices.Backward(made) {
		style, text := canvas.Verbatim, canvas.Shorten(s.move.String(), widestWord)
		if s.cost > 0 {
			style, text = style|canvas.Bad, fmt.Sprintf("%s +%d", text, s.cost)
		}
		w := canvas.Width(text) + 1
		if used += w; used > width-canvas.Width(ellipsis) {
			used, row = w, row+1
		}
		if row > rows {
			line = canvas.Text(canvas.Muted, ellipsis).Join(line)
			break
		}
		line = canvas.Text(style, text+" ").Join(line)
	}
	return line.Wrap(width, rows)
}
