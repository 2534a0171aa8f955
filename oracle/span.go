package oracle

import "slices"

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

// cell returns the weights of i..j, which it makes if need be.
func (t cube) cell(i, j int) []weight {
	if t[i][j] == nil {
		t[i][j] = slices.Repeat([]weight{impossible}, j-i+1)
	}
	return t[i][j]
}

// offer lowers an entry to w, if that is better.
func (t cube) offer(i, j, h int, w weight) { t.cell(i, j)[h-i] = min(t.cell(i, j)[h-i], w) }

// join offers i..j every arc between a head of i..l and a head of l+1..j.
func (t cube) join(i, l, j int, arcs arcTable) {
	whole := t.cell(i, j)
	underRight := whole[l+1-i:]
	for h, left := range t[i][l] {
		rightward, leftward := arcs.from[i+h][l+1:], arcs.into[i+h][l+1:]
		underLeft := whole[h]
		for g, right := range t[l+1][j] {
			underLeft = min(underLeft, left+right+rightward[g])
			underRight[g] = min(underRight[g], left+right+leftward[g])
		}
		whole[h] = underLeft
	}
}

// An arcTable has the weight of each arc twice, by its head and by its dependent.
type arcTable struct{ from, into [][]weight }

func newArcTable(m int, arc func(h, d int) weight) (t arcTable) {
	for x := range m {
		both := make([]weight, 2*m)
		for y := range m {
			if x != y {
				both[y], both[m+y] = arc(x, y), arc(y, x)
			}
		}
		t.from, t.into = append(t.from, both[:m]), append(t.into, both[m:])
	}
	return t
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
	arcs := newArcTable(m, matrix.arc)
	for width := 1; width < m; width++ {
		for i, j := 0, width; j < m; i, j = i+1, j+1 {
			for l := i; l < j && x.spans(i, j); l++ {
				if x.splits(i, l, j) {
					table.join(i, l, j, arcs)
				}
			}
		}
	}
	return matrix, nil
}
