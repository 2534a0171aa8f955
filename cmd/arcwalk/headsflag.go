package main

import (
	"bytes"
	"errors"

	"github.com/spf13/pflag"

	"arcwalk/corpus"
)

// A headsFlag is the value of --heads: a tree with no words but numbers.
type headsFlag struct {
	flags    *pflag.FlagSet
	text     string
	sentence *corpus.Sentence // nil unless it is given
}

func addHeadsFlag(flags *pflag.FlagSet) *headsFlag {
	f := &headsFlag{flags: flags}
	flags.Var(f, "heads", "a tree as a list of heads, such as 2,0,2, in place of FILE")
	return f
}

func (f *headsFlag) String() string { return f.text }
func (f *headsFlag) Type() string   { return "list" }

func (f *headsFlag) Set(text string) (err error) {
	f.text = text
	f.sentence, err = corpus.ParseHeads(text)
	return err
}

// openOr returns the tree as a treebank of one sentence, if it is given, and otherwise opens the other input.
func (f *headsFlag) openOr(args []string, open func(args []string) (input, error)) (input, error) {
	switch {
	case f.sentence == nil:
		return open(args)
	case len(args) > 0 || f.flags.Changed("text"):
		return input{}, usageError{errors.New("--heads takes the place of FILE and of --text; write the list without spaces, or in quotes")}
	}
	var file bytes.Buffer
	_, err := f.sentence.WriteTo(&file)
	return input{Reader: corpus.NewReader(&file, "tree"), name: "tree"}, err
}
