package course

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"sync"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/model/grammar"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/history"
	"arcwalk/tui/internal/keys"
	"arcwalk/tui/internal/scroll"
)

// A search is a parser that backtracks. Its history is the search tree.
type search struct {
	question
	parses *parses
	path   history.Path[point]
	undone int  // by the backtrack just made
	spent  bool // there is nothing left to go back to

	moves  list // its cursor is also the move that the search tries next
	branch scroll.Cursor
	pan    pan
}

// A point is a configuration, and the move that led to it.
type point struct {
	move   grammar.Move
	config *grammar.Config
	moves  []grammar.Move
	reach  []func() *big.Int // for each of those, the parses left after it
}

func newPoint(move grammar.Move, c *grammar.Config) point {
	p := point{move: move, config: c, moves: c.Moves()}
	for _, m := range p.moves {
		p.reach = append(p.reach, sync.OnceValue(func() *big.Int { return c.Apply(m).Parses() }))
	}
	return p
}

func newSearch(q question, start *grammar.Config, all *parses) *search {
	return &search{question: q, parses: all, path: history.Start(newPoint(grammar.Move{}, start))}
}

func (s *search) here() point              { return s.path.Here().Step }
func (s *search) config() *grammar.Config  { return s.here().config }
func (s *search) steps() (done, total int) { return len(s.path) - 1, 0 }

// reach returns how many parses are still to be had from a node.
func (s *search) reach(n *history.Node[point]) *big.Int {
	if n.Parent == nil {
		return s.parses.count
	}
	return n.Parent.Step.reach[indexOf(n)]()
}

func indexOf(n *history.Node[point]) int { return slices.Index(n.Parent.Step.moves, n.Step.move) }

func (s *search) visit(to *history.Node[point]) {
	s.path.Visit(to)
	s.moves.At, s.undone, s.spent, s.pan = 0, 0, false, pan{}
}

func (s *search) seek(n int) bool {
	to := s.path.After(n)
	if to != nil {
		s.visit(to)
	}
	return to != nil
}

func (s *search) take(i int) {
	move := s.here().moves[i]
	s.path.Take(newPoint(move, s.config().Apply(move)), func(p point) bool { return p.move == move })
	s.visit(s.path.Here())
}

// step tries the next move or, with none, goes back to the last choice that has another.
func (s *search) step() (more bool) {
	if moves := s.here().moves; moves != nil {
		s.take(min(s.moves.At, len(moves)-1))
		return s.config().Parse() == nil
	}
	depth := len(s.path)
	for n := s.path.Here(); n.Parent != nil; n = n.Parent {
		if next := indexOf(n) + 1; next < len(n.Parent.Step.moves) {
			s.visit(n.Parent)
			s.moves.At, s.undone = next, depth-len(s.path)
			return true
		}
	}
	s.spent = true
	return false
}

func (s *search) finish() { s.run() }

// run stops early in a long search, so that the screen is never held up, and then says so.
func (s *search) run() canvas.Line {
	const mostSteps = 2000
	for range mostSteps {
		if !s.step() {
			return nil
		}
	}
	notice := canvas.Markup(canvas.Caution, "The search is not over after 2,000 more steps, and `end` goes on with it. ")
	if s.parses.whyNone != nil {
		return notice.Join(s.parses.whyNone)
	}
	return notice.Join(say("The sentence has "), countOf(s.parses.count), say(": `t` lists the trees, and after `0`, `o` goes straight to one."))
}

// press takes the keys that choose a move, and the one that searches.
func (s *search) press(k tea.KeyMsg) (notice canvas.Line, taken bool) {
	here, at := s.here(), -1
	switch {
	case key.Matches(k, keys.Top):
		notice = s.run()
	case key.Matches(k, keys.Oracle):
		if at = slices.IndexFunc(here.reach, func(parses func() *big.Int) bool { return parses().Sign() > 0 }); at >= 0 {
			break
		} else if s.parses.whyNone != nil {
			return s.parses.whyNone, true
		} else if s.config().Parse() == nil {
			notice = canvas.Markup(canvas.Caution, "No move from here leads to a parse. `u` undoes, and `m` lets the search find that out.")
		}
	case key.Matches(k, keys.Moves[shift]):
		if at = slices.IndexFunc(here.moves, func(m grammar.Move) bool { return m.Action == grammar.Shift || m.Action == grammar.Match }); at < 0 {
			notice = canvas.Markup(canvas.Caution, "No word can be read here. `↑` and `↓` select a move, and `enter` makes it.")
		}
	case key.Matches(k, keys.Moves[oracle.Reduce]) && s.algorithm == string(grammar.BottomUp):
		if len(here.moves) == 0 || here.moves[0].Rule == nil {
			notice = canvas.Text(canvas.Caution, "No rule fits the top of the stack.")
		} else if at = s.moves.At; here.moves[at].Rule == nil {
			at = 0
		}
	default:
		return nil, false
	}
	if at >= 0 {
		s.take(at)
	}
	return notice, true
}

func (s *search) outcome() canvas.Line {
	if s.config().Parse() != nil {
		return canvas.Text(canvas.Good|canvas.Bold, "a parse")
	}
	return countOf(s.reach(s.path.Here())).Add(canvas.Plain, " in reach")
}

// object is what a move acts on.
func (s *search) object(c *grammar.Config, m grammar.Move) string {
	switch {
	case m.Rule != nil:
		return m.Rule.String()
	case m.Action == grammar.Attach:
		return c.Sought()[0].String()
	}
	return s.words[c.Read()]
}

// stack has what is sought, the next at its right end, and then what is found.
func stack(c *grammar.Config) (line canvas.Line) {
	for _, symbol := range slices.Backward(c.Sought()) {
		line = line.Add(canvas.Caution|canvas.Verbatim, fmt.Sprint(symbol, "? "))
	}
	for _, t := range c.Found() {
		line = line.Add(canvas.Verbatim, t.Label+" ")
	}
	return line
}

func (s *search) buffer(c *grammar.Config) string { return strings.Join(s.words[c.Read():], " ") }
