package oracle

// The span table is Algorithm 4.2 of Schiappadini (2016), the first exact
// oracle here for a gold tree with crossing arcs. It lets any two neighbouring
// subtrees join, in the buffer too, which is all that the growth table lacks.
// It takes O(m⁵) time, and serves as a second opinion on the chart.
//
// Departures from the printed algorithm: the last column is filled, ROOT is
// never a dependent, and the root rule can be OneRoot.

const maxSpanItems = 100

// A cube holds a weight for each head h of each span i..j, at [i][j][h-i].
type cube [][][]weight

func newCube(m int) cube {
	t := make(cube, m)
	for i := range t {
		t[i] = make([][]weight, m)
	}
	return t
}

func (t cube) value(i, j, h int) weight {
	if t[i][j] == nil {
		return impossible
	}
	return t[i][j][h-i]
}

// offer lowers an entry to w, if that is better.
func (t cube) offer(i, j, h int, w weight) {
	if t[i][j] == nil {
		t[i][j] = make([]weight, j-i+1)
		for k := range t[i][j] {
			t[i][j][k] = impossible
		}
	}
	t[i][j][h-i] = min(t[i][j][h-i], w)
}

// join offers i..j every arc between a head of i..l and a head of l+1..j.
func (t cube) join(i, l, j int, arc func(h, d int) weight) {
	for h := i; h <= l; h++ {
		for g := l + 1; g <= j; g++ {
			parts := t.value(i, l, h) + t.value(l+1, j, g)
			t.offer(i, j, h, parts+arc(h, g))
			t.offer(i, j, g, parts+arc(g, h))
		}
	}
}

func (o *Oracle) spanTable(c *Config, scope Scope) (*Matrix, error) {
	x := o.items(c, scope)
	if err := x.within(maxSpanItems, "the span table"); err != nil {
		return nil, err
	}
	m := len(x.words)
	table := newCube(m)
	matrix := o.newMatrix(c, x, table.value)
	for i, wrong := range o.wrongUnder(c, matrix) {
		table.offer(i, i, i, wrong)
	}
	for width := 1; width < m; width++ {
		for i, j := 0, width; j < m; i, j = i+1, j+1 {
			for l := i; l < j && x.spans(i, j); l++ {
				if x.splits(i, l, j) {
					table.join(i, l, j, matrix.arc)
				}
			}
		}
	}
	return matrix, nil
}
