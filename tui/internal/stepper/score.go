package stepper

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
)

// A Sheet is the student's work in practice, apart from any other on the same sentences.
type Sheet struct {
	Length int // in sentences
	walks  map[int]*Walk
}

// Walk returns the exercise on a sentence, by its index, or nil.
func (s *Sheet) Walk(index int) *Walk { return s.walks[index] }

// Set makes a new walk into the exercise on a sentence. With nil it drops that exercise.
func (s *Sheet) Set(index int, w *Walk) {
	if delete(s.walks, index); w == nil {
		return
	}
	if s.walks == nil {
		s.walks = map[int]*Walk{}
	}
	s.walks[index], w.exercise = w, &exercise{sheet: s, position: index + 1, hints: map[turn]int{}}
}

type exercise struct {
	sheet    *Sheet
	position int
	answers  []answer // the first try at each turn that had a wrong move to make
	hints    map[turn]int
	finished bool
}

// A turn is a step's number. Undoing a move does not give a turn a second chance.
type turn struct {
	system *oracle.System
	step   int
}

type answer struct {
	turn
	mark mark
}

type mark uint8

const (
	right mark = iota
	hinted
	wrong
	marks
)

var markSigns = [marks]canvas.Span{right: {Text: "✓", Style: canvas.Good}, hinted: {Text: "h", Style: canvas.Caution}, wrong: {Text: "✗", Style: canvas.Bad}}

// A score counts the answers by their marks.
type score [marks]int

func (s score) choices() int { return s[right] + s[hinted] + s[wrong] }

func (s score) String() string {
	text := fmt.Sprintf("%d of %s right", s[right], canvas.Count(s.choices(), "choice"))
	if s[hinted] > 0 {
		text += fmt.Sprintf(" unaided, and %d after a hint", s[hinted])
	}
	return text
}

func scoreOf(walks ...*Walk) (s score) {
	for _, w := range walks {
		for _, a := range w.exercise.answers {
			s[a.mark]++
		}
	}
	return s
}

// begun returns the exercises that have an answer or are finished, in order.
func (s *Sheet) begun() (walks []*Walk, finished int) {
	for _, index := range slices.Sorted(maps.Keys(s.walks)) {
		w := s.walks[index]
		if w.exercise.finished {
			finished++
		}
		if w.exercise.finished || len(w.exercise.answers) > 0 {
			walks = append(walks, w)
		}
	}
	return walks, finished
}

// Summary gives the score in a sentence, or is empty before the first answer.
func (s *Sheet) Summary() string {
	walks, finished := s.begun()
	if len(walks) == 0 {
		return ""
	}
	return fmt.Sprintf("Practice score: %s. Finished: %d of %s.", scoreOf(walks...), finished, canvas.Count(s.Length, "sentence"))
}

// Report gives the summary, and a line for each exercise.
func (s *Sheet) Report() []string {
	walks, _ := s.begun()
	if len(walks) == 0 {
		return nil
	}
	lines := []string{s.Summary()}
	for _, w := range walks {
		line := fmt.Sprintf("%4d  %s: %s", w.exercise.position, w.name(), scoreOf(w))
		if !w.exercise.finished {
			line += " (not finished)"
		}
		lines = append(lines, line)
	}
	return lines
}

func (w *Walk) name() string {
	const words = 6
	text := strings.Fields(w.sentence.Text())
	return cmp.Or(w.sentence.Comment("title"), w.sentence.ID(), strings.Join(text[:min(len(text), words)], " "))
}

func (m *Model) drawScore(box canvas.Canvas) {
	ex := m.walk.exercise
	walks, finished := ex.sheet.begun()
	frame, title := m.frameStyle(sidePane, "Score")
	c := box.Box(frame, title, canvas.Text(canvas.Muted, fmt.Sprintf("%d of %d finished", finished, ex.sheet.Length)))
	if len(walks) == 0 {
		c.PutLines(1, 0, canvas.Text(canvas.Muted, "Your first try at each step counts, wherever some move has a cost.").Wrap(c.W-2, c.H))
		return
	}
	row := func(y int, name, signs canvas.Line, s score) {
		figure := canvas.Text(canvas.Bold, fmt.Sprintf("%d/%d", s[right], s.choices()))
		tail := signs[max(len(signs)-c.W/3, 0):].Join(canvas.Line{}.Pad(max(6-figure.Width(), 1)), figure)
		c.PutLine(1, y, name.Shorten(c.W-3-tail.Width()))
		c.PutLine(c.W-1-tail.Width(), y, tail)
	}
	total := scoreOf(walks...)
	// The rows end with this exercise, unless there is room for later ones.
	rows := max(c.H-1, 0)
	upTo, _ := slices.BinarySearchFunc(walks, ex.position+1, func(w *Walk, position int) int { return w.exercise.position - position })
	walks = walks[max(upTo-rows, 0):min(max(upTo, rows), len(walks))]
	for y, w := range walks {
		style := canvas.Muted
		if w == m.walk {
			style = canvas.Plain
		}
		var signs canvas.Line
		for _, a := range w.exercise.answers {
			signs = append(signs, markSigns[a.mark])
		}
		row(y, canvas.Text(style|canvas.Verbatim, fmt.Sprint(w.exercise.position, " ", w.name())), signs, scoreOf(w))
	}
	row(len(walks), canvas.Text(canvas.Bold, "Total"), nil, total)
	box.Footnote(canvas.Line{markSigns[right]}.Add(canvas.Muted, " right  ").Join(canvas.Line{markSigns[hinted]}).Add(canvas.Muted, " with a hint  ").
		Join(canvas.Line{markSigns[wrong]}).Add(canvas.Muted, " wrong"))
}
