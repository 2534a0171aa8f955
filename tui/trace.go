package tui

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
)

// Trace writes a derivation as a table: each configuration with its loss, the
// cost of each move, and the move made. If the steps end in an error, it writes
// those before it and returns the error.
func (p *Printer) Trace(position int, s *corpus.Sentence, steps iter.Seq2[model.Step, error]) error {
	gold, err := s.Tree()
	if err != nil {
		return err
	}
	var widths traceWidths
	var rows [][]canvas.Line
	var last model.Step
	var failure error
	exact := true
	for step, err := range steps {
		if failure = err; err != nil {
			break
		}
		if last.Config == nil {
			widths = shareWidth(s, p.width, figureColumns(step, gold.Annotated()))
		}
		rows, last, exact = append(rows, traceRow(s, gold, step, widths)), step, exact && step.Answer.Exact()
	}
	if last.Config == nil {
		return failure
	}
	system := last.Config.System()
	headings := []string{"step", "stack", "buffer"}
	for _, column := range widths.figures {
		headings = append(headings, column.heading)
	}
	lines := p.heading(position, s, fmt.Sprintf("%s, roots %s", system, last.Config.Roots()))
	if headings = append(headings, "move", "arc"); widths.arcWord == 0 {
		headings[len(headings)-1] = ""
	}
	lines = append(lines, p.table(headings, rows)...)
	if !exact {
		lines = append(lines, p.wrap(canvas.Text(canvas.Caution, "Where the search ran out of its budget, a range is all that it could prove."))...)
	}
	if known := gold.Len() - gold.Unknown(); last.Config.Done() && known > 0 {
		lines = append(lines, fmt.Sprintf("%d of %s right.", known-last.Answer.Made, canvas.Count(known, "head")))
	}
	if err := p.print(lines); err != nil {
		return err
	}
	return failure
}

type traceWidths struct {
	stack, buffer, arcWord int
	figures                []figureColumn
}

// shareWidth divides among the words what the figures and the labels leave.
func shareWidth(s *corpus.Sentence, width int, figures []figureColumn) traceWidths {
	const otherColumnsAndGaps, shortestWord = 22, 7
	for _, column := range figures {
		width -= len(column.heading) + 2
	}
	label, form := len("root"), len("ROOT")
	for _, w := range s.Words {
		label, form = max(label, canvas.Width(w.Deprel)), max(form, canvas.Width(w.Form))
	}
	room := max(width-otherColumnsAndGaps-label, 24)
	arcWord := min(form, room/6)
	if arcWord < min(form, shortestWord) {
		// The stack shows the arc's words too, so they are the first to go.
		arcWord, room = 0, room+len(" > ")
	}
	room -= 2 * arcWord
	return traceWidths{room - room*2/5, room * 2 / 5, arcWord, figures}
}

// A figureColumn is as wide as its heading.
type figureColumn struct {
	heading string
	cell    func(step model.Step) (string, canvas.Style)
}

// figureColumns give the loss, each move's cost and any model's choice. With a
// model but no gold tree, they give its preference for each move instead.
func figureColumns(first model.Step, hasGold bool) (columns []figureColumn) {
	advised := first.Choices != nil
	figure := func(n oracle.Range, style canvas.Style) (string, canvas.Style) {
		if !hasGold {
			return "?", canvas.Muted
		}
		return fmt.Sprint(n), style
	}
	if hasGold || !advised {
		columns = append(columns, figureColumn{"loss", func(s model.Step) (string, canvas.Style) { return figure(s.Answer.LossRange(), canvas.Bold) }})
	}
	for _, action := range first.Config.System().Actions() {
		column := figureColumn{action.String(), func(s model.Step) (string, canvas.Style) {
			cost, legal := s.Answer.CostRange(action)
			i := slices.IndexFunc(s.Choices, func(c model.Choice) bool { return c.Move.Action == action })
			switch {
			case !legal:
				return "·", canvas.Muted
			case hasGold || !advised:
				return figure(cost, canvas.RangeStyle(cost.Low, cost.High))
			case i > 0:
				return canvas.Percent(s.Choices[i].Preference), canvas.Muted
			}
			return canvas.Percent(s.Choices[0].Preference), canvas.Mark
		}}
		if advised && !hasGold {
			column.heading = fmt.Sprintf("%4s", action)
		}
		columns = append(columns, column)
	}
	if hasGold && advised {
		width := 0
		for _, action := range first.Config.System().Actions() {
			width = max(width, len(action.String()))
		}
		columns = append(columns, figureColumn{"model" + strings.Repeat(" ", width), func(s model.Step) (string, canvas.Style) {
			if len(s.Choices) == 0 {
				return "", canvas.Plain
			}
			return fmt.Sprintf("%-*s %4s", width, s.Choices[0].Move.Action, canvas.Percent(s.Choices[0].Preference)), canvas.Mark
		}})
	}
	return columns
}

func traceRow(s *corpus.Sentence, gold corpus.Tree, step model.Step, widths traceWidths) []canvas.Line {
	c := step.Config
	row := []canvas.Line{
		canvas.Text(canvas.Muted, fmt.Sprintf("%4d", c.Steps())),
		diagram.StackRow(s, c.Stack(), widths.stack, " "),
		diagram.BufferRow(s, c.Buffer(), widths.buffer, " "),
	}
	for _, column := range widths.figures {
		text, style := column.cell(step)
		row = append(row, canvas.Text(style, fmt.Sprintf("%*s", len(column.heading), text)))
	}
	row = append(row, canvas.Text(canvas.Bold|canvas.Verbatim, step.Move.String()))
	arc, builds := c.Arc(step.Move)
	if !builds {
		return append(row, nil)
	}
	var phrase canvas.Line
	if widths.arcWord > 0 {
		phrase = diagram.Phrase(s, arc, widths.arcWord).Add(canvas.Plain, " ")
	}
	switch oracle.JudgeArc(arc, gold) {
	case oracle.Wrong:
		phrase = phrase.Add(canvas.Bad, "✗")
	case oracle.WrongLabel:
		phrase = phrase.Add(canvas.Caution, "≠").Add(canvas.Caution|canvas.Verbatim, gold.Arc(arc.Dependent).Label)
	default:
	}
	return append(row, phrase)
}

func (p *Printer) table(headings []string, rows [][]canvas.Line) []string {
	top := make([]canvas.Line, len(headings))
	for i, heading := range headings {
		top[i] = canvas.Text(canvas.Muted, heading)
	}
	rows = slices.Insert(rows, 0, top)
	widths := make([]int, len(headings))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], cell.Width())
		}
	}
	lines := make([]string, len(rows))
	for y, row := range rows {
		var line canvas.Line
		for i, cell := range row {
			line = line.Join(cell.Pad(widths[i] + 2))
		}
		lines[y] = p.look.RenderLine(line)
	}
	return lines
}
