// Package comparison is the screen that shows the gold tree beside another.
package comparison

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/review"
)

// Model is the screen's state.
type Model struct {
	look          *canvas.Look
	width, height int

	position, source string
	result           *review.Result // or nil, and then lack says why
	lack             string
	word             int // under the cursor
	flipped          bool
}

// New returns the screen with nothing on it yet.
func New(look *canvas.Look) *Model { return &Model{look: look} }

// Show puts the cursor on a word, or with 0 on the first difference. Source names the other tree's.
func (m *Model) Show(position, source string, r *review.Result, word int) {
	if m.position, m.source, m.result, m.word = position, source, r, max(word, 1); word == 0 && len(r.Wrong) > 0 {
		m.word = r.Wrong[0]
	}
}

// Lack shows why a sentence has no two trees to compare.
func (m *Model) Lack(position, why string) { m.position, m.result, m.lack = position, nil, why }

// Resize sets the size of the screen.
func (m *Model) Resize(width, height int) { m.width, m.height = width, height }

// Word returns the word under the cursor, or 0.
func (m *Model) Word() int {
	if m.result == nil {
		return 0
	}
	return m.word
}

// Update moves the cursor, or changes the layout.
func (m *Model) Update(k tea.KeyMsg) {
	if m.result == nil {
		return
	}
	wrong := m.result.Wrong
	at, on := slices.BinarySearch(wrong, m.word)
	switch {
	case key.Matches(k, keys.Layout):
		m.flipped = !m.flipped
	case key.Matches(k, keys.Up, keys.Left):
		m.word = max(m.word-1, 1)
	case key.Matches(k, keys.Down, keys.Right):
		m.word = min(m.word+1, m.result.Gold.Len())
	case len(wrong) == 0:
	case key.Matches(k, keys.NextPane) && on:
		m.word = wrong[(at+1)%len(wrong)]
	case key.Matches(k, keys.NextPane):
		m.word = wrong[at%len(wrong)]
	case key.Matches(k, keys.PrevPane):
		m.word = wrong[(at+len(wrong)-1)%len(wrong)]
	}
}

// View draws the screen.
func (m *Model) View() string {
	const storyRows = 2
	c, hint := canvas.New(m.width, max(m.height-1, 1)), keys.Hint
	hints := []key.Binding{hint("sentence", keys.Next, keys.Previous), hint("back", keys.Back), keys.Quit}
	if r := m.result; r == nil {
		c.Header(canvas.Text(canvas.Plain, m.position), nil, nil)
		c.PutLines(1, 2, canvas.Markup(canvas.Plain, m.lack).Wrap(c.W-2, c.H))
	} else {
		c.Header(canvas.Text(canvas.Plain, m.position+" ").Add(canvas.Bold|canvas.Verbatim, r.Sentence.ID()), nil, m.totals())
		c.PutLine(1, 1, canvas.Text(canvas.Verbatim, r.Sentence.Text()).Shorten(c.W-2))
		m.drawTrees(c.Sub(canvas.Rect{Y: 2, W: c.W, H: c.H - 2 - storyRows}))
		c.Sub(canvas.Rect{Y: max(c.H-storyRows, 2), W: c.W, H: storyRows}).Story(canvas.Accent, m.story())
		own := []key.Binding{hint("difference", keys.NextPane), hint("word", keys.Up, keys.Down)}
		if r.Against == nil {
			own = append(own, hint("its move", keys.Enter))
		}
		hints = slices.Concat(own, hints[:1], []key.Binding{hint("edit", keys.Edit), hint("layout", keys.Layout)}, hints[1:])
	}
	return m.look.Render(c) + "\n" + keys.Footer(m.look, m.width, hints...)
}

func (m *Model) totals() canvas.Line {
	heads := 0
	for _, d := range m.result.Wrong {
		if m.result.Verdict(d) == oracle.Wrong {
			heads++
		}
	}
	labels := len(m.result.Wrong) - heads
	if heads+labels == 0 {
		return canvas.Text(canvas.Good|canvas.Bold, "no difference")
	}
	return canvas.Text(canvas.Muted, "they differ in ").Add(canvas.Bad|canvas.Bold, canvas.Count(heads, "head")).Add(canvas.Muted, " and ").
		Add(canvas.Caution|canvas.Bold, canvas.Count(labels, "label"))
}

