package grammar_test

import (
	"fmt"
	"log"

	"arcwalk/model/grammar"
)

func Example() {
	g, err := grammar.Read([]byte("N -> N N | 'toy' | 'boat' | 'shop'"), "compounds")
	if err != nil {
		log.Fatal(err)
	}
	table, err := g.CKY([]string{"toy", "boat", "shop"})
	if err != nil {
		log.Fatal(err)
	}
	for tree := range table.Forest().Trees() {
		fmt.Println(tree)
	}
	// Output:
	// (N (N toy) (N (N boat) (N shop)))
	// (N (N (N toy) (N boat)) (N shop))
}
