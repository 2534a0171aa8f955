package main

import (
	"cmp"
	"errors"
	"fmt"
	"iter"

	"github.com/spf13/cobra"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/model/builtin"
	"arcwalk/oracle"
	"arcwalk/tui"
)

func newTraceCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "trace [FILE]",
		Short: "Print derivations step by step, with costs",
		Long: `Print a derivation of each sentence of FILE, of standard input for -, or of the
lessons. Each row has a configuration, its loss, the cost of each legal move,
and the move made.

--moves are made first, on the --sentence given or else on the first one. With
--model or --text the model makes the rest, unless --follow says otherwise, and
each row has its choice too.

--matrix prints instead the loss matrix after those moves, as csv always does.
--format command prints the command that opens the stepper there.`,
		Example: `  arcwalk trace --sentence leaflet
  arcwalk trace --sentence kite --moves "SH SH LA"
  arcwalk trace --sentence leaflet --format latex -o derivation.tex
  arcwalk trace --sentence leaflet --moves "SH SH" --matrix --format csv
  arcwalk trace --text "The train didn't stop."
  arcwalk trace treebank.conllu --follow static --format json`,
		Args: cobra.MaximumNArgs(1),
	}
	flags, rules, movesText := addReportFlags(cmd.Flags(), "markdown", "latex", "csv", "command"), addSystemFlags(cmd.Flags()), addMovesFlag(cmd.Flags())
	follow := addChoice(cmd.Flags(), "follow", "who makes the rest of the moves", "oracle", "static", "static-eager", "model", "none")
	models, heads := addModelFlags(cmd.Flags()), addHeadsFlag(cmd.Flags())
	matrix := addOptionalChoice(cmd.Flags(), "matrix", "print the loss matrix, over that much of the buffer", "reduced", "whole")
	cmd.Flags().Lookup("matrix").NoOptDefVal = "reduced"

	cmd.RunE = running(func(cmd *cobra.Command, args []string) error {
		err := models.check(args)
		t := tracer{rules: rules, follow: follow.value}
		if err == nil {
			t.model, err = models.load()
		}
		if err != nil {
			return err
		}
		format := flags.format.value
		printsMatrix := matrix.value != "" || format == "csv"
		oneSpot := printsMatrix || format == "command"
		switch {
		case cmd.Flags().Changed("follow"):
		case oneSpot:
			t.follow = "none"
		case t.model != nil:
			t.follow = "model"
		}
		rules.adopt(t.model)
		if printsMatrix && (format == "json" || format == "command") {
			return usageError{fmt.Errorf("--matrix has no format %s; 'arcwalk cost' gives the matrix as JSON", format)}
		}
		if t.follow == "static-eager" && rules.system.System != oracle.ArcSwap {
			return usageError{errors.New("--follow static-eager needs --system swap")}
		}
		if t.moves, err = rules.parseMoves(*movesText); err != nil {
			return err
		}
		if (len(t.moves) > 0 || oneSpot) && !flags.selected.given() {
			flags.selected.position = 1
		}
		in, err := heads.openOr(args, func(args []string) (input, error) { return models.open(args, t.model) })
		if err != nil {
			return err
		}
		t.file, t.survey = in.name, newSurveyor(t.model, in.name, warn)
		defer t.survey.report()
		r := report{write: t.print, json: t.encode, command: t.command(newOrigin(args, models, heads, rules.system.System))}
		if printsMatrix {
			r.write = t.matrix(map[string]oracle.Scope{"whole": oracle.WholeBuffer}[matrix.value])
		}
		return flags.run(in, r)
	})
	return cmd
}

type tracer struct {
	file   string
	rules  *systemFlags
	moves  []oracle.Move
	follow string
	model  *model.Model // or nil
	survey *surveyor
}

// derive yields a sentence's steps, and any error with the sentence's place.
func (t tracer) derive(position int, s *corpus.Sentence) (*oracle.Oracle, iter.Seq2[model.Step, error], error) {
	gold, err := s.Tree()
	m := t.model
	if err == nil && m == nil && t.follow == "model" {
		if m, _, err = builtin.For(s); m == nil && err == nil {
			err = usageError{errors.New("--follow model needs --model")}
		}
	}
	if err = cmp.Or(err, t.rules.admit(m)); err != nil {
		return nil, nil, err
	}
	t.survey.add(s)
	roots := t.rules.rootRule(gold)
	var reading *model.Reading
	if m != nil {
		reading, roots = m.Read(s), max(roots, t.rules.rootRuleOf(m))
		s.Words = reading.Tagged().Words
	}
	o := oracle.New(t.rules.system.System, roots, gold)
	if t.follow == "static-eager" {
		o = o.SwappingEagerly()
	}
	guide := map[string]model.Guide{
		"oracle": model.FollowOracle(o), "static": model.FollowStatic(o), "static-eager": model.FollowStatic(o), "model": reading.Follow,
	}[t.follow]
	steps := model.Derive(o, t.moves, guide)
	if reading != nil {
		steps = reading.Advise(steps)
	}
	return o, func(yield func(model.Step, error) bool) {
		for step, err := range steps {
			if err != nil {
				err = t.locate(position, s, err)
			}
			if !yield(step, err) {
				return
			}
		}
	}, nil
}

func (t tracer) print(w writer, position int, s *corpus.Sentence) error {
	_, steps, err := t.derive(position, s)
	if err != nil {
		return err
	}
	return w.Trace(position, s, steps)
}

// end returns where a sentence's derivation stops.
func (t tracer) end(position int, s *corpus.Sentence) (spot tui.Spot, c *oracle.Config, err error) {
	given := *s // derive adds the tagger's tags
	o, steps, err := t.derive(position, s)
	if err != nil {
		return spot, nil, err
	}
	spot = tui.Spot{Position: position, Sentence: &given, Oracle: o}
	for step, err := range steps {
		if err != nil {
			return spot, nil, err
		}
		if c = step.Config; step.Move.Action != 0 {
			spot.Moves = append(spot.Moves, step.Move)
		}
	}
	return spot, c, nil
}

func (t tracer) matrix(scope oracle.Scope) func(w writer, position int, s *corpus.Sentence) error {
	return func(w writer, position int, s *corpus.Sentence) error {
		spot, c, err := t.end(position, s)
		if err != nil {
			return err
		}
		m, err := spot.Oracle.Matrix(c, scope)
		if !spot.Oracle.Gold().Annotated() {
			err = errors.New("the matrix counts errors against a gold tree, and there is none")
		}
		if err != nil {
			return t.locate(position, s, err)
		}
		return w.Matrix(position, s, c, m)
	}
}

func (t tracer) command(from origin) func(position int, s *corpus.Sentence) (string, error) {
	return func(position int, s *corpus.Sentence) (string, error) {
		spot, _, err := t.end(position, s)
		if err != nil {
			return "", err
		}
		return from.commandLine(spot), nil
	}
}

func (t tracer) locate(position int, s *corpus.Sentence, err error) error {
	return fmt.Errorf("%s:%d: sentence %d: %w", t.file, s.Line, position, err)
}
