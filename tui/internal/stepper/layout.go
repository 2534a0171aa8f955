package stepper

import "arcwalk/tui/internal/canvas"

// areas are the parts of the screen above the footer. One that there is no room
// for is empty. They depend on the sentence but not on the step, so that nothing
// jumps as the user moves.
type areas struct {
	header, note, arcs, stack, moves, side, story canvas.Rect
}

const (
	roomyHeight  = 32 // from here on, parts are set off by blank rows
	twoPaneWidth = 72
)

// usualPaneHeight is a frame around the moves, the oracles and the history. The
// last gives way before the arcs do.
func (m *Model) usualPaneHeight() int {
	const others, most = 5, 10
	rows := len(m.System().Actions()) + others
	if m.subject() != nil {
		rows++
	}
	if m.height < roomyHeight {
		return min(rows, most)
	}
	return rows
}

// A shelf hands out the rows of an area from its top and its bottom.
type shelf struct{ canvas.Rect }

func (s *shelf) top(h int) canvas.Rect {
	h = max(min(h, s.H), 0)
	taken := canvas.Rect{X: s.X, Y: s.Y, W: s.W, H: h}
	s.Y, s.H = s.Y+h, s.H-h
	return taken
}

func (s *shelf) bottom(h int) canvas.Rect {
	h = max(min(h, s.H), 0)
	s.H -= h
	return canvas.Rect{X: s.X, Y: s.Y + s.H, W: s.W, H: h}
}

func sideBySide(r canvas.Rect, leftWidth int) (left, right canvas.Rect) {
	left, right = r, r
	left.W = leftWidth
	right.X, right.W = r.X+leftWidth, r.W-leftWidth
	return left, right
}

func (m *Model) areas() (a areas) {
	const lowestWithStory, lowestWithPanes, lowestWithNote = 10, 18, 22
	s := shelf{canvas.Rect{W: m.width, H: m.screen.H}}
	gap, storyRows := 0, 2
	if m.height >= roomyHeight {
		gap, storyRows = 1, 4
	}
	if m.practising() {
		storyRows = max(storyRows, 3) // a verdict has more to say
	}
	a.header = s.top(1)
	if m.height >= lowestWithStory {
		a.story = s.bottom(storyRows)
	}
	if m.guided() && (m.zoomed || m.height < lowestWithNote) {
		a.note = s.top(len(m.note))
	}
	if m.zoomed || m.height < lowestWithPanes {
		a.stack = s.top(1)
		m.placeOnePane(&a, s)
		return a
	}
	if s.top(gap); m.height >= lowestWithNote {
		a.note = s.top(len(m.note))
		s.top(gap)
	}
	if m.arcs.down() && m.width >= twoPaneWidth {
		a.stack = s.top(1)
		m.placeArcsBeside(&a, s)
	} else {
		m.placeArcsAbove(&a, s, gap)
	}
	return a
}

func (m *Model) placeOnePane(a *areas, s shelf) {
	switch m.focus {
	case sidePane:
		a.side = s.Rect
	case arcsPane:
		a.arcs = s.Rect
	default:
		// The moves need little room, and their reasons may need much.
		extra := s.bottom(min(s.H/3, s.H-m.usualPaneHeight()))
		a.moves, a.story.Y, a.story.H = s.Rect, extra.Y, a.story.H+extra.H
	}
}

func (m *Model) placeArcsBeside(a *areas, s shelf) {
	a.arcs, s.Rect = sideBySide(s.Rect, min(s.W/2, 64))
	a.moves = s.top(max(m.usualPaneHeight(), s.H*2/5))
	a.side = s.Rect
}

func (m *Model) placeArcsAbove(a *areas, s shelf, gap int) {
	const frameAndHeading, ruleAndWrongArcs, roomyPaneHeight = 3, 4, 15
	rows := s.H - 1 - gap
	matrixWants := max(len(m.walk.sentence.Words)+1+frameAndHeading, roomyPaneHeight)
	// Against a tall tree the panes keep four tenths of the rows, or half on a roomy screen.
	paneHeight := min(matrixWants, max(rows-m.arcs.goldHeight-ruleAndWrongArcs, rows*(4+gap)/10))
	both := s.bottom(max(paneHeight, m.usualPaneHeight()))
	a.stack = s.bottom(1)
	s.bottom(gap)
	a.arcs = s.Rect
	switch {
	case m.width >= twoPaneWidth:
		width := min(max(both.W*2/5, 38), 64)
		switch {
		case m.subject() != nil || !m.System().Projective():
			width = min(max(both.W/2, 44), 72)
		case m.walk.advised():
			width = max(width, 40) // towards the model's column
		}
		a.moves, a.side = sideBySide(both, width)
	case m.focus == sidePane || m.matrix.preview || m.matrix.growth || m.asked != matrixSide:
		a.side = both
	default:
		a.moves = both
	}
}
