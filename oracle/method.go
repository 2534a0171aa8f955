package oracle

// A method is one way to compute the loss. The chart is the one in use; the
// others are second opinions.
type method struct {
	name string
	// table is nil for a method that has none.
	table func(o *Oracle, c *Config) (*Matrix, error)
	// ahead is nil for a method that reads it off its table.
	ahead func(o *Oracle) aheadFunc
}

var (
	byChart = method{
		name:  "chart",
		table: func(o *Oracle, c *Config) (*Matrix, error) { return o.Matrix(c, ReducedBuffer) },
		ahead: func(o *Oracle) aheadFunc { return o.chartAhead },
	}
	bySpanTable = method{
		name:  "span",
		table: func(o *Oracle, c *Config) (*Matrix, error) { return o.spanTable(c, ReducedBuffer) },
	}
	byGrowthTable = method{name: "growth", table: (*Oracle).GrowthTable}
	bySearch      = method{name: "search", ahead: (*Oracle).searcher}

	methods = []method{byChart, bySpanTable, byGrowthTable, bySearch}
)

func (m method) String() string { return m.name }

func (m method) bind(o *Oracle) aheadFunc {
	if m.ahead != nil {
		return m.ahead(o)
	}
	return func(c *Config) (int, error) {
		table, err := m.table(o, c)
		if err != nil {
			return 0, err
		}
		return int(table.value(0, len(table.words)-1, 0)) - o.made(c), nil
	}
}
