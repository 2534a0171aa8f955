package stepper

import (
	"fmt"

	"arcwalk/corpus"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
)

// numberWords shows the editor's cursor, and what to type for each head.
func (m *Model) numberWords(p *diagram.Picture) interest {
	word := m.editor.word
	p.Arcs = diagram.ArcsOf(m.walk.oracle.Gold())
	for i, a := range p.Arcs {
		p.Arcs[i].Lit = a.Dependent == word
	}
	for i := 0; i < len(p.Words) && !m.arcs.down(); i++ {
		p.Words[i].Mark = p.Words[i].Number
	}
	p.Words[word].Mark = "▸" + p.Words[word].Mark
	p.Words[word].Style = canvas.Mark | canvas.Bold | canvas.Reverse | canvas.Verbatim
	head := m.walk.oracle.Gold().Head(word)
	if head == corpus.NoHead {
		head = word
	}
	return interest{min(word, head), word, max(word, head)}
}

func (m *Model) editorStory() []canvas.Line {
	e, s, gold := m.editor, m.walk.sentence, m.walk.oracle.Gold()
	name := func(w int) canvas.Line {
		return diagram.Name(s, w, canvas.Bold, widestWord).Add(canvas.Muted, fmt.Sprintf("(%d)", w))
	}
	if e.label.input.Focused() {
		return e.label.story(canvas.Text(canvas.Plain, "Label the arc into ").Join(name(e.word), canvas.Markup(canvas.Plain, ". `tab` completes, `enter` accepts.")))
	}
	arc, line := gold.Arc(e.word), name(e.word)
	switch {
	case arc.Head == corpus.NoHead:
		line = line.Add(canvas.Plain, " has no head. Type the number of its head, or 0 for ROOT.")
	case arc.Head == corpus.Root && arc.Label == "root":
		line = line.Add(canvas.Plain, " is a root: it hangs on ").Join(name(arc.Head)).Add(canvas.Plain, ".")
	case arc.Label == "":
		line = line.Add(canvas.Plain, " depends on ").Join(name(arc.Head), canvas.Markup(canvas.Plain, ". `a` labels the arc; `→` goes on."))
	default:
		line = line.Add(canvas.Plain, " is the ").Add(canvas.Bold|canvas.Verbatim, arc.Label).Add(canvas.Plain, " of ").Join(name(arc.Head)).Add(canvas.Plain, ".")
	}
	if e.base != nil && arc.Head > corpus.Root && e.base.Head(arc.Head) != gold.Head(arc.Head) {
		line = line.Add(canvas.Caution, " That word lay under it, and has taken its place.")
	}
	return []canvas.Line{line, m.treeRemarks()}
}

func (m *Model) treeRemarks() canvas.Line {
	gold := m.walk.oracle.Gold()
	line := canvas.Text(canvas.Muted, fmt.Sprintf("%d of %s set.", gold.Len()-gold.Unknown(), canvas.Count(gold.Len(), "head")))
	if !gold.Annotated() && m.walk.model != nil {
		return line.Join(canvas.Markup(canvas.Muted, " `m` starts from the model's tree."))
	}
	if roots := gold.Roots(); roots > 1 {
		line = line.Add(canvas.Caution, fmt.Sprintf(" There are %d roots.", roots))
	}
	if crossing := gold.NonProjective(); len(crossing) > 0 {
		line = line.Add(canvas.Caution, " Crossing: ").Join(m.arcList(crossing))
	}
	return line
}
