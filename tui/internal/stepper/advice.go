package stepper

import (
	"fmt"
	"slices"

	"arcwalk/model"
	"arcwalk/oracle"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/review"
	"arcwalk/tui/internal/task"
)

// advice is what the model says of the present configuration.
type advice struct {
	choices  task.Slot[adviceQuestion, []model.Choice] // its own first
	evidence task.Slot[adviceQuestion, []model.Evidence]
}

type adviceQuestion struct {
	reading       *model.Reading
	config        *oracle.Config
	action, rival oracle.Action
}

// consult brings the advice up to date. It takes linear time, so it never waits.
func (m *Model) consult() {
	q := adviceQuestion{config: m.walk.config}
	if m.walk.advised() {
		q.reading = m.walk.reading
	}
	if m.advice.choices.Hold(q); q.reading == nil {
		return
	}
	m.advice.choices.Ask(q, false, func() ([]model.Choice, error) { return q.reading.Rank(q.config) })
	if choice, rival, ok := m.contest(); ok && m.side() == featuresSide {
		q.action, q.rival = choice.Move.Action, rival.Move.Action
		m.advice.evidence.Ask(q, false, func() ([]model.Evidence, error) { return q.reading.Weigh(q.config, q.action, q.rival) })
	}
}

func (m *Model) modelsChoice() (model.Choice, bool) {
	if choices := m.advice.choices.Value; len(choices) > 0 {
		return choices[0], true
	}
	return model.Choice{}, false
}

func (m *Model) choiceOf(action oracle.Action) (model.Choice, bool) {
	choices := m.advice.choices.Value
	if i := slices.IndexFunc(choices, func(c model.Choice) bool { return c.Move.Action == action }); i >= 0 {
		return choices[i], true
	}
	return model.Choice{}, false
}

// contest returns the selected move, or else the model's, and its strongest
// rival. The rival of the model's own mistake is the best free move.
func (m *Model) contest() (choice, rival model.Choice, ok bool) {
	choices := m.advice.choices.Value
	if len(choices) < 2 {
		return choice, rival, false
	}
	if choice, ok = m.choiceOf(m.selected); ok && choice != choices[0] {
		return choice, choices[0], true
	}
	zero := m.facts.costs.Value.ZeroCost()
	free := slices.IndexFunc(choices, func(c model.Choice) bool { return slices.Contains(zero, c.Move.Action) })
	return choices[0], choices[max(free, 1)], true
}

// modelErrs reports whether the model's choice is known to be costly.
func (m *Model) modelErrs() bool {
	choice, ok := m.modelsChoice()
	return ok && m.facts.costs.Value.Costs[choice.Move.Action] > 0
}

func (m *Model) needsModel() bool {
	switch {
	case m.walk.model == nil:
		m.Notify("There is no model for this sentence. Start arcwalk with --model, or press `i` to type English or Italian.")
	case !m.walk.advised():
		m.Notify(m.otherSystem())
	case m.advice.choices.Err != nil:
		m.Notify(canvas.Sentence(m.advice.choices.Err))
	default:
		return false
	}
	return true
}

func (m *Model) otherSystem() string {
	return fmt.Sprintf("The model knows only %s. `S` changes the system.", m.walk.model.System())
}

// followModel reports whether it made a move.
func (m *Model) followModel() bool {
	choice, ok := m.modelsChoice()
	if m.needsModel() || !ok {
		return false
	}
	m.play(choice.Move)
	m.withModel = true
	return true
}

// SeeksElsewhere reports whether the model's next mistake can only be in a later sentence.
func (m *Model) SeeksElsewhere() bool { return m.walk.advised() && m.walk.config.Done() }

// seekMistake follows the model up to its next costly move, and stops before
// it. If it is at one already, it makes that first.
func (m *Model) seekMistake(atOne bool) {
	longest := review.LongestFollowed(m.System())
	switch {
	case m.needsModel():
		return
	case !m.walk.hasGold():
		m.Notify("Without a gold tree no move is a mistake. `m` follows the model.")
		return
	case len(m.walk.sentence.Words) > longest:
		m.Notify(fmt.Sprintf("The search for a mistake takes up to %d words. `M` lets the model play.", longest))
		return
	case atOne:
		m.followModel()
	}
	found, err := m.walk.untilMistake()
	m.moved()
	switch m.withModel = true; {
	case err != nil:
		m.Notify(canvas.Sentence(err))
	case !found:
		m.Notify("The model finished with no further costly move. `x` looks for one in the next sentences.")
	}
}

func nameOf(choice model.Choice) canvas.Line {
	line := canvas.Text(canvas.Bold, choice.Move.Action.Name())
	if choice.Move.Label != "" {
		line = line.Add(canvas.Verbatim, " "+choice.Move.Label)
	}
	return line.Add(canvas.Plain, " (").Add(canvas.Mark, canvas.Percent(choice.Preference)).Add(canvas.Plain, ")")
}

// mistakeStory is for when the model's choice is costly.
func (m *Model) mistakeStory() []canvas.Line {
	choice, _ := m.modelsChoice()
	warning := canvas.Text(canvas.Plain, "The model errs here, with ").Join(nameOf(choice), canvas.Markup(canvas.Plain, ". `f` why, `W` teach it, `x` next."))
	return []canvas.Line{warning, m.why(choice.Move.Action)}
}

// goldlessStory is for a sentence that only the model has an opinion on.
func (m *Model) goldlessStory() []canvas.Line {
	choice, ok := m.modelsChoice()
	switch {
	case !ok && m.walk.model != nil:
		return []canvas.Line{canvas.Markup(canvas.Plain, "With no gold tree, no move is right or wrong. "+m.otherSystem())}
	case !ok:
		return []canvas.Line{canvas.Markup(canvas.Plain, "This sentence has no gold tree, so no move is right or wrong. You can still derive it by hand, and `E` gives it one.")}
	case m.walk.config.Steps() == 0:
		return []canvas.Line{
			canvas.Text(canvas.Bold, "Press ").Add(canvas.Key|canvas.Reverse, " space ").Add(canvas.Bold, " to watch the model parse it,").
				Join(canvas.Markup(canvas.Plain, " or `m` for one step.")),
			canvas.Markup(canvas.Plain, "`T` corrects a wrong tag. `E` gives it a gold tree, and with that costs."),
		}
	}
	return []canvas.Line{
		canvas.Text(canvas.Plain, "The model chooses ").Join(nameOf(choice), canvas.Markup(canvas.Plain, ": press `m`.")),
		canvas.Text(canvas.Muted, "With no gold tree there are no costs, so nothing says if it is right."),
	}
}
