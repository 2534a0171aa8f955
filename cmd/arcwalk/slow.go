package main

import (
	"fmt"
	"time"

	"arcwalk/corpus"
)

// explainDelay says why work is slow, if it has not stopped soon and the sentence
// is one that the oracle and the lifting may take minutes over. Real ones are not.
func (in input) explainDelay(s *corpus.Sentence) (stop func() bool) {
	const patience, long, veryLong, manyCrossing = 2 * time.Second, 100, 600, 50
	if len(s.Words) <= long {
		return func() bool { return false }
	}
	tree, _ := s.Tree() // reading has checked it
	words, line := len(s.Words), s.Line
	return time.AfterFunc(patience, func() {
		if crossing := len(tree.NonProjective()); tree.Annotated() && (words > veryLong || crossing > manyCrossing) {
			warn(fmt.Sprintf("%s:%d: a sentence of %d words with %d crossing arcs may take minutes; Ctrl-C stops", in.name, line, words, crossing))
		}
	}).Stop
}
