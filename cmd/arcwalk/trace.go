package main

import (
	"encoding/json"
	"fmt"
	"iter"

	"github.com/spf13/cobra"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/oracle"
	"arcwalk/tui"
)

var guides = map[string]func(*oracle.Oracle) model.Guide{
	"oracle": model.FollowOracle,
	"static": model.FollowStatic,
	"none":   func(*oracle.Oracle) model.Guide { return nil },
}

func newTraceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace [FILE]",
		Short: "Print derivations step by step, with costs",
		Long: `Print a derivation of each sentence of FILE, of standard input for -, or of the
lessons. Each row has a configuration, its loss, the cost of each legal move,
and the move made.

--moves are made first, on the --sentence given or else on the first one.`,
		Example: `  arcwalk trace --sentence leaflet
  arcwalk trace --sentence kite --moves "SH SH LA"
  arcwalk trace treebank.conllu --follow static --format json`,
		Args: cobra.MaximumNArgs(1),
	}
	flags, rules, movesText := addReportFlags(cmd.Flags()), addSystemFlags(cmd.Flags()), addMovesFlag(cmd.Flags())
	follow := addChoice(cmd.Flags(), "follow", "who makes the rest of the moves", "oracle", "static", "none")

	cmd.RunE = running(func(_ *cobra.Command, args []string) error {
		moves, err := rules.parseMoves(*movesText)
		if err != nil {
			return err
		}
		if len(moves) > 0 && !flags.selected.given() {
			flags.selected.position = 1
		}
		in, err := openInput(args)
		if err != nil {
			return err
		}
		t := tracer{in.name, rules, moves, guides[follow.value]}
		return flags.run(in, report{text: t.print, json: t.encode})
	})
	return cmd
}

type tracer struct {
	file  string
	rules *systemFlags
	moves []oracle.Move
	guide func(*oracle.Oracle) model.Guide
}

// derive yields a sentence's steps, and any error with the sentence's place.
func (t tracer) derive(position int, s *corpus.Sentence, gold corpus.Tree) (*oracle.Oracle, iter.Seq2[model.Step, error]) {
	o := oracle.New(t.rules.system.System, t.rules.rootRule(gold), gold)
	return o, func(yield func(model.Step, error) bool) {
		for step, err := range model.Derive(o, t.moves, t.guide(o)) {
			if err != nil {
				err = fmt.Errorf("%s:%d: sentence %d: %w", t.file, s.Line, position, err)
			}
			if !yield(step, err) {
				return
			}
		}
	}
}

func (t tracer) print(p *tui.Printer, position int, s *corpus.Sentence) error {
	gold, err := s.Tree()
	if err != nil {
		return err
	}
	_, steps := t.derive(position, s, gold)
	return p.Trace(position, s, steps)
}

type traceJSON struct {
	sentenceJSON
	System string     `json:"system"`
	Roots  string     `json:"roots"`
	Moves  []string   `json:"moves"`
	Steps  []stepJSON `json:"steps"`
	Arcs   [][2]int   `json:"arcs"`
	Loss   int        `json:"loss"`
	Done   bool       `json:"done"`
}

type stepJSON struct {
	Step   int            `json:"step"`
	Stack  []int          `json:"stack"`
	Buffer []int          `json:"buffer"`
	Loss   int            `json:"loss"`
	Costs  map[string]int `json:"costs"`
	Zero   []string       `json:"zero"`
	Static string         `json:"static,omitempty"`
	Move   string         `json:"move,omitempty"`
	Label  string         `json:"label,omitempty"`
	Arc    []int          `json:"arc,omitempty"`
}

func (t tracer) encode(e *json.Encoder, position int, s *corpus.Sentence) error {
	gold, err := s.Tree()
	if err != nil {
		return err
	}
	o, steps := t.derive(position, s, gold)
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
	out.Arcs, out.Loss, out.Done = pairs(c.Arcs()), last.Answer.Loss(), c.Done()
	return e.Encode(out)
}

func newStepJSON(o *oracle.Oracle, step model.Step) stepJSON {
	c := step.Config
	out := stepJSON{
		Step: c.Steps(), Stack: c.Stack(), Buffer: append([]int{}, c.Buffer()...),
		Loss: step.Answer.Loss(), Costs: map[string]int{}, Zero: []string{},
		Move: step.Move.Action.String(), Label: step.Move.Label,
	}
	for action, cost := range step.Answer.Costs {
		out.Costs[action.String()] = cost
	}
	for _, action := range step.Answer.ZeroCost() {
		out.Zero = append(out.Zero, action.String())
	}
	if static, ok := o.Static(c); ok && o.Gold().Annotated() {
		out.Static = static.Action.String()
	}
	if arc, builds := c.Arc(step.Move); builds {
		out.Arc = []int{arc.Head, arc.Dependent}
	}
	return out
}
