package stepper

import (
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/tui/internal/canvas"
)

// A side is what the pane beside the moves shows.
type side uint8

const (
	matrixSide side = iota
	featuresSide
	historySide
	learningSide
	scoreSide
	beamSide
)

// side is the one asked for, if it has anything to show. The features also stand
// in for a matrix that has nothing.
func (m *Model) side() side {
	switch {
	case m.walk.exercise != nil:
		return scoreSide
	case m.asked == historySide:
		return historySide
	case !m.walk.advised():
		return matrixSide
	case !m.walk.hasGold() && m.asked != beamSide:
		return featuresSide
	}
	return m.asked
}

// toggleSide gives the focus to a side that is there to be worked in.
func (m *Model) toggleSide(s side) {
	m.stopFilling()
	m.matrix.preview, m.feature.At = false, 0
	switch {
	case m.asked == s && !m.zoomed:
		m.asked, m.focus = matrixSide, movesPane
	case m.asked == s:
		m.asked, m.focus = matrixSide, sidePane
	case m.zoomed || s != featuresSide:
		m.asked, m.focus = s, sidePane
	default:
		m.asked = s
	}
}

func (m *Model) pressInSide(k tea.KeyMsg) bool {
	switch m.side() {
	case featuresSide:
		return m.feature.Press(k, len(m.advice.evidence.Value))
	case historySide:
		return m.pressInHistory(k)
	case learningSide:
		return m.feature.Press(k, len(m.learning.fix.Value.Features))
	case beamSide:
		return m.pressInBeam(k)
	case scoreSide:
		return false
	default:
		return m.pressInFilling(k) || m.pressInMatrix(k)
	}
}

func (m *Model) drawSide(box canvas.Canvas) {
	[...]func(canvas.Canvas){
		matrixSide: m.drawMatrix, featuresSide: m.drawFeatures, historySide: m.drawHistory, learningSide: m.drawLearning, scoreSide: m.drawScore,
		beamSide: m.drawBeam,
	}[m.side()](box)
}
