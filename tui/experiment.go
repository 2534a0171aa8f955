package tui

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/charmbracelet/lipgloss"

	"arcwalk/corpus/score"
	"arcwalk/model/experiment"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/findings"
	"arcwalk/tui/internal/handout"
)

// ExperimentLog returns an observer that writes a line for each finished run and,
// on a terminal, a progress bar. Call finish when the runs are over.
func ExperimentLog(w io.Writer, ascii bool) (observer experiment.Observer, finish func()) {
	bar, start := NewProgressBar(w, ascii), time.Now()
	runs, finished := 0, 0
	return experiment.Observer{
		Warn: func(text string) { bar.sayWrapped(canvas.Text(canvas.Caution|canvas.Verbatim, "warning: "+text)) },
		Start: func(all, stored int) {
			runs, finished = all, stored
			bar.sayWrapped(canvas.Text(canvas.Bold, canvas.Count(runs, "run")).Add(canvas.Plain, fmt.Sprintf(": %d stored, %d to make", stored, runs-stored)))
		},
		Progress: func(done, total int) {
			left := time.Duration(float64(time.Since(start)) * float64(total-done) / float64(done))
			bar.Show(fmt.Sprintf("%d of %s, about %s left", finished, canvas.Count(runs, "run"), roughly(left)), done, total)
		},
		Finish: func(run string, scores score.Attachment, took time.Duration) {
			finished++
			bar.sayWrapped(canvas.Text(canvas.Muted, fmt.Sprintf("%*d/%d  ", len(fmt.Sprint(runs)), finished, runs)).
				Add(canvas.Plain, fmt.Sprintf("UAS %5.2f  LAS %5.2f", scores.UAS(), scores.LAS())).
				Add(canvas.Muted, fmt.Sprintf(" %6.1f s  ", took.Seconds())).Add(canvas.Verbatim, run))
		},
	}, bar.Clear
}

func roughly(d time.Duration) string {
	if d < 90*time.Second {
		return fmt.Sprintf("%.0f s", d.Seconds())
	}
	return fmt.Sprintf("%.0f min", d.Minutes())
}

// Experiment writes a report's tables and learning curves.
func (p *Printer) Experiment(r *experiment.Report) error {
	var lines, curves []string
	for _, t := range findings.Tables(r) {
		lines = append(lines, p.wrap(t.Title.Add(canvas.Muted, ": "+t.Text.String()))...)
		lines = append(lines, p.alignFigures(append([][]canvas.Line{t.Names()}, t.Rows...))...)
		for _, note := range t.Notes {
			lines = append(lines, p.wrap(note)...)
		}
		lines = append(lines, "")
	}
	for _, column := range r.Columns {
		if c, ok := findings.Curves(column, p.width); ok {
			title := curveHeading(column)
			curves = append(curves, p.wrap(title.Title.Add(canvas.Muted, ": "+title.Text.String()))...)
			curves = append(append(append(curves, p.look.Render(c)), p.wrap(findings.Legend(r))...), "")
		}
	}
	if p.terminal {
		return p.print(append(curves, lines...)) // what comes last stays in view
	}
	return p.print(append(lines, curves...))
}

func curveHeading(column experiment.Column) handout.Heading {
	on := "the words scored"
	if column.CurveOnDev {
		on = "dev"
	}
	return handout.Heading{
		Title: canvas.Text(canvas.Bold, "Learning curves").Add(canvas.Bold|canvas.Verbatim, " of "+column.Name),
		Text:  canvas.Text(canvas.Plain, "LAS on "+on+", finest at the top"),
	}
}

// alignFigures sets all columns but the first to the right. Those that the width
// has no room for go on below, under their own headings.
func (p *Printer) alignFigures(rows [][]canvas.Line) (lines []string) {
	widths := columnWidths(rows)
	for from, to := 1, 1; from < len(widths); from = to {
		for used := widths[0]; to < len(widths) && (to == from || used+2+widths[to] <= p.width); to++ {
			used += 2 + widths[to]
		}
		for _, row := range rows {
			line := row[0].Pad(widths[0])
			for i, cell := range row[from:to] {
				line = line.Pad(line.Width() + 2 + widths[from+i] - cell.Width()).Join(cell)
			}
			lines = append(lines, p.look.RenderLine(line))
		}
	}
	return lines
}

// WriteExperiment writes a report as Markdown or as CSV.
func WriteExperiment(w io.Writer, format Format, r *experiment.Report) error {
	if format == CSV {
		return findings.WriteCSV(w, r)
	}
	var parts []string
	for _, t := range findings.Tables(r) {
		parts = append(parts, handout.MarkdownTable(t))
	}
	look := canvas.NewLook(lipgloss.NewRenderer(io.Discard), false, false)
	for _, column := range r.Columns {
		if c, ok := findings.Curves(column, handout.PageWidth); ok {
			picture := slices.Concat([]string{"```text", look.Render(c)}, []string{strings.TrimSpace(findings.Legend(r).String()), "```\n"})
			parts = append(parts, handout.MarkdownHeading(curveHeading(column))+"\n\n"+strings.Join(picture, "\n"))
		}
	}
	_, err := io.WriteString(w, strings.Join(parts, "\n"))
	return err
}
