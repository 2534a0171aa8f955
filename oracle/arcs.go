package oracle

import (
	"cmp"

	"arcwalk/corpus"
)

// A Verdict says how an arc stands against the gold tree.
type Verdict uint8

// The first four verdicts are for arcs built, the others for gold arcs not built.
const (
	Right      Verdict = iota // gold head and label
	WrongLabel                // gold head, another label
	Wrong                     // another head
	Unjudged                  // the gold head is unknown
	ToBuild                   // some completion has it
	OutOfReach                // no completion has it
)

// A JudgedArc is an arc with its verdict.
type JudgedArc struct {
	corpus.Arc
	Verdict Verdict
}

// Judge returns the arcs that c has built and the gold arcs that it has not,
// in the order of their dependents.
func (o *Oracle) Judge(c *Config) []JudgedArc {
	if o.owns(c) != nil {
		return nil
	}
	arcs := make([]JudgedArc, 0, o.gold.Len())
	for d := 1; d <= o.gold.Len(); d++ {
		gold := o.gold.Arc(d)
		built := corpus.Arc{Head: c.heads[d], Dependent: d, Label: c.labels[d]}
		if built.Head != corpus.NoHead {
			arcs = append(arcs, JudgedArc{built, JudgeArc(built, o.gold)})
		}
		switch {
		case gold.Head == corpus.NoHead || gold.Head == built.Head:
		case built.Head == corpus.NoHead && o.system.reachable(c, gold.Head, d):
			arcs = append(arcs, JudgedArc{gold, ToBuild})
		default:
			arcs = append(arcs, JudgedArc{gold, OutOfReach})
		}
	}
	return arcs
}

// JudgeArc returns the verdict on an arc that was built.
func JudgeArc(built corpus.Arc, tree corpus.Tree) Verdict {
	switch gold := tree.Arc(built.Dependent); {
	case gold.Head == corpus.NoHead:
		return Unjudged
	case gold.Head != built.Head:
		return Wrong
	case gold.Label != "" && gold.Label != built.Label:
		return WrongLabel
	}
	return Right
}

// Label gives a move that builds an arc, and has no label yet, the gold label
// of its dependent. Where that is missing, or would put a root's label on
// another arc or the reverse, it is "root" or "dep".
func (o *Oracle) Label(c *Config, m Move) Move {
	if arc, builds := c.Arc(m); builds && m.Label == "" && o.owns(c) == nil {
		m.Label = o.label(arc.Head, arc.Dependent)
	}
	return m
}

func (o *Oracle) label(head, dependent int) string {
	gold := o.gold.Arc(dependent)
	plain := "dep"
	if head == corpus.Root {
		plain = "root"
	}
	if (head == corpus.Root) != (gold.Head == corpus.Root) {
		return plain
	}
	return cmp.Or(gold.Label, plain)
}
