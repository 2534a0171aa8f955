// Package model holds whatever chooses moves. An oracle only says what each
// move costs; a Guide picks one.
package model

import (
	"errors"
	"slices"

	"arcwalk/oracle"
)

// A Guide picks the next move of an unfinished derivation, given the oracle's
// answer for it, or says why it cannot.
type Guide func(c *oracle.Config, answer oracle.Answer) (oracle.Move, error)

var errNoGold = errors.New("the sentence has no gold tree, so the oracle has nothing to aim at")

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

// FollowOracle always picks a zero-cost move: the static oracle's if that is
// free, or else one that builds a gold arc, or else the first.
func FollowOracle(o *oracle.Oracle) Guide {
	return func(c *oracle.Config, answer oracle.Answer) (oracle.Move, error) {
		free := answer.ZeroCost()
		switch {
		case !o.Gold().Annotated():
			return oracle.Move{}, errNoGold
		case len(free) == 0:
			return oracle.Move{}, errors.New("the derivation is over")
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
}
