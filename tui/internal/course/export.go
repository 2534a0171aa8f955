package course

import (
	"arcwalk/model/grammar"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/handout"
)

// An Export is one thing on screen that can be taken away. Later steps do not change it.
type Export struct {
	Name, File string
	Formats    []handout.Format
	Fill       func(d *handout.Document) error
}

// Exports also pauses.
func (m *Model) Exports() (exports []Export) {
	m.Pause()
	q, d := m.question(), m.shown()
	heading := handout.Heading{
		Title: canvas.Text(canvas.Bold, topics[q.topic()].name).Add(canvas.Muted, " · ").Add(canvas.Verbatim, q.source()), Text: canvas.Text(canvas.Verbatim, q.text()),
	}
	add := func(name, file string, fill func(d *handout.Document) error, formats ...handout.Format) {
		exports = append(exports, Export{name, q.algorithm + "-" + file, formats, fill})
	}
	table := d.table()
	table.Heading = heading
	add("Table so far", "table", func(d *handout.Document) error { return d.AddTable(table) }, handout.Markdown, handout.LaTeX, handout.CSV)
	if drawn, has := d.(interface{ trees() []*grammar.Tree }); has && drawn.trees() != nil {
		trees := drawn.trees()
		add("Tree as on screen", "tree", func(d *handout.Document) error { return d.AddPhrases(heading, trees...) }, handout.SVG, handout.LaTeX)
	}
	if s := m.work.Value.dependencies(d); s != nil {
		tree, _ := s.Tree() // neither head rules nor the parsers make a cycle
		figure := handout.Tree(1, s, diagram.ArcsOf(tree))
		figure.Heading = heading
		add("Dependency tree", "arcs", func(d *handout.Document) error { return d.AddFigure(figure) }, handout.SVG, handout.LaTeX)
	}
	return exports
}

func (s *search) trees() []*grammar.Tree { return s.config().Trees() }
func (p *parses) trees() []*grammar.Tree { return []*grammar.Tree{p.tree(p.At)} }
