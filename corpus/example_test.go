package corpus_test

import (
	"fmt"
	"log"
	"strings"

	"arcwalk/corpus"
)

func ExampleReader() {
	const file = "1\tOwls\t_\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\thunt\t_\tVERB\t_\t_\t0\troot\t_\t_\n"
	sentence, err := corpus.NewReader(strings.NewReader(file), "owls.conllu").Read()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(sentence.Text(), sentence.Words[0].Head)
	// Output: Owls hunt 2
}

func ExampleTree_Lift() {
	tree, err := corpus.NewTree([]int{3, 0, 2}, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tree.Projective(), tree.Lift().Heads())
	// Output: false [2 0 2]
}
