package findings

import (
	"fmt"
	"math"
	"slices"

	"arcwalk/model/experiment"
	"arcwalk/tui/internal/canvas"
)

var colours = [...]canvas.Style{canvas.Accent, canvas.Good, canvas.Caution, canvas.Mark, canvas.Bad, canvas.Plain}

// mark tells a method by its letter as well as its colour.
func mark(method int) canvas.Line {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	return canvas.Text(colours[method%len(colours)]|canvas.Bold, string(letters[method%len(letters)]))
}

// Legend names the marks in the curves.
func Legend(r *experiment.Report) (line canvas.Line) {
	for i, m := range r.Methods {
		line = line.Join(mark(i)).Add(canvas.Plain, "\u00a0"+m.String()+"   ")
	}
	return line
}

// Curves plots each method's LAS by epoch. Each epoch drawn has a column for each
// method, so that no mark hides another. It is not ok if there is nothing to draw.
func Curves(column experiment.Column, width int) (c canvas.Canvas, ok bool) {
	const rows, axis = 12, 7
	epochs, methods := 0, len(column.Cells)
	for _, cell := range column.Cells {
		epochs = max(epochs, len(cell.Curve))
	}
	if epochs < 2 {
		return c, false
	}
	step := max(methods, len(fmt.Sprint(epochs))) + 1
	drawn := sample(epochs, max((width-axis-2)/step, 2))
	var values []float64
	for _, cell := range column.Cells {
		for _, epoch := range drawn {
			if cell.Seeds > 0 {
				values = append(values, cell.Curve[epoch])
			}
		}
	}
	low, high := slices.Min(values), slices.Max(values)
	// The first epochs are far below the rest, whose differences matter more.
	level := func(value float64) float64 { return math.Sqrt((high - value) / max(high-low, 1e-9)) }

	c = canvas.New(axis+2+step*len(drawn), rows+2)
	c.Down(axis, 0, rows, canvas.Muted, "│")
	c.Across(axis, c.W, rows, canvas.Muted, "─")
	c.Set(axis, rows, canvas.Muted, "└")
	for y := range rows {
		depth := float64(y) / (rows - 1)
		c.Put(0, y, canvas.Muted, fmt.Sprintf("%6.2f", high-(high-low)*depth*depth))
	}
	c.Put(1, rows+1, canvas.Muted, "epoch")
	for i, epoch := range drawn {
		x := axis + 2 + i*step
		c.Put(x+(step-2)/2, rows+1, canvas.Muted, fmt.Sprint(epoch+1))
		for m, cell := range column.Cells {
			if cell.Seeds > 0 {
				c.PutLine(x+m, int(math.Round(level(cell.Curve[epoch])*(rows-1))), mark(m))
			}
		}
	}
	return c, true
}

// sample picks at most so many indexes under n, evenly, with the first and the last.
func sample(n, most int) []int {
	picked := make([]int, min(n, most))
	for i := range picked {
		picked[i] = i * (n - 1) / (len(picked) - 1)
	}
	return picked
}
