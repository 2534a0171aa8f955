package grammar

import (
	"fmt"
	"strings"
)

// reached is the last position that any item gets to.
func (c *Chart) reached() int {
	at := len(c.words)
	for at > 0 && len(c.Sets[at]) == 0 {
		at--
	}
	return at
}

// LastClash returns the step with the widest clash where the chart stops, or -1.
func (c *Chart) LastClash() int {
	reached, widest := c.reached(), -1
	for i, s := range c.Steps {
		if s.Clash != "" && s.Over.To == reached && s.Over.From < reached && (widest < 0 || s.Before.From < c.Steps[widest].Before.From) {
			widest = i
		}
	}
	return widest
}

// WhyNoParse explains a chart that has none: by its last clash, or by where it stops.
func (c *Chart) WhyNoParse() string {
	const context = 4
	quote := func(from, to int) string { return fmt.Sprintf("%q", strings.Join(c.words[from:to], " ")) }
	reached := c.reached()
	switch clash := c.LastClash(); {
	case clash >= 0:
		s := c.Steps[clash]
		return fmt.Sprintf("%s is %s, which clashes in %s: %s", quote(s.Over.From, reached), s.Over.Label(), s.Before.Rule, s.Clash)
	case len(c.words) == 0:
		return fmt.Sprintf("%s cannot be empty", c.grammar.start)
	case reached == len(c.words):
		return fmt.Sprintf("the words end before a whole %s does", c.grammar.start)
	case reached == 0:
		return fmt.Sprintf("no %s starts with %s", c.grammar.start, quote(0, 1))
	}
	before := quote(max(reached-context, 0), reached)
	if reached > context {
		before = `"... ` + before[1:]
	}
	return fmt.Sprintf("no rule goes on with %s after %s", quote(reached, reached+1), before)
}
