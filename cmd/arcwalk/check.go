package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"arcwalk/corpus"
	"arcwalk/oracle"
	"arcwalk/oracle/check"
	"arcwalk/tui"
)

func newCheckCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check [--oracle NAME | -- COMMAND...]",
		Short: "Hold an oracle against the truth, and shrink what it gets wrong",
		Long: `Hold an oracle against the truth: on every configuration of every small tree,
along walks through random larger ones, and through a treebank if one is given.

COMMAND reads one question a line, such as
  {"system":"arc-standard","roots":"one","heads":[2,0],"moves":["SH","SH"],
   "stack":[0,1,2],"buffer":[],"arcs":[]}
and answers each at once, with {"zero":["LA"]} or {"costs":{"LA":0,"RA":2}}.

An answer is unsound if it calls a costly move free, and incomplete if it misses
a free one. Either makes the exit status 1, as does a wrong cost or loss. The
report has the smallest such case, and a command that opens it.`,
		Example: `  arcwalk check -- python3 my_oracle.py
  arcwalk check --system arc-eager --oracle counting
  arcwalk check --roots many --projective --treebank dev.conllu -- ./my-oracle`,
		Args: func(cmd *cobra.Command, args []string) error {
			if before, _ := splitAtDash(cmd, args); len(before) > 0 {
				return fmt.Errorf("%q is one argument too many; an oracle's command goes after --, and a file after --treebank", before[0])
			}
			return nil
		},
		DisableFlagsInUseLine: true,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	opts := check.DefaultOptions(oracle.ArcStandard)
	subjects, rules := addSubjectFlags(flags, "the built-in oracle to check"), addSystemFlags(flags)
	flags.Lookup("roots").Usage = "how many dependents ROOT takes; auto checks both rules"
	flags.BoolVar(&opts.OnlyProjective, "projective", false, "keep to projective gold trees that obey the root rule")
	flags.BoolVar(&opts.AllowIncomplete, "allow-incomplete", false, "let a missed free move pass")
	flags.IntVar(&opts.MaxWords, "max-words", opts.MaxWords, "check every tree of up to `N` words; 4 for attardi and swap")
	flags.IntVar(&opts.Random, "random", opts.Random, "and `N` random larger trees")
	flags.IntVar(&opts.RandomWords, "random-words", opts.RandomWords, "of up to `N` words")
	treebank := flags.String("treebank", "", "and the trees of this `file`")
	reading := addReadFlags(flags)
	flags.Uint64Var(&opts.Seed, "seed", opts.Seed, "for the random trees and the walks")
	flags.BoolVar(&opts.KeepGoing, "keep-going", false, "ask COMMAND about larger trees even where it is known to be unsound")
	asJSON, ascii, threads, output := addJSONFlag(flags), addASCIIFlag(flags), addThreadsFlag(flags), addOutputFlag(flags)

	cmd.RunE = running(func(cmd *cobra.Command, args []string) error {
		opts.System, opts.Threads = rules.system.System, int(*threads)
		if !flags.Changed("max-words") {
			opts.MaxWords = check.DefaultOptions(opts.System).MaxWords
		}
		if !rules.autoRoots() {
			opts.Roots = []oracle.RootRule{rules.rootRule(corpus.Tree{})}
		}
		subject, err := subjects.subject(cmd, args, opts.System)
		if err != nil {
			return err
		}
		if subject == nil {
			subject = check.Builtin(check.Builtins(opts.System)[0])
		}
		opts.KeepGoing = opts.KeepGoing || !subject.Outside() // those are quick
		if err := opts.Check(); err != nil {
			return usageError{err}
		}
		if err := cmp.Or(spare(*output, append(args, *treebank)...), checkWritable(*output)); err != nil {
			return err
		}
		if *treebank != "" {
			if opts.Treebank, err = reading.readWholeTrees(*treebank); err != nil {
				return err
			}
		}
		c := checking{subject: subject, argv: args, asJSON: *asJSON, ascii: *ascii, output: *output}
		return c.run(cmd.Context(), opts)
	})
	return cmd
}

// mostCheckedWords is within what the truth can answer.
const mostCheckedWords = 1500

// readWholeTrees leaves out trees with unknown heads, which few oracles expect.
func (f *readFlags) readWholeTrees(path string) ([]corpus.Tree, error) {
	all, name, err := f.readGold(path)
	whole := slices.DeleteFunc(slices.Clone(all), func(t corpus.Tree) bool { return t.Unknown() > 0 || t.Len() > mostCheckedWords })
	switch {
	case err != nil:
	case len(all) == 0:
		err = input{name: name}.lacks(&selector{}, 0)
	case len(whole) == 0:
		err = fmt.Errorf("%s has no sentence with a head for every word, and at most %d words", name, mostCheckedWords)
	case len(whole) < len(all):
		warn(fmt.Sprintf("%s: leaving out %d of %d sentences, for their unknown heads or for having over %d words", name, len(all)-len(whole), len(all), mostCheckedWords))
	}
	return whole, err
}

type checking struct {
	subject       *check.Subject
	argv          []string
	asJSON, ascii bool
	output        string
}

func (c checking) run(ctx context.Context, opts check.Options) error {
	ctx, stop := signal.NotifyContext(ctx, append(slices.Clip(stopSignals), syscall.SIGQUIT)...)
	bar := tui.NewProgressBar(os.Stderr, c.ascii)
	opts.Progress = bar.Show
	report, err := check.Run(ctx, c.subject, opts)
	c.subject.Close()
	interrupted := ctx.Err() != nil
	stop()
	bar.Clear()

	var breakdown *check.Breakdown
	switch {
	case errors.As(err, &breakdown):
		err = explained{err, func(p *tui.Printer) error { return p.Breakdown(breakdown, c.opener) }}
	case interrupted:
		err = errors.New("interrupted")
	case err != nil:
		return err
	default:
		err = verdict(report)
	}
	if interrupted {
		err = interruption{err}
	}
	if breakdown != nil && !report.Failed() && !c.asJSON {
		return err // a table of nothing would only bury it
	}
	return cmp.Or(writeOutput(c.output, func(w io.Writer) error {
		if c.asJSON {
			return json.NewEncoder(w).Encode(newCheckJSON(report, breakdown, c.opener))
		}
		return tui.NewPrinter(w, 0, c.ascii).Check(report, c.opener)
	}), err)
}

// verdict fails a check, and names the fewest flags under which it would not.
func verdict(r check.Report) error {
	if r.Passed() {
		return nil
	}
	for _, flags := range []string{"", " --projective", " --roots many", " --roots one", " --roots many --projective", " --roots one --projective"} {
		within := r
		within.Rows = slices.DeleteFunc(slices.Clone(r.Rows), func(row check.Row) bool {
			return row.Configurations == 0 || strings.Contains(flags, "--projective") && row.Gold != check.Projective ||
				strings.Contains(flags, "--roots") && !strings.Contains(flags, row.Roots.String())
		})
		if within.Failed() {
			within.Options.AllowIncomplete, flags = true, flags+" --allow-incomplete"
		}
		if len(within.Rows) > 0 && !within.Failed() {
			return errors.New("the check failed;" + flags + " would leave out all that failed")
		}
	}
	return errors.New("the check failed")
}

func (c checking) opener(k check.Case) string {
	words := []string{"arcwalk", "--system", k.System.String(), "--roots", k.Roots.String(), "--heads", k.Gold.HeadList(), "--moves", moveList(k.Moves)}
	if c.subject.Outside() {
		return shellLine(slices.Concat(words, []string{"--"}, c.argv))
	}
	return shellLine(append(words, "--oracle", c.subject.String()))
}
