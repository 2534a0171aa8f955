package model

import (
	"errors"
	"slices"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

// A Guide picks the next move of an unfinished derivation, given the oracle's
// answer for it, or says why it cannot.
type Guide func(c *oracle.Config, answer oracle.Answer) (oracle.Move, error)

var (
	errNoGold = errors.New("the sentence has no gold tree, so the oracle has nothing to aim at")
	errOver   = errors.New("the derivation is over")
)

// FollowStatic follows the canonical derivation, and fails anywhere off it.
func FollowStatic(o *oracle.Oracle) Guide {
	return func(c *oracle.Config, _ oracle.Answer) (oracle.Move, error) {
		if !o.Gold().Annotated() {
			return oracle.Move{}, errNoGold
		}
		move, ok := o.Static(c)
		if !ok {
			return move, errors.New("the static oracle has no answer off its own path; the dynamic oracle has")
		}
		return move, nil
	}
}

// FollowOracle always picks a zero-cost move. It aims at the oracle's BestTree,
// and keeps to that tree for as long as it is a best one. Given only bounds, and
// no move known to be free, it picks the one whose cost is bounded lowest.
func FollowOracle(o *oracle.Oracle) Guide {
	var aim corpus.Tree
	return func(c *oracle.Config, answer oracle.Answer) (oracle.Move, error) {
		free, aimed := towards(o, aim, c, answer)
		if !aimed {
			// A sentence too long for a best tree still has free moves.
			aim, _ = o.BestTree(c)
			free, _ = towards(o, aim, c, answer)
		}
		return choose(o, c, free)
	}
}

// FollowTree is FollowOracle with a best tree that is already at hand. If the
// tree is not a best one, the move is still free.
func FollowTree(o *oracle.Oracle, best corpus.Tree) Guide {
	return func(c *oracle.Config, answer oracle.Answer) (oracle.Move, error) {
		free, _ := towards(o, best, c, answer)
		return choose(o, c, free)
	}
}

// towards returns the free actions that keep the tree in reach. If that tree is
// no best one from c, it says so and returns them all.
func towards(o *oracle.Oracle, tree corpus.Tree, c *oracle.Config, answer oracle.Answer) ([]oracle.Action, bool) {
	free := answer.ZeroCost()
	if !answer.Exact() && len(free) == 0 {
		return safest(c, answer), true
	}
	if len(free) < 2 || !answer.Exact() {
		return free, true
	}
	aimed, err := oracle.New(c.System(), c.Roots(), tree).Ask(c)
	if err != nil || aimed.Loss() > 0 || tree.Unknown() > 0 {
		return free, false
	}
	wrong := 0
	for d := 1; d <= tree.Len(); d++ {
		if oracle.JudgeArc(tree.Arc(d), o.Gold()) == oracle.Wrong {
			wrong++
		}
	}
	if wrong != answer.Loss() {
		return free, false
	}
	return aimed.ZeroCost(), true
}

// safest returns the actions with the least upper bound on their cost.
func safest(c *oracle.Config, answer oracle.Answer) []oracle.Action {
	atMost := func(action oracle.Action) int {
		cost, _ := answer.CostRange(action)
		return cost.High
	}
	legal := c.Legal()
	least := atMost(slices.MinFunc(legal, func(a, b oracle.Action) int { return atMost(a) - atMost(b) }))
	return slices.DeleteFunc(legal, func(a oracle.Action) bool { return atMost(a) > least })
}

// choose prefers the static oracle's move, and then one that builds a gold arc.
func choose(o *oracle.Oracle, c *oracle.Config, free []oracle.Action) (oracle.Move, error) {
	switch {
	case !o.Gold().Annotated():
		return oracle.Move{}, errNoGold
	case len(free) == 0:
		return oracle.Move{}, errOver
	}
	if move, ok := o.Static(c); ok && slices.Contains(free, move.Action) {
		return move, nil
	}
	choice := oracle.Move{Action: free[0]}
	for _, action := range free {
		move := oracle.Move{Action: action}
		if arc, builds := c.Arc(move); builds && o.Gold().Head(arc.Dependent) == arc.Head {
			choice = move
		}
	}
	return o.Label(c, choice), nil
}
