package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"arcwalk/corpus"
	"arcwalk/tui"
)

// An input is a treebank being read.
type input struct {
	*corpus.Reader
	name    string
	skipped *skipped // nil unless bad sentences are to be skipped
}

func isTreebank(start []byte) bool {
	_, err := corpus.NewReader(bytes.NewReader(start), "").Read()
	return err == nil
}

var errStop = errors.New("no more sentences are wanted")

// scan visits every sentence, good or bad, until visit returns an error, and
// counts them. Positions start from 1.
func (in input) scan(visit func(position int, e tui.Entry) error) (count int, err error) {
	for {
		var e tui.Entry
		e.Sentence, err = in.Read()
		if errors.Is(err, io.EOF) {
			return count, nil
		}
		if err != nil && !errors.As(err, &e.Err) {
			return count, err
		}
		count++
		if err := visit(count, e); err != nil {
			return count, err
		}
	}
}

// each visits the sentence that is selected or, with no selection, all of them.
func (in input) each(selected *selector, visit func(position int, s *corpus.Sentence) error) error {
	count, err := in.scan(func(position int, e tui.Entry) error {
		switch {
		case selected.given() && !selected.matches(position, e):
			return nil
		case e.Err != nil && !selected.given() && in.skipped.add(e.Err):
			return nil
		case e.Err != nil:
			return e.Err
		}
		if err := visit(position, e.Sentence); err != nil || !selected.given() {
			return err
		}
		return errStop
	})
	switch {
	case errors.Is(err, errStop):
		return nil
	case err == nil && selected.given():
		return in.lacks(selected, count)
	case err == nil:
		return in.skipped.report(in.name, count)
	}
	return err
}

func (in input) lacks(selected *selector, count int) error {
	switch {
	case count == 0:
		return fmt.Errorf("%s is empty: it has no sentences", in.name)
	case selected.id != "":
		return fmt.Errorf("%s has no sentence with sent_id %q", in.name, selected.id)
	}
	return fmt.Errorf("%s has no sentence %d; its last is %d (for a sent_id, write id:%d)", in.name, selected.position, count, selected.position)
}

// A selector is the value of --sentence.
type selector struct {
	position int
	id       string
}

func addSentenceFlag(flags *pflag.FlagSet) *selector {
	s := &selector{}
	flags.Var(s, "sentence", "a position from 1, or a sent_id; id:232 forces the latter")
	return s
}

func (s *selector) given() bool { return *s != selector{} }

func (s *selector) matches(position int, e tui.Entry) bool {
	switch {
	case s.id == "":
		return position == s.position
	case e.Err != nil:
		return e.Err.ID == s.id
	}
	return e.Sentence.ID() == s.id
}

func (s *selector) Type() string { return "N|ID" }

func (s *selector) String() string {
	if s.position > 0 {
		return strconv.Itoa(s.position)
	}
	return s.id
}

func (s *selector) Set(value string) error {
	if position, err := strconv.Atoi(value); err == nil {
		if position < 1 {
			return fmt.Errorf("positions count from 1; for a sent_id, write id:%s", value)
		}
		*s = selector{position: position}
		return nil
	}
	if *s = (selector{id: strings.TrimPrefix(value, "id:")}); s.id == "" {
		return errors.New("it is empty")
	}
	return nil
}
