// Package oracle holds transition systems and their exact dynamic oracle.
//
// The loss of a configuration is the fewest wrong heads in any tree that can
// still be built from it. The cost of a move is the loss after it minus the
// loss before. Both are exact for any gold tree, projective or not. They count
// heads only, and a word whose gold head is unknown is never wrong.
//
// docs/algorithms.md explains the algorithms and gives their sources.
package oracle

import (
	"errors"
	"maps"
	"slices"
	"sync"

	"arcwalk/corpus"
)

// ErrTooLarge is wrapped by the error for a question that would take too much
// time or memory to answer.
var ErrTooLarge = errors.New("too large")

// An Oracle is bound to one gold tree, and answers questions about the
// configurations that descend from its Start. It is safe for concurrent use.
type Oracle struct {
	system *System
	roots  RootRule
	gold   corpus.Tree

	lifted    func() corpus.Tree
	canonical func() []Move
}

// New returns the oracle for a gold tree, which the system need not be able to build.
func New(system *System, roots RootRule, gold corpus.Tree) *Oracle {
	o := &Oracle{system: system, roots: roots, gold: gold}
	o.lifted = sync.OnceValue(o.lift)
	o.canonical = sync.OnceValue(o.deriveCanonical)
	return o
}

// Gold returns the gold tree.
func (o *Oracle) Gold() corpus.Tree { return o.gold }

// Start returns the first configuration.
func (o *Oracle) Start() *Config { return o.system.Start(o.gold.Len(), o.roots) }

// An Answer gives the loss of a configuration and the cost of each legal move.
type Answer struct {
	Made  int            // wrong arcs already built
	Ahead int            // the fewest wrong arcs still to come
	Costs map[Action]int // of exactly the legal actions
}

// Loss returns the fewest wrong heads that the final tree can have.
func (a Answer) Loss() int { return a.Made + a.Ahead }

// ZeroCost returns the actions that leave the loss as it is. Until the
// derivation is over, there is always one.
func (a Answer) ZeroCost() []Action {
	var free []Action
	for action := range Action(len(actionNames)) {
		if cost, legal := a.Costs[action]; legal && cost == 0 {
			free = append(free, action)
		}
	}
	return free
}

// Ask returns the loss of c and the costs of its moves.
func (o *Oracle) Ask(c *Config) (Answer, error) {
	after, err := o.lossesAfter(c, o.chartAhead)
	if err != nil {
		return Answer{}, err
	}
	// Some move keeps the loss, so c needs no chart of its own.
	loss := o.made(c)
	if len(after) > 0 {
		loss = slices.Min(slices.Collect(maps.Values(after)))
	}
	return o.answer(c, loss, after), nil
}

// An aheadFunc finds the fewest wrong arcs that lie ahead of a configuration.
type aheadFunc func(c *Config) (int, error)

func (o *Oracle) lossesAfter(c *Config, ahead aheadFunc) (map[Action]int, error) {
	if err := o.owns(c); err != nil {
		return nil, err
	}
	losses := map[Action]int{}
	for _, action := range c.Legal() {
		next := c.after(action)
		toCome, err := ahead(next)
		if err != nil {
			return nil, err
		}
		losses[action] = o.made(next) + toCome
	}
	return losses, nil
}

// answer turns the losses after each move into costs, in place.
func (o *Oracle) answer(c *Config, loss int, after map[Action]int) Answer {
	for action := range after {
		after[action] -= loss
	}
	made := o.made(c)
	return Answer{Made: made, Ahead: loss - made, Costs: after}
}

func (o *Oracle) owns(c *Config) error {
	if c.system != o.system || c.roots != o.roots || len(c.heads) != o.gold.Len()+1 {
		return errors.New("the configuration has another length, system or root rule than the oracle")
	}
	return nil
}

// made counts the wrong arcs that c has built.
func (o *Oracle) made(c *Config) int {
	wrong := 0
	for d, h := range c.heads {
		if h != corpus.NoHead {
			wrong += int(o.delta(h, d))
		}
	}
	return wrong
}

// delta is the literature's δ: the errors in one arc between words.
func (o *Oracle) delta(head, dependent int) weight {
	if dependent == corpus.Root {
		return impossible
	}
	if gold := o.gold.Head(dependent); gold == head || gold == corpus.NoHead {
		return 0
	}
	return 1
}
