package model

import "arcwalk/oracle"

// A follower keeps up with a derivation.
type follower interface {
	Config() *oracle.Config
	Apply(m oracle.Move) error
}

// A teacher also says which actions are right.
type teacher interface {
	follower
	accepts(a oracle.Action) bool
}

// unaided is the part of a teacher that only makes the moves.
type unaided struct{ config *oracle.Config }

func (t unaided) Config() *oracle.Config    { return t.config }
func (t unaided) Apply(m oracle.Move) error { return t.config.Apply(m) }

// A staticTeacher must be followed: it knows nothing off its path.
type staticTeacher struct {
	unaided
	canonical []oracle.Move
}

func newStaticTeacher(o *oracle.Oracle) staticTeacher {
	return staticTeacher{unaided{o.Start()}, o.Canonical()}
}

func (t staticTeacher) accepts(a oracle.Action) bool {
	return a == t.canonical[t.config.Steps()].Action
}

// newDynamicTeacher returns a teacher that accepts any move not known to cost.
func newDynamicTeacher(o *oracle.Oracle) (teacher, error) {
	if c := o.Start(); !c.System().Projective() {
		_, err := o.Bound(c)
		return searchTeacher{unaided{c}, o}, err
	}
	tracker, err := o.Track()
	return chartTeacher{tracker}, err
}

type chartTeacher struct{ *oracle.Tracker }

func (t chartTeacher) accepts(a oracle.Action) bool {
	cost, _ := t.Cost(a)
	return cost == 0
}

// A searchTeacher is too slow to train with, and now and then unsure.
type searchTeacher struct {
	unaided
	oracle *oracle.Oracle
}

func (t searchTeacher) accepts(a oracle.Action) bool {
	answer, _ := t.oracle.Bound(t.config) // without an answer, nothing is known to cost
	cost, _ := answer.CostRange(a)
	return cost.Low == 0
}
