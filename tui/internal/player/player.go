// Package player takes the steps of a derivation at intervals.
package player

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

var stepsPerSecond = [...]float64{0.5, 1, 2, 4, 10, 30}

const usualSpeed = 1

// A Player must not be copied once it has played. The zero one is stopped.
type Player struct {
	Playing bool
	speed   int // from the usual one
	run     int // tells this run's ticks from those of one that was stopped
}

// A Tick is the message that asks for a step.
type Tick struct {
	player *Player
	run    int
}

// Stop drops any tick that is on its way.
func (p *Player) Stop() { p.Playing = false }

// Toggle plays or pauses, and returns the first tick.
func (p *Player) Toggle() Tick {
	p.Playing = !p.Playing
	p.run++
	return Tick{p, p.run}
}

// Take makes a step if the tick is due, and goes on if the step says so.
func (p *Player) Take(t Tick, step func() (more bool)) tea.Cmd {
	if !p.Playing || t != (Tick{p, p.run}) {
		return nil
	}
	if p.Playing = step(); !p.Playing {
		return nil
	}
	pause := time.Duration(float64(time.Second) / stepsPerSecond[usualSpeed+p.speed])
	return tea.Tick(pause, func(time.Time) tea.Msg { return t })
}

// ChangeSpeed returns the new number of steps in a second.
func (p *Player) ChangeSpeed(by int) float64 {
	p.speed = min(max(p.speed+by, -usualSpeed), len(stepsPerSecond)-1-usualSpeed)
	return stepsPerSecond[usualSpeed+p.speed]
}
