package oracle

import "arcwalk/corpus"

// An Explanation accounts for the cost of a move, by comparing a best tree from
// before it with the closest best tree after it. The cost is
// len(GivenUp) - len(Gained).
//
// A cost is not a count of arcs put out of reach: two gold arcs may each be
// reachable and yet not together.
type Explanation struct {
	GivenUp []corpus.Arc // gold arcs in the first tree only
	Gained  []corpus.Arc // gold arcs in the second tree only
}

// Explain accounts for the cost of every legal action. It also returns the tree
// from before, which is that of BestTree.
func (o *Oracle) Explain(c *Config) (map[Action]Explanation, corpus.Tree, error) {
	before, err := o.BestTree(c)
	if err != nil {
		return nil, corpus.Tree{}, err
	}
	wasRight := func(d int) bool { return o.delta(before.Head(d), d) == 0 }
	explanations := map[Action]Explanation{}
	for _, action := range c.Legal() {
		after, err := o.bestTree(c.after(action), func(h, d int) bool { return (o.delta(h, d) == 0) == wasRight(d) })
		if err != nil {
			return nil, corpus.Tree{}, err
		}
		var e Explanation
		for d := 1; d <= o.gold.Len(); d++ {
			switch isRight := o.delta(after.Head(d), d) == 0; {
			case wasRight(d) && !isRight:
				e.GivenUp = append(e.GivenUp, o.gold.Arc(d))
			case isRight && !wasRight(d):
				e.Gained = append(e.Gained, o.gold.Arc(d))
			}
		}
		explanations[action] = e
	}
	return explanations, before, nil
}
