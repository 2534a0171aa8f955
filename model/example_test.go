package model_test

import (
	"fmt"
	"log"

	"arcwalk/corpus"
	"arcwalk/model"
	"arcwalk/oracle"
)

func ExampleDerive() {
	gold, err := corpus.NewTree([]int{2, 0}, []string{"nsubj", "root"})
	if err != nil {
		log.Fatal(err)
	}
	o := oracle.New(oracle.ArcStandard, oracle.OneRoot, gold)
	for step, err := range model.Derive(o, nil, model.FollowOracle(o)) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%v %v %q\n", step.Config.Stack(), step.Config.Buffer(), step.Move)
	}
	// Output:
	// [0] [1 2] "SH"
	// [0 1] [2] "SH"
	// [0 1 2] [] "LA:nsubj"
	// [0 2] [] "RA:root"
	// [0] [] ""
}
