package stepper

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"
)

// A part is what a player plays.
type part uint8

const (
	theOracle part = iota
	theModel
	filler // of the matrix
)

func (m *Model) togglePlay(p part) tea.Cmd {
	m.playing = p
	return m.player.Take(m.player.Toggle(), m.playStep)
}

func (m *Model) playStep() (more bool) {
	switch {
	case m.walk.hasGold() && !m.facts.costs.Ready, m.playing == filler && !m.facts.table.Ready:
		return true
	case m.playing == filler:
		m.notice = nil
		return m.fill(+1) && m.cursor().at != m.facts.table.Value.corner()
	}
	follow := m.followOracle
	if m.notice = nil; m.playing == theModel {
		follow = m.followModel
	}
	return follow() && !m.walk.config.Done()
}

func (m *Model) changeSpeed(by int) {
	m.Notify(fmt.Sprintf("Steps a second, when `space` or `M` plays: %g.", m.player.ChangeSpeed(by)))
}
