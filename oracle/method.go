package oracle

// A method is one way to compute the loss. The chart is the one in use; the
// others are second opinions.
type method struct {
	name  string
	ask   func(o *Oracle, c *Config) (Answer, error)
	table func(o *Oracle, c *Config) (*Matrix, error) // nil if it has none
}

var (
	byChart = method{"chart", (*Oracle).Ask, func(o *Oracle, c *Config) (*Matrix, error) {
		return o.Matrix(c, ReducedBuffer)
	}}
	bySpanTable = byTable("span", func(o *Oracle, c *Config) (*Matrix, error) {
		return o.spanTable(c, ReducedBuffer)
	})
	byGrowthTable = byTable("growth", (*Oracle).GrowthTable)
	bySearch      = method{name: "search", ask: func(o *Oracle, c *Config) (Answer, error) {
		return o.askBy(o.searcher(), c)
	}}

	methods = []method{byChart, bySpanTable, byGrowthTable, bySearch}
)

func (m method) String() string { return m.name }

// byTable returns the method that reads the loss off a table's corner.
func byTable(name string, table func(o *Oracle, c *Config) (*Matrix, error)) method {
	ask := func(o *Oracle, c *Config) (Answer, error) {
		return o.askBy(func(c *Config) (int, error) {
			m, err := table(o, c)
			if err != nil {
				return 0, err
			}
			return m.corner() - o.made(c), nil
		}, c)
	}
	return method{name, ask, table}
}

// askBy follows the definition of cost to the letter, so that a method that is
// not exact shows what it really says.
func (o *Oracle) askBy(ahead aheadFunc, c *Config) (Answer, error) {
	after, err := o.lossesAfter(c, ahead)
	if err != nil {
		return Answer{}, err
	}
	toCome, err := ahead(c)
	if err != nil {
		return Answer{}, err
	}
	return o.answer(c, o.made(c)+toCome, after), nil
}
