package main

import (
	"cmp"
	"errors"
	"fmt"
	"iter"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/model/builtin"
	"arcwalk/oracle"
	"arcwalk/tui"
)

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
