package check

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"arcwalk/oracle"
)

// An Opinion is what some oracle says of a configuration.
type Opinion struct {
	Zero  []oracle.Action       // the moves it calls free
	Costs map[oracle.Action]int // nil if it gives none
	Loss  *int                  // likewise
	// Refusal, if it is not "", is what it said in place of an answer.
	Refusal string
}

func opinionOf(a oracle.Answer) Opinion {
	loss := a.Loss()
	return Opinion{Zero: a.ZeroCost(), Costs: a.Costs, Loss: &loss}
}

// A Fault is a way of being wrong. One opinion can have several.
type Fault uint8

// The faults, the worst first.
const (
	Unsound     Fault = iota // a move called free that is costly, or illegal
	WrongFigure              // a wrong cost or loss, or costs for other moves than the legal ones
	Incomplete               // a free move missed
	Refused                  // no answer, but an error
)

func (f Fault) String() string {
	return [...]string{"unsound", "wrong figure", "incomplete", "refused"}[f]
}

// Faults holds the opinion against the truth, and returns the worst first. If the
// truth has only bounds, whatever lies within them passes.
func (p Opinion) Faults(truth oracle.Answer) []Fault {
	if p.Refusal != "" {
		return []Fault{Refused}
	}
	var found []Fault
	for f := range Refused {
		on := func(action oracle.Action) bool { return p.has(f, truth, action) }
		if f == WrongFigure && p.WrongLoss(truth) || slices.ContainsFunc(p.Zero, on) || anyAction(p.Costs, on) || anyAction(truth.Costs, on) {
			found = append(found, f)
		}
	}
	return found
}

func anyAction(costs map[oracle.Action]int, holds func(oracle.Action) bool) bool {
	for action := range costs {
		if holds(action) {
			return true
		}
	}
	return false
}

// Disputes reports whether the opinion is wrong about one action.
func (p Opinion) Disputes(truth oracle.Answer, action oracle.Action) bool {
	return p.Refusal == "" && (p.has(Unsound, truth, action) || p.has(WrongFigure, truth, action) || p.has(Incomplete, truth, action))
}

// has defines each fault, for one action.
func (p Opinion) has(f Fault, truth oracle.Answer, action oracle.Action) bool {
	cost, legal := truth.CostRange(action)
	switch f {
	case Unsound:
		return slices.Contains(p.Zero, action) && (!legal || cost.Low > 0)
	case Incomplete:
		return !slices.Contains(p.Zero, action) && legal && cost.High == 0
	}
	said, listed := p.Costs[action]
	return p.Costs != nil && (listed != legal || listed && !within(cost, said))
}

// WrongLoss reports whether the opinion gives a loss, and a wrong one.
func (p Opinion) WrongLoss(truth oracle.Answer) bool {
	return p.Loss != nil && !within(truth.LossRange(), *p.Loss)
}

func (p Opinion) equal(other Opinion) bool {
	sameLoss := p.Loss == other.Loss || p.Loss != nil && other.Loss != nil && *p.Loss == *other.Loss
	return sameLoss && slices.Equal(p.Zero, other.Zero) && maps.Equal(p.Costs, other.Costs) && p.Refusal == other.Refusal
}

func within(r oracle.Range, n int) bool { return r.Low <= n && n <= r.High }

// On returns what the opinion says of an action, in a few characters: its cost,
// 0 if it is only called free, or else a dot.
func (p Opinion) On(action oracle.Action) string {
	cost, listed := p.Costs[action]
	switch {
	case listed:
		return strconv.Itoa(cost)
	case slices.Contains(p.Zero, action):
		return "0"
	}
	return "·"
}

// Complaint says in a clause how the opinion has one of its Faults.
func (p Opinion) Complaint(c *oracle.Config, truth oracle.Answer, f Fault) string {
	if f == Refused {
		return "it answers “" + p.Refusal + "”"
	}
	for _, action := range c.System().Actions() {
		cost, legal := truth.CostRange(action)
		said, listed := p.Costs[action]
		switch name := action.Name(); {
		case !p.has(f, truth, action):
		case !legal:
			return fmt.Sprintf("it allows %s, which is illegal: %s", name, c.WhyIllegal(action))
		case f == Unsound:
			return fmt.Sprintf("it calls %s free, which costs %s", name, cost)
		case f == Incomplete:
			return fmt.Sprintf("it misses %s, which is free", name)
		case !listed:
			return fmt.Sprintf("it gives no cost for %s, which is legal", name)
		default:
			return fmt.Sprintf("it says that %s costs %d, and it costs %s", name, said, cost)
		}
	}
	if p.WrongLoss(truth) {
		return fmt.Sprintf("it says that the loss is %d, and it is %s", *p.Loss, truth.LossRange())
	}
	return ""
}
