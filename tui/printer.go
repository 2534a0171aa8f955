package tui

import (
	"cmp"
	"io"
	"iter"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/term"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/handout"
)

// A Printer writes trees and derivations as text, in colour on a terminal.
type Printer struct {
	w        io.Writer
	look     *canvas.Look
	width    int
	terminal bool
	started  bool
}

// NewPrinter returns a printer that aims at lines of the given width. With 0 it
// takes the terminal's, or else 100.
func NewPrinter(w io.Writer, width int, ascii bool) *Printer {
	terminal := false
	if f, ok := w.(*os.File); ok && term.IsTerminal(f.Fd()) {
		terminal = true
		if width <= 0 {
			width, _, _ = term.GetSize(f.Fd())
		}
	}
	if width <= 0 {
		width = 100
	}
	return &Printer{w: w, look: canvas.NewLook(lipgloss.NewRenderer(w), ascii, terminal), width: width, terminal: terminal}
}

// Tree draws a sentence's tree: with the arcs overhead if that fits the width,
// and otherwise with one word on each row.
func (p *Printer) Tree(position int, s *corpus.Sentence) error {
	tree, err := s.Tree()
	if err != nil {
		return err
	}
	picture := diagram.Picture{Words: diagram.Words(s, math.MaxInt), Arcs: diagram.ArcsOf(tree)}
	lines := append(p.heading(handout.HeadingOf(position, s, "")), p.look.Render(p.draw(picture, diagram.RightToLeft(s))))
	if crossing := tree.NonProjective(); len(crossing) > 0 {
		lines = append(lines, p.wrap(canvas.Text(canvas.Caution, "Non-projective: ").Join(diagram.ArcList(s, crossing)))...)
	}
	return p.print(lines)
}

func (p *Printer) draw(picture diagram.Picture, rightToLeft bool) canvas.Canvas {
	across := diagram.NewAcross(picture, 2, false)
	across.Compact = true
	var layout diagram.Layout = across
	window := diagram.Window{W: across.Length(), H: across.Height()}
	if window.W > p.width || rightToLeft {
		down := diagram.NewDown(picture)
		layout, window = down, diagram.Window{W: down.Width(), H: down.Length()}
	}
	c := canvas.New(window.W, window.H)
	layout.Draw(c, window)
	return c
}

// Trace writes a derivation as a table: each configuration with its loss, the
// cost of each move, and the move made. If the steps end in an error, it writes
// those before it and returns the error.
func (p *Printer) Trace(position int, s *corpus.Sentence, steps iter.Seq2[model.Step, error]) error {
	t, failure := handout.Derivation(position, s, steps, p.width)
	if t.Rows == nil {
		return failure
	}
	return cmp.Or(p.printTable(t), failure)
}

// Matrix writes the loss matrix of a configuration.
func (p *Printer) Matrix(position int, s *corpus.Sentence, c *oracle.Config, m *oracle.Matrix) error {
	t := handout.Matrix(position, s, c, m, "Loss matrix")
	for _, row := range t.Rows {
		for i := 1; i < len(row); i++ {
			row[i] = canvas.Line{}.Pad(t.Columns[i].Name.Width() - row[i].Width()).Join(row[i])
		}
	}
	return p.printTable(t)
}

func (p *Printer) printTable(t handout.Table) error {
	lines := append(p.heading(t.Heading), p.align(append([][]canvas.Line{t.Names()}, t.Rows...))...)
	for _, note := range t.Notes {
		lines = append(lines, p.wrap(note)...)
	}
	return p.print(lines)
}

func (p *Printer) heading(h handout.Heading) []string {
	return append(p.wrap(h.Title), p.wrap(h.Text)...)
}

func (p *Printer) table(headings []string, rows [][]canvas.Line) []string {
	top := make([]canvas.Line, len(headings))
	for i, heading := range headings {
		top[i] = canvas.Text(canvas.Muted, heading)
	}
	return p.align(slices.Insert(rows, 0, top))
}

func columnWidths(rows [][]canvas.Line) []int {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], cell.Width())
		}
	}
	return widths
}

func (p *Printer) align(rows [][]canvas.Line) []string {
	widths := columnWidths(rows)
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

func (p *Printer) wrap(line canvas.Line) []string {
	var lines []string
	for _, part := range line.Wrap(p.width, math.MaxInt) {
		lines = append(lines, p.look.RenderLine(part))
	}
	return lines
}

// print writes one sentence's lines, a blank line apart from the one before.
func (p *Printer) print(lines []string) error {
	text := strings.TrimRight(strings.Join(lines, "\n"), "\n") + "\n"
	if p.started {
		text = "\n" + text
	}
	p.started = true
	_, err := io.WriteString(p.w, text)
	return err
}
