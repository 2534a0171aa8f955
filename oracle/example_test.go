package oracle_test

import (
	"fmt"
	"log"

	"arcwalk/corpus"
	"arcwalk/oracle"
)

func Example() {
	// "A leaflet came today about taxes": the arc from leaflet to taxes crosses.
	gold, err := corpus.NewTree([]int{2, 3, 0, 3, 6, 2}, nil)
	if err != nil {
		log.Fatal(err)
	}
	o := oracle.New(oracle.ArcStandard, oracle.OneRoot, gold)
	c := o.Start()
	shift, left := oracle.Move{Action: oracle.Shift}, oracle.Move{Action: oracle.LeftArc}
	if err := c.Apply(shift, shift, left, shift); err != nil {
		log.Fatal(err)
	}
	answer, err := o.Ask(c)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("loss %d, costs %v, free %v\n", answer.Loss(), answer.Costs, answer.ZeroCost())
	// Output: loss 1, costs map[SH:0 LA:0 RA:2], free [SH LA]
}
