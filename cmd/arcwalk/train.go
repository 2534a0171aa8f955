package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/tui"
)

func newTrainCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "train FILE -o MODEL",
		Short: "Train a parser and a tagger on a treebank",
		Long: `Train a parser and a tagger on the trees of FILE.

By default the parser learns from a dynamic oracle, follows its own mistakes,
and takes non-projective trees as they are. With --dev the best epoch is kept,
and otherwise the last. Ctrl-C stops early, and keeps the best epoch so far.`,
		Example: `  arcwalk train train.conllu --dev dev.conllu -o my.model
  arcwalk train train.conllu -o typed.model --jackknife
  arcwalk train train.conllu -o lifted.model --oracle static --nonprojective lift --encode head`,
		Args: exactly("FILE"),
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	output := flags.StringP("output", "o", "", "write the model to this `file`")
	devPath := flags.String("dev", "", "a treebank `file` to score each epoch on")
	settings, reading, ascii := addTrainingFlags(flags), addReadFlags(flags), addASCIIFlag(flags)

	cmd.RunE = running(func(cmd *cobra.Command, args []string) error {
		opts, err := settings.options()
		if err != nil {
			return err
		}
		if err := checkTrainingFiles(args[0], *devPath, *output, *settings.learning.features, *settings.lexicon); err != nil {
			return err
		}
		var dev []*corpus.Sentence
		sentences, name, err := reading.readTrees(args[0])
		if err == nil && *devPath != "" {
			dev, _, err = reading.readTrees(*devPath)
		}
		if err != nil {
			return err
		}
		opts.Roots = settings.rules.rootRuleOver(sentences)

		log := tui.NewTrainingLog(os.Stderr, *ascii, name, opts)
		// Ctrl-C also ends a tee that reads the log, and the model must outlive it.
		signal.Ignore(syscall.SIGPIPE)
		ctx, stop := signal.NotifyContext(cmd.Context(), stopSignals...)
		// A second Ctrl-C is for those who will not wait.
		context.AfterFunc(ctx, stop)
		m, err := model.Train(ctx, sentences, dev, opts, log.Observer())
		stop()
		log.Finish()
		return keep(m, err, name, *output, log)
	})
	return cmd
}

func checkTrainingFiles(train, dev, output string, others ...string) error {
	switch {
	case output == "":
		return usageError{errors.New("-o is needed, to name the model's file")}
	case output == standardStream && term.IsTerminal(os.Stdout.Fd()):
		return usageError{errors.New("a model is binary, so -o - needs a pipe or a file")}
	case train == standardStream && dev == standardStream:
		return usageError{errors.New("FILE and --dev cannot both be standard input")}
	}
	if err := spare(output, append(others, train, dev)...); err != nil {
		return err
	}
	return checkWritable(output)
}

// readTrees reads a whole treebank, which must have some heads.
func (f *readFlags) readTrees(path string) (sentences []*corpus.Sentence, name string, err error) {
	in, err := f.open([]string{path})
	if err != nil {
		return nil, "", err
	}
	annotated := false
	err = in.each(&selector{}, func(_ int, s *corpus.Sentence) error {
		in.explainDelay(s)
		tree, err := s.Tree()
		sentences, annotated = append(sentences, s), annotated || tree.Annotated()
		return err
	})
	switch {
	case err != nil:
	case len(sentences) == 0:
		err = in.lacks(&selector{}, 0)
	case !annotated:
		err = fmt.Errorf("%s has no trees: every HEAD is _", in.name)
	}
	return sentences, in.name, err
}

// keep writes whatever model training gave, even if it was interrupted.
func keep(m *model.Model, err error, treebank, output string, log *tui.TrainingLog) error {
	var bad *model.SentenceError
	switch {
	case errors.As(err, &bad):
		return fmt.Errorf("%s:%d: %w", treebank, bad.Sentence.Line, bad.Err)
	case err != nil && !errors.Is(err, context.Canceled):
		return fmt.Errorf("%s: %w", treebank, err)
	case m == nil:
		return interruption{errors.New("interrupted before the first epoch ended, so no model was written")}
	}
	var size int64
	if err := writeOutput(output, func(w io.Writer) (err error) {
		size, err = m.WriteTo(w)
		return err
	}); err != nil {
		return err
	}
	log.Wrote(output, size)
	if err != nil {
		return interruption{errors.New("interrupted, and kept the model so far")}
	}
	return nil
}
