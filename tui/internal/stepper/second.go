package stepper

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/oracle"
	"arcwalk/oracle/check"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/task"
)

// second is another oracle, whose answers stand beside ours.
type second struct {
	chosen  *check.Subject // or nil
	outside *check.Subject // the user's own, if there is one
	opinion task.Slot[secondQuestion, check.Opinion]
}

type secondQuestion struct {
	subject *check.Subject
	config  *oracle.Config
}

// SetSecond shows a second oracle, or none.
func (m *Model) SetSecond(subject *check.Subject) {
	if m.second.chosen = subject; subject != nil && subject.Outside() {
		m.second.outside = subject
	}
}

// subject returns the second oracle, if there is one with something to say here.
func (m *Model) subject() *check.Subject {
	if s := m.second.chosen; s != nil && m.walk.hasGold() && !m.practising() && s.Lacks(m.System()) == nil {
		return s
	}
	return nil
}

func nameOfSubject(s *check.Subject) string {
	if s.Outside() {
		return "yours"
	}
	return s.String()
}

var aboutSubjects = map[string]string{
	"span":         "the thesis's span table, exact on any tree",
	"growth":       "the growth table, exact only if the gold tree can be built",
	"counting":     "Goldberg and Nivre's count of the gold arcs out of reach",
	"search":       "exhaustive search, exact but only for short sentences",
	"static":       "the static oracle, which knows one derivation",
	"static-eager": "the static oracle that swaps as soon as it can",
}

// nextSecond goes through the user's oracle, the built-in ones, and none.
func (m *Model) nextSecond() {
	if !m.walk.hasGold() {
		m.Notify("An oracle needs a gold tree, and this sentence has none.")
		return
	}
	var round []*check.Subject
	if m.second.outside != nil {
		round = append(round, m.second.outside)
	}
	for _, name := range check.Builtins(m.System())[1:] {
		if name == "plain-chart" {
			continue // the matrix already shows it
		}
		round = append(round, check.Builtin(name))
	}
	now := m.subject()
	next := 1 + slices.IndexFunc(round, func(s *check.Subject) bool {
		return now != nil && s.Outside() == now.Outside() && s.String() == now.String()
	})
	if m.second.chosen = nil; next == len(round) {
		m.Notify("No second oracle. `O` goes round them again.")
		return
	}
	m.second.chosen = round[next]
	about := canvas.Text(canvas.Caution|canvas.Verbatim, round[next].String())
	if !round[next].Outside() {
		about = canvas.Text(canvas.Caution, cmp.Or(aboutSubjects[round[next].String()], round[next].String()))
	}
	m.notice = canvas.Text(canvas.Caution, "Second oracle: ").Join(about, canvas.Markup(canvas.Caution, ". `d` finds a disagreement; `O` takes the next."))
}

func (m *Model) askSecond() tea.Cmd {
	const longestAtOnce = 6 // in words; even exhaustive search is then quick
	q := secondQuestion{m.subject(), m.walk.config}
	if m.second.opinion.Hold(q); q.subject == nil || m.second.opinion.Ready {
		return nil
	}
	o, moves := m.walk.oracle, m.walk.moves()
	return m.second.opinion.Ask(q, q.subject.Outside() || o.Gold().Len() > longestAtOnce, func() (check.Opinion, error) {
		return q.subject.Ask(context.Background(), o, moves)
	})
}

// compared returns both answers, once they are there.
func (m *Model) compared() (said check.Opinion, truth oracle.Answer, ok bool) {
	return m.second.opinion.Value, m.facts.costs.Value.Answer, m.second.opinion.OK() && m.facts.costs.OK()
}

// secondCell is what the second oracle says of one action.
func (m *Model) secondCell(action oracle.Action) canvas.Line {
	said, truth, ok := m.compared()
	legal := m.walk.config.WhyIllegal(action) == ""
	switch {
	case ok && said.Disputes(truth, action):
		return canvas.Text(canvas.Bad|canvas.Bold, fmt.Sprintf("%2s ≠", said.On(action)))
	case !legal:
		return nil
	case !m.second.opinion.Ready:
		return canvas.Text(canvas.Muted, " …")
	case !ok || said.Refusal != "":
		return canvas.Text(canvas.Caution, " ?")
	}
	return canvas.Text(canvas.Plain, fmt.Sprintf("%2s", said.On(action)))
}

// secondLine sums up the second oracle's answer.
func (m *Model) secondLine() canvas.Line {
	name := nameOfSubject(m.subject())
	said, truth, ok := m.compared()
	switch {
	case m.second.opinion.Err != nil:
		return canvas.Text(canvas.Caution, "? ").Add(canvas.Muted, name+": ").Add(canvas.Plain, "no answer")
	case !ok:
		return canvas.Text(canvas.Muted, "… asking "+name)
	}
	faults := said.Faults(truth)
	if faults == nil {
		return canvas.Text(canvas.Good, "= ").Add(canvas.Muted, name+": ").Add(canvas.Plain, "agrees")
	}
	line := canvas.Text(canvas.Bad|canvas.Bold, "≠ ").Add(canvas.Muted, name+": ").Add(canvas.Plain, faults[0].String())
	if said.WrongLoss(truth) {
		line = line.Add(canvas.Plain, fmt.Sprintf("; loss %d", *said.Loss))
	}
	return line
}

// secondStory tells of a disagreement, and why our answer is what it is.
func (m *Model) secondStory(width, rows int) []canvas.Line {
	if m.subject() == nil || m.selected != 0 {
		return nil
	}
	if err := m.second.opinion.Err; err != nil {
		return failureStory(err, width, rows)
	}
	said, truth, ok := m.compared()
	faults := said.Faults(truth)
	if !ok || faults == nil {
		return nil
	}
	c := m.walk.config
	story := []canvas.Line{canvas.Text(canvas.Bad|canvas.Bold, "The second oracle differs: ").
		Add(canvas.Verbatim, said.Complaint(c, truth, faults[0])).Add(canvas.Plain, ".")}
	for _, action := range c.Legal() {
		if said.Disputes(truth, action) && truth.Costs[action] > 0 {
			story = append(story, m.why(action))
		}
	}
	return story
}

// failureStory has as much of the end of a program's standard error as fits.
func failureStory(err error, width, rows int) []canvas.Line {
	story := []canvas.Line{canvas.Text(canvas.Caution|canvas.Verbatim, canvas.Sentence(err))}
	if b := (*check.Breakdown)(nil); errors.As(err, &b) && strings.TrimSpace(b.Stderr) != "" {
		lines := strings.Split(strings.TrimSpace(b.Stderr), "\n")
		room := rows - len(story[0].Wrap(width, rows))
		for _, line := range lines[max(len(lines)-room, 0):] {
			story = append(story, canvas.Text(canvas.Verbatim, strings.TrimSpace(line)).Shorten(width))
		}
	}
	return story
}
