package tui

import (
	"fmt"

	"arcwalk/corpus/score"
	"arcwalk/oracle/stats"
	"arcwalk/tui/internal/canvas"
)

// Stats writes a treebank's summary as tables.
func (p *Printer) Stats(name string, s stats.Summary) error {
	size := fmt.Sprintf(": %s, %s", canvas.Count(s.Sentences, "sentence"), canvas.Count(s.Words, "word"))
	if s.Sentences > 0 {
		size += fmt.Sprintf("; %.1f a sentence, and %d in the longest", float64(s.Words)/float64(s.Sentences), s.Longest)
	}
	lines := p.wrap(canvas.Text(canvas.Bold|canvas.Verbatim, name).Add(canvas.Plain, size))
	if s.Trees == 0 {
		return p.print(append(lines, "There are no trees."))
	}
	if s.Arcs < s.Words {
		lines = append(lines, p.wrap(canvas.Text(canvas.Caution, fmt.Sprintf("The figures below leave out %s without a head, and %s without any.",
			canvas.Count(s.Words-s.Arcs, "word"), canvas.Count(s.Sentences-s.Trees, "sentence"))))...)
	}

	share := func(name string, n, of int) []canvas.Line {
		return []canvas.Line{canvas.Text(canvas.Plain, name), countCell(n), percentCell(score.Percent(n, of), of)}
	}
	shapes := [][]canvas.Line{
		share("non-projective arcs", s.NonProjectiveArcs, s.Arcs),
		share("non-projective trees", s.NonProjectiveTrees, s.Trees),
		share("trees with several roots", s.SeveralRoots, s.Trees),
	}
	whole := 0
	for _, n := range s.GapDegrees {
		whole += n
	}
	for degree, n := range s.GapDegrees {
		shapes = append(shapes, share(fmt.Sprint("trees of gap degree ", degree), n, whole))
	}
	lines = append(append(lines, ""), p.table(figureHeadings("", "count", "%"), shapes)...)

	var reaches [][]canvas.Line
	for _, r := range s.Systems {
		ceiling, wrong := percentCell(score.Percent(s.Arcs-r.Loss.Low, s.Arcs), s.Arcs), countCell(r.Loss.Low)
		if !r.Loss.Exact() {
			ceiling = ceiling.Add(canvas.Caution, fmt.Sprintf(" at most, and %.2f at least", score.Percent(s.Arcs-r.Loss.High, s.Arcs)))
			wrong = canvas.Text(canvas.Caution, fmt.Sprintf("%*s", figureWidth, r.Loss))
		}
		reaches = append(reaches, append(share(r.System.String(), r.Trees, s.Trees), wrong, ceiling))
	}
	system := fmt.Sprintf("%-*s", len("trees with several roots"), "system, roots "+s.Roots.String())
	lines = append(append(lines, ""), p.table(figureHeadings(system, "trees", "coverage", "loss", "ceiling"), reaches)...)
	return p.print(append(append(lines, ""), p.wrap(canvas.Text(canvas.Muted,
		"A system covers the trees that it can build. Its loss is the heads that it must get wrong, and its ceiling the best UAS that leaves."))...))
}
