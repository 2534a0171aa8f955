package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"arcwalk/oracle"
	"arcwalk/tui"
)

func newStepperCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "arcwalk [FILE] [-- COMMAND...]",
		Short: "Step through parser derivations, with the cost of every move",
		Long: `Step through parser derivations, with the cost of every move.

FILE is a CoNLL-U, CoNLL-X or Malt-TAB treebank, or - for standard input.
Without one, arcwalk opens its lessons. On screen, ? lists the keys.

COMMAND is an oracle of your own, as for 'arcwalk check'. Its answers stand
beside arcwalk's.`,
		Example: `  arcwalk
  arcwalk --tour
  arcwalk exercises.conllu --practice
  arcwalk gold.conllu --against parsed.conllu
  arcwalk --text "The train didn't stop."
  arcwalk treebank.conllu --sentence 12 --model en
  arcwalk --sentence leaflet --moves "SH SH LA SH"
  arcwalk --system arc-eager --heads 2,0,2 -- python3 my_oracle.py`,
		Args:                       fileOrMistypedCommand,
		SuggestionsMinimumDistance: 2,
		DisableFlagsInUseLine:      true,
	}
	flags := cmd.Flags()
	selected, movesText, rules, ascii := addSentenceFlag(flags), addMovesFlag(flags), addSystemFlags(flags), addASCIIFlag(flags)
	models, heads, subjects := addModelFlags(flags, addEncodingFlag(flags)), addHeadsFlag(flags), addSubjectFlags(flags, "a built-in second oracle")
	tour, practice := flags.Bool("tour", false, "start with the guided tour"), flags.Bool("practice", false, "start in practice: costs hidden, moves scored")
	against, shot := addAgainstFlag(flags), addScreenshotFlags(flags)

	cmd.RunE = running(func(cmd *cobra.Command, args []string) error {
		args, argv := fileAndCommand(cmd, args)
		if len(args) == 0 && !models.typed() && heads.sentence == nil && isPipedIn() {
			args = []string{standardStream}
		}
		if err := cmp.Or(models.check(args), spare(*shot.file, append([]string{*against.path, *models.name}, args...)...)); err != nil {
			return err
		}
		m, err := models.load()
		if err != nil {
			return err
		}
		if rules.adopt(m); *models.name != "" {
			err = rules.admit(m)
		}
		moves, movesErr := rules.parseMoves(*movesText)
		second, secondErr := subjects.subject(cmd, argv, rules.system.System)
		if err := cmp.Or(err, movesErr, secondErr); err != nil {
			return err
		}
		in, err := heads.openOr(args, func(args []string) (input, error) { return models.open(args, m) })
		other, otherErr := against.open(args, models.reading)
		switch {
		case err != nil || otherErr != nil:
			return cmp.Or(err, otherErr)
		case !term.IsTerminal(os.Stdout.Fd()) && *shot.file == "":
			return errors.New("the stepper needs a terminal; 'arcwalk trace' prints a derivation without one")
		case (slices.Contains(args, standardStream) || *against.path == standardStream) && term.IsTerminal(os.Stdin.Fd()):
			return usageError{errors.New("- reads a treebank from a pipe, but standard input is the keyboard")}
		}
		bank := tui.Treebank{Name: filepath.Base(in.name), System: rules.system.System, Roots: rules.rootRuleOf(m), Moves: moves, Second: second}
		if *models.name != "" || *models.beam > 0 {
			// A language that was only guessed does not bind the sentences typed later.
			bank.Model, bank.ModelName = m, filepath.Base(models.chosen())
		}
		from := newOrigin(args, models, heads, rules.system.System)
		from.against, from.second = *against.path, subjects.words(argv)
		opts := tui.Options{ASCII: *ascii, Tour: *tour, Practice: *practice, Write: writeFile, CommandLine: from.commandLine}
		if opts.Inputs = []string{*against.path, *models.name}; len(args) > 0 {
			opts.File = args[0]
		}
		opts.Load = func(preview func(tui.Treebank)) (tui.Treebank, error) {
			if other.Reader == nil {
				return loadTreebank(bank, in, selected, rules, preview)
			}
			// There is no preview, which could only say that the second file has nothing.
			whole, err := loadTreebank(bank, in, selected, rules, func(tui.Treebank) {})
			if err != nil {
				return whole, err
			}
			return pair(whole, other)
		}
		if second != nil {
			defer second.Close()
		}
		return shot.takeOrRun(cmd.Context(), opts)
	})
	return cmd
}

// fileAndCommand parts the arguments at --. That also lets a file's name start with
// a dash, so a single word after it is still FILE, if it names one that is no program.
func fileAndCommand(cmd *cobra.Command, args []string) (files, argv []string) {
	files, argv = splitAtDash(cmd, args)
	if len(files) > 0 || len(argv) != 1 || cmd.Flags().Changed("heads") {
		return files, argv
	}
	if _, err := exec.LookPath(argv[0]); err != nil || filepath.Ext(argv[0]) == ".conllu" {
		return argv, nil
	}
	return nil, argv
}

func fileOrMistypedCommand(cmd *cobra.Command, args []string) error {
	if args, _ = fileAndCommand(cmd, args); len(args) == 0 || cmd.Flags().Changed("text") || cmd.Flags().Changed("heads") {
		return nil
	}
	if _, err := os.Stat(args[0]); err != nil && args[0] != standardStream {
		if similar := cmd.SuggestionsFor(args[0]); len(similar) > 0 {
			return fmt.Errorf("%q is neither a file nor a command; did you mean %s?", args[0], strings.Join(similar, " or "))
		}
		if len(args) > 1 {
			return fmt.Errorf("%q is neither a file nor a command", args[0])
		}
	}
	return atMostAFile(cmd, args)
}

// previewAfter is how many sentences past the first one shown are read before
// the screen opens. Most files end sooner.
const previewAfter = 1000

// loadTreebank adds all of the input to bank, keeping bad sentences in their places.
func loadTreebank(bank tui.Treebank, in input, selected *selector, rules *systemFlags, preview func(tui.Treebank)) (tui.Treebank, error) {
	bank.Start = -1
	in.Warn = func(warning string) { bank.Warnings = append(bank.Warnings, warning) }
	survey := newSurveyor(bank.Model, in.name, in.Warn)
	count, err := in.scan(func(position int, e tui.Entry) error {
		survey.add(e.Sentence)
		bank.Entries = append(bank.Entries, e)
		if bank.Start < 0 && (selected.matches(position, e) || !selected.given() && e.Err == nil) {
			bank.Start = position - 1
		}
		if bank.Start >= 0 && position == bank.Start+previewAfter && canStart(bank) {
			preview(bank)
		}
		if e.Sentence == nil || !rules.autoRoots() || bank.Roots == oracle.ManyRoots {
			return nil
		}
		gold, err := e.Sentence.Tree()
		bank.Roots = oracle.RootRuleFor(gold)
		return err
	})
	switch survey.report(); {
	case err != nil:
		return bank, err
	case bank.Start < 0 && (selected.given() || count == 0):
		return bank, in.lacks(selected, count)
	case bank.Entries[max(bank.Start, 0)].Err != nil:
		return bank, bank.Entries[max(bank.Start, 0)].Err
	}
	return bank, nil
}

// canStart reports whether the first moves are legal under the root rule so far.
// If not, a later sentence may yet loosen it.
func canStart(bank tui.Treebank) bool {
	s := bank.Entries[bank.Start].Sentence
	return s != nil && bank.System.Start(len(s.Words), bank.Roots).Apply(bank.Moves...) == nil
}
