package main

import (
	"encoding/json"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/oracle"
)

type traceJSON struct {
	sentenceJSON
	System string     `json:"system"`
	Roots  string     `json:"roots"`
	Moves  []string   `json:"moves"`
	Steps  []stepJSON `json:"steps"`
	Arcs   [][2]int   `json:"arcs"`
	Loss   *int       `json:"loss"`
	Done   bool       `json:"done"`
}

type stepJSON struct {
	Step   int            `json:"step"`
	Stack  []int          `json:"stack"`
	Buffer []int          `json:"buffer"`
	Loss   *int           `json:"loss"`
	Costs  map[string]int `json:"costs"`
	Zero   []string       `json:"zero"`
	Bounds *boundsJSON    `json:"bounds,omitempty"`
	Static string         `json:"static,omitempty"`
	Move   string         `json:"move,omitempty"`
	Label  string         `json:"label,omitempty"`
	Arc    []int          `json:"arc,omitempty"`
	Model  []choiceJSON   `json:"model,omitempty"`
}

// boundsJSON is for a step whose search ran out of its budget.
type boundsJSON struct {
	Loss  [2]int            `json:"loss"`
	Costs map[string][2]int `json:"costs"`
}

type choiceJSON struct {
	Move       string  `json:"move"`
	Label      string  `json:"label,omitempty"`
	Score      float64 `json:"score"`
	Preference float64 `json:"preference"`
}

func (t tracer) encode(e *json.Encoder, position int, s *corpus.Sentence) error {
	o, steps, err := t.derive(position, s)
	if err != nil {
		return err
	}
	out := traceJSON{sentenceJSON: newSentenceJSON(position, s), Moves: []string{}}
	var last model.Step
	for last, err = range steps {
		if err != nil {
			return err
		}
		out.Steps = append(out.Steps, newStepJSON(o, last))
		if last.Move.Action != 0 {
			out.Moves = append(out.Moves, last.Move.String())
		}
	}
	c := last.Config
	out.System, out.Roots = c.System().String(), c.Roots().String()
	out.Arcs, out.Loss, out.Done = pairs(c.Arcs()), out.Steps[len(out.Steps)-1].Loss, c.Done()
	return e.Encode(out)
}

func newStepJSON(o *oracle.Oracle, step model.Step) stepJSON {
	c := step.Config
	out := stepJSON{
		Step: c.Steps(), Stack: append([]int{}, c.Stack()...), Buffer: append([]int{}, c.Buffer()...),
		Costs: byCode(step.Answer.Costs), Zero: codes(step.Answer.ZeroCost()),
		Move: step.Move.Action.String(), Label: step.Move.Label,
	}
	loss := step.Answer.LossRange()
	if loss.Exact() {
		out.Loss = &loss.Low
	}
	if !step.Answer.Exact() {
		out.Bounds = &boundsJSON{[2]int{loss.Low, loss.High}, map[string][2]int{}}
		for _, action := range c.Legal() {
			cost, _ := step.Answer.CostRange(action)
			out.Bounds.Costs[action.String()] = [2]int{cost.Low, cost.High}
		}
	}
	for _, choice := range step.Choices {
		out.Model = append(out.Model, choiceJSON{choice.Move.Action.String(), choice.Move.Label, choice.Score, choice.Preference})
	}
	if static, ok := o.Static(c); ok && o.Gold().Annotated() {
		out.Static = static.Action.String()
	}
	if arc, builds := c.Arc(step.Move); builds {
		out.Arc = []int{arc.Head, arc.Dependent}
	}
	return out
}
