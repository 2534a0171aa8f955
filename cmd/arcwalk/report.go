package main

import (
	"encoding/json"
	"fmt"
	"io"
	"iter"

	"github.com/spf13/pflag"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/oracle"
	"arcwalk/tui"
)

// reportFlags are shared by the commands that print something for each sentence.
type reportFlags struct {
	selected *selector
	format   *choice
	output   *string
	width    *uint16
	ascii    *bool
}

func addReportFlags(flags *pflag.FlagSet, formats ...string) reportFlags {
	return reportFlags{
		selected: addSentenceFlag(flags),
		format:   addChoice(flags, "format", "json gives one object a line, and latex a whole document", append([]string{"text", "json"}, formats...)...),
		output:   addOutputFlag(flags),
		width:    flags.Uint16("width", 0, "`columns` to aim at (default: the terminal's, or 100)"),
		ascii:    addASCIIFlag(flags),
	}
}

// A writer is a tui.Printer or a tui.Handout.
type writer interface {
	Tree(position int, s *corpus.Sentence) error
	Trace(position int, s *corpus.Sentence, steps iter.Seq2[model.Step, error]) error
	Matrix(position int, s *corpus.Sentence, c *oracle.Config, m *oracle.Matrix) error
}

// A report prints one sentence: as JSON, as a command line, or in any other format.
type report struct {
	write   func(w writer, position int, s *corpus.Sentence) error
	json    func(e *json.Encoder, position int, s *corpus.Sentence) error
	command func(position int, s *corpus.Sentence) (string, error)
}

func (f reportFlags) run(in input, r report) error {
	return writeOutput(*f.output, func(w io.Writer) error {
		printer, encoder := tui.NewPrinter(w, int(*f.width), *f.ascii), json.NewEncoder(w)
		handout := tui.NewHandout(w, tui.Format(f.format.value), int(*f.width))
		if err := in.each(f.selected, func(position int, s *corpus.Sentence) error {
			defer in.explainDelay(s)()
			switch f.format.value {
			case "text":
				return r.write(printer, position, s)
			case "json":
				return r.json(encoder, position, s)
			case "command":
				line, err := r.command(position, s)
				if err == nil {
					_, err = fmt.Fprintln(w, line)
				}
				return err
			}
			return r.write(handout, position, s)
		}); err != nil {
			return err
		}
		return handout.Close()
	})
}

// sentenceJSON opens the JSON of both show and trace.
type sentenceJSON struct {
	Sentence int        `json:"sentence"`
	ID       string     `json:"sent_id,omitempty"`
	Text     string     `json:"text"`
	Words    []wordJSON `json:"words"`
	Heads    []*int     `json:"heads"`
}

type wordJSON struct {
	ID     int    `json:"id"`
	Form   string `json:"form"`
	Lemma  string `json:"lemma"`
	UPOS   string `json:"upos"`
	XPOS   string `json:"xpos"`
	Feats  string `json:"feats"`
	Head   *int   `json:"head"`
	Deprel string `json:"deprel"`
}

func newSentenceJSON(position int, s *corpus.Sentence) sentenceJSON {
	out := sentenceJSON{Sentence: position, ID: s.ID(), Text: s.Text()}
	for i, w := range s.Words {
		head := &w.Head
		if w.Head == corpus.NoHead {
			head = nil
		}
		out.Words = append(out.Words, wordJSON{i + 1, w.Form, w.Lemma, w.UPOS, w.XPOS, w.Feats, head, w.Deprel})
		out.Heads = append(out.Heads, head)
	}
	return out
}
