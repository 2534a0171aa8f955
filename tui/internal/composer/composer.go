// Package composer is the screen on which the user types a sentence.
package composer

import (
	"regexp"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"arcwalk/corpus"
	"arcwalk/corpus/tokens"
	"arcwalk/model"
	"arcwalk/model/builtin"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/keys"
)

const prompt = " › "

// Model is the screen's state.
type Model struct {
	look          *canvas.Look
	width, height int
	input         textinput.Model

	fixed  *model.Model // nil to choose among the built-in ones
	name   string
	chosen bool // by the user, so no longer guessed

	tagged []*corpus.Sentence
	err    error
}

// New returns an empty screen. The model may be nil.
func New(look *canvas.Look, m *model.Model, name string) *Model {
	c := &Model{look: look, input: keys.NewInput(look, look.Glyphs(prompt)), fixed: m, name: name}
	c.input.CharLimit = 0
	c.input.Focus()
	c.read()
	return c
}

// Resize sets the size of the screen.
func (c *Model) Resize(width, height int) {
	c.width, c.height, c.input.Width = width, height, max(width-canvas.Width(prompt)-2, 1)
	c.input.SetCursor(c.input.Position())
}

// Update takes a key. After enter it returns the sentences, without their tags.
func (c *Model) Update(k tea.KeyMsg) []*corpus.Sentence {
	switch {
	case key.Matches(k, keys.Enter):
		sentences, _ := c.split()
		return sentences
	case key.Matches(k, keys.NextPane) && c.fixed == nil:
		names := builtin.Names()
		c.name, c.chosen = names[(slices.Index(names, c.name)+1)%len(names)], true
	default:
		c.input, _ = c.input.Update(k)
	}
	c.read()
	return nil
}

func (c *Model) read() {
	if c.fixed == nil && !c.chosen {
		c.name = tokens.GuessLanguage(c.input.Value())
	}
	var m *model.Model
	c.tagged, m = c.split()
	for i := 0; m != nil && i < len(c.tagged); i++ {
		c.tagged[i] = m.Read(c.tagged[i]).Tagged()
	}
}

// headList matches two heads or more, and nothing else.
var headList = regexp.MustCompile(`^\s*[\[(]?\s*(\d+|_|null)([\s,]+(\d+|_|null))+[\s,\])]*$`)

func (c *Model) isTree() bool { return headList.MatchString(c.input.Value()) }

// split returns no model for a list of heads.
func (c *Model) split() ([]*corpus.Sentence, *model.Model) {
	if c.err = nil; c.isTree() {
		var s *corpus.Sentence
		if s, c.err = corpus.ParseHeads(c.input.Value()); c.err != nil {
			return nil, nil
		}
		return []*corpus.Sentence{s}, nil
	}
	m := c.fixed
	if m == nil {
		if m, c.err = builtin.Load(c.name); c.err != nil {
			return nil, nil
		}
	}
	sentences := m.Tokens().Split(c.input.Value())
	for _, s := range sentences {
		if s.AddComment("title", "Your sentence"); c.fixed == nil {
			s.AddComment(builtin.LanguageKey, c.name)
		}
	}
	return sentences, m
}

// View draws the screen.
func (c *Model) View() string {
	const inputRow = 2
	screen := canvas.New(c.width, max(c.height-1, inputRow+1))
	screen.PutLine(0, 0, canvas.Badge.Add(canvas.Bold, " Type a sentence"))
	screen.PutLine(3, inputRow+2, c.aboutModel().Shorten(c.width-4))
	c.drawWords(screen.Sub(canvas.Rect{X: 3, Y: inputRow + 4, W: c.width - 4, H: c.height}))

	lines := strings.Split(c.look.Render(screen), "\n")
	lines[inputRow] = ansi.Truncate(c.input.View(), c.width, "")
	hints := []key.Binding{keys.Hint("parse it", keys.Enter), keys.Hint("back", keys.Back)}
	if c.isTree() {
		hints[0] = keys.Hint("open it", keys.Enter)
	} else if c.fixed == nil {
		hints = slices.Insert(hints, 0, keys.Hint("language", keys.NextPane))
	}
	return strings.Join(append(lines, keys.Footer(c.look, c.width, hints...)), "\n")
}

func (c *Model) aboutModel() canvas.Line {
	name := canvas.Text(canvas.Muted, "Model ").Add(canvas.Bold|canvas.Verbatim, c.name)
	switch {
	case c.err != nil:
		return canvas.Text(canvas.Bad, c.err.Error())
	case c.isTree():
		return canvas.Text(canvas.Muted, "A gold tree, as a list of heads.")
	case c.fixed != nil || c.chosen:
		return name
	case c.tagged == nil:
		return canvas.Text(canvas.Muted, "English or Italian; or a gold tree as a list of heads, such as 2 0 2.")
	}
	return name.Add(canvas.Muted, ", guessed from the words. ").Join(canvas.Markup(canvas.Muted, "`tab` changes it."))
}

// drawWords sets each word over its tag, and starts a row for each sentence.
func (c *Model) drawWords(area canvas.Canvas) {
	const gap, rowsEach = 2, 3
	y := 0
	for _, s := range c.tagged {
		x := 0
		for _, w := range diagram.Words(s, diagram.WidestWord)[1:] {
			width := max(canvas.Width(w.Form), canvas.Width(w.Tag))
			if x > 0 && x+width > area.W {
				x, y = 0, y+rowsEach
			}
			area.Put(x, y, w.Style, w.Form)
			area.Put(x, y+1, canvas.Accent|canvas.Verbatim, w.Tag)
			x += width + gap
		}
		y += rowsEach
	}
}
