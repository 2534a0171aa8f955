package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"arcwalk/corpus"
	"arcwalk/tui"
)

// An againstFlag names a second file, with other trees for the same sentences.
type againstFlag struct{ path *string }

func addAgainstFlag(flags *pflag.FlagSet) againstFlag {
	return againstFlag{flags.String("against", "", "a second `file`, whose trees are compared with those of FILE")}
}

// open returns an input with no reader if the flag is not given.
func (f againstFlag) open(args []string, reading *readFlags) (input, error) {
	switch {
	case *f.path == "":
		return input{}, nil
	case *f.path == standardStream && slices.Contains(args, standardStream):
		return input{}, usageError{errors.New("--against and FILE cannot both be standard input")}
	}
	return reading.open([]string{*f.path})
}

// pair gives each sentence the second file's: the one at its position if that has
// the same words, and otherwise the first that has.
func pair(bank tui.Treebank, second input) (tui.Treebank, error) {
	second.Warn = func(warning string) { bank.Warnings = append(bank.Warnings, warning) }
	var inOrder []*corpus.Sentence
	byWords := map[string]*corpus.Sentence{}
	var firstBad error
	if _, err := second.scan(func(_ int, e tui.Entry) error {
		if inOrder = append(inOrder, e.Sentence); e.Sentence != nil && byWords[wordsOf(e.Sentence)] == nil {
			byWords[wordsOf(e.Sentence)] = e.Sentence
		} else if e.Err != nil && firstBad == nil {
			firstBad = e.Err
			second.Warn(e.Err.Error())
		}
		return nil
	}); err != nil {
		return bank, err
	}
	bank.Against, bank.AgainstName = make([]*corpus.Sentence, len(bank.Entries)), filepath.Base(second.name)
	readable, paired := 0, 0
	for i, e := range bank.Entries {
		if e.Sentence == nil {
			continue
		}
		words := wordsOf(e.Sentence)
		if bank.Against[i] = byWords[words]; i < len(inOrder) && inOrder[i] != nil && wordsOf(inOrder[i]) == words {
			bank.Against[i] = inOrder[i]
		}
		if readable++; bank.Against[i] != nil {
			paired++
		}
	}
	switch {
	case paired == 0 && firstBad != nil:
		return bank, firstBad
	case paired == 0:
		return bank, fmt.Errorf("%s has no sentence with the same words as one in %s", second.name, bank.Name)
	case paired < readable:
		second.Warn(fmt.Sprintf("%s has the words of only %d of these %d sentences", bank.AgainstName, paired, readable))
	}
	return bank, nil
}

func wordsOf(s *corpus.Sentence) string {
	var words strings.Builder
	for _, w := range s.Words {
		words.WriteString(w.Form + "\t")
	}
	return words.String()
}
