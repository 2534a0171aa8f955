package stepper

import (
	"fmt"
	"slices"

	"arcwalk/tui/internal/canvas"
)

// latestMoves shows the latest moves, each costly one with its cost.
func (m *Model) latestMoves(width, rows int) []canvas.Line {
	made, undone := m.walk.made(), 0
	for n := m.walk.path.Here().Next; n != nil; n = n.Next {
		undone++
	}
	line := canvas.Text(canvas.Accent, "▮")
	switch {
	case undone > 0:
		line = line.Add(canvas.Muted, fmt.Sprintf(" %d to redo", undone))
	case len(made) == 0:
		line = line.Add(canvas.Muted, " no moves yet")
	}
	if tips := m.walk.path[0].Tips(); tips > 1 && m.side() != historySide && m.side() != scoreSide {
		line = line.Join(canvas.Markup(canvas.Muted, fmt.Sprintf(" `H` %d branches", tips)))
	}
	// Rows are filled from the newest move back, to find the oldest that fits.
	const ellipsis = "… "
	used, row := line.Width(), 1
	for _, n := range slices.Backward(made) {
		move := n.Step.written(canvas.Plain, n.Step.move.String())
		w := move.Width()
		if used += w; used > width-canvas.Width(ellipsis) {
			used, row = w, row+1
		}
		if row > rows {
			line = canvas.Text(canvas.Muted, ellipsis).Join(line)
			break
		}
		line = move.Join(line)
	}
	return line.Wrap(width, rows)
}

// written returns the step's name, any cost, and a space.
func (s step) written(style canvas.Style, name string) canvas.Line {
	if name = canvas.Shorten(name, widestWord); s.cost > 0 {
		style, name = canvas.Bad, fmt.Sprintf("%s +%d", name, s.cost)
	}
	return canvas.Text(style|canvas.Verbatim, name+" ")
}
