package stepper

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/model"
	"arcwalk/oracle"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/scroll"
	"arcwalk/tui/internal/task"
)

// shownWidth is the beam to show for a model that has none of its own.
const shownWidth = 8

// A beamView has the model's search from the first configuration, and the
// hypotheses that it holds after as many moves as the walk has made.
type beamView struct {
	search task.Slot[searchQuestion, model.Beams]
	held   task.Slot[heldQuestion, held]
	cursor scroll.Cursor
}

type searchQuestion struct {
	reading *model.Reading
	roots   oracle.RootRule
}

type heldQuestion struct {
	searchQuestion
	config *oracle.Config
}

type held struct {
	step         int
	hypotheses   []hypothesis
	here, winner int  // ranks: of the present configuration, or -1, and of the one that wins in the end
	least        *int // the loss of the first configuration, if known
}

type hypothesis struct {
	moves  []oracle.Move
	behind float64 // the best score, less its own
	loss   *int
}

func (m *Model) beamWidth() int {
	if width := m.walk.model.Beam(); width > 1 {
		return width
	}
	return shownWidth
}

// askBeams searches only while the beam is on screen.
func (m *Model) askBeams() tea.Cmd {
	o, c := m.walk.oracle, m.walk.config
	q := heldQuestion{searchQuestion{m.walk.reading, c.Roots()}, c}
	m.beam.search.Hold(q.searchQuestion)
	if m.beam.held.Hold(q); m.side() != beamSide {
		return nil
	}
	const atOnce = 1000 // words, times hypotheses
	width := m.beamWidth()
	cmd := m.beam.search.Ask(q.searchQuestion, o.Gold().Len()*width > atOnce, func() (model.Beams, error) { return q.reading.Search(o.Start(), width) })
	if beams := m.beam.search.Value; beams != nil {
		// Without a chart each loss takes a search.
		slow := !c.System().Projective() && o.Gold().Len()*width > atOnce/8
		return m.beam.held.Ask(q, slow, func() (held, error) { return heldAt(beams, o, c), nil })
	}
	return cmd
}

func heldAt(beams model.Beams, o *oracle.Oracle, c *oracle.Config) held {
	lossOf := func(c *oracle.Config) *int {
		if answer, err := o.Glance(c); err == nil && o.Gold().Annotated() && answer.LossRange().Exact() {
			loss := answer.Loss()
			return &loss
		}
		return nil
	}
	h := held{step: min(c.Steps(), len(beams)-1), here: -1, least: lossOf(o.Start())}
	if c.Done() {
		h.step = len(beams) - 1 // it waits there for any longer derivations
	}
	for step := len(beams) - 1; step > h.step; step-- {
		h.winner = beams[step][h.winner].From
	}
	for rank, found := range beams[h.step] {
		moves, other := beams.Moves(h.step, rank), o.Start()
		_ = other.Apply(moves...) // the search made them
		if h.here < 0 && other.Equal(c) {
			h.here = rank
		}
		h.hypotheses = append(h.hypotheses, hypothesis{moves, beams[h.step][0].Score - found.Score, lossOf(other)})
	}
	return h
}

func (m *Model) pressInBeam(k tea.KeyMsg) bool {
	beams, h := m.beam.search.Value, m.beam.held.Value
	m.beam.cursor.At = h.here
	switch {
	case !m.beam.held.Ready:
		return key.Matches(k, keys.Up, keys.Down, keys.Right, keys.Enter)
	case key.Matches(k, keys.Left):
		m.seek(m.walk.config.Steps()-1, "This is the start.")
	case key.Matches(k, keys.Enter):
		m.becomeHypothesis(h.hypotheses[h.winner].moves)
	case key.Matches(k, keys.Right) && h.step == len(beams)-1:
		m.Notify("The search is over. `↑` and `↓` go through its trees.")
	case key.Matches(k, keys.Right):
		heir := slices.IndexFunc(beams[h.step+1], func(next model.Hypothesis) bool { return next.From == h.here })
		if m.becomeHypothesis(beams.Moves(h.step+1, max(heir, 0))); heir < 0 && h.here >= 0 {
			m.Notify("That hypothesis has left the beam, so this is now the best one. `H` has the old one.")
		}
	case m.beam.cursor.Press(k, len(h.hypotheses)):
		m.becomeHypothesis(h.hypotheses[m.beam.cursor.At].moves)
	default:
		return false
	}
	return true
}

// becomeHypothesis goes back to where the moves part from those made, and makes the rest.
func (m *Model) becomeHypothesis(moves []oracle.Move) {
	shared := sharedStart(m.walk.moves(), moves)
	m.player.Stop()
	m.walk.seek(shared)
	_ = m.walk.playAll(moves[shared:]) // the search made them
	m.moved()
}

// sharedStart counts the moves that two derivations begin with.
func sharedStart(a, b []oracle.Move) (n int) {
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	return n
}
