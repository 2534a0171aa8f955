package stepper

import (
	"fmt"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/keys"
)

// arcsView is the state of the pane with the diagram.
type arcsView struct {
	words       []diagram.Word
	goldHeight  int  // the rows that the expected tree takes, drawn overhead
	rightToLeft bool // such a sentence starts in the other layout
	flipped     bool
	bestTree    bool
	pan         pan
}

// pan is how far the user has scrolled from where the view would be.
type pan struct{ along, outward int }

// label takes the words and their tags.
func (v *arcsView) label(w *Walk) { v.words = diagram.Words(w.sentence, widestWord) }

func (v *arcsView) open(w *Walk) {
	v.label(w)
	v.rightToLeft = diagram.RightToLeft(w.sentence)
	gold := diagram.Picture{Words: v.words, Arcs: diagram.ArcsOf(w.expected())}
	v.goldHeight = diagram.NewAcross(gold, 1, false).Height()
	if !w.hasGold() && w.model == nil {
		// Leave room for whatever the user builds.
		v.goldHeight += len(v.words)
	}
}

func (v *arcsView) down() bool { return v.flipped != v.rightToLeft }

func (v *arcsView) toggleLayout() { v.flipped, v.pan = !v.flipped, pan{} }

// A scene is a picture laid out and scrolled to fit the pane.
type scene struct {
	area   canvas.Rect // within the pane
	layout diagram.Layout
	window diagram.Window
	home   int // the scroll that shows what matters now
}

// inside returns the diagram's area within a pane of the given size.
func (v *arcsView) inside(w, h int) canvas.Rect {
	if v.down() {
		return canvas.Rect{X: 2, Y: 1, W: w - 3, H: h - 2}
	}
	// A picture lower than its pane floats towards the middle.
	spare := max(h-1-v.goldHeight, 0)
	return canvas.Rect{X: 1, Y: 1, W: w - 2, H: h - 1 - (spare+2)/3}
}

// scene fits the picture to a pane of the given size.
func (m *Model) scene(w, h int) scene {
	area := m.arcs.inside(w, h)
	room := area.W
	if m.arcs.down() {
		room = area.H
	}
	picture, focus := m.picture()
	layout := m.layOut(picture, area)
	from, _ := layout.Extent(focus.first)
	_, to := layout.Extent(focus.last)
	if to-from > room-4 && m.focus == movesPane && m.editor == nil {
		var index []int
		picture, index = picture.Fold(m.finishedWithin(focus))
		focus, layout = interest{index[focus.first], index[focus.main], index[focus.last]}, m.layOut(picture, area)
	}
	s := scene{layout: layout, window: diagram.Window{W: area.W, H: area.H}, home: follow(layout, focus, room)}
	s.window.Along = min(max(s.home+m.arcs.pan.along, 0), layout.Length()-room)
	if layout.Length() <= room {
		s.window.Along = 0
		if !m.arcs.down() {
			s.window.Along = (layout.Length() - room) / 2
		}
	}
	if !m.arcs.down() {
		// It floats only as long as it has the room.
		s.window.H = min(area.H+layout.Overflow(s.window), h-area.Y)
	}
	s.area = canvas.Rect{X: area.X, Y: area.Y, W: area.W, H: s.window.H}
	s.window.Outward = min(max(m.arcs.pan.outward, 0), layout.Overflow(s.window))
	return s
}

func (m *Model) layOut(p diagram.Picture, area canvas.Rect) diagram.Layout {
	if m.arcs.down() {
		return diagram.NewDown(p)
	}
	// Words spread out a little where there is room to spare.
	const usualGap, widestGap = 2, 8
	// Where even the compact gold tree would not fit, siblings share a line.
	share := area.H < m.arcs.goldHeight-1
	layout := diagram.NewAcross(p, usualGap, share)
	if spare := (area.W - layout.Length()) / (2 * len(p.Words)); spare > 0 {
		layout = diagram.NewAcross(p, min(usualGap+spare, widestGap), share)
	}
	const roomyRows = 12
	layout.Compact = area.H <= min(m.arcs.goldHeight, roomyRows)
	return layout
}

// follow returns a scroll that shows the words of interest with some of what
// comes next. It goes in strides, so that the picture mostly stands still.
func follow(l diagram.Layout, focus interest, room int) int {
	from, _ := l.Extent(focus.first)
	_, to := l.Extent(focus.last)
	if to-from > room {
		from, _ = l.Extent(focus.main)
	}
	from -= 2 // clear of the mark that says there is more
	stride := max(room/4, 1)
	scroll := (to + 2*stride - 1 - room) / stride * stride
	return max(min(scroll, from, l.Length()-room), 0)
}

func (m *Model) pressInArcs(k tea.KeyMsg) bool {
	const columns = 12
	// Each pan is for the words in a row, and then for the words in a column.
	var by [2]pan
	switch {
	case key.Matches(k, keys.Left):
		by = [2]pan{{along: -columns}, {outward: 2}}
	case key.Matches(k, keys.Right):
		by = [2]pan{{along: columns}, {outward: -2}}
	case key.Matches(k, keys.Up):
		by = [2]pan{{outward: 1}, {along: -2}}
	case key.Matches(k, keys.Down):
		by = [2]pan{{outward: -1}, {along: 2}}
	default:
		return false
	}
	step := by[0]
	if m.arcs.down() {
		step = by[1]
	}
	m.arcs.pan = pan{m.arcs.pan.along + step.along, m.arcs.pan.outward + step.outward}
	// Keep only as much of it as took effect.
	area := m.areas().arcs
	s := m.scene(area.W, area.H)
	m.arcs.pan = pan{max(s.window.Along, 0) - s.home, s.window.Outward}
	return true
}

func (m *Model) drawArcs(c canvas.Canvas) {
	s := m.scene(c.W, c.H)
	name := "Arcs"
	if m.showsBestTree() {
		name = "A best tree"
	} else if m.editor != nil {
		name = "Editing the gold tree"
	}
	frame, title := m.frameStyle(arcsPane, name)
	hidden := s.layout.Overflow(s.window) - s.window.Outward
	built, unbuilt := m.legend()
	if m.arcs.down() {
		if hidden > 0 {
			title = title.Add(canvas.Caution, " ←")
		}
		c.Box(frame, title, built)
		c.Footnote(unbuilt)
		s.layout.Draw(c.Sub(s.area), s.window)
		return
	}
	if hidden > 0 {
		title = title.Add(canvas.Caution, fmt.Sprintf(" ↑%d more", hidden))
	}
	if unbuilt != nil {
		built = built.Add(canvas.Plain, "  ").Join(unbuilt)
	}
	c.Rule(frame, title, canvas.FirstFitting(canvas.AsideRoom(c.W, title), built, unbuilt, nil))
	s.layout.Draw(c.Sub(s.area), s.window)
}

func (m *Model) legend() (built, unbuilt canvas.Line) {
	entry := func(kind diagram.Kind, means string) canvas.Line { return kind.Sample().Add(canvas.Muted, " "+means) }
	built = entry(diagram.Right, "correct  ").Join(entry(diagram.Wrong, "wrong"))
	switch {
	case m.editor != nil:
		return nil, nil
	case !m.walk.hasGold():
		return entry(diagram.Plain, "built"), nil
	case m.showsBestTree():
		return built, entry(diagram.Doomed, "wrong, to come  ").Join(entry(diagram.Lost, "given up"))
	}
	return built, entry(diagram.Pending, "to build  ").Join(entry(diagram.Lost, "out of reach"))
}
