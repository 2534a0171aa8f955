package check

import (
	"cmp"
	"slices"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

// A Case is a question for an oracle.
type Case struct {
	System *oracle.System
	Roots  oracle.RootRule
	Gold   corpus.Tree
	Moves  []oracle.Move
}

func newCase(o *oracle.Oracle, at *path) Case {
	return Case{at.config.System(), at.config.Roots(), o.Gold(), at.moves()}
}

// Config returns the configuration that the moves lead to, as far as they are legal.
func (c Case) Config() *oracle.Config {
	return followLegal(c.System.Start(c.Gold.Len(), c.Roots), c.Moves).config
}

// A Failure is the smallest case found on which the subject has some fault.
type Failure struct {
	Case
	Fault Fault
	Truth oracle.Answer
	Said  Opinion
	// Count is how many of the configurations checked had the fault.
	Count int
	// ShrunkFrom is the number of words that it had when found.
	ShrunkFrom int
}

// A Row is the outcome for one class.
type Row struct {
	Class
	Configurations int
	Failures       []Failure // one for each fault found, the worst first
	// Stopped says that larger trees were left out, since it was unsound.
	Stopped bool
}

// Count returns how many configurations had the fault.
func (r Row) Count(f Fault) int {
	if i := r.find(f); i >= 0 {
		return r.Failures[i].Count
	}
	return 0
}

func (r Row) find(f Fault) int {
	return slices.IndexFunc(r.Failures, func(failure Failure) bool { return failure.Fault == f })
}

// A Report is the outcome of a check.
type Report struct {
	Subject string
	Options Options
	Rows    []Row
	// Unjudged counts the configurations that were too large for the truth, or
	// for a built-in subject. They are in no row.
	Unjudged int
	// CutShort says that the check did not come to its end.
	CutShort bool
}

// Fails reports whether the fault fails the check.
func (o Options) Fails(f Fault) bool { return f != Incomplete || !o.AllowIncomplete }

// Passes reports whether a row has no fault that fails the check.
func (o Options) Passes(r Row) bool {
	return !slices.ContainsFunc(r.Failures, func(f Failure) bool { return o.Fails(f.Fault) })
}

// Failed reports whether some row does not pass.
func (r Report) Failed() bool {
	return slices.ContainsFunc(r.Rows, func(row Row) bool { return !r.Options.Passes(row) })
}

// Passed reports whether the check came to its end, and every row passes.
func (r Report) Passed() bool { return !r.CutShort && !r.Failed() }

// add keeps the smaller failure of each kind, whatever the order that they come in.
func (r *Row) add(other Row) {
	r.Configurations += other.Configurations
	for _, f := range other.Failures {
		i := r.find(f.Fault)
		if i < 0 {
			r.Failures = append(r.Failures, f)
			slices.SortFunc(r.Failures, func(a, b Failure) int { return cmp.Compare(a.Fault, b.Fault) })
			continue
		}
		count := r.Failures[i].Count + f.Count
		if compare(f.Case, r.Failures[i].Case) < 0 {
			r.Failures[i] = f
		}
		r.Failures[i].Count = count
	}
}

// compare puts the fewest words first, then the fewest moves, then the fewest roots.
func compare(a, b Case) int {
	return cmp.Or(
		a.Gold.Len()-b.Gold.Len(), len(a.Moves)-len(b.Moves), a.Gold.Roots()-b.Gold.Roots(), slices.Compare(a.Gold.Heads(), b.Gold.Heads()),
		slices.CompareFunc(a.Moves, b.Moves, func(a, b oracle.Move) int { return cmp.Compare(a.Action, b.Action) }),
	)
}
