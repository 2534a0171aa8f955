package corpus

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	// Root is the number of the artificial word that heads every tree.
	Root = 0
	// NoHead stands for a head that is unknown or not yet given.
	NoHead = -1
)

// An Arc leads from a head to its dependent.
type Arc struct {
	Head, Dependent int
	Label           string
}

// A Tree gives words 1..n their heads and labels. It never changes and has no
// cycle, but it may have several roots, and words whose head is unknown.
type Tree struct {
	heads  []int
	labels []string
}

// NewTree returns the tree in which word d has head heads[d-1] and label
// labels[d-1]. Labels may be nil.
func NewTree(heads []int, labels []string) (Tree, error) {
	if labels == nil {
		labels = make([]string, len(heads))
	}
	if len(labels) != len(heads) {
		return Tree{}, fmt.Errorf("%d labels for %d heads", len(labels), len(heads))
	}
	return ownTree(slices.Clone(heads), slices.Clone(labels))
}

func ownTree(heads []int, labels []string) (Tree, error) {
	if _, err := checkHeads(heads); err != nil {
		return Tree{}, err
	}
	return Tree{heads, labels}, nil
}

// Len returns the number of words.
func (t Tree) Len() int { return len(t.heads) }

// Head returns the head of word d, or NoHead. ROOT has none.
func (t Tree) Head(d int) int {
	if d == Root {
		return NoHead
	}
	return t.heads[d-1]
}

// Arc returns the arc into word d, for d from 1.
func (t Tree) Arc(d int) Arc { return Arc{t.heads[d-1], d, t.labels[d-1]} }

// With returns the tree with another arc into one word. If the new head lay under
// that word, which would make a cycle, it takes over the word's old arc.
func (t Tree) With(a Arc) (Tree, error) {
	if a.Dependent < 1 || a.Dependent > t.Len() {
		return Tree{}, fmt.Errorf("there is no word %d", a.Dependent)
	}
	heads, labels := slices.Clone(t.heads), slices.Clone(t.labels)
	for above := a.Head; above > Root && above <= t.Len(); above = t.Head(above) {
		if old := t.Arc(a.Dependent); above == a.Dependent {
			heads[a.Head-1], labels[a.Head-1] = old.Head, old.Label
		}
	}
	heads[a.Dependent-1], labels[a.Dependent-1] = a.Head, a.Label
	return ownTree(heads, labels)
}

// Heads returns a copy of the heads of words 1..n.
func (t Tree) Heads() []int { return slices.Clone(t.heads) }

// Roots counts the dependents of ROOT.
func (t Tree) Roots() int { return t.count(Root) }

// Unknown counts the words without a head.
func (t Tree) Unknown() int { return t.count(NoHead) }

// Annotated reports whether any word has a head.
func (t Tree) Annotated() bool { return t.Unknown() < t.Len() }

// Moved counts the words whose head differs in another tree of the same length.
func (t Tree) Moved(other Tree) int {
	moved := 0
	for i, h := range t.heads {
		if h != other.heads[i] {
			moved++
		}
	}
	return moved
}

func (t Tree) count(head int) int {
	n := 0
	for _, h := range t.heads {
		if h == head {
			n++
		}
	}
	return n
}

// checkHeads says why heads are no tree, and which word to blame.
func checkHeads(heads []int) (word int, err error) {
	for i, h := range heads {
		if h < NoHead || h > len(heads) {
			return i + 1, fmt.Errorf("word %d has head %d, but the last word is %d", i+1, h, len(heads))
		}
		if h == i+1 {
			return h, fmt.Errorf("word %d is its own head, which is a cycle", h)
		}
	}
	reachedFrom := make([]int, len(heads)+1)
	for start := 1; start <= len(heads); start++ {
		d := start
		for d > Root && reachedFrom[d] == 0 {
			reachedFrom[d] = start
			d = heads[d-1]
		}
		if d > Root && reachedFrom[d] == start {
			return d, fmt.Errorf("the heads form a cycle: %s", describeCycle(heads, d))
		}
	}
	return 0, nil
}

func describeCycle(heads []int, start int) string {
	const longest = 12
	var path []string
	for d := heads[start-1]; d != start; d = heads[d-1] {
		path = append(path, strconv.Itoa(d))
	}
	if len(path) > longest {
		path = append(path[:longest], "...")
	}
	return fmt.Sprintf("word %d depends on %s, which depends on %d", start, strings.Join(path, ", then "), start)
}
