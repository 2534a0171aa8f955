package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"arcwalk/corpus"
	"arcwalk/corpus/tokens"
	"arcwalk/model"
	"arcwalk/model/builtin"
)

// modelFlags are --model, --beam and --text.
type modelFlags struct {
	flags      *pflag.FlagSet
	name, text *string
	beam       *int
	reading    *readFlags
}

func addModelFlags(flags *pflag.FlagSet, reading *readFlags) modelFlags {
	return modelFlags{
		reading: reading,
		flags:   flags,
		name:    flags.String("model", "", "a model's `file`, or "+builtinNames()),
		beam:    flags.Int("beam", 0, "search with a beam of this `width`; by default the model's own"),
		text:    flags.String("text", "", "a `sentence` of your own, in place of FILE"),
	}
}

func builtinNames() string { return strings.Join(builtin.Names(), " or ") }

func (f modelFlags) typed() bool { return f.flags.Changed("text") }

// check refuses what cannot go together, before any slow work.
func (f modelFlags) check(args []string) error {
	switch {
	case f.typed() && len(args) > 0:
		return usageError{fmt.Errorf("--text takes the place of FILE, but %q is given too; put the sentence in quotes", args[0])}
	case f.typed() && len(tokens.Rules{}.Split(*f.text)) == 0:
		return usageError{errors.New("--text has no words")}
	case f.flags.Changed("beam") && (*f.beam < 1 || *f.beam > model.MostBeam):
		return usageError{fmt.Errorf("--beam takes a width from 1 to %d", model.MostBeam)}
	case f.flags.Changed("beam") && f.chosen() == "":
		return usageError{errors.New("--beam needs a --model: a file, or " + builtinNames())}
	case *f.name == standardStream && slices.Contains(args, standardStream):
		return usageError{errors.New("the model and FILE cannot both be standard input")}
	}
	if output := f.flags.Lookup("output"); output != nil {
		return spare(output.Value.String(), *f.name)
	}
	return nil
}

// chosen names the model: the one asked for, or that of the text's language, or none.
func (f modelFlags) chosen() string {
	if *f.name == "" && f.typed() {
		return tokens.GuessLanguage(*f.text)
	}
	return *f.name
}

// load returns nil if no model is chosen.
func (f modelFlags) load() (*model.Model, error) {
	name := f.chosen()
	if name == "" {
		return nil, nil
	}
	m, err := loadModel(name)
	if err == nil && *f.beam > 0 {
		m = m.WithBeam(*f.beam)
	}
	return m, err
}

// open returns the text as the model splits it or, without one, the file in args.
func (f modelFlags) open(args []string, m *model.Model) (input, error) {
	if !f.typed() {
		return f.reading.open(args)
	}
	return typedInput(*f.text, true, func(text string) []*corpus.Sentence {
		sentences := m.Tokens().Split(text)
		for i := 0; *f.name == "" && i < len(sentences); i++ {
			sentences[i].AddComment(builtin.LanguageKey, m.Tokens().Language)
		}
		return sentences
	}), nil
}

func typedInput(text string, unwrap bool, split func(string) []*corpus.Sentence) input {
	in := input{Reader: corpus.NewTextReader(strings.NewReader(text), "text", unwrap, split), name: "text"}
	in.Warn = warn
	return in
}

func loadModel(path string) (*model.Model, error) {
	// A model makes little garbage, but enough memory to start several collections.
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	if slices.Contains(builtin.Names(), path) {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
			warn(fmt.Sprintf("using the built-in model %s; for the file of that name, write ./%[1]s", path))
		}
		return builtin.Load(path)
	}
	file, name, err := readFile(path, aModel, vetModel)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%w; a model is a file, or %s", err, builtinNames())
	}
	if err != nil {
		return nil, err
	}
	m, err := model.Decode(file)
	if err != nil {
		return nil, fileError(name, err)
	}
	return m, nil
}

// vetModel says what a file is, if its start shows that it is no model.
func vetModel(start []byte) error {
	if _, err := model.Decode(start); !errors.Is(err, model.ErrNotModel) {
		return nil
	} else if len(start) == 0 {
		return err
	}
	what := "text"
	if isTreebank(start) {
		what = "a treebank"
	} else if _, err := corpus.DecodeText(start, ""); err != nil {
		what = "some other binary file"
	}
	return fmt.Errorf("%w but %s; 'arcwalk train' makes a model from a treebank", model.ErrNotModel, what)
}

// A surveyor warns, once each, of the ways in which input differs from a
// model's training data: as soon as it has a fair sample, and again at the end.
type surveyor struct {
	*model.Survey // nil without a model
	name          string
	warn          func(string)
	sentences     int
	told          []string
}

func newSurveyor(m *model.Model, name string, warn func(string)) *surveyor {
	if m == nil {
		return &surveyor{}
	}
	return &surveyor{Survey: m.NewSurvey(), name: name, warn: warn}
}

func (s *surveyor) add(sentence *corpus.Sentence) {
	// Surveying all of a long file would take a tenth as long as parsing it.
	const sample, later = 100, 10
	if s.Survey == nil || sentence == nil {
		return
	}
	if s.sentences++; s.sentences <= sample || s.sentences%later == 0 {
		s.Add(sentence)
	}
	if s.sentences == sample {
		s.report()
	}
}

func (s *surveyor) report() {
	if s.Survey == nil {
		return
	}
	for _, warning := range s.Warnings() {
		if !slices.Contains(s.told, warning) {
			s.told = append(s.told, warning)
			s.warn(s.name + ": " + warning)
		}
	}
}