func (m *Model) story() canvas.Line {
	r := m.result
	name := diagram.Name(r.Sentence, m.word, canvas.Bold, diagram.WidestWord)
	switch r.Verdict(m.word) {
	case oracle.Right:
		return canvas.Text(canvas.Plain, "The trees agree on ").Join(name).Add(canvas.Plain, ".")
	case oracle.Unjudged:
		return name.Add(canvas.Plain, " has no gold head to compare with.")
	default:
		return r.Describe(m.word)
	}
}

// pictures returns the gold tree and the other. The arcs that they share are plain.
func (m *Model) pictures() [2]diagram.Picture {
	r := m.result
	words := diagram.Words(r.Sentence, diagram.WidestWord)
	for _, d := range r.Wrong {
		words[d].Style, words[d].Mark = canvas.Caution|canvas.Bold|canvas.Verbatim, "≠"
		if r.Verdict(d) == oracle.Wrong {
			words[d].Style, words[d].Mark = canvas.Bad|canvas.Bold|canvas.Verbatim, "✗"
		}
	}
	words[m.word].Style, words[m.word].Mark = words[m.word].Style|canvas.Reverse, "▸"+words[m.word].Mark
	pictures := [2]diagram.Picture{{Words: words, Arcs: diagram.ArcsOf(r.Gold)}, {Words: words, Arcs: diagram.ArcsOf(r.Other)}}
	kinds := [2]map[oracle.Verdict]diagram.Kind{
		{oracle.Wrong: diagram.Missed, oracle.WrongLabel: diagram.Right},
		{oracle.Wrong: diagram.Wrong, oracle.WrongLabel: diagram.Mislabelled},
	}
	for side, p := range pictures {
		for i, a := range p.Arcs {
			kind, differs := kinds[side][r.Verdict(a.Dependent)]
			if p.Arcs[i].Kind = kind; !differs {
				p.Arcs[i].Kind = diagram.Shared
			}
		}
	}
	return pictures
}

// drawTrees sets them one over the other if they fit so, and otherwise side by side.
func (m *Model) drawTrees(c canvas.Canvas) {
	pictures := m.pictures()
	titles := [2]canvas.Line{canvas.Text(canvas.Bold, "Gold"), canvas.Text(canvas.Bold|canvas.Verbatim, m.source)}
	var across [2]*diagram.Across
	fits, half := !diagram.RightToLeft(m.result.Sentence), c.H/2
	for side, p := range pictures {
		across[side] = diagram.NewAcross(p, 2, false)
		across[side].Compact = true
		fits = fits && across[side].Length() <= c.W-2 && across[side].Height() < half
	}
	const ruleAndSpace = 3
	tallest := max(across[0].Height(), across[1].Height())
	half = min(half, tallest+ruleAndSpace)
	for side, p := range pictures {
		var layout diagram.Layout = across[side]
		var area canvas.Canvas
		if fits != m.flipped {
			pane := c.Sub(canvas.Rect{Y: side * half, W: c.W, H: half})
			pane.Rule(canvas.Muted, titles[side], nil)
			area = pane.Sub(canvas.Rect{X: 1, Y: 1, W: c.W - 2, H: min(half-1, tallest+1)})
		} else {
			layout = diagram.NewDown(p)
			area = c.Sub(canvas.Rect{X: side * (c.W / 2), W: c.W / 2, H: c.H}).Box(canvas.Muted, titles[side], nil)
		}
		layout.Draw(area, m.window(layout, area, fits != m.flipped))
	}
}

// window keeps the cursor near the middle.
func (m *Model) window(layout diagram.Layout, area canvas.Canvas, across bool) diagram.Window {
	w, room := diagram.Window{W: area.W, H: area.H}, area.H
	if across {
		room = area.W
	}
	from, _ := layout.Extent(m.word)
	if w.Along = max(min(from-room/2, layout.Length()-room), 0); across && layout.Length() < room {
		w.Along = (layout.Length() - room) / 2
	}
	return w
}
