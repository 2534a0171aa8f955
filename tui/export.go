package tui

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/model"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/exporter"
	"arcwalk/tui/internal/handout"
	"arcwalk/tui/internal/stepper"
)

// takeaway is what has left the program, or is to.
type takeaway struct {
	saved    map[int]Entry // the edited sentences, as they were when last read or saved
	savedAs  string        // where the edits last went
	commands []string      // to print at the end
	copy     func(text string)
}

var extensions = map[Format]struct{ name, extension string }{
	Markdown: {"Markdown", ".md"}, LaTeX: {"LaTeX", ".tex"}, SVG: {"SVG", ".svg"}, CSV: {"CSV", ".csv"},
}

func (a *app) stem() string {
	name := strings.TrimSuffix(a.bank.Name, ".gz")
	return cmp.Or(strings.TrimSuffix(name, filepath.Ext(name)), "arcwalk")
}

func (a *app) offer(rows []exporter.Row) tea.Cmd {
	write := a.opts.Write
	if write == nil {
		write = func(string, string) error { return errors.New("this program was started with no way to write files") }
	}
	e := exporter.New(a.look, exporter.Outlet{Write: write, Copy: a.copy, Inputs: append([]string{a.opts.File}, a.opts.Inputs...)}, rows)
	a.show(e)
	return e.Refresh()
}

func documentRow(name, file string, slow bool, fill func(d *handout.Document) error, formats []Format) exporter.Row {
	row := exporter.Row{Name: name}
	for _, format := range formats {
		row.Forms = append(row.Forms, &exporter.Form{
			Name: extensions[format].name, File: file + extensions[format].extension, Slow: slow,
			Make: func() (string, error) {
				var text strings.Builder
				d := handout.NewDocument(&text, format)
				err := cmp.Or(fill(d), d.Close())
				return text.String(), err
			},
		})
	}
	return row
}

func (a *app) export() tea.Cmd {
	now, position := a.stepper.Snapshot(), a.current+1
	var rows []exporter.Row
	const longestAtOnce = 100
	slow := len(now.Sentence.Words) > longestAtOnce || !now.Config.System().Projective()
	add := func(name, file string, fill func(d *handout.Document) error, formats ...Format) {
		rows = append(rows, documentRow(name, fmt.Sprintf("%s-%d-%s", a.stem(), position, file), slow, fill, formats))
	}
	figure := func(arcs []diagram.Arc) func(d *handout.Document) error {
		return func(d *handout.Document) error { return d.AddFigure(handout.Tree(position, now.Sentence, arcs)) }
	}
	gold := now.Oracle.Gold()
	if gold.Annotated() || now.Reading != nil {
		add("Derivation, to the end", "derivation", derivation(position, now, true), Markdown, LaTeX)
	}
	add("Derivation so far", "so-far", derivation(position, now, false), Markdown, LaTeX)
	if gold.Annotated() {
		add("Gold tree", "tree", figure(diagram.ArcsOf(gold)), SVG, LaTeX)
	}
	add("Arcs as on screen", "arcs", figure(now.Arcs), SVG, LaTeX)
	if gold.Annotated() && a.system().Projective() {
		add("Matrix as on screen", "matrix", func(d *handout.Document) error {
			m, name, err := now.Matrix()
			if err != nil {
				return err
			}
			return d.AddTable(handout.Matrix(position, now.Sentence, now.Config, m, name))
		}, CSV, LaTeX, Markdown)
	}
	if a.opts.CommandLine != nil {
		rows = append(rows, a.commandRow(now))
	}
	if !a.partial {
		rows = append(rows, a.sentencesRow(func(canvas.Line) tea.Cmd { return nil }))
	}
	return a.offer(rows)
}

// derivation lets the oracle make the other moves or, with no gold tree, the model.
func derivation(position int, now stepper.Snapshot, toTheEnd bool) func(d *handout.Document) error {
	return func(d *handout.Document) error {
		var guide model.Guide
		hasGold := now.Oracle.Gold().Annotated()
		if toTheEnd && hasGold {
			guide = model.FollowOracle(now.Oracle)
		} else if toTheEnd {
			guide = now.Reading.Follow
		}
		steps := model.Derive(now.Oracle, now.Moves, guide)
		if now.Reading != nil && !hasGold {
			steps = now.Reading.Advise(steps)
		}
		t, err := handout.Derivation(position, now.Sentence, steps, handout.PageWidth)
		if err != nil {
			return err
		}
		return d.AddTable(t)
	}
}

func (a *app) commandRow(now stepper.Snapshot) exporter.Row {
	spot := Spot{Position: a.current + 1, Sentence: now.Given, Oracle: now.Oracle, Moves: now.Moves, Changed: now.Changed || a.current >= a.inFile}
	return exporter.Row{Name: "Command that reopens this", Forms: []*exporter.Form{{
		Name: "shell", Make: func() (string, error) { return a.opts.CommandLine(spot), nil },
		Done: func(line string) tea.Cmd {
			a.commands = append(a.commands, line)
			return nil
		},
	}}}
}
