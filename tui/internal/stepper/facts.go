package stepper

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"arcwalk/corpus"
	"arcwalk/oracle"
	"arcwalk/tui/internal/grid"
	"arcwalk/tui/internal/task"
)

// facts are the oracle's answers about the present configuration.
type facts struct {
	glance  task.Slot[*oracle.Config, oracle.Answer] // a short search, which mostly settles the costs
	costs   task.Slot[*oracle.Config, costs]
	reasons task.Slot[*oracle.Config, reasons]
	table   task.Slot[tableQuestion, table]
	counts  task.Slot[*oracle.Config, oracle.Counts]
}

type costs struct {
	oracle.Answer
	static oracle.Action // none, off the static oracle's path
}

type reasons struct {
	best corpus.Tree
	why  map[oracle.Action]oracle.Explanation
}

type tableQuestion struct {
	config *oracle.Config
	after  oracle.Action // none, for the configuration itself
	scope  oracle.Scope
	growth bool
}

func (q tableQuestion) name() string {
	if q.growth {
		return "Growth table"
	}
	return "Loss matrix"
}

type table struct {
	shown, exact *oracle.Matrix // the same, unless the growth table is shown
	items        []int
	top          int
	folded       []int // by item, the buffer words folded into it
	derivation   map[grid.Point]oracle.Entry
}

// The most chart work that a key press waits for. A million units take about a
// millisecond, and the costs and the reasons take up to four charts each.
const (
	quickCosts  = 8_000_000
	quickTable  = 3_000_000
	quickExtras = 1_000_000
)

// chartWork estimates the additions in one chart. Spans within the stack take
// constant time each.
func chartWork(o *oracle.Oracle, c *oracle.Config, scope oracle.Scope) int64 {
	const perCell = 12
	m, t := int64(len(o.Items(c, scope))), int64(len(c.Stack())-1)
	return (m*m*m-t*t*t)/2 + perCell*m*m
}

// ask brings the facts up to date, and returns the work that has to wait.
func (f *facts) ask(o *oracle.Oracle, q tableQuestion) tea.Cmd {
	c := q.config
	f.costs.Hold(c)
	f.table.Hold(q)
	f.reasons.Hold(c)
	if !o.Gold().Annotated() {
		return nil
	}
	reduced, whole := chartWork(o, c, oracle.ReducedBuffer), chartWork(o, c, oracle.WholeBuffer)
	// The static oracle first has to lift the tree, or to complete it.
	const quickLift = 1000
	slowStatic := o.Gold().Len() > quickLift || o.Gold().Unknown() > 0 && whole > quickCosts
	slowTable := chartWork(o, c, q.scope) > quickTable || q.growth && reduced > quickExtras || slowStatic
	slowReasons := whole > quickExtras || slowStatic
	slowCosts, bound := reduced > quickCosts || slowStatic, func() (oracle.Answer, error) { return o.Bound(c) }
	if !c.System().Projective() {
		// Nothing tells how long a search will take but a short one.
		if !slowCosts {
			f.glance.Ask(c, false, func() (oracle.Answer, error) { return o.Glance(c) })
			if slowCosts = !f.glance.Value.Exact(); !slowCosts {
				bound = func() (oracle.Answer, error) { return f.glance.Value, f.glance.Err }
			}
		}
		slowTable, slowReasons = false, slowReasons || slowCosts
	}
	first := tea.Batch(
		f.costs.Ask(c, slowCosts, func() (costs, error) { return findCosts(o, c, bound) }),
		f.table.Ask(q, slowTable, func() (table, error) { return findTable(o, q) }),
	)
	// Slow reasons wait their turn, which leaves a core for the keys.
	if slowReasons && (!f.costs.Ready || !f.table.Ready) {
		return first
	}
	return tea.Batch(first, f.reasons.Ask(c, slowReasons, func() (reasons, error) { return findReasons(o, c) }))
}

func findCosts(o *oracle.Oracle, c *oracle.Config, bound func() (oracle.Answer, error)) (costs, error) {
	answer, err := bound()
	if err != nil {
		return costs{}, err
	}
	static, _ := o.Static(c)
	return costs{answer, static.Action}, nil
}

func findReasons(o *oracle.Oracle, c *oracle.Config) (reasons, error) {
	why, best, err := o.Explain(c)
	return reasons{best, why}, err
}

func findTable(o *oracle.Oracle, q tableQuestion) (t table, err error) {
	c := q.config
	if q.after != 0 {
		c = c.Clone()
		if err := c.Apply(oracle.Move{Action: q.after}); err != nil {
			return table{}, err
		}
	}
	if t.exact, err = o.Matrix(c, q.scope); err != nil {
		return table{}, err
	}
	t.shown = t.exact
	if q.growth {
		if t.shown, err = o.GrowthTable(c); err != nil {
			return table{}, err
		}
	}
	t.items, t.top = t.shown.Items(), len(c.Stack())-1
	t.folded = make([]int, len(t.items))
	// Some words under b0 may be attached to it, and not folded.
	buffer := c.Buffer()
	for i := t.top + 1; i < len(t.items); i++ {
		for _, w := range t.shown.Yield(i, i) {
			if _, buffered := slices.BinarySearch(buffer, w); buffered && w != t.items[i] {
				t.folded[i]++
			}
		}
	}
	t.derivation = map[grid.Point]oracle.Entry{}
	for _, e := range t.shown.Derivation() {
		t.derivation[grid.Point{Row: e.I, Column: e.J}] = e
	}
	return t, nil
}

func (t table) corner() grid.Point { return grid.Point{Column: len(t.items) - 1} }
