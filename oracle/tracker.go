package oracle

import (
	"cmp"
	"fmt"
	"slices"

	"arcwalk/corpus"
)

// A Tracker follows one derivation and keeps its loss up to date. It gives the
// same costs as Ask, but only those asked for, at one chart each or none. That
// suits training, which mostly needs to know whether one move is free.
type Tracker struct {
	oracle  *Oracle
	config  *Config
	made    int
	ahead   int
	costs   [len(actionNames)]int // of this configuration, as far as known
	missing []int                 // by word, its gold dependents still without a head

	next    Config // scratch
	aheadOf aheadFunc
}

const unknownCost = -1

// Track starts a derivation. It fails if the system is not Projective, or the
// sentence is too long for the chart.
func (o *Oracle) Track() (*Tracker, error) {
	t := &Tracker{oracle: o, config: o.Start(), aheadOf: o.charter()}
	err := cmp.Or(o.system.lacksChart(), o.tooLong())
	if err == nil {
		t.ahead, err = t.aheadOf(t.config)
	}
	if err != nil {
		return nil, err
	}
	t.missing = o.waiting(t.config, nil)
	t.forget()
	return t, nil
}

// tooLong reports a sentence that may have too many items for the chart.
func (o *Oracle) tooLong() error {
	limit := maxChartItems - 1
	if o.system.leavesWords {
		limit--
	}
	if n := o.gold.Len(); n > limit {
		return fmt.Errorf("%w for the chart: %d words, and the limit is %d", ErrTooLarge, n, limit)
	}
	return nil
}

// Config returns the present configuration, which only the Tracker may change.
func (t *Tracker) Config() *Config { return t.config }

// Loss returns the loss of the present configuration.
func (t *Tracker) Loss() int { return t.made + t.ahead }

// Cost returns the cost of an action, if it is legal.
func (t *Tracker) Cost(a Action) (cost int, legal bool) {
	if t.config.WhyIllegal(a) != "" {
		return 0, false
	}
	if t.costs[a] == unknownCost {
		t.costs[a] = t.findCost(a)
	}
	return t.costs[a], true
}

// Apply makes a move, or says why it is illegal.
func (t *Tracker) Apply(m Move) error {
	cost, legal := t.Cost(m.Action)
	if !legal {
		return t.config.Apply(m)
	}
	t.ahead += cost
	if arc, builds := t.config.Arc(m); builds {
		wrong := int(t.oracle.delta(arc.Head, arc.Dependent))
		t.made, t.ahead = t.made+wrong, t.ahead-wrong
		if h := t.oracle.gold.Head(arc.Dependent); h != corpus.NoHead {
			t.missing[h]--
		}
	}
	t.config.apply(m)
	t.forget()
	return nil
}

func (t *Tracker) forget() {
	for a := range t.costs {
		t.costs[a] = unknownCost
	}
}

func (t *Tracker) findCost(a Action) int {
	c := t.config
	// Some move is always free.
	if !slices.ContainsFunc(c.system.rules, func(r rule) bool {
		return r.action != a && t.costs[r.action] <= 0 && r.forbids(c) == ""
	}) {
		return 0
	}
	made := 0
	if arc, builds := c.Arc(Move{Action: a}); builds {
		if c.system.finishesFreely && t.oracle.gold.Head(arc.Dependent) == arc.Head && t.missing[arc.Dependent] == 0 {
			return 0
		}
		made = int(t.oracle.delta(arc.Head, arc.Dependent))
	}
	c.try(c.system.rule(a), &t.next)
	ahead, _ := t.aheadOf(&t.next) // Track has checked the size
	return made + ahead - t.ahead
}
