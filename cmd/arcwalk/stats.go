package main

import (
	"encoding/json"
	"io"

	"github.com/spf13/cobra"

	"arcwalk/corpus"
	"arcwalk/corpus/score"
	"arcwalk/oracle"
	"arcwalk/oracle/stats"
	"arcwalk/tui"
)

func newStatsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "stats FILE",
		Short: "Count a treebank's crossing arcs, and what each system can build",
		Long: `Count the sentences, crossing arcs and gap degrees of FILE. For each transition
system, give the share of trees that it can build, and its ceiling: the UAS of a
parser that never makes a costly move.`,
		Example: `  arcwalk stats treebank.conllu
  arcwalk stats treebank.conllu --roots many --json`,
		Args: exactly("FILE"),
	}
	flags := cmd.Flags()
	rules := &systemFlags{roots: addRootsFlag(flags)}
	reading, asJSON, ascii, output := addReadFlags(flags), addJSONFlag(flags), addASCIIFlag(flags), addOutputFlag(flags)

	cmd.RunE = running(func(_ *cobra.Command, args []string) error {
		if err := spare(*output, args[0]); err != nil {
			return err
		}
		trees, name, err := reading.readGold(args[0])
		if err != nil {
			return err
		}
		if len(trees) == 0 {
			warn(input{name: name}.lacks(&selector{}, 0).Error())
		}
		roots := rules.rootRule(corpus.Tree{})
		for _, tree := range trees {
			roots = max(roots, rules.rootRule(tree))
		}
		summary := stats.Of(trees, roots)
		return writeOutput(*output, func(w io.Writer) error {
			if *asJSON {
				return json.NewEncoder(w).Encode(newStatsJSON(summary))
			}
			return tui.NewPrinter(w, 0, *ascii).Stats(name, summary)
		})
	})
	return cmd
}

// readGold keeps only the trees of a treebank.
func (f *readFlags) readGold(path string) (trees []corpus.Tree, name string, err error) {
	in, err := f.open([]string{path})
	if err != nil {
		return nil, "", err
	}
	err = in.each(&selector{}, func(_ int, s *corpus.Sentence) error {
		in.explainDelay(s)
		tree, err := s.Tree()
		trees = append(trees, tree)
		return err
	})
	return trees, in.name, err
}

type statsJSON struct {
	Sentences          int                  `json:"sentences"`
	Words              int                  `json:"words"`
	Longest            int                  `json:"longest"`
	Trees              int                  `json:"trees"`
	Arcs               int                  `json:"arcs"`
	SeveralRoots       int                  `json:"several_roots"`
	NonProjectiveTrees int                  `json:"nonprojective_trees"`
	NonProjectiveArcs  int                  `json:"nonprojective_arcs"`
	GapDegrees         []int                `json:"gap_degrees"`
	Roots              string               `json:"roots"`
	Systems            map[string]reachJSON `json:"systems"`
}

type reachJSON struct {
	Trees    int     `json:"trees"`
	Coverage float64 `json:"coverage"`
	Loss     int     `json:"loss"`
	Ceiling  float64 `json:"ceiling"`
	// Loss is then only a lower bound.
	LossAtMost int `json:"loss_at_most,omitempty"`
}

func newStatsJSON(s stats.Summary) statsJSON {
	out := statsJSON{
		s.Sentences, s.Words, s.Longest, s.Trees, s.Arcs, s.SeveralRoots, s.NonProjectiveTrees, s.NonProjectiveArcs,
		s.GapDegrees, s.Roots.String(), map[string]reachJSON{},
	}
	for _, r := range s.Systems {
		out.Systems[r.System.String()] = reachJSON{
			r.Trees, score.Percent(r.Trees, s.Trees), r.Loss.Low, score.Percent(s.Arcs-r.Loss.Low, s.Arcs), highIfOpen(r.Loss),
		}
	}
	return out
}

func highIfOpen(r oracle.Range) int {
	if r.Exact() {
		return 0
	}
	return r.High
}
