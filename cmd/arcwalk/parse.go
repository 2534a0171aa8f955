package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"arcwalk/corpus"
	"arcwalk/model"
)

func newParseCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "parse [FILE] --model M",
		Short: "Parse a treebank or plain text, to CoNLL-U",
		Long: `Parse FILE, or standard input, and write CoNLL-U in the same order.

It sets HEAD and DEPREL, and tags the words that have no UPOS. All else stays
as it is. With --input text it finds the sentences and words itself; with
--input tokens each line is a sentence, with spaces between its words.`,
		Example: `  arcwalk parse --text "The train didn't stop."
  arcwalk parse --model it --input text racconto.txt
  arcwalk parse --model my.model test.conllu -o parsed.conllu
  arcwalk parse --text "I saw her duck" --kbest 3`,
		Args: atMostAFile,
	}
	flags := cmd.Flags()
	models, format := addModelFlags(flags, addReadFlags(flags)), addChoice(flags, "input", "what FILE holds", "conllu", "text", "tokens")
	rules, threads, output := addSystemFlags(flags), addThreadsFlag(flags), addOutputFlag(flags)
	best := flags.Int("kbest", 0, "write up to `K` trees of each sentence, with their ranks and scores")
	flags.Lookup("system").Usage, flags.Lookup("system").DefValue = "the transition system, which must be the model's", ""
	flags.Lookup("roots").Usage = "how many dependents ROOT takes; auto is the model's rule"

	cmd.RunE = running(func(_ *cobra.Command, args []string) error {
		if len(args) == 0 && !models.typed() {
			args = []string{standardStream}
		}
		if err := models.check(args); err != nil {
			return err
		}
		if models.chosen() == "" {
			return usageError{errors.New("--model is needed: a file from 'arcwalk train', or " + builtinNames())}
		}
		switch {
		case flags.Changed("kbest") && (*best < 1 || *best > model.MostBeam):
			return usageError{fmt.Errorf("--kbest takes a number from 1 to %d", model.MostBeam)}
		case *models.beam > 0 && *best > *models.beam:
			return usageError{fmt.Errorf("--kbest %d needs a --beam of %[1]d or more", *best)}
		}
		// Reading, writing and the garbage collector keep to the threads too.
		runtime.GOMAXPROCS(min(int(*threads), runtime.GOMAXPROCS(0)))
		m, err := models.load()
		if err != nil {
			return err
		}
		rules.adopt(m)
		if err := rules.admit(m); err != nil {
			return err
		}
		m = m.WithRoots(rules.rootRuleOf(m)).WithBeam(max(m.Beam(), *best))
		in, err := openAs(format.value, args, models, m)
		if err != nil {
			return err
		}
		numbered := models.typed() || format.value != "conllu"
		return writeOutput(*output, func(w io.Writer) error { return parseAll(in, numbered, m, *best, int(*threads), w) })
	})
	return cmd
}

func openAs(format string, args []string, models modelFlags, m *model.Model) (input, error) {
	unwrap, split := true, m.Tokens().Split
	if format == "tokens" {
		unwrap, split = false, splitAtSpaces
	}
	switch {
	case models.typed() && format == "tokens":
		return typedInput(*models.text, unwrap, split), nil
	case models.typed() || format == "conllu":
		return models.open(args, m)
	}
	return models.reading.openWith(args[0], someText, func(r io.Reader, name string) *corpus.Reader {
		return corpus.NewTextReader(r, name, unwrap, split)
	})
}

func splitAtSpaces(line string) []*corpus.Sentence {
	var tokens []corpus.Token
	for form := range strings.FieldsSeq(line) {
		tokens = append(tokens, corpus.Token{Form: form, SpaceAfter: true})
	}
	if tokens == nil {
		return nil
	}
	return []*corpus.Sentence{corpus.NewSentence(tokens)}
}

// A job is one sentence on its way through the workers.
type job struct {
	sentence *corpus.Sentence
	parses   []*corpus.Sentence
	done     chan struct{}
}

// parse gives the sentence itself or, if the best few are asked for, a copy for each.
func (j *job) parse(m *model.Model, best int) {
	defer close(j.done)
	if best == 0 {
		m.Parse(j.sentence)
		j.parses = append(j.parses, j.sentence)
		return
	}
	reading := m.Read(j.sentence)
	parses := reading.Best()
	for i, parse := range parses[:min(best, len(parses))] {
		s := reading.Tagged()
		s.SetTree(parse.Tree)
		s.AddComment("score", strconv.FormatFloat(parse.Score, 'f', 3, 64))
		s.AddComment("rank", strconv.Itoa(i+1))
		j.parses = append(j.parses, s)
	}
}

// parseAll has jobs wait in a queue of fixed length, in the input's order. So
// memory stays flat, and a slow sentence holds up only the writing.
func parseAll(in input, numbered bool, m *model.Model, best, threads int, w io.Writer) error {
	const aheadEach = 64
	work, queue, stop := make(chan *job, aheadEach*threads), make(chan *job, aheadEach*threads), make(chan struct{})
	defer close(stop)
	for range threads {
		go func() {
			for j := range work {
				j.parse(m, best)
			}
		}()
	}
	var readErr error
	go func() {
		defer close(queue)
		defer close(work)
		survey := newSurveyor(m, in.name, warn)
		readErr = in.each(&selector{}, func(position int, s *corpus.Sentence) error {
			if survey.add(s); numbered {
				s.AddComment("sent_id", strconv.Itoa(position))
			}
			j := &job{sentence: s, done: make(chan struct{})}
			select {
			case queue <- j:
				work <- j
				return nil
			case <-stop:
				return errStop
			}
		})
		survey.report()
	}()

	out := bufio.NewWriterSize(w, 64<<10)
	var text bytes.Buffer
	for j := range queue {
		<-j.done
		text.Reset()
		for _, s := range j.parses {
			if _, err := s.WriteTo(&text); err != nil {
				return fmt.Errorf("%s:%d: %w", in.name, s.Line, err)
			}
		}
		_, err := text.WriteTo(out)
		if err == nil && len(queue) == 0 {
			err = out.Flush() // whoever feeds the input may be waiting for this
		}
		if err != nil {
			return err
		}
	}
	return errors.Join(hintAtText(readErr), out.Flush())
}

func hintAtText(err error) error {
	var bad *corpus.SentenceError
	if errors.As(err, &bad) && bad.Line == 1 && !strings.Contains(bad.Text, "\t") {
		return fmt.Errorf("%w; for plain text, add --input text", err)
	}
	return err
}
