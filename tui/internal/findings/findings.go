// Package findings lays out an experiment's report: its tables, its learning
// curves, and every figure as CSV.
package findings

import (
	"fmt"
	"slices"
	"strconv"

	"arcwalk/corpus/score"
	"arcwalk/model/experiment"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/handout"
)

// Tables returns the tables, with a row for each method and a column for each treebank.
func Tables(r *experiment.Report) []handout.Table {
	type scores = experiment.Scores
	uas, las := func(s scores) experiment.Figure { return s.UAS }, func(s scores) experiment.Figure { return s.LAS }
	tables := []handout.Table{
		data(r), ceiling(r), attachment(r, "UAS", "words with the right head", uas), attachment(r, "LAS", "words with the right head and label", las),
		byArc(r, "UAS", uas), byArc(r, "LAS", las),
	}
	if len(r.Methods) > 1 {
		tables = append(tables,
			differences(r, "UAS", func(c experiment.Cell) experiment.Difference { return c.UAS }),
			differences(r, "LAS", func(c experiment.Cell) experiment.Difference { return c.LAS }))
		last := &tables[len(tables)-1]
		last.Notes = append(last.Notes, note(fmt.Sprintf("A paired bootstrap over sentences and seeds gives each p. Those under %g are starred, "+
			"and about 1 in %g would be by chance alone.", significant, 1/significant)))
		if slices.ContainsFunc(r.Methods, func(m experiment.Method) bool { return m.Explores() != r.Methods[r.Baseline].Explores() }) {
			last.Notes = append(last.Notes, note("Not all of these have a dynamic oracle. Attardi and swap have none, so their fair match is the method static."))
		}
	}
	return tables
}

const significant = 0.05

func note(text string) canvas.Line { return canvas.Text(canvas.Muted, text) }

func plain(format string, figure float64) canvas.Line {
	return canvas.Text(canvas.Plain, fmt.Sprintf(format, figure))
}

var nothing = canvas.Text(canvas.Muted, "-")

func newTable(r *experiment.Report, title, about string) handout.Table {
	t := handout.Table{
		Heading: handout.Heading{Title: canvas.Text(canvas.Bold, title), Text: canvas.Text(canvas.Plain, about)},
		Columns: []handout.Column{{}},
	}
	for _, c := range r.Columns {
		t.Columns = append(t.Columns, handout.Column{Name: canvas.Text(canvas.Muted|canvas.Verbatim, c.Name), Figures: true})
	}
	return t
}

// A column is a treebank's, or else the mean of them all.
type column struct {
	cells  []experiment.Cell
	isMean bool
}

