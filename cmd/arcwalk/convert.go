package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/spf13/cobra"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

func newConvertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert [FILE]",
		Short: "Make trees projective, undo that, or change format",
		Long: `Copy FILE, or standard input, with the changes asked for and no others.

lift moves each crossing arc up the tree until it no longer crosses (Nivre and
Nilsson 2005). With --encode the labels record it, as in nmod↑obj, and
--deprojectivize finds the way back. closest changes the fewest heads.`,
		Example: `  arcwalk convert treebank.conllu --projectivize lift --encode head+path -o lifted.conllu
  arcwalk convert lifted.conllu --deprojectivize
  arcwalk convert treebank.conllu --to conllx`,
		Args: atMostAFile,
	}
	flags := cmd.Flags()
	c := converter{
		projectivize:   addOptionalChoice(flags, "projectivize", "remove crossing arcs", "lift", "closest"),
		encode:         addEncodeFlag(flags),
		deprojectivize: flags.Bool("deprojectivize", false, "undo the lifts that the labels record"),
		to:             addOptionalChoice(flags, "to", "the format; conllx has no comments, ranges, DEPS or MISC", "conllu", "conllx"),
		rules:          addSystemFlags(flags),
	}
	reading, output := addReadFlags(flags), addOutputFlag(flags)

	cmd.RunE = running(func(_ *cobra.Command, args []string) error {
		switch {
		case *c.deprojectivize && c.projectivize.value != "":
			return usageError{errors.New("--projectivize and --deprojectivize do not go together")}
		case c.encode.value != "" && !*c.deprojectivize && c.projectivize.value != "lift":
			return usageError{errors.New("--encode records lifts, so it needs --projectivize lift")}
		}
		in, err := reading.open(append(args, standardStream))
		if err != nil {
			return err
		}
		if err := writeOutput(*output, func(w io.Writer) error { return c.copy(in, w) }); err != nil {
			return err
		}
		if *c.deprojectivize || c.projectivize.value != "" {
			warn(fmt.Sprintf("%s: heads moved: %d, in %d of %d sentences", in.name, c.moved, c.changed, c.sentences))
		}
		return nil
	})
	return cmd
}

type converter struct {
	projectivize, encode, to *choice
	deprojectivize           *bool
	rules                    *systemFlags

	sentences, changed, moved int
}

func (c *converter) copy(in input, w io.Writer) error {
	out := bufio.NewWriter(w)
	err := in.each(&selector{}, func(_ int, s *corpus.Sentence) error {
		defer in.explainDelay(s)()
		if err := c.changeTree(s); err != nil {
			return fmt.Errorf("%s:%d: %w", in.name, s.Line, err)
		}
		_, err := c.changeFormat(s).WriteTo(out)
		return err
	})
	if flushErr := out.Flush(); err == nil {
		return flushErr
	}
	return err
}

func (c *converter) changeTree(s *corpus.Sentence) error {
	before, err := s.Tree()
	after, roots := before, c.rules.rootRule(before)
	switch {
	case err != nil:
	case *c.deprojectivize:
		after = before.Deprojectivize()
	case c.projectivize.value == "lift":
		after, err = before.Projectivize(corpus.Encoding(c.encode.value))
	case c.projectivize.value == "closest" && (!before.Projective() || roots == oracle.OneRoot && before.Roots() > 1):
		after, err = oracle.New(c.rules.system.System, roots, before).Closest()
	}
	if err != nil {
		return err
	}
	moved := after.Moved(before)
	c.sentences, c.changed, c.moved = c.sentences+1, c.changed+min(moved, 1), c.moved+moved
	s.SetTree(after)
	return nil
}

// changeFormat blanks the last two columns if they hold what only the other format can.
func (c *converter) changeFormat(s *corpus.Sentence) *corpus.Sentence {
	if c.to.value == "" {
		return s
	}
	toX := c.to.value == "conllx"
	for i := range s.Words {
		w := &s.Words[i]
		if _, err := strconv.Atoi(w.Deps); (err == nil) != toX {
			w.Deps, w.Misc = "_", "_"
		}
	}
	if toX {
		return &corpus.Sentence{Words: s.Words}
	}
	return s
}
