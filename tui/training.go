package tui

import (
	"fmt"
	"io"
	"math"
	"slices"
	"time"

	"arcwalk/model"
	"arcwalk/tui/internal/canvas"
)

// A TrainingLog shows a training run as it goes: a line for each epoch, a
// progress bar if it writes to a terminal, and at last the learning curve.
type TrainingLog struct {
	printer  *Printer
	bar      *ProgressBar
	treebank string
	opts     model.Options

	start  time.Time
	epochs []model.Epoch
	best   int    // an index of epochs
	note   string // kept for the end
}

// NewTrainingLog returns the log of a run on the named treebank.
func NewTrainingLog(w io.Writer, ascii bool, treebank string, opts model.Options) *TrainingLog {
	bar := NewProgressBar(w, ascii)
	return &TrainingLog{printer: bar.printer, bar: bar, treebank: treebank, opts: opts, start: time.Now()}
}

// Observer returns what to give to model.Train.
func (l *TrainingLog) Observer() model.Observer {
	return model.Observer{
		Census: l.census, Progress: l.bar.Show, Epoch: l.epoch,
		Warn: func(text string) { l.bar.sayWrapped(canvas.Text(canvas.Caution|canvas.Verbatim, "warning: "+text)) },
		Note: func(text string) { l.note = text },
	}
}

func (l *TrainingLog) census(c model.Census) {
	l.bar.sayWrapped(canvas.Text(canvas.Bold|canvas.Verbatim, l.treebank).
		Add(canvas.Plain, fmt.Sprintf(": learning from %s, %s", canvas.Count(c.Sentences, "sentence"), canvas.Count(c.Words, "word"))))
	l.bar.sayWrapped(canvas.Text(canvas.Muted, fmt.Sprintf("%s, roots %s, %s", l.opts.System, l.opts.Roots, l.opts)))
	fate := map[model.Treatment]string{
		model.Direct:  "all kept, 0 skipped, 0 changed",
		model.Skip:    "all skipped",
		model.Lift:    "all changed by lifting, which moved " + canvas.Count(c.Moved, "head"),
		model.Closest: "all changed to the closest that it can, which moved " + canvas.Count(c.Moved, "head"),
	}[l.opts.NonProjective]
	fate = fmt.Sprintf("%s that %s cannot build: %s", canvas.Count(c.Unbuildable, "tree"), l.opts.System, fate)
	if c.Unbuildable == 0 {
		fate = fmt.Sprintf("%s can build every tree: 0 skipped, 0 changed", l.opts.System)
	}
	l.bar.sayWrapped(canvas.Text(canvas.Plain, fate))
	for _, skipped := range []struct {
		count int
		why   string
	}{{c.NoTree, "having no heads"}, {c.TooLong, "being too long for the oracle"}} {
		if skipped.count > 0 {
			l.bar.sayWrapped(canvas.Text(canvas.Caution, canvas.Count(skipped.count, "sentence")+" skipped for "+skipped.why))
		}
	}
}

func (l *TrainingLog) epoch(e model.Epoch) {
	row := func(style canvas.Style, number, accuracy, uas, las, elapsed string) canvas.Line {
		line := canvas.Text(style, fmt.Sprintf("%5s  %13s", number, accuracy))
		if e.Dev.Words > 0 {
			line = line.Add(style, fmt.Sprintf("  %7s  %7s", uas, las))
		}
		return line.Add(canvas.Muted, fmt.Sprintf("  %7s", elapsed))
	}
	if len(l.epochs) == 0 {
		l.bar.say("", l.printer.look.RenderLine(row(canvas.Muted, "epoch", "choices right", "dev UAS", "dev LAS", "time")))
	}
	percent := func(x float64) string { return fmt.Sprintf("%.2f", x) }
	line := row(canvas.Plain, fmt.Sprint(e.Number), percent(e.Accuracy), percent(e.Dev.UAS()), percent(e.Dev.LAS()),
		fmt.Sprintf("%.1f s", time.Since(l.start).Seconds()))
	if e.Best {
		if l.best = len(l.epochs); e.Dev.Words > 0 {
			line = line.Add(canvas.Good, "  best so far")
		}
	}
	l.epochs = append(l.epochs, e)
	l.bar.say(l.printer.look.RenderLine(line))
}

// Finish draws the learning curve, if there is more than one epoch to draw.
func (l *TrainingLog) Finish() {
	if l.bar.say(); len(l.epochs) < 2 {
		return
	}
	title, values := "dev LAS", make([]float64, len(l.epochs))
	for i, e := range l.epochs {
		if values[i] = e.Dev.LAS(); e.Dev.Words == 0 {
			title, values[i] = "choices right", e.Accuracy
		}
	}
	l.bar.say("", l.printer.look.Render(curve(title, values, l.best, l.printer.width)))
}

// Wrote says which epoch was kept, and where.
func (l *TrainingLog) Wrote(path string, size int64) {
	e := l.epochs[l.best]
	amount := fmt.Sprintf("%.1f MB", float64(size)/1e6)
	if size < 1e6 {
		amount = fmt.Sprintf("%d kB", size/1e3)
	}
	line := canvas.Text(canvas.Bold, "Wrote ").Add(canvas.Bold|canvas.Verbatim, path).
		Add(canvas.Plain, fmt.Sprintf(", %s: epoch %d", amount, e.Number))
	if e.Dev.Words > 0 {
		line = line.Add(canvas.Plain, fmt.Sprintf(", the best on dev: UAS %.2f, LAS %.2f", e.Dev.UAS(), e.Dev.LAS()))
	} else {
		line = line.Add(canvas.Plain, ", the last; --dev would keep the best")
	}
	if l.bar.say(""); l.note != "" {
		l.bar.sayWrapped(canvas.Text(canvas.Plain, l.note))
	}
	l.bar.sayWrapped(line)
}

// curve plots a value for each epoch, and stars the one kept.
func curve(title string, values []float64, kept, width int) canvas.Canvas {
	const rows, axis, widestStep = 8, 7, 4
	span := max(min(widestStep*(len(values)-1), width-axis-6), 1)
	column := func(i int) int { return axis + 2 + i*span/(len(values)-1) }
	low, high := slices.Min(values), slices.Max(values)
	row := func(value float64) int { return 1 + int(math.Round((high-value)/max(high-low, 1e-9)*(rows-1))) }

	c := canvas.New(max(axis+span+6, len(title+" by epoch")), rows+3)
	c.Put(0, 0, canvas.Bold, title+" by epoch")
	c.Down(axis, 1, rows+1, canvas.Muted, "│")
	c.Across(axis, axis+span+4, rows+1, canvas.Muted, "─")
	c.Set(axis, rows+1, canvas.Muted, "└")
	for _, value := range []float64{low, high} {
		c.Put(0, row(value), canvas.Muted, fmt.Sprintf("%6.2f", value))
	}
	free := 0
	for i, value := range values {
		if c.Set(column(i), row(value), canvas.Accent, "•"); column(i) > free {
			free = c.Put(column(i), rows+2, canvas.Muted, fmt.Sprint(i+1))
		}
	}
	c.Set(column(kept), row(values[kept]), canvas.Good|canvas.Bold, "★")
	return c
}
