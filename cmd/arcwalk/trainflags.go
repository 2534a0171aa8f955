package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"

	"github.com/spf13/pflag"

	"arcwalk/corpus"
	"arcwalk/model"
)

// learningFlags are the settings that train and experiment share.
type learningFlags struct {
	flags    *pflag.FlagSet
	opts     model.Options
	features *string
	threads  *threadCount
}

func addLearningFlags(flags *pflag.FlagSet, defaults model.Options) *learningFlags {
	f := &learningFlags{flags: flags, opts: defaults}
	o := &f.opts
	flags.IntVar(&o.Epochs, "epochs", o.Epochs, "passes through the training sentences")
	flags.IntVar(&o.Beam, "beam", 1, "train for a beam of this `width`; 1 is greedy")
	f.features = flags.String("features", "rich", "rich, basic, or a `file` of templates")
	flags.IntVar(&o.ExploreFrom, "explore-from", o.ExploreFrom, "the first `epoch` that follows mistakes")
	flags.Float64Var(&o.ExploreProbability, "explore-probability", o.ExploreProbability, "the `chance` of following a mistake")
	flags.Float64Var(&o.Margin, "margin", o.Margin, "update unless the right choice wins by so many `updates`")
	flags.Float64Var(&o.Dropout, "dropout", o.Dropout, "the `share` of features hidden at each step")
	flags.Float64Var(&o.Prune, "prune", o.Prune, "drop features lighter than this `weight`, for a smaller model")
	flags.IntVar(&o.Batch, "batch", o.Batch, "the `words` that threads share between updates; 0 updates at each move")
	f.threads = addThreadsFlag(flags)
	return f
}

// options still lack the features, which may take a file to read.
func (f *learningFlags) options() model.Options {
	o := f.opts
	o.Threads = int(*f.threads)
	return o
}

func (f *learningFlags) checkExploration(o model.Options) error {
	for _, name := range []string{"explore-from", "explore-probability", "max-errors", "update"} {
		switch {
		case !f.flags.Changed(name):
		case o.Beam > 1:
			return errors.New("--" + name + " is for greedy training, not for a beam")
		case o.Update != model.Explore && name != "update":
			return errors.New("--" + name + " needs --oracle dynamic and --update explore")
		}
	}
	if o.Beam < 1 {
		return errors.New("--beam takes a width of 1 or more")
	}
	return nil
}

func (f *learningFlags) readFeatures() (*model.Features, error) {
	if builtin := model.BuiltinFeatures(*f.features); builtin != nil {
		return builtin, nil
	}
	features, err := parseFile(*f.features, model.ParseFeatures)
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%w; --features takes a file, rich or basic", err)
	}
	return features, err
}

// trainingFlags are the settings of a training run.
type trainingFlags struct {
	flags    *pflag.FlagSet
	learning *learningFlags

	rules                                          *systemFlags
	oracle, update, nonProjective, encode, tagging *choice
	lexicon                                        *string
}

func addTrainingFlags(flags *pflag.FlagSet) *trainingFlags {
	f := &trainingFlags{flags: flags, rules: addSystemFlags(flags)}
	f.oracle = addChoice(flags, "oracle", "which moves count as right; static, for attardi and swap", "dynamic", "nondeterministic", "static", "static-eager")
	f.update = addChoice(flags, "update", "what follows a mistake; correct, unless the oracle is dynamic", "explore", "correct", "early", "aggressive")
	f.nonProjective = addChoice(flags, "nonprojective", "what to do with crossing arcs; lift, if the oracle is static", "direct", "lift", "closest", "skip")
	f.encode = addEncodeFlag(flags)
	f.learning = addLearningFlags(flags, model.DefaultOptions())
	o := &f.learning.opts
	flags.Uint64Var(&o.Seed, "seed", o.Seed, "the same seed gives the same model")
	flags.IntVar(&o.MaxErrors, "max-errors", o.MaxErrors, "the most mistakes to follow in a sentence; -1 is no limit")
	f.tagging = addChoice(flags, "tagger", "the tagger to store in the model", "perceptron", "hmm", "baseline", "none")
	f.lexicon = flags.String("lexicon", "", "a `file` of more words for the tagger: lines of a UPOS and its forms")
	flags.BoolVar(&o.Jackknife, "jackknife", false, "train for bare words, on the tagger's tags and without lemmas")
	flags.StringVar(&o.Credit, "credit", "", "the data's authors and licence, to store in the model")
	return f
}

func addEncodeFlag(flags *pflag.FlagSet) *choice {
	return addOptionalChoice(flags, "encode", "record lifts in the labels, so that they can be undone", "head", "path", "head+path")
}

// options fits the defaults to the flags that were given.
func (f *trainingFlags) options() (model.Options, error) {
	o := f.learning.options()
	o.System, o.Roots = f.rules.system.System, f.rules.rootRule(corpus.Tree{})
	o.Oracle, o.Update, o.Tagger = model.OracleKind(f.oracle.value), model.Update(f.update.value), model.TaggerKind(f.tagging.value)
	o.NonProjective, o.Encoding = model.Treatment(f.nonProjective.value), corpus.Encoding(f.encode.value)
	if !f.flags.Changed("oracle") && !o.System.Projective() {
		o.Oracle = model.Static
	}
	if !f.flags.Changed("update") && o.Oracle != model.Dynamic {
		o.Update = model.CorrectAndGoOn
	}
	if !f.flags.Changed("nonprojective") && (o.Oracle.IsStatic() || o.Encoding != corpus.NoEncoding) {
		o.NonProjective = model.Lift
	}
	if *f.lexicon != "" {
		o.Lexicon = model.Lexicon{} // until the flags are known to be right
	}
	err := cmp.Or(o.Check(), f.learning.checkExploration(o))
	if err != nil {
		return o, usageError{err}
	}
	o.Features, err = f.learning.readFeatures()
	if err == nil && *f.lexicon != "" {
		o.Lexicon, err = parseFile(*f.lexicon, model.ParseLexicon)
	}
	return o, err
}

func parseFile[T *model.Features | model.Lexicon](path string, parse func(text, name string) (T, error)) (T, error) {
	text, name, err := readText(path)
	if err != nil {
		return nil, err
	}
	return parse(text, name)
}
