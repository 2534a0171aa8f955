package oracle

import (
	"fmt"
	"strings"

	"arcwalk/corpus"
)

// systems lists every transition system. Each is defined in a file of its own.
var systems = []*System{ArcStandard}

// A System is a transition system: its moves, and what its oracles need to know.
type System struct {
	name  string
	rules []rule

	// canonical is the static oracle's rule, for a tree the system can build.
	// missing[h] counts the dependents that h has yet to collect.
	canonical func(c *Config, target corpus.Tree, missing []int) Action
	// reachable reports whether some completion of c has the arc, whose
	// dependent is still without a head.
	reachable func(c *Config, head, dependent int) bool
}

// A rule says when an action is legal and what it does.
type rule struct {
	action  Action
	summary string
	// forbids says why the action is illegal, or returns "".
	forbids func(c *Config) string
	// arc is nil if the action builds none.
	arc func(c *Config) (head, dependent int)
	// rearrange changes the stack and the buffer.
	rearrange func(c *Config)
}

// ParseSystem returns the system of that name, such as "arc-standard".
func ParseSystem(name string) (*System, error) { return byName("system", name, systems) }

func (s *System) String() string { return s.name }

// Actions returns the system's actions, legal or not, in a fixed order.
func (s *System) Actions() []Action {
	actions := make([]Action, len(s.rules))
	for i, r := range s.rules {
		actions[i] = r.action
	}
	return actions
}

// Describe says in a phrase what the action does.
func (s *System) Describe(a Action) string {
	if r := s.rule(a); r != nil {
		return r.summary
	}
	return ""
}

func (s *System) rule(a Action) *rule {
	for i := range s.rules {
		if s.rules[i].action == a {
			return &s.rules[i]
		}
	}
	return nil
}

// A RootRule says how many dependents ROOT may take.
type RootRule uint8

const (
	// OneRoot allows exactly one, as Universal Dependencies does.
	OneRoot RootRule = iota
	// ManyRoots allows any number, as CoNLL-X and the textbooks do.
	ManyRoots
)

// ParseRootRule reads "one" or "many".
func ParseRootRule(name string) (RootRule, error) {
	return byName("root rule", name, []RootRule{OneRoot, ManyRoots})
}

// RootRuleFor returns the strictest rule that the tree obeys.
func RootRuleFor(t corpus.Tree) RootRule {
	if t.Roots() > 1 {
		return ManyRoots
	}
	return OneRoot
}

func (r RootRule) String() string {
	if r == OneRoot {
		return "one"
	}
	return "many"
}

func byName[T fmt.Stringer](kind, name string, choices []T) (T, error) {
	names := make([]string, len(choices))
	for i, choice := range choices {
		if names[i] = choice.String(); names[i] == name {
			return choice, nil
		}
	}
	var none T
	return none, fmt.Errorf("unknown %s %q; known: %s", kind, name, strings.Join(names, ", "))
}
