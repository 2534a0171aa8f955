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

func (m *Model) areas() (a areas) {
	const lowestWithStory, lowestWithPanes, lowestWithNote = 10, 18, 22
	s := canvas.Shelf{Rect: canvas.Rect{W: m.width, H: m.screen.H}}
	gap, storyRows := 0, 2
	if m.height >= roomyHeight {
		gap, storyRows = 1, 4
	}
	if m.practising() {
		storyRows = max(storyRows, 3) // a verdict has more to say
	}
	a.header = s.Top(1)
	if m.height >= lowestWithStory {
		a.story = s.Bottom(storyRows)
	}
	if m.guided() && (m.zoomed || m.height < lowestWithNote) {
		a.note = s.Top(len(m.note))
	}
	if m.zoomed || m.height < lowestWithPanes {
		a.stack = s.Top(1)
		m.placeOnePane(&a, s)
		return a
	}
	if s.Top(gap); m.height >= lowestWithNote {
		a.note = s.Top(len(m.note))
		s.Top(gap)
	}
	if m.arcs.down() && m.width >= twoPaneWidth {
		a.stack = s.Top(1)
		m.placeArcsBeside(&a, s)
	} else {
		m.placeArcsAbove(&a, s, gap)
	}
	return a
}

func (m *Model) placeOnePane(a *areas, s canvas.Shelf) {
	switch m.focus {
	case sidePane:
		a.side = s.Rect
	case arcsPane:
		a.arcs = s.Rect
	default:
		// The moves need little room, and their reasons may need much.
		extra := s.Bottom(min(s.H/3, s.H-m.usualPaneHeight()))
		a.moves, a.story.Y, a.story.H = s.Rect, extra.Y, a.story.H+extra.H
	}
}

func (m *Model) placeArcsBeside(a *areas, s canvas.Shelf) {
	a.arcs, s.Rect = canvas.SideBySide(s.Rect, min(s.W/2, 64))
	a.moves = s.Top(max(m.usualPaneHeight(), s.H*2/5))
	a.side = s.Rect
}

func (m *Model) placeArcsAbove(a *areas, s canvas.Shelf, gap int) {
	const frameAndHeading, ruleAndWrongArcs, roomyPaneHeight = 3, 4, 15
	rows := s.H - 1 - gap
	matrixWants := max(len(m.walk.sentence.Words)+1+frameAndHeading, roomyPaneHeight)
	// Against a tall tree the panes keep four tenths of the rows, or half on a roomy screen.
	paneHeight := min(matrixWants, max(rows-m.arcs.goldHeight-ruleAndWrongArcs, rows*(4+gap)/10))
	both := s.Bottom(max(paneHeight, m.usualPaneHeight()))
	a.stack = s.Bottom(1)
	s.Bottom(gap)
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
		a.moves, a.side = canvas.SideBySide(both, width)
	case m.focus == sidePane || m.matrix.preview || m.matrix.growth || m.asked != matrixSide:
		a.side = both
	default:
		a.moves = both
	}
}
