package course

import (
	"fmt"
	"math"
	"math/big"
	"strconv"

	"arcwalk/model/grammar"
	"arcwalk/tui/internal/canvas"
	"arcwalk/tui/internal/diagram"
	"arcwalk/tui/internal/handout"
)

// parses lists all those of a sentence, making each only when it is seen.
type parses struct {
	grammar *grammar.Grammar
	count   *big.Int
	tree    func(k int) *grammar.Tree
	whyNone canvas.Line

	list
	phrases, arcs pan
}

const mostListed = 10_000

func newParses(g *grammar.Grammar, f *grammar.Forest, chart *grammar.Chart) *parses {
	p := &parses{grammar: g, count: f.Count(), tree: f.Lister()}
	if p.count.Sign() == 0 {
		p.whyNone = canvas.Text(canvas.Bad|canvas.Bold, "No parse: ").Add(canvas.Plain, chart.WhyNoParse()+". ").Join(warningOf(g))
	}
	return p
}

// warningOf has the first, which the terminal showed only before the screen covered it.
func warningOf(g *grammar.Grammar) canvas.Line {
	if g == nil || g.Warnings() == nil {
		return nil
	}
	return canvas.Text(canvas.Caution, "Look at "+g.Warnings()[0])
}

func (p *parses) listed() int {
	if p.count.Cmp(big.NewInt(mostListed)) > 0 {
		return mostListed
	}
	return int(p.count.Int64())
}

func (p *parses) step() bool               { return p.seek(p.At + 1) }
func (p *parses) finish()                  { p.seek(p.listed() - 1) }
func (p *parses) steps() (done, total int) { return p.At, 0 }

func (p *parses) seek(n int) bool {
	if n >= 0 && n < p.listed() {
		p.At = n
	}
	return p.At == n
}

func countOf(parses *big.Int) canvas.Line {
	switch {
	case parses.Sign() == 0:
		return canvas.Text(canvas.Bad|canvas.Bold, "no parse")
	case parses.Cmp(big.NewInt(1)) == 0:
		return canvas.Text(canvas.Good|canvas.Bold, "1 parse")
	}
	return canvas.Text(canvas.Good|canvas.Bold, canvas.Figure(parses)+" parses")
}

func (p *parses) outcome() canvas.Line {
	return canvas.Text(canvas.Muted, fmt.Sprint(p.At+1, " of ")).Join(countOf(p.count))
}

// ending is the story of a chart that is full.
func (p *parses) ending() canvas.Line {
	if p.whyNone != nil {
		return p.whyNone
	}
	line := say("Finished, with ").Join(countOf(p.count))
	if p.grammar.Probabilistic() {
		line = line.Join(tell("; the best has p = %s", grammar.FormatProbability(p.tree(0).LogProbability())))
	}
	return line.Join(say(". `t` lists the trees."))
}

func (p *parses) probability(log float64) canvas.Line {
	if !p.grammar.Probabilistic() {
		return nil
	}
	return canvas.Text(canvas.Mark, grammar.FormatProbability(log))
}

func (p *parses) panes() ([]pane, int) {
	tree := p.tree(p.At)
	s := p.grammar.Dependencies(tree)
	arcs, _ := s.Tree() // head rules make no cycle
	all := p.pane("Parses", nil, nil, p.listed(), func(i, width int) []canvas.Line {
		t := p.tree(i)
		return []canvas.Line{justified(width, canvas.Text(canvas.Muted, fmt.Sprint(i+1, " ")).Add(canvas.Verbatim, grouping(t)), p.probability(t.LogProbability()))}
	})
	picture := diagram.Picture{Words: diagram.Words(s, diagram.WidestWord), Arcs: diagram.ArcsOf(arcs)}
	return []pane{p.phrases.treePane(fmt.Sprint("Parse ", p.At+1), tree), all, p.arcs.arcsPane("By head rules", nil, picture, 0)},
		diagram.NewPhrases([]*grammar.Tree{p.tree(0)}, math.MaxInt, false).Height + 2
}

// grouping has only the words and their brackets, which is where parses differ most.
func grouping(t *grammar.Tree) (text string) {
	parts := 0
	for _, child := range t.Children {
		if inner := grouping(child); inner != "" {
			text, parts = text+" "+inner, parts+1
		}
	}
	switch {
	case t.Word:
		return t.Label
	case parts > 1:
		return "[" + text[1:] + "]"
	}
	return text[min(len(text), 1):]
}

func (p *parses) story() []canvas.Line {
	order := "They are counted in the packed forest, and made only as you look at them."
	if p.grammar.Probabilistic() {
		order = "The most probable is first: a tree's probability is the product of its rules'."
	}
	return []canvas.Line{say(order), say("Head rules pick one child of each phrase as its head. `enter` opens that dependency tree in the stepper, as its gold tree.")}
}

func (p *parses) table() handout.Table {
	const most = 100
	t, row := stepsTable("tree", "probability")
	t.Columns[0].Name = canvas.Text(canvas.Plain, "parse")
	for i := range min(p.listed(), most) {
		t.Rows = append(t.Rows, row(p.tree(i).String(), p.probability(p.tree(i).LogProbability()).String()))
	}
	t.Notes = []canvas.Line{canvas.Text(canvas.Plain, fmt.Sprintf("%d of %s parses.", len(t.Rows), p.count))}
	return t
}

func withProbability(g *grammar.Grammar, r *grammar.Rule) canvas.Line {
	line := canvas.Text(canvas.Plain, r.String())
	if g.Probabilistic() {
		line = line.Add(canvas.Mark, " "+strconv.FormatFloat(r.Probability, 'g', 3, 64))
	}
	return line
}

// lines are made only when they are seen, as a grammar may have thousands.
type lines struct {
	length int
	at     func(i int) canvas.Line
}

func ruleLines(g *grammar.Grammar) lines {
	rules := g.Rules()
	return lines{len(rules), func(i int) canvas.Line { return withProbability(g, rules[i]) }}
}

func normalLines(g *grammar.Grammar) lines {
	rules := g.NormalForm()
	return lines{len(rules), func(i int) canvas.Line {
		line := withProbability(g, &rules[i].Rule)
		if origin := originOf(rules[i]); origin != "" {
			line = line.Add(canvas.Muted, "  for "+origin)
		}
		return line
	}}
}

// originOf lists the user's rules behind one of the normal form, unless it is one of them.
func originOf(r *grammar.NormalRule) (text string) {
	for _, from := range r.From {
		text += ", " + from.String()
	}
	if text == "" || text[2:] == r.String() {
		return ""
	}
	return text[2:]
}

func rulesPane(title string, g *grammar.Grammar, rules lines) func() pane {
	var l list
	return func() pane {
		return l.pane(title, canvas.Text(canvas.Muted, "start "+g.Start().String()), nil, rules.length, func(i, _ int) []canvas.Line { return []canvas.Line{rules.at(i)} })
	}
}
