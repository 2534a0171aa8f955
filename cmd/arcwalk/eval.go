package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"arcwalk/corpus"
	"arcwalk/corpus/score"
	"arcwalk/tui"
)

func newEvalCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "eval GOLD SYSTEM",
		SuggestFor: []string{"evaluate", "score"},
		Short:      "Score a parser's trees against gold ones",
		Long: `Score the trees of SYSTEM against those of GOLD, which must have the same words.

UAS, LAS and CLAS are those of the official scorer of Universal Dependencies:
punctuation counts, and the subtypes of labels do not.`,
		Example: `  arcwalk eval test.conllu parsed.conllu --labels
  arcwalk parse --model my.model test.conllu | arcwalk eval test.conllu - --json`,
		Args: exactly("GOLD", "SYSTEM"),
	}
	var tally score.Tally
	flags := cmd.Flags()
	asJSON, byLabel := addJSONFlag(flags), flags.Bool("labels", false, "add precision and recall by label")
	flags.BoolVar(&tally.SkipPunctuation, "no-punctuation", false, "leave out the words that are all punctuation marks")
	reading, output := addReadFlags(flags), addOutputFlag(flags)

	cmd.RunE = running(func(_ *cobra.Command, args []string) error {
		if args[0] == standardStream && args[1] == standardStream {
			return usageError{errors.New("GOLD and SYSTEM cannot both be standard input")}
		}
		gold, err := reading.open(args[:1])
		if err := cmp.Or(err, spare(*output, args...)); err != nil {
			return err
		}
		system, err := reading.open(args[1:])
		if err != nil {
			return err
		}
		if err := compare(gold, system, &tally); err != nil {
			return err
		}
		for _, in := range []input{gold, system} {
			if in.skipped != nil && in.skipped.count > 0 {
				warn(fmt.Sprintf("%s: sentences skipped as invalid: %d", in.name, in.skipped.count))
			}
		}
		if tally.Unknown > 0 {
			warn(fmt.Sprintf("%s: words left out for having no head: %d", gold.name, tally.Unknown))
		}
		if tally.Unattached > 0 {
			warn(fmt.Sprintf("%s: words counted wrong for having no head: %d", system.name, tally.Unattached))
		}
		return writeOutput(*output, func(w io.Writer) error {
			if *asJSON {
				return json.NewEncoder(w).Encode(newScoresJSON(&tally))
			}
			return tui.NewPrinter(w, 0, false).Scores(&tally, *byLabel)
		})
	})
	return cmd
}

func compare(gold, system input, tally *score.Tally) error {
	goldEnd, systemEnd := 0, 0 // the last lines read
	for position := 1; ; position++ {
		g, s, err := nextPair(gold, system)
		switch {
		case err != nil:
			return err
		case g == nil && position == 1:
			return gold.lacks(&selector{}, 0)
		case s == nil && position == 1:
			return system.lacks(&selector{}, 0)
		case g == nil && s == nil && tally.All.Words == 0:
			return fmt.Errorf("%s has no heads to score against", gold.name)
		case g == nil && s == nil:
			return nil
		}
		mismatch := &score.Mismatch{Word: 1}
		if g != nil && s != nil {
			err := tally.Add(g, s)
			if goldEnd, systemEnd = g.LineOf(len(g.Words)), s.LineOf(len(s.Words)); err == nil {
				continue
			}
			if !errors.As(err, &mismatch) {
				return err
			}
		}
		return fmt.Errorf("the files do not line up at sentence %d: %s, but %s", position,
			whatIsAt(gold.name, g, mismatch.Word, goldEnd), whatIsAt(system.name, s, mismatch.Word, systemEnd))
	}
}

// nextPair returns nil at the end of a file. A sentence that is skipped in one
// file is left out of the other too, whether that has it valid, invalid or not at all.
func nextPair(gold, system input) (g, s *corpus.Sentence, err error) {
	lead := 0 // how many more sentences of gold than of system are behind
	next := func(in input, step int) *corpus.Sentence {
		for err == nil {
			sentence, readErr := in.Read()
			if lead += step; readErr == nil || errors.Is(readErr, io.EOF) {
				return sentence
			} else if !in.skipped.add(readErr) {
				err = readErr
			}
		}
		return nil
	}
	g, s = next(gold, 1), next(system, -1)
	for err == nil && lead != 0 && (g == nil || s == nil || wordsOf(g) != wordsOf(s)) {
		if lead > 0 {
			s = next(system, -1)
		} else {
			g = next(gold, 1)
		}
	}
	return g, s, err
}

func whatIsAt(file string, s *corpus.Sentence, word, lastLine int) string {
	switch {
	case s == nil:
		return fmt.Sprintf("%s:%d is the last word of the file", file, lastLine)
	case word > len(s.Words):
		return fmt.Sprintf("%s:%d is the last word of the sentence", file, lastLine)
	}
	return fmt.Sprintf("%s:%d has %q", file, s.LineOf(word), s.Form(word))
}

type attachmentJSON struct {
	Words int     `json:"words"`
	UAS   float64 `json:"uas"`
	LAS   float64 `json:"las"`
}

type labelJSON struct {
	Gold      int     `json:"gold"`
	System    int     `json:"system"`
	Correct   int     `json:"correct"`
	Precision float64 `json:"precision"`
	Recall    float64 `json:"recall"`
	F1        float64 `json:"f1"`
}

type scoresJSON struct {
	Sentences int `json:"sentences"`
	attachmentJSON
	CLAS          float64              `json:"clas"`
	Subtypes      float64              `json:"las_subtypes"`
	Exact         float64              `json:"exact"`
	UPOS          float64              `json:"upos"`
	Unknown       int                  `json:"unknown"`
	Projective    attachmentJSON       `json:"projective"`
	NonProjective attachmentJSON       `json:"nonprojective"`
	Labels        map[string]labelJSON `json:"labels"`
}

func newScoresJSON(t *score.Tally) scoresJSON {
	attachment := func(a score.Attachment) attachmentJSON { return attachmentJSON{a.Words, a.UAS(), a.LAS()} }
	out := scoresJSON{
		Sentences: t.Sentences, attachmentJSON: attachment(t.All), CLAS: t.Content.F1(),
		Subtypes: score.Percent(t.All.Subtypes, t.All.Words), Exact: score.Percent(t.Exact, t.Sentences),
		UPOS: score.Percent(t.TagsRight, t.Tagged), Unknown: t.Unknown,
		Projective: attachment(t.Projective), NonProjective: attachment(t.NonProjective), Labels: map[string]labelJSON{},
	}
	for label, r := range t.Labels {
		out.Labels[label] = labelJSON{r.Gold, r.System, r.Both, r.Precision(), r.Recall(), r.F1()}
	}
	return out
}
