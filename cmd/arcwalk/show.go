package main

import (
	"encoding/json"

	"github.com/spf13/cobra"

	"arcwalk/corpus"
)

func newShowCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "show [FILE]",
		Short: "Draw trees",
		Long: `Draw the trees of FILE, of standard input for -, or of the lessons.

A tree too wide for --width is drawn with one word on each row. latex uses the
package tikz-dependency, and svg puts all the trees in one picture.`,
		Example: `  arcwalk show --sentence leaflet
  arcwalk show --sentence leaflet --format svg -o tree.svg
  arcwalk show treebank.conllu --format json -o trees.jsonl`,
		Args: atMostAFile,
	}
	flags, heads := addReportFlags(cmd.Flags(), "svg", "latex"), addHeadsFlag(cmd.Flags())
	reading := addReadFlags(cmd.Flags())
	cmd.RunE = running(func(_ *cobra.Command, args []string) error {
		in, err := heads.openOr(args, reading.open)
		if err != nil {
			return err
		}
		return flags.run(in, report{write: writer.Tree, json: encodeTree})
	})
	return cmd
}

type treeJSON struct {
	sentenceJSON
	Projective    *bool    `json:"projective"`
	NonProjective [][2]int `json:"nonprojective"`
}

func encodeTree(e *json.Encoder, position int, s *corpus.Sentence) error {
	tree, err := s.Tree()
	if err != nil {
		return err
	}
	crossing := tree.NonProjective()
	out := treeJSON{newSentenceJSON(position, s), nil, pairs(crossing)}
	if projective := len(crossing) == 0; tree.Annotated() {
		out.Projective = &projective
	}
	return e.Encode(out)
}

// pairs writes arcs as the protocol does: head, then dependent.
func pairs(arcs []corpus.Arc) [][2]int {
	out := make([][2]int, len(arcs))
	for i, a := range arcs {
		out[i] = [2]int{a.Head, a.Dependent}
	}
	return out
}
