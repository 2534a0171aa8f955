package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/cobra"

	"arcwalk/corpus/spelling"
	"arcwalk/corpus/tokens"
	"arcwalk/model/builtin"
	"arcwalk/model/grammar"
	grammars "arcwalk/model/grammar/builtin"
	"arcwalk/model/graph"
	"arcwalk/oracle"
	"arcwalk/tui"
)

func newGrammarCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "grammar [GRAMMAR]",
		Short: "Step through a grammar's parsers, Viterbi, or a graph-based parser",
		Long: `Step through a phrase-structure parser, the Viterbi trellis, or a graph-based
dependency parser. With --format, or without a terminal, print the result.

GRAMMAR is a file in NLTK's notation, with probabilities or features or neither,
or one of ` + strings.Join(grammars.Names(), ", ") + `.
viterbi, eisner and chu-liu-edmonds take any sentence, and no grammar.`,
		Example: `  arcwalk grammar
  arcwalk grammar en --algorithm left-corner --text "we saw her duck"
  arcwalk grammar en-pcfg --text "geese fish near the bridge" --format json
  arcwalk grammar it-agreement --format rules -o mine.fcfg
  arcwalk grammar --algorithm viterbi --text "We can book a room"`,
		Args:              atMostAFile,
		ValidArgsFunction: filesOr(grammars.Names()...),
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	f := grammarFlags{text: flags.String("text", "", "the `sentence`; by default the grammar's first")}
	flags.Var(&f.algorithm, "algorithm", "one of "+strings.Join(tui.Algorithms(), ", ")+"; by default earley, or cky with probabilities")
	f.format = addOptionalChoice(flags, "format", "print the parses; conllu by head rules, and rules the grammar itself", "text", "json", "conllu", "svg", "latex", "rules")
	f.limit = flags.Uint("limit", 1000, "print at most `N` parses; all are counted")
	f.scores = flags.String("scores", "", "a `file` with a table of arc scores, for eisner or chu-liu-edmonds")
	f.model = flags.String("model", "", "a model's `file`, for its HMM or as the transition parser to compare with")
	f.output, f.ascii = addOutputFlag(flags), addASCIIFlag(flags)
	shot := addScreenshotFlags(flags)

	cmd.RunE = running(func(cmd *cobra.Command, args []string) error {
		f.typed = flags.Changed("text")
		inputs := append([]string{*f.scores, *f.model}, args...)
		if err := cmp.Or(f.check(args), spare(*f.output, inputs...), spare(*shot.file, inputs...)); err != nil {
			return err
		}
		prints := *shot.file == "" && (f.format.value != "" || flags.Changed("output") || !term.IsTerminal(os.Stdout.Fd()))
		c, rules, err := f.course(args, prints)
		switch {
		case err != nil:
			return err
		case f.format.value == "rules":
			return writeText(*f.output, rules)
		case prints:
			return writeOutput(*f.output, func(w io.Writer) error { return f.print(w, c) })
		case c.Grammar != nil && f.typed && len(c.Words) == 0:
			return usageError{errors.New("--text has no words")}
		}
		opts := tui.Options{ASCII: *f.ascii, Course: &c, Write: writeFile, Inputs: inputs}
		opts.Load = func(preview func(tui.Treebank)) (tui.Treebank, error) {
			in := lessonsInput()
			return loadTreebank(tui.Treebank{Name: in.name, System: oracle.ArcStandard}, in, &selector{}, &systemFlags{roots: &choice{}}, preview)
		}
		return shot.takeOrRun(cmd.Context(), opts)
	})
	return cmd
}

type grammarFlags struct {
	algorithm                   algorithmFlag
	format                      *choice
	text, scores, model, output *string
	limit                       *uint
	ascii                       *bool
	typed                       bool
}

// An algorithmFlag also takes the other names that courses use.
type algorithmFlag string

const (
	cky, earley              = "cky", "earley"
	viterbi, eisner, edmonds = "viterbi", "eisner", "chu-liu-edmonds"
)

func (a *algorithmFlag) String() string   { return string(*a) }
func (a *algorithmFlag) Type() string     { return "name" }
func (a *algorithmFlag) values() []string { return tui.Algorithms() }

func (a *algorithmFlag) Set(name string) error {
	others := map[string]string{
		"pcky": cky, "cyk": cky, "shift-reduce": string(grammar.BottomUp), "recursive-descent": string(grammar.TopDown),
		"hmm": viterbi, "cle": edmonds, "mst": edmonds, "edmonds": edmonds,
	}
	known := &choice{options: a.values()}
	err := known.Set(cmp.Or(others[strings.ToLower(name)], strings.ToLower(name)))
	*a = algorithmFlag(known.value)
	return err
}

