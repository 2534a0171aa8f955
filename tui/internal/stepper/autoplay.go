package stepper

import (
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

var movesPerSecond = [...]float64{0.5, 1, 2, 4, 10, 30}

const usualSpeed = 1

// A part is what a player plays.
type part uint8

const (
	theOracle part = iota
	theModel
	filler // of the matrix
)

// A player takes steps at intervals.
type player struct {
	playing bool
	part    part
	speed   int // an index of movesPerSecond
	run     int // tells this run's ticks from those of one that was stopped
}

type tick struct {
	player *player
	run    int
}

func (p *player) stop() { p.playing = false }

func (m *Model) togglePlay(part part) tea.Cmd {
	p := &m.player
	p.playing, p.part = !p.playing, part
	p.run++
	return m.tick(tick{p, p.run})
}

func (m *Model) tick(t tick) tea.Cmd {
	p := &m.player
	if !p.playing || t != (tick{p, p.run}) {
		return nil
	}
	switch {
	case m.walk.hasGold() && !m.facts.costs.Ready, p.part == filler && !m.facts.table.Ready:
	case p.part == filler:
		m.notice, p.playing = nil, m.fill(+1) && m.cursor().at != m.facts.table.Value.corner()
	default:
		follow := m.followOracle
		if m.notice = nil; p.part == theModel {
			follow = m.followModel
		}
		p.playing = follow() && !m.walk.config.Done()
	}
	if !p.playing {
		return nil
	}
	pause := time.Duration(float64(time.Second) / movesPerSecond[p.speed])
	return tea.Tick(pause, func(time.Time) tea.Msg { return t })
}

func (m *Model) changeSpeed(by int) {
	p := &m.player
	p.speed = min(max(p.speed+by, 0), len(movesPerSecond)-1)
	m.Notify(fmt.Sprintf("Steps a second, when `space` or `M` plays: %g.", movesPerSecond[p.speed]))
}
