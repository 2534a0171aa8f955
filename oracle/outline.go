package oracle

import (
	"slices"

	"arcwalk/corpus"
)

// An outline is what a gold tree has in common to all configurations.
type outline struct {
	// The buffer from word b on reduces to first[b], next[first[b]], and so on, or
	// further, depending on the stack. Past the last word, they give ROOT.
	first, next   []int32
	lastDependent []int32 // by word, or ROOT
	// suspect marks the words whose arcs may be non-projective, if any may.
	suspect []bool
}

func (o *Oracle) newOutline() *outline {
	n := o.gold.Len()
	line := &outline{first: make([]int32, n+2), next: make([]int32, n+1)}
	waiting := o.waiting(o.Start(), nil)
	folds := func(d, h int32) bool {
		return d != corpus.Root && h != corpus.Root && o.gold.Head(int(d)) == int(h) && waiting[d] == 0
	}
	for b := int32(n); b >= 1; b-- {
		w := b
		for line.next[w] = line.first[b+1]; ; waiting[w]-- {
			if right := line.next[w]; folds(w, right) {
				w = right
			} else if folds(right, w) && w == b {
				line.next[w] = line.next[right]
			} else {
				break
			}
		}
		line.first[b] = w
	}
	line.lastDependent = make([]int32, n+1)
	for d := 1; d <= n; d++ {
		if h := o.gold.Head(d); h != corpus.NoHead {
			line.lastDependent[h] = int32(d)
		}
	}
	if crossing := o.gold.NonProjective(); crossing != nil || o.gold.Unknown() > 0 {
		line.suspect = slices.Repeat([]bool{o.gold.Unknown() > 0}, n+1)
		for _, arc := range crossing {
			line.suspect[arc.Dependent] = true
		}
	}
	return line
}