func byMethod(r *experiment.Report, title, about string, withMean bool, cell func(c column, method int) canvas.Line) handout.Table {
	t := newTable(r, title, about)
	var columns []column
	for _, c := range r.Columns {
		columns = append(columns, column{cells: c.Cells})
	}
	if withMean && len(columns) > 1 {
		t.Columns, columns = append(t.Columns, handout.Column{Name: note("mean"), Figures: true}), append(columns, column{r.Mean, true})
	}
	for i, m := range r.Methods {
		row := []canvas.Line{canvas.Text(canvas.Plain, m.String())}
		for _, c := range columns {
			row = append(row, cell(c, i))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

func data(r *experiment.Report) handout.Table {
	t := newTable(r, "Data", fmt.Sprintf("each parser makes %s, and the last is scored", canvas.Count(r.Epochs, "epoch")))
	row := func(name string, cell func(c experiment.Column) string) {
		cells := []canvas.Line{canvas.Text(canvas.Plain, name)}
		for _, c := range r.Columns {
			cells = append(cells, canvas.Text(canvas.Plain, cell(c)))
		}
		t.Rows = append(t.Rows, cells)
	}
	row("training words", func(c experiment.Column) string { return strconv.Itoa(c.Train.Words) })
	row("% non-proj. trees", func(c experiment.Column) string {
		return fmt.Sprintf("%.1f", score.Percent(c.Train.NonProjectiveTrees, c.Train.Trees))
	})
	row("% non-proj. arcs", func(c experiment.Column) string {
		return fmt.Sprintf("%.2f", score.Percent(c.Train.NonProjectiveArcs, c.Train.Arcs))
	})
	row("scored on", func(c experiment.Column) string { return c.ScoredOn })
	row("words scored", func(c experiment.Column) string { return strconv.Itoa(c.Test.Arcs) })
	row("non-proj. of those", func(c experiment.Column) string { return strconv.Itoa(c.Test.NonProjectiveArcs) })
	row("seeds", func(c experiment.Column) string {
		fewest, most := r.Seeds, 0
		for _, cell := range c.Cells {
			fewest, most = min(fewest, cell.Seeds), max(most, cell.Seeds)
		}
		if fewest == most {
			return strconv.Itoa(most)
		}
		return fmt.Sprintf("%d to %d", fewest, most)
	})
	if r.Stored < r.Runs {
		t.Notes = append(t.Notes, canvas.Text(canvas.Caution, fmt.Sprintf("Only %d of %s are stored.", r.Stored, canvas.Count(r.Runs, "run"))))
	}
	return t
}

func attachment(r *experiment.Report, name, about string, of func(experiment.Scores) experiment.Figure) handout.Table {
	if r.Seeds > 1 {
		about += ", as the mean ± the standard deviation over seeds"
	}
	return byMethod(r, name, "percent of "+about, true, func(c column, method int) canvas.Line {
		cell := c.cells[method]
		if cell.Seeds == 0 {
			return nothing
		}
		figure, style := of(cell.All), canvas.Plain
		if len(c.cells) > 1 && !slices.ContainsFunc(c.cells, func(other experiment.Cell) bool { return other.Seeds > 0 && of(other.All).Mean > figure.Mean }) {
			style = handout.Stressed
		}
		text := fmt.Sprintf("%.2f", figure.Mean)
		if cell.Seeds > 1 && !c.isMean {
			text += fmt.Sprintf(" ±%.2f", figure.Spread)
		}
		return canvas.Text(style, text)
	})
}

func differences(r *experiment.Report, name string, of func(experiment.Cell) experiment.Difference) handout.Table {
	t := byMethod(r, fmt.Sprintf("%s against %s", name, r.Methods[r.Baseline]), "the difference in points, and its p-value", true, func(c column, method int) canvas.Line {
		if c.cells[method].Seeds == 0 || c.cells[r.Baseline].Seeds == 0 {
			return nothing
		}
		d := of(c.cells[method])
		text := fmt.Sprintf("%+.2f %.3f", d.Points, d.P)
		if d.P < significant {
			return canvas.Text(canvas.Bold, text+"*")
		}
		return canvas.Text(canvas.Plain, text+" ")
	})
	t.Rows = slices.Delete(t.Rows, r.Baseline, r.Baseline+1)
	return t
}

func byArc(r *experiment.Report, name string, of func(experiment.Scores) experiment.Figure) handout.Table {
	t := byMethod(r, name+" by kind of gold arc", "projective / non-projective", false, func(c column, method int) canvas.Line {
		if cell := c.cells[method]; cell.Seeds > 0 {
			return plain("%.2f / ", of(cell.Projective).Mean).Join(plain("%4.1f", of(cell.NonProjective).Mean))
		}
		return nothing
	})
	for i, c := range r.Columns {
		for _, row := range t.Rows {
			if cell := row[i+1]; c.Test.NonProjectiveArcs == 0 && len(cell) > 1 {
				row[i+1] = cell[:1].Add(canvas.Muted, "   -")
			}
		}
	}
	return t
}

func ceiling(r *experiment.Report) handout.Table {
	return byMethod(r, "Ceiling", "the UAS of a parser that never makes a costly move", true, func(c column, method int) canvas.Line {
		return plain("%.2f", c.cells[method].Ceiling)
	})
}
