package main

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/pflag"

	"arcwalk/corpus"
	"arcwalk/model/experiment"
)

// splitFlags say which sentences of a treebank an experiment learns from, and which it scores.
type splitFlags struct {
	flags   *pflag.FlagSet
	split   *choice
	folds   *int
	rules   *systemFlags
	reading *readFlags
}

const usualFolds = 5

func addSplitFlags(flags *pflag.FlagSet) splitFlags {
	return splitFlags{
		flags:   flags,
		split:   addChoice(flags, "split", "score the test file, the dev file, or the last 20% of the training file", "test", "dev", "80/20"),
		folds:   flags.Int("folds", 0, "cross-validate the training file in `K` parts"),
		rules:   &systemFlags{roots: addRootsFlag(flags)},
		reading: addReadFlags(flags),
	}
}

// open also returns the files that it read.
func (f splitFlags) open(paths []string) (treebanks []*experiment.Treebank, read []string, err error) {
	switch {
	case f.flags.Changed("folds") && f.flags.Changed("split"):
		return nil, nil, usageError{errors.New("--folds and --split are two ways to split, so give one")}
	case f.flags.Changed("folds") && *f.folds < 2:
		return nil, nil, usageError{errors.New("--folds takes 2 or more")}
	}
	found, err := findAll(paths)
	if err != nil {
		return nil, nil, err
	}
	for _, files := range found {
		t, err := f.treebank(files)
		if err != nil {
			return nil, nil, err
		}
		treebanks, read = append(treebanks, t), append(read, files.all...)
	}
	return treebanks, read, nil
}

func (f splitFlags) treebank(files treebankFiles) (*experiment.Treebank, error) {
	train, scoredOn, folds := files.byPart["train"], f.split.value, *f.folds
	held := folds == 0 && scoredOn != "80/20"
	lacking := ""
	if held && (train == nil || files.byPart[scoredOn] == nil) {
		lacking, held, folds = fmt.Sprintf("%s does not have both a train and a %s file", files.name, scoredOn), false, usualFolds
	}
	if train == nil {
		train = files.all
	}
	var failed error
	read := func(paths []string) (sentences []*corpus.Sentence) {
		if len(paths) > 1 {
			warn(files.name + ": joining " + strings.Join(paths, " and "))
		}
		for _, path := range paths {
			some, _, err := f.reading.readTrees(path)
			sentences, failed = append(sentences, some...), cmp.Or(failed, err)
		}
		return sentences
	}
	sentences := read(train)
	var dev, test []*corpus.Sentence
	if held {
		if test = read(files.byPart[scoredOn]); scoredOn != "dev" {
			dev = read(files.byPart["dev"])
		}
	}
	switch {
	case failed != nil:
		return nil, failed
	case lacking != "" && f.flags.Changed("split"):
		return nil, errors.New(lacking + "; --split 80/20 and --folds need neither")
	case lacking != "":
		warn(fmt.Sprintf("%s, so it is cross-validated in %d folds", lacking, folds))
	}
	t, err := f.divide(files.name, folds, sentences, dev, test)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", files.name, err)
	}
	return t, nil
}

func (f splitFlags) divide(name string, folds int, train, dev, test []*corpus.Sentence) (*experiment.Treebank, error) {
	switch roots := f.rules.rootRuleOver(train); {
	case folds > 0:
		return experiment.CrossValidate(name, roots, train, folds)
	case test == nil:
		return experiment.HoldOut(name, roots, train)
	default:
		return experiment.NewTreebank(name, f.split.value, roots, train, dev, test)
	}
}
