package tui

import (
	"fmt"
	"math"
	"math/big"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/model/grammar"
	"arcwalk/model/graph"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/course"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/handout"
)

// Parses writes how many a sentence has, and then those given, in brackets. On a terminal, the first few are drawn too.
func (p *Printer) Parses(g *grammar.Grammar, count *big.Int, trees []*grammar.Tree) error {
	const mostDrawn = 10
	heading := count.String() + " parses"
	if count.IsInt64() && count.Int64() == 1 {
		heading = "1 parse"
	} else if !count.IsInt64() || count.Int64() > int64(len(trees)) {
		heading += fmt.Sprintf(", %d of them here", len(trees))
	}
	lines := []string{p.look.RenderLine(canvas.Text(canvas.Bold, heading))}
	for i, t := range trees {
		if p.terminal && i < mostDrawn {
			if picture := diagram.NewPhrases([]*grammar.Tree{t}, math.MaxInt, false); picture.Width <= p.width {
				c := canvas.New(picture.Width, picture.Height)
				picture.Draw(c, 0, c.H-1)
				lines = append(lines, "", p.look.Render(c))
			}
		}
		line := canvas.Printable(t.String())
		if g.Probabilistic() {
			line += " p=" + grammar.FormatProbability(t.LogProbability())
		}
		lines = append(lines, line)
	}
	return p.print(lines)
}

// Trellis writes each word's tag by Viterbi and by the baseline.
func (p *Printer) Trellis(s *corpus.Sentence, t *model.Trellis) error {
	var rows [][]canvas.Line
	for i, tag := range t.Path {
		rows = append(rows, []canvas.Line{
			canvas.Text(canvas.Verbatim, s.Form(i+1)), canvas.Text(canvas.Bold|canvas.Verbatim, t.Tags[tag]),
			canvas.Text(canvas.Verbatim, t.Tags[t.Baseline[i]]), canvas.Text(canvas.Plain, fmt.Sprintf("%9.1f", t.Scores[i][tag])),
		})
	}
	return p.print(p.table([]string{"word", "Viterbi", "baseline", "log score"}, rows))
}

// Graph draws a graph-based parser's tree and the transition parser's, with the score of each arc.
func (p *Printer) Graph(r *graph.Run) error {
	arcs := course.Arcs{Run: r}
	pictures, _ := arcs.Contrast()
	var lines []string
	for side, title := range arcs.Titles() {
		lines = append(lines, p.look.RenderLine(canvas.Text(canvas.Bold, title)), p.look.Render(p.draw(pictures[side], diagram.RightToLeft(r.Sentence))), "")
	}
	return p.print(append(lines, p.wrap(canvas.Text(canvas.Plain, arcs.Verdict()))...))
}

// Parse adds a phrase-structure tree, with its probability if that is under 1.
func (h *Handout) Parse(position int, text string, t *grammar.Tree) error {
	title := canvas.Text(canvas.Bold, fmt.Sprint("Parse ", position))
	if logP := t.LogProbability(); logP < 0 {
		title = title.Add(canvas.Muted, " · p = "+grammar.FormatProbability(logP))
	}
	return h.document.AddPhrases(handout.Heading{Title: title, Text: canvas.Text(canvas.Verbatim, text)}, t)
}
