package main

import (
	"cmp"
	"encoding/json"
	"io"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"arcwalk/corpus"
	"arcwalk/model/builtin"
	"arcwalk/model/grammar"
	"arcwalk/model/graph"
	"arcwalk/tui"
)

// resultJSON has count and trees for every algorithm.
type resultJSON struct {
	Algorithm string   `json:"algorithm"`
	Words     []string `json:"words"`
	Count     *big.Int `json:"count"`
	Trees     []string `json:"trees"`

	Probabilities []float64 `json:"probabilities,omitempty"`
	Reason        string    `json:"reason,omitempty"`

	Tags       []string `json:"tags,omitempty"`
	Baseline   []string `json:"baseline,omitempty"`
	Heads      []int    `json:"heads,omitempty"`
	Transition []int    `json:"transition,omitempty"`
	Score      *float64 `json:"score,omitempty"`
}

func (r resultJSON) encode(w io.Writer) error {
	e := json.NewEncoder(w)
	e.SetEscapeHTML(false) // formulas are in angle brackets
	return e.Encode(r)
}

func (f *grammarFlags) print(w io.Writer, c tui.Course) error {
	out := resultJSON{Algorithm: c.Algorithm, Words: append([]string{}, c.Words...), Count: big.NewInt(1), Trees: []string{}}
	if c.Grammar != nil {
		return f.printParses(w, c, out)
	}
	for _, word := range c.Sentence.Words {
		out.Words = append(out.Words, word.Form)
	}
	if f.algorithm.isGraph() {
		return f.printGraph(w, c, out)
	}
	t, err := builtin.Trellis(c.Sentence, c.Model)
	if err != nil {
		return err
	} else if f.format.value != "json" {
		return tui.NewPrinter(w, 0, *f.ascii).Trellis(c.Sentence, t)
	}
	var tagged []string
	for i, tag := range t.Path {
		out.Tags, out.Baseline, out.Score = append(out.Tags, t.Tags[tag]), append(out.Baseline, t.Tags[t.Baseline[i]]), &t.Scores[i][tag]
		word := &grammar.Tree{Symbol: grammar.Symbol{Word: true}, Label: out.Words[i]}
		tagged = append(tagged, (&grammar.Tree{Label: t.Tags[tag], Children: []*grammar.Tree{word}}).String())
	}
	out.Trees = []string{strings.Join(tagged, " ")}
	return out.encode(w)
}

func (f *grammarFlags) printGraph(w io.Writer, c tui.Course, out resultJSON) error {
	r, err := graph.Parse(c.Sentence, c.Scores, c.Model, f.algorithm == eisner)
	if err != nil {
		return fileError(cmp.Or(*f.scores, "text"), err)
	}
	switch f.format.value {
	case "json":
		score := r.Scores.Sum(r.Heads)
		tree, err := corpus.NewTree(r.Heads, nil)
		out.Heads, out.Transition, out.Score, out.Trees = r.Heads, r.Transition, &score, []string{tree.HeadList()}
		return cmp.Or(err, out.encode(w))
	case "conllu":
		_, err := r.Parsed().WriteTo(w)
		return err
	case "svg", "latex":
		handout := tui.NewHandout(w, tui.Format(f.format.value), 0)
		return cmp.Or(handout.Tree(1, r.Parsed()), handout.Close())
	}
	return tui.NewPrinter(w, 0, *f.ascii).Graph(r)
}

func (f *grammarFlags) printParses(w io.Writer, c tui.Course, out resultJSON) error {
	g := c.Grammar
	count, trees, err := findParses(g, c.Algorithm, c.Words, *f.limit)
	if err != nil {
		return err
	}
	if out.Count = count; count.Sign() == 0 {
		chart, err := g.Earley(c.Words)
		if err != nil {
			return err
		}
		out.Reason = chart.WhyNoParse()
		warn("no parse: " + out.Reason)
	}
	handout := tui.NewHandout(w, tui.Format(f.format.value), 0)
	for i := 0; i < len(trees) && err == nil; i++ {
		switch t := trees[i]; f.format.value {
		case "json":
			if out.Trees = append(out.Trees, t.String()); g.Probabilistic() {
				out.Probabilities = append(out.Probabilities, math.Exp(t.LogProbability()))
			}
		case "conllu":
			if s := g.Dependencies(t); len(s.Words) > 0 {
				s.AddComment("sent_id", strconv.Itoa(i+1))
				_, err = s.WriteTo(w)
			}
		case "svg", "latex":
			err = handout.Parse(i+1, strings.Join(c.Words, " "), t)
		}
	}
	switch f.format.value {
	case "json":
		return out.encode(w)
	case "", "text":
		return tui.NewPrinter(w, 0, *f.ascii).Parses(g, count, trees)
	}
	return cmp.Or(err, handout.Close())
}

// findParses returns the most probable first.
func findParses(g *grammar.Grammar, algorithm string, words []string, limit uint) (count *big.Int, trees []*grammar.Tree, err error) {
	const budget = 400_000
	var forest *grammar.Forest
	switch algorithm {
	case earley:
		var chart *grammar.Chart
		if chart, err = g.Earley(words); err == nil {
			forest, err = chart.Forest()
		}
	case cky:
		var table *grammar.Table
		if table, err = g.CKY(words); err == nil {
			forest = table.Forest()
		}
	default:
		start, err := g.Search(grammar.Strategy(algorithm), words)
		if err != nil {
			return nil, nil, err
		}
		if rules := g.LeftRecursion(); rules != "" && algorithm == string(grammar.TopDown) {
			warn("the grammar is left-recursive, in " + rules + "; top-down would loop, so it gives up a branch that needs more words than are left")
		}
		if trees, finished := start.Exhaust(budget); finished {
			slices.SortStableFunc(trees, func(a, b *grammar.Tree) int { return cmp.Compare(b.LogProbability(), a.LogProbability()) })
			return big.NewInt(int64(len(trees))), trees[:min(uint(len(trees)), limit)], nil
		}
		warn(algorithm + " backtracks too much on this sentence, so these parses are those of cky")
		forest = start.Forest()
	}
	if err != nil {
		return nil, nil, err
	}
	for tree := range forest.Trees() {
		if uint(len(trees)) == limit {
			break
		}
		trees = append(trees, tree)
	}
	return forest.Count(), trees, nil
}
