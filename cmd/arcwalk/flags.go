package main

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"arcwalk/corpus"
	"arcwalk/corpus/spelling"
	"arcwalk/model"
	"arcwalk/oracle"
)

// A choice is a flag with a few possible values, the first being the default.
type choice struct {
	value   string
	options []string
}

func addChoice(flags *pflag.FlagSet, name, usage string, options ...string) *choice {
	c := &choice{options[0], options}
	flags.Var(c, name, usage)
	return c
}

// addOptionalChoice has "" for its default.
func addOptionalChoice(flags *pflag.FlagSet, name, usage string, options ...string) *choice {
	c := &choice{"", options}
	flags.Var(c, name, usage)
	return c
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return strings.Join(c.options, "|") }

func (c *choice) values() []string { return c.options }

func (c *choice) Set(value string) error {
	if !slices.Contains(c.options, value) {
		return errors.New("use one of " + strings.Join(c.options, ", ") + spelling.Hint(value, c.options))
	}
	c.value = value
	return nil
}

// systemFlags are --system and --roots.
type systemFlags struct {
	system systemFlag
	roots  *choice
}

type systemFlag struct {
	*oracle.System
	given bool
}

func (f *systemFlag) Type() string { return "name" }

func (f *systemFlag) values() (names []string) {
	for _, system := range oracle.Systems() {
		names = append(names, system.String())
	}
	return names
}

func (f *systemFlag) Set(name string) error {
	system, err := oracle.ParseSystem(name)
	if err == nil {
		f.System, f.given = system, true
	}
	return err
}

func addSystemFlags(flags *pflag.FlagSet) *systemFlags {
	f := &systemFlags{system: systemFlag{System: oracle.ArcStandard}}
	flags.Var(&f.system, "system", "the transition system: "+strings.Join(f.system.values(), ", "))
	f.roots = addRootsFlag(flags)
	return f
}

func addRootsFlag(flags *pflag.FlagSet) *choice {
	return addChoice(flags, "roots", "how many dependents ROOT takes; auto follows the gold data", "auto", "one", "many")
}

// adopt takes a model's system, unless another was asked for.
func (f *systemFlags) adopt(m *model.Model) {
	if m != nil && !f.system.given {
		f.system.System = m.System()
	}
}

// admit refuses a model that would have to make another system's moves.
func (f *systemFlags) admit(m *model.Model) error {
	if m != nil && m.System() != f.system.System {
		return usageError{fmt.Errorf("the model is for %s; 'arcwalk train --system %s' makes one for %[2]s", m.System(), f.system.System)}
	}
	return nil
}

func (f *systemFlags) autoRoots() bool { return f.roots.value == "auto" }

// rootRule returns the rule for a gold tree.
func (f *systemFlags) rootRule(gold corpus.Tree) oracle.RootRule {
	if f.autoRoots() {
		return oracle.RootRuleFor(gold)
	}
	rule, _ := oracle.ParseRootRule(f.roots.value) // the flag takes no other names
	return rule
}

// rootRuleOver returns the rule for a whole treebank.
func (f *systemFlags) rootRuleOver(sentences []*corpus.Sentence) oracle.RootRule {
	rule := f.rootRule(corpus.Tree{})
	for _, s := range sentences {
		tree, _ := s.Tree() // reading has checked it
		rule = max(rule, f.rootRule(tree))
	}
	return rule
}

// rootRuleOf returns the rule for a model to parse under.
func (f *systemFlags) rootRuleOf(m *model.Model) oracle.RootRule {
	if m != nil && f.autoRoots() {
		return m.Roots()
	}
	return f.rootRule(corpus.Tree{})
}

func (f *systemFlags) parseMoves(text string) ([]oracle.Move, error) {
	moves, err := f.system.ParseMoves(text)
	if err != nil {
		return nil, usageError{fmt.Errorf("--moves: %w", err)}
	}
	return moves, nil
}

func addMovesFlag(flags *pflag.FlagSet) *string {
	return flags.String("moves", "", "`moves` to make first, as in \"SH SH LA:det\"")
}

func addASCIIFlag(flags *pflag.FlagSet) *bool {
	return flags.Bool("ascii", false, "draw with ASCII characters only")
}

func addJSONFlag(flags *pflag.FlagSet) *bool {
	return flags.Bool("json", false, "write one JSON object")
}

func addOutputFlag(flags *pflag.FlagSet) *string {
	return flags.StringP("output", "o", standardStream, "write to this `file`")
}

// A threadCount is the value of --threads.
type threadCount int

func addThreadsFlag(flags *pflag.FlagSet) *threadCount {
	threads := threadCount(runtime.GOMAXPROCS(0))
	flags.Var(&threads, "threads", "how many cores to use; the result is the same")
	return &threads
}

func (t *threadCount) String() string { return strconv.Itoa(int(*t)) }
func (t *threadCount) Type() string   { return "N" }

func (t *threadCount) Set(value string) error {
	const most = 1024
	n, err := strconv.Atoi(value)
	if err != nil || n < 1 || n > most {
		return fmt.Errorf("use a number from 1 to %d", most)
	}
	*t = threadCount(n)
	return nil
}

// exactly takes one argument for each name.
func exactly(names ...string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			return errors.New("missing " + strings.Join(names[len(args):], " and "))
		case len(args) > len(names):
			return fmt.Errorf("%q is one argument too many", args[len(names)])
		}
		return nil
	}
}

func atMostAFile(_ *cobra.Command, args []string) error {
	if len(args) > 1 {
		return fmt.Errorf("%q is one argument too many; any other file needs its flag, and a value with spaces needs quotes", args[1])
	}
	return nil
}
