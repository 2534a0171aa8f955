package course

import (
	"fmt"
	"math"
	"strconv"

	"arcwalk/corpus"
	"arcwalk/model/graph"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/grid"
)

// Arcs is what Eisner and Chu-Liu/Edmonds share: scores, pictures, and the last step, which compares.
type Arcs struct{ *graph.Run }

func figure(score float64) string {
	if math.IsInf(score, -1) {
		return "·"
	}
	return strconv.FormatFloat(math.Round(score*1e4)/1e4+0, 'f', -1, 64)
}

// square is a table with a row for each head, and a column for each word.
func (a *Arcs) square(cell func(h, d int) grid.Cell) grid.Table {
	names := headings(forms(a.Sentence))
	t := grid.Table{Rows: names, Columns: names[1:], Cell: func(p grid.Point) grid.Cell { return cell(p.Row, p.Column+1) }}
	for h := range min(len(names), 30) {
		t.CellWidth = max(t.CellWidth, len(figure(a.Scores[h][len(names)-1])), len(figure(a.Scores.Sum(a.Heads))))
	}
	return t
}

func scoresPane(a *Arcs) func() pane {
	view := &tableView{}
	return func() pane {
		return view.pane("Arc scores", canvas.Text(canvas.Muted, "rows are heads"), a.square(func(h, d int) grid.Cell { return grid.Cell{Text: figure(a.Scores[h][d])} }), 0, func() {})
	}
}

// picture labels each arc with its score.
func (a *Arcs) picture(arcs []corpus.Arc) diagram.Picture {
	p := diagram.Picture{Words: diagram.Words(a.Sentence, diagram.WidestWord)}
	for _, arc := range arcs {
		arc.Label = figure(a.Scores[arc.Head][arc.Dependent])
		p.Arcs = append(p.Arcs, diagram.Arc{Arc: arc})
	}
	return p
}

func (a *Arcs) phrase(arc corpus.Arc) string {
	return a.Sentence.Form(arc.Head) + " → " + a.Sentence.Form(arc.Dependent)
}

func arcsFrom(heads []int) (arcs []corpus.Arc) {
	for i, h := range heads {
		arcs = append(arcs, corpus.Arc{Head: h, Dependent: i + 1})
	}
	return arcs
}

// Contrast returns the pictures of the two trees, with the arcs in which they differ drawn heavy.
func (a *Arcs) Contrast() (pictures [2]diagram.Picture, firstDiffering int) {
	for side, heads := range [][]int{a.Heads, a.Transition} {
		p := a.picture(arcsFrom(heads))
		for i := len(heads) - 1; i >= 0; i-- {
			if p.Arcs[i].Kind = diagram.Shared; a.Heads[i] != a.Transition[i] {
				p.Arcs[i].Kind, p.Arcs[i].Lit, p.Words[i+1].Mark, firstDiffering = diagram.Missed, true, "≠", i+1
			}
		}
		pictures[side] = p
	}
	return pictures, firstDiffering
}

// Titles names the two trees, with their scores.
func (a *Arcs) Titles() [2]string {
	name := "Chu-Liu/Edmonds"
	if a.Chart != nil {
		name = "Eisner"
	}
	total := func(heads []int) string {
		if sum := a.Scores.Sum(heads); !math.IsInf(sum, -1) {
			return ", score " + figure(sum)
		}
		return ", with an arc that has no score"
	}
	return [2]string{name + total(a.Heads), "Transition parser" + total(a.Transition)}
}

func (a *Arcs) comparison(scrolled *[2]pan) (panes []pane) {
	pictures, focus := a.Contrast()
	for side, title := range a.Titles() {
		panes = append(panes, scrolled[side].arcsPane(title, nil, pictures[side], focus))
	}
	return panes
}

// Verdict compares the two trees with each other, and with the gold one if there is one.
func (a *Arcs) Verdict() string {
	differ, known, right := 0, 0, [2]int{}
	for i, w := range a.Sentence.Words {
		if a.Heads[i] != a.Transition[i] {
			differ++
		}
		if w.Head != corpus.NoHead {
			known++
		}
		for side, head := range []int{a.Heads[i], a.Transition[i]} {
			if head == w.Head {
				right[side]++
			}
		}
	}
	text := "The transition parser finds the same tree."
	if differ > 0 {
		text = fmt.Sprintf("The transition parser, which has its own features and never sees these scores, differs in %s.", canvas.Count(differ, "head"))
	}
	if tree, _ := corpus.NewTree(a.Heads, nil); !tree.Projective() {
		text = "This tree has crossing arcs. " + text
	}
	if known > 0 {
		text += fmt.Sprintf(" Of %d gold heads, this tree has %d and that one %d.", known, right[0], right[1])
	}
	return text
}

func (a *Arcs) ending() []canvas.Line {
	return []canvas.Line{say(a.Verdict() + " `D` opens this tree in the stepper, as its gold tree.")}
}

func (a *Arcs) outcomeAt(c counter) canvas.Line {
	if c.done < c.total-1 {
		return nil
	}
	return canvas.Text(canvas.Good|canvas.Bold, "score "+figure(a.Scores.Sum(a.Heads)))
}

const arcRows = 7
