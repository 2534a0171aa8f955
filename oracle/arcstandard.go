package oracle

import "arcwalk/corpus"

// ArcStandard builds projective trees bottom-up, by joining the two words on
// top of the stack. A word that gets its head leaves for good, so it has to
// collect its own dependents first.
var ArcStandard = &System{
	name:      "arc-standard",
	rules:     []rule{shift, leftArc, rightArc},
	canonical: canonicalArcStandard,
	reachable: func(c *Config, head, _ int) bool { return c.heads[head] == corpus.NoHead },
}

const needsTwoWords = "an arc needs two items on the stack"

var shift = rule{
	action:  Shift,
	summary: "push b0 onto the stack",
	forbids: func(c *Config) string {
		if len(c.buffer) == 0 {
			return "the buffer is empty"
		}
		return ""
	},
	rearrange: func(c *Config) {
		c.stack = append(c.stack, c.buffer[0])
		c.buffer = c.buffer[1:]
	},
}

var leftArc = rule{
	action:  LeftArc,
	summary: "make s0 the head of s1, and remove s1",
	forbids: func(c *Config) string {
		switch {
		case len(c.stack) < 2:
			return needsTwoWords
		case c.s(1) == corpus.Root:
			return "ROOT is never a dependent"
		}
		return ""
	},
	arc: func(c *Config) (head, dependent int) { return c.s(0), c.s(1) },
	rearrange: func(c *Config) {
		c.stack = append(c.stack[:len(c.stack)-2], c.s(0))
	},
}

var rightArc = rule{
	action:  RightArc,
	summary: "make s1 the head of s0, and remove s0",
	forbids: func(c *Config) string {
		switch {
		case len(c.stack) < 2:
			return needsTwoWords
		case c.roots == OneRoot && c.s(1) == corpus.Root && len(c.buffer) > 0:
			return "ROOT takes only one word, so its arc comes last"
		}
		return ""
	},
	arc:       func(c *Config) (head, dependent int) { return c.s(1), c.s(0) },
	rearrange: func(c *Config) { c.stack = c.stack[:len(c.stack)-1] },
}

func canonicalArcStandard(c *Config, target corpus.Tree, missing []int) Action {
	if len(c.stack) < 2 {
		return Shift
	}
	switch s0, s1 := c.s(0), c.s(1); {
	case target.Head(s1) == s0 && missing[s1] == 0:
		return LeftArc
	case target.Head(s0) == s1 && missing[s0] == 0:
		return RightArc
	}
	return Shift
}