func (a *algorithmFlag) isGraph() bool      { return *a == eisner || *a == edmonds }
func (a *algorithmFlag) takesGrammar() bool { return *a != viterbi && !a.isGraph() }

func (f *grammarFlags) check(args []string) error {
	if *f.scores != "" && f.algorithm == "" {
		f.algorithm = edmonds
	}
	var err error
	switch format := f.format.value; {
	case *f.scores != "" && !f.algorithm.isGraph():
		err = errors.New("--scores is for eisner and chu-liu-edmonds")
	case *f.scores != "" && f.typed:
		err = errors.New("the table of --scores has the words, so it takes no --text")
	case f.algorithm == viterbi && len(args) > 0:
		err = errors.New("viterbi is the HMM tagger, which takes no grammar; for a PCFG's best parse, use cky")
	case !f.algorithm.takesGrammar() && (len(args) > 0 || format == "rules"):
		err = fmt.Errorf("%s takes no grammar; a table of arc scores goes after --scores", f.algorithm)
	case f.algorithm == viterbi && !slices.Contains([]string{"", "text", "json"}, format):
		err = errors.New("viterbi has the formats text and json")
	default:
		return nil
	}
	return usageError{err}
}

// course gathers what the flags name. It also returns the text of the grammar.
func (f *grammarFlags) course(args []string, prints bool) (c tui.Course, rules string, err error) {
	if c.Algorithm = string(f.algorithm); *f.model != "" {
		if c.Model, err = loadModel(*f.model); err != nil {
			return c, "", err
		}
	}
	switch {
	case !f.algorithm.takesGrammar():
		return c, "", f.addSentence(&c, prints)
	case len(args) > 0:
		rules, c.Grammar, err = readGrammar(args[0])
	case f.typed || prints:
		rules, c.Grammar, err = readGrammar(f.suitableGrammar())
	default:
		return c, "", nil
	}
	if err != nil || f.format.value == "rules" {
		return c, rules, err
	}
	if c.Algorithm == "" {
		c.Algorithm = map[bool]string{false: earley, true: cky}[c.Grammar.Probabilistic()]
	}
	switch examples := c.Grammar.Examples(); {
	case c.Grammar.HasFeatures() && c.Algorithm != earley:
		err = usageError{fmt.Errorf("%s: %w", c.Grammar.Name(), grammar.ErrFeatures)}
	case f.typed:
		c.Words, err = c.Grammar.Words(*f.text)
	case prints && examples == nil:
		err = usageError{fmt.Errorf("--text is needed, since %s offers no sentence", c.Grammar.Name())}
	case prints:
		c.Words, err = c.Grammar.Words(examples[0])
	}
	return c, rules, err
}

func (f *grammarFlags) addSentence(c *tui.Course, prints bool) (err error) {
	switch {
	case *f.scores != "":
		text, name, err := readText(*f.scores)
		if err == nil {
			c.Sentence, c.Scores, err = graph.ReadScores([]byte(text), name)
		}
		return err
	case f.typed:
		c.Sentence, err = builtin.Sentence(*f.text, c.Model)
	case prints:
		return usageError{errors.New("--text is needed, to have something to print")}
	}
	if err == nil && c.Sentence != nil && c.Model != nil && f.algorithm == viterbi && !slices.Contains(builtin.Names(), *f.model) {
		if _, err = c.Model.Trellis(c.Sentence); err != nil {
			return fileError(*f.model, err)
		}
	}
	return err
}

// suitableGrammar is the first built-in one that knows the words, or else the plain one of their language.
func (f *grammarFlags) suitableGrammar() string {
	for _, name := range grammars.Names() {
		if g, err := grammars.Load(name); err == nil && (!g.HasFeatures() || f.algorithm == "" || f.algorithm == earley) {
			if _, err := g.Words(*f.text); err == nil {
				return name
			}
		}
	}
	return tokens.GuessLanguage(*f.text)
}

func readGrammar(path string) (text string, g *grammar.Grammar, err error) {
	text, name := string(grammars.File(path)), path
	if info, err := os.Stat(path); text != "" && err == nil && info.Mode().IsRegular() {
		warn(fmt.Sprintf("using the built-in grammar %s; for the file of that name, write ./%[1]s", path))
	}
	if text == "" {
		text, name, err = readText(path)
	}
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("%w; a grammar is a file, or one of %s%s", err, strings.Join(grammars.Names(), ", "), spelling.Hint(path, grammars.Names()))
	}
	if err != nil {
		return "", nil, err
	}
	if g, err = grammar.Read([]byte(text), name); err != nil {
		if isTreebank([]byte(text)) {
			err = fmt.Errorf("%s: this is a treebank, not a grammar", name)
		}
		return "", nil, err
	}
	for _, warning := range g.Warnings() {
		warn(warning)
	}
	return text, g, nil
}
